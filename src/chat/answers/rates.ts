import type { IsoDate } from "../../core/loan.js";
import { fromMinor, plus } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { buildSchedule } from "../../core/schedule.js";
import { solveTenure } from "../../core/solve.js";
import { rowsBy } from "../../core/timeline.js";
import { switchLoan } from "../../core/what-if.js";
import { loanLine, rateText } from "../../format/loan.js";
import { money } from "../../format/money.js";
import type { Ask } from "../../parse/request.js";
import { BUTTONS } from "../actions.js";
import { type Case, varied } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { type Fact, grid } from "../table.js";
import { answerOf, perPeriod, summary, timeOf } from "./summary.js";

const MOST_STAGES = 6;

export function rateChange(found: Case): Reply {
  const { loan, schedule } = found;
  const stages = (loan.rateChanges ?? []).flatMap(
    ({ after }) => schedule.rows[Math.max(schedule.moratorium, rowsBy(loan, after))] ?? [],
  );
  const [next] = stages.sort((a, b) => a.number - b.number);
  if (!next) return summary(found);
  const before = ifPossible(() => varied(found, { rateChanges: undefined }).schedule) ?? schedule;
  const keepsEmi = loan.rateChangeKeeps === "emi";
  const shift = schedule.rows.length - before.rows.length;
  const headline = keepsEmi
    ? `Keeping the EMI, the loan runs ${shift === 0 ? "just as long" : `${timeOf(schedule, Math.abs(shift))} ${shift > 0 ? "longer" : "shorter"}`}`
    : `EMI ${perPeriod(schedule, schedule.emi)}, then ${money(next.payment - next.prepaid, loan.currency)} from payment ${next.number}`;
  const later =
    keepsEmi || stages.length < 2
      ? []
      : stages.slice(0, MOST_STAGES).map((row): Fact => [`EMI from no. ${row.number}`, row.payment - row.prepaid]);
  const other = loan.method
    ? []
    : [
        [
          {
            label: keepsEmi ? "Keep the tenure instead" : "Keep the EMI instead",
            data: `keep.${keepsEmi ? "tenure" : "emi"}`,
          },
        ],
      ];
  return answerOf(found, headline, {
    facts: [...later, ["Interest change", { change: schedule.totalInterest - before.totalInterest }]],
    buttons: [[BUTTONS.schedule, BUTTONS.chart], ...(loan.prepayments ? [] : other)],
  });
}

export function rateRise(found: Case): Reply {
  const { loan, schedule } = found;
  const rises = [1, 2].map((points) => {
    const annualRate = plus(loan.annualRate, points);
    const { emi } = varied(found, { annualRate, instalment: undefined }).schedule;
    const instalment = fromMinor(schedule.emi, schedule.decimals);
    const kept = loan.method
      ? undefined
      : ifPossible(() => buildSchedule(solveTenure({ ...loan, annualRate, instalment })));
    return { annualRate, emi, months: kept?.payments };
  });
  const rows = rises.map(({ annualRate, emi, months }) => [
    rateText(annualRate),
    emi,
    months ? String(months) : loan.method ? "-" : "never",
  ]);
  return answerOf(found, `One point more adds ${perPeriod(schedule, (rises[0]?.emi ?? 0n) - schedule.emi)}`, {
    table: grid(
      [["Rate", "EMI", "Or EMIs"], [rateText(loan.annualRate), schedule.emi, String(schedule.payments)], ...rows],
      loan.currency,
    ),
    notes: ["The last column is how many payments it takes if the EMI stays as it is."],
    buttons: [],
  });
}

export function switching(found: Case, offer: Extract<Ask, { kind: "switch" }>, today: IsoDate): Reply {
  const { loan, schedule } = found;
  const rows = rowsBy(loan, offer.at ?? { date: today }) - (!offer.at && loan.inAdvance ? 1 : 0);
  if (rows >= schedule.rows.length)
    return replyOf("refusal", `The loan is repaid by then: it ends after ${timeOf(schedule, schedule.rows.length)}.`);
  const { schedule: moved, cost, netSaving, breakEven } = switchLoan(schedule, rows, offer);
  const verdict =
    netSaving > 0n
      ? `Switching saves ${money(netSaving, loan.currency)} in all`
      : `Switching costs ${money(-netSaving, loan.currency)} more in all`;
  const reply = answerOf({ draft: moved.loan, loan: moved.loan, schedule: moved }, verdict, {
    facts: [["EMI now", schedule.rows[rows]?.payment ?? 0n], cost > moved.upfrontFees && ["Cost to switch", cost]],
    notes: breakEven && cost + moved.financedFees > 0n ? [`You break even after ${timeOf(moved, breakEven)}.`] : [],
    buttons: [],
  });
  const [line, ...terms] = reply.lines;
  const from = `From ${loanLine(schedule, schedule.payments)}${rows > 0 ? `, after payment ${rows}` : ""}`;
  return { ...reply, lines: [from, `To ${line}`, ...terms] };
}
