import { exactPeriodsIn, periodsIn } from "./calendar.js";
import { rateChangesOf } from "./fix.js";
import type { Decimal, IsoDate, Keep, Loan, Moment, Prepayment } from "./loan.js";
import { portionOf, sum, toMinor } from "./money.js";
import type { Plan } from "./plan.js";
import { LIMITS, LoanError } from "./problem.js";
import { dueDate, rowFor, rowsBy, startDate } from "./timeline.js";

/** Something that happens to a loan beside its instalments. `on` is its date, if it was given one. */
export type Event = { on?: IsoDate } & (
  | { kind: "prepayment"; size: Prepayment["size"]; keeps: Keep; recurs: boolean }
  | { kind: "rate"; annualRate: Decimal; keeps: Keep }
  | { kind: "holiday"; rows: number; keeps: Keep }
  | { kind: "emi"; amount: bigint }
  | { kind: "stage"; amount: bigint }
  /** `ahead` was prepaid before it, but is booked with a later row. It is negative the other way round. */
  | { kind: "balance"; amount: bigint; ahead: bigint }
);

export interface RowEvents {
  /** As the period opens or, on real days, inside it. */
  before: Event[];
  /** With the instalment. A rate or a stage bears from the next row. */
  after: Event[];
}

/** Sparse, by row. */
export type Timeline = (RowEvents | undefined)[];

type Place = (row: number, when: keyof RowEvents, event: Event) => void;

const dateIn = (moment: Moment | undefined): IsoDate | undefined =>
  moment && "date" in moment ? moment.date : undefined;

function firstRowOf(loan: Loan, { at, every }: Prepayment): number {
  const interval = every ? Math.max(1, periodsIn(every, loan.frequency)) : 1;
  return rowFor(loan, at ?? { count: interval, unit: "instalment" });
}

/** Whether a date cuts a row's period in two, as it does only on real days. */
function splits(loan: Loan, on: IsoDate | undefined, row: number): boolean {
  if (!on || !loan.dayCount) return false;
  return on > (row === 1 ? startDate(loan) : dueDate(loan, row - 1)) && on < dueDate(loan, row);
}

function holidaysOf(loan: Loan): { first: number; rows: number; keeps: Keep }[] {
  return (loan.holidays ?? []).map(({ after, length, keeps = "emi" }) => ({
    first: "date" in after ? rowFor(loan, after) : rowsBy(loan, after) + 1,
    rows: periodsIn(length, loan.frequency),
    keeps,
  }));
}

function placePrepayments({ loan, perYear }: Plan, horizon: number, place: Place): void {
  const holidays = holidaysOf(loan);
  for (const prepayment of loan.prepayments ?? []) {
    const { size, every, until, keeps = loan.prepaymentKeeps ?? "emi" } = prepayment;
    const first = firstRowOf(loan, prepayment);
    if (first > horizon) throw new LoanError({ kind: "afterTheEnd", event: "prepayment" });
    const event: Event = { kind: "prepayment", size, keeps, recurs: Boolean(every) };
    if (!every) {
      const on = dateIn(prepayment.at);
      const isOnPayOut = Boolean(loan.dayCount) && !loan.inAdvance && on === startDate(loan);
      place(first, isOnPayOut || splits(loan, on, first) ? "before" : "after", { ...event, on });
      continue;
    }
    const last = Math.min(horizon, until ? rowsBy(loan, until) : horizon);
    // A fortnightly extra on a monthly loan falls two or three times to a row, so that a year still has 26.
    const interval = exactPeriodsIn(every, loan.frequency);
    if (interval < perYear / 52) throw new LoanError({ kind: "notPositive", value: "interval" });
    for (let made = 0, row = first; row <= last; row = first + Math.floor(++made * interval + 1e-9)) {
      // An extra on every instalment stops while the instalments do.
      if (interval > 1 || !holidays.some((each) => row >= each.first && row < each.first + each.rows))
        place(row, "after", event);
    }
  }
}

/** The prepayments before the first instalment that are to shorten the loan, and not lower that instalment. */
export function earlyShorteners({ loan, moratorium }: Pick<Plan, "loan" | "moratorium">): Prepayment[] {
  return loan.prepayments?.filter((each) => each.keeps === "emi" && firstRowOf(loan, each) <= moratorium) ?? [];
}

function placeBalances({ loan, decimals }: Plan, place: Place): void {
  for (const { at, amount } of inOrder(loan.statedBalances ?? [], (stated) => stated.at)) {
    const [row, on] = [rowsBy(loan, at), dateIn(at)];
    const made = (loan.prepayments ?? []).map((prepayment) => {
      const { size, every, followsBalance } = prepayment;
      const paidOn = dateIn(prepayment.at);
      if (!on || !paidOn || every || !("amount" in size)) return 0n;
      const isShown = paidOn < on || (paidOn === on && !followsBalance);
      const isBooked = firstRowOf(loan, prepayment) <= row;
      return toMinor(size.amount, decimals) * BigInt(Number(isShown) - Number(isBooked));
    });
    const event: Event = { kind: "balance", amount: toMinor(amount, decimals), ahead: sum(made), on };
    place(Math.max(1, row), row === 0 ? "before" : "after", event);
  }
}

function inOrder<Item>(items: Item[], momentOf: (item: Item) => Moment): Item[] {
  return items.toSorted((a, b) => (dateIn(momentOf(a)) ?? "").localeCompare(dateIn(momentOf(b)) ?? ""));
}

/** Whether some event lets the loan run past its agreed end. */
function mayRunOn({ rateChangeKeeps, rateChanges, holidays, statedBalances, emiChanges }: Loan): boolean {
  const keepsEmi = rateChangeKeeps === "emi" || rateChanges?.some(({ keeps }) => keeps === "emi");
  return Boolean(keepsEmi || holidays?.length || statedBalances?.length || emiChanges?.length);
}

/** Within a row, the order is: prepayments, the lender's balance, a new rate, then a stage. */
export function eventsOf(plan: Plan): Timeline {
  const { loan, lastRow, perYear, moratorium, principal, decimals } = plan;
  const timeline: Timeline = [];
  const changes = loan.prepayments ?? loan.rateChanges ?? loan.fix ?? loan.holidays ?? loan.emiChanges;
  if (!(changes ?? loan.statedBalances ?? loan.stages)) return timeline;
  const place: Place = (row, when, event) => {
    timeline[row] ??= { before: [], after: [] };
    const events = timeline[row][when];
    // Of two rates for the same moment, the later told stands.
    const same = event.kind === "rate" ? events.findIndex(({ kind, on }) => kind === "rate" && on === event.on) : -1;
    if (same >= 0) events[same] = event;
    else events.push(event);
    if (when === "before") events.sort((a, b) => splitDate(a).localeCompare(splitDate(b)));
  };
  const horizon = mayRunOn(loan) ? LIMITS.years * perYear : lastRow;
  if (loan.prepayments) placePrepayments(plan, horizon, place);
  if (loan.statedBalances) placeBalances(plan, place);
  for (const change of inOrder(rateChangesOf(plan), ({ after }) => after)) {
    const { after, annualRate, keeps = loan.rateChangeKeeps ?? "tenure" } = change;
    const [row, on] = [rowsBy(loan, after), dateIn(after)];
    if (row >= horizon) throw new LoanError({ kind: "afterTheEnd", event: "rateChange" });
    const event: Event = { kind: "rate", annualRate, keeps, on };
    if (splits(loan, on, row + 1)) place(row + 1, "before", event);
    else place(row, "after", event);
  }
  for (const { first, rows, keeps } of holidaysOf(loan)) {
    if (rows < 1) throw new LoanError({ kind: "notPositive", value: "holiday" });
    if (first + rows > horizon) throw new LoanError({ kind: "limit", limit: "years" });
    place(first, "before", { kind: "holiday", rows, keeps });
  }
  for (const { at, amount } of loan.emiChanges ?? []) {
    const row = Math.max(moratorium + 1, rowFor(loan, at));
    if (row > horizon) throw new LoanError({ kind: "limit", limit: "years" });
    place(row, "before", { kind: "emi", amount: toMinor(amount, decimals) });
  }
  for (const { size, at } of loan.stages ?? []) {
    const row = at ? rowsBy(loan, at) : 0;
    if (row > moratorium) throw new LoanError({ kind: "stageTooLate" });
    if (row > 0) place(row, "after", { kind: "stage", amount: portionOf(principal, size, decimals), on: dateIn(at) });
  }
  return timeline;
}

/** The date at which an event that comes before an instalment cuts its period, or "" if it holds from the opening. */
export function splitDate({ kind, on = "" }: Event): IsoDate {
  return kind === "prepayment" || kind === "rate" ? on : "";
}

export function sizeOf(size: Prepayment["size"], emi: bigint, balance: bigint, decimals: number): bigint {
  return "instalments" in size ? emi * BigInt(size.instalments) : portionOf(balance, size, decimals);
}
