// Which debts of a plan go to a new loan, and debts that are told a second time.

import { withFacts } from "../../draft/apply.js";
import type { Draft } from "../../draft/draft.js";
import type { Ask } from "../../parse/request.js";
import { debtName } from "../answers/debt-list.js";
import { factsIn } from "./applying.js";
import { debtsNamed } from "./debt-names.js";
import { askWhich, confirm } from "./questions.js";
import type { Outcome, Scene } from "./scene.js";
import type { Intent, Thread } from "./state.js";
import { isPlan, isWhole, opensLoan, theOnly } from "./threads.js";

/** More debts than this have too many sums for one of them to mean anything. */
const MOST_SUMMED = 8;

/** The only debts whose balances come to this. */
function comingTo(drafts: Draft[], amount: string | undefined): number[] | undefined {
  if (!amount || drafts.length > MOST_SUMMED) return undefined;
  let sets: number[][] = [[]];
  for (const at of drafts.keys()) sets = [...sets, ...sets.map((set) => [...set, at])];
  const gap = (set: number[]): number => set.reduce((rest, at) => rest - Number(drafts[at]?.amount), Number(amount));
  const [found, another] = sets.filter((set) => Math.abs(gap(set)) < 0.005);
  return another ? undefined : found;
}

/** The debts that move, or undefined if the message leaves that open. `before` moved when it was last asked. */
function movedIn(drafts: Draft[], text: string, { trace }: Intent, before: number[] | undefined): number[] | undefined {
  const all = [...drafts.keys()];
  const { meant, spared, isAll, isMore, isVague, isSubject } = debtsNamed(drafts, text);
  const isNewLoan = "switchRate" in trace && "switchTenure" in trace;
  if (isNewLoan && isSubject && meant.length === 1) return undefined;
  if (isVague && meant.length < 2) return before?.length === 2 && spared.length === 0 ? before : undefined;
  if (meant.length > 0) return all.filter((at) => meant.includes(at) || (isMore && before?.includes(at)));
  if (isNewLoan && before && !isAll && spared.length === 0) return undefined;
  const left = (isAll || isNewLoan ? all : (before ?? all)).filter((at) => !spared.includes(at));
  return left.length > 0 ? left : undefined;
}

/** A consolidation with the debts that it is for, or the question which they are. */
export function withMoved(scene: Scene, intent: Intent, thread: Thread): Thread | Outcome {
  const { say, state } = scene;
  const { ask, drafts } = thread;
  const last = state.thread.number === thread.number ? state.thread.ask : undefined;
  if (ask?.kind !== "consolidate" || drafts.length < 2 || !isWhole(thread)) return thread;
  const before = last?.kind === "consolidate" ? last.only : undefined;
  const all = [...drafts.keys()];
  const { which, source } = intent;
  // A message that tells of debts names them for that, so only its later sentences can choose among them.
  const told = Math.max(0, ...factsIn(intent).map(({ end }) => end));
  const text = told > 0 ? (/[.?!\n]\s.*/s.exec(source?.text.slice(told) ?? "")?.[0] ?? "") : (source?.text ?? "");
  const picked = which && told === 0 && (which > drafts.length ? all : [which - 1]);
  const given = intent.ask?.kind === "consolidate" && intent.ask.only;
  const moved =
    picked || given || (intent.ask && !isPlan(intent.ask) ? (before ?? all) : movedIn(drafts, text, intent, before));
  if (moved) return { ...thread, ask: { ...ask, only: moved.length < drafts.length ? moved : undefined } };
  if (told > 0) return thread;
  const { whichMove, allOfThem } = say.decisions.debts;
  const names = drafts.map((draft, at) => debtName(say, draft, at));
  return askWhich(scene, { ...intent, ask }, [...names, allOfThem], whichMove);
}

export function namesDebts(drafts: Draft[], { source }: Intent): boolean {
  const { meant, spared, isAll } = debtsNamed(drafts, source?.text);
  return meant.length + spared.length > 0 || isAll;
}

/** "No, just the visa" asks the last consolidation again. */
export function choosesMoved({ ask, drafts }: Thread, intent: Intent): boolean {
  if (ask?.kind !== "consolidate" || intent.ask || intent.file || factsIn(intent).length > 0) return false;
  return ["tell", "correct", "suppose", "unclear", "no"].includes(intent.act) && namesDebts(drafts, intent);
}

/** A balance that is told beside a plan may be one of its debts again, or the loan that is to replace some. */
export function placedInPlan(scene: Scene, intent: Intent): Intent | Outcome {
  const { say, today, state } = scene;
  const { ask: last, drafts } = state.thread;
  const [facts, other] = intent.offers;
  if (!isPlan(last) || drafts.length < 2 || !isWhole(state.thread) || !facts || other) return intent;
  const { name, amount, annualRate, tenure, instalment, fees } = withFacts({}, facts, { today }).draft;
  if (!amount) return intent;
  const { meant, isMore } = debtsNamed(drafts, intent.source?.text);
  const isAt = (draft: Draft): boolean => Number(draft.annualRate) === Number(annualRate ?? draft.annualRate);
  const isCalled = (draft: Draft): boolean => draft.name?.toLowerCase() === name?.toLowerCase();
  const alike = theOnly(drafts, (draft) => Number(draft.amount) === Number(amount) && isAt(draft));
  const { ask } = intent;
  // To switch one of the debts is to move it.
  const moves: Ask | undefined =
    ask?.kind === "switch" && ask.tenure && alike
      ? { kind: "consolidate", annualRate: ask.annualRate, tenure: ask.tenure, fees: ask.fees }
      : ask?.kind === "consolidate"
        ? ask
        : undefined;
  if (alike && moves) {
    const isOwn = !instalment || Number(instalment) === Number(alike.instalment);
    const unused = isOwn ? intent.unused : [...intent.unused, instalment];
    return { ...intent, act: "tell", offers: [], unused, ask: { ...moves, only: [drafts.indexOf(alike)] } };
  }
  const only = instalment || isMore || alike ? undefined : comingTo(drafts, amount);
  const isWeighed = last?.kind === "consolidate" || (only?.length ?? 0) > 1;
  const loan =
    moves ?? (annualRate && tenure && isWeighed && { kind: "consolidate" as const, annualRate, tenure, fees });
  if (only && loan) return { ...intent, act: "tell", offers: [], ask: { ...loan, only } satisfies Ask };
  if (intent.act === "new" || !opensLoan(intent, today) || (intent.ask && !isPlan(intent.ask))) return intent;
  const known =
    theOnly(drafts, (draft, at) => (name ? isCalled(draft) : meant.includes(at) && isAt(draft))) ??
    (!name || meant.length > 0 ? alike : undefined);
  if (known && !isMore) return { ...intent, which: drafts.indexOf(known) + 1 };
  const isPlain = intent.isSure || isMore || (name && meant.length === 0);
  return isPlain ? { ...intent, which: undefined } : confirm(scene, intent, say.decisions.debts.confirmAdd);
}
