import { LIMITS } from "../../core/problem.js";
import type { Schedule } from "../../core/schedule.js";
import { termLines } from "../../format/loan.js";
import { pageChart } from "../chart/png.js";
import { symbolFallback, withPrintableNames } from "../font.js";
import { COLOURS } from "../palette.js";
import { hasTooManyRows, type Offer, type Report, sidesOf } from "../report.js";
import { askedLine, headline } from "../wording.js";
import { assumptionsOf, factsOf } from "./facts.js";
import { HEADER, writeSchedule } from "./schedule.js";
import { type Column, type RowStyle, Sheet, WIDTH } from "./sheet.js";

const FACT: RowStyle = { height: 15.5, ruled: true };
const MOST_ABREAST = 4;

function writeFacts(sheet: Sheet, schedule: Schedule): void {
  const facts = factsOf(schedule).flatMap(([label, value]) => (value ? [[label, value]] : []));
  const half = Math.ceil(facts.length / 2);
  const pair: Column[] = [
    { width: 130, align: "left" },
    { width: (WIDTH - 24) / 2 - 130, align: "right" },
  ];
  for (const [index, fact] of facts.slice(0, half).entries()) {
    sheet.row([...pair, { width: 24, align: "left" }, ...pair], [...fact, "", ...(facts[half + index] ?? [])], FACT);
  }
}

function writeFactsAbreast(sheet: Sheet, sides: Offer[]): void {
  const size = Math.ceil(sides.length / Math.ceil(sides.length / MOST_ABREAST));
  for (let from = 0; from < sides.length; from += size) {
    const group = sides.slice(from, from + size);
    const facts = group.map(({ schedule }) => factsOf(schedule));
    const lines = (facts[0] ?? [])
      .map(([label], index) => [label, ...facts.map((list) => list[index]?.[1] ?? "–")])
      .filter((line) => line.slice(1).some((value) => value !== "–"));
    const columns: Column[] = [
      { width: 135, align: "left" },
      ...group.map((): Column => ({ width: (WIDTH - 135) / group.length, align: "right" })),
    ];
    if (from > 0) sheet.y += 12;
    sheet.makeRoom(HEADER.height + lines.length * FACT.height);
    sheet.row(columns, ["", ...group.map(({ name }) => name)], HEADER);
    for (const line of lines) sheet.row(columns, line, FACT);
  }
}

function writeTerms(sheet: Sheet, sides: Offer[]): void {
  sheet.heading("Terms");
  for (const { name, schedule } of sides) {
    if (sides.length > 1) sheet.paragraph(name, { bold: true });
    for (const line of [askedLine(schedule), ...termLines(schedule, LIMITS.events)]) sheet.paragraph(line);
    sheet.y += 3;
  }
}

export function write(asked: Report): Promise<Uint8Array> {
  const report = withPrintableNames(asked);
  const { offers } = report;
  const [first, other] = offers;
  const sides = sidesOf(report);
  const title = other ? "Loan comparison" : `Loan statement${first.name && `: ${first.name}`}`;
  const sheet = new Sheet(title, report.today, symbolFallback(report));

  sheet.bookmark("Summary");
  sheet.paragraph(headline(report).join(" "), { bold: true, size: 19 });
  writeTerms(sheet, sides);
  sheet.heading("Summary", 300);
  if (sides.length > 1) writeFactsAbreast(sheet, sides);
  else writeFacts(sheet, first.schedule);
  const chart = pageChart(report);
  sheet.picture(chart.toBuffer("image/png"), chart.height / chart.width);

  const detail = hasTooManyRows(report) ? "years" : "rows";
  const assumptions = new Set(sides.flatMap(({ schedule }) => assumptionsOf(schedule)));
  if (detail === "years")
    assumptions.add(
      "These offers have too many payments to print, so their schedules are by year. The workbook and the CSV have every row.",
    );
  sheet.heading("Assumptions");
  for (const line of assumptions) sheet.paragraph(line, { size: 8.5, colour: COLOURS.muted });

  for (const { name, schedule } of offers) {
    writeSchedule(
      sheet,
      other ? `Schedule: ${name}` : `Schedule${report.baseline ? " after the change" : ""}`,
      schedule,
      detail,
    );
  }
  return sheet.finish();
}
