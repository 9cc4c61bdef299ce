import { times } from "../../core/money.js";
import type { Numeral } from "../numbers/numeral.js";
import { readNumeral } from "../numbers/sums.js";
import type { Found } from "../token.js";
import { is, isUnknown, type Token, touches } from "../token.js";
import { CURRENCY_PREFIXES, ONLY_AFTER_AMOUNTS } from "../vocabulary/currencies.js";

const MILLION = "1000000";

/** A letter is a currency only before a sum too large to be anything else: "N500,000", "R 2m". */
function lettersAt(tokens: Token[], at: number): string[] | undefined {
  const letters = tokens[at]?.text ?? "";
  const code = CURRENCY_PREFIXES[letters];
  const numeral = typeof code === "string" ? readNumeral(tokens, at + 1) : undefined;
  // The R of a "3R2B" flat is not rand.
  const previous = tokens[at - 1];
  if (!code || !numeral || (previous?.literal && touches(previous, tokens[at]))) return undefined;
  const isLarge = Number(numeral.asAmount ?? numeral.value) >= 1000 || is(tokens[numeral.end], "millionOrMonth");
  // A "P" that stands apart is the principal of a formula.
  const isSure = touches(tokens[at], tokens[at + 1])
    ? isLarge || Number(numeral.value) >= 400
    : isLarge && letters !== "p";
  return isSure ? [code] : undefined;
}

/** The currencies that a token names, if it can stand before a sum. */
export function prefixAt(tokens: Token[], at: number): string[] | undefined {
  const token = tokens[at];
  if (!token?.currencies) return lettersAt(tokens, at);
  // The trim of a "Hilux SR5" is not five riyals.
  const numeral = isUnknown(tokens[at - 1]) && /^[a-z]/.test(token.text) ? readNumeral(tokens, at + 1) : undefined;
  if (numeral && Number(numeral.asAmount ?? numeral.value) < 10 && !is(tokens[numeral.end], "millionOrMonth"))
    return undefined;
  // "в рублях 5 лет".
  if (token.origin === "own" && is(tokens[at + 2], "year", "month", "plural")) return undefined;
  return ONLY_AFTER_AMOUNTS.includes(token.text) || is(tokens[at + 2], "percent") ? undefined : token.currencies;
}

/** In "5 years $200" and "800k ₹5,000 fee", the symbol belongs to the number after it. */
function suffixAt(tokens: Token[], at: number, size: number, hasPrefix: boolean): string[] | undefined {
  const [previous, symbol, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  const leadsNext = next?.literal && (touches(symbol, next) || size < 100);
  return leadsNext && (hasPrefix || !touches(previous, symbol)) ? undefined : symbol?.currencies;
}

/** "$500", "8L", "2m pesos", "5000/-". */
export function moneyAt(
  tokens: Token[],
  numeral: Numeral,
  prefix: string[] | undefined,
  first: Token | undefined,
): Found | undefined {
  let { value, scale, end: to } = numeral;
  const hasM = !scale && is(tokens[to], "millionOrMonth");
  if (hasM) [value, scale, to] = [times(value, MILLION), MILLION, to + 1];
  // "Mexican pesos", "un millón de pesos".
  const isOfCurrency = scale && is(tokens[to], "of") && tokens[to]?.origin === "own" && !tokens[to + 2]?.literal;
  if ((tokens[to]?.place || isOfCurrency) && tokens[to + 1]?.currencies) to++;
  const suffix = suffixAt(tokens, to, Number(numeral.asAmount ?? value), prefix !== undefined);
  if (suffix) to++;
  const currencies = suffix && (!prefix || suffix.length < prefix.length) ? suffix : prefix;
  const unclearCurrency = (currencies === suffix ? tokens[to - 1] : first)?.unclearCurrency;
  // "pesos mexicanos".
  const people = suffix && tokens[to]?.origin === "own" ? tokens[to]?.place : undefined;
  if (hasM && !currencies && /^\d{1,3}$/.test(numeral.value))
    return { kind: "bare", value: numeral.value, to, isMonthsOrMillions: true };
  const isMarked = is(tokens[to], "moneyMark");
  if (!currencies && !scale && !isMarked) return undefined;
  const money: Found = {
    kind: "money",
    place: people ?? tokens[to - 2]?.place,
    unclearCurrency: currencies && unclearCurrency,
    value,
    scale,
    currencies,
    to: isMarked ? to + 1 : to,
  };
  // "12 LPA" is a year's pay.
  return is(tokens[numeral.end - 1], "income") ? { ...money, tags: ["income"], per: "yearly" } : money;
}

/** A name that several countries share gives a currency only if the message names the country or the code. */
export function settleCurrencies(tokens: Token[]): void {
  const unclear = tokens.filter((token) => token.unclearCurrency);
  if (unclear.length === 0) return;
  const named = new Set(
    tokens.map(({ place, currencies }) => place ?? (currencies?.length === 1 ? currencies[0] : "")),
  );
  for (const token of unclear) {
    const code = token.unclearCurrency?.codes.find((each) => named.has(each));
    token.currencies = code ? [code] : undefined;
    if (code) token.unclearCurrency = undefined;
  }
}
