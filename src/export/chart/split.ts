import { totalCost } from "../../core/costs.js";
import type { Schedule } from "../../core/schedule.js";
import { aprText, rateText } from "../../format/loan.js";
import { compact, money } from "../../format/money.js";
import { COLOURS } from "../palette.js";
import { type Offer, shareCurrency } from "../report.js";
import { emiText, endMonth } from "../wording.js";
import { LINE_HEIGHT, type Pen } from "./pen.js";

const BAR_HEIGHT = 56;

export interface Part {
  label: string;
  colour: string;
  amount: bigint;
}

/** All that is paid, by what it is paid for. */
export function partsOf(schedule: Schedule): Part[] {
  const { principal, totalInterest } = schedule;
  return [
    { label: "Principal", colour: COLOURS.principal, amount: principal },
    { label: "Interest", colour: COLOURS.interest, amount: totalInterest },
    { label: "Charges", colour: COLOURS.fees, amount: totalCost(schedule) - totalInterest },
  ].filter(({ label, amount }) => label !== "Charges" || amount > 0n);
}

function outlay(schedule: Schedule): number {
  return Number(schedule.principal + totalCost(schedule));
}

function bar(pen: Pen, schedule: Schedule, fullWidth: number, labelOf: (amount: bigint) => string): void {
  let x = 0;
  for (const { amount, colour } of partsOf(schedule).filter((part) => part.amount > 0n)) {
    const width = (pen.width * Number(amount)) / fullWidth;
    const style = {
      bold: true,
      align: "center",
      colour: colour === COLOURS.interest ? COLOURS.ink : COLOURS.paper,
    } as const;
    pen.box(x, 0, Math.max(2, width - 3), BAR_HEIGHT, colour);
    if (pen.measure(labelOf(amount), style) + 12 < width)
      pen.text(labelOf(amount), x + width / 2, BAR_HEIGHT / 2 + 1, style);
    x += width;
  }
  pen.y += BAR_HEIGHT;
}

/** One loan's principal and interest: the amounts, and a bar of their shares. */
export function drawSplit(pen: Pen, schedule: Schedule): void {
  const parts = partsOf(schedule);
  const column = pen.width / parts.length;
  const whole = outlay(schedule);
  for (const [index, { label, colour, amount }] of parts.entries()) {
    pen.box(index * column, 8, 26, 26, colour);
    pen.text(label, index * column + 36, LINE_HEIGHT / 2);
    pen.text(money(amount, schedule.loan.currency), index * column, 70, { size: 42, bold: true, width: column - 24 });
  }
  pen.y += 108;
  bar(pen, schedule, whole, (amount) => `${Number(((100 * Number(amount)) / whole).toFixed(1))}%`);
}

/** A bar for each loan, on one scale when they share a currency. */
export function drawSideBySide(pen: Pen, sides: Offer[]): void {
  const largest = Math.max(...sides.map(({ schedule }) => outlay(schedule)));
  const keys = new Map(sides.flatMap(({ schedule }) => partsOf(schedule)).map((part) => [part.label, part]));
  pen.legend("All you pay", [...keys.values()]);
  for (const { name, schedule } of sides) {
    const { currency, annualRate, method } = schedule.loan;
    const cost = `costs ${money(totalCost(schedule), currency)}`;
    const hasOwnApr = method === "flat" || schedule.upfrontFees + schedule.financedFees > 0n;
    const rate = hasOwnApr ? `APR ${aprText(schedule)}` : rateText(annualRate);
    pen.y += 20;
    pen.text(name, 0, LINE_HEIGHT / 2, { bold: true, width: pen.width - pen.measure(cost, { bold: true }) - 24 });
    pen.text(cost, pen.width, LINE_HEIGHT / 2, { bold: true, align: "right" });
    pen.y += LINE_HEIGHT;
    bar(pen, schedule, shareCurrency(sides) ? largest : outlay(schedule), (amount) => compact(amount, currency));
    pen.y += 4;
    const opening = schedule.loan.rateChanges?.length && !hasOwnApr ? "from " : "";
    pen.paragraph(`${emiText(schedule)} · ${opening}${rate} · ends ${endMonth(schedule)}`, { colour: COLOURS.muted });
  }
}
