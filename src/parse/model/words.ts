import type { Extent } from "../labelling.js";
import { is, isQuantity, type Quantity, type Token } from "../token.js";
import { hash, idOf, mix } from "./features.js";

/** A token as the model sees it. */
export interface Word {
  token: Token;
  /** Its spelling or, for a quantity, its shape. */
  form: number;
  /** Its form, and its stem if it is long. */
  forms: number[];
  /** Its vocabulary tags, which are the same in every language. */
  senses: number[];
  /** What ends with it: 1 for a clause, 2 for a sentence. */
  ends: 0 | 1 | 2;
  isSlight: boolean;
}

export const UNKNOWN = hash("(unknown)");
const SAVED = hash("(saved)");
const CURRENCY = hash("(currency)");
const STEM = 5;

export function shapeOf({ kind, span, unitSize = 0, isOrdinal, isMonthsOrMillions }: Quantity): number {
  const unit = span ? idOf(span.unit) + unitSize : Number(isMonthsOrMillions === true);
  return mix(idOf(kind), mix(unit, Number(isOrdinal === true)));
}

function wordOf(token: Token, isSaved: boolean): Word {
  const senses = token.tags.map(idOf);
  if (isSaved) return { token, form: SAVED, forms: [SAVED], senses: [SAVED], ends: 0, isSlight: false };
  if (isQuantity(token)) {
    const form = shapeOf(token);
    senses.push(idOf(token.kind) + 1);
    return { token, form, forms: [form], senses, ends: 0, isSlight: false };
  }
  const form = hash(token.text);
  const forms =
    token.text.length > STEM && !token.text.includes(" ") ? [form, hash(token.text.slice(0, STEM))] : [form];
  if (token.currencies) senses.push(CURRENCY);
  if (senses.length === 0) senses.push(UNKNOWN);
  const ends = is(token, "stop") ? 2 : is(token, "pause") ? 1 : 0;
  return { token, form, forms, senses, ends, isSlight: token.tags.length < 4 && is(token, "filler", "link", "dash") };
}

/** `saved` are the places where saved loans are named. */
export function wordsOf(tokens: Token[], saved: Extent[]): Word[] {
  const isSaved = (token: Token): boolean => saved.some(({ start, end }) => token.start < end && start < token.end);
  return tokens.map((token) => wordOf(token, isSaved(token)));
}

/** The distinct forms or senses of some words. */
export function bagOf(words: Word[], part: "forms" | "senses"): number[] {
  const bag: number[] = [];
  for (const word of words)
    for (const value of part === "forms" ? word.forms : word.senses) if (!bag.includes(value)) bag.push(value);
  return bag;
}

/** Each word with the next: by spelling, or by sense with the slight words left out. */
export function pairsOf(words: Word[], part: "forms" | "senses"): number[] {
  const pairs: number[] = [];
  let last: number | undefined;
  for (const word of words) {
    if (part === "senses" && word.isSlight) continue;
    const value = part === "forms" ? word.form : mainSense(word);
    if (last !== undefined) pairs.push(mix(last, value));
    last = value;
  }
  return pairs;
}

/** All its senses as one, or its spelling if it has none. */
export function mainSense({ senses, form }: Word): number {
  return senses[0] === UNKNOWN ? form : (senses[0] ?? form);
}
