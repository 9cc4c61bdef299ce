import { LIMITS, LoanError } from "../../core/problem.js";
import { BUTTONS } from "../actions.js";
import { pressButton } from "../press.js";
import { replyOf } from "../reply.js";
import { CANCEL, ERASE, UNDO } from "./buttons.js";
import { aboutCurrent, aboutNamed, describesAnother, talking, whichLoan } from "./by-name.js";
import { calculate, reasonFor } from "./calculate.js";
import { findMention } from "./names.js";
import { answerAwaited, carryOut } from "./orders.js";
import { forget, keepAll } from "./privacy.js";
import { markPaid, snooze, startReminders, stopFor, USUAL_DAYS } from "./reminders.js";
import { takeBack } from "./undo.js";
import { card } from "./views.js";
import { checkPrivate, Declined, loanIn, type Result, say, sayAbout, type Visit } from "./visit.js";
import { readOrder } from "./words.js";

export const EXPIRED = "That button has expired. Type the loan again, and I will work it out afresh.";

const FAILED = replyOf("refusal", "That failed on my side, so nothing was saved or changed.", {
  lines: ["Please try again in a minute. Loan questions still work."],
});

/** Turns whatever stops the work into a reply that says why. */
async function explaining<Done>(visit: Visit, work: () => Promise<Done>): Promise<Done | Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Declined || error instanceof LoanError) return say(visit, reasonFor(error));
    visit.onError(error);
    return say(visit, FAILED);
  }
}

async function forAccount(visit: Visit, text: string, names: string[]): Promise<Result | undefined> {
  const { store, sender, state } = visit;
  const { awaited, current } = state.account ?? {};
  const order = readOrder(text);
  const answered = awaited && !order ? await answerAwaited(visit, awaited, text) : undefined;
  const done = answered ?? (order && (await carryOut(visit, order, text, names)));
  if (done || names.length === 0) return done;

  const mention = findMention(text.replace(/^\s*\/(?:emi|(prepay|compare))(?:@\w+)?\s+/i, "$1 ").trim(), names);
  if (mention && describesAnother(text, visit)) return undefined;
  if (mention) return aboutNamed(visit, await store.accounts.of(sender.person), mention);
  if (current) return aboutCurrent(visit, await store.accounts.of(sender.person), text);
  if (state.drafts.length > 0 || !/^\s*(?:i|we)(?:['’]ve| have)? (?:just )?pre-?paid [^%]*$/i.test(text))
    return undefined;
  throw whichLoan(names[0] ?? "");
}

/** Answers a message, for the account or else by the calculator. `names` are those of the loans that may be shown. */
export async function answerText(visit: Visit, text: string, names: string[]): Promise<Result> {
  const done =
    text.length > LIMITS.messageLength ? undefined : await explaining(visit, () => forAccount(visit, text, names));
  return done ?? calculate(visit, talking(text, visit.state.account?.current !== undefined));
}

/** A button that acts on the state of its own message. */
export function pressOwn(visit: Visit, code: string): Promise<Result> {
  const { undo: last, awaited } = visit.state.account ?? {};
  return explaining(visit, async () => {
    if (code === UNDO.data && last) return takeBack(visit);
    if (code === ERASE.data && awaited?.kind === "forget") return forget(visit);
    if (code === CANCEL.data) return keepAll(visit);
    return calculate(
      visit,
      (state, setting) => pressButton(code, state, setting) ?? { reply: replyOf("info", EXPIRED), state },
    );
  });
}

/** A button that names a saved loan, which is looked for only among the presser's own. */
export function pressSaved(visit: Visit, data: string): Promise<Result> {
  const { store, sender, setting } = visit;
  const [, action, id, dueOn = ""] = data.split(":");
  return explaining(visit, async () => {
    checkPrivate(visit);
    if (action === "show" || action === "calendar") {
      const saved = loanIn(await store.accounts.of(sender.person), id);
      const shown = sayAbout(visit, saved, card(saved, setting.today));
      return action === "show" ? shown : pressOwn({ ...visit, state: shown.state }, BUTTONS.calendar.data);
    }
    return store.accounts.change(sender.person, (account) => {
      const saved = loanIn(account, id);
      if (action === "stop") return stopFor(visit, saved);
      if (action === "remind") return startReminders(visit, account, account.reminderDays ?? USUAL_DAYS, id);
      const isDate = /^\d{4}-\d\d-\d\d$/.test(dueOn) && !Number.isNaN(Date.parse(dueOn));
      if (action === "paid" && isDate) return markPaid(visit, account, saved, dueOn);
      if (action === "snooze" && isDate) return snooze(visit, account, saved, dueOn);
      throw new Declined("info", EXPIRED);
    });
  });
}
