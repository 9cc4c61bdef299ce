// What fits a limit on all that is paid each period: the instalment, and the tax, insurance and dues beside it.

import { addOnsAt } from "./add-ons.js";
import { type Loan, PERIODS_A_YEAR, type Portion } from "./loan.js";
import { divide, fromMinor, toMinor } from "./money.js";
import { ifPossible } from "./problem.js";
import { buildSchedule, type Schedule } from "./schedule.js";
import { solveAmount } from "./solve.js";

/** Tax, insurance and dues for one of the loan's periods, as they stand at a row. */
export function extrasOf(schedule: Schedule, row = schedule.moratorium + 1): bigint {
  return divide(addOnsAt(schedule, row) * 12n, BigInt(PERIODS_A_YEAR[schedule.loan.frequency ?? "monthly"]));
}

/** A loan that is too small to be made costs nothing. */
function fits(loan: Loan, limit: bigint): boolean {
  const schedule = ifPossible(() => buildSchedule(loan));
  return !schedule || schedule.emi + extrasOf(schedule) <= limit;
}

/** Of the whole sums from one that passes to one that fails, the last that passes. */
function lastPassing(passing: bigint, failing: bigint, passes: (sum: bigint) => boolean): bigint {
  const middle = (passing + failing) / 2n;
  if (middle === passing || middle === failing) return passing;
  return passes(middle) ? lastPassing(middle, failing, passes) : lastPassing(passing, middle, passes);
}

/** The largest loan within the limit. Its extras may be shares of its price, so they grow with it. */
export function largestWithin(terms: Omit<Loan, "amount">, limit: bigint, decimals: number): Loan {
  const bare = solveAmount({ ...terms, instalment: fromMinor(limit, decimals) });
  if (!terms.addOns?.length) return bare;
  const at = (amount: bigint): Loan => ({ ...terms, instalment: undefined, amount: String(amount) });
  return at(lastPassing(0n, toMinor(bare.amount, 0) + 1n, (amount) => fits(at(amount), limit)));
}

/** The least whole down payment that brings the loan within the limit. */
export function leastDownWithin(loan: Loan, limit: bigint): Portion[] {
  const of = (down: bigint): Portion[] => [{ amount: String(down) }];
  const passes = (down: bigint): boolean => fits({ ...loan, instalment: undefined, downPayments: of(down) }, limit);
  return of(lastPassing(toMinor(loan.amount, 0) * 2n, -1n, passes));
}
