// Saved loans as they stand today: one, all, or what is due.

import { addDays, addMonths } from "../../core/calendar.js";
import { monthly } from "../../core/costs.js";
import { fromMinor } from "../../core/money.js";
import type { Catalogue } from "../../language/catalogue.js";
import { rateText } from "../../language/loan.js";
import type { FileWord } from "../../parse/request.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { buttonsOf } from "../actions.js";
import { caseOf, figuresOf } from "../case.js";
import { accountOf, type Outcome, replying, type Scene } from "../conversation/scene.js";
import { draftOf } from "../conversation/threads.js";
import { type LoanFigures, type Reply, replyOf } from "../reply.js";
import { respond } from "../respond.js";
import { facts } from "../table.js";
import { accountButton, loanButtons } from "./buttons.js";
import { noneSaved } from "./choosing.js";
import { latest, type Position, positionOf } from "./position.js";

const BAR_CELLS = 10;

function progress(say: Catalogue, { paid, count }: Position): string {
  const filled = Math.max(0, Math.floor((paid * BAR_CELLS) / count));
  return `${"▰".repeat(filled).padEnd(BAR_CELLS, "▱")} ${say.account.progress(paid, count)}`;
}

function perPeriod(say: Catalogue, { loan }: SavedLoan, amount: bigint): string {
  return say.time.per[loan.frequency ?? "monthly"](say.money(amount, loan.currency));
}

function figuresFor({ say, today }: Scene, saved: SavedLoan, { balance, schedule }: Position): LoanFigures {
  return { ...figuresOf(caseOf(say, draftOf(saved), today, today)), balance: fromMinor(balance, schedule.decimals) };
}

/** A total for each currency. */
export function totals(say: Catalogue, sums: [SavedLoan, bigint][]): string {
  const each = new Map<string | undefined, bigint>();
  for (const [{ loan }, sum] of sums) each.set(loan.currency, (each.get(loan.currency) ?? 0n) + sum);
  return [...each].map(([currency, sum]) => say.money(sum, currency)).join(" + ");
}

export function card(
  scene: Scene,
  saved: SavedLoan,
  { headline, file }: { headline?: string; file?: FileWord },
): Reply {
  const { say, today } = scene;
  const { name, loan, id } = saved;
  const position = positionOf(saved, today);
  const { schedule, next, balance, overdue, emi, annualRate, addOns } = position;
  const { rows, buttons: labels } = say.account;
  const { schedule: csv, chart, calendar, prepay } = buttonsOf(say);
  const plain = respond({ say, drafts: [draftOf(saved)], file, askedOn: today, today });
  if (plain.kind !== "answer") return plain;
  const more = [
    ...(next && loan.method !== "flat" ? [prepay] : []),
    ...(schedule.changes.length > 0 || loan.latePayments ? [accountButton(labels.events, "events", id)] : []),
    ...(next && !saved.reminder ? [accountButton(labels.remind, "remind", id)] : []),
  ];
  return {
    ...plain,
    headline: headline ?? (next ? say.account.card(name, perPeriod(say, saved, emi)) : say.account.cardRepaid(name)),
    lines: [...plain.lines, ...(next ? [progress(say, position)] : [])],
    table: facts(
      say,
      [
        next && headline !== undefined && [rows.emi, emi],
        next && addOns > 0n && [rows.monthlyTotal, monthly(emi, loan) + addOns],
        next && loan.rateChanges && [rows.rate, rateText(say, annualRate)],
        next && [rows.nextDue, say.date(next.dueOn)],
        next && next.amount !== emi && [rows.nextPayment, next.amount],
        [rows.balance, balance],
        overdue > 0n && [rows.overdue, overdue],
        [rows.lastDue, say.date(position.endsOn)],
        [rows.totalInterest, schedule.totalInterest],
      ],
      loan.currency,
    ),
    notes: [],
    buttons: [[csv, chart, calendar], ...(more.length > 0 ? [more] : [])],
    loans: [figuresFor(scene, saved, position)],
    isPersonal: true,
  };
}

export function owedInAll({ say, today }: Scene, loans: SavedLoan[]): string {
  const owed = loans.map((saved): [SavedLoan, bigint] => {
    const { balance, overdue } = positionOf(saved, today);
    return [saved, balance + overdue];
  });
  return say.account.totalOwed(totals(say, owed));
}

function personal(scene: Scene, reply: Reply): Outcome {
  return replying(scene, { ...reply, isPersonal: true });
}

export function showList(scene: Scene): Outcome {
  const { say, today } = scene;
  const words = say.account;
  const { loans, unreadable } = accountOf(scene);
  const lost = unreadable.map(({ name }) => words.unreadable(name));
  if (loans.length === 0) return personal(scene, { ...noneSaved(scene).reply, notes: lost });
  const all = loans.map((saved) => ({ saved, ...positionOf(saved, today) }));
  const running = all.filter(({ next }) => next);
  const isAveraged = running.some(({ saved }) => (saved.loan.frequency ?? "monthly") !== "monthly");
  const eachMonth = totals(
    say,
    running.map(({ saved, emi }) => [saved, monthly(emi, saved.loan)]),
  );
  const summary = [
    owedInAll(
      scene,
      running.map(({ saved }) => saved),
    ),
    isAveraged ? words.totalAveraged(eachMonth) : words.totalMonthly(eachMonth),
    words.debtFree(say.date(running.reduce((date, { endsOn }) => latest(date, endsOn), today))),
  ];
  const lines = all.flatMap((each) => {
    const { saved, next, emi, balance, overdue, annualRate } = each;
    if (!next) return ["", saved.name, words.repaid];
    return [
      "",
      saved.reminder ? words.reminded(saved.name) : saved.name,
      words.nextPayment(perPeriod(say, saved, emi), say.date(next.dueOn)),
      words.balanceAt(say.money(balance, saved.loan.currency), rateText(say, annualRate)),
      ...(overdue > 0n ? [words.overdue(say.money(overdue, saved.loan.currency))] : []),
      progress(say, each),
    ];
  });
  const reply = replyOf("answer", words.count(loans.length), {
    lines,
    notes: [...(running.length > 0 ? summary : [words.nothingLeft]), ...lost],
    buttons: loanButtons(loans, "show"),
    loans: all.map((each) => figuresFor(scene, each.saved, each)),
  });
  return personal(scene, reply);
}

/** What is still to pay this month or, failing that, each loan's next payment. */
export function showDue(scene: Scene): Outcome {
  const { say, today } = scene;
  const { loans } = accountOf(scene);
  if (loans.length === 0) throw noneSaved(scene);
  const monthEnd = addDays(addMonths(`${today.slice(0, 8)}01`, 1), -1);
  const payments = loans.flatMap((saved) => {
    const first = positionOf(saved, today);
    const found = first.overdue > 0n ? [{ saved, dueOn: "", sum: first.overdue }] : [];
    for (let { next } = first; next; next = positionOf(saved, today, addDays(next.dueOn, 1)).next) {
      if (next.dueOn <= monthEnd || next === first.next)
        found.push({ saved, dueOn: next.dueOn, sum: next.amount + next.extra + next.tax });
      if (next.dueOn > monthEnd) break;
    }
    return found;
  });
  const due = payments.filter(({ dueOn }) => dueOn <= monthEnd);
  const lines = (due.length > 0 ? due : payments)
    .sort((a, b) => a.dueOn.localeCompare(b.dueOn))
    .map(({ saved, dueOn, sum }) => {
      const money = say.money(sum, saved.loan.currency);
      return `${saved.name}: ${dueOn ? say.account.dueOn(money, say.date(dueOn)) : say.account.overdue(money)}`;
    });
  const total = totals(
    say,
    due.map(({ saved, sum }) => [saved, sum]),
  );
  const otherwise = payments.length > 0 ? say.account.nothingDue : say.account.nothingLeft;
  const headline = due.length > 0 ? say.account.dueBy(total, say.date(monthEnd)) : otherwise;
  const figures = loans.map((saved) => figuresFor(scene, saved, positionOf(saved, today)));
  const notes = payments.length > 0 ? [owedInAll(scene, loans)] : [];
  return personal(
    scene,
    replyOf("answer", headline, { lines, notes, buttons: loanButtons(loans, "show"), loans: figures }),
  );
}
