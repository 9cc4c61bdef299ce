import { addMonths } from "../../core/calendar.js";
import type { Span } from "../../core/loan.js";
import { dateAfter, monthsIn } from "../../core/spans.js";
import type { Tag } from "../../language/vocabulary.js";
import { is, type Token } from "../token.js";
import { perMonth } from "./costs.js";
import { type Figure, measureOf } from "./figure.js";
import { isLedBy } from "./scene.js";
import { distinct, type Sheet } from "./sheet.js";
import { monthsOfStages } from "./stages.js";
import { lengthOf } from "./times.js";

/** Whether the tenure counts the moratorium too, where no words say so outright. */
function isInside(sheet: Sheet, pause: Figure, isPaid: boolean): boolean {
  const { scene } = sheet;
  const opensLoan = isLedBy(pause.quantity, 2, "first") || pause.isOrdinal === true;
  const [tenure] = sheet.all("tenure");
  if (tenure && sheet.has("left")) return true;
  if (!tenure)
    return (
      !sheet.has("left") &&
      !sheet.draft.stages &&
      !scene.has("afterwards") &&
      (isPaid || (opensLoan && !scene.has("more")))
    );
  const [first, second] = tenure.start > pause.start ? [pause, tenure] : [tenure, pause];
  const saysBetween = (...tags: Tag[]): boolean =>
    scene.within({ start: first.end, end: second.start }).some((word) => is(word, ...tags));
  if (scene.has("excluding") || isLedBy(tenure.quantity, 2, "rest")) return false;
  if (first === pause) return opensLoan && !saysBetween("plus", "after") && !scene.has("afterwards");
  if (isLedBy(pause.quantity, 3, "plus", "after")) return false;
  if (sheet.draft.stages) return false;
  if (opensLoan || isPaid) return true;
  const namesRepayment =
    tenure.unit?.unit === "instalment" ||
    isLedBy(tenure.quantity, 3, "repayment") ||
    is(tenure.quantity.next, "repayment");
  if (namesRepayment || scene.has("afterwards")) return false;
  return scene.choose(tenure, { about: "moratoriumInside", options: ["after", "inside"] }) === "inside";
}

/** "Course + 1 year" and "6 months after the course" give only the part that follows it. */
function followsCourse({ quantity }: Figure): boolean {
  const { prev, next } = quantity;
  if (prev && is(prev, "plus")) return isLedBy(prev, 2, "course");
  const named = is(next?.next, "the", "mine") ? next?.next?.next : next?.next;
  return is(next, "after", "plus") && is(named, "course");
}

/** Time at the start with nothing to pay, or only interest. A course and its grace add up. */
export function readMoratorium(sheet: Sheet): void {
  const all = sheet.take("moratorium", "interestOnly");
  // "Zero payments" says what is paid in it, and not how long it is.
  const none = all.find((each) => each.unit?.unit === "instalment" && Number(each.value) === 0);
  const stated = all.filter((each) => each !== none);
  const monthsOf = (some: Figure[]): number => some.reduce((sum, part) => sum + Number(measureOf(part)), 0);
  const total = stated.length > 2 && stated.find((part) => 2 * monthsOf([part]) === monthsOf(stated));
  const parts = total ? [total] : stated;
  const [pause] = parts;
  const [onlyInterest, compounded] = [sheet.mark("interestOnly"), sheet.mark("compounded")];
  const [part, nothing, was] = [
    sheet.one("pausePay"),
    sheet.mark("moratorium") ?? none,
    sheet.draft.moratorium?.interest,
  ];
  const isPaid = !part && (onlyInterest !== undefined || sheet.has("interestOnly"));
  const stopsPaying = was === "paid" && (part ?? nothing) ? "simple" : undefined;
  const interest = isPaid ? "paid" : compounded ? "compound" : stopsPaying;
  const paidMonthly = part ? perMonth(part) : nothing && "0";
  if (!pause) {
    const mark = part ?? onlyInterest ?? compounded ?? nothing;
    // "While I study" is a time at the start, whose length is asked for if it is not known.
    const isAtStart = sheet.draft.moratorium ?? sheet.draft.stages ?? (sheet.has("stage") || sheet.scene.has("course"));
    if (mark && (isAtStart || part || nothing))
      sheet.tell(mark, { kind: "group", term: "moratorium", fields: { interest, paidMonthly } });
    else if (onlyInterest) sheet.set(onlyInterest, { balloon: { percent: "100" } });
    return;
  }
  const areTwo =
    parts.length === 2 &&
    sheet.scene.has("course") &&
    sheet.scene.has("plus", "and", "afterwards") &&
    sheet.scene.distance(pause, parts[1] ?? pause) < 20;
  const lengths = areTwo ? parts : distinct(parts);
  const course = stated.length === 1 && followsCourse(pause) ? monthsOfStages(sheet.draft.stages) : 0;
  if (course === undefined) {
    // With the course's length unknown, the whole is asked for.
    const fields = { interest: interest ?? was, paidMonthly };
    sheet.tell(pause, { kind: "clear", terms: ["moratorium"] });
    sheet.tell(pause, { kind: "group", term: "moratorium", fields });
    return;
  }

  const length =
    lengths.length > 1 || course > 0
      ? { count: course + monthsOf(lengths), unit: "month" as const }
      : lengthOf(pause, sheet.draft.disbursedOn ?? sheet.today);
  const { tenure } = sheet.draft;
  // Interest only for the whole term leaves all of the loan to the end.
  if (
    isPaid &&
    (tenure
      ? monthsIn(tenure) === monthsIn(length) && !sheet.scene.has("afterwards") && !sheet.draft.stages
      : sheet.has("balloon"))
  ) {
    sheet.set(pause, { tenure: length, balloon: { percent: "100" } });
    return;
  }
  sheet.tell(pause, { kind: "group", term: "moratorium", fields: { length, interest, paidMonthly } });
  // One that is told again stays inside the tenure, or before it.
  const isSettled = sheet.scene.base.moratorium && !sheet.has("tenure", "left");
  if (sheet.marked("included").length === 0 && !isSettled)
    sheet.set(pause, { tenureIncludesMoratorium: course === 0 && isInside(sheet, pause, isPaid) });
}

/** A time at the start that bears no interest only puts the first payment off. */
export function readWaiver(sheet: Sheet): void {
  const { moratorium, tenureIncludesMoratorium, firstDue, stages } = sheet.draft;
  const mark = moratorium && !tenureIncludesMoratorium && !stages && sheet.mark("waived");
  if (!mark) return;
  sheet.tell(mark, { kind: "clear", terms: ["moratorium", "tenureIncludesMoratorium", "disbursedOn"] });
  sheet.set(mark, { firstDue: dateAfter(firstDue ?? addMonths(sheet.today, 1), moratorium.length) });
}

/** The end of the moratorium, if a question names it: "when the moratorium ends", "after the grace period". */
export function moratoriumEnd({ scene, draft }: Sheet): Span | undefined {
  const isEnd = (word: Token): boolean =>
    isLedBy(word, 2, "after") || [word.next, word.next?.next].some((each) => is(each, "ended", "wantsEnd", "gone"));
  const isNamed = scene.tokens.some((word) => is(word, "moratorium", "interestOnly") && isEnd(word));
  return isNamed && !scene.hasRole("moratorium", "interestOnly") ? draft.moratorium?.length : undefined;
}

/** "A year after the EMIs start" and "2 years into repayment" count from the end of the moratorium. */
export function pauseBefore({ draft }: Sheet, { quantity: { next } }: Figure): Span | undefined {
  const names = (...tags: Tag[]): boolean => is(next?.next, ...tags) || is(next?.next?.next, ...tags);
  const isAfter = is(next, "after") && names("emi", "repayment", "moratorium");
  const isInto = is(next, "outOf") && names("emi", "repayment");
  return isAfter || isInto ? draft.moratorium?.length : undefined;
}
