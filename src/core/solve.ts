import { decimalsOf } from "./currency.js";
import { ONE } from "./discount.js";
import { exactLevel, roundLevel } from "./instalment.js";
import { type Decimal, type Loan, PERIODS_A_YEAR } from "./loan.js";
import { divide, fromMinor, least, plus, toMinor } from "./money.js";
import { checkPlan, planOf } from "./plan.js";
import { LIMITS, LoanError } from "./problem.js";
import { findRoot } from "./root.js";
import { openingPosition } from "./rows.js";
import { buildSchedule } from "./schedule.js";
import { moratoriumRows } from "./timeline.js";
import { validate } from "./validate.js";

/** A loan with its EMI given and one other value unknown. */
export type Lacking<Value extends keyof Loan> = Omit<Loan, Value> & { instalment: Decimal };

const LATER_EVENTS = { rateChanges: undefined, fix: undefined, holidays: undefined, statedBalances: undefined };

/** The first instalment before rounding, scaled by ONE. */
function exactEmi(loan: Loan): bigint {
  const plan = planOf(loan.moratorium ? loan : { ...loan, ...LATER_EVENTS, prepayments: undefined });
  const position = openingPosition(plan);
  const level = exactLevel(plan, position);
  if (loan.method !== "equalPrincipal") return level;
  const { num, den } = position.rateOf(position.row);
  return level + (position.balance * num * ONE) / den;
}

/** The first instalment that the terms give, without walking the rest. */
export function emiOf(loan: Loan): bigint {
  validate(loan);
  const plan = planOf(loan);
  return plan.givenEmi ?? roundLevel(plan, exactEmi(loan));
}

function givenEmi(loan: Pick<Loan, "currency"> & { instalment: Decimal }): bigint {
  const emi = toMinor(loan.instalment, decimalsOf(loan.currency));
  if (emi <= 0n) throw new LoanError({ kind: "notPositive", value: "instalment" });
  return emi;
}

export function solveRate(loan: Lacking<"annualRate">): Loan {
  const at = (rate: number): Loan => ({ ...loan, annualRate: plus(rate.toFixed(14), 0) });
  validate(at(0));
  const plan = planOf(at(0));
  checkPlan(plan);
  const emi = givenEmi(loan);
  if (divide(exactEmi(at(0)), ONE) > emi) {
    const paid = emi * BigInt(plan.lastRow - plan.moratorium) + plan.balloon;
    throw new LoanError({ kind: "repaysTooLittle", paid, principal: plan.principal + plan.financedFees });
  }
  const excess = (rate: number): number => Number(exactEmi(at(rate)) - emi * ONE) / Number(emi * ONE);
  const high = [25, 100, LIMITS.annualRate].find((rate) => excess(rate) >= 0);
  if (high === undefined) throw new LoanError({ kind: "limit", limit: "annualRate" });
  return at(findRoot(excess, 0, high));
}

/** The largest amount that the EMI repays. */
export function solveAmount(loan: Lacking<"amount">): Loan {
  const decimals = decimalsOf(loan.currency);
  const at = (minor: bigint): Loan => ({ ...loan, amount: fromMinor(minor, decimals) });
  validate({ ...loan, amount: "1" });
  const target = (givenEmi(loan) << 64n) + 1n;
  const emiAt = (minor: bigint): bigint => (exactEmi(at(minor)) << 64n) / ONE;
  const ceiling = BigInt(LIMITS.amount) * 10n ** BigInt(decimals);
  let [low, high] = [0n, least(ceiling, givenEmi(loan) * 1000n)];
  while (emiAt(high) <= target) {
    if (high === ceiling) throw new LoanError({ kind: "limit", limit: "amount" });
    high = least(ceiling, high * 100n);
  }
  // The EMI is all but linear in the amount, so interpolation lands close; bisection bounds the worst case.
  let [atLow, atHigh] = [0n, emiAt(high)];
  for (let step = 1; high - low > 1n; step++) {
    const share = step % 4 === 0 ? (high - low) / 2n : ((high - low) * (target - atLow)) / (atHigh - atLow);
    const guess = low + (share < 1n ? 1n : share);
    const emi = emiAt(guess);
    if (emi <= target) [low, atLow] = [guess, emi];
    else [high, atHigh] = [guess, emi];
  }
  return at(low);
}

/** Runs the given EMI for as long as it takes, with a smaller last one. */
export function solveTenure(loan: Lacking<"tenure">): Loan {
  const emi = givenEmi(loan);
  const most = LIMITS.years * PERIODS_A_YEAR[loan.frequency ?? "monthly"] - moratoriumRows(loan);
  const over = (count: number): Loan => ({ ...loan, tenure: { count, unit: "instalment" } });
  validate(over(most));
  const plan = planOf(over(most));
  checkPlan(plan);
  const { balance, rateOf, row } = openingPosition(plan);
  const { num, den } = rateOf(row + (loan.inAdvance ? 1 : 0));
  const interest = divide((loan.inAdvance && balance > emi ? balance - emi : balance) * num, den);
  const hasHelp = loan.stepUp || loan.prepayments?.length || loan.emiChanges?.length;
  if (emi <= interest && !hasHelp) throw new LoanError({ kind: "neverRepaid", instalment: emi, interest });
  if (loan.method || loan.balloon)
    return over(shortestTenure((count) => divide(exactEmi(over(count)), ONE) <= emi, most));
  const unaided = emi > interest ? { prepayments: undefined, stepUp: undefined, emiChanges: undefined } : {};
  const schedule = buildSchedule({ ...over(most), ...unaided, ...LATER_EVENTS });
  if (schedule.payments < most || schedule.lastPayment <= emi) return over(schedule.payments);
  throw new LoanError(
    emi > interest ? { kind: "limit", limit: "years" } : { kind: "neverRepaid", instalment: emi, interest },
  );
}

function shortestTenure(fits: (count: number) => boolean, most: number): number {
  if (!fits(most)) throw new LoanError({ kind: "limit", limit: "years" });
  let [low, high] = [0, most];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}
