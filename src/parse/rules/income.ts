import type { Decimal } from "../../core/loan.js";
import { over, plus, times } from "../../core/money.js";
import { frequencyOf } from "../quantities/frequencies.js";
import { amountOf, isSum, type Reading, sumSize } from "../reading.js";
import { after, before, is, near, type Quantity, sizeOf } from "../token.js";

const A_YEAR = { daily: 365, weekly: 52, fortnightly: 26, monthly: 12, quarterly: 4, halfYearly: 2, yearly: 1 };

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

/** The period that is written beside a sum or its cue: "annual salary 9L". */
export function periodOf(quantity: Quantity): keyof typeof A_YEAR | undefined {
  if (quantity.per) return quantity.per;
  const word =
    before(quantity, 3, "yearly", "monthly", "weekly", "fortnightly") ??
    (quantity.cue && near(quantity.cue, 0, "yearly", "monthly", "weekly", "fortnightly"));
  if (!word || word.isSpent || word.clause !== quantity.clause) return undefined;
  word.isSpent = true;
  return frequencyOf(word);
}

function monthly(quantity: Quantity, per: keyof typeof A_YEAR): Decimal {
  return over(times(amountOf(quantity), A_YEAR[per]), 12);
}

function monthlyIncome(reading: Reading, quantity: Quantity): Decimal {
  const stated = periodOf(quantity) ?? (/^(?:ctc|package)$/.test(quantity.cue?.text ?? "") ? "yearly" : undefined);
  if (stated) return monthly(quantity, stated);
  if (!(sumSize(quantity) >= (YEARLY_PAY_FROM[reading.draft.currency ?? ""] ?? Number.POSITIVE_INFINITY)))
    return amountOf(quantity);
  return monthly(
    quantity,
    reading.assume("costPeriod", quantity, "yearly", "monthly") === "yearly" ? "yearly" : "monthly",
  );
}

function existingEmis(reading: Reading, asksAmount: boolean): Quantity[] {
  const income = Number(reading.draft.income);
  const cue = reading.words("existing").find((word) => !before(word, 0, "no") && !is(word.next, "income", "rate"));
  return reading.quantities.filter((quantity) => {
    const isOpen = !quantity.role || quantity.role === "emi" || quantity.role === "amount" || quantity.role === "price";
    if (
      !isOpen ||
      !(isSum(quantity) || (quantity.kind === "bare" && (quantity.per || quantity.role))) ||
      sumSize(quantity) >= income
    )
      return false;
    const isRecurring = quantity.per !== undefined || quantity.role === "emi" || quantity.clause.has("emi");
    const isOfAnother =
      isRecurring &&
      (["goods", "card", "loan"] as const).some((tag) => quantity.clause.has(tag)) &&
      !quantity.clause.has("willPay") &&
      !quantity.clause.has("quote");
    // Someone who asks how much they can borrow has not given the amount.
    if (
      asksAmount &&
      !quantity.clause.has("willPay") &&
      (quantity.clause.has("loan") || quantity.clause.has("goods") || quantity.clause.has("card")) &&
      !quantity.clause.has("wantsAmount")
    )
      return true;
    if (!cue) return isOfAnother || (before(quantity, 0.5, "pay") !== undefined && quantity.clause.has("loan"));
    return (
      quantity.clause.has("existing") ||
      isOfAnother ||
      (quantity.start > cue.start && (isRecurring || sumSize(quantity) < income * 0.6))
    );
  });
}

export function readIncome(reading: Reading): void {
  const { draft, findings } = reading;
  const asksAmount = reading.has("wantsAmount") || (reading.has("afford") && reading.has("howMuch"));
  // "50k a month, and the EMI within 30% of it."
  const isShared =
    reading.withRole("incomeShare").length > 0 && !draft.income && reading.withRole("income").length === 0;
  const sharedOf = isShared ? reading.sums.find((sum) => sum.per) : undefined;
  for (const sum of reading.sums) {
    if (
      is(sum, "income") ||
      sum === sharedOf ||
      (sum.per === "yearly" && (asksAmount || reading.has("afford")) && !sum.role)
    )
      sum.role = "income";
  }
  const incomes = reading.withRole("income");
  const distinct = new Set<Decimal>();
  for (const quantity of incomes) {
    const income = monthlyIncome(reading, quantity);
    // Gross pay beside take-home pay is the same income twice.
    const isGross = incomes.length > 1 && /^(?:ctc|package|gross)$/.test(quantity.cue?.text ?? "");
    if (!isGross) draft.income = plus(distinct.size > 0 ? (draft.income ?? "0") : "0", income);
    if (!isGross) distinct.add(income);
    quantity.role = "used";
  }
  const { rates } = reading;
  const isShare = (rate: Quantity): boolean =>
    Boolean(draft.income) &&
    (rate.next?.text === "of"
      ? sizeOf(rate) >= 15
      : !rate.role && sizeOf(rate) >= 25 && rates.length > 1 && !reading.has("or", "price", "home", "goods")) &&
    !after(rate, 2, "loan", "price", "home");
  const share = reading.withRole("incomeShare")[0] ?? rates.find(isShare);
  if (share) draft.incomeShare = Object.assign(share, { role: "used" }).value;
  if (asksAmount || (reading.has("afford") && draft.income && !reading.has("willPay"))) draft.seeksAmount = true;
  if (reading.has("afford") && !reading.has("willPay") && !reading.sums.some((sum) => sum.per))
    findings.ask ??= { kind: "afford" };
  if (!draft.income) return;
  const existing = existingEmis(reading, asksAmount);
  if (existing.length > 0)
    draft.existingEmis = existing.reduce((total, q) => plus(total, monthly(q, q.per ?? "monthly")), "0");
  for (const quantity of existing) quantity.role = "used";
  if (incomes.length > 0 || existing.length > 0 || share) findings.ask ??= { kind: "afford" };
}
