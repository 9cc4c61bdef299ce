import { createHash } from "node:crypto";
import { addDays, daysBetween } from "../../core/calendar.js";
import type { IsoDate } from "../../core/loan.js";
import { money } from "../../format/money.js";
import { dateOf } from "../../format/time.js";
import type { Account } from "../../store/accounts.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { type Reply, replyOf } from "../reply.js";
import { accountButton } from "./buttons.js";
import { dateIn, morningOf } from "./clock.js";
import { type Instalment, latest, standingOf } from "./standing.js";

/** After the last instalment. The reminder stays, for a Snooze or a rate change that lengthens the loan. */
export const NEVER = Number.MAX_SAFE_INTEGER;

export const zoneOf = (account: Account): string => account.preferences.timeZone ?? "UTC";

/** Sets the reminder for the first instalment that is due from `from` on, or from today if that is later. */
export function plan(saved: SavedLoan, account: Account, now: Date, daysBefore: number, from?: IsoDate): void {
  const today = dateIn(zoneOf(account), now);
  const start = latest(today, from);
  const dueOn = standingOf(saved, today, start).next?.dueOn;
  const sendAt = dueOn ? morningOf(addDays(dueOn, -daysBefore), zoneOf(account)) : NEVER;
  saved.reminder = { daysBefore, dueOn: dueOn ?? start, sendAt };
}

/** Plans the next reminder, after the one for the instalment `sent` if there was one. A Snooze that still fits stays. */
export function moveOn(saved: SavedLoan, account: Account, now: Date, sent?: IsoDate): void {
  const { reminder } = saved;
  if (!reminder) return;
  plan(saved, account, now, reminder.daysBefore, sent ? addDays(sent, 1) : reminder.dueOn);
  const isSame = saved.reminder?.dueOn === reminder.dueOn && ![saved.reminder.sendAt, reminder.sendAt].includes(NEVER);
  if (isSame) saved.reminder = reminder;
}

export function stopReminders(account: Account): void {
  account.reminderDays = undefined;
  for (const saved of account.loans) saved.reminder = undefined;
}

function reminderReply(saved: SavedLoan, instalment: Instalment, count: number, today: IsoDate): Reply {
  const { dueOn, number, amount, extra, tax } = instalment;
  const { currency } = saved.loan;
  const days = daysBetween(today, dueOn);
  const when = ["today", "tomorrow"][days] ?? `in ${days} days`;
  return replyOf("info", `${saved.name}: ${money(amount, currency)} is due ${when}`, {
    lines: [
      `Payment ${number} of ${count}, on ${dateOf(dueOn)}`,
      ...(tax > 0n ? [`Plus ${money(tax, currency)} tax on the interest`] : []),
      ...(extra > 0n ? [`Plus the ${money(extra, currency)} that you planned to prepay`] : []),
    ],
    buttons: [
      [
        accountButton("Paid", "paid", saved.id, dueOn),
        accountButton("Snooze", "snooze", saved.id, dueOn),
        accountButton("Stop", "stop", saved.id),
      ],
    ],
    isPersonal: true,
  });
}

/** The reminder to send now, if one still matters. `key` is the same on a retry, and differs after a Snooze. */
export function dueReminder(
  saved: SavedLoan,
  account: Account,
  now: Date,
): { reply: Reply; dueOn: IsoDate; key: string } | undefined {
  const { reminder } = saved;
  const today = dateIn(zoneOf(account), now);
  if (!reminder || reminder.sendAt > now.getTime() || reminder.dueOn < today) return undefined;
  const { next, count } = standingOf(saved, today, reminder.dueOn);
  if (next?.dueOn !== reminder.dueOn) return undefined;
  const key = createHash("sha256").update(`${saved.id} ${next.dueOn} ${reminder.sendAt}`).digest("hex").slice(0, 24);
  return { reply: reminderReply(saved, next, count, today), dueOn: next.dueOn, key };
}
