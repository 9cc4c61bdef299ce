import type { IsoDate } from "../../core/loan.js";

const MORNING = "09:00";

const formats = new Map<string, Intl.DateTimeFormat>();

/** What a wall clock in that zone shows, read as if it were UTC. */
function wallClock(time: number, timeZone: string): number {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  formats.set(timeZone, format);
  return Date.parse(`${format.format(time).replace(" ", "T")}Z`);
}

export function dateIn(timeZone: string, now: Date): IsoDate {
  return new Date(wallClock(now.getTime(), timeZone)).toISOString().slice(0, 10);
}

export function morningOf(date: IsoDate, timeZone: string): number {
  const wanted = Date.parse(`${date}T${MORNING}Z`);
  // The second step corrects a first guess that fell on the other side of a change of the clocks.
  const guess = wanted - (wallClock(wanted, timeZone) - wanted);
  return guess - (wallClock(guess, timeZone) - wanted);
}
