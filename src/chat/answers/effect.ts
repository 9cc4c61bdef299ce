import { sideCosts } from "../../core/costs.js";
import type { Loan } from "../../core/loan.js";
import { ifPossible } from "../../core/problem.js";
import { emiAt, rateOfRow } from "../../core/regular.js";
import { buildSchedule, type Change, type Schedule } from "../../core/schedule.js";
import type { Draft } from "../../draft/draft.js";
import { EVENTS } from "../../draft/fact.js";
import type { Cause } from "../../language/en/answers.js";
import { type Case, passedOf } from "../case.js";
import { money, timeOf } from "./phrases.js";

/** The terms that a reply may be about, the most telling first. */
const EVENT_TERMS = [
  "prepayments",
  "emiChanges",
  "holidays",
  "offset",
  "rateChanges",
  "fix",
  "statedBalances",
  "latePayments",
] as const satisfies (keyof Loan)[];

/** What is new in a loan, and the loan without it. */
export interface News {
  term: (typeof EVENT_TERMS)[number];
  before: Schedule;
}

const textOf = (term: unknown): string => JSON.stringify(Array.isArray(term) && term.length === 0 ? undefined : term);

/** What a corrected event is measured against: the loan without it, and not the loan with the mistake. */
export function withoutCorrected(before: Draft, after: Draft): Draft {
  const isSwapped = (list: string): boolean =>
    list === "prepayments"
      ? !before.emiChanges && !!after.emiChanges
      : list === "emiChanges" && !before.prepayments && !!after.prepayments;
  const lists = EVENTS.flatMap((list) => {
    const [old = [], now = []]: (object[] | undefined)[] = [before[list], after[list]];
    const kept = old.filter((event) => now.some((each) => textOf(each) === textOf(event)));
    return kept.length < old.length && (now.length >= old.length || isSwapped(list))
      ? [[list, kept.length > 0 ? kept : undefined]]
      : [];
  });
  return { ...before, ...Object.fromEntries(lists) };
}

/** Against the baseline if there is one, and otherwise against the same loan without its most telling events. */
export function newsOf({ loan, baseline }: Case): News | undefined {
  const term = EVENT_TERMS.find((each) => textOf(loan[each]) && textOf(loan[each]) !== textOf(baseline?.loan[each]));
  if (!term) return undefined;
  const without = { ...loan, [term]: undefined, ...(term === "rateChanges" && { fix: undefined }) };
  const before = baseline ?? ifPossible(() => buildSchedule(without));
  return before && { term, before };
}

/** The events of one schedule that the other lacks. */
export function addedChanges(after: Schedule, before: Schedule): Change[] {
  const key = (change: Change): string =>
    [change.kind, change.row, change.on, "annualRate" in change && change.annualRate].join();
  const old = new Set(before.changes.map(key));
  return after.changes.filter((change) => !old.has(key(change)));
}

/** Interest saved, less the penalty on what is newly prepaid. */
export function savedBy(after: Schedule, before: Schedule): bigint {
  const { prepaymentPenalty, allowance } = after.loan;
  const chargedAnyway = sideCosts({ ...before, loan: { ...before.loan, prepaymentPenalty, allowance } }).penalty;
  return before.totalInterest + chargedAnyway - after.totalInterest - sideCosts(after).penalty;
}

/** "Prepaying saves 12,345.67 and ends the loan 4 months sooner". */
export function effectOf(found: Case, cause: Cause, before: Schedule, after = found.schedule): string {
  const feesOf = ({ upfrontFees, financedFees }: Schedule): bigint => upfrontFees + financedFees;
  const saved = savedBy(after, before) + feesOf(before) - feesOf(after);
  const shift = after.rows.length - before.rows.length;
  const last = addedChanges(after, before).at(-1);
  const row = last ? last.row + (last.kind === "holiday" ? last.rows : 1) : 0;
  // Only an event that keeps the tenure moves the EMI, and a recurring one moves it every time.
  const recurs = after.loan.prepayments?.some(
    ({ every, keeps = after.loan.prepaymentKeeps }) => every && keeps === "tenure",
  );
  const isMoved = !recurs && addedChanges(after, before).some((each) => "keeps" in each && each.keeps === "tenure");
  // Later events may have moved it again, and it is today's that the person pays.
  const next = passedOf(found) + 1;
  const at = next < after.rows.length ? Math.max(row, next) : row;
  const [emi, old] = isMoved && at < after.rows.length ? [emiAt(after, at), emiAt(before, at)] : [0n, 0n];
  // What several kinds of event do together is no one's doing.
  const kinds = EVENT_TERMS.filter((term) => textOf(after.loan[term]) !== textOf(before.loan[term]));
  const isMixed = kinds.length > 1 && after === found.schedule;
  return found.say.answers.effect(isMixed ? "other" : cause, {
    isSaving: saved >= 0n,
    amount: money(found, saved < 0n ? -saved : saved),
    sooner: shift < 0 ? timeOf(found, -shift) : undefined,
    later: shift > 0 ? timeOf(found, shift) : undefined,
    lowerEmi: emi < old ? money(found, emi) : undefined,
    higherEmi: emi > old ? money(found, emi) : undefined,
  });
}

/** A new rate spreads the balance evenly to the same end, which can outweigh a rise if the last payment was small. */
export function fallDespiteRise({ say, schedule }: Case, before: Schedule): string | false {
  const falls = ({ kind, row }: Change): boolean =>
    kind === "rate" &&
    Number(rateOfRow(schedule, row)) > Number(rateOfRow(before, row)) &&
    schedule.rows.length === before.rows.length &&
    before.lastPayment < emiAt(before, row) &&
    emiAt(schedule, row) < emiAt(before, row);
  return addedChanges(schedule, before).some(falls) && say.answers.fallsDespiteRise;
}
