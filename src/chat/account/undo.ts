import type { SavedLoan } from "../../store/saved-loan.js";
import { present } from "../answers/phrases.js";
import { changeLine, changesOf } from "../conversation/changes.js";
import { accountOf, checkPrivate, Declined, type Outcome, type Scene } from "../conversation/scene.js";
import type { Reversal, Step, Thread } from "../conversation/state.js";
import { threadOf, upToDate, withThread } from "../conversation/threads.js";
import { replyOf } from "../reply.js";
import { checkNotEdited, confirmation, setTerms } from "./revising.js";
import { add, checkFree } from "./saving.js";

/** Undoing raises the revision too. The step before, which left the loan as it now is again, must learn of that. */
function undone(scene: Scene, saved: SavedLoan, restored: number | undefined, headline: string): Outcome {
  const { state } = scene;
  const renewed = (step: Step): Step =>
    step.reversal?.id === saved.id && step.reversal.revision === restored
      ? { ...step, reversal: { ...step.reversal, revision: saved.revision } }
      : step;
  const next = { ...withThread(state, threadOf(scene, saved)), steps: state.steps.map(renewed), pending: undefined };
  return { reply: confirmation(scene, saved, headline), state: next };
}

function revert(scene: Scene, saved: SavedLoan, from: number | undefined): Outcome {
  const { say } = scene;
  const { name } = saved;
  const loan = saved.earlier.pop();
  if (!loan) throw new Declined("info", say.account.noChange(name));
  const [made, unmade] = [changesOf(say, loan, saved.loan), changesOf(say, saved.loan, loan)];
  const change = changeLine(say, made);
  setTerms(scene, saved, loan);
  const isReplacement = made.basics.length > 0 || (made.added.length > 0 && made.removed.length > 0);
  if (change && !isReplacement) return undone(scene, saved, from, say.account.undone(name, change));
  // An arrow points to what holds now.
  const { reply, state } = undone(scene, saved, from, say.account.restored(name));
  return { reply: { ...reply, lines: present([changeLine(say, unmade), ...reply.lines]) }, state };
}

/** Takes back the last change to a loan's terms, however long ago it was made. */
export function undoLastChange(scene: Scene, saved: SavedLoan): Outcome {
  checkNotEdited(scene);
  const { state } = scene;
  const isIt = ({ reversal }: Step): boolean =>
    reversal?.kind === "change" && reversal.id === saved.id && reversal.revision === saved.revision;
  const steps = state.steps.filter((step) => !isIt(step));
  return revert({ ...scene, state: { ...state, steps } }, saved, state.steps.find(isIt)?.reversal?.from);
}

/** Takes back all that one message did. */
export function undoStep(scene: Scene, reversal: Reversal, { thread, isJoined }: Step): Outcome {
  const outcome = reverse(scene, reversal, thread);
  const { steps } = outcome.state;
  const last = steps.at(-1);
  if (!isJoined || !last?.reversal) return outcome;
  const rest = undoStep({ ...scene, state: { ...outcome.state, steps: steps.slice(0, -1) } }, last.reversal, last);
  const notes = outcome.reply.headline === rest.reply.headline ? [] : [outcome.reply.headline];
  return { ...rest, reply: { ...rest.reply, notes: [...notes, ...rest.reply.notes] } };
}

/** `before` is the thread that the message found. */
function reverse(scene: Scene, reversal: Reversal, before: Thread): Outcome {
  const { say, state } = scene;
  checkPrivate(scene);
  checkNotEdited(scene);
  const account = accountOf(scene);
  if (reversal.kind === "delete") {
    const { name, loan, id, paidThrough, reminder, revision, earlier = [] } = reversal;
    if (account.loans.some((saved) => saved.id === id)) throw new Declined("info", say.talk.nothingToUndo);
    const saved = add(scene, name, loan, id || undefined);
    Object.assign(saved, { paidThrough, revision, earlier, reminder: reminder ?? saved.reminder });
    return undone(scene, saved, revision, say.account.restored(name));
  }
  const saved = account.loans.find(({ id }) => id === reversal.id);
  if (!saved) throw new Declined("info", say.account.noSuchLoan);
  const { name, revision } = saved;
  if (revision !== reversal.revision) throw new Declined("info", say.account.changedSince(name));
  switch (reversal.kind) {
    case "change":
      return revert(scene, saved, reversal.from);
    case "rename":
      checkFree(scene, reversal.name, saved);
      Object.assign(saved, { name: reversal.name, revision: revision + 1 });
      return undone(scene, saved, reversal.from, say.account.renamed(name, saved.name));
    case "paid":
      Object.assign(saved, {
        paidThrough: reversal.paidThrough,
        reminder: saved.reminder && (reversal.reminder ?? saved.reminder),
      });
      return undone(scene, saved, reversal.from, say.account.restored(name));
    default:
      account.loans = account.loans.filter((other) => other !== saved);
      return {
        reply: replyOf("info", say.account.unsaved(name), { isPersonal: true }),
        state: { ...withThread(state, upToDate(scene, before)), pending: undefined },
      };
  }
}
