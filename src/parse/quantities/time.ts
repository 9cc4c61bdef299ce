import type { Span } from "../../core/loan.js";
import { times } from "../../core/money.js";
import type { Tag } from "../../language/vocabulary.js";
import { lookUp, type Numeral } from "../numbers/numeral.js";
import { readNumeral } from "../numbers/sums.js";
import { andAPart } from "../numbers/words.js";
import { MOST_UNITS } from "../sizes.js";
import type { Found } from "../token.js";
import { is, type Quantity, type Token, touches } from "../token.js";
import { frequencyOf } from "./frequencies.js";
import { INSTALMENT, MONTH, TIME_UNITS, WEEK, YEAR } from "./units.js";

/** A hundred years of weeks. */
const MOST_INSTALMENTS = 5200;

export function durationOf(
  value: string,
  { count, unit }: Span,
): Pick<Quantity, "kind" | "value" | "span" | "unitSize"> {
  return { kind: "duration", value, span: { count: Number(times(value, count)), unit }, unitSize: count };
}

/** Whole years or months of days count as months, and any others as weeks. */
function daysOf(days: number, to: number): Found {
  const inUnits = (length: number, unit: Span): Found => ({
    ...durationOf(String(Math.round((days / length) * 100) / 100), unit),
    to,
    days,
    tags: ["day"],
  });
  if (days % 365 === 0) return inUnits(365 / 12, MONTH);
  return days % 30 === 0 ? inUnits(30, MONTH) : inUnits(7, WEEK);
}

/** The months of "3 years and 6 months", unless they are a term of their own: "3 years, 6 months grace". */
function oddMonthsAt(tokens: Token[], at: number): Numeral | undefined {
  const months = readNumeral(tokens, is(tokens[at], "and") ? at + 1 : at);
  if (!months || Number(months.value) >= 12 || !is(tokens[months.end], "month", "millionOrMonth")) return undefined;
  return is(tokens[months.end + 1], "moratorium", "holiday", "interestOnly", "paid", "later") ? undefined : months;
}

/** "4 years", "2 more years", "a year and a half". */
export function timeAt(tokens: Token[], numeral: Numeral): Found | undefined {
  const found = lengthAt(tokens, numeral);
  if (found?.kind !== "duration") return found;
  const isAgo = is(tokens[found.to], "ago") || is(tokens[numeral.end - 2], "agoBefore");
  return isAgo ? { ...found, tags: [...(found.tags ?? []), "ago"] } : found;
}

function lengthAt(tokens: Token[], { value, end }: Numeral): Found | undefined {
  const step = is(tokens[end], "more", "less") && !is(tokens[end + 1], "emi") ? tokens[end] : undefined;
  const unitAt = step || is(tokens[end], "full") ? end + 1 : end;
  if (is(tokens[unitAt], "day")) return daysOf(Number(value), unitAt + 1);
  // "2,00,000 no of years 3" has a label, not a unit.
  const unit = tokens[unitAt]?.text.includes(" of ") ? undefined : lookUp(TIME_UNITS, tokens[unitAt]);
  // "6.2 w 5k fees" has a "with".
  if (tokens[unitAt]?.text === "w" && !touches(tokens[unitAt - 1], tokens[unitAt])) return undefined;
  // "в 2025 году".
  if (unit === YEAR && tokens[unitAt]?.origin === "own" && /^20\d\d$/.test(value))
    return { kind: "bare", value, to: end };
  // "al 2,2 mes" is a rate.
  if (unit === MONTH && tokens[unitAt]?.origin === "own" && !Number.isInteger(Number(value) * 2)) return undefined;
  // "5000 month" is 5,000 a month, but "5000 years" is a tenure past the limit.
  if (!unit || (Number(value) > MOST_UNITS && unit.count < 12 && !is(tokens[unitAt], "several"))) return undefined;
  const whole = andAPart(tokens, { value, end: unitAt + 1 });
  const months = unit === YEAR ? oddMonthsAt(tokens, whole.end) : undefined;
  if (months)
    return { ...durationOf(String(Number(whole.value) * 12 + Number(months.value)), MONTH), to: months.end + 1 };
  return { ...durationOf(whole.value, unit), to: whole.end, tags: step?.tags };
}

function isUsualCount(size: number, noun: Token | undefined): boolean {
  return is(noun, "plural") ? size <= MOST_INSTALMENTS : size <= 60 || (size <= 360 && size % 12 === 0);
}

/** "60 EMIs", "48 equal monthly payments", "2 extra EMIs"; but "9822 emi" is an amount. */
export function countAt(
  tokens: Token[],
  { value, end, isWeak }: Numeral,
  previous: Token | undefined,
): Found | undefined {
  let at = end;
  const tags: Tag[] = [];
  let per: Quantity["per"];
  for (; at < end + 3 && (is(tokens[at], "equal", "extra", "more") || frequencyOf(tokens[at])); at++) {
    per ??= frequencyOf(tokens[at]);
    if (is(tokens[at], "extra", "more")) tags.push(is(tokens[at], "extra") ? "extra" : "more");
  }
  if (!is(tokens[at], "emi") || !Number.isInteger(Number(value))) return undefined;
  // "at 12 emi?" gives the rate, but "১৪% সুদে ৩০ কিস্তিতে" has given it already.
  const cannotBeRate =
    previous?.origin === "own" && (is(tokens[at], "plural") || tokens.some((token) => is(token, "percent")));
  if (is(previous, "at", "rate") && !cannotBeRate) return undefined;
  // In "350 x 12" the count comes second.
  if (
    is(tokens[at], "times") &&
    Number(tokens[at + 1]?.literal?.value) < Number(value) &&
    !is(tokens[at + 2], "percent", "thousand", "million") &&
    Number.isInteger(Number(tokens[at + 1]?.literal?.value))
  )
    return undefined;
  const isCounted = tags.length > 0 || is(tokens[at + 1], "extra") || is(previous, "extra", "prepay", "after");
  // "ek kist kitni" asks for the size of one instalment.
  if (isWeak && value === "1" && !isCounted) return undefined;
  return isUsualCount(Number(value), tokens[at])
    ? { ...durationOf(value, INSTALMENT), to: at + 1, per, tags }
    : undefined;
}

/** "resets every 6 months" is a length of time, where "pay every 6 months" is a frequency. */
export function resetAt(tokens: Token[], at: number): Found | undefined {
  const months = is(tokens[at], "halfYearly") ? "6" : is(tokens[at], "quarterly") ? "3" : undefined;
  const isReset = months && is(tokens[at], "each") && is(tokens[at - 1], "rateMove", "changing");
  return isReset ? { ...durationOf(months, MONTH), to: at + 1, tags: ["each"] } : undefined;
}

/** "an extra payment a year". */
export function extraInstalmentAt(tokens: Token[], at: number): Found | undefined {
  const isExtra = is(tokens[at], "article") && is(tokens[at + 1], "extra") && is(tokens[at + 2], "emi");
  return isExtra && frequencyOf(tokens[at + 3])
    ? { ...durationOf("1", INSTALMENT), to: at + 3, tags: ["extra"] }
    : undefined;
}
