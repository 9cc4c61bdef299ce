import { decimalsOf } from "../../core/currency.js";
import type { Keep, Moment } from "../../core/loan.js";
import { fromMinor, times } from "../../core/money.js";
import { ifPossible, LIMITS } from "../../core/problem.js";
import { emiOf } from "../../core/solve.js";
import { backwards, later, spanBetween } from "../../core/spans.js";
import { dueDate, rowFor } from "../../core/timeline.js";
import { reached } from "../../draft/lists.js";
import { INSTALMENT } from "../quantities/units.js";
import { is } from "../token.js";
import { type Event, eventOf, saysNow } from "./event.js";
import { daysOf, type Figure, portionOf, sizeOf, spanOf, TIMES_A_YEAR } from "./figure.js";
import { emiChanges, prepayments, readPenalty } from "./prepayments.js";
import { rateChanges } from "./rate-changes.js";
import { WIDTH } from "./scene.js";
import { distinct, type Sheet } from "./sheet.js";
import { isMonthAlone } from "./times.js";

function holidays(sheet: Sheet): Event[] {
  const [skipped, lengths, times] = [sheet.take("skipped"), sheet.take("holiday"), sheet.take("holidayAt")];
  const [first, last] = [skipped[0], skipped.at(-1)];
  if (first && last) {
    const isRange =
      skipped.length === 2 &&
      sheet.scene.within({ start: first.end, end: last.start }).some((word) => is(word, "to", "dash"));
    const gone = first.date && last.date ? spanBetween(first.date, last.date).count : sizeOf(last) - sizeOf(first);
    const before = (figure: Figure): Moment =>
      figure.date ? { date: figure.date } : later(spanOf(figure), backwards(figure.unit ?? INSTALMENT));
    if (isRange || gone === skipped.length - 1)
      return [
        eventOf(
          "holidays",
          { after: before(first), length: lengths[0] ? spanOf(lengths[0]) : { ...INSTALMENT, count: gone + 1 } },
          first,
          last,
        ),
      ];
    return skipped.map((each) => eventOf("holidays", { after: before(each), length: INSTALMENT }, each));
  }
  const mark = sheet.mark("holiday");
  const heads = times.length >= lengths.length ? lengths : distinct(lengths);
  const timesOf = sheet.share(heads, times);
  const [lone] = times;
  if (heads.length === 0 && (lone ?? mark))
    return [eventOf("holidays", { after: lone && sheet.moment(lone, true) }, lone, mark)];
  return heads.map((head, at) => {
    const [time] = timesOf[at] ?? [];
    return eventOf(
      "holidays",
      { length: spanOf(head), after: time && sheet.moment(time, true), isNow: time ? undefined : saysNow(sheet, head) },
      head,
      time,
    );
  });
}

/** "The March EMI" is the one that falls due in March. */
function dueOf(sheet: Sheet, figure: Figure): Moment {
  const [moment, { firstDue, frequency }] = [sheet.moment(figure), sheet.draft];
  const month = isMonthAlone(figure) || /^\w+ month$/.test(figure.value) ? figure.date?.slice(0, 7) : undefined;
  if (!month) return moment;
  const start = { date: `${month}-01` };
  const date = firstDue ? dueDate({ firstDue, frequency }, rowFor({ firstDue, frequency }, start)) : start.date;
  return date.startsWith(month) ? { date } : moment;
}

function latePayments(sheet: Sheet): Event[] {
  const [which, days, paidOn, fee, penal] = (["lateAt", "lateDays", "latePaidOn", "lateFee", "penalRate"] as const).map(
    (role) => (role === "lateAt" ? undefined : sheet.one(role)),
  );
  const [dues, missed] = [sheet.take("lateAt"), sheet.mark("missed")];
  const from = which ?? days ?? paidOn ?? fee ?? penal ?? missed ?? dues[0];
  if (!from) return [];
  const penalRate = penal && times(penal.value, TIMES_A_YEAR[penal.period ?? "yearly"]);
  const { act } = sheet.scene.labelling;
  const date = paidOn?.date ?? (act === "paid" && saysNow(sheet, from) ? sheet.today : undefined);
  const item = { days: days && daysOf(days), paidOn: date, fee: fee && portionOf(fee), penalRate };
  // A missed payment that is not named is the latest, and not one that is already known of.
  if (dues.length === 0) return [{ ...eventOf("latePayments", item, from), isAnother: missed && act !== "correct" }];
  return distinct(dues).map((due) => eventOf("latePayments", { ...item, which: dueOf(sheet, due) }, from, due));
}

function statedBalances(sheet: Sheet): Event[] {
  const balances = distinct(sheet.all("balance").filter((balance) => !sheet.scene.placed.has(balance)));
  const timesOf = sheet.share(balances, sheet.all("balanceOn"));
  const [lone] = sheet.has("balance") ? [] : sheet.take("balanceOn");
  if (lone) return [eventOf("statedBalances", { at: sheet.moment(lone) }, lone)];
  if (balances.length > 0) sheet.take("balance");
  return balances.map((balance, at) => {
    const [time] = timesOf[at] ?? [];
    return eventOf(
      "statedBalances",
      {
        amount: balance.value,
        at: time ? sheet.moment(time) : (reached(sheet.draft, sheet.today) ?? { date: sheet.today }),
      },
      balance,
      time,
    );
  });
}

/** Gives each keep to the nearest event. One that is said once holds for all like events. */
function giveKeeps(sheet: Sheet, events: Event[]): void {
  const { scene } = sheet;
  const marks = sheet.place(events.length > 0 ? sheet.marked("keepEmi", "keepTenure") : []);
  const ordered = events.toSorted((a, b) => a.start - b.start);
  const leads = marks.length > 1 && (marks[0]?.end ?? 0) <= (ordered[0]?.start ?? 0);
  const votes = new Map<Event, Set<Keep>>(events.map((event) => [event, new Set()]));
  const isUnanimous = new Set(marks.map(({ qualifier }) => qualifier)).size === 1;
  for (const mark of marks) {
    const isNear = (event: Event): boolean => scene.distance(event, mark) < WIDTH.sentence;
    const inTurn = leads
      ? ordered.find(({ end }) => end > mark.start)
      : ordered.findLast(({ start }) => start < mark.end);
    const own = inTurn && isNear(inTurn) ? inTurn : (sheet.nearest(mark, events) as Event);
    const isOutside = events.every(({ start }) => start < mark.end) || events.every(({ end }) => end > mark.start);
    const isOfAll = (event: Event): boolean =>
      isUnanimous && isOutside && (event.list === own.list || scene.has("both") || !isNear(own));
    for (const event of events)
      if (event === own || isOfAll(event)) votes.get(event)?.add(mark.qualifier === "keepEmi" ? "emi" : "tenure");
  }
  // With both, the person is asking which.
  for (const [event, [keeps, other]] of votes)
    if (event.list !== "emiChanges") event.item.keeps = other ? undefined : keeps;
}

/** The event that a lone "and keep the EMI" is about. */
function lastEvents({ scene, draft, marks }: Sheet): Event[] {
  const mark = marks.find(({ qualifier }) => qualifier === "keepEmi" || qualifier === "keepTenure");
  const lists = (
    [
      ["prepayments", "prepay"],
      ["rateChanges", "newRate"],
      ["holidays", "holiday"],
    ] as const
  ).filter(([list]) => draft[list]);
  const [list] = lists.find(([, role]) => scene.wasAbout(role, `${role}+`, `${role}-`)) ?? lists[0] ?? [];
  return mark && list ? [eventOf(list, {}, mark)] : [];
}

/** "My EMI never changed" is said of every change in the rate, and not only of the latest. */
function keepAlways(sheet: Sheet, [event]: Event[]): void {
  const { scene, draft } = sheet;
  const keeps = event?.list === "rateChanges" ? event.item.keeps : undefined;
  if (event && keeps && scene.has("never") && scene.context.drafts?.length === 1)
    sheet.set(event, { rateChanges: draft.rateChanges?.map((change) => ({ ...change, keeps })) });
}

/** "It is still 52,069" only names the EMI that is kept. Any other is left to be checked or, if it changes later, sets the tenure. */
function passOverKeptEmi(sheet: Sheet, [event]: Event[]): void {
  const [[stated, other], { amount, annualRate, tenure, firstDue = sheet.today }] = [sheet.all("emi"), sheet.draft];
  if (
    !stated ||
    other ||
    (event?.item.keeps !== "emi" && event?.list !== "emiChanges") ||
    !amount ||
    !annualRate ||
    !tenure
  )
    return;
  const emi = ifPossible(() => emiOf({ ...sheet.draft, amount, annualRate, tenure, firstDue }));
  const exact = emi === undefined ? Number.NaN : Number(fromMinor(emi, decimalsOf(sheet.draft.currency)));
  if (Math.abs(exact - sizeOf(stated)) < 1) Object.assign(sheet.place([stated])[0] ?? stated, { role: "aside" });
  else if (event.list === "emiChanges") {
    sheet.set(stated, { instalment: stated.value });
    sheet.tell(stated, { kind: "seek", term: "tenure" });
  }
}

export function readEvents(sheet: Sheet): void {
  const told = [...rateChanges(sheet), ...emiChanges(sheet), ...prepayments(sheet), ...holidays(sheet)];
  const events = told.length > 0 ? told : lastEvents(sheet);
  giveKeeps(sheet, events);
  // An offset and a lender's balance keep the EMI anyway.
  if (sheet.has("offset", "balance")) sheet.mark("keepEmi");
  const [late, balances] = [latePayments(sheet), statedBalances(sheet)];
  // What is only supposed comes after what the lender says is owed.
  const all =
    sheet.scene.labelling.act === "suppose" ? [...balances, ...events, ...late] : [...events, ...late, ...balances];
  if (all.length > LIMITS.events) sheet.scene.refuse({ kind: "limit", limit: "events" });
  else
    for (const event of all)
      sheet.add(
        event,
        event.list,
        event.item,
        event.isAnother && (event.list === "latePayments" || event.item.size !== undefined),
      );
  if (told.length === 0) keepAlways(sheet, events);
  if (told.length === 0 || sheet.has("newEmi")) passOverKeptEmi(sheet, events);
  readPenalty(sheet);
  // "I made a prepayment" tells of one, and so its size is asked for.
  const { act, asked } = sheet.scene.labelling;
  if (all.length > 0 || act !== "tell" || asked !== "none" || !sheet.scene.base.amount || sheet.figures.length > 0)
    return;
  for (const mark of sheet.marked("prepay", "newRate"))
    sheet.add(mark, mark.qualifier === "prepay" ? "prepayments" : "rateChanges", {}, true);
}
