import type { IsoDate } from "../../core/loan.js";
import type { Draft } from "../../draft/draft.js";
import type { Catalogue } from "../../language/catalogue.js";
import { scan } from "../../parse/scan.js";
import { is } from "../../parse/token.js";
import { saveWhenWhole } from "../account/saving.js";
import type { Reply } from "../reply.js";
import { answer, isSupposing } from "./answering.js";
import { factsIn } from "./applying.js";
import { changesOf, replacements } from "./changes.js";
import { confirm, withRemarks } from "./questions.js";
import type { Outcome, Scene } from "./scene.js";
import type { Intent, State, Thread } from "./state.js";
import { isSame, isWhole, shownIn, withStep } from "./threads.js";

const MOST_CHANGES = 3;

/** What a follow-up replaced. A refined what-if is set against the what-if before it. */
function replacedIn(say: Catalogue, before: Thread, after: Thread): string[] {
  const [old, now] = [before.whatIf && after.whatIf ? before.whatIf : before.drafts, shownIn(after)];
  if (old.length !== now.length) return [];
  return [...new Set(old.flatMap((draft, at) => replacements(say, changesOf(say, draft, now[at] ?? {}))))];
}

/** A what-if that only takes terms away would look like a plain loan, so each reply about it names them. */
function unseenIn(say: Catalogue, { drafts: [real, other], whatIf: [supposed] = [] }: Thread): string[] {
  const changes = real && supposed && !other ? changesOf(say, real, supposed) : undefined;
  return changes?.added.length === 0 ? changes.removed.map(say.talk.removed) : [];
}

/** Whether a what-if has ended without being taken back or made real. */
function leavesOutWhatIf(say: Catalogue, before: Thread, after: Thread, intent: Intent): boolean {
  if (after.whatIf || !isSupposing(say, before) || intent.qualifiers.includes("asIs")) return false;
  if (intent.offers.length === 0) return true;
  const [[real = {}], [supposed = {}], [now = {}]] = [before.drafts, shownIn(before), after.drafts];
  const { removed } = changesOf(say, supposed, now);
  const isTakenBack = factsIn(intent).every(({ kind }) => kind === "clear");
  return !isTakenBack && changesOf(say, real, supposed).added.some((line) => removed.includes(line));
}

/** A question that follows a what-if may well be about it, so its answer is given too. */
function withWhatIfNote(scene: Scene, supposed: Thread, without: Reply): string[] {
  const { talk, answers } = scene.say;
  const { kind, headline } = answer(scene, supposed, {});
  return kind === "answer" && headline !== without.headline
    ? [answers.asNote(`${talk.buttons.withWhatIf}: ${headline}`)]
    : [];
}

const hasPassed = (draft: Draft | undefined, today: IsoDate): boolean =>
  draft?.rateChanges?.some(({ after }) => "date" in after && after.date < today) ?? false;

/** A message that was not all followed, or that moves the start along with the rate, may have meant something else. */
function isDoubtful(
  { act, unused, isSure, source }: Intent,
  { drafts: [old] }: Thread,
  { drafts: [now], whatIf }: Thread,
  today: IsoDate,
): boolean {
  const movesBoth = old?.firstDue !== now?.firstDue && old?.annualRate !== now?.annualRate && act !== "correct";
  // With later rates on record, the first one is seldom what is meant.
  const isCorrection = act === "correct" || scan(source?.text ?? "").tokens.some((word) => is(word, "sorry", "first"));
  const rewritesPast = hasPassed(old, today) && old?.annualRate !== now?.annualRate && !isCorrection;
  return !isSure && !whatIf && (unused.length > 0 || movesBoth || rewritesPast);
}

function withBack(say: Catalogue, reply: Reply, changes: string[]): Reply {
  const back = { label: say.talk.buttons.back, data: "undo" };
  const last = reply.buttons.at(-1);
  const buttons = last?.length === 1 ? [...reply.buttons.slice(0, -1), [...last, back]] : [...reply.buttons, [back]];
  const line = changes.slice(0, MOST_CHANGES).join("; ");
  const lines = reply.lines.filter((each) => !line.endsWith(`→ ${each}`));
  return { ...reply, lines: line ? [line, ...lines] : lines, buttons };
}

/** Makes a thread the one under discussion and answers about it, unless that cannot be done. */
export function presenting(scene: Scene, intent: Intent, thread: Thread): Outcome {
  const { state, say } = scene;
  const { assumptions, source, qualifiers, action, offers } = intent;
  const before = state.thread;
  const isFollowUp = thread.number === before.number;
  const waiting = isFollowUp && state.pending?.kind === "missing" ? state.pending : undefined;
  const file = intent.file ?? waiting?.file;
  const isRevolving = qualifiers.includes("revolving") || waiting?.isRevolving;
  const wantsEmi = isRevolving || intent.asked === "tenure" || waiting?.wantsEmi;
  const wasWhole = isFollowUp && isWhole(before);
  const isTold = offers.length > 0 || action !== undefined;
  const hasChanged = isTold && !isSame([before.drafts, shownIn(before)], [thread.drafts, shownIn(thread)]);
  let reply = answer(scene, thread, {
    file,
    isRevolving,
    wantsEmi,
    isFileAlone: wasWhole && !hasChanged && !intent.ask,
    before: wasWhole && before.drafts.length === 1 ? before.drafts[0] : undefined,
    supposed: wasWhole ? before.whatIf?.[0] : undefined,
  });
  // A refused follow-up leaves the loan as it was; a refused new loan is kept, so that one value can put it right.
  if (reply.kind === "refusal" && wasWhole && answer(scene, before, {}).kind !== "refusal") {
    const left = { ...state, pending: undefined };
    return { reply: { ...reply, lines: [say.talk.leftAsItIs] }, state: left, passing: { wasRefused: true } };
  }

  const changes = wasWhole && hasChanged ? replacedIn(say, before, thread) : [];
  if (changes.length > 0 && isDoubtful(intent, before, thread, scene.today)) {
    return confirm(scene, intent, say.talk.confirmChange(changes.join("; ")));
  }
  const hasLapsed = wasWhole && !action && leavesOutWhatIf(say, before, thread, intent);
  const canResume = hasLapsed && isSame(before.drafts, thread.drafts);
  if (reply.kind === "answer" && wasWhole && !action) {
    if (hasChanged && !canResume) reply = withBack(say, reply, changes);
    else if (isTold && !hasChanged && !thread.ask && !file) reply.notes.push(say.talk.nothingChanged);
    if (hasLapsed) reply.notes.push(say.talk.withoutWhatIf);
    if (canResume && thread.ask)
      reply.notes.push(...withWhatIfNote(scene, { ...thread, whatIf: before.whatIf }, reply));
    if (canResume) reply.buttons.push([{ label: say.talk.buttons.withWhatIf, data: "supposed" }]);
  }

  if (reply.kind === "answer" && !hasChanged && reply.lines.length > 0)
    reply = { ...reply, lines: [...unseenIn(say, thread), ...reply.lines] };

  const name = intent.act === "save" ? intent.name : waiting?.name;
  const next: State = {
    ...(isTold || !isFollowUp ? withStep(state, thread) : { ...state, thread }),
    pending:
      reply.kind === "question" ? { kind: "missing", ask: thread.ask, file, isRevolving, wantsEmi, name } : undefined,
  };
  const isMereQuestion = wasWhole && !isTold && !thread.whatIf && !qualifiers.includes("asIs");
  const passing = {
    assumed: source && assumptions.length > 0 ? { source, assumptions, thread: before } : undefined,
    lapsed: canResume ? before.whatIf : isMereQuestion ? state.lapsed : undefined,
  };
  const outcome = { reply: withRemarks(say, reply, intent), state: next, passing };
  return name !== undefined || intent.act === "save" ? saveWhenWhole(scene, outcome, name) : outcome;
}
