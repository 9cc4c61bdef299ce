import type { Canvas } from "@napi-rs/canvas";
import { termLines } from "../../format/loan.js";
import { symbolFallback, withPrintableNames } from "../font.js";
import { COLOURS, LINE_COLOURS } from "../palette.js";
import { type Offer, type Report, shareCurrency, sidesOf } from "../report.js";
import { askedLine, endMonth, headline } from "../wording.js";
import { type Key, Pen } from "./pen.js";
import { drawPlot } from "./plot.js";
import { balancePoints, paidSeries, stepOf } from "./series.js";
import { drawSideBySide, drawSplit } from "./split.js";

const PHONE = { width: 1000, margin: 40, plotHeight: 340 };
const PAGE = { width: 1900, margin: 0, plotHeight: 330 };
const GAP = 36;
const MOST_TERMS = 3;
const DASHES = [[], [20, 10], [6, 8], [22, 7, 6, 7]];

/** Lines differ in dash as well as in colour. */
function lineKey({ baseline }: Report, { name }: Offer, index: number): Required<Key> {
  if (baseline && index === 0) return { label: name, colour: COLOURS.muted, dash: [14, 12] };
  const style = baseline ? 0 : index;
  return {
    label: name,
    colour: LINE_COLOURS[style % LINE_COLOURS.length] ?? COLOURS.ink,
    dash: DASHES[style % DASHES.length] ?? [],
  };
}

function drawOverTime(pen: Pen, report: Report, height: number): void {
  const sides = sidesOf(report);
  const [{ schedule }, other] = report.offers;
  const step = stepOf(sides.map((side) => side.schedule));
  const lines = sides.map((side, index) => ({
    ...lineKey(report, side, index),
    data: balancePoints(side.schedule, step),
  }));
  const frame = {
    currency: schedule.loan.currency,
    steps: Math.ceil(Math.max(...lines.map(({ data }) => data.at(-1)?.x ?? 1))),
  };
  if (!other) {
    const paid = paidSeries(schedule, step);
    const datasets = paid.map(({ colour, points }) => ({
      data: points,
      backgroundColor: colour,
      barThickness: Math.min(150, (0.8 * (pen.width - 140)) / frame.steps),
    }));
    pen.y += GAP;
    pen.legend(`Paid each ${step.name}${report.baseline ? ", after" : ""}`, paid);
    drawPlot(pen, { ...frame, type: "bar", datasets, height });
  }
  const datasets = lines.map(({ data, colour, dash }) => ({
    data,
    borderColor: colour,
    borderDash: dash,
    borderWidth: 6,
    pointRadius: 0,
    fill: !other && dash.length === 0,
    backgroundColor: `${COLOURS.principal}1F`,
  }));
  pen.y += other ? GAP : GAP / 2;
  pen.legend(`Balance after each ${step.name}`, sides.length > 1 ? lines : []);
  drawPlot(pen, { ...frame, type: "line", datasets, height: Math.round(height * (other ? 1.3 : 0.85)) });
}

function drawTitle(pen: Pen, report: Report): void {
  const [{ name, schedule }, other] = report.offers;
  if (name && !other) pen.paragraph(name, { bold: true, colour: COLOURS.principal });
  for (const line of headline(report)) pen.paragraph(line, { bold: true, size: 50 });
  const terms = termLines(schedule);
  const shown = terms.length > MOST_TERMS + 1 ? [...terms.slice(0, MOST_TERMS), "and other terms"] : terms;
  const end = report.baseline ? [] : [`Last payment ${endMonth(schedule)}`];
  const lines = other
    ? ["Cost is interest plus charges, over the whole loan"]
    : [askedLine(schedule), ...shown, ...end];
  for (const line of lines) pen.paragraph(line, { colour: COLOURS.muted });
  pen.y += GAP;
}

function drawFigures(pen: Pen, report: Report, plotHeight: number): void {
  const sides = sidesOf(report);
  if (sides.length > 1) drawSideBySide(pen, sides);
  else drawSplit(pen, report.offers[0].schedule);
  if (shareCurrency(sides)) drawOverTime(pen, report, plotHeight);
}

/** The chart without its title, as wide as a printed page. */
export function pageChart(report: Report): Canvas {
  const pen = new Pen(PAGE.width, symbolFallback(report));
  drawFigures(pen, report, PAGE.plotHeight);
  return pen.finish(PAGE.margin);
}

export function write(asked: Report): Uint8Array {
  const report = withPrintableNames(asked);
  const pen = new Pen(PHONE.width, symbolFallback(report));
  drawTitle(pen, report);
  drawFigures(pen, report, PHONE.plotHeight);
  return pen.finish(PHONE.margin).toBuffer("image/png");
}
