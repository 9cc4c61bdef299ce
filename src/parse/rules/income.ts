import type { Decimal } from "../../core/loan.js";
import { plus } from "../../core/money.js";
import { amountOf, perMonth, type Reading, sumSize } from "../reading.js";
import { is, precedes, type Quantity, sizeOf, use } from "../token.js";
import { takeExistingEmis } from "./existing-emis.js";
import { periodOf } from "./periods.js";

// Where pay is quoted by the year, a figure this large is not a month's.
const YEARLY_PAY_FROM: Record<string, number> = {
  USD: 18e3,
  GBP: 13e3,
  EUR: 15e3,
  CAD: 20e3,
  AUD: 20e3,
  NZD: 20e3,
  INR: 5e5,
};

function monthlyIncome(reading: Reading, pay: Quantity): Decimal {
  const stated = periodOf(pay) ?? (is(pay.cue, "yearlyPay") ? "yearly" : undefined);
  if (stated) return perMonth(pay, stated);
  const yearlyFrom = YEARLY_PAY_FROM[reading.draft.currency ?? ""];
  if (!yearlyFrom || sumSize(pay) < yearlyFrom) return amountOf(pay);
  return perMonth(pay, reading.assume("costPeriod", pay, "yearly", "monthly") === "yearly" ? "yearly" : "monthly");
}

function totalOf(sums: Decimal[]): Decimal {
  return sums.reduce((total, sum) => plus(total, sum), "0");
}

/** Incomes with no cue: "12 LPA", or "50k a month, and the EMI within 30% of it". */
function findIncomes(reading: Reading, asksAmount: boolean): void {
  const { sums } = reading;
  const lacksWhole = reading.hasRole("incomeShare") && !reading.draft.income && !reading.hasRole("income");
  const whole = lacksWhole ? sums.find((sum) => sum.per) : undefined;
  const needsIncome = asksAmount || reading.has("afford");
  for (const sum of sums) {
    if (
      is(sum, "income") ||
      sum === whole ||
      (needsIncome && !sum.role && (sum.per === "yearly" || (sum.per && is(sum.prev, "on"))))
    )
      sum.role = "income";
  }
}

function takeIncomes(reading: Reading): Quantity[] {
  const incomes = reading.withRole("income").map(use);
  const monthly = incomes.map((pay) => monthlyIncome(reading, pay));
  // Gross pay beside take-home pay is the same income twice.
  const counted = monthly.filter((_, at) => incomes.length === 1 || !is(incomes[at]?.cue, "grossPay"));
  if (counted.length > 0) reading.draft.income = totalOf(counted);
  return incomes;
}

/** A percentage of the income with no cue: "40% of what I make". */
function unlabelledShare(reading: Reading): Quantity | undefined {
  const { rates } = reading;
  const hasSpareRate = rates.length > 1 && !reading.has("or", "price", "home", "goods");
  const isShare = (rate: Quantity): boolean =>
    is(rate.next, "of") ? sizeOf(rate) >= 15 : hasSpareRate && !rate.role && sizeOf(rate) >= 25;
  return rates.find((rate) => isShare(rate) && !precedes(rate, 2, "loan", "price", "home"));
}

/** What the person earns and already pays, and whether they ask what that affords. */
export function readIncome(reading: Reading): void {
  const { draft, findings } = reading;
  const asksAmount = reading.has("wantsAmount") || (reading.has("afford") && reading.has("howMuch"));
  const asksIfAffordable = reading.has("afford") && !reading.has("willPay");
  findIncomes(reading, asksAmount);
  const incomes = takeIncomes(reading);
  const share = reading.withRole("incomeShare")[0] ?? (draft.income ? unlabelledShare(reading) : undefined);
  if (share) draft.incomeShare = use(share).value;
  if (asksAmount || (asksIfAffordable && draft.income)) draft.seeksAmount = true;
  if (asksIfAffordable && !reading.sums.some((sum) => sum.per)) findings.ask ??= { kind: "afford" };
  if (!draft.income) return;
  const existing = takeExistingEmis(reading, Number(draft.income), asksAmount);
  if (existing.length > 0) draft.existingEmis = totalOf(existing.map((emi) => perMonth(emi, emi.per)));
  if (incomes.length > 0 || existing.length > 0 || share) findings.ask ??= { kind: "afford" };
}
