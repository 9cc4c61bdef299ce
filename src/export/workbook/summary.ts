import type { DataValidation, Workbook, Worksheet } from "exceljs";
import { totalCost } from "../../core/costs.js";
import { least } from "../../core/money.js";
import { LIMITS } from "../../core/problem.js";
import { NOT_ADVICE, termLines } from "../../format/loan.js";
import { dateOf } from "../../format/time.js";
import { type Report, shareCurrency, sharePrice } from "../report.js";
import { askedLine } from "../wording.js";
import { type Look, moneyWidth, put, putText } from "./cells.js";
import { tidy } from "./formulas.js";
import { type Entry, inputsOf } from "./inputs.js";
import { letterOf, resolver, type Side, sheetOptions } from "./layout.js";
import { money, resultsOf } from "./results.js";
import { workingsOf } from "./workings.js";

const LABEL_WIDTH = 36;
const LINE_POINTS = 14;

/** Every label of any list, each after the one that it follows there. */
function mergedLabels(lists: Entry[][]): string[] {
  const labels: string[] = [];
  for (const list of lists) {
    let at = -1;
    for (const { label } of list) {
      if (labels.includes(label)) at = labels.indexOf(label);
      else labels.splice(++at, 0, label);
    }
  }
  return labels;
}

function validationOf(kind: Entry["kind"], [from, to]: [number, number]): DataValidation {
  const text = (limit: number): string => (kind === "percent" ? `${limit * 100}%` : limit.toLocaleString("en"));
  const error = `Type a ${kind === "count" ? "whole " : ""}number from ${text(from)} to ${text(to)}.`;
  return {
    type: kind === "count" ? "whole" : "decimal",
    operator: "between",
    formulae: [from, to],
    allowBlank: true,
    showErrorMessage: true,
    error,
  };
}

function writeSection(sheet: Worksheet, sides: Side[], heading: string, lists: Entry[][], look: Look): void {
  const labels = mergedLabels(lists);
  if (labels.length === 0) return;
  sheet.addRow([]);
  const header = sheet.addRow([]);
  putText(header, 1, heading, "header");
  for (const [index, { name, loan }] of sides.entries()) {
    putText(header, index + 2, [sides.length > 1 && name, loan.currency].filter(Boolean).join(", "), "header", "right");
  }
  for (const label of labels) {
    const row = sheet.addRow([]);
    const entries = lists.map((list) => list.find((entry) => entry.label === label));
    putText(row, 1, label, entries.some((entry) => entry?.look === "strong") ? "strong" : look);
    for (const [index, side] of sides.entries()) {
      const entry = entries[index];
      if (!entry) continue;
      put(row, index + 2, { look, ...entry }, side, resolver(side));
      sheet.workbook.definedNames.add(`Summary!$${letterOf(index + 2)}$${row.number}`, entry.name + side.suffix);
      if (entry.limits && !side.whyValues)
        row.getCell(index + 2).dataValidation = validationOf(entry.kind, entry.limits);
    }
  }
}

/** How a loan's cost stands against the others'. */
function standing(side: Side, sides: Side[], { baseline }: Report): Entry[] {
  if (sides.length < 2 || !shareCurrency(sides)) return [];
  const cost = totalCost(side.schedule);
  const costs = sides.map(({ suffix }) => `Cost${suffix}`);
  if (baseline) {
    return side.schedule === baseline
      ? []
      : [money("Saving", "Saved by the change", totalCost(baseline) - cost, tidy(side, costs.join("-")))];
  }
  if (!sharePrice(sides)) return [];
  const lowest = sides.map(({ schedule }) => totalCost(schedule)).reduce(least);
  return [
    money("ExtraCost", "Costs more than the cheapest by", cost - lowest, tidy(side, `{Cost}-MIN(${costs.join(",")})`)),
  ];
}

function noteOf(side: Side, isAlone: boolean): string {
  const { name, loan, schedule, whyValues } = side;
  const effect = loan.prepaymentKeeps === "tenure" ? "lowers the EMI" : "keeps the EMI and shortens the loan";
  const prepaying =
    loan.method === "flat"
      ? "A flat-rate loan has no prepayment column, because lenders share no rule for it."
      : `A prepayment ${effect}.`;
  const terms = [askedLine(schedule), ...termLines(schedule, LIMITS.events)].join(". ");
  return `${isAlone ? "As sent" : `${name}, as sent`}: ${terms}.${whyValues ? "" : ` ${prepaying}`}`;
}

export function writeSummary(workbook: Workbook, sides: Side[], report: Report): void {
  const widths = [LABEL_WIDTH, ...sides.map((side) => Math.max(20, moneyWidth(side)))];
  const sheet = workbook.addWorksheet("Summary", sheetOptions(0, widths.length));
  sheet.columns = widths.map((width) => ({ width }));
  const paragraph = (text: string, look: Look, lineHeight = LINE_POINTS): void => {
    const row = sheet.addRow([]);
    sheet.mergeCells(row.number, 1, row.number, widths.length);
    putText(row, 1, text, look);
    // Spreadsheets do not fit a merged cell's height to its text.
    const lines = Math.ceil((text.length * lineHeight) / LINE_POINTS / widths.reduce((a, b) => a + b));
    row.height = Math.min(400, lines * lineHeight + 4);
  };
  const [{ name }, other] = report.offers;
  const isAlone = sides.length === 1;
  const isLive = sides.some(({ whyValues }) => !whyValues);

  paragraph(other ? "Loan comparison" : name || "Loan model", "title", 22);
  if (isLive) paragraph("Change any yellow cell, here or on the schedule, and the rest follows.", "quiet");
  for (const side of sides)
    if (side.whyValues) paragraph(`${isAlone ? "" : `${side.name}. `}${side.whyValues}`, "quiet");
  writeSection(sheet, sides, isLive ? "Inputs" : "Terms", sides.map(inputsOf), "plain");
  writeSection(
    sheet,
    sides,
    "Results",
    sides.map((side) => [...resultsOf(side), ...standing(side, sides, report)]),
    "plain",
  );
  sheet.addRow([]);
  for (const side of sides) paragraph(noteOf(side, isAlone), "quiet");
  if (isLive)
    paragraph("If you lengthen a loan, extend the print areas to match. Hidden columns hold workings.", "quiet");
  paragraph(`Made on ${dateOf(report.today)}. ${NOT_ADVICE}`, "quiet");
  writeSection(sheet, sides, "Workings", sides.map(workingsOf), "quiet");
  sheet.commit();
}
