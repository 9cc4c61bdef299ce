import { randomBytes } from "node:crypto";
import type { Loan } from "../../core/loan.js";
import { LIMITS } from "../../core/problem.js";
import { voiceOf } from "../../language/catalogue.js";
import { nameKey, type SavedLoan } from "../../store/saved-loan.js";
import { debtName } from "../answers/debt-list.js";
import { accountOf, checkPrivate, Declined, type Outcome, replying, type Scene } from "../conversation/scene.js";
import { hasQuote, isPlan, nextNumber, withThread } from "../conversation/threads.js";
import { replyOf } from "../reply.js";
import { respond } from "../respond.js";
import { actButton } from "./buttons.js";
import { checkedName } from "./names.js";
import { withLatenessDated } from "./recording.js";
import { plan } from "./reminder-plan.js";
import { confirmation, revise, undoable } from "./revising.js";

export function checkFree(scene: Scene, name: string, owner?: SavedLoan): void {
  const { loans, unreadable } = accountOf(scene);
  if ([...loans, ...unreadable].some((other) => other !== owner && nameKey(other.name) === nameKey(name))) {
    throw new Declined("refusal", scene.say.account.nameTaken(name));
  }
}

export function add(scene: Scene, name: string, loan: Loan, id = randomBytes(12).toString("hex")): SavedLoan {
  const { say, now } = scene;
  const account = accountOf(scene);
  checkFree(scene, name);
  if (account.loans.length + account.unreadable.length >= LIMITS.savedLoans) {
    throw new Declined("refusal", say.account.tooMany(LIMITS.savedLoans));
  }
  const saved = { id, name, loan, earlier: [], revision: 1, savedAt: now.getTime(), voice: voiceOf(say) };
  account.loans.push(saved);
  if (account.reminderDays !== undefined) plan(saved, account, now, account.reminderDays);
  return saved;
}

/** The facts under discussion as a loan, and what that leaves out. */
function loanToSave({ state: { thread }, say, today }: Scene): { loan: Loan; notes: string[] } {
  const [draft = {}, other] = thread.drafts;
  if (other) throw new Declined("question", say.talk.whichOffer);
  const loan = respond({ say, drafts: [draft], askedOn: thread.askedOn, today }).subjects?.[0]?.loan;
  if (!loan) throw new Declined("info", say.account.nothingToSave, say.talk.forExample(say.examples.loan));
  const notes = [
    ...(hasQuote(draft) ? [say.account.savedWithoutQuote(say.roundMoney(draft.instalment ?? "0", loan.currency))] : []),
    ...(thread.whatIf || thread.ask?.kind === "switch" ? [say.account.savedWithoutWhatIf] : []),
  ];
  return { loan: withLatenessDated(loan, today), notes };
}

export function askName(scene: Scene, kind: "name" | "rename"): Outcome {
  return replying(scene, replyOf("question", scene.say.account.askName, { isPersonal: true }), { kind });
}

/** Each debt of a plan becomes a saved loan of its own name, and the plan stays in view. */
function saveDebts(scene: Scene): Outcome {
  const { say, state } = scene;
  const { thread } = state;
  checkPrivate(scene);
  const names = thread.drafts.map((draft, at) => debtName(say, draft, at));
  // None is saved unless all can be.
  for (const name of names) checkFree(scene, name);
  let next = state;
  for (const [at, name] of names.entries()) {
    checkFree(scene, name);
    const debt = { number: nextNumber(next), drafts: thread.drafts.slice(at, at + 1), askedOn: thread.askedOn };
    next = saveAs({ ...scene, state: { ...next, thread: debt } }, name).state;
  }
  const buttons = [[actButton(say.account.buttons.loans, "list")]];
  const reply = replyOf("info", say.account.saved(names.join(", ")), { buttons, isPersonal: true });
  return { reply, state: withThread(next, thread) };
}

export function saveAs(scene: Scene, typed: string | undefined): Outcome {
  const { say, today, sender, state } = scene;
  if (isPlan(state.thread.ask) && state.thread.drafts.length > 1) return saveDebts(scene);
  const { loans } = accountOf(scene);
  const { loan, notes } = loanToSave(scene);
  if (typed === undefined) return askName(scene, "name");
  const name = checkedName(say, typed);
  const old = loans.find((saved) => nameKey(saved.name) === nameKey(name));
  const saved = old ?? add(scene, name, loan);
  const hint = state.thread.drafts[0]?.firstDue || loan.firstDue < today ? [] : [say.account.alreadyPaying];
  const outcome = old
    ? revise(scene, old, loan, say.account.savedOver(name), notes)
    : undoable(scene, saved, confirmation(scene, saved, say.account.saved(name), [...notes, ...hint]), {
        kind: "save",
        id: saved.id,
        revision: 1,
      });
  if (sender.isPrivate) {
    // The saved loan takes the unsaved one's place among the conversation's loans.
    const { number, words, saved: was } = state.thread;
    const others = outcome.state.others.filter((other) => was || other.number !== number);
    return was
      ? outcome
      : { ...outcome, state: { ...outcome.state, others, thread: { ...outcome.state.thread, number, words } } };
  }
  // Even whether the name was taken is the person's own business.
  return replying(
    scene,
    replyOf("info", say.account.saved(name), { lines: [say.account.savedInPublic], isPersonal: true }),
  );
}

/** Saves a loan that came with its name, once it has been answered without a caveat. */
export function saveWhenWhole(scene: Scene, answered: Outcome, name: string | undefined): Outcome {
  const { reply, state } = answered;
  const unsaved = (note: string): Outcome => ({ ...answered, reply: { ...reply, notes: [...reply.notes, note] } });
  if (reply.kind === "question") return answered;
  if (reply.kind !== "answer" || reply.hasCaveats) return unsaved(scene.say.account.notSavedYet);
  try {
    return saveAs({ ...scene, state }, name);
  } catch (error) {
    if (error instanceof Declined) return unsaved(error.reply.headline);
    throw error;
  }
}
