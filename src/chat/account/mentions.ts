// A saved loan's name is often an ordinary word too, such as "car".

import type { IsoDate } from "../../core/loan.js";
import { withFacts } from "../../draft/apply.js";
import { isEvent } from "../../draft/fact.js";
import type { Extent } from "../../parse/labelling.js";
import type { Meaning } from "../../parse/meaning.js";
import type { Asked } from "../../parse/roles.js";
import { scan } from "../../parse/scan.js";
import { is, type Token } from "../../parse/token.js";
import { savedIn } from "../../parse/typed.js";
import { opensLoan } from "../conversation/threads.js";

/** These are asked of a loan that is still being shopped for. */
const OF_ANY_LOAN: Asked[] = ["none", "emi", "amount", "rate", "tenure", "afford", "budget", "compare"];

const isKindOfLoan = (word: Token): boolean => is(word, "home", "goods", "namesLoan", "card", "course");

const tellingWords = (text: string): string[] =>
  scan(text)
    .tokens.filter((word) => isKindOfLoan(word) || (!word.isKnown && !word.kind && /\p{L}{3}/u.test(word.text)))
    .map((word) => word.text);

/** For a message with no whole name in it: the words that stand for one, as "car" does for "Honda car loan". */
export function shortNamesIn(text: string, names: string[]): { word: string; name: string }[] {
  if (names.length === 0 || savedIn(scan(text).clean, names).length > 0) return [];
  const typed = tellingWords(text);
  const found = names.map((name) => ({ name, words: tellingWords(name).filter((word) => typed.includes(word)) }));
  // "HDFC car" is not about "HDFC home".
  const isOutdone = (words: string[]): boolean =>
    found.some((other) => other.words.length > words.length && words.every((word) => other.words.includes(word)));
  return found.flatMap(({ name, words }) => (isOutdone(words) ? [] : words.map((word) => ({ word, name }))));
}

/** Whether a message that has a saved loan's name in it is rather about another: "car loan of 5 lakh". */
export function describesAnother(text: string, meaning: Meaning, today: IsoDate): boolean {
  const { act, asked, file, saved } = meaning;
  if (opensLoan(meaning, today)) return true;
  const facts = meaning.offers.flat();
  if (!["tell", "unclear", "offTopic", "help", "define"].includes(act) || facts.some(isEvent)) return false;
  const { amount, annualRate, tenure } = withFacts({}, facts, { today }).draft;
  if (amount || (annualRate && tenure)) return true;
  if (saved.length > 1 && facts.length === 0) return false;
  const { clean, tokens } = scan(text);
  const [place] = savedIn(clean, saved);
  const words = tokens.filter(({ start, end }) => place && start < place.end && place.start < end);
  const lead = words[0]?.prev;
  const isOwn =
    !words.some(isKindOfLoan) || (is(lead, "mine") && !annualRate) || (is(lead, "the") && facts.length === 0);
  const isShopping = facts.every((fact) => fact.kind !== "set" || !(fact.terms.firstDue ?? fact.terms.disbursedOn));
  return !isOwn && isShopping && !file && OF_ANY_LOAN.includes(asked);
}

/** Whether a message that names no saved loan seems to name some other: "I prepaid 50k on bike". */
export function namesAnother(text: string): boolean {
  const isName = (word: Token): boolean =>
    !word.isKnown && !word.kind && /\p{L}/u.test(word.text) && (is(word.prev, "on") || is(word.next, "rate", "loan"));
  return scan(text).tokens.some((word) => isKindOfLoan(word) || isName(word));
}

/** Whether the reader has none of its words, so that it can be nothing but a name or a place. */
export function isStrange(text: string): boolean {
  return scan(text).tokens.every(({ isKnown, kind }) => !isKnown && !kind);
}

/** The "if" may be part of a phrase, such as "if I pay". */
function isIf(word: Token): boolean {
  const [first = "", second] = word.text.split(" ");
  return is(word, "suppose") || (second !== undefined && !word.kind && is(scan(first).tokens[0], "suppose"));
}

/** Nothing is stored on a saved loan from a message with an "if" in it, however it was read. */
export function isConditional(text: string): boolean {
  return scan(text).tokens.some(isIf);
}

/** Whether an "if" comes before these words, in their sentence. */
export function followsIf(text: string, { start }: Extent): boolean {
  const before = scan(text).tokens.filter((word) => word.start < start);
  return before.slice(before.findLastIndex((word) => is(word, "stop")) + 1).some(isIf);
}

/** Nor is anything stored unasked from a message with a question in it, whether or not that was understood. */
export function asks(text: string): boolean {
  return scan(text).tokens.some(
    (word) => word.text.endsWith("?") || is(word, "question", "howMuch", "compare", "define"),
  );
}

export function namesTheOther(text: string): boolean {
  return scan(text).tokens.some((word) => is(word, "theOther"));
}
