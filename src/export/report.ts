import type { IsoDate } from "../core/loan.js";
import { ifPossible, LIMITS } from "../core/problem.js";
import { buildSchedule, type Schedule } from "../core/schedule.js";
import { offerLetter } from "../format/loan.js";
import type { FileOrder } from "./order.js";

const LONGEST_NAME = 40;

export interface Offer {
  /** One line of plain text, unlike the other offers'. Only a lone loan may have none. */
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

export function defaultName(index: number): string {
  return `Offer ${offerLetter(index)}`;
}

function oneLine(name: string): string {
  const plain = name.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]+/gu, " ").trim();
  const chars = [...plain];
  return chars.length > LONGEST_NAME ? `${chars.slice(0, LONGEST_NAME - 1).join("")}…` : plain;
}

/** The name, with a number added if it is in `taken`, which it then joins. */
export function distinct(name: string, taken: Set<string>): string {
  let candidate = name;
  for (let copy = 2; taken.has(candidate.toLowerCase()); copy++) candidate = `${name} (${copy})`;
  taken.add(candidate.toLowerCase());
  return candidate;
}

export function reportOf({ loans: [first, ...others], baseline, today }: FileOrder): Report {
  const isComparison = others.length > 0;
  const taken = new Set<string>();
  const offerOf = ({ name = "", loan }: typeof first, index: number): Offer => ({
    name: distinct(oneLine(name) || (isComparison ? defaultName(index) : ""), taken),
    schedule: buildSchedule(loan),
  });
  return {
    offers: [offerOf(first, 0), ...others.map((other, index) => offerOf(other, index + 1))],
    // A loan may be possible only with its what-if, and its file then shows it alone.
    baseline: baseline && !isComparison ? ifPossible(() => buildSchedule(baseline)) : undefined,
    today,
  };
}

/** What stands side by side: the offers, or a loan before and after a what-if. */
export function sidesOf({ offers, baseline }: Report): Offer[] {
  if (!baseline) return offers;
  return [
    { name: "Before", schedule: baseline },
    { name: "After", schedule: offers[0].schedule },
  ];
}

export function shareCurrency(offers: Offer[]): boolean {
  return new Set(offers.map(({ schedule }) => schedule.loan.currency)).size === 1;
}

/** Whether costs can be ranked: a smaller loan costs less without being the better offer. */
export function sharePrice(offers: Offer[]): boolean {
  const prices = offers.map(({ schedule }) => schedule.principal + schedule.downPayment);
  return shareCurrency(offers) && new Set(prices).size === 1;
}

/** As many as the longest single loan has. Past it a comparison's PDF and calendar grow too large to send. */
export const MOST_ROWS = LIMITS.years * 52;

export function hasTooManyRows({ offers }: Report): boolean {
  return offers.reduce((count, { schedule }) => count + schedule.rows.length, 0) > MOST_ROWS;
}
