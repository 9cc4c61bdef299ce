import { decimalsOf } from "../core/currency.js";
import { divide } from "../core/money.js";
import { compact, figure } from "../format/money.js";

const WIDTH = 34;

/** A bigint is an amount in minor units. */
export type Cell = string | bigint | { change: bigint };

type Style = (minor: bigint, currency: string | undefined) => string;

export const whole: Style = (minor, currency) => {
  if (minor < 0n) return `-${whole(-minor, currency)}`;
  const unit = 10n ** BigInt(decimalsOf(currency));
  return figure(divide(minor, unit) * unit, currency).replace(/\.0+$/, "");
};

function layOut(rows: Cell[][], style: Style, currency: string | undefined, gap: string): string[] {
  const text = (cell: Cell): string => {
    if (typeof cell !== "object") return typeof cell === "string" ? cell : style(cell, currency);
    return (cell.change > 0n ? "+" : "") + style(cell.change, currency);
  };
  const texts = rows.map((row) => row.map(text));
  const widths = (texts[0] ?? []).map((_, column) => Math.max(...texts.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[0] ?? 0);
  return texts.map((row) => row.map(pad).join(gap).trimEnd());
}

const fits = (lines: string[]): boolean => lines.every((line) => line.length <= WIDTH);

/** Columns that fit a phone: exact if there is room, else in whole units, else to three digits. */
export function grid(rows: Cell[][], currency: string | undefined, styles: Style[] = [figure, whole]): string[] {
  for (const style of styles) {
    for (const gap of ["  ", " "]) {
      const lines = layOut(rows, style, currency, gap);
      if (fits(lines)) return lines;
    }
  }
  return layOut(rows, compact, currency, " ").map((line) => line.slice(0, WIDTH));
}

export type Fact = [label: string, value: Cell];

/** Labelled figures, always exact: a long one moves under its label. */
export function facts(rows: (Fact | false | undefined)[], currency: string | undefined): string[] {
  const present = rows.filter((row) => row !== false && row !== undefined);
  const lines = layOut(present, figure, currency, "  ");
  if (fits(lines)) return lines;
  return present.flatMap(([label, value]) => {
    const [text = ""] = layOut([[value]], figure, currency, "");
    return label.length + text.length < WIDTH
      ? [label + text.padStart(WIDTH - label.length)]
      : [label, text.padStart(WIDTH).slice(-WIDTH)];
  });
}
