import { isEvent } from "../../draft/fact.js";
import type { Act } from "../../parse/roles.js";
import { isAccountButton } from "../account/buttons.js";
import { showDue, showList } from "../account/cards.js";
import { focusing, namedIn } from "../account/choosing.js";
import { listEvents, removeEvent } from "../account/events.js";
import { toOtherLoan } from "../account/misplaced.js";
import { answerName, remove, rename, save } from "../account/naming.js";
import { markAsPaid, markPaid, payOff } from "../account/paying.js";
import { answerTimeZone, listReminders, remind, snooze, stopReminding } from "../account/reminders.js";
import { together, withLastQuestion, withOtherNamed } from "../account/together.js";
import { refusal } from "../refusals.js";
import { type Reply, replyOf } from "../reply.js";
import { factsIn } from "./applying.js";
import { amongDebts } from "./debts.js";
import { goBack } from "./going-back.js";
import { aimedAtOffer, namesOffer } from "./offers.js";
import { presenting } from "./presenting.js";
import { askingToMakeReal, press } from "./pressing.js";
import { askAbout, askIfMeant, cut, MOST_ASKINGS } from "./questions.js";
import { accountOf, checkPrivate, Declined, type Outcome, outOfReach, type Scene } from "./scene.js";
import { settling } from "./settling.js";
import { smallTalk, startOver } from "./small-talk.js";
import type { Intent, Pending, State } from "./state.js";
import { aboutSupposed } from "./supposing.js";
import { tell } from "./telling.js";
import { opensLoan, saysNothing, turningTo, upToDate } from "./threads.js";

type Handler = (scene: Scene, intent: Intent) => Outcome;

function show(scene: Scene, intent: Intent): Outcome {
  if (intent.ask || intent.gap || intent.file || intent.offers.length > 0) return tell(scene, intent);
  return presenting(scene, intent, { ...scene.state.thread, whatIf: undefined, ask: undefined });
}

/** These are about the loan in view, which a saved loan's name changes. */
const ON_A_LOAN: Partial<Record<Act, Handler>> = {
  tell,
  new: tell,
  suppose: tell,
  correct: tell,
  show,
  events: listEvents,
  removeEvent,
  paid: markAsPaid,
  paidOff: payOff,
};

/** These show or change what only its owner may see. */
const ON_THE_ACCOUNT: Partial<Record<Act, Handler>> = {
  rename,
  delete: remove,
  list: showList,
  due: showDue,
  remind,
  stopReminders: stopReminding,
  reminders: listReminders,
};

/** The assistant does these, since they need more of the store than one account. */
const ON_THE_STORE: Act[] = ["settings", "language", "export", "forget", "privacy"];

const OTHERS: Partial<Record<Act, Handler>> = { save, back: goBack, reset: startOver };

export function needsAccount({ act, button }: Intent, { pending, thread }: State): boolean {
  const isWaiting =
    pending?.kind === "name" || pending?.kind === "timeZone" || (pending?.kind === "missing" && pending.name);
  return act === "save" || act === "back" || act in ON_THE_ACCOUNT || Boolean(isWaiting || button || thread.saved);
}

function answeringPending(scene: Scene, intent: Intent): Outcome | undefined {
  const { say, state } = scene;
  const { pending } = state;
  if (!pending || pending.kind === "missing") return undefined;
  if (intent.act === "no") {
    const words = { forget: say.settings.notErased, doubt: say.talk.sayAgain };
    const headline = pending.kind === "forget" || pending.kind === "doubt" ? words[pending.kind] : say.talk.leftAsItIs;
    return { reply: replyOf("info", headline), state: { ...state, pending: undefined }, passing: { wasRefused: true } };
  }
  if (pending.kind === "name" || pending.kind === "rename") return answerName(scene, intent, pending.kind);
  return pending.kind === "timeZone" ? answerTimeZone(scene, intent, pending) : undefined;
}

/** A button that names a saved loan, which is looked for only among the presser's own. */
function pressSaved(scene: Scene, { button, ...intent }: Intent): Outcome | undefined {
  checkPrivate(scene);
  const saved = accountOf(scene).loans.find(({ id }) => id === button?.id);
  if (!saved) throw new Declined("info", scene.say.account.noSuchLoan);
  if (button?.dueOn) return (button.snoozes ? snooze : markPaid)(scene, saved, button.dueOn);
  const { state } = turningTo(scene, saved);
  const thread = { ...state.thread, whatIf: undefined };
  return dispatch({ ...scene, state: { ...state, thread, pending: undefined } }, { ...intent, saved: [saved.name] });
}

function dispatch(scene: Scene, intent: Intent): Outcome | undefined {
  const { say, state } = scene;
  const answered = answeringPending(scene, intent);
  if (answered) return answered;
  if (intent.refusal) {
    const pending = state.pending?.kind === "missing" ? state.pending : undefined;
    return { reply: refusal(say, intent.refusal), state: { ...state, pending }, passing: { wasRefused: true } };
  }
  if (intent.doubt) {
    // What follows is about the saved loan that was named, even if the question goes unanswered.
    const [named] = state.thread.saved ? namedIn(scene, intent) : [];
    return askAbout(named ? turningTo(scene, named) : scene, intent, intent.doubt);
  }
  if (intent.needsYes && !intent.isSure) return askIfMeant(scene, intent);
  if (intent.button) return pressSaved(scene, intent);
  const ofDebts = amongDebts(scene, intent);
  if (ofDebts) return ofDebts;
  if (intent.action) return press(scene, intent, intent.action);
  const aside = askingToMakeReal(scene, intent);
  if (aside) return aside;
  const chosen = settling(scene, intent);
  if (chosen) return "reply" in chosen ? chosen : (intent.act === "save" ? save : tell)(chosen.scene, chosen.intent);
  return carryOut(...aboutSupposed(scene, intent));
}

function carryOut(scene: Scene, intent: Intent): Outcome | undefined {
  const { say, state } = scene;
  if (namesOffer(state.thread, intent)) return tell(scene, { ...intent, act: "tell" });
  if (ON_THE_STORE.includes(intent.act)) throw outOfReach(say);
  const onAccount = ON_THE_ACCOUNT[intent.act];
  if (onAccount) checkPrivate(scene);
  const onLoan = ON_A_LOAN[intent.act];
  if (!onLoan) return (onAccount ?? OTHERS[intent.act])?.(scene, intent);
  if (onLoan === tell && state.thread.drafts.length > 0 && saysNothing(aimedAtOffer(state, intent)))
    return smallTalk(scene, { ...intent, act: "unclear" });
  const moved = toOtherLoan(scene, intent);
  if (moved) return moved;
  const asking = withLastQuestion(scene, intent);
  const focused = together(scene, asking) ?? focusing(scene, asking);
  return "reply" in focused ? focused : onLoan(focused, asking);
}

/** What a person moved on from, with the bot's question about it unanswered, is not dropped in silence. */
function withDropped({ say, today, state: { pending } }: Scene, intent: Intent, reply: Reply): Reply {
  const { source } = intent;
  const held = pending && "intent" in pending && pending.intent.offers.length > 0 ? pending.intent.source : undefined;
  const isDropped = held && source && held.text !== source.text && reply.kind === "answer";
  return isDropped && !opensLoan(intent, today)
    ? { ...reply, notes: [...reply.notes, say.talk.leftOut(cut(held.text))] }
    : reply;
}

const numbersIn = ({ source }: Intent): string[] => source?.text.match(/\d[\d,.]*\d|\d/g) ?? [];

/** A question about one fact stays open while others are told, unless it is told again in other words. */
function stillOpen({ state: { pending, thread } }: Scene, intent: Intent, next: State): Pending | undefined {
  if (pending?.kind !== "doubt" && pending?.kind !== "confirm") return undefined;
  const held = pending.intent;
  const isSameLoan = thread.number === next.thread.number && !thread.whatIf && !next.thread.whatIf && !thread.saved;
  const areEvents = [held, intent].every((each) => each.act !== "suppose" && factsIn(each).some(isEvent));
  const isToldAgain = numbersIn(intent).some((number) => numbersIn(held).includes(number));
  return isSameLoan && areEvents && !isToldAgain && !intent.ask ? pending : undefined;
}

/** The same question is not put a third time. */
function withoutNagging({ reply, state }: Outcome, scene: Scene): Outcome {
  if (reply.kind !== "question") return { reply, state: { ...state, asked: state.pending && state.asked } };
  const question = [reply.headline, ...reply.lines].join("\n");
  const times = scene.state.asked?.question === question ? scene.state.asked.times + 1 : 1;
  const worded = times > MOST_ASKINGS ? { ...reply, headline: scene.say.talk.stillLacking } : reply;
  return { reply: worded, state: { ...state, asked: { question, times } } };
}

/** One turn. It touches nothing but `scene.account`, and throws a Declined or a LoanError where it must stop. */
export function act(given: Scene, intent: Intent): Outcome {
  const { say } = given;
  if (given.state.thread.saved && !given.account && intent.offers.length > 0 && !opensLoan(intent, given.today))
    throw outOfReach(say);
  const scene = { ...given, state: { ...given.state, thread: upToDate(given, given.state.thread) } };
  const done = dispatch(scene, withOtherNamed(scene, intent));
  const outcome = done ?? smallTalk(scene, intent);
  // Small talk leaves even what is passing as it is.
  const { wasRefused, assumed, lapsed, oldChoices, ...lasting } = outcome.state;
  const next: State = { ...(done ? lasting : outcome.state), ...outcome.passing };
  if (done && !next.wasRefused && Object.keys(intent.trace).length > 0) next.trace = intent.trace;
  if (done) next.pending ??= stillOpen(scene, intent, next);
  const reply = withDropped(scene, intent, outcome.reply);
  if (done) next.offered = reply.buttons.flat().filter(({ data }) => !isAccountButton(data));
  const isPersonal = reply.isPersonal || intent.act in ON_THE_ACCOUNT || Boolean(done && next.thread.saved);
  const example = scene.state.thread.drafts.length === 0 && reply.kind === "question" && intent.example;
  const lines = example ? [say.talk.forExample(say.examples[example])] : reply.lines;
  return withoutNagging({ reply: { ...reply, lines, isPersonal }, state: next }, scene);
}
