import { balanceAfter, penaltiesOf } from "./costs.js";
import { type Decimal, type Loan, PERIODS_A_YEAR } from "./loan.js";
import { divide, fromMinor } from "./money.js";
import { ceilingOf, LoanError } from "./problem.js";
import { periodRate } from "./rate.js";
import { rateOfRow } from "./regular.js";
import { findRoot } from "./root.js";
import { buildSchedule, type Schedule } from "./schedule.js";
import { emiOf } from "./solve.js";
import { dueDate, momentAt, moratoriumRows } from "./timeline.js";

/** The loan with an extra amount on every instalment after the first `passed` rows. */
export function withExtra(loan: Loan, extra: bigint, decimals: number, passed = 0): Loan {
  const prepayment = {
    size: { amount: fromMinor(extra, decimals) },
    every: { count: 1, unit: "instalment" },
    keeps: "emi",
  } as const;
  const at = passed > 0 ? { at: momentAt(loan, Math.max(passed, moratoriumRows(loan)) + 1) } : {};
  return { ...loan, prepayments: [...(loan.prepayments ?? []), { ...prepayment, ...at }] };
}

/** The least extra on every instalment after the first `passed` rows that clears the loan by `lastRow`. */
export function extraToClear(schedule: Schedule, lastRow: number, passed = 0): bigint {
  const { loan, decimals, rows } = schedule;
  const clears = (extra: bigint): boolean =>
    buildSchedule(withExtra(loan, extra, decimals, passed)).rows.length <= lastRow;
  const from = Math.max(passed, schedule.moratorium);
  const level = emiOf({
    ...{ currency: loan.currency, frequency: loan.frequency, compounding: loan.compounding, dayCount: loan.dayCount },
    amount: fromMinor(balanceAfter(schedule, from), decimals),
    annualRate: rateOfRow(schedule, from + 1),
    tenure: { count: lastRow - from, unit: "instalment" },
    firstDue: dueDate(loan, from + 1),
  });
  // For a plain loan this is within a minor unit or two, so the search widens from it.
  const gap = level - (rows[from]?.payment ?? 0n);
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
  const { frequency } = after.loan;
  const [charged, chargedAnyway] = [penaltiesOf(after), penaltiesOf(before)];
  const flows = before.rows.map((row, at) => {
    const { payment = 0n, prepaid = 0n } = after.rows[at] ?? {};
    const extra = prepaid > row.prepaid ? prepaid - row.prepaid + (charged[at] ?? 0n) - (chargedAnyway[at] ?? 0n) : 0n;
    return { spent: extra, freed: row.payment - payment + (prepaid > row.prepaid ? prepaid - row.prepaid : 0n) };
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
