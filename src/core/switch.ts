import { periodsIn } from "./calendar.js";
import { balanceAfter, penaltyOn } from "./costs.js";
import type { Decimal, Fee, Fix, IsoDate, Keep, Loan, Moment, Prepayment, Span } from "./loan.js";
import { fromMinor } from "./money.js";
import { ifPossible } from "./problem.js";
import { emiAt, rateOfRow } from "./regular.js";
import { buildSchedule, type Schedule } from "./schedule.js";
import { solveTenure } from "./solve.js";
import { sentAhead } from "./standing.js";
import { dueDate, momentAt, rowFor, rowsBy } from "./timeline.js";

/** The terms on which what is owed could be borrowed anew. */
export interface SwitchOffer {
  annualRate: Decimal;
  fees: Fee[];
  tenure?: Span;
  fix?: Fix;
  method?: Loan["method"];
  /** The time left is kept when absent. */
  keeps?: Keep;
  /** What is paid on the new loan, if that is neither the old EMI nor the one that the tenure gives. */
  instalment?: Decimal;
}

export interface Switch {
  schedule: Schedule;
  /** Upfront fees, and any penalty for closing the old loan. */
  cost: bigint;
  netSaving: bigint;
  /** The new loan's instalment by which the cost is won back. */
  breakEven: number | undefined;
}

/** A moment of the old loan, as one of a loan that takes over after `rows`. */
const shifted = (loan: Loan, moment: Moment, rows: number): Moment =>
  "date" in moment ? moment : { count: rowsBy(loan, moment) - rows, unit: "instalment" };

/** The prepayments that are made by then, and those still to come, as a loan that takes over would have them. */
function splitPrepayments({ loan }: Schedule, rows: number, today: IsoDate): Record<"made" | "planned", Prepayment[]> {
  const made: Prepayment[] = [];
  const planned: Prepayment[] = [];
  for (const told of loan.prepayments ?? []) {
    const prepayment = { keeps: loan.prepaymentKeeps, ...told };
    const { at, every, until } = prepayment;
    const interval = every ? Math.max(1, periodsIn(every, loan.frequency)) : 1;
    const first = rowFor(loan, at ?? { count: interval, unit: "instalment" });
    const isSent = !every && at !== undefined && "date" in at && at.date <= today;
    const hasBegun = first <= rows || isSent;
    const goesOn = every !== undefined && !(until && rowsBy(loan, until) <= rows);
    if (hasBegun) made.push(goesOn ? { ...prepayment, until: momentAt(loan, rows) } : prepayment);
    if (hasBegun && !goesOn) continue;
    const next = hasBegun ? first + interval * Math.ceil((rows + 1 - first) / interval) : first;
    const start = at && "date" in at && !hasBegun ? at : { count: next - rows, unit: "instalment" as const };
    planned.push({ ...prepayment, at: start, until: until && shifted(loan, until, rows) });
  }
  return { made, planned };
}

/** What is owed after `rows` as a new loan, with the prepayments that were planned for the old one. */
export function movedLoan(old: Schedule, rows: number, offer: SwitchOffer, today: IsoDate): Loan {
  const { currency, frequency, compounding } = old.loan;
  const { made, planned } = splitPrepayments(old, rows, today);
  // They shorten the new loan by themselves, so its tenure is the time that would be left without them.
  const unaided = planned.length > 0 ? ifPossible(() => buildSchedule({ ...old.loan, prepayments: made })) : old;
  const left: Span = { count: (unaided ?? old).rows.length - rows, unit: "instalment" };
  const kept = offer.keeps === "emi" ? fromMinor(emiAt(old, rows + 1), old.decimals) : undefined;
  const { annualRate, fees, fix, method, tenure = left, instalment = kept } = offer;
  const amount = fromMinor(balanceAfter(old, rows) - sentAhead(old, rows + 1, today), old.decimals);
  const terms = {
    currency,
    frequency,
    compounding,
    amount,
    annualRate,
    fix,
    method,
    firstDue: dueDate(old.loan, rows + 1),
  };
  const charged = { ...terms, fees: fees.length > 0 ? fees : undefined };
  const loan = instalment ? solveTenure({ ...charged, instalment }) : { ...charged, tenure };
  const prepayments = planned.filter(({ at }) => at && rowFor(loan, at) <= periodsIn(loan.tenure, frequency));
  return prepayments.length > 0 ? { ...loan, prepayments } : loan;
}

const stillToPay = (old: Schedule, rows: number, today: IsoDate): bigint =>
  old.rows.slice(rows).reduce((total, row) => total + row.payment, -sentAhead(old, rows + 1, today));

/** The rest of the old loan as a loan of its own, if one can be made that costs just the same. */
export function stayingLoan(old: Schedule, rows: number, today: IsoDate): Loan | undefined {
  const { loan, decimals } = old;
  const coming = loan.rateChanges?.filter(({ after }) => rowsBy(loan, after) > rows) ?? [];
  const rateChanges = coming.map((change) => ({
    keeps: loan.rateChangeKeeps,
    ...change,
    after: shifted(loan, change.after, rows),
  }));
  const level = {
    ...movedLoan(old, rows, { annualRate: rateOfRow(old, rows + 1), fees: [] }, today),
    rateChanges: coming.length > 0 ? rateChanges : undefined,
  };
  const costsSame = (rest: Loan): boolean =>
    ifPossible(() => buildSchedule(rest).totalPaid) === stillToPay(old, rows, today);
  return [level, { ...level, instalment: fromMinor(emiAt(old, rows + 1), decimals) }].find(costsSame);
}

/** What closing the old loan after `rows` is charged. */
export function exitCharge(old: Schedule, rows: number, today: IsoDate): bigint {
  return penaltyOn(old, rows, balanceAfter(old, rows) - sentAhead(old, rows + 1, today));
}

/** Moves what is owed after `rows` to a new loan. */
export function switchLoan(old: Schedule, rows: number, offer: SwitchOffer, today: IsoDate): Switch {
  const left = old.rows.slice(rows);
  const schedule = buildSchedule(movedLoan(old, rows, offer, today));
  const cost = schedule.upfrontFees + exitCharge(old, rows, today);
  // A longer loan has a lower EMI without being cheaper, so there only interest counts.
  const isAsLong = schedule.rows.length === left.length && schedule.financedFees === 0n && !schedule.loan.instalment;
  const outlay = (row: (typeof left)[number] | undefined): bigint =>
    row ? (isAsLong ? row.payment - row.prepaid : row.interest) : 0n;
  let saved = -cost - schedule.financedFees;
  const at = schedule.rows.findIndex((row, index) => {
    saved += outlay(left[index]) - outlay(row);
    return saved >= 0n;
  });
  const netSaving = stillToPay(old, rows, today) - schedule.totalPaid - cost;
  return { schedule, cost, netSaving, breakEven: at >= 0 && netSaving > 0n ? at + 1 : undefined };
}
