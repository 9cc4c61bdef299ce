import { type Moment, PERIODS_A_YEAR } from "../../core/loan.js";
import { backwards, later } from "../../core/spans.js";
import type { YearKind } from "../../core/years.js";
import type { Gap } from "../../draft/fact.js";
import { reached } from "../../draft/lists.js";
import { INSTALMENT } from "../quantities/units.js";
import type { Ask } from "../request.js";
import { is } from "../token.js";
import { sizeOf, spanOf, yearOf } from "./figure.js";
import { isLedBy } from "./scene.js";
import type { Sheet } from "./sheet.js";
import { endOf } from "./times.js";

// Where the tax year is the calendar year.
const CALENDAR_TAX_YEAR = ["USD", "CAD", "EUR"];

export function yearKindOf({ scene }: Sheet, usual: YearKind): YearKind {
  return scene.has("financialYear") && !CALENDAR_TAX_YEAR.includes(scene.currency ?? "")
    ? "financial"
    : scene.has("calendarYear")
      ? "calendar"
      : usual;
}

function yearFromNow(sheet: Sheet, ahead: number): Ask {
  const years = yearKindOf(sheet, "calendar");
  const current = Number(sheet.today.slice(0, 4)) - Number(years === "financial" && sheet.today.slice(5) < "04");
  return { kind: "yearInterest", years, year: current + ahead };
}

/** A year "of payments" leaves out a moratorium in which there are none. */
function loanYear({ scene, draft: { moratorium, frequency = "monthly" } }: Sheet, year: number): Ask {
  const isOfPayments = moratorium && moratorium.interest !== "paid" && scene.has("emi", "repayment");
  const after = (years: number): Moment => ({ ...INSTALMENT, count: years * PERIODS_A_YEAR[frequency] });
  return isOfPayments
    ? { kind: "interestIn", from: after(year - 1), to: after(year) }
    : { kind: "yearInterest", years: "loan", year };
}

/** "This year", "last financial year". */
function yearSpokenOf(sheet: Sheet): Ask | Gap {
  const word = sheet.scene.tokens.find((each) => !each.kind && is(each, "year", "financialYear", "calendarYear"));
  if (is(word?.prev, "first")) return loanYear(sheet, 1);
  const payment = word ? undefined : sheet.scene.tokens.find((each) => is(each, "emi") && is(each.prev, "first"));
  if (payment) return { kind: "interestIn", from: { ...INSTALMENT, count: 0 }, to: INSTALMENT };
  const [{ ask }, now] = [sheet.scene.context, reached(sheet.draft, sheet.today)];
  if (!word && now && sheet.scene.has("soFar"))
    return { kind: "interestIn", from: { count: 0, unit: "month" }, to: now };
  // "How much of that was interest?"
  if (!word && ask?.kind === "balance") return { kind: "interestIn", from: { count: 0, unit: "month" }, to: ask.at };
  if (!word) return ask?.kind === "yearInterest" || ask?.kind === "interestIn" ? ask : "period";
  return yearFromNow(sheet, Number(is(word.prev, "next")) - Number(is(word.prev, "previous", "rest")));
}

export function interestIn(sheet: Sheet): Ask | Gap {
  const periods = sheet.take("period");
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last) return yearSpokenOf(sheet);
  const [year, lastYear] = [yearOf(first.quantity), yearOf(last.quantity)];
  if (first.value.startsWith("fy "))
    return { kind: "yearInterest", years: "financial", year: Number(first.value.slice(3)) };
  if (first.value.endsWith(" year"))
    return yearFromNow(sheet, first.value.startsWith("last") ? -1 : Number(first.value.startsWith("next")));
  if (year && lastYear && lastYear !== year)
    return { kind: "interestIn", from: { date: `${year}-01-01` }, to: { date: `${lastYear}-12-31` } };
  if (year) return { kind: "yearInterest", years: yearKindOf(sheet, "calendar"), year };
  const isOne =
    first === last &&
    first.isOrdinal &&
    !isLedBy(first.quantity, 1, "after", "to", "by") &&
    !/\d\D+\d/.test(first.quantity.text);
  if (isOne && first.unit?.count === 12) return loanYear(sheet, sizeOf(first));
  const opening: Moment = first.date ? { date: first.date } : later(spanOf(first), backwards(first.unit ?? INSTALMENT));
  const isNext = is(first.quantity.prev, "next");
  const from =
    isOne || first !== last || (first.date && !isLedBy(first.quantity, 2, "to", "by"))
      ? opening
      : (isNext && reached(sheet.draft, sheet.today)) || { count: 0, unit: "month" as const };
  return {
    kind: "interestIn",
    from,
    to:
      first === last &&
      isLedBy(first.quantity, 1, "from", "beforeYear") &&
      first.date &&
      !is(first.quantity.prev, "in", "to", "by")
        ? { date: sheet.today }
        : endOf(last, sheet.moment(last)),
  };
}
