import { ifPossible } from "../../core/problem.js";
import { withFacts } from "../../draft/apply.js";
import type { Draft } from "../../draft/draft.js";
import { record } from "../account/recording.js";
import type { Action } from "../actions.js";
import { slide } from "../answers/adjust.js";
import { caseOf } from "../case.js";
import { isSupposing } from "./answering.js";
import { changeIn } from "./changes.js";
import { presenting } from "./presenting.js";
import { confirm } from "./questions.js";
import { Declined, type Outcome, type Scene, savedIn } from "./scene.js";
import type { Intent, Thread } from "./state.js";
import { heldApart } from "./supposing.js";
import { SHOW_ANOTHER } from "./telling.js";
import { isSame, isWhole, shownIn } from "./threads.js";

/** The other way of taking the event that the reply was about: the supposed one, or else the latest. */
function keeping({ drafts: [real = {}], whatIf }: Thread, draft: Draft, keeps: "emi" | "tenure", today: string): Draft {
  const lists = (["prepayments", "rateChanges", "holidays"] as const).filter((list) => draft[list]?.length);
  const list = lists.find((each) => !whatIf || !isSame(real[each], draft[each])) ?? lists[0];
  if (!list) return draft;
  return withFacts(draft, [{ kind: "item", list, item: { keeps }, start: 0, end: 0 }], { today, corrects: true }).draft;
}

function threadAfter(scene: Scene, action: Action): Thread {
  const { say, today, state } = scene;
  const { thread } = state;
  const shown = shownIn(thread);
  const [draft = {}] = shown;
  const showing = (drafts: Draft[]): Thread =>
    thread.whatIf || thread.saved ? { ...thread, whatIf: drafts } : { ...thread, drafts };
  switch (action.kind) {
    case "offer":
      return { ...thread, drafts: shown.slice(action.index, action.index + 1), whatIf: undefined, ask: undefined };
    case "keep":
      return { ...showing([keeping(thread, draft, action.keep, today)]), ask: undefined };
    case "slide": {
      const moved = ifPossible(() => slide(caseOf(say, draft, thread.askedOn, today), action.slider, action.direction));
      return { ...showing([moved ?? draft]), ask: { kind: "adjust" } };
    }
    case "ask":
      return { ...thread, ask: action.ask };
    case "real":
      return { ...thread, drafts: heldApart(scene) ?? shown, whatIf: undefined, ask: undefined };
    case "supposed":
      return { ...thread, whatIf: state.lapsed ?? thread.whatIf };
    default:
      return thread.ask && SHOW_ANOTHER.includes(thread.ask.kind) ? thread : { ...thread, ask: undefined };
  }
}

/** "Yes, I did that" after a what-if. A bare yes may be only a nod, so it is asked about. */
export function askingToMakeReal(scene: Scene, intent: Intent): Outcome | undefined {
  const { say, state } = scene;
  const { drafts } = state.thread;
  const whatIf = intent.act === "yes" && !state.pending ? heldApart(scene) : undefined;
  if (!whatIf || !isSupposing(say, { ...state.thread, whatIf })) return undefined;
  const [change, saved] = [changeIn(say, drafts, whatIf), savedIn(scene)];
  const question = saved ? say.account.confirmRecord(saved.name, change) : say.talk.confirmChange(change);
  return confirm(scene, { ...intent, act: "tell", action: { kind: "real" } }, question);
}

/** What a button does to the loan of its own message. */
export function press(scene: Scene, intent: Intent, action: Action): Outcome {
  const { state, say } = scene;
  const isStale = action.kind === "real" && !heldApart(scene);
  const thread = isStale || !isWhole(state.thread) ? undefined : threadAfter(scene, action);
  if (!thread || !isWhole(thread)) throw new Declined("info", say.talk.expired);
  const saved = savedIn(scene);
  if (action.kind === "real" && saved) return record(scene, intent, saved, thread);
  const outcome = presenting(scene, { ...intent, file: action.kind === "file" ? action.format : undefined }, thread);
  const replaces = action.kind === "slide" || (action.kind === "ask" && action.inPlace);
  return outcome.reply.kind === "answer" ? { ...outcome, reply: { ...outcome.reply, replaces } } : outcome;
}
