import { missingFrom } from "../../draft/draft.js";
import type { Catalogue } from "../../language/catalogue.js";
import { actButton } from "../account/buttons.js";
import { type Reply, replyOf } from "../reply.js";
import { answer } from "./answering.js";
import { help } from "./help.js";
import { notFollowed } from "./questions.js";
import { type Outcome, replying, type Scene } from "./scene.js";
import { emptyState, type Intent } from "./state.js";
import { isWhole, withStep } from "./threads.js";

const example = ({ talk, examples }: Catalogue): string[] => [talk.forExample(examples.loan)];

function dispute(scene: Scene): Reply {
  const { say, state } = scene;
  const { kind, lines } = answer(scene, { ...state.thread, ask: undefined }, {});
  if (kind !== "answer") return replyOf("info", say.talk.sayAgain, { lines: example(say) });
  const buttons = [{ label: say.labels.asks.working, data: "working" }];
  if (state.steps.length > 0) buttons.push({ label: say.talk.buttons.back, data: "undo" });
  return replyOf("info", say.talk.dispute, { lines, notes: [say.talk.disputeHow], buttons: [buttons] });
}

function unsure({ say, state }: Scene): Reply {
  const missing = state.pending?.kind === "missing" ? missingFrom(state.thread.drafts[0] ?? {}) : [];
  const [first] = missing;
  return first ? replyOf("question", say.talk.unsure[first], { missing }) : help(say);
}

function replyTo(scene: Scene, intent: Intent): Reply {
  const { say, state } = scene;
  const { talk } = say;
  const hasLoan = state.thread.drafts.length > 0;
  const helpButton = [[actButton(talk.buttons.help, "help")]];
  switch (intent.act) {
    case "greeting":
      return hasLoan || scene.account?.loans.length ? replyOf("info", talk.hello) : help(say);
    case "help":
      return help(say, intent.words);
    case "yes":
    case "thanks":
      return replyOf("info", talk.thanks);
    case "define": {
      const [headline = talk.noDefinition, ...lines] = intent.topic ? say.topics[intent.topic] : [];
      const nearest = (["why", "working"] as const).map((data) => ({ label: say.labels.asks[data], data }));
      return replyOf("info", headline, {
        lines,
        buttons: intent.topic ? [] : isWhole(state.thread) ? [nearest] : helpButton,
      });
    }
    case "no":
    case "dispute":
      return state.pending?.kind === "missing" ? unsure(scene) : dispute(scene);
    case "unsure":
      return unsure(scene);
    case "foreign":
      return replyOf("info", talk.foreign);
    case "offTopic":
      return isWhole(state.thread)
        ? replyOf("info", talk.notAboutLoan)
        : replyOf("info", talk.offTopic, { lines: example(say) });
    default:
      return replyOf("info", talk.unclear, {
        lines: hasLoan ? [] : example(say),
        notes: notFollowed(say, intent),
        buttons: helpButton,
      });
  }
}

/** Whatever changes nothing. A question that was waiting goes on waiting, unless only the next message could answer it. */
export function smallTalk(scene: Scene, intent: Intent): Outcome {
  const { pending } = scene.state;
  const outcome = replying(scene, replyTo(scene, intent), pending?.kind === "forget" ? undefined : pending);
  // What was not followed is not there to be undone.
  return intent.act === "unclear" || intent.act === "foreign" ? { ...outcome, passing: { wasRefused: true } } : outcome;
}

export function startOver(scene: Scene): Outcome {
  const state = withStep(scene.state, emptyState(scene.today).thread);
  return replying(
    { ...scene, state: { ...state, others: [], pending: undefined } },
    replyOf("info", scene.say.talk.startOver),
  );
}
