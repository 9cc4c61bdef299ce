import { monthsOf, type Reading } from "../reading.js";
import { is, near, type Quantity } from "../token.js";
import { directionOf } from "./direction.js";
import { soleOf } from "./rivals.js";

/** "2 year fix" is how long the rate holds, where "30 year fixed" is the tenure. */
function setAsideFixedPeriods(reading: Reading): void {
  const { lengths } = reading;
  const longest = Math.max(...lengths.map(monthsOf), reading.base.tenure?.count ?? 0);
  const isMortgage = reading.has("home") && reading.draft.currency !== "USD";
  for (const length of lengths) {
    const isTerm = reading.has("amortised") && is(length.next, "tenure");
    const isShorter = monthsOf(length) < longest && (lengths.length > 1 || monthsOf(length) <= 60);
    if ((near(length, 1, "fixed") || isTerm) && (isShorter || (isMortgage && monthsOf(length) <= 60)))
      length.role = "unused";
  }
}

function scaled({ base, tokens }: Reading): number | undefined {
  const word = tokens.find((token) => is(token, "double", "halve", "half") && is(near(token, 1.5, "tenure"), "tenure"));
  return word && base.tenure && base.tenure.count * (is(word, "double") ? 2 : 0.5);
}

export function readTenure(reading: Reading): void {
  const { base, draft } = reading;
  setAsideFixedPeriods(reading);
  const frequency = reading.lengths.find((length) => length.per)?.per;
  const perYear = { weekly: 52, fortnightly: 26, quarterly: 4, halfYearly: 2, yearly: 1, monthly: 12, daily: 365 }[
    frequency ?? "monthly"
  ];
  const inMonths = (length: Quantity): number =>
    Math.round(monthsOf(length) * (length.span?.unit === "instalment" ? 12 / perYear : 1));
  const length = soleOf(reading, reading.lengths, inMonths);
  const span = length?.span;
  if (frequency === "daily") reading.refuse({ kind: "unsupported", term: "dailyPayments" });
  else if (frequency) draft.frequency = frequency;
  if (!length || !span) {
    const count = scaled(reading);
    if (count && base.tenure) draft.tenure = { ...base.tenure, count };
    return;
  }
  const current = base.tenure;
  const direction = current && directionOf(length, monthsOf(length), current.count);
  if (current && direction) {
    const perUnit =
      current.unit === "week" || (current.unit === "instalment" && draft.frequency === "weekly") ? 52 / 12 : 1;
    const step = span.unit === current.unit ? span.count : monthsOf(length) * perUnit;
    draft.tenure = { ...current, count: current.count + direction * step };
  } else draft.tenure = length.sign === "-" ? { ...span, count: -span.count } : span;
  const isWholeMonths = Number.isInteger(monthsOf(length));
  if (span.unit === "week" && (!isWholeMonths || span.count < 52) && !reading.has("monthly"))
    draft.frequency ??= length.unitSize === 2 ? "fortnightly" : "weekly";
}
