import { mortgageInsuranceOf, USUAL_INSURANCE_END } from "../../core/add-ons.js";
import { allowanceLeft, penaltiesOf } from "../../core/costs.js";
import { afterFix, fixedRows } from "../../core/fix.js";
import { latenessOf } from "../../core/late.js";
import { percentOf, sum } from "../../core/money.js";
import { planOf } from "../../core/plan.js";
import { shortFirstRate } from "../../core/rate.js";
import { brokenPeriodDays, dueDate, rowFor, rowsBy, shortFirstDays } from "../../core/timeline.js";
import { aprText, rateText } from "../../language/loan.js";
import { type Case, passedOf } from "../case.js";
import { money, paymentsOf, present } from "./phrases.js";

type Note = string | false | undefined;

export const freeToPrepay = (found: Case): string =>
  found.say.decisions.freeToPrepay(money(found, allowanceLeft(found.schedule, passedOf(found))));

function termNotes(found: Case): Note[] {
  const { say, loan, schedule } = found;
  const { rules } = say;
  const first = schedule.rows[schedule.moratorium];
  const [broken, short] = [brokenPeriodDays(loan), shortFirstRate(loan, "0") && shortFirstDays(loan)];
  const insurance = mortgageInsuranceOf(schedule);
  const afterwards = loan.fix ? sum(penaltiesOf(schedule).slice(fixedRows(loan))) : 0n;
  const flatEquals = loan.fees ? rules.flatEqualsWithFees : rules.flatEquals;
  return [
    loan.method === "flat" && flatEquals(rateText(say, loan.annualRate), aprText(say, schedule)),
    first &&
      loan.interestTaxPercent &&
      first.interest > 0n &&
      rules.interestTax(money(found, percentOf(first.interest, loan.interestTaxPercent))),
    loan.noCost && loan.annualRate === "0" && rules.noCost,
    broken > 0 && !loan.oddDaysAdded && rules.brokenPeriod(say.time.days(broken)),
    broken > 0 && loan.oddDaysAdded && rules.oddDays(say.time.days(broken), money(found, planOf(loan).oddInterest)),
    broken === 0 && loan.oddDaysAdded && rules.noOddDays,
    short !== undefined && !loan.moratorium && rules.shortFirst(say.time.days(short)),
    loan.stages && rules.stages,
    loan.offset && rules.offset,
    afterFix(loan) === "unknown" && rules.afterFixUnknown,
    afterFix(loan) === "worst" && rules.afterFixWorst,
    insurance?.rows.length === 0 && say.answers.asNote(say.answers.insuranceNeedless),
    insurance &&
      insurance.rows.length > 0 &&
      rules.insurance(
        say.time.per.monthly(money(found, insurance.monthly)),
        paymentsOf(found, insurance.rows.length),
        say.percent(loan.mortgageInsuranceEndsAt ?? USUAL_INSURANCE_END),
      ),
    loan.allowance && "percent" in loan.allowance && say.answers.asNote(freeToPrepay(found)),
    loan.allowance && loan.prepaymentPenalty && loan.prepayments && rules.allowance,
    afterwards > 0n && say.decisions.penaltyAfterFix(money(found, afterwards)),
    Number(loan.prepaymentPenalty) > 0 &&
      loan.currency === "INR" &&
      loan.method !== "flat" &&
      afterFix(loan) !== "unknown" &&
      rules.rbi,
  ];
}

export function gapNote(found: Case, isRecorded = true): Note {
  const { rules } = found.say;
  const stated = found.schedule.changes.findLast((change) => change.kind === "balance");
  if (!stated || stated.gap === 0n) return stated && rules.lenderAgrees;
  const ours = money(found, stated.amount - stated.gap);
  const { gap } = stated;
  const note = gap > 0n ? rules.lenderAbove(money(found, gap), ours) : rules.lenderBelow(money(found, -gap), ours);
  return isRecorded ? `${note} ${rules.fromTheirs}` : note;
}

function eventNotes(found: Case): Note[] {
  const { say, loan, schedule, today } = found;
  const { rules } = say;
  const { changes, rows } = schedule;
  const isBetweenDues = (wanted: string): boolean =>
    changes.some(({ kind, on }) => kind === wanted && on && dueDate(loan, rowsBy(loan, { date: on })) !== on);
  const late = latenessOf(schedule, today);
  const missed = sum(late.map(({ paidOn, instalment }) => (paidOn ? 0n : instalment)));
  const isUnreached =
    loan.prepayments?.some(({ at }) => at && rowFor(loan, at) > rows.length) ||
    loan.emiChanges?.some(({ at }) => rowFor(loan, at) > rows.length) ||
    loan.holidays?.some(({ after }) => rowsBy(loan, after) >= rows.length);
  return [
    schedule.prepaymentCapped &&
      changes.some(({ kind, row }) => kind === "prepayment" && row === rows.length) &&
      rules.capped(money(found, rows.at(-1)?.prepaid ?? 0n)),
    isUnreached && rules.unreached,
    gapNote(found),
    !loan.dayCount && isBetweenDues("prepayment") && rules.datedPrepayment,
    !loan.dayCount && isBetweenDues("rate") && rules.datedRate,
    loan.dayCount && (isBetweenDues("prepayment") || isBetweenDues("rate")) && rules.splitPeriod,
    loan.holidays && rules.holiday,
    late.length > 0 && rules.late(money(found, sum(late.map(({ interest, fee }) => interest + fee)))),
    missed > 0n && rules.missed(money(found, missed)),
  ];
}

/** The rules behind a loan's figures, for the terms on which lenders differ. */
export function ruleNotes(found: Case): string[] {
  return present([...eventNotes(found), ...termNotes(found)]);
}
