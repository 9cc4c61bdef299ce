import type { Keep } from "../../core/loan.js";
import type { Reading } from "../reading.js";
import { after, before, is, type Token } from "../token.js";

function verbOf(noun: Token): Token | undefined {
  const verb = before(noun, 2, "same", "less", "more") ?? after(noun, 1.5, "same", "less", "more");
  return verb?.clause === noun.clause && !verb.isSpent && !verb.kind ? verb : undefined;
}

/** "keep the EMI" and "reduce the tenure" say the same thing. Undefined if the message says neither, or both. */
export function keepOf(reading: Reading): Keep | undefined {
  const votes = new Set<Keep>(reading.has("keepsTenure") ? ["tenure"] : []);
  const nouns = [
    ...reading.words("emi"),
    ...reading.words("tenure"),
    ...reading.words("monthly"),
    ...reading.words("pay"),
  ];
  for (const noun of nouns) {
    // "I don't want my EMI to change."
    if (is(noun, "emi") && is(noun.next, "changing") && before(noun, 2.5, "no")) votes.add("emi");
    const verb = verbOf(noun);
    if (
      !verb ||
      before(noun, 0.5, "not") ||
      (is(noun, "pay", "monthly") && !is(verb, "same")) ||
      (is(verb, "more") && (is(verb, "extra", "also") || is(noun, "emi")))
    )
      continue;
    if (is(noun.next, "or") || is(noun.prev, "or")) return undefined;
    const isKept = is(verb, "same") !== Boolean(before(verb, 1, "no"));
    votes.add((is(noun, "tenure") && !is(noun, "pay")) === isKept ? "tenure" : "emi");
  }
  return votes.size === 1 ? [...votes][0] : undefined;
}
