import type { Moment, RateChange, Span } from "../../core/loan.js";
import { times } from "../../core/money.js";
import { later, monthsIn, startOf } from "../../core/spans.js";
import type { Item } from "../../draft/fact.js";
import type { Role } from "../roles.js";
import { is } from "../token.js";
import { type Event, eventOf, saysNow } from "./event.js";
import { type Figure, measureOf, sizeOf, spanOf, TIMES_A_YEAR, UNITS } from "./figure.js";
import { ratePeriodOf } from "./rate.js";
import { isLedBy, WIDTH } from "./scene.js";
import { distinct, type Sheet } from "./sheet.js";
import { lengthOf } from "./times.js";

const START: Span = { count: 0, unit: "month" };
export const NEW_RATES: Role[] = ["newRate", "newRate+", "newRate-"];

/** The terms of a fix or an ARM, beside any rate that is known to follow it. */
function readFix(sheet: Sheet, length: Span | undefined, step: string | undefined): void {
  const [every, ceiling, caps] = [
    sheet.one("rateEvery"),
    sheet.one("ceiling"),
    sheet.take("caps").map(({ value }) => value),
  ];
  const from = sheet.all("rateFor", "rateEvery", "ceiling", "caps")[0];
  if (!from || !(length || every || ceiling || caps.length > 0)) return;
  // The "/1" of "5/1" is a year, and the "/6" of "7/6" is months.
  const resetsEvery =
    every && spanOf(every.quantity.span ? every : { ...every, unit: UNITS[sizeOf(every) < 6 ? "yearly" : "monthly"] });
  const [first, total, each] = [caps[0], caps.at(-1), caps.length > 2 ? caps[1] : caps[0]];
  const limits = caps.length > 1 ? { first, later: each, total } : caps.length > 0 ? { total } : undefined;
  const fields = {
    length: length ?? (sheet.draft.fix ? undefined : resetsEvery),
    resetsEvery,
    step,
    caps: limits,
    ceiling: ceiling?.value,
  };
  // "4.3%, rising to 7.5% after 5 years" was a fix in all but name, and another rate's fix takes its place.
  const { fix, annualRate, rateChanges: [only, other] = [] } = sheet.scene.base;
  if (length && !fix && only && !other && !("date" in only.after) && annualRate !== sheet.draft.annualRate)
    sheet.tell(from, { kind: "group", term: "fix", fields: { length: only.after } });
  sheet.tell(from, { kind: "group", term: "fix", fields });
}

function rateOf(sheet: Sheet, figure: Figure): Item {
  const points = times(figure.value, TIMES_A_YEAR[ratePeriodOf(sheet, figure)]);
  return figure.role === "newRate"
    ? { annualRate: points }
    : { step: times(points, figure.role === "newRate-" ? -1 : 1) };
}

/** "6.5% for 2 years, then 7%", "rises to 12.5% after 12 months". */
export function rateChanges(sheet: Sheet): Event[] {
  const { scene, draft, today } = sheet;
  const [stated, times, stretches] = [sheet.take(...NEW_RATES), sheet.take("rateAt"), sheet.take("rateFor")];
  // "Up by 0.5% to 9%" is one change, and so is a rate that is said again.
  const isRestated = (rate: Figure, at: number): boolean =>
    stated.some((other, index) =>
      rate.role === "newRate"
        ? index === at - 1 && other.role === rate.role && measureOf(other) === measureOf(rate)
        : other.role === "newRate" && Math.abs(index - at) === 1 && scene.distance(other, rate) < WIDTH.clause,
    );
  const rates = stated.filter((rate, at) => !isRestated(rate, at));
  const held = rates.length < 2 && stretches.length > rates.length + 1 ? distinct(stretches) : stretches;
  // What the present deal goes to on a date is no part of another that is offered in its place.
  const isPending = ({ after }: RateChange): boolean => "date" in after && after.date > today;
  const [rival] = scene.hasRole("rateFor") && draft.annualRate !== scene.base.annualRate ? sheet.all("rate") : [];
  if (rival && !scene.base.fix && draft.rateChanges?.every(isPending))
    sheet.tell(rival, { kind: "clear", terms: ["rateChanges"] });
  const start = startOf(draft, today);
  const [opening] = held;
  const holdsFirst =
    opening && (sheet.has("rate") || !scene.base.annualRate || rates.length === 0 || times.length === 0);
  const length = holdsFirst ? lengthOf(opening, start) : undefined;
  const [first] = rates;
  const step = first && rates.length === 1 && sheet.has("rateEvery") ? rateOf(sheet, first).step : undefined;
  readFix(sheet, length ?? (step && times[0] ? (sheet.moment(times[0], true) as Span) : undefined), step);
  if (step) return [];
  if (!first) {
    // "9% for the first 2 years" after a loan at 11% puts a teaser in front of it.
    const { annualRate, fix } = scene.base;
    if (opening && annualRate && !fix && sheet.has("rate") && is(opening.quantity.prev, "first"))
      return [eventOf("rateChanges", { after: length, annualRate }, opening)];
    return opening
      ? []
      : times.slice(0, 1).map((time) => eventOf("rateChanges", { after: sheet.moment(time, true) }, time));
  }
  const timesOf = sheet.share(rates, times);
  const spare = holdsFirst ? [...held] : [undefined, ...held];
  let reached: Moment = START;
  const closeOf = (stretch: Figure): Moment =>
    stretch.date || stretch.isOrdinal || isLedBy(stretch.quantity, 1, "to")
      ? sheet.moment(stretch)
      : later(reached, spanOf(stretch));
  const events = rates.map((rate, at) => {
    const [[time] = [], stretch] = [timesOf[at], spare.shift()];
    const after = time ? sheet.moment(time, true) : stretch && closeOf(stretch);
    reached = after ?? reached;
    return eventOf(
      "rateChanges",
      {
        ...rateOf(sheet, rate),
        after,
        isNow: after
          ? undefined
          : saysNow(sheet, rate) && (draft.firstDue ?? draft.disbursedOn ?? draft.elapsed) !== undefined,
      },
      rate,
      time,
    );
  });
  // The last stretch ends the loan or, if that runs on, the last rate.
  const [last] = spare;
  const end = last && closeOf(last);
  if (!last || !end || "date" in end) return events;
  if (!draft.tenure) sheet.set(last, { tenure: end });
  else if (monthsIn(end) < monthsIn(draft.tenure) && draft.annualRate) scene.placed.delete(last);
  return events;
}
