// Threads of several debts, which are planned.

import { decimalsOf } from "../../core/currency.js";
import { sum, toMinor } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { withFacts } from "../../draft/apply.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import type { Ask } from "../../parse/request.js";
import { debtsOf } from "../account/choosing.js";
import { isConditional } from "../account/mentions.js";
import { debtName, debtOf } from "../answers/debt-list.js";
import { factsIn } from "./applying.js";
import { changeLine, changesOf } from "./changes.js";
import { presenting } from "./presenting.js";
import { askWhich } from "./questions.js";
import { loansIn, type Outcome, type Scene } from "./scene.js";
import type { Intent, Thread } from "./state.js";
import { isPlan, namedAmong } from "./threads.js";

/** A plan for the saved loans, if that is what a message with no debts of its own asks for. */
export function planningSaved(scene: Scene, intent: Intent): Outcome | undefined {
  const { thread: last } = scene.state;
  const hasOwn = factsIn(intent).length > 0 || isPlan(last.ask) || last.drafts.length > 1;
  if (!isPlan(intent.ask) || hasOwn || loansIn(scene).length === 0) return undefined;
  const { thread, left } = debtsOf(scene, intent.ask);
  const { reply, state } = presenting(scene, intent, withSpare(thread, undefined, intent));
  const notes = [...reply.notes, ...(left.length > 0 ? [scene.say.account.notPlanned(left.join(", "))] : [])];
  return { reply: { ...reply, notes, isPersonal: true }, state: { ...state, isPersonal: true } };
}

/** The order, and money that was told as a fact or with the debts, hold from a plan to a consolidation and back. */
export function withSpare(thread: Thread, last: Ask | undefined, { source }: Intent): Thread {
  const { ask } = thread;
  if (ask?.kind !== "debts" && ask?.kind !== "consolidate") return thread;
  const isNew = (money: "budget" | "extra" | "lumpSum"): boolean =>
    ask[money] !== undefined && ask[money] !== Reflect.get(last ?? {}, money);
  // A budget is all that there is, so spare money that was told before it does not go on top.
  const hadExtra = thread.spare?.extra ?? Reflect.get(last ?? {}, "extra");
  const reset = hadExtra && isNew("budget") && !isNew("extra") ? { extra: "0" } : {};
  const spare = { ...thread.spare, smallestFirst: ask.smallestFirst ?? thread.spare?.smallestFirst };
  if (!isPlan(last) || !isConditional(source?.text ?? "")) {
    for (const money of ["budget", "extra", "lumpSum"] as const) if (isNew(money)) spare[money] = ask[money];
    Object.assign(spare, reset);
  }
  return { ...thread, spare, ask: { ...spare, ...ask, ...reset } };
}

/** The plan less a debt that is taken out of it or has been paid off. */
export function withoutDebt(scene: Scene, intent: Intent): Outcome | undefined {
  const { thread } = scene.state;
  const { act, saved, which } = intent;
  const isRemoval = act === "delete" || act === "removeEvent" || act === "paidOff";
  if (!isRemoval || saved.length > 0 || !isPlan(thread.ask) || thread.drafts.length < 2) return undefined;
  const gone = which ? thread.drafts[which - 1] : namedAmong(thread.drafts, intent.source?.text);
  if (!gone) return askWhich(scene, intent, namesOf(scene, thread.drafts));
  const drafts = thread.drafts.filter((draft) => draft !== gone);
  return presenting(scene, { ...intent, offers: [[]], unused: [] }, { ...thread, drafts, whatIf: undefined });
}

const namesOf = ({ say }: Scene, debts: Draft[]): string[] => debts.map((draft, at) => debtName(say, draft, at));

/** A monthly sum that names no debt, and covers all their payments, is what goes to them all. */
function asBudget({ say, today, state: { thread } }: Scene, intent: Intent): Intent | undefined {
  const [fact, other] = factsIn(intent).filter(({ kind }) => kind !== "seek");
  const ask = isPlan(intent.ask) ? intent.ask : thread.ask;
  if (fact?.kind !== "set" || other || (ask?.kind !== "debts" && ask?.kind !== "consolidate")) return undefined;
  const { instalment: budget, frequency = "monthly" } = fact.terms;
  const payments = ifPossible(() => sum(thread.drafts.map((draft, at) => debtOf(say, draft, at, today).payment)));
  if (!budget || frequency !== "monthly" || payments === undefined) return undefined;
  const covers = toMinor(budget, decimalsOf(thread.drafts[0]?.currency)) >= payments;
  return covers ? { ...intent, offers: [], ask: { ...ask, budget } } : undefined;
}

/** Debts share no term, so what is told of them is about one: the one that lacks something, or is named, or is asked for. */
export function aimedAtDebt(scene: Scene, intent: Intent): Intent | Outcome {
  const { ask, drafts } = scene.state.thread;
  const facts = factsIn(intent);
  const isMoved = (draft: Draft): boolean =>
    changeLine(scene.say, changesOf(scene.say, draft, withFacts(draft, facts, scene).draft)) !== "" ||
    !isComplete(draft);
  if (
    !isPlan(ask) ||
    drafts.length < 2 ||
    intent.which ||
    intent.offers.length > 1 ||
    facts.length === 0 ||
    !drafts.some(isMoved)
  ) {
    return intent;
  }
  const meant = namedAmong(drafts, intent.source?.text) ?? drafts.find((draft) => !isComplete(draft));
  if (meant) return { ...intent, which: drafts.indexOf(meant) + 1 };
  return asBudget(scene, intent) ?? askWhich(scene, intent, namesOf(scene, drafts));
}
