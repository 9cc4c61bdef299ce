import { afterFix, isCapped, worstTerms } from "../../core/fix.js";
import { fromMinor, plus } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { emiAt, eventSteps } from "../../core/regular.js";
import { buildSchedule, type Schedule } from "../../core/schedule.js";
import { solveTenure } from "../../core/solve.js";
import { endOf } from "../../core/standing.js";
import { switchLoan } from "../../core/switch.js";
import { rowsBy } from "../../core/timeline.js";
import { loanLine, rateText } from "../../language/loan.js";
import { termLines } from "../../language/term-lines.js";
import type { Ask, WayToSwitch } from "../../parse/request.js";
import { buttonsOf } from "../actions.js";
import { type Case, passedOf, remainderOf, varied } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { type Fact, grid } from "../table.js";
import { addedChanges, fallDespiteRise } from "./effect.js";
import { answerOf, MOST_EVENTS_LISTED } from "./frame.js";
import { money, perPeriod, present, rowName, timeOf } from "./phrases.js";
import { latestEmi, summary, worstHeadline } from "./summary.js";

function rateHeadline(found: Case, before: Schedule, firstRow: number, keepsEmi: boolean): string {
  const { say, loan, schedule } = found;
  const { answers } = say;
  const shift = schedule.rows.length - before.rows.length;
  if (keepsEmi && shift === 0) return answers.runsAsLong;
  if (keepsEmi) return (shift > 0 ? answers.runsLonger : answers.runsShorter)(timeOf(found, Math.abs(shift)));
  const worst = afterFix(loan) === "worst" && worstHeadline(found);
  if (worst) return worst;
  const next = eventSteps(schedule).find(({ row }) => row >= firstRow);
  if (!next || next.row <= passedOf(found) + 1) return latestEmi(found);
  const emi = perPeriod(found, emiAt(schedule, next.row - 1));
  return answers.emiThen(emi, money(found, next.emi), rowName(found, next.row));
}

/** By how much the first new rate from that row on moves the EMI. */
export function emiChange({ say, schedule }: Case, from: number): Fact | undefined {
  const change = schedule.changes.find(({ kind, row }) => kind === "rate" && row >= from);
  const step = change && eventSteps(schedule).find(({ row }) => row >= change.row && row <= change.row + 1);
  return step && [say.figures.emiChange, { change: step.emi - emiAt(schedule, step.row - 1) }];
}

export function rateChange(found: Case, before: Schedule): Reply {
  const { say, loan, schedule } = found;
  const changes = addedChanges(schedule, before).filter((change) => change.kind === "rate");
  const [first] = changes;
  if (!first) return summary(found);
  const keepsEmi = changes.every(({ keeps }) => keeps === "emi");
  const other = keepsEmi ? "tenure" : "emi";
  const buttons = buttonsOf(say);
  const hasChoice = !loan.method && !loan.fix && (found.baseline !== undefined || !loan.prepayments);
  // The rate after a fix is part of the deal, so there is no loan without it to measure against.
  const isChange = !loan.fix || found.baseline !== undefined;
  return answerOf(found, rateHeadline(found, before, first.row, keepsEmi), {
    notes: present([fallDespiteRise(found, before)]),
    facts: [
      changes.length === 1 && emiChange(found, first.row),
      isChange && [say.figures.interestChange, { change: schedule.totalInterest - before.totalInterest }],
    ],
    buttons: [
      [buttons.schedule, buttons.chart],
      ...(hasChoice ? [[{ label: say.buttons.afterRateChange[other], data: `keep.${other}` }]] : []),
    ],
  });
}

export function remainderNote(found: Case, rest: Case): string | false {
  return rest !== found && found.say.rules.remainder(money(found, rest.schedule.principal));
}

export function rateRise(found: Case): Reply {
  const rest = remainderOf(found);
  const { say, loan, schedule } = rest;
  const { figures } = say;
  const rises = [1, 2].map((points) => {
    const annualRate = plus(loan.annualRate, points);
    const { emi } = varied(rest, { annualRate, instalment: undefined }).schedule;
    const instalment = fromMinor(schedule.emi, schedule.decimals);
    const kept = loan.method
      ? undefined
      : ifPossible(() => buildSchedule(solveTenure({ ...loan, annualRate, instalment })));
    return { annualRate, emi, count: kept ? String(kept.payments) : loan.method ? "-" : figures.never };
  });
  const rows = [{ annualRate: loan.annualRate, emi: schedule.emi, count: String(schedule.payments) }, ...rises].map(
    ({ annualRate, emi, count }) => [rateText(say, annualRate), emi, count],
  );
  return answerOf(found, say.decisions.onePointMore(perPeriod(found, (rises[0]?.emi ?? 0n) - schedule.emi)), {
    table: grid(say, [[figures.columns.rate, figures.emi, figures.columns.orPayments], ...rows], loan.currency),
    notes: present([remainderNote(found, rest), say.decisions.orPayments]),
    buttons: [],
  });
}

/** The loan with its rate as high as it may go. Stated steps under a plain ceiling are that already. */
export function atWorst(found: Case): Case {
  const { fix } = found.loan;
  const isFree = isCapped(fix) && afterFix(found.loan) === "stated" && !(fix?.step && !fix.caps);
  return isFree ? varied(found, worstTerms(found.loan)) : found;
}

export function worstCase(found: Case): Reply {
  const worst = atWorst(found);
  const headline = isCapped(found.loan.fix) && worstHeadline(worst);
  if (headline) return answerOf(worst, headline);
  const reply = rateRise(found);
  return { ...reply, notes: [found.say.answers.askCaps(found.say.examples.caps), ...reply.notes] };
}

/** The rows paid before a switch. A time that would be behind the loan counts from today. */
export function rowsBefore(found: Case, { at }: WayToSwitch): number {
  const passed = passedOf(found);
  const rows = at ? rowsBy(found.loan, at) : passed;
  return at && !("date" in at) && rows < passed ? passed + rows : rows;
}

function switchVerdict(found: Case, saving: bigint): string {
  const { decisions } = found.say;
  return saving > 0n ? decisions.switchSaves(money(found, saving)) : decisions.switchCosts(money(found, -saving));
}

/** What a way to switch that was told earlier comes to, on the same loan. */
function otherWay(found: Case, way: WayToSwitch): string | undefined {
  const { say, schedule, today } = found;
  const other = ifPossible(() => switchLoan(schedule, rowsBefore(found, way), way, today));
  const title = present([way.name, rateText(say, way.annualRate)]).join(", ");
  return other && say.answers.asNote(`${title}: ${switchVerdict(found, other.netSaving)}`);
}

export function switching(found: Case, offer: Extract<Ask, { kind: "switch" }>): Reply {
  const { say, loan, schedule } = found;
  const { decisions, figures } = say;
  const rows = rowsBefore(found, offer);
  if (rows >= schedule.rows.length) return replyOf("refusal", say.refusals.repaid(say.date(endOf(schedule))));
  const { schedule: moved, cost, netSaving, breakEven } = switchLoan(schedule, rows, offer, found.today);
  const after: Case = { say, today: found.today, draft: moved.loan, loan: moved.loan, schedule: moved };
  const reply = answerOf(after, switchVerdict(found, netSaving), {
    facts: [[figures.emiNow, emiAt(schedule, rows + 1)], cost > moved.upfrontFees && [figures.switchCost, cost]],
    notes: present([
      breakEven !== undefined && cost + moved.financedFees > 0n && decisions.switchBreaksEven(timeOf(after, breakEven)),
      cost > moved.upfrontFees && loan.currency === "INR" && loan.method !== "flat" && say.rules.rbi,
      moved.loan.prepayments && decisions.prepaidEitherWay,
      ...(offer.others ?? []).map((way) => otherWay(found, way)),
    ]),
    buttons: [],
  });
  const [line = "", ...terms] = reply.lines;
  // The rate and the length that it began with may be long gone.
  const rest =
    rows === passedOf(found) && (loan.rateChanges ?? loan.prepayments) ? remainderOf(found).schedule : schedule;
  const old = loanLine(say, rest, rest.payments);
  const coming = loan.rateChanges?.filter(({ after }) => rest === schedule || rowsBy(loan, after) > rows);
  return {
    ...reply,
    lines: [
      rows > 0 && rest === schedule ? decisions.fromAfter(old, rows) : decisions.from(old),
      ...termLines(say, { frequency: loan.frequency, rateChanges: coming }, MOST_EVENTS_LISTED),
      decisions.to(line),
      ...terms,
    ],
  };
}
