import {
  type Decimal,
  type Frequency,
  type IsoDate,
  PERIODS_A_YEAR,
  type Portion,
  type Span,
} from "../../core/loan.js";
import { times } from "../../core/money.js";
import { monthsIn } from "../../core/spans.js";
import type { Extent } from "../labelling.js";
import { INSTALMENT } from "../quantities/units.js";
import type { Period, Role } from "../roles.js";
import { is, type Quantity } from "../token.js";

/** A quantity, with the value and unit that its role gives it. */
export interface Figure extends Extent {
  role: Role;
  quantity: Quantity;
  value: Decimal;
  isPercent?: boolean;
  /** For a length of time, its unit: 12 months for years. A plain number may have none. */
  unit?: Span;
  /** "year 3", "the 18th payment". */
  isOrdinal?: boolean;
  period?: Frequency | "daily";
  date?: IsoDate;
}

export const TIMES_A_YEAR = { ...PERIODS_A_YEAR, daily: 365 };
export const UNITS: Record<Period, Span> = {
  yearly: { count: 12, unit: "month" },
  halfYearly: { count: 6, unit: "month" },
  quarterly: { count: 3, unit: "month" },
  monthly: { count: 1, unit: "month" },
  fortnightly: { count: 2, unit: "week" },
  weekly: { count: 1, unit: "week" },
  daily: { count: 1 / 7, unit: "week" },
};

export const sizeOf = (figure: Figure | undefined): number => Number(figure?.value);

export function portionOf({ isPercent, value }: Figure): Portion {
  return isPercent ? { percent: value } : { amount: value };
}

export function spanOf({ value, unit = INSTALMENT }: Figure): Span {
  return { count: Math.round(Number(value) * unit.count * 1e6) / 1e6, unit: unit.unit };
}

export function daysOf(figure: Figure): number {
  const { count, unit } = spanOf(figure);
  if (figure.quantity.days !== undefined) return figure.quantity.days * Math.sign(count);
  if (!figure.unit) return Math.round(count);
  return Math.round(unit === "week" ? count * 7 : count % 12 === 0 ? (count / 12) * 365 : count * 30);
}

export function yearlyOf({ value, period = "yearly" }: Figure): Decimal {
  return times(value, TIMES_A_YEAR[period]);
}

/** The same for a rate or a length of time in any unit. */
export function measureOf(figure: Figure): string {
  const { unit, period, isPercent, date, quantity } = figure;
  if (quantity.kind === "date") return date ?? quantity.value;
  if (!unit) return isPercent ? `${Number(yearlyOf(figure))}%` : String(sizeOf(figure));
  const monthsApart = unit.unit === "instalment" ? 12 / TIMES_A_YEAR[period ?? "monthly"] : 1;
  return String(Math.round(monthsIn(spanOf(figure)) * monthsApart));
}

export function yearOf({ kind, text }: Quantity): number | undefined {
  return kind === "bare" && /^(?:19[5-9]|20\d)\d$/.test(text) ? Number(text) : undefined;
}

export function signedSpread({ quantity, value }: Figure): Decimal {
  const isBelow =
    quantity.sign === "-" || quantity.prev?.text === "-" || is(quantity.prev, "under") || is(quantity.next, "under");
  return times(value, isBelow ? -1 : 1);
}

export function intervalOf(period: Figure["period"]): Span | undefined {
  return period === "twiceMonthly" ? { count: 0.5, unit: "month" } : period && UNITS[period];
}
