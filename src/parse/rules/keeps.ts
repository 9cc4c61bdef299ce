import type { Keep } from "../../core/loan.js";
import type { Reading } from "../reading.js";
import { after, before, follows, is, type Token } from "../token.js";
import type { Tag } from "../vocabulary/language.js";

const VERBS: Tag[] = ["same", "less", "more"];

function verbOf(noun: Token): Token | undefined {
  const verb =
    before(noun, 0.5, ...VERBS) ?? after(noun, 0, ...VERBS) ?? before(noun, 2, ...VERBS) ?? after(noun, 2, ...VERBS);
  return verb?.clause === noun.clause && !verb.isSpent && !verb.kind ? verb : undefined;
}

const NOUNS: Tag[] = ["emi", "tenure", "monthly", "pay"];

/** "keep paying", "lower the EMI"; but not "pay more" or "an extra EMI". */
function saysWhatStays(noun: Token, verb: Token): boolean {
  const paysLess = is(noun, "pay") && verb === noun.next && is(verb, "less") && is(verb.next, "monthly");
  const isNoun =
    !is(noun, "pay", "monthly") || (is(noun, "monthly") && (is(noun.prev, "the") || verb === noun.next)) || paysLess;
  if (follows(noun, 0.5, "not") || (!isNoun && !is(verb, "same"))) return false;
  return !is(verb, "more") || !(is(verb, "extra", "also") || is(noun, "emi"));
}

/** "keep the EMI" and "reduce the tenure" say the same thing. Undefined if the message says neither, or both. */
export function keepOf(reading: Reading): Keep | undefined {
  const votes = new Set<Keep>(reading.has("keepsTenure") ? ["tenure"] : []);
  for (const noun of NOUNS.flatMap((tag) => reading.words(tag))) {
    // "I don't want my EMI to change."
    if (is(noun, "emi") && is(noun.next, "changing") && follows(noun, 2.5, "no")) votes.add("emi");
    const verb = verbOf(noun);
    if (!verb || !saysWhatStays(noun, verb)) continue;
    if (is(noun.next, "or") || is(noun.prev, "or")) return undefined;
    const isKept = is(verb, "same") !== follows(verb, 1, "no");
    const isTenure = is(noun, "tenure") && !is(noun, "pay");
    votes.add(isTenure === isKept ? "tenure" : "emi");
  }
  return votes.size === 1 ? [...votes][0] : undefined;
}
