import { is, type Quantity, type Token } from "../token.js";
import { CODES_ONLY_ON_AMOUNTS, ONLY_AFTER_AMOUNTS } from "../vocabulary/currencies.js";
import type { Scene } from "./scene.js";

const MOST_NAMED = 3;
const LAKH_AND_CRORE = ["100000", "10000000"];
/** A lakh in Urdu or Bengali letters may be Pakistan's or Bangladesh's. */
const URDU_OR_BENGALI = /[\u0600-\u06ff\u0980-\u09ff]/;

/** "in rupees", "(RM)" or a bare code, but not "I won" or "Bob". */
function standsForCurrency(scene: Scene, word: Token): boolean {
  const { currencies, kind, text, prev, next } = word;
  if (!currencies || kind) return false;
  const standsOut =
    currencies[0] === scene.typed(word) || !next || next.kind || is(next, "stop", "pause", "link", "loan");
  const isCodeOrSymbol = (standsOut && currencies[0] === text.toUpperCase()) || /^\p{Sc}$/u.test(text);
  const isAlsoWord = ONLY_AFTER_AMOUNTS.includes(text) || CODES_ONLY_ON_AMOUNTS.includes(text);
  return (isCodeOrSymbol && !isAlsoWord) || text.length > 4 || is(prev, "in") || prev?.text === "(";
}

/** Of the currencies that every name in the message could mean, the one that it, the loan or the person points to. */
export function namedCurrency(scene: Scene, live: Quantity[]): string | undefined {
  const { tokens, base, context } = scene;
  const namesIn = (some: Token[]): string[][] => some.map(({ currencies }) => currencies).filter((codes) => !!codes);
  const [onSums, loose] = [namesIn(live), namesIn(tokens.filter((word) => standsForCurrency(scene, word)))];
  const named = onSums.length > 0 ? onSums : loose.slice(0, 1);
  const [first] = named;
  if (!first) return undefined;
  const shared = first.filter((code) => named.every((codes) => codes.includes(code)));
  if (shared.length === 0)
    scene.refuse({ kind: "twoCurrencies", codes: [...new Set(named.map(([code = ""]) => code))].slice(0, MOST_NAMED) });
  const sure = loose.filter((codes) => codes.length === 1).map(([code]) => code);
  const hints = [...sure, ...tokens.map(({ place }) => place), base.currency, context.currency];
  return hints.find((code) => code && shared.includes(code)) ?? shared[0];
}

/** For a message that names none, or only by a name that several countries share. */
export function usualCurrency({ context }: Scene, live: Quantity[]): string | undefined {
  const shared = live.find(({ unclearCurrency }) => unclearCurrency)?.unclearCurrency;
  if (shared) return shared.codes.find((code) => code === context.currency);
  const isIndian = live.some(({ scale = "", text }) => LAKH_AND_CRORE.includes(scale) && !URDU_OR_BENGALI.test(text));
  return context.currency ?? (isIndian ? "INR" : undefined);
}
