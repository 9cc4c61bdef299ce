import { LIMITS } from "../../core/problem.js";
import { withFacts } from "../../draft/apply.js";
import type { Doubt, Meaning } from "../../parse/meaning.js";
import { canonical } from "../../parse/outcome.js";
import { pickFrom } from "../../parse/reader.js";
import type { Assumption } from "../../parse/request.js";
import { REMARKS } from "../../parse/roles.js";
import { scan } from "../../parse/scan.js";
import { is } from "../../parse/token.js";
import { called } from "../account/names.js";
import { actionOf } from "../actions.js";
import { afterCommand, readCommand } from "../commands.js";
import { applied } from "./applying.js";
import { settled } from "./doubts.js";
import { afterGlance } from "./glances.js";
import { namesDebts } from "./moving.js";
import { answersTo, MOST_ASKINGS } from "./questions.js";
import { picking, read, type Setting } from "./reading.js";
import { type Intent, intentOf, type Pending, type Source, type State } from "./state.js";
import { isPlan, isWhole, opensLoan } from "./threads.js";

/** An intent, and the state that it is to act on. */
export interface Understood {
  intent: Intent;
  state: State;
}

// "months" overrules an assumption, but a longer message that has the word in it is a follow-up.
const LONGEST_PICK = 10;

const TELLS: Meaning["act"][] = ["tell", "correct", "suppose"];

/** The first release had other doubts, so its option counts only if the same one comes up again. */
function choosingOld(
  { text, option }: { text: string; option?: string },
  state: State,
  setting: Setting,
): Understood | undefined {
  const intent = settled(read({ text }, state, setting), state, setting);
  if (option === undefined) return { intent, state };
  const isOffered = ({ taken, other }: Assumption): boolean => taken === option || other === option;
  const open = intent.doubt?.options.some((each) => each === option)
    ? intent.doubt
    : intent.assumptions.find(isOffered);
  return open && answering(picking(intent.source ?? { text }, open.key, option), state, setting);
}

/** Reads the doubted message again with that option, if there is such an option. */
function choosing(index: number, state: State, setting: Setting): Understood | undefined {
  const { pending, assumed, oldChoices } = state;
  const old = oldChoices?.choices[index];
  if (oldChoices && old) return choosingOld(old, { ...state, thread: oldChoices.thread, pending: undefined }, setting);
  if (pending?.kind === "debt") {
    return index >= 0 && index < (pending.count ?? state.thread.drafts.length)
      ? { intent: { ...pending.intent, which: index + 1 }, state }
      : undefined;
  }
  if (pending?.kind === "gap") {
    const fact = answersTo(pending.gap)[index];
    return fact && { intent: joined(pending.intent, intentOf("tell", { offers: [[fact]] })), state };
  }
  const { source, doubt } = pending?.kind === "doubt" ? pending.intent : {};
  const option = doubt?.options[index];
  if (pending?.kind === "doubt" && source && doubt && option) {
    return answering(picking(source, doubt.key, option), { ...state, pending: pending.behind }, setting);
  }
  const assumption = assumed?.assumptions[index];
  return assumption && rereading(assumption.key, assumption.other, state, setting);
}

/** The last message again, with what was assumed in it now settled. */
function rereading(key: string, option: string, state: State, setting: Setting): Understood | undefined {
  const { assumed } = state;
  if (!assumed) return undefined;
  const before = { ...state, thread: assumed.thread, pending: undefined };
  return { intent: read(picking(assumed.source, key, option), before, setting), state: before };
}

/** A typed answer to a doubt, or a word that overrules or confirms an assumption. */
function typedChoice(text: string, state: State, setting: Setting): Understood | undefined {
  const { pending, assumed, language } = state;
  const doubt = pending?.kind === "doubt" ? pending.intent.doubt : undefined;
  const picked = doubt && !scan(text).tokens.some((word) => is(word, "undo")) ? pickFrom(text, doubt, language) : "";
  if (doubt) return choosing(doubt.options.map(String).indexOf(picked ?? ""), state, setting);
  const assumptions = text.length > LONGEST_PICK ? [] : (assumed?.assumptions ?? []);
  const picks = assumptions.map(({ key, taken, other }) => {
    const option = pickFrom(text, { options: [taken, other] } as Doubt, language);
    return { key, option, overrules: option === other };
  });
  const pick = picks.find(({ overrules }) => overrules) ?? picks.find(({ option }) => option);
  return pick?.option ? rereading(pick.key, pick.option, state, setting) : undefined;
}

/** A button's label, typed out, presses it. */
function typedButton(text: string, state: State, setting: Setting): Understood | undefined {
  const typed = text.trim().replace(/[.!]$/, "");
  const button = state.offered?.find(({ label }) => label.toLowerCase() === typed.toLowerCase());
  return button && !called(setting.loans, text) ? understandPress(button.data, state, setting) : undefined;
}

/** A held message, with the facts and the question of its answer. */
function joined(held: Intent, answer: Intent): Intent {
  const [more = []] = answer.offers;
  const offers = held.offers.length > 0 ? held.offers.map((facts) => [...facts, ...more]) : answer.offers;
  const asking = answer.ask || answer.gap ? { ask: answer.ask, asked: answer.asked, gap: answer.gap } : {};
  return {
    ...held,
    ...asking,
    offers,
    file: answer.file ?? held.file,
    assumptions: [],
    unused: [...held.unused, ...answer.unused],
  };
}

/** What is told while a doubt about a new loan stands open is kept for it, and may leave nothing to ask. */
function besideDoubt(held: Intent, answer: Intent, state: State, setting: Setting): Intent | undefined {
  const { source, doubt } = held;
  if (!source || !doubt || answer.offers.length !== 1) return undefined;
  const kept = { ...source, later: [...(source.later ?? []), ...answer.offers.flat()] };
  const readings = doubt.options.map((option) => read(picking(kept, doubt.key, option), state, setting));
  const loans = readings.map(({ offers }) => canonical(offers.map((facts) => withFacts({}, facts, setting).draft)));
  return new Set(loans).size === 1 ? readings[0] : read(kept, state, setting);
}

/** A number that may be beside the point, and that the person will not explain, is quoted back and left out. */
function setAside(intent: Intent, { file }: Intent, state: State, setting: Setting): Intent {
  const { source, doubt } = intent;
  if (!source || doubt?.about !== "role" || !doubt.options.includes("aside")) return intent;
  const without = read(picking(source, doubt.key, "aside"), state, setting);
  return { ...without, file: file ?? without.file, unused: [...new Set([...without.unused, doubt.subject])] };
}

function onlyNamesSaved({ act, saved, offers, ask, file }: Intent): boolean {
  const isIdle = [...TELLS, ...REMARKS, "yes", "no", "show", "back", "unclear"].includes(act);
  return isIdle && saved.length > 0 && offers.length === 0 && !ask && !file;
}

/** The held message as the answer completes it, or undefined if the person has moved on. */
function resuming(pending: Pending, answer: Intent, state: State, setting: Setting): Intent | undefined {
  if (!("intent" in pending)) return undefined;
  const held = pending.intent;
  const { today } = setting;
  if (answer.act === "unsure") return held;
  if (pending.kind === "confirm" && answer.act === "yes") return { ...held, isSure: true };
  // "No, the car loan" turns down only the loan.
  if ((pending.kind === "confirm" || pending.kind === "loan") && onlyNamesSaved(answer))
    return { ...held, saved: answer.saved, name: undefined, isSure: pending.kind === "loan" && held.isSure };
  // What was only asked about is not yet there to be corrected.
  if (pending.kind === "confirm" && answer.act === "correct" && answer.saved.length > 0 && held.act === "tell")
    return { ...answer, act: "tell" };
  if (pending.kind === "debt") {
    // Several names in a row may be read as a question about the plan.
    const isNames =
      isPlan(held.ask) &&
      isPlan(answer.ask) &&
      !("switchRate" in answer.trace) &&
      namesDebts(state.thread.drafts, answer);
    const source =
      TELLS.includes(answer.act) && answer.offers.length === 0 && (!answer.ask || isNames) ? answer.source : undefined;
    return answer.which || source ? { ...held, which: answer.which, source: source ?? held.source } : undefined;
  }
  if (pending.kind === "loan" || !TELLS.includes(answer.act) || answer.refusal || opensLoan(answer, today))
    return undefined;
  const isOwnLoan = opensLoan(held, today) || !isWhole(state.thread);
  // A second doubt must not cost the whole loan that the first was about.
  if (answer.doubt) return pending.kind === "doubt" && opensLoan(held, today) ? held : undefined;
  // Figures that leave out a fact would mislead, so a question waits for it, though only once.
  const isFact = held.offers.length > 0 && held.act !== "suppose" && !state.thread.whatIf;
  const waits = isFact && answer.ask && answer.offers.length === 0 && state.asked?.times === 1;
  if (pending.kind === "doubt") {
    const asking = { ...held, source: held.source && { ...held.source, ask: answer.ask ?? held.source.ask } };
    if (!isOwnLoan && !waits) return undefined;
    const before = { ...state, pending: pending.behind };
    const resumed = besideDoubt(held, answer, before, setting) ?? asking;
    return (state.asked?.times ?? 0) < MOST_ASKINGS ? resumed : setAside(resumed, answer, before, setting);
  }
  if (pending.kind !== "gap")
    return waits && held.needsYes ? { ...held, ask: answer.ask, asked: answer.asked } : undefined;
  const both = joined(held, answer);
  const isFilled = (applied(state.thread, both, today).gap ?? both.gap) !== pending.gap;
  return isOwnLoan || isFilled || waits ? both : undefined;
}

function answering(source: Source, state: State, setting: Setting, labels?: Partial<Intent>): Understood {
  const named = called(setting.loans, source.text);
  const intent = named
    ? intentOf("show", { saved: [named.name], source })
    : { ...settled(read(source, state, setting), state, setting), ...labels };
  const resumed = state.pending ? undefined : afterGlance(state, intent);
  if (resumed) return answering(source, resumed, setting, labels);
  return { intent: (state.pending && resuming(state.pending, intent, state, setting)) ?? intent, state };
}

/** What a message asks for, in the light of any question that is waiting for it. Pure. */
export function understand(message: string, state: State, setting: Setting): Understood {
  if (message.length > LIMITS.messageLength) {
    return { intent: intentOf("unclear", { refusal: { kind: "limit", limit: "messageLength" } }), state };
  }
  const command = readCommand(message, setting.loans);
  if (command && "act" in command) return { intent: command, state };
  const text = command?.text ?? message;
  const source = { text, typed: command && afterCommand(message), trace: state.trace };
  const chosen = (!command && typedButton(text, state, setting)) || typedChoice(text, state, setting);
  return chosen ?? answering(source, state, setting, command?.labels);
}

/** What a button asks of the state of its own message. Undefined for a code that the message never offered. */
export function understandPress(code: string, state: State, setting: Setting): Understood | undefined {
  const action = actionOf(code);
  const { pending } = state;
  const as = (intent: Intent): Understood => ({ intent, state });
  switch (action?.kind) {
    case undefined:
      return undefined;
    case "choice":
      return choosing(action.index, state, setting);
    case "loan": {
      const name =
        pending?.kind === "loan" ? setting.loans.find(({ id }) => id.startsWith(action.id))?.name : undefined;
      return pending?.kind === "loan" && name ? as({ ...pending.intent, saved: [name], name: undefined }) : undefined;
    }
    case "event":
      return as(intentOf("removeEvent", { which: action.index + 1 }));
    case "undo":
      return { intent: intentOf("back"), state: { ...state, pending: undefined, wasRefused: undefined } };
    case "cancel":
      return pending && as(intentOf("no"));
    case "erase":
      return pending?.kind === "forget" ? as(intentOf("yes")) : undefined;
    case "yes":
      return pending?.kind === "confirm" ? as({ ...pending.intent, isSure: true }) : undefined;
    default:
      return as(intentOf("tell", { action }));
  }
}
