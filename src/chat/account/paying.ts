import { daysBetween } from "../../core/calendar.js";
import { latenessOf } from "../../core/late.js";
import { type IsoDate, type Loan, PERIODS_A_YEAR } from "../../core/loan.js";
import { distance, fromMinor, toMinor } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { buildSchedule } from "../../core/schedule.js";
import { dueDate, rowFor, rowsBy, startDate } from "../../core/timeline.js";
import { withFacts } from "../../draft/apply.js";
import { type Fact, type Item, isEvent } from "../../draft/fact.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { caseOf } from "../case.js";
import { answer } from "../conversation/answering.js";
import { confirm } from "../conversation/questions.js";
import { accountOf, Declined, type Outcome, replying, type Scene, savedIn } from "../conversation/scene.js";
import type { Intent } from "../conversation/state.js";
import { tell } from "../conversation/telling.js";
import { isSame } from "../conversation/threads.js";
import { replyOf } from "../reply.js";
import { whichLoan } from "./choosing.js";
import { latest, positionOf } from "./position.js";
import { moveOn } from "./reminder-plan.js";
import { checkNotEdited, revise, undoable } from "./revising.js";

/** The day that a message gives for a payment, in whatever role it was read. */
function dayOf({ offers, ask }: Intent, today: IsoDate): IsoDate {
  const items = offers.flat().flatMap((fact) => (fact.kind === "item" ? fact.item : []));
  const moments = [
    ...items.flatMap(({ at, paidOn }) => (paidOn ? { date: paidOn } : (at ?? []))),
    ...(ask?.kind === "balance" ? [ask.at] : []),
  ];
  return moments.flatMap((moment) => ("date" in moment ? moment.date : []))[0] ?? today;
}

/** Whether a date is that of a payment still to be made. */
export function isOpen({ today }: Scene, saved: SavedLoan, dueOn: IsoDate): boolean {
  return dueOn >= today && positionOf(saved, today, dueOn).next?.dueOn === dueOn;
}

export function markPaid(scene: Scene, saved: SavedLoan, dueOn: IsoDate): Outcome {
  const { say, today, now } = scene;
  const { id, name, revision, paidThrough, reminder } = saved;
  if (isOpen(scene, saved, dueOn)) {
    saved.paidThrough = latest(dueOn, paidThrough);
    moveOn(saved, accountOf(scene), now);
  }
  const { next } = positionOf(saved, today);
  if (next && next.dueOn <= dueOn) throw new Declined("info", say.account.notDueThen(name));
  const lines = [next ? say.account.nextOn(say.date(next.dueOn)) : say.account.nothingLeft];
  const reply = replyOf("info", say.account.markedPaid(name, say.date(dueOn)), { lines });
  return undoable(scene, saved, reply, { kind: "paid", id, revision, paidThrough, reminder });
}

const isLate = (fact: Fact): boolean => fact.kind === "item" && fact.list === "latePayments";

/** What a message says of the instalment: which it is, when it was paid, and any fee. */
const latenessIn = ({ offers }: Intent): Item =>
  Object.assign({}, ...offers.flat().map((fact) => isLate(fact) && fact.kind === "item" && fact.item));

/** The message as one that tells of a loan's events, with this in place of what it says of the instalment. */
function telling(intent: Intent, late?: Item): Intent {
  const item: Fact[] = late ? [{ kind: "item", list: "latePayments", item: late, start: 0, end: 0 }] : [];
  const facts = [...intent.offers.flat().filter((fact) => !isLate(fact)), ...item];
  return { ...intent, act: "tell", offers: facts.length > 0 ? [facts] : [] };
}

/** The instalment as a late one, if it had been missed, or cost a fee, or is named and was paid after its day. */
function lateOf({ today }: Scene, intent: Intent, loan: Loan): Item | undefined {
  const { which, paidOn, fee, days } = latenessIn(intent);
  const known = latenessOf(buildSchedule(loan), today);
  const row = which
    ? rowFor(loan, which)
    : (known.find((late) => !late.paidOn)?.row ?? rowsBy(loan, { date: paidOn ?? today }));
  const at = known.findIndex((late) => late.row === row);
  const isMissed = at >= 0 ? !known[at]?.paidOn : intent.qualifiers.includes("missed");
  const isAfter = which && paidOn && paidOn > dueDate(loan, row);
  if (row === 0 || !(isMissed || isAfter || fee || days)) return undefined;
  const old = loan.latePayments?.[at];
  const told = { ...old, ...latenessIn(intent), which: old ? old.which : { date: dueDate(loan, row) } };
  return told.days ? told : { ...told, paidOn: told.paidOn ?? dayOf(intent, today) };
}

/** The instalment that is named, or else the next one if that is in the last quarter of its period. */
function markOnTime(scene: Scene, intent: Intent, saved: SavedLoan): Outcome {
  const { say, today } = scene;
  const { name, loan } = saved;
  const { next, schedule } = positionOf(saved, today);
  if (!next) throw new Declined("info", say.account.cardRepaid(name));
  const { instalment, amount } = withFacts({}, intent.offers.flat(), { today }).draft;
  const sum = instalment ?? amount;
  if (sum && distance(toMinor(sum, schedule.decimals), next.amount) * 100n > next.amount) {
    throw new Declined("info", say.account.notTheEmi(say.money(next.amount, loan.currency)));
  }
  const { which } = latenessIn(intent);
  const isNear = daysBetween(today, next.dueOn) * 4 * PERIODS_A_YEAR[loan.frequency ?? "monthly"] <= 365;
  const isNext = which ? dueDate(loan, rowFor(loan, which)) === next.dueOn : isNear;
  if (!isNext) return replying(scene, replyOf("info", say.account.upToDate(name, say.date(next.dueOn))));
  if (isNear || intent.isSure) return markPaid(scene, saved, next.dueOn);
  return confirm(scene, intent, say.account.confirmEarly(name, say.date(next.dueOn)));
}

/** "Paid February and March" is one payment after the other. A fee, and whatever else is told, counts once. */
function eachInTurn(scene: Scene, intent: Intent, [first, ...later]: Fact[]): Outcome {
  const done = settle(scene, {
    ...intent,
    ask: undefined,
    offers: [intent.offers.flat().filter((fact) => fact === first || !isLate(fact))],
  });
  if (done.state.pending?.kind === "confirm") return confirm(scene, intent, done.reply.headline);
  if (done.reply.kind === "question") return done;
  const facts = later.map((fact) =>
    fact.kind === "item" ? { ...fact, item: { ...fact.item, fee: undefined } } : fact,
  );
  const { reply, ...rest } = settle({ ...scene, state: done.state }, { ...intent, offers: [facts] });
  const isIdle = reply.kind === "info" && isSame(done.state.steps, rest.state.steps);
  const [told, note] = isIdle ? [done.reply, reply] : [reply, done.reply];
  return {
    ...rest,
    reply: [told.headline, ...told.notes].includes(note.headline)
      ? told
      : { ...told, notes: [note.headline, ...told.notes] },
  };
}

/** "I paid scooter" settles a missed instalment or marks the next, and records whatever was paid on top. */
function settle(scene: Scene, intent: Intent): Outcome {
  const { say, state, today } = scene;
  const saved = savedIn(scene);
  const [draft] = state.thread.drafts;
  const named = intent.offers.flat().filter(isLate);
  const { paidOn, days, fee } = latenessIn(intent);
  const isOnlyMissed = intent.qualifiers.includes("missed") && named.length > 0 && !(paidOn ?? days ?? fee);
  // With nothing overdue and no day of payment, it may be just a miss, which is asked about.
  if (saved && isOnlyMissed && positionOf(saved, today).overdue === 0n)
    return tell(scene, { ...intent, act: "tell", qualifiers: [] });
  if (saved && named.length > 1) return eachInTurn(scene, intent, named);
  if (!saved && intent.offers.length === 0 && !draft?.latePayments)
    return whichLoan(scene, intent, say.account.whichLoan);
  const loan = saved?.loan ?? (draft && ifPossible(() => caseOf(say, draft, state.thread.askedOn, today).loan));
  const late = loan && lateOf(scene, intent, loan);
  if (!saved || late) return tell(scene, telling(intent, late));
  checkNotEdited(scene);
  const isMore = intent.offers
    .flat()
    .some(
      (fact) =>
        fact.kind === "item" &&
        isEvent(fact) &&
        !isLate(fact) &&
        (fact.item.size ?? fact.item.annualRate ?? fact.item.amount),
    );
  const marked = markOnTime(scene, intent, saved);
  if (!isMore || marked.reply.kind === "question") return marked;
  const events = telling(intent).offers.map((facts) => facts.filter(isEvent));
  const { reply, ...rest } = tell({ ...scene, state: marked.state }, { ...telling(intent), offers: events });
  return { ...rest, reply: { ...reply, notes: [marked.reply.headline, ...reply.notes] } };
}

/** Whatever the message settles is one thing to undo, and what it asks besides is answered. */
export function markAsPaid(scene: Scene, intent: Intent): Outcome {
  const { ask } = intent;
  const { reply, state } = settle(scene, intent);
  const added = state.steps.filter((step) => !scene.state.steps.includes(step)).slice(1);
  const steps = state.steps.map((step) => (added.includes(step) ? { ...step, isJoined: true } : step));
  const settled = { ...state, steps };
  if (!ask || reply.kind !== "info") return { reply, state: settled };
  const asked = answer(scene, { ...state.thread, ask }, {});
  const buttons = [...reply.buttons.slice(0, 1), ...asked.buttons].slice(0, 5);
  return { reply: { ...asked, notes: [reply.headline, ...reply.notes, ...asked.notes], buttons }, state: settled };
}

export function payOff(scene: Scene, intent: Intent): Outcome {
  const { say, today } = scene;
  const saved = savedIn(scene);
  if (!saved) return whichLoan(scene, intent, say.account.whichLoan);
  checkNotEdited(scene);
  const { name, loan } = saved;
  const date = dayOf(intent, today);
  if (date > today) throw new Declined("refusal", say.account.stillToCome(say.date(date)));
  if (date < today && date < startDate(loan)) {
    throw new Declined("refusal", say.account.beforeItBegan(name, say.date(startDate(loan))));
  }
  const { next, balance, schedule } = positionOf({ loan }, date);
  if (!next) throw new Declined("refusal", say.account.alreadyRepaid(name));
  const prepayments = [
    ...(loan.prepayments ?? []),
    { size: { amount: fromMinor(balance, schedule.decimals) }, at: { date } },
  ];
  return revise(scene, saved, { ...loan, prepayments }, say.account.paidOff(name, say.date(date)));
}
