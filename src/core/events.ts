import { periodsIn } from "./calendar.js";
import type { Decimal, Loan, Prepayment } from "./loan.js";
import { portionOf } from "./money.js";
import type { Plan } from "./plan.js";
import { LIMITS, LoanError } from "./problem.js";
import { rowFor, rowsBy } from "./timeline.js";

/** What happens with a row, beside its instalment. */
export interface RowEvents {
  prepayments: Prepayment["size"][];
  /** Applies from the next row. */
  annualRate?: Decimal;
}

export function firstRowOf(loan: Loan, { at, every }: Prepayment): number {
  const interval = every ? Math.max(1, periodsIn(every, loan.frequency)) : 1;
  return rowFor(loan, at ?? { count: interval, unit: "instalment" });
}

/** Sparse, by row. */
export function eventsOf({ loan, lastRow, perYear }: Plan): (RowEvents | undefined)[] {
  const events: (RowEvents | undefined)[] = [];
  const at = (row: number): RowEvents => {
    events[row] ??= { prepayments: [] };
    return events[row];
  };
  const horizon = loan.rateChangeKeeps === "emi" ? LIMITS.years * perYear : lastRow;
  for (const prepayment of loan.prepayments ?? []) {
    const { size, every, until } = prepayment;
    const first = firstRowOf(loan, prepayment);
    if (first > horizon) throw new LoanError({ kind: "afterTheEnd", event: "prepayment" });
    const last = every ? Math.min(horizon, until ? rowsBy(loan, until) : horizon) : first;
    const interval = every ? Math.max(1, periodsIn(every, loan.frequency)) : 1;
    for (let row = first; row <= last; row += interval) at(row).prepayments.push(size);
  }
  for (const { after, annualRate } of loan.rateChanges ?? []) {
    const row = rowsBy(loan, after);
    if (row >= horizon) throw new LoanError({ kind: "afterTheEnd", event: "rateChange" });
    at(row).annualRate = annualRate;
  }
  return events;
}

export function sizeOf(size: Prepayment["size"], emi: bigint, balance: bigint, decimals: number): bigint {
  return "instalments" in size ? emi * BigInt(size.instalments) : portionOf(balance, size, decimals);
}
