import type { Tag } from "../../language/vocabulary.js";
import { findDatePhrase, findFinancialYear } from "../dates.js";
import { readNumeral } from "../numbers/sums.js";
import { SHIFTS } from "../numbers/words.js";
import { type Found, is, isQuantity, linkTokens, type Quantity, type Token, tokenOf, touches } from "../token.js";
import { CURRENCY_PREFIXES } from "../vocabulary/currencies.js";
import { withDictation } from "./dictation.js";
import { withFrequencies } from "./frequencies.js";
import { withImpliedOnes } from "./implied.js";
import { moneyAt, prefixAt, settleCurrencies } from "./money.js";
import { ordinalAt, unitFirstAt } from "./ordinals.js";
import { percentAt, percentFirstAt } from "./percent.js";
import { countAt, extraInstalmentAt, resetAt, timeAt } from "./time.js";
import { TIME_UNITS } from "./units.js";

const OPENERS = new Set<Tag>([
  ...(["financialYear", "relativeDate", "pastDate", "monthName", "interestFree", "percentBefore", "emi"] as const),
  ...(["article", "half", "quarterPart", "halfYearly", "quarterly"] as const),
  ...[...SHIFTS, ...TIME_UNITS].map(([tag]) => tag),
]);

/** Most words cannot, and trying every reader on them would be most of the scan's work. */
function mayOpenQuantity({ literal, number, ordinal, oddity, currencies, text, tags }: Token): boolean {
  const isNumeric = literal ?? number ?? ordinal ?? oddity ?? currencies;
  return !!isNumeric || text === "%" || Object.hasOwn(CURRENCY_PREFIXES, text) || tags.some((tag) => OPENERS.has(tag));
}

function numberAt(tokens: Token[], at: number): Found | undefined {
  const prefix = prefixAt(tokens, at);
  let from = prefix ? at + 1 : at;
  // "Rs. 500", "(USD): $500".
  while (prefix && from < at + 3 && (tokens[from]?.currencies || /^[:)=.]$/.test(tokens[from]?.text ?? ""))) from++;
  const numeral = readNumeral(tokens, from);
  if (!numeral) return undefined;
  // In "interest 9.5 years 10", each label comes before its number.
  const isLabelled = is(tokens[at - 1], "rate") && /^\d+$/.test(unitFirstAt(tokens, numeral.end)?.value ?? "");
  if (!prefix && !numeral.scale && !isLabelled) {
    const found =
      ordinalAt(tokens, numeral) ??
      percentAt(tokens, numeral) ??
      timeAt(tokens, numeral) ??
      countAt(tokens, numeral, tokens[at - 1]);
    if (found) return found;
  }
  const bare: Found | undefined = numeral.isWeak ? undefined : { kind: "bare", value: numeral.value, to: numeral.end };
  const found = moneyAt(tokens, numeral, prefix, tokens[at]) ?? bare;
  // "1.085m" has decimals, where "1.085" may have thousands.
  if (found && numeral.asAmount && !found.scale) found.literal = numeral;
  return found;
}

/** "En 10 fois sans frais" is free of interest, where "à 3 % sans frais" is only free of fees. */
function isInterestFree(tokens: Token[], at: number): boolean {
  if (!is(tokens[at], "interestFree")) return false;
  if (!is(tokens[at], "fee")) return true;
  return tokens.some((token) => is(token, "plural")) && !tokens.some((token) => is(token, "percent", "rate"));
}

function foundAt(tokens: Token[], at: number): Found | undefined {
  const year = findFinancialYear(tokens, at);
  if (year) return { kind: "date", value: year.phrase, to: year.end, tags: ["financialYear"] };
  const date = findDatePhrase(tokens, at);
  if (date)
    return { kind: "date", value: date.phrase, to: date.end, tags: is(tokens[at], "pastDate") ? tokens[at]?.tags : [] };
  if (isInterestFree(tokens, at)) return { kind: "percent", value: "0", to: at + 1, tags: ["interestFree"] };
  if (tokens[at]?.oddity) return { kind: "bare", value: "0", to: at + 1, oddity: "malformed" };
  return (
    extraInstalmentAt(tokens, at) ??
    resetAt(tokens, at) ??
    percentFirstAt(tokens, at) ??
    numberAt(tokens, at) ??
    unitFirstAt(tokens, at)
  );
}

function quantityOf(found: Found, text: string, start: number, end: number): Quantity {
  const { tags = [], currencies, unclearCurrency, place } = found;
  const token = tokenOf(text.slice(start, end), start, end, { tags, currencies, unclearCurrency, place }) as Quantity;
  ({ kind: token.kind, value: token.value, scale: token.scale, per: token.per, literal: token.literal } = found);
  ({ span: token.span, unitSize: token.unitSize, days: token.days, isOrdinal: token.isOrdinal } = found);
  ({ oddity: token.oddity, isMonthsOrMillions: token.isMonthsOrMillions } = found);
  return token;
}

/** Takes a sign that touches the number and nothing before it. */
function takeSign(found: Token[], quantity: Quantity): void {
  const [previous, sign] = [found.at(-2), found.at(-1)];
  if ((sign?.text !== "-" && sign?.text !== "+") || !touches(sign, quantity)) return;
  if (touches(previous, sign) && !is(previous, "link", "at") && !previous?.currencies) return;
  if (previous?.text === "\n" || (sign.text === "+" && isQuantity(previous))) return;
  quantity.sign = sign.text;
  found.pop();
}

/** Folds each number and its unit into one token, and links every token to its neighbours. */
export function findQuantities(words: Token[], text: string): Token[] {
  const tokens = withFrequencies(withImpliedOnes(withDictation(words)));
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at];
    const found = token && mayOpenQuantity(token) ? foundAt(tokens, at) : undefined;
    if (token && found) {
      const quantity = quantityOf(found, text, token.start, tokens[found.to - 1]?.end ?? token.end);
      takeSign(result, quantity);
      result.push(quantity);
    } else if (token) result.push(token);
    at = found?.to ?? at + 1;
  }
  settleCurrencies(result);
  linkTokens(result);
  return result;
}
