import type { IsoDate } from "../core/loan.js";
import { buildSchedule, type Schedule } from "../core/schedule.js";
import type { FileOrder } from "./order.js";

const LONGEST_NAME = 60;

export interface Offer {
  /** One line of plain text. Only a lone loan may have none. */
  name: string;
  schedule: Schedule;
}

/** An order with its schedules built: all that a file is read off. */
export interface Report {
  offers: [Offer, ...Offer[]];
  /** The loan before a what-if. */
  baseline: Schedule | undefined;
  today: IsoDate;
}

function oneLine(name: string): string {
  const plain = name.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]+/gu, " ").trim();
  return [...plain].slice(0, LONGEST_NAME).join("");
}

export function reportOf({ loans: [first, ...others], baseline, today }: FileOrder): Report {
  const isComparison = others.length > 0;
  const offerOf = ({ name = "", loan }: typeof first, index: number): Offer => ({
    name: oneLine(name) || (isComparison ? `Offer ${index + 1}` : ""),
    schedule: buildSchedule(loan),
  });
  return {
    offers: [offerOf(first, 0), ...others.map((other, index) => offerOf(other, index + 1))],
    baseline: baseline && !isComparison ? buildSchedule(baseline) : undefined,
    today,
  };
}
