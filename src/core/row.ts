import type { Decimal, IsoDate, Keep } from "./loan.js";

/** One period, in minor units. Its date is `dueDate(loan, number)`. */
export interface Row {
  /** From 1, the periods of a moratorium or holiday included. */
  number: number;
  /** Principal plus interest. */
  payment: bigint;
  /** Negative while unpaid interest is added to the loan. */
  principal: bigint;
  /** In the first row, with any odd days that were added to the loan. */
  interest: bigint;
  /** The part of `payment` and `principal` that was prepaid. */
  prepaid: bigint;
  /** The one before, plus `drawn` and `adjusted`, less `principal`. */
  balance: bigint;
  /** A stage that is paid out as the period ends, and bears interest from the next. */
  drawn?: bigint;
  /** The lender's stated balance less ours. */
  adjusted?: bigint;
  /** A holiday skips its instalment. */
  isSkipped?: boolean;
}

/** An event that took place. `row` books it or, for a rate or a holiday, is the first that it affects. */
export type Change = { row: number; on?: IsoDate } & (
  | {
      kind: "prepayment";
      keeps: Keep;
      amount: bigint;
      /** What it takes off the balance until its row falls due: `amount`, before any cap. */
      sent: bigint;
    }
  | { kind: "rate"; keeps: Keep; annualRate: Decimal }
  | { kind: "holiday"; keeps: Keep; rows: number }
  | { kind: "emi"; amount: bigint }
  | { kind: "stage"; amount: bigint }
  | { kind: "balance"; amount: bigint; gap: bigint }
);
