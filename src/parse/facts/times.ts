import { addDays, addMonths, daysBetween } from "../../core/calendar.js";
import type { IsoDate, Moment, Span } from "../../core/loan.js";
import { backwards, dateAfter, later, spanBetween } from "../../core/spans.js";
import type { Draft } from "../../draft/draft.js";
import { reached } from "../../draft/lists.js";
import type { Tag } from "../../language/vocabulary.js";
import { putsMonthFirst, readDate } from "../dates.js";
import { INSTALMENT } from "../quantities/units.js";
import type { Role } from "../roles.js";
import { is, type Token } from "../token.js";
import { type Figure, sizeOf, spanOf, UNITS, yearOf } from "./figure.js";
import { isLedBy, type Scene, WIDTH } from "./scene.js";

const OF_THE_PAST: Role[] = ["balanceOn", "lateAt", "latePaidOn", "paid"];
const OF_THE_START: Role[] = ["firstDue", "paidOut"];
const OF_EVENTS: Role[] = ["prepayAt", "rateAt", "holidayAt", "skipped", "stageAt"];

/** A loan that was taken may have yet to start, unless its start is told in the past or some of it is repaid. */
const isSaidPast = (scene: Scene, start: Token): boolean =>
  isLedBy(start, 3, "pastTense", "pastStart") || scene.hasRole("paid", "balance");

/** Whether a date with no year is the last such day, not the next. */
function isPast(scene: Scene, { role, quantity }: Figure): boolean {
  const { labelling, base, context } = scene;
  if (is(quantity.prev, "next", "rest")) return !is(quantity.prev, "next");
  const says = (...tags: Tag[]): boolean =>
    scene.tokens.some((word) => is(word, ...tags) && scene.distance(word, quantity) < WIDTH.sentence);
  if (OF_THE_START.includes(role))
    return says("pastStart") || isSaidPast(scene, quantity) || context.awaited?.[0] === role;
  if (!OF_EVENTS.includes(role)) return OF_THE_PAST.includes(role);
  if (says("pastTense", "pastStart")) return labelling.act !== "suppose";
  const isPlanned = labelling.act === "suppose" || labelling.asked === "debts";
  return !isPlanned && !says("futureTense") && reached(base, context.today) !== undefined;
}

/** In days: how far ahead an event, a first payment or an instalment paid early may be, however past it sounds. */
function noticeOf(scene: Scene, { role, quantity }: Figure): number {
  // In "they agreed to let me skip", it is only the agreement that is past.
  if (role === "skipped" || role === "holidayAt") return isLedBy(quantity, 3, "pastTense") ? -1 : 92;
  if (OF_EVENTS.includes(role)) return scene.has("pastTense") ? -1 : 92;
  if (role === "firstDue") return isSaidPast(scene, quantity) || scene.hasRole("left", ...OF_EVENTS) ? -1 : 62;
  return role === "lateAt" && scene.labelling.act === "paid" ? 31 : -1;
}

/** The phrase for a date. On a loan with dates, "on the 25th" is one, and not an instalment. */
function phraseOf(scene: Scene, figure: Figure): string | undefined {
  const { quantity, value, role, unit, isOrdinal } = figure;
  const { base, context } = scene;
  if (quantity.kind === "date") {
    const when = isPast(scene, figure) ? "last " : "";
    return value.replace(/^fy /, "1 apr ").replace(/^on /, when);
  }
  const isDay =
    isOrdinal && !unit && isLedBy(quantity, 1, "on") && [...OF_EVENTS, "balanceOn", "latePaidOn"].includes(role);
  if (!isDay || !(base.firstDue ?? base.disbursedOn) || sizeOf(figure) > 31) return undefined;
  const ahead = sizeOf(figure) - Number(context.today.slice(8));
  return `${value} ${isPast(scene, figure) ? (ahead > 0 ? "last" : "this") : ahead < 0 ? "next" : "this"} month`;
}

/** Reads each date. A first payment with no year is the next such day after the pay-out. */
export function readDates(scene: Scene, figures: Figure[]): void {
  const { dateOrder, today } = scene.context;
  const isMonthFirst = putsMonthFirst(dateOrder, scene.currency);
  let paidOut: IsoDate | undefined;
  for (const figure of figures.toSorted((a, b) => Number(b.role === "paidOut") - Number(a.role === "paidOut"))) {
    const phrase = phraseOf(scene, figure);
    if (!phrase) continue;
    const from = figure.role === "firstDue" && !/next|this|last|day|tomorrow/.test(phrase) ? paidOut : undefined;
    const read = (isPast: boolean): IsoDate | undefined => {
      const settings = { today: from ?? today, isMonthFirst, isPast };
      return readDate(phrase, settings) ?? (/\d/.test(phrase) ? undefined : readDate(`1 ${phrase}`, settings));
    };
    const notice = from || scene.context.awaited?.[0] === "firstDue" ? -1 : noticeOf(scene, figure);
    const coming = notice < 0 ? undefined : read(false);
    figure.date = coming && daysBetween(today, coming) <= notice ? coming : read(!from && isPast(scene, figure));
    if (!figure.date) scene.refuse({ kind: "badDate", text: scene.typed(figure) });
    if (figure.role === "paidOut") paidOut = figure.date;
  }
}

export const isMonthAlone = ({ value, date }: Figure): boolean =>
  /^\p{L}{3,}(?: \d{4})?$/u.test(value) && date?.endsWith("-01") === true;

/** A length of time. "Until March 2040" is counted from the day given. */
export function lengthOf(figure: Figure, from: IsoDate): Span {
  const year = yearOf(figure.quantity);
  const date = figure.date ?? (year ? `${year}${from.slice(4)}` : undefined);
  return date ? spanBetween(from, date) : spanOf(figure);
}

/** As the end of a stretch, a month that is named with no day means all of it. */
export function endOf(figure: Figure, moment: Moment): Moment {
  return figure.date && isMonthAlone(figure) ? { date: addDays(addMonths(figure.date, 1), -1) } : moment;
}

/** A point in the loan. With `isOpening`, "year 4" means its start, which is after three years. */
export function momentOf(figure: Figure, draft: Draft, today: IsoDate, isOpening = false): Moment {
  const { quantity, date, role, unit = INSTALMENT } = figure;
  const year = yearOf(quantity);
  const verb = is(quantity.next, "link", "filler") ? quantity.next?.next : quantity.next;
  const isAtEnd = (isLedBy(quantity, 2, "after") || is(verb, "ended", "afterwards")) && !is(quantity.next, "onwards");
  if (date && isAtEnd && role === "at") return endOf(figure, { date });
  if (date || year)
    return { date: date ?? `${year}-${isAtEnd || role === "at" || role === "horizon" ? "12-31" : "01-01"}` };
  const span = spanOf(figure);
  const now = reached(draft, today);
  if (is(quantity.next, "ago")) return later(now ?? { date: today }, backwards(span));
  const isFromNow = is(quantity.prev, "in", "next") || is(quantity, "more") || quantity.next?.text === "from now";
  if (now && isFromNow && !figure.isOrdinal && role !== "stageAt") return later(now, span);
  const isNumbered = figure.isOrdinal || (quantity.kind === "bare" && isLedBy(quantity, 2, "from"));
  return isOpening && isNumbered && !isAtEnd ? later(span, backwards(unit)) : span;
}

export function dateOf(figure: Figure, from: IsoDate): IsoDate {
  const moment = momentOf(figure, {}, from);
  return "date" in moment ? moment.date : dateAfter(from, moment);
}

const HOME_LOAN_YEARS = [10, 15, 20, 25, 30, 35, 40];
const MOST_YEARS = 40;

/** What is known of the loan that a plain number is the tenure of. */
interface Hints {
  amount: number;
  rate: number;
  /** The tenure under discussion, in months. */
  current: number;
}

function seemsYears(size: number, { amount, rate, current }: Hints): boolean {
  if (current >= 120 || !Number.isInteger(size)) return true;
  // 30 months is as usual as 30 years, though not at a mortgage's rate.
  if (size > 10) return HOME_LOAN_YEARS.includes(size) && amount >= 100_000 && (size !== 30 || rate < 10);
  if (size > 8 || size === 6) return false;
  return current ? current >= 24 : amount >= 10_000 && size !== 3;
}

function unitName(scene: Scene, figure: Figure, hints: Hints): string | undefined {
  const [size, isHome] = [sizeOf(figure), scene.has("home")];
  if (size === 36 && isHome) return scene.choose(figure, { about: "tenureUnit", options: ["months", "years"] });
  if (size === 36 || size > MOST_YEARS) return "months";
  if (isHome || seemsYears(size, hints)) return scene.assume(figure, "tenureUnit", "years", "months");
  const isLikeCurrent = hints.current > 0 && hints.current <= 84 && size >= 12 && size % 6 === 0;
  if (size === 18 || size === 24 || isLikeCurrent) return scene.assume(figure, "tenureUnit", "months", "years");
  return scene.choose(figure, { about: "tenureUnit", options: ["years", "months"] });
}

/** "And after 12?" follows a time in whole years, so it may be years too. */
export function readEchoedUnits(scene: Scene, figures: Figure[]): void {
  for (const figure of figures.filter(
    ({ unit, isOrdinal, quantity }) => !unit && !isOrdinal && quantity.kind === "bare",
  )) {
    const [size, last] = [sizeOf(figure), scene.context.trace?.[figure.role]];
    if (!last || last % 12 !== 0 || !["at", "prepayAt", "rateAt", "holidayAt", "switchAt"].includes(figure.role))
      continue;
    if (size * 12 >= (scene.base.tenure?.count ?? 0)) continue;
    const [taken, other] = size * 12 * size <= last * last * 2 ? ["years", "months"] : ["months", "years"];
    figure.unit = UNITS[scene.assume(figure, "tenureUnit", taken, other) === "years" ? "yearly" : "monthly"];
  }
}

/** Whether the 20 of "for 20" is years or months. A list of them shares the unit of its largest. */
export function readTenureUnits(scene: Scene, figures: Figure[]): void {
  const isOpen = ({ role, unit, quantity }: Figure): boolean =>
    ["tenure", "switchTenure", "target", "horizon"].includes(role) &&
    !unit &&
    quantity.kind === "bare" &&
    !yearOf(quantity);
  const open = figures.filter(isOpen).sort((a, b) => sizeOf(b) - sizeOf(a));
  const [largest] = open;
  if (!largest) return;
  const { amount, annualRate, tenure } = scene.base;
  const given = (...roles: Role[]): string | undefined => figures.find(({ role }) => roles.includes(role))?.value;
  const hints = {
    amount: Number(given("amount", "price", "balance") ?? amount),
    rate: Number(given("rate") ?? annualRate),
    current: tenure?.count ?? 0,
  };
  const unit = UNITS[unitName(scene, largest, hints) === "years" ? "yearly" : "monthly"];
  for (const figure of open) figure.unit = unit;
}
