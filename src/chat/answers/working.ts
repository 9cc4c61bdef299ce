import { periodsIn } from "../../core/calendar.js";
import { balanceAfter } from "../../core/costs.js";
import { PERIODS_A_YEAR } from "../../core/loan.js";
import { fromMinor } from "../../core/money.js";
import { planOf } from "../../core/plan.js";
import { ifPossible } from "../../core/problem.js";
import { periodRate } from "../../core/rate.js";
import { rateText } from "../../format/loan.js";
import { figure } from "../../format/money.js";
import { type Case, varied } from "../case.js";
import type { Reply } from "../reply.js";
import { answerOf, perPeriod } from "./summary.js";

const digits = (value: number): string =>
  Number.isFinite(value) ? String(Number(value.toPrecision(10))) : "over 1e308";

function steps({ loan, schedule }: Case): string[] {
  const show = (minor: bigint): string => figure(minor, loan.currency);
  const plain = (minor: bigint): string => fromMinor(minor, schedule.decimals).replace(/\.0+$/, "");
  const { balloon, amortisedTo, moratorium } = planOf(loan);
  const [owed, n] = [balanceAfter(schedule, moratorium), amortisedTo - moratorium];
  const perYear = PERIODS_A_YEAR[loan.frequency ?? "monthly"];
  const { num, den } = periodRate(loan, loan.annualRate);
  const r = Number(num) / Number(den);
  const rate = rateText(loan.annualRate);
  const times = loan.compounding === "yearly" ? 1 : 2;
  const rFormula = loan.compounding
    ? `(1+${rate}${times > 1 ? "/2" : ""})^(${times}/${perYear})-1`
    : `${rate}/${perYear}`;
  const lessBalloon = balloon > 0n ? ` − ${show(balloon)}` : "";
  const emi = show(schedule.emi);
  const given = [
    `P = ${show(owed)}, owed as the payments start`,
    `n = ${n} payments`,
    `r = ${rFormula} = ${digits(r)}`,
  ];
  if (loan.method === "flat")
    return [
      ...given,
      `Interest = P × r × n = ${show(schedule.totalInterest)}`,
      `EMI = (P + interest${lessBalloon}) / n = ${emi}`,
    ];
  if (loan.method === "equalPrincipal")
    return [...given, `Each payment = (P${lessBalloon}) / n + r × the balance`, `The first = ${emi}`];
  if (loan.dayCount || loan.stepUp?.keeps === "tenure" || loan.accelerated) {
    const how = loan.accelerated
      ? `the monthly EMI × 13 / ${perYear}`
      : "P over the sum of each payment's weight times its discount factor";
    return [...given, `EMI = ${how} = ${emi}`, "No single PMT formula covers these terms."];
  }
  const pmt = `In a spreadsheet: =PMT(${rFormula}, ${n}, -${plain(owed)}${balloon > 0n || loan.inAdvance ? `, ${loan.inAdvance && balloon > 0n ? `${plain(balloon)}*(1+${rFormula})` : plain(balloon)}` : ""}${loan.inAdvance ? ", 1" : ""})`;
  if (r === 0) return [...given, `EMI = (P${lessBalloon}) / n = ${emi}`, pmt];
  const growth = digits((1 + r) ** n);
  const top = (principal: string, power: string): string =>
    balloon > 0n
      ? `(${principal} × ${power}${lessBalloon}${loan.inAdvance ? " × (1+r)" : ""})`
      : `${principal} × ${power}`;
  const early = loan.inAdvance ? " / (1+r)" : "";
  return [
    ...given,
    `(1+r)^n = ${growth}`,
    `EMI = r × ${top("P", "(1+r)^n")} / ((1+r)^n − 1)${early}`,
    `= ${digits(r)} × ${top(show(owed), growth)} / ${digits((1 + r) ** n - 1)}${early}`,
    `= ${emi}`,
    pmt,
  ];
}

export function working(found: Case): Reply {
  const { schedule } = found;
  // A stated EMI is not the formula's, so the working shows the level one for the tenure that it gives.
  const level =
    found.solved === "tenure" ? (ifPossible(() => varied(found, { instalment: undefined })) ?? found) : found;
  const aside =
    level === found
      ? []
      : [
          `That is the level EMI for ${periodsIn(found.loan.tenure, found.loan.frequency)} payments. Yours is a little more, so your last payment is smaller.`,
        ];
  return answerOf(found, `EMI ${perPeriod(schedule, schedule.emi)}, step by step`, {
    table: [],
    notes: [...steps(level), ...aside],
    buttons: [],
  });
}
