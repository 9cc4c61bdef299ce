import { eventsOf, type RowEvents, sizeOf } from "./events.js";
import { exactLevel, flatInterest, type Position, roundLevel } from "./instalment.js";
import type { Loan } from "./loan.js";
import { divide, least, portionOf, sum } from "./money.js";
import { checkPlan, type Plan, planOf } from "./plan.js";
import { ceilingOf, LIMITS, LoanError } from "./problem.js";
import { ratesAt } from "./rate.js";
import { validate } from "./validate.js";

/** One period, in minor units. Its date is `dueDate(loan, number)`. */
export interface Row {
  /** From 1, a moratorium's periods included. */
  number: number;
  /** Principal plus interest. */
  payment: bigint;
  /** Negative while unpaid interest is added to the loan. */
  principal: bigint;
  interest: bigint;
  /** The part of `payment` and `principal` that was prepaid. */
  prepaid: bigint;
  balance: bigint;
}

/** Amounts are in minor units: `decimals` says how many places that is. */
export interface Schedule {
  loan: Loan;
  decimals: number;
  rows: Row[];
  /** How many rows come before the first instalment. */
  moratorium: number;
  /** Instalments really made. */
  payments: number;
  downPayment: bigint;
  /** Borrowed: after a down payment, before a financed fee or capitalised interest. */
  principal: bigint;
  upfrontFees: bigint;
  financedFees: bigint;
  /** The first regular instalment. */
  emi: bigint;
  lastPayment: bigint;
  totalInterest: bigint;
  totalPaid: bigint;
  /** A prepayment was more than was owed. */
  prepaymentCapped: boolean;
}

/** A loan part-way through its rows. */
class Walk implements Position {
  row = 1;
  balance: bigint;
  rateOf: Position["rateOf"];
  endRow: number;
  /** The EMI or, for equal principal, its principal part. */
  level = 0n;
  rows: Row[] = [];
  prepaymentCapped = false;
  private readonly events: (RowEvents | undefined)[];
  private readonly ceiling: bigint;
  /** Whether the loan may no longer end on `endRow`. */
  private hasDrifted = false;
  /** Interest of a moratorium that bears none itself until the moratorium ends. */
  private uncapitalised = 0n;

  constructor(private readonly plan: Plan) {
    this.events = eventsOf(plan);
    this.balance = plan.principal + plan.financedFees;
    this.rateOf = ratesAt(plan.loan, this.events[0]?.annualRate ?? plan.loan.annualRate);
    this.endRow = plan.amortisedTo;
    this.ceiling = ceilingOf(plan.decimals);
  }

  moratorium(): void {
    const kind = this.plan.loan.moratorium?.interest;
    while (this.row <= this.plan.moratorium && this.balance > 0n) {
      const { num, den } = this.rateOf(this.row);
      const interest = divide((this.balance - this.uncapitalised) * num, den);
      if (kind === "simple") this.uncapitalised += interest;
      this.close(kind === "paid" ? 0n : -interest, interest);
      this.uncapitalised = least(this.uncapitalised, this.balance);
    }
  }

  instalments(): void {
    const { plan } = this;
    const { loan } = plan;
    this.level = plan.givenEmi ?? roundLevel(plan, exactLevel(plan, this));
    this.hasDrifted = Boolean(loan.accelerated) || loan.stepUp?.keeps === "emi";
    if (loan.method === "equalPrincipal" && plan.givenEmi) this.level -= this.interest();
    const flat = loan.method === "flat" ? flatInterest(plan) : undefined;
    const isSteady = !loan.method && !loan.stepUp && !loan.dayCount;
    while (this.balance > 0n) {
      const lastRow = plan.amortisedTo > plan.lastRow ? plan.lastRow : this.endRow;
      if (isSteady && this.row > 1) this.runSteadily(lastRow);
      const isLast = this.row >= lastRow;
      this.level = this.levelAt(this.row, this.level);
      const interest = flat === undefined ? this.interest() : this.flatShare(flat);
      const principal = loan.method === "equalPrincipal" ? this.level : this.level - interest;
      this.close(isLast || principal > this.balance ? this.balance : principal, interest);
    }
  }

  /** The rows up to the next event or the last, where nothing varies. Nearly all rows go through here. */
  private runSteadily(lastRow: number): void {
    const { rows, events, level: payment } = this;
    const { num, den } = this.rateOf(this.row);
    const [twiceNum, twiceDen] = [2n * num, 2n * den];
    let { balance, row: number } = this;
    for (; number < lastRow && (number >= events.length || !events[number]); number++) {
      const interest = (balance * twiceNum + den) / twiceDen;
      const principal = payment - interest;
      if (principal < 0n || principal >= balance) break;
      balance -= principal;
      rows.push({ number, payment, principal, interest, prepaid: 0n, balance });
    }
    this.balance = balance;
    this.row = number;
  }

  private interest(): bigint {
    const { num, den } = this.rateOf(this.row);
    return divide(this.balance * num, den);
  }

  /** Equal shares, with what rounding leaves in the row that clears the loan. */
  private flatShare(total: bigint): bigint {
    const equal = divide(total, BigInt(this.plan.lastRow));
    const left = total - least(total, equal * BigInt(this.row - 1));
    const share = least(equal, left);
    return this.row >= this.plan.lastRow || this.level - share >= this.balance ? left : share;
  }

  private levelAt(row: number, level: bigint): bigint {
    const { loan, moratorium, perYear, decimals } = this.plan;
    if (!loan.stepUp || row === moratorium + 1 || (row - moratorium - 1) % perYear !== 0) return level;
    const raised = level + portionOf(level, loan.stepUp.rise, decimals);
    const unit = loan.roundToWhole ? 10n ** BigInt(decimals) : 1n;
    return divide(raised, unit) * unit;
  }

  private close(principal: bigint, interest: bigint): void {
    this.balance -= principal;
    const payment = principal + interest;
    const row = { number: this.row, payment, principal, interest, prepaid: 0n, balance: this.balance };
    this.rows.push(row);
    const events = this.events[this.row++];
    if (events && this.balance > 0n) this.apply(events, row);
    if (principal < 0n && this.balance > this.ceiling) throw new LoanError({ kind: "limit", limit: "amount" });
  }

  private apply({ prepayments, annualRate }: RowEvents, row: Row): void {
    const { loan, decimals, moratorium } = this.plan;
    const isRepaying = row.number > moratorium;
    const wanted = sum(prepayments.map((size) => sizeOf(size, row.payment, this.balance, decimals)));
    if (wanted > 0n) {
      const lowersEmi = isRepaying && loan.prepaymentKeeps === "tenure";
      if (lowersEmi) this.settleEnd();
      this.prepaymentCapped ||= wanted > this.balance;
      row.prepaid = least(wanted, this.balance);
      row.payment += row.prepaid;
      row.principal += row.prepaid;
      this.balance -= row.prepaid;
      row.balance = this.balance;
      if (lowersEmi) this.resize();
      else this.hasDrifted = true;
    }
    if (annualRate === undefined || this.balance === 0n) return;
    const resizes = isRepaying && loan.method !== "equalPrincipal" && loan.rateChangeKeeps !== "emi";
    if (resizes) this.settleEnd();
    this.rateOf = ratesAt(loan, annualRate);
    if (resizes) this.resize();
    else if (isRepaying && loan.rateChangeKeeps === "emi") this.extend();
  }

  /** The row on which the present EMI would clear the loan, or `limit + 1` if none up to `limit` does. */
  private clearingRow(limit: number): number {
    const paysInterest = this.plan.loan.method !== "equalPrincipal";
    let { balance, level, row } = this;
    for (; row <= limit && balance <= this.ceiling; row++) {
      const { num, den } = this.rateOf(row);
      level = this.levelAt(row, level);
      balance -= paysInterest ? level - divide(balance * num, den) : level;
      if (balance <= 0n) return row;
    }
    return limit + 1;
  }

  private settleEnd(): void {
    if (this.hasDrifted) this.endRow = Math.min(this.endRow, this.clearingRow(this.endRow));
    this.hasDrifted = false;
  }

  private resize(): void {
    const { loan, decimals } = this.plan;
    const level = roundLevel(this.plan, exactLevel(this.plan, this));
    if (!loan.stepUp || this.levelAt(this.row, level) === level) {
      this.level = level;
    } else {
      // The next row raises the EMI, so the one it starts from is that much lower.
      const { rise } = loan.stepUp;
      const scale = 10n ** 12n;
      const step = portionOf(scale, rise, decimals);
      this.level = "amount" in rise ? level - step : divide(level * scale, scale + step);
    }
    this.hasDrifted = loan.stepUp?.keeps === "emi";
  }

  /** Lets a kept EMI run for as long as it takes. A balloon takes up the difference instead. */
  private extend(): void {
    if (this.plan.loan.balloon) return;
    const limit = LIMITS.years * this.plan.perYear;
    const interest = this.interest();
    this.endRow = this.clearingRow(limit);
    if (this.endRow <= limit) return;
    if (this.level <= interest) throw new LoanError({ kind: "neverRepaid", instalment: this.level, interest });
    throw new LoanError({ kind: "limit", limit: "years" });
  }
}

/** Where a loan stands as its first instalment's period opens. */
export function openingPosition(plan: Plan): Position {
  const walk = new Walk(plan);
  walk.moratorium();
  return walk;
}

/** Walks a loan into rows. Throws a LoanError if the loan is impossible or past a limit. */
export function buildSchedule(loan: Loan): Schedule {
  validate(loan);
  const plan = planOf(loan);
  checkPlan(plan);
  const walk = new Walk(plan);
  walk.moratorium();
  walk.instalments();
  const { rows } = walk;
  const moratorium = Math.min(plan.moratorium, rows.length);
  const first = rows[moratorium];
  let totalInterest = 0n;
  for (const row of rows) totalInterest += row.interest;
  return {
    loan,
    decimals: plan.decimals,
    rows,
    moratorium,
    payments: rows.length - moratorium,
    downPayment: plan.downPayment,
    principal: plan.principal,
    upfrontFees: plan.upfrontFees,
    financedFees: plan.financedFees,
    emi: first ? first.payment - first.prepaid : 0n,
    lastPayment: rows.at(-1)?.payment ?? 0n,
    totalInterest,
    totalPaid: totalInterest + plan.principal + plan.financedFees,
    prepaymentCapped: walk.prepaymentCapped,
  };
}
