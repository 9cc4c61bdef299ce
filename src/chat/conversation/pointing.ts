// The words by which an offer is told, and later pointed to.

import type { Draft } from "../../draft/draft.js";
import type { Fact } from "../../draft/fact.js";
import { scan } from "../../parse/scan.js";
import { is, type Token } from "../../parse/token.js";
import { asTyped } from "../../parse/typed.js";
import type { State } from "./state.js";
import { theOnly } from "./threads.js";

const MOST_RATES = 10;
const MOST_WORDS = 6;
const LONGEST_NAME = 24;

const isOwnWord = (word: Token): boolean => !word.isKnown && /^\p{L}{2,20}$/u.test(word.text);
const isLenderWord = (word: Token): boolean => isOwnWord(word) || word.text === "bank";
const isName = (word: Token, clean: string, text: string): boolean =>
  isOwnWord(word) && /^\p{Lu}/u.test(asTyped(word, clean, text));
const sizeOf = (word: Token): number => Number(Reflect.get(word, "value"));

/** "HDFC" in "HDFC will take it over at 7.9%": the first name in the sentence of that rate, or in any without one. */
export function lenderIn(text: string, rate?: number): string | undefined {
  const { tokens, clean } = scan(text);
  const told = tokens.find((word) => word.kind && sizeOf(word) === rate);
  const name = tokens.find((word) => (told ? word.sentence === told.sentence : word.prev) && isName(word, clean, text));
  return name && asTyped(name, clean, text).slice(0, LONGEST_NAME);
}

/** Whether a figure stands for a loan that is known: "the nine lakh one". */
export function followsThe(text: string, { start }: Fact): boolean {
  const lead = scan(text).tokens.filter(({ end }) => end <= start);
  return lead.slice(-3).some((word) => is(word, "the"));
}

/** Notes the words that stand with each rate of a message. */
export function withLenders({ lenders }: State, text: string): State["lenders"] {
  const told = { ...lenders };
  let words: string[] = [];
  let rate: string | undefined;
  for (const word of scan(text).tokens) {
    if (rate && is(word, "stop", "pause", "or", "and")) [rate, words] = [undefined, []];
    if (word.kind === "percent") rate ??= `${sizeOf(word)}%`;
    if (isLenderWord(word)) words.push(word.text);
    if (rate && words.length > 0) told[rate] = words.slice(-MOST_WORDS);
  }
  const latest = Object.entries(told).slice(-MOST_RATES);
  return latest.length > 0 ? Object.fromEntries(latest) : undefined;
}

/** The offer that "Axis", "the credit union" or "my bank" means. A choice may open with the bare words. */
export function toldWith({ lenders = {} }: State, drafts: Draft[], text: string, isChoice = false): Draft | undefined {
  const isPointer = (word: Token): boolean =>
    (isChoice && word.sentence === 0) ||
    is(word.prev, "with", "on", "at") ||
    [word.prev, word.prev?.prev].some((each) => is(each, "the", "mine"));
  const { tokens, clean } = scan(text);
  const words = tokens.filter((word) => isName(word, clean, text) || (isLenderWord(word) && isPointer(word)));
  return theOnly(drafts, ({ annualRate }) =>
    words.some((word) => lenders[`${Number(annualRate)}%`]?.includes(word.text)),
  );
}
