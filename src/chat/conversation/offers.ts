// Threads of several offers, which are compared.

import type { IsoDate, Moment } from "../../core/loan.js";
import { withFacts } from "../../draft/apply.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import type { Fact } from "../../draft/fact.js";
import { reached } from "../../draft/lists.js";
import { offerLetter } from "../../format/loan.js";
import { canonical } from "../../parse/outcome.js";
import { COMPARING } from "../../parse/request.js";
import { scan } from "../../parse/scan.js";
import { is } from "../../parse/token.js";
import { factsIn, sharedBy } from "./applying.js";
import { followsThe, toldWith } from "./pointing.js";
import { askWhich } from "./questions.js";
import { Declined, type Outcome, type Scene } from "./scene.js";
import type { Intent, State, Thread } from "./state.js";
import { isPlan, isSame, isWhole, namedAmong, nextNumber, shownIn, theOnly } from "./threads.js";

const LONE_CAPITAL = /(?<![\p{L}\d/$])[A-H](?![\p{L}\d$/]| \W?\d)/gu;

/** A loan without the rate changes and prepayments that are behind it. */
function withoutHistory({ prepayments, rateChanges, statedBalances, ...terms }: Draft, today: IsoDate): string {
  const isToCome = (time: Moment | undefined): boolean => !time || !("date" in time) || time.date >= today;
  const prepaid = prepayments?.filter(({ at }) => isToCome(at)) ?? [];
  return canonical([terms, prepaid, rateChanges?.filter(({ after }) => isToCome(after)) ?? []]);
}

/** The loan that "the last one" means. The same loan before its history was told is another only just then. */
function previousTo({ state: { steps, thread, trace = {} }, today }: Scene, draft: Draft = {}): Draft | undefined {
  const earlier = [...steps.map((step) => step.thread), thread].filter(isWhole).map((each) => shownIn(each)[0]);
  const isOfEvent = thread.whatIf || "newRate" in trace || "prepay" in trace;
  return earlier.findLast((each = {}) =>
    isOfEvent ? !isSame(each, draft) : withoutHistory(each, today) !== withoutHistory(draft, today),
  );
}

/** The loan beside the one before it or, if there was none and it has not begun, beside its other tenures. */
export function compared(scene: Scene, thread: Thread): Thread {
  const { state } = scene;
  const shown = shownIn(thread);
  if (!isWhole(thread)) return thread;
  if (shown.length > 1) return { ...thread, ask: undefined };
  // Another offer is set against the loan as it is: a what-if on one side alone would tip the verdict.
  const isRival = state.thread.whatIf && !thread.whatIf && !isSame(state.thread.drafts, shown);
  const other = isRival ? state.thread.drafts[0] : previousTo(scene, shown[0]);
  if (!other && (thread.ask?.kind === "compareLast" || reached(shown[0] ?? {}, scene.today)))
    throw new Declined("info", scene.say.talk.compareWithWhat);
  if (!other) return { ...thread, ask: { kind: "tenures" } };
  return { number: nextNumber({ ...state, thread }), drafts: [other, ...shown], askedOn: thread.askedOn };
}

export function distinct(drafts: Draft[]): Draft[] {
  return [...new Map(drafts.map((draft) => [canonical({ ...draft, sought: undefined }), draft])).values()];
}

/** "The first one", "offer b", or a capital by itself. An "A" before a figure is only the article. */
function placed(drafts: Draft[], { source, qualifiers }: Intent): Draft | undefined {
  const text = source?.text ?? "";
  const { tokens } = scan(text);
  const isFirst = tokens.some((word) => is(word, "first") && is(word.next, "weakNumber", "optionLabel"));
  if (isFirst || qualifiers.includes("first")) return drafts[0];
  const labelled = tokens.find((word) => /^[a-h]$/.test(word.text) && is(word.prev, "optionLabel"));
  const letters = [labelled?.text.toUpperCase(), ...(text.match(LONE_CAPITAL) ?? [])];
  return theOnly(drafts, (_, at) => letters.includes(offerLetter(at)));
}

/** The offer whose rate, tenure or fix a fact only repeats, as in "the 6.9 is for 72 months". */
function repeatedBy(drafts: Draft[], fact: Fact): Draft | undefined {
  if (fact.kind === "group" && fact.term === "fix") return theOnly(drafts, ({ fix }) => isSame(fix, fact.fields));
  if (fact.kind !== "set") return undefined;
  const { annualRate, tenure } = fact.terms;
  if (annualRate) return theOnly(drafts, (draft) => Number(draft.annualRate) === Number(annualRate));
  if (!tenure) return undefined;
  return (
    theOnly(drafts, (draft) => isSame(draft.tenure, tenure)) ??
    theOnly(drafts, ({ fix }) => isSame(fix?.length, tenure))
  );
}

/** The offer that a message points to by place, letter, name, a term of its own, or the words that it was told with. */
export function offerMeant(state: State, drafts: Draft[], intent: Intent): Draft | undefined {
  const text = intent.source?.text ?? "";
  const facts = factsIn(intent);
  // "Barclays do 4.1% for 2 years" is one more offer, where "the 2 year is 4.1%" corrects one.
  const hasNewRate = facts.some((fact) => fact.kind === "set" && fact.terms.annualRate && !repeatedBy(drafts, fact));
  const pointer = facts.find((fact) => repeatedBy(drafts, fact) && (!hasNewRate || followsThe(text, fact)));
  const named = placed(drafts, intent) ?? namedAmong(drafts, text);
  // In "credit union at 72 months", the term is a change, though another offer has it.
  const isOfTerm = pointer?.kind === "set" && !pointer.terms.annualRate;
  const lender = isOfTerm ? toldWith(state, drafts, text, true) : undefined;
  return named ?? lender ?? (pointer && repeatedBy(drafts, pointer)) ?? toldWith(state, drafts, text);
}

/** A message without the terms that only say which offer it is about. */
export function withoutPointers(drafts: Draft[], meant: Draft, intent: Intent): Intent {
  const offers = intent.offers.map((facts) => facts.filter((fact) => repeatedBy(drafts, fact) !== meant));
  return { ...intent, offers: factsIn({ offers }).length > 0 ? offers : [] };
}

export function askWhichOffer(scene: Scene, intent: Intent, drafts: Draft[]): Outcome {
  const { say } = scene;
  const names = drafts.map(({ name }, at) => name ?? say.buttons.offer(offerLetter(at)));
  return askWhich(scene, intent, names, say.talk.whichOffer);
}

/** "Compare 15 and 20 years" is asked of each offer. */
export function crossed(from: Thread, intent: Intent): { from: Thread; intent: Intent } {
  const { offers, asked } = intent;
  const isOwn = (fact: Fact): boolean => fact.kind !== "set" || Boolean(fact.terms.annualRate ?? fact.terms.name);
  const isOfEach = asked === "compare" && offers.length > 1 && from.drafts.length > 1 && !isPlan(from.ask);
  if (!isOfEach || factsIn(intent).some(isOwn)) return { from, intent };
  const drafts = distinct(from.drafts.map((draft) => withFacts(draft, offers[0] ?? [], { today: from.askedOn }).draft));
  return {
    from: { ...from, drafts: drafts.flatMap((draft) => offers.map(() => draft)), whatIf: undefined },
    intent: { ...intent, offers: drafts.flatMap(() => offers) },
  };
}

/** What is told of several offers is for all, unless it points to one. */
export function aimedAtOffer(state: State, intent: Intent): Intent {
  const { drafts, ask } = state.thread;
  const { offers, which, qualifiers, asked } = intent;
  const isOpen = drafts.length > 1 && !isPlan(ask) && drafts.every(isComplete) && offers.length < 2;
  if (!isOpen || which || qualifiers.includes("both")) return intent;
  const isOfAll = COMPARING.includes(asked);
  const meant = offerMeant(isOfAll ? { ...state, lenders: {} } : state, drafts, intent);
  const rest = meant && withoutPointers(drafts, meant, intent);
  if (!meant || !rest || (isOfAll && rest.offers.length === 0)) return intent;
  return { ...rest, which: drafts.indexOf(meant) + 1 };
}

/** Whether what is told, if it held for every offer, would level their rates or leave two of them the same. */
function levelsOffers({ state: { thread }, today }: Scene, intent: Intent): boolean {
  const { drafts, ask } = thread;
  const facts = factsIn(intent);
  const isUnaimed = !intent.which && !intent.qualifiers.includes("both") && intent.offers.length === 1;
  if (drafts.length < 2 || !isUnaimed || isPlan(ask) || !isWhole(thread) || !facts.some(({ kind }) => kind === "set"))
    return false;
  const after = drafts.map((draft) => withFacts(draft, facts, { today }).draft);
  const rates = (some: Draft[]): number => new Set(some.map(({ annualRate }) => annualRate)).size;
  const kinds = (some: Draft[]): number => distinct(some.map(({ name, ...terms }) => terms)).length;
  // "I can only afford 280, how long?" is asked of the one loan that they all are.
  if (kinds(after) === 1 && facts.some(({ kind }) => kind === "seek")) return false;
  return after.every(isComplete) && (rates(after) < rates(drafts) || kinds(after) < kinds(drafts));
}

/** Terms that would wipe out what tells the offers apart are one more offer or, as a correction, are about one. */
export function besideOffers(scene: Scene, intent: Intent): { from: Thread; intent: Intent } | Outcome {
  const { thread } = scene.state;
  const { drafts, ask } = thread;
  if (!levelsOffers(scene, intent)) return { from: thread, intent };
  const { tokens } = scan(intent.source?.text ?? "");
  if (tokens.some((word) => is(word, "both"))) return { from: thread, intent };
  const corrects = intent.act === "correct" || is(tokens[0], "sorry");
  if (corrects) return askWhichOffer(scene, intent, drafts);
  return {
    from: {
      ...thread,
      drafts: [...drafts, sharedBy(drafts)],
      whatIf: undefined,
      ask: ask?.kind === "horizon" ? ask : undefined,
    },
    intent: { ...intent, which: drafts.length + 1 },
  };
}

/** "Go with Santander" has no word that the reader knows, but it has an offer's name. */
export function namesOffer({ drafts, ask }: Thread, intent: Intent): boolean {
  const isRemark = ["greeting", "thanks", "yes", "offTopic", "unclear", "foreign", "show"].includes(intent.act);
  return (
    isRemark &&
    drafts.length > 1 &&
    !isPlan(ask) &&
    intent.saved.length === 0 &&
    !!namedAmong(drafts, intent.source?.text)
  );
}
