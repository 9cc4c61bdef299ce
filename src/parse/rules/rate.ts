import { times } from "../../core/money.js";
import { LIMITS } from "../../core/problem.js";
import { frequencyOf } from "../quantities/frequencies.js";
import { type Reading, rateOf, withSign } from "../reading.js";
import type { Draft } from "../request.js";
import { after, before, follows, is, precedes, type Quantity, sizeOf } from "../token.js";
import { steppedRate } from "./direction.js";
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
const LOWEST_YEARLY_RATE = 3.5;

function statedPeriod(rate: Quantity): string | undefined {
  if (rate.per) return rate.per;
  // "monthly interest 2%" and "monthly add-on rate 1%", but not "monthly payment at 9%".
  const noun = before(rate, 1, "rate", "flat");
  const lead =
    is(noun?.prev, "flat", "rate") || (is(noun?.prev, "the") && is(noun?.prev?.prev, "each"))
      ? noun?.prev?.prev
      : noun?.prev;
  const word = frequencyOf(lead) ? lead : noun?.next;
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
    (each) => before(each, 1.5, "rate") && !follows(each, 0, "not"),
  );
  if (!word || percent === undefined || reading.quantities.length > 0 || reading.has("howMuch", "compounded", "emi"))
    return;
  word.isSpent = true;
  draft.annualRate = times(percent, is(word, "monthly") ? 12 : 1);
  draft.quotedRate = is(word, "monthly") ? { percent, per: "month" } : undefined;
}

/** An APR beside the interest rate is a result, not an input. */
function setAsideResults({ rates }: Reading): void {
  const results = rates.filter((rate) => is(rate.cue, "apr") || follows(rate, 1, "effective"));
  if (results.length < rates.length) for (const result of results) result.role = "unused";
}

/** "rate 0.085" is 8.5%. */
function isFraction(rate: Quantity): boolean {
  return rate.kind === "bare" && /^0[.,]\d{2,}$/.test(rate.text) && sizeOf(rate) < 0.4;
}

/** "the 2% is per month", "2% of the loan every month"; but not "2%, how much per month". */
function laterPeriod(reading: Reading, rate: Quantity): string | undefined {
  const lead = is(rate.next, "onWhole") || is(rate.prev, "charge") ? before(rate, 2, "monthly") : undefined;
  const word = lead ?? after(rate, 3, "monthly", "howMuch", "define", "emi", "pay", "price", "tenure");
  if (!word || word.isSpent || word.clause !== rate.clause || !is(word, "each") || sizeOf(rate) > LOWEST_YEARLY_RATE)
    return undefined;
  if (is(word.next, "emi", "howMuch", "question")) return undefined;
  const isSure = is(rate.next, "onWhole") || (is(rate.next, "link") && is(rate.prev, "the"));
  return isSure ? "monthly" : reading.choose("ratePeriod", rate, ["yearly", "monthly"]);
}

/** A follow-up keeps the period of the rate that it changes. */
function likelyPeriod(reading: Reading, rate: Quantity, percent: number, isStep: boolean): string | undefined {
  const quoted = reading.base.quotedRate;
  if (quoted && (isStep || sizeOf(rate) <= 2 * Number(quoted.percent)))
    return Object.keys(PERIODS).find((name) => PERIODS[name]?.[0] === quoted.per);
  const seemsMonthly =
    percent > 0 && percent <= LOWEST_YEARLY_RATE && QUOTES_MONTHLY.includes(reading.draft.currency ?? "");
  return seemsMonthly ? reading.assume("ratePeriod", rate, "yearly", "monthly") : undefined;
}

/** A British or European APR is an effective rate. In Indonesia and Thailand, "effective" only means reducing. */
function isEffective(rate: Quantity, { currency, quotedRate }: Draft): boolean {
  const saysApr = follows(rate, 0.75, "apr") || precedes(rate, 0, "apr");
  if (saysApr && (currency === "GBP" || currency === "EUR")) return true;
  const saysEffective = follows(rate, 1.5, "effective") || precedes(rate, 0, "effective");
  return saysEffective && !quotedRate && currency !== "IDR" && currency !== "THB";
}

function setRate(reading: Reading, rate: Quantity): void {
  const { base, draft } = reading;
  const decimals = rateOf(rate).split(".")[1]?.replace(/0+$/, "").length ?? 0;
  if (decimals > LIMITS.rateDecimals) reading.refuse({ kind: "limit", limit: "rateDecimals" });
  const current = base.quotedRate?.percent ?? base.annualRate;
  const stepped = current === undefined ? undefined : steppedRate(rate, current);
  const percent = stepped ?? withSign(isFraction(rate) ? times(rateOf(rate), 100) : rateOf(rate), rate);
  const period =
    statedPeriod(rate) ??
    laterPeriod(reading, rate) ??
    likelyPeriod(reading, rate, Number(percent), stepped !== undefined);
  const [per, perYear] = PERIODS[period ?? ""] ?? [undefined, 1];
  draft.annualRate = times(percent, perYear);
  draft.quotedRate = per && { percent, per };
  if (isEffective(rate, draft)) draft.compounding = "yearly";
}

export function readRate(reading: Reading): void {
  const { draft } = reading;
  setAsideResults(reading);
  const rate = soleOf(
    reading,
    reading.rates.filter((percent) => !is(percent, "fraction")),
    yearlyOf,
  );
  if (rate) setRate(reading, rate);
  else if (reading.has("noCost") && draft.annualRate === undefined) draft.annualRate = "0";
  else restatePeriod(reading);
}
