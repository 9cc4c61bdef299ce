import { periodsIn } from "./calendar.js";
import { balanceAfter } from "./costs.js";
import { type Decimal, type Fee, type Loan, PERIODS_A_YEAR, type Span } from "./loan.js";
import { divide, fromMinor, percentOf } from "./money.js";
import { ceilingOf, LoanError } from "./problem.js";
import { periodRate } from "./rate.js";
import { findRoot } from "./root.js";
import { buildSchedule, type Schedule } from "./schedule.js";
import { dueDate } from "./timeline.js";

/** The loan with an extra amount on every instalment. */
export function withExtra(loan: Loan, extra: bigint, decimals: number): Loan {
  const prepayment = { size: { amount: fromMinor(extra, decimals) }, every: { count: 1, unit: "instalment" } } as const;
  return { ...loan, prepaymentKeeps: "emi", prepayments: [...(loan.prepayments ?? []), prepayment] };
}

/** The least extra on every instalment that clears the loan within `payments` of them. */
export function extraToClear(schedule: Schedule, payments: number): bigint {
  const { loan, decimals } = schedule;
  const clears = (extra: bigint): boolean => buildSchedule(withExtra(loan, extra, decimals)).payments <= payments;
  const shorter = { ...loan, tenure: { count: payments, unit: "instalment" as const } };
  const plain = {
    ...shorter,
    instalment: undefined,
    prepayments: undefined,
    rateChanges: undefined,
    balloon: undefined,
  };
  // For a plain loan this is within a minor unit or two, so the search widens from it.
  const gap = buildSchedule(plain).emi - schedule.emi;
  let [low, high] = gap > 0n ? [gap - 1n, gap] : [0n, 1n];
  for (let step = 2n; !clears(high); step *= 16n) [low, high] = [high, high + step];
  for (let step = 2n; low > 0n && clears(low); step *= 16n) [low, high] = [low > step ? low - step : 0n, low];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (clears(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** What each choice leaves in hand on the day that the loan would have ended. */
export interface Outcomes {
  /** Prepaying, and then investing every payment that is no longer due. */
  prepaying: bigint;
  investing: bigint;
  /** The yearly return at which the two are equal. */
  tieRate: number;
}

export function prepayOrInvest(before: Schedule, after: Schedule, annualRate: Decimal): Outcomes {
  const { frequency, prepaymentPenalty = "0" } = after.loan;
  const flows = before.rows.map((row, at) => {
    const { payment = 0n, prepaid = 0n } = after.rows[at] ?? {};
    return { spent: prepaid + percentOf(prepaid, prepaymentPenalty), freed: row.payment - (payment - prepaid) };
  });
  const { num, den } = periodRate({ frequency }, annualRate);
  const grown = (part: "spent" | "freed"): bigint =>
    flows.reduce((pot, flow) => pot + divide(pot * num, den) + flow[part], 0n);
  const nets = flows.map(({ spent, freed }) => Number(spent - freed));
  const fromFirst = nets.slice(nets.findIndex((net) => net > 0));
  const scale = fromFirst[0] ?? 1;
  const advantage = (rate: number): number =>
    fromFirst.reduceRight((value, net) => value / (1 + rate) + net, 0) / scale;
  const perYear = PERIODS_A_YEAR[frequency ?? "monthly"];
  const tie = findRoot(advantage, 0, (Number(after.loan.annualRate) + 25) / 50 / perYear);
  const [prepaying, investing] = [grown("freed"), grown("spent")];
  if (prepaying + investing > ceilingOf(after.decimals)) throw new LoanError({ kind: "limit", limit: "amount" });
  return { prepaying, investing, tieRate: tie * perYear * 100 };
}

export interface Switch {
  schedule: Schedule;
  /** Upfront fees, and any penalty for closing the old loan. */
  cost: bigint;
  netSaving: bigint;
  /** The new loan's instalment by which the cost is won back. */
  breakEven: number | undefined;
}

/** Moves what is owed after `rows` to a new loan, over the time that is left unless a tenure is given. */
export function switchLoan(
  old: Schedule,
  rows: number,
  offer: { annualRate: Decimal; fees: Fee[]; tenure?: Span },
): Switch {
  const { currency, frequency, compounding, prepaymentPenalty = "0" } = old.loan;
  const left = old.rows.slice(rows);
  const owed = balanceAfter(old, rows);
  const { annualRate, fees, tenure = { count: left.length, unit: "instalment" } } = offer;
  const amount = fromMinor(owed, old.decimals);
  const firstDue = dueDate(old.loan, rows + 1);
  const schedule = buildSchedule({ currency, frequency, compounding, amount, annualRate, tenure, fees, firstDue });
  const cost = schedule.upfrontFees + percentOf(owed, prepaymentPenalty);
  // A longer loan has a lower EMI without being cheaper, so there only interest counts.
  const measure = periodsIn(tenure, frequency) === left.length && schedule.financedFees === 0n ? "payment" : "interest";
  let saved = -cost - schedule.financedFees;
  const at = schedule.rows.findIndex((row, index) => {
    saved += (left[index]?.[measure] ?? 0n) - row[measure];
    return saved >= 0n;
  });
  const netSaving = left.reduce((total, row) => total + row.payment, 0n) - schedule.totalPaid - cost;
  return { schedule, cost, netSaving, breakEven: at >= 0 && netSaving > 0n ? at + 1 : undefined };
}
