import { exactPeriodsIn, periodsIn } from "./calendar.js";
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
    // A fortnightly extra on a monthly loan falls two or three times to a row, so that a year still has 26.
    const interval = every ? exactPeriodsIn(every, loan.frequency) : 1;
    if (every && interval < perYear / 52) throw new LoanError({ kind: "notPositive", value: "interval" });
    for (let made = 0; first + Math.floor(made * interval + 1e-9) <= last; made++) {
      at(first + Math.floor(made * interval + 1e-9)).prepayments.push(size);
    }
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
