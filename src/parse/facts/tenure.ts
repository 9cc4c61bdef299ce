import { addMonths } from "../../core/calendar.js";
import type { Span } from "../../core/loan.js";
import { backwards, dateAfter, monthsIn, spanBetween, startOf } from "../../core/spans.js";
import { PERIODS } from "../roles.js";
import { is } from "../token.js";
import { type Figure, measureOf, sizeOf, spanOf, yearOf } from "./figure.js";
import type { Sheet } from "./sheet.js";
import { isMonthAlone, lengthOf } from "./times.js";

export function readStart(sheet: Sheet): void {
  for (const [role, term] of [
    ["paidOut", "disbursedOn"],
    ["firstDue", "firstDue"],
  ] as const) {
    // A year alone is too rough to count instalments from.
    if (sheet.all(role).every(({ quantity, value }) => yearOf(quantity) || /^fy |year$/.test(value))) continue;
    const figure = sheet.one(role) as Figure;
    const isPayOutRough = (role === "paidOut" && isMonthAlone(figure)) || undefined;
    if (figure.date) sheet.set(figure, { [term]: figure.date, isPayOutRough });
    else if (!figure.unit) figure.role = "dueDay";
    else if (is(figure.quantity.next, "ago")) sheet.set(figure, { elapsed: spanOf(figure) });
    else sheet.set(figure, { [term]: dateAfter(sheet.draft.disbursedOn ?? sheet.today, spanOf(figure)) });
  }
  const { scene, draft, today } = sheet;
  const [due, [first]] = [sheet.one("dueDay"), sheet.all("firstDue")];
  const { firstDue = addMonths(draft.disbursedOn ?? today, 1) } = draft;
  // "It started in June" keeps the day on which the loan falls due.
  const usual = first && isMonthAlone(first) ? scene.base.firstDue : undefined;
  const [from, date] = [due ?? first, due ? due.date : usual];
  const day = date ? Number(date.slice(8)) : sizeOf(due);
  if (!from || !(due || usual)) return;
  if (!(Number.isInteger(day) && day >= 1 && day <= 31)) {
    scene.refuse({ kind: "badDate", text: scene.typed(from) });
    return;
  }
  const isPassed = first?.date !== undefined && day < Number(first.date.slice(8));
  // Counted from January, which has every day.
  const inJanuary = `${firstDue.slice(0, 4)}-01-${String(day).padStart(2, "0")}`;
  sheet.set(from, { firstDue: addMonths(inJanuary, Number(firstDue.slice(5, 7)) - 1 + Number(isPassed)) });
}

export function readFrequency(sheet: Sheet): void {
  const said = sheet.place(sheet.marked(...PERIODS, "twiceMonthly"));
  const isHalved = sheet.marked("halfPayment").length > 0;
  const implied = sheet.all("emi", "tenure", "left").find(({ period }) => period);
  const [weeks] = sheet.all("tenure").filter(({ unit }) => unit?.unit === "week");
  const mark = said.find(({ qualifier }) => qualifier !== "monthly") ?? said[0];
  // "26 weeks" is paid by the week, but "104 weeks" is two years.
  const isInWeeks = weeks && !sheet.draft.frequency && spanOf(weeks).count % 52 !== 0;
  const stated = mark?.qualifier as Figure["period"];
  const own = implied?.period !== "monthly" || !stated ? implied?.period : undefined;
  const frequency =
    (stated === "monthly" ? own : stated) ??
    own ??
    stated ??
    (isInWeeks ? (weeks.unit?.count === 2 ? "fortnightly" : "weekly") : undefined);
  const from = mark ?? implied ?? weeks;
  if (frequency === "daily") sheet.scene.refuse({ kind: "unsupported", term: "dailyPayments" });
  else if (frequency && from && (mark || frequency !== (sheet.draft.frequency ?? "monthly")))
    sheet.set(from, { frequency });
  if (mark && !isHalved && sheet.draft.accelerated) sheet.tell(mark, { kind: "clear", terms: ["accelerated"] });
  const half = isHalved && sheet.mark("halfPayment");
  if (half) sheet.set(half, { accelerated: true, frequency: sheet.draft.frequency ?? "fortnightly" });
}

const monthsOf = (figure: Figure): number => Number(measureOf(figure));

function difference(whole: Span, part: Span): Span {
  return whole.unit === part.unit || part.unit === "instalment"
    ? { ...whole, count: whole.count - part.count }
    : { count: monthsIn(whole) - monthsIn(part), unit: "month" };
}

/** The whole term, and how much of it has gone. */
export function readTenure(sheet: Sheet, fromBalance: boolean): void {
  const { draft, today } = sheet;
  const start = startOf(draft, today);
  const [whole, left, paid] = (["tenure", "left", "paid"] as const).map((role) => sheet.one(role));
  const stages = sheet.all("rateFor").reduce((sum, stage) => sum + monthsOf(stage), 0);
  const stated = whole ? lengthOf(whole, start) : draft.tenure;
  const rest = left && lengthOf(left, today);
  const gone = paid ? (paid.date ? spanBetween(start, paid.date) : spanOf(paid)) : draft.elapsed;
  const from = whole ?? left ?? paid ?? sheet.all("balance")[0];
  if (!from) return;
  if (fromBalance) {
    const begun = draft.firstDue || draft.disbursedOn ? spanBetween(start, today) : gone;
    const tenure = rest ?? (stated && begun ? difference(stated, begun) : !sheet.has("amount") && whole && stated);
    if (tenure) sheet.set(from, { tenure });
    return;
  }
  // "6% for 3 years, then 8% for the remaining 17".
  if (rest && stages && sheet.has("newRate", "newRate+", "newRate-"))
    sheet.set(from, { tenure: stated ?? { count: monthsIn(rest) + stages, unit: "month" } });
  else if (rest && !stated)
    sheet.set(from, gone ? { tenure: difference(rest, backwards(gone)), elapsed: gone } : { tenure: rest });
  else if (whole || paid || left) {
    const elapsed = paid
      ? gone
      : rest && stated && !sheet.has("moratorium", "interestOnly")
        ? difference(stated, rest)
        : undefined;
    sheet.set(from, { tenure: whole && stated, elapsed: elapsed && elapsed.count > 0 ? elapsed : undefined });
  }
}
