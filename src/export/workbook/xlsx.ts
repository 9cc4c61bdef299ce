import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import ExcelJS, { type Workbook } from "exceljs";
import { defaultName, distinct, type Report, sidesOf } from "../report.js";
import { moneyWidth, put, putText } from "./cells.js";
import { columnsOf } from "./columns.js";
import { ROWS_ABOVE, resolver, type Side, sheetOptions } from "./layout.js";
import { modelOf } from "./model.js";
import { writeSummary } from "./summary.js";
import { writeYearly, YEARLY_SHEET_NAMES } from "./yearly.js";

// Excel keeps "History" for itself.
const RESERVED_SHEET_NAMES = ["Summary", "History", ...YEARLY_SHEET_NAMES];
// Excel allows 31 characters, and a name that repeats needs room for its number.
const LONGEST_SHEET_NAME = 26;

function sheetName(name: string): string {
  return name
    .replace(/[^\p{L}\p{M}\p{N}.%()-]+/gu, " ")
    .trim()
    .slice(0, LONGEST_SHEET_NAME)
    .replace(/[\p{Cs} ]+$/u, "");
}

function layOut(report: Report): Side[] {
  const taken = new Set(RESERVED_SHEET_NAMES.map((name) => name.toLowerCase()));
  return sidesOf(report).map(({ name, schedule }, index) => {
    const isComparison = report.offers.length > 1;
    const own =
      schedule === report.baseline ? { sheet: "Before", suffix: "_Before" } : { sheet: "Schedule", suffix: "" };
    const names = isComparison
      ? {
          sheet: distinct(sheetName(name) || defaultName(index), taken),
          suffix: `_${defaultName(index).replace(" ", "")}`,
        }
      : own;
    const model = modelOf(schedule, { name, ...names });
    return { ...model, columns: columnsOf(model) };
  });
}

function writeSchedule(workbook: Workbook, side: Side): void {
  const { columns, schedule, capacity } = side;
  const lastShown = columns.findLastIndex(({ hidden }) => !hidden) + 1;
  const sheet = workbook.addWorksheet(
    side.sheet,
    sheetOptions(ROWS_ABOVE, lastShown, ROWS_ABOVE + schedule.rows.length),
  );
  sheet.columns = columns.map(({ hidden = false }, index) => ({ hidden, width: [9, 13][index] ?? moneyWidth(side) }));
  const header = sheet.getRow(1);
  header.height = 32;
  for (const [index, { heading }] of columns.entries()) putText(header, index + 1, heading, "header", "right");
  const resolve = resolver(side);
  for (let number = 0; number <= capacity; number++) {
    const row = sheet.getRow(ROWS_ABOVE + number);
    for (const [index, column] of columns.entries()) {
      const cell = column.cell(number);
      put(row, index + 1, number === 0 ? { ...cell, look: "strong" } : cell, side, (formula) =>
        resolve(formula, number),
      );
    }
    row.commit();
  }
  sheet.commit();
}

export async function write(report: Report): Promise<Uint8Array> {
  const sides = layOut(report);
  // Streamed, so that ten long loans are never all in memory as cells.
  const stream = new PassThrough();
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings: true,
    zip: { zlib: { level: 6 } },
  });
  Object.assign(workbook, {
    creator: "emi-bot",
    lastModifiedBy: "emi-bot",
    created: new Date(report.today),
    modified: new Date(report.today),
  });
  writeSummary(workbook, sides, report);
  for (const side of report.baseline ? sides.toReversed() : sides) writeSchedule(workbook, side);
  writeYearly(workbook, sides, "loan");
  writeYearly(workbook, sides, sides.every(({ loan }) => loan.currency === "INR") ? "financial" : "calendar");
  const [data] = await Promise.all([buffer(stream), workbook.commit()]);
  return data;
}
