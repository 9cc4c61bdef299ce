// The reader's doubts that the conversation can settle, or put more plainly.

import { isEvent } from "../../draft/fact.js";
import type { Doubt } from "../../parse/meaning.js";
import { canonical } from "../../parse/outcome.js";
import { type Act, CALCULATING, REMARKS } from "../../parse/roles.js";
import { applied, factsIn } from "./applying.js";
import { droppedFrom } from "./debts.js";
import { choosesMoved } from "./moving.js";
import { aimedAtOffer } from "./offers.js";
import { picking, read, type Setting } from "./reading.js";
import { withRebatePlaced } from "./rebates.js";
import { withSpare } from "./spare.js";
import type { Intent, State } from "./state.js";
import { isPlan, isSame, isWhole, namedAmong, opensLoan, saysNothing, shownIn } from "./threads.js";

/** If one of these was not meant, no harm is done. */
const HARMLESS: Act[] = ["show", "list", "due", "events", "reminders", "help", "define", "save", "dispute"];

/** A reading that nobody could mean: it tells nothing, plans debts where there are none, or pays a pay-out. */
function isVoid(reading: Intent, { thread }: State, { loans }: Setting): boolean {
  const { act, topic, ask, offers } = reading;
  if (isPlan(ask)) return !isPlan(thread.ask) && offers.length < 2 && loans.length < 2;
  // In a plan, a debt's number alone says nothing.
  if (isPlan(thread.ask) && act === "tell" && !reading.name && !droppedFrom(thread, reading))
    return saysNothing({ ...reading, which: undefined }) && !choosesMoved(thread, reading);
  if (act === "new" && isWhole(thread)) return factsIn(reading).length > 0 && factsIn(reading).every(isEvent);
  if (act === "paid") return factsIn(reading).some((fact) => fact.kind === "set" && fact.terms.disbursedOn);
  if (reading.qualifiers.some((each) => each === "both" || each === "chosen") && thread.whatIf) return false;
  return act === "define" ? !topic : CALCULATING.includes(act) && saysNothing(reading);
}

function isHarmless(reading: Intent): boolean {
  const { act } = reading;
  return (HARMLESS.includes(act) || (CALCULATING.includes(act) && act !== "new")) && factsIn(reading).length === 0;
}

/** A question leaves a what-if behind, and a refused message changed nothing, so going back first adds nothing. */
function withoutIdleBack(reading: Intent, { thread, wasRefused }: State): Intent {
  const { act, ask, name, qualifiers } = reading;
  const isIdle = act === "back" && ask && !name && !qualifiers.includes("first") && (thread.whatIf || wasRefused);
  return isIdle ? { ...reading, act: "tell", qualifiers: [...qualifiers, "asIs"] } : reading;
}

function plansSaved(reading: Intent, { thread }: State, { loans }: Setting): boolean {
  return isPlan(reading.ask) && !isPlan(thread.ask) && loans.length > 1 && factsIn(reading).length === 0;
}

/** What the reply would be about. */
function effectOf(told: Intent, state: State, { today }: Setting): unknown {
  const { thread } = state;
  const reading = told.qualifiers.includes("chosen")
    ? aimedAtOffer(state, told)
    : withRebatePlaced(thread, told, today);
  const { act, ask, file, which, saved, refusal } = reading;
  const dropped = droppedFrom(thread, reading);
  if (dropped) return thread.drafts.indexOf(dropped);
  if (refusal || !(CALCULATING.includes(act) || act === "show")) return reading;
  const after = applied(
    opensLoan(reading, today) ? { ...thread, drafts: [], whatIf: undefined } : thread,
    reading,
    today,
  );
  const stored = thread.saved || saved.length > 0 ? after.thread.drafts : [];
  const planned =
    isPlan(thread.ask) && withSpare({ ...thread, ask: isPlan(ask) ? ask : thread.ask }, thread.ask, reading);
  const question = planned ? canonical(planned.ask) : ask;
  return [
    shownIn(after.thread),
    stored,
    after.gap ?? (planned && reading.gap === "at" ? undefined : reading.gap),
    question,
    file,
    which,
  ];
}

/** The one reading that is worth acting on, or else the doubt with only its sensible options. */
export function settled(intent: Intent, state: State, setting: Setting): Intent {
  const { doubt, source } = intent;
  const isOfIntent = doubt?.about === "act" || doubt?.about === "asked";
  if (!doubt || !source || !(isOfIntent || ["role", "period", "qualifier"].includes(doubt.about))) return intent;
  // Words that have been asked about once are not asked about again for an unlikelier meaning.
  const [, place] = doubt.key.split("@");
  const wasAsked = place && Object.keys(source.picks ?? {}).some((key) => key.split("@")[1] === place);
  if (doubt.about === "qualifier" && wasAsked && !intent.qualifiers.includes(doubt.qualifier))
    return settled(read(picking(source, doubt.key, "no"), state, setting), state, setting);
  const all = doubt.options.map((option) => ({
    option,
    ...withoutIdleBack(read(picking(source, doubt.key, option), state, setting), state),
  }));
  const sensible = isOfIntent ? all.filter((each) => !isVoid(each, state, setting)) : all;
  const readings = sensible.map(({ option, ...reading }): Intent => reading);
  const [best] = readings;
  if (!best) return { ...intent, act: "unclear", doubt: undefined };
  // Beside a consolidation, debts that are named with no clear question are the ones to move.
  const moving =
    isOfIntent &&
    readings.find((each) =>
      choosesMoved(state.thread, each.ask?.kind === "consolidate" ? { ...each, ask: undefined } : each),
    );
  if (moving) return settled(moving, state, setting);
  const effect = effectOf(best, state, setting);
  const isAgreed = readings.slice(1).every((each) => isSame(effectOf(each, state, setting), effect));
  // If the likeliest reading is the only one that tells anything, or that plans the saved loans, it is what was meant.
  // Nothing is taken away on those grounds.
  const isOnlySense =
    doubt.about === "qualifier"
      ? doubt.qualifier !== "remove" &&
        intent.qualifiers.includes(doubt.qualifier) &&
        readings.slice(1).every(saysNothing)
      : plansSaved(best, state, setting) && !readings.slice(1).some((each) => plansSaved(each, state, setting));
  if (!isOfIntent) return isAgreed || isOnlySense ? settled(best, state, setting) : intent;
  const isSafe =
    doubt.about === "asked" ||
    CALCULATING.includes(best.act) ||
    REMARKS.includes(best.act) ||
    isHarmless(best) ||
    droppedFrom(state.thread, best);
  // A loan that is told can be shown whatever else was asked of it, and a question that lacks its figure was not.
  const isPlain = !best.gap && readings.slice(1).every(({ gap }) => gap);
  const tellsOnly =
    doubt.about === "asked" &&
    factsIn(best).length > 0 &&
    (["none", "compareLast", "breakEven"].includes(best.asked) || isPlain);
  if (tellsOnly || (isAgreed && isSafe)) return settled(best, state, setting);

  const [only, other] = readings.filter(({ act }) => !REMARKS.includes(act));
  if (only && !other) {
    const isPartial = state.thread.drafts.length === 0 && only.act === "tell" && !opensLoan(only, setting.today);
    // A remark hardly ever has both the size and the time of an event.
    const isWholeEvent =
      !state.thread.saved &&
      factsIn(only).some((fact) => fact.kind === "item" && fact.item.size !== undefined && fact.item.at !== undefined);
    const isLikeliest =
      only === best && (isHarmless(only) || only.act === "suppose" || isPartial || isWholeEvent || only.doubt);
    const { ask, drafts } = state.thread;
    const namesDebt = only === best && isPlan(ask) && only.saved.length === 0 && namedAmong(drafts, source.text);
    if (isLikeliest || namesDebt || aimedAtOffer(state, only) !== only) return settled(only, state, setting);
    if (!only.doubt) return { ...only, needsYes: true };
  }
  // "None of these" stands for the idle ones.
  const options = sensible.filter(({ act }) => !only || !REMARKS.includes(act)).map(({ option }) => option);
  return { ...intent, doubt: { ...doubt, options } as Doubt };
}
