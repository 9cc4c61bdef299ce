import type { Prepayment, Span } from "../../core/loan.js";
import { over, plus, times } from "../../core/money.js";
import { backwards, later } from "../../core/spans.js";
import type { Item } from "../../draft/fact.js";
import { paymentAfter } from "../../draft/lists.js";
import { INSTALMENT } from "../quantities/units.js";
import { PERIODS, type Period } from "../roles.js";
import { is } from "../token.js";
import { taxOnFees } from "./costs.js";
import { type Event, eventOf, saysNow } from "./event.js";
import { type Figure, intervalOf, portionOf, sizeOf, spanOf } from "./figure.js";
import { pauseBefore } from "./moratorium.js";
import { isLedBy } from "./scene.js";
import { distinct, type Sheet } from "./sheet.js";
import { endOf, lengthOf } from "./times.js";

/** A percentage is of the balance, unless it is said to be "of the original loan". */
function prepaidOf({ draft: { amount } }: Sheet, figure: Figure): Prepayment["size"] {
  if (figure.unit) return { instalments: Math.round(sizeOf(figure)) };
  const isOfLoan = figure.isPercent && amount && is(figure.quantity.next, "onWhole");
  return isOfLoan ? { amount: over(times(amount, figure.value), 100) } : portionOf(figure);
}

function timing(sheet: Sheet, every: Span | undefined, time: Figure | undefined, last: Figure | undefined): Item {
  // "From year 3" starts with month 25; "after 12 months" with month 13.
  const isEachPeriod = every !== undefined && (every.count === 1 || every.unit === "week");
  const [told, pause] = [time && sheet.moment(time, isEachPeriod), time && pauseBefore(sheet, time)];
  const start = told && pause && "unit" in told && told.unit !== "instalment" ? later(told, pause) : told;
  const at = start && isEachPeriod && "count" in start ? later(start, INSTALMENT) : start;
  const isPoint = last && (last.date || last.isOrdinal || isLedBy(last.quantity, 2, "until", "to", "first"));
  if (!last || isPoint || !start) return { at, until: last && endOf(last, sheet.moment(last)) };
  // Counted from the one before the first.
  const before = every && (!isEachPeriod || "date" in start) ? later(start, backwards(every)) : start;
  return { at, until: later(before, lengthOf(last, sheet.today)) };
}

/** "280 for the first year, then 450" changes after that year. */
export function emiChanges(sheet: Sheet): Event[] {
  const { draft, scene, today } = sheet;
  const sizes = distinct(sheet.take("newEmi"));
  const isOnlyTime = sizes.length === 0 && draft.emiChanges && !draft.prepayments && !scene.hasRole("prepay");
  const times = sheet
    .all("prepayAt")
    .filter((time) => !sheet.has("prepay") || sheet.nearest(time, sheet.all("prepay", "newEmi"))?.role === "newEmi");
  const heads = isOnlyTime ? times.slice(0, 1) : sizes;
  return sheet.share(heads, times).map(([time], at) => {
    if (time) time.role = "aside";
    const start = time && paymentAfter(sheet.moment(time, sizeOf(time) > 1), draft, today);
    const isNow = !time && heads[at] ? saysNow(sheet, heads[at]) : undefined;
    return eventOf("emiChanges", { amount: sizes[at]?.value, at: start, isNow }, heads[at], time);
  });
}

export function prepayments(sheet: Sheet): Event[] {
  const { scene } = sheet;
  const stated = sheet.take("prepay");
  const [times, intervals, ends] = [sheet.take("prepayAt"), sheet.take("prepayEvery"), sheet.take("prepayUntil")];
  // "I have 2L to spare. Should I prepay the 2L?" is one sum, unless each has a time.
  const sizes = times.length >= stated.length ? stated : distinct(stated);
  const latest = sheet.draft.prepayments?.at(-1);
  if (sizes.length === 0) {
    const [[time], [interval], [last]] = [times, intervals, ends];
    const period = scene.labelling.act === "correct" && latest ? sheet.mark(...PERIODS) : undefined;
    const every = interval ? spanOf(interval) : intervalOf(period?.qualifier as Period | undefined);
    const isNow = (scene.labelling.act === "correct" && latest && !time && scene.has("now")) || undefined;
    const from = time ?? interval ?? last ?? period ?? (isNow && scene.tokens[0]);
    return from
      ? [eventOf("prepayments", { every, isNow, ...timing(sheet, every ?? latest?.every, time, last) }, from)]
      : [];
  }
  if (sizes.every((size) => sizeOf(size) === 0) && scene.base.amount)
    scene.refuse({ kind: "notPositive", value: "amount" });
  const lumps = sizes.filter(({ period }) => !period);
  // A sum that recurs needs no time, so too few times go to those that do not.
  const timed = times.length === lumps.length ? lumps : sizes;
  const [timesOf, intervalsOf, endsOf] = [
    sheet.share(timed, times),
    sheet.share(sizes, intervals),
    sheet.share(sizes, ends),
  ];
  const events = sizes.flatMap((size, at) => {
    const [[interval] = [], [last] = []] = [intervalsOf[at], endsOf[at]];
    const every = interval ? spanOf(interval) : intervalOf(size.period);
    const own = distinct(timesOf[timed.indexOf(size)] ?? []);
    const isNow = own.length === 0 && !every ? saysNow(sheet, size) : undefined;
    const isOnce = !every && latest?.every && scene.has("oneOff", "atStart") && scene.labelling.act === "correct";
    const item = {
      size: prepaidOf(sheet, size),
      every,
      isNow: isOnce && own.length === 0 ? true : isNow,
      isOnce: isOnce || undefined,
    };
    return (own.length > 0 ? own : [undefined]).map((time) =>
      eventOf("prepayments", { ...item, ...timing(sheet, every, time, last) }, size, time),
    );
  });
  return events.map((event, at) => ({
    ...event,
    isAnother: at > 0 || (scene.has("also") && scene.labelling.act !== "correct"),
  }));
}

/** A charge that is given as a sum is a share of the lump sum that it falls on. */
export function readPenalty(sheet: Sheet): void {
  const [penalty] = sheet.all("penalty").toSorted((a, b) => Number(b.isPercent) - Number(a.isPercent));
  const { size, every } = sheet.draft.prepayments?.at(-1) ?? {};
  const lump = size && !every && "amount" in size && Number(size.amount) > 0 ? size.amount : undefined;
  const isShare = penalty?.isPercent || sizeOf(penalty) === 0;
  const share = isShare ? penalty?.value : penalty && lump && over(times(penalty.value, 100), lump);
  // With no fee to fall on, a tax is on the charge.
  const [charge, from] = [share ?? sheet.draft.prepaymentPenalty, penalty ?? sheet.all("feeTax")[0]];
  if (!charge || !from || (penalty ? !share : sheet.draft.fees)) return;
  const tax = sheet.has("fee") ? undefined : taxOnFees(sheet);
  sheet.set(from, { prepaymentPenalty: tax ? over(times(charge, plus(tax, 100)), 100) : charge });
  sheet.place(sheet.all("penalty").filter((each) => !each.isPercent || each.value === penalty?.value));
}
