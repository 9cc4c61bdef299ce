import type { Frequency, Span } from "../../core/loan.js";
import { monthsOf, type Reading } from "../reading.js";
import { LONGEST_FIX, TIMES_A_YEAR } from "../sizes.js";
import { follows, is, isNear, type Quantity } from "../token.js";
import { directionOf, factorOf } from "./direction.js";
import { setFrequency } from "./frequency.js";
import { soleOf } from "./rivals.js";

/** "2 year fix" is how long the rate holds, where "30 year fixed" is the tenure. */
function setAsideFixedPeriods(reading: Reading): void {
  const { lengths } = reading;
  const longest = Math.max(...lengths.map(monthsOf), reading.base.tenure?.count ?? 0);
  const isMortgage = reading.has("home") && reading.draft.currency !== "USD";
  for (const length of lengths) {
    const isTerm = reading.has("amortised") && is(length.next, "tenure");
    const isShorter = monthsOf(length) < longest && (lengths.length > 1 || monthsOf(length) <= LONGEST_FIX);
    if ((isNear(length, 1, "fixed") || isTerm) && (isShorter || (isMortgage && monthsOf(length) <= LONGEST_FIX)))
      length.role = "unused";
  }
}

/** "2 years longer", in the unit of the tenure that it changes. */
function stepSize(length: Quantity, span: Span, current: Span, frequency: Frequency | undefined): number {
  if (span.unit === current.unit) return span.count;
  const countsWeeks = current.unit === "week" || (current.unit === "instalment" && frequency === "weekly");
  return monthsOf(length) * (countsWeeks ? 52 / 12 : 1);
}

function setTenure(reading: Reading, length: Quantity, span: Span): void {
  const {
    base: { tenure: current },
    draft,
  } = reading;
  const direction = current && directionOf(length, monthsOf(length), current.count);
  if (current && direction)
    draft.tenure = { ...current, count: current.count + direction * stepSize(length, span, current, draft.frequency) };
  else draft.tenure = length.sign === "-" ? { ...span, count: -span.count } : span;
  // "26 weeks" is paid by the week, but "104 weeks" is two years.
  const isPaidInWeeks = span.unit === "week" && (!Number.isInteger(monthsOf(length)) || span.count < 52);
  if (isPaidInWeeks && !reading.has("monthly")) draft.frequency ??= length.unitSize === 2 ? "fortnightly" : "weekly";
}

/** "months, not years", of the tenure already given. */
function restatedFactor(reading: Reading): number | undefined {
  const [month] = reading.words("month");
  const [year] = reading.words("year");
  if (!month || !year || reading.quantities.length > 0 || reading.base.tenure?.unit !== "month") return undefined;
  if (follows(year, 0, "not")) return reading.base.tenure.count % 12 === 0 ? 1 / 12 : undefined;
  return follows(month, 0, "not") ? 12 : undefined;
}

export function readTenure(reading: Reading): void {
  setAsideFixedPeriods(reading);
  const { base, draft, lengths } = reading;
  const frequency = lengths.find((length) => length.per)?.per;
  const monthsApart = 12 / TIMES_A_YEAR[frequency ?? "monthly"];
  const inMonths = (length: Quantity): number =>
    Math.round(monthsOf(length) * (length.span?.unit === "instalment" ? monthsApart : 1));
  const length = soleOf(reading, lengths, inMonths);
  setFrequency(reading, frequency);
  if (length?.span) setTenure(reading, length, length.span);
  else if (base.tenure) {
    const factor = factorOf(reading, "tenure") ?? restatedFactor(reading);
    if (factor) draft.tenure = { ...base.tenure, count: base.tenure.count * factor };
  }
}
