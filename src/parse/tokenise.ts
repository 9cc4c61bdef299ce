import { times } from "../core/money.js";
import { readLiteral } from "./literals.js";
import { MOST_UNITS } from "./sizes.js";
import { is, type Token, tokenOf, touches } from "./token.js";
import { type Meaning, meaningOf, startsPhrase } from "./vocabulary/lexicon.js";
import { correct, unglue } from "./vocabulary/spelling.js";

const DATE = String.raw`(?!(?:1[3-9]|[23]\d)[/.-](?:1[3-9]|[23]\d))(?:\d{4}-\d\d?-\d\d?|[0-3]?\d(?:/[0-3]?\d/|-[0-3]?\d-)(?:19|20)?\d\d|[0-3]?\d\.[0-3]?\d\.(?:19|20)\d\d)(?![\d%]|\.\d)`;
const NUMBER = String.raw`\d+(?:[.,']\d+)*(?:e\+?\d{1,2}(?![\d\p{L}]))?|(?<![\p{L}\d.%])\.\d+`;
const PIECE = new RegExp(
  String.raw`(${DATE})|(\d\d?:\d\d(?!\d))|(${NUMBER})|([\p{L}\p{M}]+)|/[-=](?!\d)|[\p{Sc}%@#+\-/:=~|,.?!;()×→।॥\n]`,
  "gu",
);

const DIGITS: Meaning = { tags: [] };

function oddToken(text: string, start: number, oddity: Token["oddity"]): Token {
  const token = tokenOf(text, start, start + text.length, DIGITS);
  token.oddity = oddity;
  return token;
}

function numberTokens(text: string, start: number): Token[] {
  const [digits = "", exponent] = text.split("e");
  const literal = readLiteral(digits);
  if (literal) {
    const token = tokenOf(text, start, start + text.length, DIGITS);
    token.literal = exponent ? { value: times(literal.value, `1e${exponent}`) } : literal;
    return [token];
  }
  const parts = text.split(",");
  // "800000,11.5,48" is a list, but "5,00,00" is a slip that no reading should paper over.
  if (parts.length === 1 || parts.some((part) => /^0\d/.test(part))) return [oddToken(text, start, "malformed")];
  let at = start;
  return parts.flatMap((part, index) => {
    const comma = index > 0 ? [tokenOf(",", at - 1, at, meaningOf(","))] : [];
    at += part.length + 1;
    return [...comma, ...numberTokens(part, at - part.length - 1)];
  });
}

function wordTokens(word: string, start: number, text: string, previous: Token | undefined): Token[] {
  const end = start + word.length;
  // The V of "V8" is not "versus".
  if (word === "v" && /\d/.test(text[end] ?? "") && previous?.end !== start)
    return [tokenOf(word, start, end, undefined)];
  const meaning = meaningOf(word);
  if (meaning || startsPhrase(word)) return [tokenOf(word, start, end, meaning)];
  const followsNumber =
    previous?.literal !== undefined || previous?.number !== undefined || is(previous, "thousand", "lakh", "million");
  const isGluedToNumber = followsNumber && previous?.end === start;
  const touchesNumber = isGluedToNumber || /\d/.test(text[end] ?? "");
  const corrected = correct(word, followsNumber);
  if (corrected) return [tokenOf(corrected, start, end, meaningOf(corrected))];
  let at = start;
  return (unglue(word, isGluedToNumber, touchesNumber) ?? [word]).map((part) => {
    at += part.length;
    return tokenOf(part, at - part.length, at, meaningOf(part));
  });
}

/** A line break ends a sentence, unless the line was only a label for the next. */
function lineBreak(tokens: Token[], start: number, isLabelLine: boolean): Token {
  const isLink =
    is(tokens.at(-1), "link") || (isLabelLine && is(tokens.at(-1), "loan", "amount", "rate", "tenure", "fee", "down"));
  return tokenOf("\n", start, start + 1, { tags: [isLink ? "link" : "stop"] });
}

function pieces(text: string): Token[] {
  const tokens: Token[] = [];
  let lineStart = 0;
  for (const { 0: piece, 1: date, 2: time, 3: number, 4: word, index } of text.matchAll(PIECE)) {
    const end = index + piece.length;
    if (date) tokens.push(oddToken(date, index, "date"));
    else if (number) for (const token of numberTokens(number, index)) tokens.push(token);
    else if (word) tokens.push(...wordTokens(word, index, text, tokens.at(-1)));
    else if (piece === "\n") {
      const line = tokens.slice(lineStart);
      tokens.push(lineBreak(tokens, index, line.length <= 3 && !line.some((token) => token.literal)));
      lineStart = tokens.length;
    } else if (!time) tokens.push(tokenOf(piece, index, end, meaningOf(piece)));
  }
  return tokens;
}

/** The longest known phrase that starts at a token, and how many tokens it covers. */
function phraseAt(tokens: Token[], first: number): [Token, number] | undefined {
  const start = tokens[first];
  let found: [Token, number] | undefined;
  let words = start?.text ?? "";
  for (let count = 2; start && startsPhrase(words); count++) {
    const token = tokens[first + count - 1];
    if (!token) break;
    words += ` ${token.text}`;
    const meaning = meaningOf(words);
    // "at the start of each month" is another phrase.
    const isCutShort =
      meaning?.tags.some((tag) => tag === "atStart" || tag === "atEnd") && is(tokens[first + count], "of");
    if (meaning && !isCutShort && !splitsQuantity(tokens[first - 1], start, token, tokens[first + count])) {
      found = [tokenOf(words, start.start, token.end, meaning), count];
    }
  }
  return found;
}

/** A phrase must not take the unit of the number before it ("36 mahine ka") or the number of the unit after it. */
function splitsQuantity(previous: Token | undefined, first: Token, last: Token, next: Token | undefined): boolean {
  const followsCount = Number(previous?.literal?.value ?? previous?.number) <= MOST_UNITS;
  if (followsCount && is(first, "month", "year", "millionOrMonth")) return true;
  if (is(first, "percent") && is(last, "less") && is(next, "the")) return true;
  if (first.number && is(last, "more") && is(next, "year", "month", "emi")) return true;
  if (first.text.length === 1 && last.currencies && !touches(first, last)) return true;
  return Boolean((last.literal || last.number) && is(next, "year", "month", "percent", "lakh", "million"));
}

/** Splits normalised text into numbers, marks, and the longest phrases that the vocabulary knows. */
export function tokenise(text: string): Token[] {
  const single = pieces(text);
  const tokens: Token[] = [];
  for (let at = 0; at < single.length; ) {
    const [token, count] = phraseAt(single, at) ?? [single[at], 1];
    if (token) tokens.push(token);
    at += count;
  }
  return tokens;
}
