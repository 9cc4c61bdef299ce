import { periodsIn } from "../../core/calendar.js";
import { over, plus, times } from "../../core/money.js";
import { amountOf, isSum, largest, monthsOf, type Reading, sumSize } from "../reading.js";
import { missingFrom } from "../request.js";
import { after, before, is, isQuantity, near, type Quantity, sizeOf } from "../token.js";
import { periodOf } from "./income.js";
import { soleOf } from "./rivals.js";

/** "EMI 15000 at 9% for 20 years" may give the EMI, or ask for it. */
function mainSumIsEmi(reading: Reading, sum: Quantity): boolean {
  if (sum.role === "amount" && is(sum.cue, "loan")) return false;
  if (before(sum, 1, "willPay")) return true;
  // Whoever asks how much they can borrow has not just said how much.
  const asksAmount =
    reading.words("wantsAmount").some((word) => /^(?:how much|can|could|what can|what could) |loan$/.test(word.text)) &&
    !reading.draft.income;
  if (asksAmount && !sum.role && reading.rates.length > 0 && reading.lengths.length > 0)
    return reading.choose("role", sum, ["emi", "income", "amount"]) === "emi";
  const cue = before(sum, 0.5, "emi") ?? after(sum, 0, "emi");
  if (!cue) return false;
  if (
    reading
      .words("loan")
      .some((word) => !word.isSpent && is(word.next, "howMuch") && !word.next?.next?.kind && word.start > cue.start)
  )
    return true;
  if (
    is(cue.next, "question", "howMuch") ||
    (cue.start < sum.start && is(cue.next, "for", "on")) ||
    sumSize(sum) >= 100_000
  )
    return false;
  const isShort = reading.lengths.some((length) => monthsOf(length) <= 84);
  if (!cue.prev && cue.next === sum && isShort) return false;
  return is(cue.next, "link") || reading.choose("role", sum, ["amount", "emi"]) === "emi";
}

/** Finds the EMI among sums that no cue has marked, before the amount is chosen from the rest. */
export function findInstalment(reading: Reading): void {
  const { base } = reading;
  const sums = [...reading.sums, ...reading.withRole("price")];
  const main = largest(sums, sumSize);
  const loanSize = Math.max(Number(base.amount ?? 0), main ? sumSize(main) : 0);
  // "Borrow 10,000 and pay back 12,000."
  const isTotal =
    main &&
    !main.per &&
    !is(main.cue, "loan") &&
    sums.length === 2 &&
    reading.rates.length === 0 &&
    before(main, 1.5, "tenure", "pay", "total");
  if (isTotal && sums.every((sum) => !sum.per && sumSize(sum) > loanSize / 3)) {
    main.role = "total";
    return;
  }
  const solves = reading.has("wantsRate", "wantsTenure", "wantsAmount");
  for (const sum of reading.quantities) {
    const isOpen = !sum.role || (sum.role === "amount" && sumSize(sum) < loanSize / 5 && sums.length > 1);
    if (!isOpen || !(isSum(sum) || (sum.kind === "bare" && (sum.per || sizeOf(sum) >= 50)))) continue;
    const isLesser = sumSize(sum) < loanSize * (sum.per ? 1 : 0.6);
    const isCounted =
      is(sum.prev, "times") ||
      is(sum.next, "times", "each") ||
      (is(sum.prev, "link") && sum.prev?.prev?.kind === "duration");
    const isQuoted =
      (reading.has("quote", "verify") && (!sum.clause.has("loan") || sumSize(sum) < loanSize / 5)) ||
      before(sum, 2, "pay", "willPay", "monthly", "weekly") ||
      after(sum, 1, "pay", "willPay");
    const isPerLakh = after(sum, 0.5, "perLakh") ?? before(sum, 2, "perLakh");
    const isEach =
      is(sum.prev, "link", "at") &&
      isQuantity(sum.prev?.prev) &&
      sum.prev.prev.span?.unit === "instalment" &&
      sum.prev.text !== ":";
    if (
      isEach ||
      (sum.per && !(sum === main && sums.length > 1)) ||
      isPerLakh ||
      (isLesser && (isCounted || isQuoted || (solves && isSum(sum))))
    )
      sum.role = "emi";
    else if (
      sum === main &&
      base.amount === undefined &&
      sums.length === 1 &&
      ((before(sum, 2, "monthly") && reading.has("wantsAmount")) || mainSumIsEmi(reading, sum))
    )
      sum.role = "emi";
  }
}

/** A stated EMI: with the other three it is a quote to check, and with two of them it gives the third. */
export function readInstalment(reading: Reading): void {
  const { draft, base } = reading;
  const emi = soleOf(reading, reading.withRole("emi"), sumSize);
  const [total] = reading.withRole("total");
  if (total && draft.tenure && draft.amount && !emi) {
    const repaid = sumSize(total) < Number(draft.amount) ? plus(draft.amount, amountOf(total)) : amountOf(total);
    draft.instalment = over(repaid, Math.max(1, periodsIn(draft.tenure, draft.frequency)));
  }
  if (total && (emi || draft.instalment)) total.role = "used";
  if (!emi) {
    const hasChanged = (["amount", "annualRate", "tenure"] as const).some((part) => draft[part] !== base[part]);
    const wasAnswered = missingFrom(base).length === 0;
    if (wasAnswered && hasChanged && draft.amount && draft.annualRate && draft.tenure) delete draft.instalment;
    if (reading.has("wantsAmount") && wasAnswered && draft.income && draft.amount === base.amount) delete draft.amount;
    return;
  }
  const isPerLakh = near(emi, 2, "perLakh") && draft.amount;
  const stated = times(amountOf(emi), emi.sign === "-" ? -1 : 1);
  draft.instalment = isPerLakh ? over(times(stated, draft.amount ?? 0), 1e5) : stated;
  const per = periodOf(emi);
  if (per === "daily") reading.refuse({ kind: "unsupported", term: "dailyPayments" });
  else if (per) draft.frequency = per;
  if (!draft.amount || !draft.annualRate || !draft.tenure) return;
  const offersToPay =
    !reading.has("quote", "verify") &&
    Boolean(before(emi, 3, "willPay", "more", "less", "followUp") ?? after(emi, 1, "willPay"));
  if (reading.has("wantsAmount") && draft.amount === base.amount) delete draft.amount;
  else if (reading.has("wantsRate") && draft.annualRate === base.annualRate) delete draft.annualRate;
  else if (
    (reading.has("wantsTenure") && !reading.has("verify")) ||
    (offersToPay && (draft.tenure === base.tenure || before(emi, 3, "more", "followUp")))
  )
    delete draft.tenure;
  else if (offersToPay || before(emi, 2, "afford")) reading.findings.ask ??= { kind: "budget" };
}
