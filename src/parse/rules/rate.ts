import { plus, times } from "../../core/money.js";
import { LIMITS } from "../../core/problem.js";
import { frequencyOf } from "../quantities/frequencies.js";
import { type Reading, rateOf } from "../reading.js";
import type { Draft } from "../request.js";
import { after, before, is, type Quantity, sizeOf } from "../token.js";
import { directionOf } from "./direction.js";
import { soleOf } from "./rivals.js";

const PERIODS: Record<string, [NonNullable<Draft["quotedRate"]>["per"], number]> = {
  monthly: ["month", 12],
  weekly: ["week", 52],
  fortnightly: ["fortnight", 26],
  quarterly: ["quarter", 4],
  daily: ["day", 365],
};

// Where a rate this low is nearly always a month's, though it is read as a year's like any other.
const QUOTES_MONTHLY = ["INR", "NGN", "KES", "PHP", "PKR", "UGX", "GHS"];

function periodOf(rate: Quantity): string | undefined {
  if (rate.per) return rate.per;
  // "monthly interest 2%", but not "monthly payment at 9%".
  const noun = before(rate, 1, "rate");
  const word = noun ? (frequencyOf(noun.prev) ? noun.prev : noun.next) : undefined;
  const isOwn =
    word && !word.isSpent && !is(word.prev, "compounded", "emi", "tenure", "paid", "pay") && sizeOf(rate) <= 10;
  if (isOwn && frequencyOf(word)) word.isSpent = true;
  return isOwn ? frequencyOf(word) : undefined;
}

function yearlyOf(rate: Quantity): number {
  return Number(times(rateOf(rate), PERIODS[rate.per ?? ""]?.[1] ?? 1));
}

/** "the rate is per month", of the rate already given. */
function restatePeriod(reading: Reading): void {
  const { base, draft } = reading;
  const percent = base.quotedRate?.percent ?? base.annualRate;
  const word = [...reading.words("monthly"), ...reading.words("yearly")].find(
    (each) => before(each, 1.5, "rate") && !before(each, 0, "not"),
  );
  if (!word || percent === undefined || reading.quantities.length > 0 || reading.has("howMuch", "compounded", "emi"))
    return;
  word.isSpent = true;
  draft.annualRate = times(percent, is(word, "monthly") ? 12 : 1);
  draft.quotedRate = is(word, "monthly") ? { percent, per: "month" } : undefined;
}

export function readRate(reading: Reading): void {
  const { base, draft } = reading;
  const all = reading.rates;
  // An APR beside the interest rate is a result, not an input.
  const plain = all.filter((rate) => !is(rate.cue, "apr") && !before(rate, 1, "effective"));
  if (plain.length > 0 && plain.length < all.length)
    for (const rate of all) if (!plain.includes(rate)) rate.role = "unused";
  const rate = soleOf(reading, reading.rates, yearlyOf);
  if (!rate) {
    if (reading.has("interestFree") || (reading.has("noCost") && draft.annualRate === undefined))
      draft.annualRate = "0";
    else restatePeriod(reading);
    return;
  }
  if ((rateOf(rate).split(".")[1]?.replace(/0+$/, "").length ?? 0) > LIMITS.rateDecimals)
    reading.refuse({ kind: "limit", limit: "rateDecimals" });
  const current = base.quotedRate?.percent ?? base.annualRate;
  const direction = current === undefined ? undefined : directionOf(rate, sizeOf(rate), Number(current));
  let percent =
    current !== undefined && direction
      ? plus(current, times(rateOf(rate), direction))
      : times(rateOf(rate), rate.sign === "-" ? -1 : 1);
  if (rate.kind === "bare" && !direction && /^0[.,]\d{2,}$/.test(rate.text) && sizeOf(rate) < 0.4)
    percent = times(percent, 100);
  let period = periodOf(rate);
  if (!period && base.quotedRate && (direction || sizeOf(rate) <= 2 * Number(base.quotedRate.percent))) {
    period = Object.keys(PERIODS).find((name) => PERIODS[name]?.[0] === base.quotedRate?.per);
  } else if (
    !period &&
    Number(percent) > 0 &&
    Number(percent) <= 3.5 &&
    QUOTES_MONTHLY.includes(draft.currency ?? "")
  ) {
    period = reading.assume("ratePeriod", rate, "yearly", "monthly");
  }
  const [per, perYear] = PERIODS[period ?? ""] ?? [undefined, 1];
  draft.annualRate = times(percent, perYear);
  draft.quotedRate = per && { percent, per };

  const quotesApr = Boolean(before(rate, 0.75, "apr") ?? after(rate, 0, "apr"));
  const isEffective =
    Boolean(before(rate, 1.5, "effective") ?? after(rate, 0, "effective")) &&
    !per &&
    draft.currency !== "IDR" &&
    draft.currency !== "THB";
  if (isEffective || (quotesApr && (draft.currency === "GBP" || draft.currency === "EUR")))
    draft.compounding = "yearly";
}
