import { type IsoDate, type Loan, PERIODS_A_YEAR } from "./loan.js";
import { divide, percentOf, portionOf, sum, toMinor, toRatio } from "./money.js";
import { findRoot } from "./root.js";
import type { Row, Schedule } from "./schedule.js";
import { brokenPeriodDays, rowFor } from "./timeline.js";

/** Percent a year. */
export interface Apr {
  nominal: number;
  effective: number;
}

/** The rate at which all payments discount to the money received. */
export function aprOf({ loan, rows, principal, upfrontFees }: Schedule): Apr {
  const perYear = PERIODS_A_YEAR[loan.frequency ?? "monthly"];
  const payments = rows.map((row) => Number(row.payment));
  const received = Number(principal - upfrontFees) - (loan.inAdvance ? (payments.shift() ?? 0) : 0);
  if (received <= 0 || payments.length === 0) return { nominal: 0, effective: 0 };
  const shortfall = (rate: number): number => {
    const factor = 1 / (1 + rate);
    let value = 0;
    for (let index = payments.length - 1; index >= 0; index--) value = (value + (payments[index] ?? 0)) * factor;
    return received / value - 1;
  };
  let high = Number(loan.annualRate) / 100 / perYear + 1e-4;
  while (shortfall(high) < 0) high *= 2;
  const rate = findRoot(shortfall, 0, high);
  return { nominal: rate * perYear * 100, effective: Math.expm1(perYear * Math.log1p(rate)) * 100 };
}

/** What is paid outside the schedule, in minor units. */
export interface SideCosts {
  brokenPeriod: bigint;
  penalty: bigint;
  interestTax: bigint;
  /** Property tax, insurance and dues, a month. */
  monthlyAddOns: bigint;
}

export function sideCosts({ loan, rows, principal, downPayment, decimals }: Schedule): SideCosts {
  const { prepaymentPenalty, interestTaxPercent } = loan;
  const { num, den } = toRatio(loan.annualRate);
  const addOns = (loan.addOns ?? []).map(({ name, size, per }) => {
    const cost = portionOf(name === "mortgageInsurance" ? principal : principal + downPayment, size, decimals);
    return per === "year" ? divide(cost, 12n) : cost;
  });
  return {
    brokenPeriod: divide(principal * num * BigInt(brokenPeriodDays(loan)), den * 36_500n),
    penalty: prepaymentPenalty ? sum(rows.map((row) => percentOf(row.prepaid, prepaymentPenalty))) : 0n,
    interestTax: interestTaxPercent ? sum(rows.map((row) => percentOf(row.interest, interestTaxPercent))) : 0n,
    monthlyAddOns: sum(addOns),
  };
}

/** Everything paid beyond the principal. */
export function totalCost(schedule: Schedule): bigint {
  const { brokenPeriod, penalty, interestTax } = sideCosts(schedule);
  return schedule.totalInterest + schedule.upfrontFees + schedule.financedFees + brokenPeriod + penalty + interestTax;
}

export function balanceAfter(schedule: Schedule, rows: number): bigint {
  return rows < 1 ? schedule.principal + schedule.financedFees : (schedule.rows[rows - 1]?.balance ?? 0n);
}

/** A schedule books a prepayment with the next instalment, though the money has already gone. */
export function prepaidAhead({ loan, decimals }: Schedule, row: Row, today: IsoDate): bigint {
  const amounts = (loan.prepayments ?? []).map(({ size, at, every }) => {
    const isMade = at && "date" in at && at.date <= today && !every && rowFor(loan, at) === row.number;
    return isMade && "amount" in size ? toMinor(size.amount, decimals) : 0n;
  });
  return sum(amounts);
}

/** What an instalment comes to in an average month. */
export function monthly(amount: bigint, { frequency = "monthly" }: Loan): bigint {
  return divide(amount * BigInt(PERIODS_A_YEAR[frequency]), 12n);
}
