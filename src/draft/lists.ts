import type { IsoDate, Moment, RateChange, Span } from "../core/loan.js";
import { plus } from "../core/money.js";
import { later, monthsIn, spanBetween, startOf } from "../core/spans.js";
import type { Draft } from "./draft.js";
import type { Gap, Item, List } from "./fact.js";
import { withFee } from "./fees.js";

interface Shape {
  /** The field without which an item is only a piece, and what to ask for it. */
  size?: [keyof Item, Gap];
  time?: ["at" | "after" | "which", Gap?];
  /** Items with the same key replace each other. It is their time, unless this is given. */
  key?: (item: Item) => unknown;
}

export const LISTS: Record<List, Shape> = {
  prepayments: { size: ["size", "prepay"], time: ["at", "prepayAt"] },
  rateChanges: { size: ["annualRate", "newRate"], time: ["after", "rateAt"] },
  holidays: { size: ["length", "holiday"], time: ["after", "holidayAt"] },
  emiChanges: { size: ["amount", "prepay"], time: ["at", "prepayAt"] },
  statedBalances: { size: ["amount", "balance"], time: ["at", "balanceOn"] },
  latePayments: { time: ["which"] },
  stages: { size: ["size", "stage"], time: ["at"] },
  fees: { size: ["size", "fee"] },
  addOns: { key: ({ name }) => name },
};

/** The point that the loan has reached, if it is known to have begun. */
export function reached({ firstDue, disbursedOn, elapsed }: Draft, today: IsoDate): Moment | undefined {
  return (disbursedOn ?? firstDue ?? today) < today ? { date: today } : elapsed;
}

export const hasStart = ({ firstDue, disbursedOn, elapsed }: Draft): boolean =>
  Boolean(firstDue ?? disbursedOn ?? elapsed);

/** Whether an item is dated before a loan that starts today could have had it. */
export function isEarlier(list: List, item: Item, today: IsoDate): boolean {
  const [field] = LISTS[list].time ?? [];
  const time = field && item[field];
  return time !== undefined && "date" in time && (time.date < today || list === "statedBalances");
}

function nowOf(draft: Draft, today: IsoDate): Moment {
  return (
    reached(draft, today) ?? (draft.firstDue || draft.disbursedOn ? { date: today } : { count: 1, unit: "instalment" })
  );
}

function nextPayment(draft: Draft, today: IsoDate): Moment {
  const now = nowOf(draft, today);
  return now === draft.elapsed ? paymentAfter(now, draft, today) : now;
}

/** The first instalment after a time, which for a loan that has not begun counts from the end of any moratorium. */
export function paymentAfter(time: Moment, draft: Draft, today: IsoDate): Moment {
  if ("date" in time) return time;
  const pause = time.unit === "instalment" || reached(draft, today) ? undefined : draft.moratorium?.length;
  return later(pause ? later(time, pause) : time, { count: 1, unit: "instalment" });
}

export function gapIn(list: List, item: Item): Gap | undefined {
  const { size, time } = LISTS[list];
  if (size && item[size[0]] === undefined) return size[1];
  return time && !item[time[0]] && !item.every ? time[1] : undefined;
}

const sizeOf = ({ size }: Item): string => JSON.stringify(size);

function keyOf(list: List, item: Item): string {
  const { key, time } = LISTS[list];
  const moment = time && item[time[0]];
  // Instalments are taken for months, so that "after a year" and "after 12 EMIs" are one time.
  return JSON.stringify(key ? [key(item)] : [moment && ("date" in moment ? moment.date : moment.count), item.every]);
}

/** Works out a step in the rate, and a time that goes without saying. */
function settled(
  list: List,
  { step, isNow, isOnce, ...item }: Item,
  others: Item[],
  draft: Draft,
  today: IsoDate,
): Item {
  if (isOnce) for (const field of ["every", "until"] as const) delete item[field];
  const rate = others.at(-1)?.annualRate ?? draft.annualRate;
  if (step && rate) item.annualRate = plus(rate, step);
  const [field, gap] = LISTS[list].time ?? [];
  if (!field || !gap || (item[field] && !isNow)) return item;
  if (list === "emiChanges") return isNow ? { ...item, at: nextPayment(draft, today) } : item;
  // While the only rate to come is the one after the fix, another takes its place.
  const isAtFixEnd = ({ after }: Item): boolean => JSON.stringify(after) === JSON.stringify(draft.fix?.length);
  const fixEnds =
    list === "rateChanges" && others.every(isAtFixEnd) && !(step && others[0]) ? draft.fix?.length : undefined;
  const time = isNow && !item.every ? nowOf(draft, today) : (fixEnds ?? reached(draft, today));
  // An extra on every instalment starts when the instalments do.
  const waits = !time && item.every?.count === 1 && draft.moratorium?.length && !draft.tenureIncludesMoratorium;
  if (waits) return { ...item, at: paymentAfter({ count: 0, unit: "month" }, draft, today) };
  const isKnownDay = draft.statedBalances?.some(({ at }) => JSON.stringify(at) === JSON.stringify(time));
  return time
    ? { ...item, [field]: time, ...(list === "prepayments" && isKnownDay && { followsBalance: true }) }
    : item;
}

interface Change {
  list: List;
  item: Item;
  joins?: boolean;
}

/** A list with one more item, or with its latest item completed or corrected. */
export function withItem(items: Item[], change: Change, corrects: boolean, draft: Draft, today: IsoDate): Item[] {
  const { list, item, joins } = change;
  if (list === "fees") return withFee(items, item, joins ?? false, corrects);
  const { size } = LISTS[list];
  // A correction that repeats a sum is about the item of that size.
  const latest = (corrects && item.size && items.findLast((each) => sizeOf(each) === sizeOf(item))) || items.at(-1);
  const isPiece = (each: Item): boolean =>
    size ? each[size[0]] === undefined && !each.step : list === "latePayments" && !each.which;
  const alters = latest && !joins && (isPiece(item) || (size && (corrects || isPiece(latest))));
  const others = alters ? items.filter((each) => each !== latest) : items;
  const whole = settled(list, alters ? { ...latest, ...item } : item, others, draft, today);
  // The same extra, as often and from the same time, is the one extra told again.
  const isAnother = (other: Item): boolean =>
    keyOf(list, other) !== keyOf(list, whole) || (!!joins && !(whole.every && sizeOf(other) === sizeOf(whole)));
  return [...others.filter(isAnother), whole];
}

/** The rate that follows a fix starts when the fix ends, whatever its length. Those that a longer one covers go. */
export function afterNewFix(draft: Draft, length: Span, today: IsoDate): Draft {
  const { fix, rateChanges } = draft;
  if (!fix?.length || !rateChanges || monthsIn(fix.length) === monthsIn(length)) return {};
  const [old, end] = [monthsIn(fix.length), monthsIn(length)];
  const monthOf = ({ after }: RateChange): number =>
    after ? monthsIn("date" in after ? spanBetween(startOf(draft, today), after.date) : after) : Number.NaN;
  // A date may fall on either side of the fix's last instalment.
  const next = rateChanges.find((change) => Math.abs(monthOf(change) - old) <= 1);
  if (!next) return {};
  const kept = rateChanges.filter((change) => change === next || !(monthOf(change) > old && monthOf(change) <= end));
  return { rateChanges: kept.map((change) => (change === next ? { ...change, after: length } : change)) };
}
