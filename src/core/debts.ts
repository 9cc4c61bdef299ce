import { divide, least, type Ratio, sum } from "./money.js";
import { LIMITS } from "./problem.js";

/** In minor units, by the month. */
export interface Debt {
  balance: bigint;
  rate: Ratio;
  payment: bigint;
  /** The month of a loan's last payment, which takes up what rounding has left. */
  lastMonth?: number;
}

export interface Payoff {
  /** Positions in the list of debts, from 0, in the order that spare money goes to them. */
  order: number[];
  months: number;
  totalInterest: bigint;
  /** For each debt as listed: the month in which it is cleared, 0 if the lump sum does it. */
  clearedIn: number[];
  /** For each month, each debt as listed. */
  rows: { payment: bigint; interest: bigint; balance: bigint }[][];
}

export interface Strategy {
  /** For all the debts together. Without it each gets only its own payment. */
  monthly?: bigint;
  lumpSum?: bigint;
  /** On top of `monthly`, in each of the months `from` to `to`, which count from 1. */
  later?: { amount: bigint; from: number; to: number }[];
  smallestFirst?: boolean;
}

/** Ties go to the one listed first. */
function orderOf(debts: Debt[], smallestFirst: boolean): number[] {
  const ranked = [...debts.entries()].sort(([, a], [, b]) =>
    Number(smallestFirst ? a.balance - b.balance : b.rate.num * a.rate.den - a.rate.num * b.rate.den),
  );
  return ranked.map(([index]) => index);
}

/** Undefined if the debts are not cleared within the longest tenure. */
export function payOff(debts: Debt[], strategy: Strategy): Payoff | undefined {
  const { monthly, lumpSum = 0n, later = [], smallestFirst = false } = strategy;
  const order = orderOf(debts, smallestFirst);
  const spread = (month: Payoff["rows"][number], spare: bigint): void => {
    for (const index of order) {
      const debt = month[index];
      if (!debt || spare <= 0n) return;
      const paid = least(spare, debt.balance);
      debt.balance -= paid;
      debt.payment += paid;
      spare -= paid;
    }
  };
  let month = debts.map(({ balance }) => ({ payment: 0n, interest: 0n, balance }));
  spread(month, lumpSum);
  const payoff: Payoff = { order, months: 0, totalInterest: 0n, clearedIn: debts.map(() => 0), rows: [] };
  // Far more than the debts could ever be paid back from, so that a hopeless plan ends quickly.
  const most = (monthly ?? sum(debts.map(({ payment }) => payment))) + sum(later.map(({ amount }) => amount));
  const hopeless = BigInt(LIMITS.years * 12) * most;
  while (month.some(({ balance }) => balance > 0n)) {
    if (++payoff.months > LIMITS.years * 12 || month.some(({ balance }) => balance > hopeless)) return undefined;
    const before = month;
    let spare = monthly ?? 0n;
    for (const { amount, from, to } of later) if (from <= payoff.months && payoff.months <= to) spare += amount;
    month = debts.map(({ rate, payment: own, lastMonth }, index) => {
      const opening = before[index]?.balance ?? 0n;
      if (opening === 0n) return { payment: 0n, interest: 0n, balance: 0n };
      const interest = divide(opening * rate.num, rate.den);
      const isLast = payoff.months === lastMonth && opening + interest < 2n * own;
      const payment = isLast ? opening + interest : least(own, opening + interest);
      payoff.totalInterest += interest;
      payoff.clearedIn[index] = payoff.months;
      spare -= payment;
      return { payment, interest, balance: opening + interest - payment };
    });
    spread(month, spare);
    payoff.rows.push(month);
  }
  return payoff;
}

/** The least that clears the debts within so many months, as a monthly total in steps of `unit`. */
export function monthlyToClear(debts: Debt[], strategy: Strategy, months: number, unit: bigint): bigint {
  const isEnough = (units: bigint): boolean =>
    (payOff(debts, { ...strategy, monthly: units * unit })?.months ?? Number.POSITIVE_INFINITY) <= months;
  const inUnits = (amounts: bigint[]): bigint => (sum(amounts) + unit - 1n) / unit;
  let low = inUnits(debts.map(({ payment }) => payment));
  let high = low + inUnits(debts.map(({ balance, rate }) => balance + divide(balance * rate.num, rate.den)));
  while (low < high) {
    const middle = (low + high) / 2n;
    if (isEnough(middle)) high = middle;
    else low = middle + 1n;
  }
  return low * unit;
}
