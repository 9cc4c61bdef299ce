import type { IsoDate } from "../../core/loan.js";
import { withFacts } from "../../draft/apply.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import type { Ask } from "../../parse/request.js";
import { scan } from "../../parse/scan.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { onTopOf } from "../first-format.js";
import { type Scene, savedIn } from "./scene.js";
import { emptyState, type Intent, type Reversal, type State, type Thread } from "./state.js";

export const MOST_STEPS = 10;
const MOST_OTHERS = 6;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const isWhole = ({ drafts }: Thread): boolean => drafts.length > 0 && drafts.every(isComplete);

export const shownIn = ({ drafts, whatIf }: Thread): Draft[] => whatIf ?? drafts;

export const isPlan = (ask: Ask | undefined): boolean => ask?.kind === "debts" || ask?.kind === "consolidate";

/** The words by which a loan can be told from another. */
export function wordsOf(text: string): string[] {
  const { clean, tokens } = scan(text);
  const words = tokens.flatMap(({ kind, start, end }) => (kind ? [] : clean.slice(start, end).split(" ")));
  return [...new Set(words.filter((word) => word.length > 2 && word.length <= 20))];
}

export function theOnly(drafts: Draft[], fits: (draft: Draft, at: number) => boolean): Draft | undefined {
  const [found, another] = drafts.filter(fits);
  return another ? undefined : found;
}

/** The one that has most words of its name in the message: "the visa" of "Visa card" and "store card". */
export function namedAmong(drafts: Draft[], message = ""): Draft | undefined {
  const text = message.replace(/['’]s\b/g, "");
  const words = wordsOf(text);
  const isInFull = (name: string): boolean =>
    name !== "" && `${text.toLowerCase()} `.includes(`${name.toLowerCase()} `);
  const shared = drafts.map(
    ({ name = "" }) => wordsOf(name).filter((word) => words.includes(word)).length + Number(isInFull(name)),
  );
  return theOnly(drafts, (_, at) => shared[at] === Math.max(1, ...shared));
}

/** All four essentials are given, so the EMI is somebody's figure to check. */
export function hasQuote({ amount, annualRate, tenure, instalment, isAgreed }: Draft): boolean {
  return Boolean(amount && annualRate && tenure && instalment && !isAgreed);
}

export function draftOf({ name, loan }: Pick<SavedLoan, "name" | "loan">): Draft {
  return { ...loan, name, ...(loan.instalment && { isAgreed: true }) };
}

/** Whether a message is a loan of its own, which inherits nothing. */
export function opensLoan({ act, offers, ask }: Pick<Intent, "act" | "offers" | "ask">, today: IsoDate): boolean {
  if (act === "new" || (offers.length > 1 && isPlan(ask))) return true;
  if (offers.length === 0) return false;
  return offers.every((facts) => isComplete(withFacts({}, facts, { today }).draft));
}

/** A message that tells and asks nothing was not understood, unless it begins a loan. */
export function saysNothing({ act, offers, ask, gap, asked, file, which, saved, qualifiers }: Intent): boolean {
  const says = offers.flat().length + saved.length > 0 || ask || gap || file || which || asked !== "none";
  return act !== "new" && !says && !qualifiers.some((each) => ["asIs", "first", "chosen"].includes(each));
}

export function nextNumber({ thread, others }: State): number {
  return Math.max(thread.number, ...others.map(({ number }) => number)) + 1;
}

/** Makes a thread the one under discussion. The one that it displaces is kept, as the first always is. */
export function withThread(state: State, thread: Thread): State {
  const left = isWhole(state.thread) ? [{ ...state.thread, whatIf: undefined }] : [];
  const others = [...state.others, ...left]
    .filter(({ number, saved }) => number !== thread.number && !(saved && saved.id === thread.saved?.id))
    .sort((a, b) => a.number - b.number);
  if (others.length > MOST_OTHERS) others.splice(1, 1);
  return { ...state, thread, others, isPersonal: state.isPersonal || (thread.saved && true) };
}

/** The same, as a change that can be gone back on. */
export function withStep(state: State, thread: Thread, reversal?: Reversal): State {
  const before = state.thread;
  const last = state.steps.at(-1);
  const hasChanged =
    before.number !== thread.number ||
    !isSame(shownIn(before), shownIn(thread)) ||
    !isSame(before.drafts, thread.drafts);
  const isKnown = last && !last.reversal && isSame(last.thread, before);
  if (!reversal && (!hasChanged || isKnown || before.drafts.length === 0)) return withThread(state, thread);
  return { ...withThread(state, thread), steps: [...state.steps, { thread: before, reversal }].slice(-MOST_STEPS) };
}

export function threadOf({ state, today }: Pick<Scene, "state" | "today">, saved: SavedLoan): Thread {
  const { id, revision } = saved;
  const known = [state.thread, ...state.others].find((thread) => thread.saved?.id === id);
  const number = known?.number ?? nextNumber(state);
  return { number, drafts: [draftOf(saved)], askedOn: today, saved: { id, revision } };
}

/** An old button or a follow-up speaks of a saved loan as it is now. */
export function upToDate(scene: Scene, thread: Thread): Thread {
  if (!thread.saved) return thread;
  const saved = savedIn(scene, thread);
  if (!saved) return emptyState(scene.today).thread;
  const now = { ...threadOf(scene, saved), number: thread.number };
  if (saved.revision !== thread.saved.revision) return now;
  const { supposedOnTop, ...rest } = thread;
  return {
    ...rest,
    drafts: now.drafts,
    whatIf: supposedOnTop ? onTopOf(saved, supposedOnTop, scene.today) : thread.whatIf,
  };
}

/** Turns the conversation to a saved loan. Looking at one is no change, so it is no step. */
export function turningTo(scene: Scene, saved: SavedLoan): Scene {
  const { state } = scene;
  return state.thread.saved?.id === saved.id ? scene : { ...scene, state: withThread(state, threadOf(scene, saved)) };
}
