import { dueDate } from "../../core/timeline.js";
import { byYear, YEAR_KINDS, type Year, type YearKind } from "../../core/years.js";
import { monthOf, periodName } from "../../format/time.js";
import type { Ask } from "../../parse/request.js";
import { BUTTONS } from "../actions.js";
import type { Case } from "../case.js";
import type { Button, Reply } from "../reply.js";
import { type Cell, grid, whole } from "../table.js";
import { answerOf } from "./summary.js";

const YEARS_A_PAGE = 30;
const PERIODS_A_PAGE = 27;
const KIND_NAMES: Record<YearKind, string> = {
  loan: "Loan year",
  calendar: "Calendar year",
  financial: "Financial year",
};

function nameOf({ number }: Year, kind: YearKind): string {
  return kind === "financial" ? `FY${String(number + 1).slice(2)}` : String(number);
}

function inPages<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, page) =>
    items.slice(page * size, (page + 1) * size),
  );
}

export function yearTable(
  found: Case,
  { years: kind, isByPeriod, page: wanted }: Extract<Ask, { kind: "table" }>,
): Reply {
  const { loan, schedule } = found;
  const years = byYear(schedule, kind);
  const period = periodName(loan.frequency);
  const pages = isByPeriod
    ? years.flatMap((year) =>
        inPages(year.rows, PERIODS_A_PAGE).map((rows) => ({
          title: `${KIND_NAMES[kind]} ${nameOf(year, kind)}, ${period} by ${period}`,
          rows: (): Cell[][] =>
            rows.map((row) => [
              kind === "loan" || loan.frequency ? String(row.number) : monthOf(dueDate(loan, row.number)).slice(0, 3),
              row.principal,
              row.interest,
              row.balance,
            ]),
        })),
      )
    : inPages(years, YEARS_A_PAGE).map((some) => ({
        title: `By ${KIND_NAMES[kind].toLowerCase()}${kind === "financial" ? " (April to March)" : ""}`,
        rows: (): Cell[][] => some.map((year) => [nameOf(year, kind), year.principal, year.interest, year.balance]),
      }));
  const page = Math.min(wanted, pages.length - 1);
  const to = (label: string, yearKind: YearKind, byPeriod: boolean, number: number): Button => ({
    label,
    data: `page.${yearKind}.${byPeriod ? "periods" : "years"}.${number}`,
  });
  const turns = [
    ...(page > 0 ? [to("‹ Earlier", kind, isByPeriod, page - 1)] : []),
    ...(page < pages.length - 1 ? [to("Later ›", kind, isByPeriod, page + 1)] : []),
  ];
  const otherKinds = YEAR_KINDS.filter(
    (other) => other !== kind && (other !== "financial" || (loan.currency ?? "INR") === "INR"),
  );
  return answerOf(found, `${pages[page]?.title}${pages.length > 1 ? ` (page ${page + 1} of ${pages.length})` : ""}`, {
    table: grid(
      [[isByPeriod ? "" : "Year", "Principal", "Interest", "Balance"], ...(pages[page]?.rows() ?? [])],
      loan.currency,
      [whole],
    ),
    notes: ["Rounded to fit. The schedule file has the exact figures."],
    buttons: [
      [...turns, to(isByPeriod ? "Years" : `By ${period}`, kind, !isByPeriod, 0), BUTTONS.schedule],
      otherKinds.map((other) => to(KIND_NAMES[other], other, isByPeriod, 0)),
    ],
  });
}
