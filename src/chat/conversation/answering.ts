import { ifPossible } from "../../core/problem.js";
import { type Draft, isComplete, missingFrom } from "../../draft/draft.js";
import { EVENTS } from "../../draft/fact.js";
import type { Catalogue } from "../../language/catalogue.js";
import { canonical } from "../../parse/outcome.js";
import type { FileWord } from "../../parse/request.js";
import { answerAboutSaved, withSavedEmis } from "../account/asking.js";
import { effectOf, withoutCorrected } from "../answers/effect.js";
import { present } from "../answers/phrases.js";
import { caseOf } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { type Question, respond } from "../respond.js";
import { changeLine, changesOf } from "./changes.js";
import { type Scene, savedIn } from "./scene.js";
import type { Thread } from "./state.js";
import { hasQuote, isSame, shownIn } from "./threads.js";

export interface Wishes {
  file?: FileWord;
  /** The loan is a card's revolving balance. */
  isRevolving?: boolean;
  /** It is the tenure that is asked for, so what is lacking is the payment. */
  wantsEmi?: boolean;
  /** The figures were given just now, so the file needs only a line. */
  isFileAlone?: boolean;
  /** The loan as the last reply had it. */
  before?: Draft;
  /** The what-if that the last reply was about. */
  supposed?: Draft;
}

/** A question of the conversation's own, which comes before any that the figures need. */
function questionFor(
  say: Catalogue,
  draft: Draft,
  { ask }: Thread,
  { isRevolving, wantsEmi }: Wishes,
): Reply | undefined {
  const missing = missingFrom(draft);
  if (wantsEmi && !draft.instalment && missing.join() === "tenure") {
    return replyOf("question", say.talk.fixedPayment, {
      notes: say.topics.revolving.slice(0, isRevolving ? 1 : 0),
      missing,
    });
  }
  const needsIncome =
    ask?.kind === "afford" && !draft.income && (!draft.instalment || (isComplete(draft) && draft.amount));
  return needsIncome ? replyOf("question", say.talk.income, { missing, isPersonal: true }) : undefined;
}

function inOneLine(say: Catalogue, reply: Reply): Reply {
  const [file] = reply.files;
  if (!file) return reply;
  const notes = reply.notes.filter((note) => note === say.files.chart.debtsOnly);
  return { ...reply, headline: say.talk.withFile(file.label, reply.headline), lines: [], table: [], notes };
}

/** Whether what is held apart changes the loan, as an income or a figure to check does not. */
export function isSupposing(say: Catalogue, { drafts: [real = {}], whatIf: [draft] = [] }: Thread): boolean {
  return draft !== undefined && !hasQuote(draft) && changeLine(say, changesOf(say, real, draft)) !== "";
}

function hasOnlyGainedEvents(before: Draft, after: Draft): boolean {
  const isKept = (list: (typeof EVENTS)[number]): boolean =>
    before[list]?.every((old) => after[list]?.some((event) => isSame(event, old))) ?? true;
  const cutBack = Object.fromEntries(EVENTS.map((list) => [list, before[list]]));
  return !isSame(before, after) && EVENTS.every(isKept) && canonical(before) === canonical({ ...after, ...cutBack });
}

/** Paying more or less, in a moratorium or after it, is a choice whose point is what it saves. */
function paysOtherwise(before: Draft, after: Draft): boolean {
  const [old, now] = [before.moratorium, after.moratorium];
  if (!isSame(old, now)) return isSame(old?.length, now?.length) && isSame(before, { ...after, moratorium: old });
  const rest = ({ tenure, instalment, sought, ...terms }: Draft): string => canonical(terms);
  return !after.tenure && before.instalment !== after.instalment && rest(before) === rest(after);
}

/** The what-if that this one was put on top of, if there is one. */
function beneath(real: Draft, draft: Draft, supposed: Draft | undefined): Draft | undefined {
  const under = supposed && withoutCorrected(supposed, draft);
  return under && hasOnlyGainedEvents(real, under) && hasOnlyGainedEvents(under, draft) ? under : undefined;
}

function togetherNote({ say, today }: Scene, { askedOn }: Thread, real: Draft, draft: Draft): string | undefined {
  return ifPossible(() => {
    const { schedule } = caseOf(say, real, askedOn, today);
    return say.talk.bothWhatIfs(effectOf(caseOf(say, draft, askedOn, today), "other", schedule));
  });
}

/** A rule is named with the event that brings it in, and not in every reply after that. */
function rulesKnown({ rules }: Catalogue, before: Draft, after: Draft): string[] {
  const byTerm = {
    prepayments: rules.datedPrepayment,
    rateChanges: rules.datedRate,
    holidays: rules.holiday,
    stages: rules.stages,
    offset: rules.offset,
  };
  return Object.entries(byTerm).flatMap(([term, rule]) =>
    isSame(Reflect.get(before, term), Reflect.get(after, term)) ? rule : [],
  );
}

/** The reply about a thread as it stands. Nothing changes. */
export function answer(scene: Scene, thread: Thread, wishes: Wishes): Reply {
  const { say, today } = scene;
  const { ask, askedOn } = thread;
  const { drafts, notes } = withSavedEmis(scene, thread, shownIn(thread));
  const [draft = {}] = drafts;
  const asking = questionFor(say, draft, thread, wishes);
  if (asking) return asking;

  const saved = savedIn(scene, thread);
  const [real = {}] = thread.drafts;
  const isSupposed = isSupposing(say, thread);
  const { before, file } = wishes;
  const without = before && withoutCorrected(before, draft);
  const isNews = !file && !saved && without && (hasOnlyGainedEvents(without, draft) || paysOtherwise(without, draft));
  // Another rate is measured against the one that it would replace, where another prepayment is against none.
  const asItIs = { ...withoutCorrected(real, draft), rateChanges: real.rateChanges };
  const against = isSupposed && isComplete(real) ? asItIs : isNews ? without : undefined;
  const under = isSupposed && !file && drafts.length === 1 ? beneath(real, draft, wishes.supposed) : undefined;
  const baseline = drafts.length > 1 ? undefined : (under ?? against);
  const question: Question = { say, drafts, baseline, ask, file, askedOn, today };
  const full = saved && drafts.length === 1 ? answerAboutSaved(scene, saved, question) : respond(question);
  const isPersonal = full.isPersonal || saved !== undefined || notes.length > 0;
  if (full.kind !== "answer") return { ...full, isPersonal };

  const reply = { ...(wishes.isFileAlone ? inOneLine(say, full) : full), isPersonal };
  const known = before && !file ? rulesKnown(say, before, draft) : [];
  reply.notes = [
    ...reply.notes.filter((note) => !known.includes(note)),
    ...notes,
    ...present([under && togetherNote(scene, thread, real, draft)]),
    ...(wishes.isRevolving ? [say.talk.fixedOnly] : []),
  ];
  reply.buttons = [...reply.buttons];
  if (!isSupposed) return reply;
  reply.notes.push(saved ? say.account.staysAsSaved(saved.name) : say.talk.whatIf);
  if (!wishes.isFileAlone && drafts.length === 1)
    reply.buttons.push([{ label: say.talk.buttons.makeReal, data: "real" }]);
  return reply;
}
