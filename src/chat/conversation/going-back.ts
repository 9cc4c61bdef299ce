import { accountButton } from "../account/buttons.js";
import { namedIn } from "../account/choosing.js";
import { undoLastChange, undoStep } from "../account/undo.js";
import { replyOf } from "../reply.js";
import { answer } from "./answering.js";
import { factsIn } from "./applying.js";
import { changeIn } from "./changes.js";
import { followsThe } from "./pointing.js";
import { presenting } from "./presenting.js";
import { Declined, type Outcome, replying, type Scene, savedIn } from "./scene.js";
import type { Intent, State, Thread } from "./state.js";
import { tell } from "./telling.js";
import { isSame, isWhole, shownIn, turningTo, upToDate, withStep, withThread, wordsOf } from "./threads.js";

/** The one earlier loan that shares most words with the name. */
function called({ others, thread }: State, name: string): Thread | undefined {
  const threads = [thread, ...others.toReversed()];
  const wordsIn = ({ words = [], drafts }: Thread): string[] => [...words, ...wordsOf(drafts[0]?.name ?? "")];
  // A word that they all have, such as "loan", tells none apart.
  const weight = (word: string): number => 1 / threads.filter((each) => wordsIn(each).includes(word)).length;
  const scored = threads.map((each) => {
    const shared = wordsOf(name).filter((word) => wordsIn(each).includes(word));
    return { each, shared, score: shared.reduce((sum, word) => sum + weight(word), 0) };
  });
  const [best, next] = scored.sort((a, b) => b.score - a.score);
  return best?.shared.includes(wordsOf(name)[0] ?? "") && best.score > (next?.score ?? 0) ? best.each : undefined;
}

/** "The nine lakh one": the loan as it last stood with those terms. */
function withTermsNamed({ steps, others }: State, intent: Intent): Thread | undefined {
  const facts = factsIn(intent);
  const [first] = facts;
  if (!first || !followsThe(intent.source?.text ?? "", first)) return undefined;
  const fits = ({ drafts: [draft = {}, other] }: Thread): boolean =>
    !other &&
    facts.every(
      (fact) =>
        fact.kind === "set" &&
        Object.entries(fact.terms).every(([term, value]) => isSame(Reflect.get(draft, term), value)),
    );
  const found = [...others, ...steps.map((step) => step.thread)].filter(isWhole).findLast(fits);
  return found && { ...found, whatIf: undefined, ask: undefined };
}

/** Shows the thread that was gone back to, or answers what the same message asks of it. */
function arriving(scene: Scene, intent: Intent, state: State): Outcome {
  const { say } = scene;
  const there = { ...scene, state: { ...state, pending: undefined } };
  if (intent.ask || intent.gap || intent.file || intent.offers.length > 0)
    return tell(there, { ...intent, act: "tell" });
  const { thread } = state;
  if (thread.drafts.length === 0) return replying(there, replyOf("info", say.talk.leftAsItIs));
  if (!isWhole(thread)) return presenting(there, intent, thread);
  const left = scene.state.thread;
  const change =
    left.number === thread.number && left.drafts.length === thread.drafts.length
      ? changeIn(say, shownIn(left), shownIn(thread))
      : "";
  const reply = answer(there, thread, {});
  return replying(there, { ...reply, lines: [change || say.talk.wentBack, ...reply.lines] });
}

/** "Undo scooter" and "back to scooter" are read alike, so a loan is changed only if it is already the one in view. */
function backToSaved(scene: Scene, intent: Intent): Outcome | undefined {
  const [saved] = namedIn(scene, intent);
  if (!saved) return undefined;
  const { thread } = scene.state;
  const isInView = thread.drafts.length === 0 || (savedIn(scene) === saved && !thread.whatIf);
  if (!intent.ask && intent.offers.length === 0 && (intent.isSure || isInView)) return undoLastChange(scene, saved);
  const { state } = turningTo(scene, saved);
  const outcome = arriving(scene, intent, { ...state, thread: { ...state.thread, whatIf: undefined, ask: undefined } });
  if (saved.earlier.length > 0)
    outcome.reply.buttons.push([accountButton(scene.say.account.buttons.undoLast, "undo", saved.id)]);
  return outcome;
}

const isAlike = (one: Thread, other: Thread): boolean =>
  isSame([one.number, one.drafts, one.whatIf], [other.number, other.drafts, other.whatIf]) &&
  (!one.spare || isSame(one.ask, other.ask));

/** Undoes the latest change, or returns to an earlier loan. */
export function goBack(scene: Scene, intent: Intent): Outcome {
  const { state, say } = scene;
  const { thread, steps, others, pending } = state;
  const { name, qualifiers, offers } = intent;
  const toSaved = backToSaved(scene, intent);
  if (toSaved) return toSaved;

  if (name !== undefined || (qualifiers.includes("first") && others.length > 0)) {
    const [first] = [thread, ...others].sort((a, b) => a.number - b.number).filter(isWhole);
    const wanted = qualifiers.includes("first") ? first : called(state, name ?? "");
    if (!wanted) throw new Declined("info", say.talk.noSuchEarlier);
    return arriving(scene, intent, withThread(state, upToDate(scene, { ...wanted, whatIf: undefined })));
  }
  if (qualifiers.includes("first")) {
    const first = steps.find((step) => step.thread.number === thread.number && isWhole(step.thread))?.thread;
    return arriving(scene, intent, { ...state, thread: upToDate(scene, first ?? thread) });
  }
  const known = withTermsNamed(state, intent);
  if (known) return arriving(scene, { ...intent, offers: [] }, withStep(state, upToDate(scene, known)));
  // "Back to 20 years" names its own way there.
  if (offers.length > 0 && !state.wasRefused) return tell(scene, { ...intent, act: "tell" });
  const hasNothingToUndo = state.wasRefused || (pending && pending.kind !== "missing");
  if (hasNothingToUndo || qualifiers.includes("asIs")) {
    return arriving(scene, intent, {
      ...state,
      thread: { ...thread, whatIf: hasNothingToUndo ? thread.whatIf : undefined },
    });
  }

  // A what-if that has ended by itself leaves nothing to take back.
  const at = steps.findLastIndex((each) => each.reversal || !isAlike(each.thread, thread));
  const step = steps[at];
  if (!step && (intent.ask || intent.file)) return arriving(scene, intent, state);
  if (!step) return replying(scene, replyOf("info", say.talk.nothingToUndo), pending);
  const earlier = { ...state, steps: steps.slice(0, at) };
  if (step.reversal) return undoStep({ ...scene, state: earlier }, step.reversal, step);
  const { drafts, whatIf, ask } = step.thread;
  const before = { ...step.thread, ask: whatIf || drafts.length > 1 ? ask : undefined };
  return arriving(scene, intent, withThread(earlier, upToDate(scene, before)));
}
