import { balanceAfter } from "../../core/costs.js";
import { PERIODS_A_YEAR } from "../../core/loan.js";
import { sum } from "../../core/money.js";
import type { Row, Schedule } from "../../core/schedule.js";
import { periodName } from "../../format/time.js";
import { COLOURS } from "../palette.js";

const MOST_BARS_BY_PAYMENT = 26;
const MOST_POINTS = 400;

/** The step of the time axis. */
export interface Step {
  name: string;
  perYear: number;
}

export interface Point {
  x: number;
  /** In minor units. A float is exact enough to place a pixel. */
  y: number;
}

export interface Series {
  label: string;
  colour: string;
  points: Point[];
}

function perYearOf({ loan }: Schedule): number {
  return PERIODS_A_YEAR[loan.frequency ?? "monthly"];
}

/** Years, unless the loans are so short that a bar for each payment says more. */
export function stepOf(schedules: Schedule[]): Step {
  const [first] = schedules;
  const isShort = (schedule: Schedule): boolean =>
    schedule.rows.length <= Math.min(MOST_BARS_BY_PAYMENT, 2 * perYearOf(schedule));
  return first && schedules.every((schedule) => isShort(schedule) && perYearOf(schedule) === perYearOf(first))
    ? { name: periodName(first.loan.frequency), perYear: perYearOf(first) }
    : { name: "year", perYear: 1 };
}

export function balancePoints(schedule: Schedule, step: Step): Point[] {
  const { length } = schedule.rows;
  const stride = Math.ceil(length / MOST_POINTS);
  return Array.from({ length: Math.ceil(length / stride) + 1 }, (_, index) => {
    const rows = Math.min(length, index * stride);
    return { x: (rows * step.perYear) / perYearOf(schedule), y: Number(balanceAfter(schedule, rows)) };
  });
}

/** What is paid in each step. Interest that is only added to the loan shows in the balance instead. */
export function paidSeries(schedule: Schedule, step: Step): Series[] {
  const size = perYearOf(schedule) / step.perYear;
  const groups = Array.from({ length: Math.ceil(schedule.rows.length / size) }, (_, index) =>
    schedule.rows.slice(index * size, (index + 1) * size),
  );
  const series = (label: string, colour: string, amountOf: (row: Row) => bigint): Series => ({
    label,
    colour,
    points: groups.map((rows, index) => ({ x: index + 0.5, y: Number(sum(rows.map(amountOf))) })),
  });
  const repaid = (row: Row): bigint => (row.principal > row.prepaid ? row.principal - row.prepaid : 0n);
  return [
    series("Principal", COLOURS.principal, repaid),
    series("Interest", COLOURS.interest, (row) => row.payment - row.prepaid - repaid(row)),
    series("Prepaid", COLOURS.prepaid, (row) => row.prepaid),
  ].filter(({ points }) => points.some(({ y }) => y > 0));
}
