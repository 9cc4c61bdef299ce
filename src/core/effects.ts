import { type Event, sizeOf } from "./events.js";
import { least } from "./money.js";
import { LoanError } from "./problem.js";
import { ratesAt } from "./rate.js";
import type { Row } from "./row.js";
import type { Walk } from "./walk.js";

type Of<Kind> = Extract<Event, { kind: Kind }>;

/** The balance that a percentage is of, and the instalment that "two extra EMIs" means. */
export interface Basis {
  balance: bigint;
  emi: bigint;
  /** The prepayment just before, on the same day, kept the tenure: the two are as one. */
  isSettled?: boolean;
}

function prepay(walk: Walk, { size, keeps, recurs, on }: Of<"prepayment">, row: Row, basis: Basis): void {
  const { decimals } = walk.plan;
  const wanted = sizeOf(size, basis.emi, basis.balance, decimals);
  if (wanted <= 0n) return;
  const lowersEmi = walk.isRepaying && keeps === "tenure";
  if (lowersEmi && !basis.isSettled) walk.settleEnd();
  basis.isSettled = lowersEmi;
  const amount = least(wanted, walk.balance);
  if (!recurs) {
    const sent = sizeOf(size, basis.emi, basis.balance + row.principal - row.prepaid, decimals);
    walk.changes.push({ kind: "prepayment", row: row.number, on, keeps, amount, sent });
  }
  walk.prepaymentCapped ||= wanted > amount;
  row.prepaid += amount;
  row.payment += amount;
  row.principal += amount;
  walk.balance -= amount;
  if (lowersEmi) walk.resize();
  else walk.hasDrifted = true;
}

function changeRate(walk: Walk, { annualRate, keeps, on }: Of<"rate">): void {
  const { loan } = walk.plan;
  const resizes = walk.isRepaying && loan.method !== "equalPrincipal" && keeps === "tenure";
  if (resizes) walk.settleEnd();
  walk.annualRate = annualRate;
  walk.rateOf = ratesAt(loan, annualRate);
  walk.changes.push({ kind: "rate", row: walk.row, on, keeps, annualRate });
  if (resizes) walk.resize();
  else if (walk.isRepaying && keeps === "emi") walk.extend();
}

function skip(walk: Walk, { rows, keeps }: Of<"holiday">): void {
  const resizes = walk.isRepaying && keeps === "tenure";
  if (resizes) walk.settleEnd();
  walk.holidayEnd = Math.max(walk.holidayEnd, walk.row + rows - 1);
  walk.changes.push({ kind: "holiday", row: walk.row, keeps, rows });
  if (resizes) walk.resize();
  else if (walk.isRepaying) walk.extend();
  if (walk.holidayEnd >= walk.endRow) throw new LoanError({ kind: "holidayPastEnd" });
}

function changeEmi(walk: Walk, { amount }: Of<"emi">): void {
  walk.level = amount;
  walk.awaitsResize = false;
  walk.changes.push({ kind: "emi", row: walk.row, amount });
  walk.extend();
}

function restate(walk: Walk, { amount, ahead, on }: Of<"balance">, row: Row): void {
  const gap = amount + ahead - walk.balance;
  row.adjusted = (row.adjusted ?? 0n) + gap;
  walk.balance += gap;
  walk.changes.push({ kind: "balance", row: row.number, on, amount, gap });
  if (walk.isRepaying) walk.extend();
}

/** Does to a loan what an event says, and books any money that moves on `row`. */
export function apply(walk: Walk, event: Event, row: Row, basis: Basis): void {
  if (event.kind === "balance") restate(walk, event, row);
  else if (event.kind === "stage") {
    row.drawn = (row.drawn ?? 0n) + event.amount;
    walk.balance += event.amount;
    walk.changes.push({ kind: "stage", row: row.number, on: event.on, amount: event.amount });
  } else if (event.kind === "prepayment") {
    if (walk.balance > 0n) prepay(walk, event, row, basis);
    else walk.prepaymentCapped ||= row.prepaid > 0n;
  } else if (walk.balance === 0n && walk.isRepaying) return;
  else if (event.kind === "rate") changeRate(walk, event);
  else if (event.kind === "emi") changeEmi(walk, event);
  else skip(walk, event);
}
