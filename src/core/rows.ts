import { apply } from "./effects.js";
import { earlyShorteners, eventsOf, splitDate, type Timeline } from "./events.js";
import { exactLevel, flatInterest, type Position, roundLevel } from "./instalment.js";
import { divide, least, sum, toMinor } from "./money.js";
import type { Plan } from "./plan.js";
import { LoanError } from "./problem.js";
import { shortFirstRate } from "./rate.js";
import type { Row } from "./row.js";
import { Walk } from "./walk.js";

function blankRow(number: number): Row {
  return { number, payment: 0n, principal: 0n, interest: 0n, prepaid: 0n, balance: 0n };
}

/** Opens the next row, with the events that come before its instalment. */
function open(walk: Walk, timeline: Timeline): Row {
  const row = blankRow(walk.row);
  for (const event of timeline[walk.row]?.before ?? []) {
    if (splitDate(event)) walk.splitAt(splitDate(event));
    apply(walk, event, row, { balance: walk.balance, emi: walk.level });
  }
  if (walk.row <= walk.holidayEnd) row.isSkipped = true;
  else if (walk.awaitsResize) walk.resize();
  return row;
}

/** Books a row's instalment, and then the events that come with it. */
function close(walk: Walk, timeline: Timeline, row: Row, principal: bigint, interest: bigint): void {
  const { oddInterest } = walk.plan;
  walk.balance -= principal;
  walk.split = undefined;
  row.payment += principal + interest;
  row.principal += principal;
  row.interest = interest;
  if (row.number === 1) {
    row.interest += oddInterest;
    row.principal -= oddInterest;
  }
  const events = timeline[walk.row++]?.after;
  if (events) {
    const basis = { balance: walk.balance, emi: principal + interest };
    for (const event of events) apply(walk, event, row, basis);
  }
  row.balance = walk.balance;
  walk.totalInterest += row.interest;
  walk.rows.push(row);
  if (principal < 0n && walk.balance > walk.ceiling) throw new LoanError({ kind: "limit", limit: "amount" });
}

/** Walks up to the first instalment. */
function throughMoratorium(plan: Plan, timeline: Timeline): Walk {
  const { loan, principal, financedFees, oddInterest } = plan;
  const stages = loan.stages ? timeline.flatMap((row) => row?.after.filter(({ kind }) => kind === "stage") ?? []) : [];
  const undrawn = sum(stages.map((stage) => ("amount" in stage ? stage.amount : 0n)));
  if (undrawn > principal) throw new LoanError({ kind: "swallowsLoan", by: "stages" });
  const walk = new Walk(plan, principal + financedFees + oddInterest - undrawn);
  for (const event of timeline[0]?.after ?? []) apply(walk, event, blankRow(0), { balance: 0n, emi: 0n });
  const paidMonthly = loan.moratorium?.paidMonthly;
  const partPayment = paidMonthly ? divide(12n * toMinor(paidMonthly, plan.decimals), BigInt(plan.perYear)) : 0n;
  while (walk.row <= plan.moratorium && (walk.balance > 0n || undrawn > 0n)) {
    const row = open(walk, timeline);
    const interest = walk.interest();
    const due = loan.moratorium?.interest === "paid" ? interest : least(partPayment, walk.balance + interest);
    const unpaid = row.isSkipped ? interest : interest - due;
    if (loan.moratorium?.interest === "simple") walk.uncapitalised -= least(walk.uncapitalised, -unpaid);
    close(walk, timeline, row, -unpaid, interest);
    walk.uncapitalised = least(walk.uncapitalised, walk.balance);
  }
  walk.uncapitalised = 0n;
  return walk;
}

/** The rows up to the next event or the last, where nothing varies. Nearly all rows go through here. */
function runSteadily(walk: Walk, timeline: Timeline, lastRow: number): void {
  const { rows, level: payment } = walk;
  const { num, den } = walk.rateOf(walk.row);
  const [twiceNum, twiceDen] = [2n * num, 2n * den];
  let { balance, row: number } = walk;
  for (; number < lastRow && (number >= timeline.length || !timeline[number]); number++) {
    const interest = (balance * twiceNum + den) / twiceDen;
    const principal = payment - interest;
    if (principal < 0n || principal >= balance) break;
    balance -= principal;
    rows.push({ number, payment, principal, interest, prepaid: 0n, balance });
  }
  walk.totalInterest += payment * BigInt(number - walk.row) - (walk.balance - balance);
  walk.balance = balance;
  walk.row = number;
}

/** A row's share of a flat loan's interest, with what rounding leaves in the row that clears the loan. */
function flatShare({ plan, row, level, balance }: Walk, total: bigint, left: bigint): bigint {
  const count = BigInt(plan.lastRow);
  const share = plan.loan.ruleOf78
    ? divide(total * 2n * (count - BigInt(row) + 1n), count * (count + 1n))
    : divide(total, count);
  return row >= plan.lastRow || level - least(share, left) >= balance ? left : least(share, left);
}

function throughInstalments(walk: Walk, timeline: Timeline): void {
  const { plan } = walk;
  const { loan } = plan;
  const lastRow = (): number => (plan.amortisedTo > plan.lastRow ? plan.lastRow : walk.endRow);
  walk.isRepaying = true;
  const early = earlyShorteners(plan);
  const prepayments = loan.prepayments?.filter((each) => !early.includes(each));
  const agreed = early.length > 0 ? openingPosition({ ...plan, loan: { ...loan, prepayments } }) : walk;
  walk.level = plan.givenEmi ?? roundLevel(plan, exactLevel(plan, agreed));
  walk.hasDrifted =
    Boolean(early[0] || loan.accelerated || loan.rounding || shortFirstRate(loan, "0")) || loan.stepUp?.keeps === "emi";
  if (loan.rounding && walk.level === 0n) throw new LoanError({ kind: "notPositive", value: "instalment" });
  if (loan.method === "equalPrincipal" && plan.givenEmi) walk.level -= walk.interest();
  const flat = loan.method === "flat" ? flatInterest(plan) : undefined;
  let flatLeft = flat ?? 0n;
  const isSteady = !loan.method && !loan.stepUp && !loan.dayCount && !loan.offset;
  while (walk.balance > 0n) {
    if (isSteady && walk.row > walk.holidayEnd + 1) runSteadily(walk, timeline, lastRow());
    const row = open(walk, timeline);
    walk.level = walk.levelAt(walk.row, walk.level);
    const interest = flat === undefined ? walk.interest() : flatShare(walk, flat, flatLeft);
    if (flat !== undefined) flatLeft -= interest;
    const usual = loan.method === "equalPrincipal" ? walk.level : walk.level - interest;
    const principal = walk.row >= lastRow() || usual > walk.balance ? walk.balance : usual;
    close(walk, timeline, row, row.isSkipped && walk.balance > 0n ? -interest : principal, interest);
  }
}

/** Where a loan stands as its first instalment's period opens. */
export function openingPosition(plan: Plan): Position {
  return throughMoratorium(plan, eventsOf(plan));
}

/** Walks a loan's timeline to its end. */
export function walkOf(plan: Plan): Walk {
  const timeline = eventsOf(plan);
  const walk = throughMoratorium(plan, timeline);
  throughInstalments(walk, timeline);
  return walk;
}
