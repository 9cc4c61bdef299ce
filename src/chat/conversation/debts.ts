// Threads of several debts, which are planned.

import { decimalsOf } from "../../core/currency.js";
import { monthlyToClear } from "../../core/debts.js";
import type { Span } from "../../core/loan.js";
import { fromMinor, sum, toMinor } from "../../core/money.js";
import { ifPossible, LoanError } from "../../core/problem.js";
import { monthsIn } from "../../core/spans.js";
import { withFacts } from "../../draft/apply.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import { termLines } from "../../language/term-lines.js";
import { spanOf } from "../../language/time.js";
import type { Ask } from "../../parse/request.js";
import { debtsOf } from "../account/choosing.js";
import { saveAs } from "../account/saving.js";
import { debtName, debtOf, leftOutOf } from "../answers/debt-list.js";
import { addedUp, askedOfPlan } from "../answers/debt-questions.js";
import { moveOf, planOf } from "../answers/debts.js";
import type { Reply } from "../reply.js";
import { factsIn } from "./applying.js";
import { changeLine, changesOf } from "./changes.js";
import { debtsNamed } from "./debt-names.js";
import { choosesMoved, namesDebts, withMoved } from "./moving.js";
import { presenting } from "./presenting.js";
import { askWhich } from "./questions.js";
import { loansIn, type Outcome, type Scene } from "./scene.js";
import { isSupposed, moneyOf, namesMoney, removesMoney, withSpare } from "./spare.js";
import type { Intent, Thread } from "./state.js";
import { isPlan, isSame, isWhole, MOST_STEPS, namedAmong } from "./threads.js";

const DROPPING: Intent["act"][] = ["delete", "removeEvent", "paidOff"];
/** After a new loan is weighed, these are asked of the plan with it. */
const OF_MOVE: Ask["kind"][] = ["emi", "table", "lastDate", "totalInterest", "totalPaid", "balance"];

const takes = ({ action, qualifiers }: Intent): boolean =>
  action?.kind === "real" || (qualifiers.includes("chosen") && !qualifiers.includes("remove"));

/** A plan for the saved loans, if that is what a message with no debts of its own asks for. */
function planningSaved(scene: Scene, intent: Intent): Outcome | undefined {
  const { thread: last } = scene.state;
  const hasOwn = factsIn(intent).length > 0 || last.drafts.length > 1;
  if (!isPlan(intent.ask) || hasOwn || loansIn(scene).length === 0) return undefined;
  const { thread, left } = debtsOf(scene, intent.ask);
  const { reply, state } = presenting(scene, intent, withSpare(thread, undefined, intent));
  const notes = [...reply.notes, ...(left.length > 0 ? [scene.say.account.notPlanned(left.join(", "))] : [])];
  return { reply: { ...reply, notes, isPersonal: true }, state: { ...state, isPersonal: true } };
}

/** "I want to be debt-free in 2 years" supposes the budget that it takes. */
function clearingIn(scene: Scene, intent: Intent, span: Span): Outcome {
  const { say, state, today } = scene;
  const { drafts, spare } = state.thread;
  const options = { lumps: moneyOf(state.thread.ask).lumps, smallestFirst: spare?.smallestFirst };
  const months = Math.floor(monthsIn(span));
  if (months < 1) throw new LoanError({ kind: "notPositive", value: "tenure" });
  const plan = planOf(say, drafts, options, today);
  const decimals = decimalsOf(plan.currency);
  const monthly = monthlyToClear(plan.debts, plan.strategy, months, 10n ** BigInt(decimals));
  const ask: Ask = { kind: "debts", budget: fromMinor(monthly, decimals), ...options };
  const { reply, ...rest } = replanned(scene, intent, { ...state.thread, ask });
  const headline = say.decisions.debts.toBeFree(spanOf(say, span), say.roundMoney(monthly, plan.currency));
  return {
    ...rest,
    reply: reply.kind === "answer" ? { ...reply, headline, lines: [reply.headline, ...reply.lines] } : reply,
  };
}

/** A debt that is named beside spare money, though that goes by the order. */
function singledOut({ say }: Scene, { ask, name }: Intent, { plan }: Reply, drafts: Draft[], only: number[]): string[] {
  const [at = -1, other] = only;
  const { extra, lumps } = moneyOf(ask);
  const debt = ask?.kind === "debts" && !name && other === undefined && (extra ?? lumps) && drafts[at];
  return debt && plan?.order[0] !== at + 1 ? [say.decisions.debts.notAimed(debtName(say, debt, at))] : [];
}

/** "It is really two loans": parts that come to the loan in view keep its term. */
export function splitFrom({ drafts: [whole, other] }: Thread, thread: Thread): Thread {
  const owed = thread.drafts.reduce((total, { amount }) => total + Number(amount), 0);
  if (!whole || other || !isPlan(thread.ask) || owed !== Number(whole.amount)) return thread;
  const { currency, tenure, firstDue, moratorium } = whole;
  const drafts = thread.drafts.map((part) => ({
    ...(!isComplete(part) && { tenure, firstDue, moratorium }),
    ...part,
    currency: part.currency ?? currency,
  }));
  return { ...thread, drafts };
}

/** Answers about a thread that may be a consolidation, once it is known which debts move. */
export function presentingMove(scene: Scene, intent: Intent, thread: Thread): Outcome {
  const moved = withMoved(scene, intent, thread);
  if ("reply" in moved) return moved;
  const outcome = presenting(scene, intent, moved);
  const isSum = intent.ask?.kind === "debts" && intent.qualifiers.includes("both") && !intent.file;
  return isSum && isSame(moneyOf(moved.ask), moneyOf())
    ? { ...outcome, reply: addedUp(scene.say, outcome.reply) }
    : outcome;
}

/** The plan, led by what the message asks of it. */
function answering(scene: Scene, intent: Intent, thread: Thread): Outcome {
  const { say, today } = scene;
  const outcome = presentingMove(scene, { ...intent, offers: [], action: undefined }, thread);
  if (outcome.reply.kind !== "answer") return outcome;
  const only = intent.which ? [intent.which - 1] : debtsNamed(thread.drafts, intent.source?.text).meant;
  const ask = thread.ask?.kind === "debts" && !intent.file ? intent.ask : undefined;
  const reply = ask ? askedOfPlan(say, outcome.reply, ask, only.length > 0 ? only : undefined) : outcome.reply;
  const leftOut = leftOutOf(say, thread.drafts, today);
  if (leftOut && !reply.notes.includes(leftOut)) reply.notes.push(leftOut);
  reply.notes.push(...singledOut(scene, intent, reply, thread.drafts, only));
  return { ...outcome, reply };
}

/** The plan with the new loan that was weighed, if a message takes that loan, or asks for a figure or a file. */
function answeringMoved(scene: Scene, intent: Intent, weighed: Thread): Outcome | undefined {
  const { say, today } = scene;
  const isQuestion = OF_MOVE.some((kind) => kind === intent.ask?.kind);
  if (weighed.ask?.kind !== "consolidate" || !(isQuestion || intent.file || takes(intent))) return undefined;
  const thread = isQuestion ? weighed : withMoved(scene, intent, weighed);
  if ("reply" in thread) return thread;
  const move = thread.ask?.kind === "consolidate" && moveOf(say, thread.drafts, thread.ask, today);
  if (!move) return undefined;
  const { drafts, options, loan, names, payment } = move;
  const after: Thread = { ...thread, drafts, ask: { kind: "debts", ...options }, spare: options, hasMoved: true };
  const asking = { ...intent, which: undefined, ask: isQuestion ? intent.ask : undefined };
  const { reply, state, ...rest } = answering(scene, asking, after);
  if (reply.kind !== "answer") return undefined;
  const fees = termLines(say, { currency: loan.currency, fees: loan.fees }).map(say.answers.asNote);
  reply.notes.push(say.decisions.debts.withMove(names, say.roundMoney(payment, loan.currency)), ...fees);
  if (!takes(intent)) reply.buttons.push([{ label: say.talk.buttons.makeReal, data: "real" }]);
  return { ...rest, reply, state: takes(intent) ? state : { ...state, thread } };
}

/** Answers about a plan whose money, order or names may have changed, and says what is only supposed. */
function replanned(scene: Scene, intent: Intent, thread: Thread): Outcome {
  const { say, state } = scene;
  const outcome = answeringMoved(scene, intent, thread) ?? answering(scene, intent, thread);
  const { reply } = outcome;
  if (reply.kind !== "answer") return outcome;
  const isPlain = thread.ask?.kind === "debts";
  if (isPlain && state.thread.ask?.kind === "consolidate") reply.notes.push(say.decisions.debts.withoutMove);
  if (isSupposed(outcome.state.thread)) {
    reply.notes.push(say.talk.whatIf);
    if (isPlain) reply.buttons.push([{ label: say.talk.buttons.makeReal, data: "real" }]);
  } else if (isSupposed(state.thread) && !removesMoney(intent) && !takes(intent) && intent.act !== "yes") {
    reply.notes.push(say.talk.withoutWhatIf);
  }
  const steps = isSame(state.thread, outcome.state.thread)
    ? state.steps
    : [...state.steps, { thread: state.thread }].slice(-MOST_STEPS);
  return { ...outcome, state: { ...outcome.state, steps } };
}

/** "Debt 1 is the visa." */
function withName(thread: Thread, { which, name }: Intent): Thread {
  const at = which ? which - 1 : thread.drafts.findIndex((draft) => !draft.name);
  return name
    ? { ...thread, drafts: thread.drafts.map((draft, its) => (its === at ? { ...draft, name } : draft)) }
    : thread;
}

/** A message about a plan as a whole, which tells nothing of any one debt. */
export function planning(scene: Scene, intent: Intent): Outcome | undefined {
  const { thread } = scene.state;
  const last = thread.ask;
  if (!isPlan(last)) return planningSaved(scene, intent);
  const isRemoval = removesMoney(intent);
  const isOfDebt = factsIn(intent).length > 0 && !isRemoval;
  if (
    isOfDebt ||
    (intent.gap && intent.gap !== "at") ||
    intent.act === "new" ||
    (thread.drafts.length < 2 && !thread.hasMoved) ||
    !isWhole(thread)
  )
    return undefined;
  if (intent.ask?.kind === "clearIn") return clearingIn(scene, intent, intent.ask.span);
  if (intent.gap)
    return planning(scene, {
      ...intent,
      gap: undefined,
      ask: { kind: "balance", at: { date: scene.today }, isClosing: false },
    });
  const isWeighing = last?.kind === "consolidate";
  const turnsDown = isWeighing && isRemoval && !namesMoney(thread, intent);
  // With "I'll take it", a question about the debts is about them with the new loan.
  const staysMoved = isWeighing && intent.ask?.kind === "debts" && takes(intent);
  const isPlain = turnsDown || (isWeighing && !isSupposed(thread) && intent.qualifiers.includes("asIs"));
  const ask: Ask | undefined = isPlan(intent.ask) && !staysMoved ? intent.ask : isPlain ? { kind: "debts" } : last;
  const next = withSpare({ ...(intent.which ? withName(thread, intent) : thread), ask }, last, intent);
  const isFollowed = turnsDown || (isRemoval && !isSame(moneyOf(last), moneyOf(next.ask)));
  const outcome = replanned(scene, isFollowed ? { ...intent, unused: [] } : intent, next);
  const isIdle = intent.ask?.kind === "debts" && !intent.file && !isWeighing && isSame(thread, next);
  if (isIdle || (isRemoval && !isFollowed)) outcome.reply.notes.push(scene.say.talk.nothingChanged);
  return outcome;
}

/** The debt that a message takes out of a plan, whichever of the acts for that it was read as. */
export function droppedFrom(thread: Thread, intent: Intent): Draft | undefined {
  const { act, which, source, saved } = intent;
  const drops = DROPPING.includes(act) || (removesMoney(intent) && !namesMoney(thread, intent));
  if (!drops || saved.length > 0 || !isPlan(thread.ask) || thread.drafts.length < 2) return undefined;
  // Beside a new loan, "forget the loan" turns that one down.
  const isOfMove = choosesMoved(thread, intent) || intent.ask || !(which || namesDebts(thread.drafts, intent));
  if (thread.ask?.kind === "consolidate" && isOfMove) return undefined;
  return which ? thread.drafts[which - 1] : namedAmong(thread.drafts, source?.text);
}

/** An act that would otherwise be taken for one on a saved loan: a debt is named, taken out or paid off. */
export function amongDebts(scene: Scene, intent: Intent): Outcome | undefined {
  const { thread, pending } = scene.state;
  const { act, saved, which, action } = intent;
  if (saved.length > 0 || thread.drafts.length < 2) return undefined;
  if (!isPlan(thread.ask)) {
    // Offers for one sum are owed together only if a message says just that.
    const isHeld = act === "tell" && intent.asked === "none" && isSame(intent.qualifiers, ["both"]);
    const ask: Ask = { kind: "debts" };
    return isHeld && factsIn(intent).length === 0 && !intent.file && isWhole(thread)
      ? presentingMove(scene, { ...intent, ask }, { ...thread, ask, whatIf: undefined })
      : undefined;
  }
  if (thread.ask?.kind === "consolidate" && !intent.ask && factsIn(intent).length === 0) {
    if (action?.kind === "file") return replanned(scene, { ...intent, file: action.format }, thread);
    if (takes(intent) && act === "save")
      return saveAs({ ...scene, state: replanned(scene, { ...intent, act: "tell" }, thread).state }, undefined);
    if (takes(intent)) return replanned(scene, intent, thread);
  }
  if ((action?.kind === "real" || (act === "yes" && !pending)) && isSupposed(thread))
    return replanned(scene, intent, { ...thread, spare: { ...thread.spare, ...moneyOf(thread.ask) } });
  if (act === "rename" && intent.name) {
    const named = withName(thread, intent);
    return isSame(named, thread) && !which
      ? askWhich(scene, intent, namesOf(scene, thread.drafts))
      : replanned(scene, intent, named);
  }
  if (choosesMoved(thread, intent)) return replanned(scene, { ...intent, unused: [] }, thread);
  const gone = droppedFrom(thread, intent);
  if (!gone && thread.ask?.kind === "consolidate" && removesMoney(intent)) return planning(scene, intent);
  if (!gone && !DROPPING.includes(act)) return undefined;
  const asRemoval: Intent = { ...intent, act: "tell", offers: [], qualifiers: ["remove"] };
  if (!gone && act !== "paidOff" && namesMoney(thread, intent)) return planning(scene, asRemoval);
  if (!gone) return askWhich(scene, intent, namesOf(scene, thread.drafts));
  const drafts = thread.drafts.filter((draft) => draft !== gone);
  // The places of the debts that were to move no longer hold.
  const ask: Ask | undefined =
    thread.ask?.kind === "consolidate" && thread.ask.only ? { kind: "debts", ...thread.spare } : thread.ask;
  return presenting(scene, { ...intent, offers: [[]], unused: [] }, { ...thread, drafts, ask, whatIf: undefined });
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
  return covers ? { ...intent, offers: [], ask: { ...ask, ...moneyOf(), budget } } : undefined;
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
