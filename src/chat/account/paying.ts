import { daysBetween } from "../../core/calendar.js";
import { latenessOf } from "../../core/late.js";
import { type IsoDate, PERIODS_A_YEAR } from "../../core/loan.js";
import { distance, fromMinor, toMinor } from "../../core/money.js";
import { startDate } from "../../core/timeline.js";
import { withFacts } from "../../draft/apply.js";
import { isEvent } from "../../draft/fact.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { accountOf, Declined, type Outcome, type Scene, savedIn } from "../conversation/scene.js";
import type { Intent } from "../conversation/state.js";
import { tell } from "../conversation/telling.js";
import { draftOf } from "../conversation/threads.js";
import { replyOf } from "../reply.js";
import { whichLoan } from "./choosing.js";
import { latest, positionOf } from "./position.js";
import { record } from "./recording.js";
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

/** "I paid scooter" settles a missed instalment, or else the next one if that is in the last quarter of its period. */
export function markAsPaid(scene: Scene, intent: Intent): Outcome {
  const { say, today, state } = scene;
  const saved = savedIn(scene);
  const facts = intent.offers.flat();
  const isMore = facts.some((fact) => isEvent(fact) && fact.kind === "item" && (fact.item.size || fact.item.days));
  if (isMore || (!saved && facts.length > 0)) return tell(scene, { ...intent, act: "tell" });
  if (!saved) return whichLoan(scene, intent, say.account.whichLoan);
  checkNotEdited(scene);
  const { name, loan } = saved;
  const { next, schedule } = positionOf(saved, today);
  const missed = latenessOf(schedule, today).findIndex(({ paidOn }) => !paidOn);
  if (missed >= 0) {
    const paidOn = dayOf(intent, today);
    const [fee] = facts.flatMap((fact) => (fact.kind === "item" && fact.item.fee) || []);
    const latePayments = loan.latePayments?.map((late, at) =>
      at === missed ? { ...late, paidOn, ...(fee && { fee }) } : late,
    );
    return record(scene, intent, saved, {
      ...state.thread,
      drafts: [{ ...draftOf(saved), latePayments }],
      ask: undefined,
    });
  }
  if (!next) throw new Declined("info", say.account.cardRepaid(name));
  const { instalment, amount } = withFacts({}, facts, { today }).draft;
  const sum = instalment ?? amount;
  if (sum && distance(toMinor(sum, schedule.decimals), next.amount) * 100n > next.amount) {
    throw new Declined("info", say.account.notTheEmi(say.money(next.amount, loan.currency)));
  }
  if (daysBetween(today, next.dueOn) * 4 * PERIODS_A_YEAR[loan.frequency ?? "monthly"] > 365) {
    throw new Declined("info", say.account.upToDate(name, say.date(next.dueOn)));
  }
  return markPaid(scene, saved, next.dueOn);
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
