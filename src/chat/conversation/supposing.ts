// What-ifs that are joined, or taken up.

import { ifPossible } from "../../core/problem.js";
import type { Draft } from "../../draft/draft.js";
import { type Fact, type Item, isEvent } from "../../draft/fact.js";
import { withDownFor } from "../answers/afford.js";
import { caseOf } from "../case.js";
import { applied, factsIn } from "./applying.js";
import { type Outcome, type Scene, savedIn } from "./scene.js";
import type { Intent, Thread } from "./state.js";
import { isSame, isWhole, shownIn, withStep } from "./threads.js";

/** What the last reply only supposed: a what-if, or the down payment that it found. */
export function heldApart({ say, state: { thread }, today }: Scene): Draft[] | undefined {
  const [draft, other] = shownIn(thread);
  if (thread.ask?.kind !== "down" || !draft || other || !isWhole(thread)) return thread.whatIf;
  const needed = ifPossible(() => withDownFor(caseOf(say, draft, thread.askedOn, today)));
  return needed ? [needed.draft] : thread.whatIf;
}

/** Whether a fact only names, by its size, an event that the loan has. */
function pointsInto(draft: Draft, fact: Fact): boolean {
  const sizeOf = ({ size, annualRate, amount, length }: Item): unknown => size ?? annualRate ?? amount ?? length;
  const items: Item[] = (fact.kind === "item" && draft[fact.list]) || [];
  return fact.kind === "item" && items.some((item) => !sizeOf(fact.item) || isSame(sizeOf(item), sizeOf(fact.item)));
}

/** A message about what was supposed as a whole: "ok, do that", "both", or a question after a found down payment. */
export function aboutSupposed(scene: Scene, intent: Intent): [Scene, Intent] {
  const { state } = scene;
  const { thread, lapsed } = state;
  const [{ qualifiers, ask }, facts] = [intent, factsIn(intent)];
  const supposed = thread.drafts.length === 1 ? heldApart(scene) : undefined;
  const about = (next: Partial<Thread>): Scene => ({ ...scene, state: { ...state, thread: { ...thread, ...next } } });
  const [both, other] = lapsed ?? supposed ?? [];
  if (qualifiers.includes("both") && both && !other && facts.every((fact) => pointsInto(both, fact)))
    return [
      about({ whatIf: [both] }),
      { ...intent, offers: [], unused: [], asked: ask ? intent.asked : "emi", qualifiers: ["also"] },
    ];
  if (!supposed) return [scene, intent];
  if (qualifiers.includes("chosen") && !thread.saved && facts.length === 0) {
    const real = { ...thread, drafts: supposed, whatIf: undefined, ask: undefined };
    return [
      { ...scene, state: withStep(state, real) },
      { ...intent, act: "tell", qualifiers: ["asIs"] },
    ];
  }
  return [ask && ask.kind !== "down" && facts.length === 0 ? about({ whatIf: supposed }) : scene, intent];
}

/** A what-if or a fact that takes the last what-if's place may have been meant on top of it, so that is offered. */
export function offeringBoth(scene: Scene, from: Thread, intent: Intent, outcome: Outcome): Outcome {
  const { reply, state, passing } = outcome;
  const { whatIf } = state.thread;
  const isNews = intent.act !== "correct" && factsIn(intent).some((fact) => fact.kind === "item" && isEvent(fact));
  if (from.whatIf?.length !== 1 || !isNews || intent.qualifiers.includes("also") || reply.kind !== "answer")
    return outcome;
  const { thread, gap } = applied(from, { ...intent, qualifiers: ["also"] }, scene.today, savedIn(scene)?.loan);
  const isOther = [whatIf, from.whatIf, state.thread.drafts].every((drafts) => !isSame(drafts, thread.whatIf));
  if (gap || !isOther || !thread.whatIf || from.saved?.revision !== state.thread.saved?.revision) return outcome;
  const { withBoth, withWhatIf } = scene.say.talk.buttons;
  reply.buttons.at(-1)?.unshift({ label: whatIf ? withBoth : withWhatIf, data: "supposed" });
  return { ...outcome, passing: { ...passing, lapsed: thread.whatIf } };
}
