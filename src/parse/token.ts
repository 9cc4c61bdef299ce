import type { Decimal, Frequency, Span } from "../core/loan.js";
import type { Tag } from "../language/vocabulary.js";
import type { Literal } from "./numbers/literals.js";
import type { Meaning } from "./vocabulary/lexicon.js";

export type Kind = "money" | "percent" | "duration" | "date" | "bare";

/** A word, phrase, mark or quantity. */
export interface Token extends Meaning {
  text: string;
  /** The span in the normalised message. */
  start: number;
  end: number;
  literal?: Literal;
  /** Digits that are no readable number, or that spell a date. */
  oddity?: "malformed" | "date";
  isKnown: boolean;
  /** Set for a quantity. */
  kind?: Kind;

  prev?: Token;
  next?: Token;
  /** Which clause and which sentence it stands in, from 0. */
  clause: number;
  sentence: number;
}

export interface Quantity extends Token {
  kind: Kind;
  /** For a duration, in the unit as typed. */
  value: Decimal;
  /** The multiplier that was written: 100000 for "8L". */
  scale?: Decimal;
  /** "18m": months or millions, until the rest of the message settles it. */
  isMonthsOrMillions?: boolean;
  span?: Span;
  /** The months in one of the unit as typed: 12 for years. */
  unitSize?: number;
  /** For a length that was typed in days, which `span` only comes near. */
  days?: number;
  /** "year 3", "the 18th payment". */
  isOrdinal?: boolean;

  per?: Frequency | "daily";
  sign?: "+" | "-";
}

type Unset = { [Field in keyof Required<Quantity>]: Quantity[Field] | undefined };

/** Every field is set from the start: tokens of one shape are several times faster to read. */
export function tokenOf(text: string, start: number, end: number, meaning: Meaning | undefined): Token {
  const token = {
    text,
    start,
    end,
    tags: meaning?.tags ?? [],
    isKnown: meaning !== undefined,
    number: meaning?.number,
    ordinal: meaning?.ordinal,
    currencies: meaning?.currencies,
    unclearCurrency: meaning?.unclearCurrency,
    place: meaning?.place,
    english: meaning?.english,
    language: meaning?.language,
    origin: meaning?.origin,
    clause: 0,
    sentence: 0,
    prev: undefined,
    next: undefined,
    literal: undefined,
    oddity: undefined,

    kind: undefined,
    value: undefined,
    scale: undefined,
    isMonthsOrMillions: undefined,
    span: undefined,
    unitSize: undefined,
    days: undefined,
    isOrdinal: undefined,

    per: undefined,
    sign: undefined,
  } satisfies Unset;
  return token;
}

export function isQuantity(token: Token | undefined): token is Quantity {
  return token?.kind !== undefined;
}

function carries(token: Token, tags: Tag[]): boolean {
  for (const tag of token.tags) if (tags.includes(tag)) return true;
  return false;
}

export function is(token: Token | undefined, ...tags: Tag[]): boolean {
  return token !== undefined && carries(token, tags);
}

/** A word that the vocabulary lacks, which is most often a name. */
export function isUnknown(token: Token | undefined): boolean {
  return token?.isKnown === false;
}

/** With no space between them. */
export function touches(first: Token | undefined, second: Token | undefined): boolean {
  return first !== undefined && first.end === second?.start;
}

/** Gives every token its neighbours, its clause and its sentence. */
export function linkTokens(tokens: Token[]): void {
  let [clause, sentence] = [0, 0];
  tokens.forEach((token, at) => {
    token.prev = at > 0 ? tokens[at - 1] : undefined;
    token.next = tokens[at + 1];
    token.clause = clause;
    token.sentence = sentence;
    if (is(token, "stop")) sentence++;
    if (is(token, "stop", "pause", "and")) clause++;
  });
}

/** What a reader of quantities found, and the index of the token after it. */
export type Found = Partial<Quantity> & { kind: Kind; value: string; to: number };
