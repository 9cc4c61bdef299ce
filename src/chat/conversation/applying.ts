import type { IsoDate, Loan } from "../../core/loan.js";
import { rowsBy } from "../../core/timeline.js";
import { type Occasion, withFacts } from "../../draft/apply.js";
import { type Draft, isComplete } from "../../draft/draft.js";
import { type Fact, type Gap, isEvent } from "../../draft/fact.js";
import type { Ask } from "../../parse/request.js";
import { followsIf } from "../account/mentions.js";
import { countedFromNow } from "../account/position.js";
import type { Intent, Thread } from "./state.js";
import { hasQuote, isSame, isWhole, theOnly } from "./threads.js";

export interface Applied {
  thread: Thread;
  gap?: Gap;
}

interface Telling {
  offers: Fact[][];
  today: IsoDate;
  which?: number;
  corrects?: boolean;
}

const SPAN = { start: 0, end: 0 };
export const NOW: Fact = { kind: "now", ...SPAN };

/** These look at the last answer again, so they end neither a what-if nor the check of a quote. */
const VIEWS: (Ask["kind"] | undefined)[] = [
  undefined,
  "table",
  "working",
  "why",
  "invest",
  "budget",
  "down",
  "compareLast",
];

/** "450 in all" and "450 extra" correct each other. */
const PAYING_MORE = ["prepayments", "emiChanges"];

function termsIn(fact: Fact): string[] {
  if (fact.kind === "item") return [fact.list];
  if (fact.kind === "clear") return fact.terms;
  return "terms" in fact ? Object.keys(fact.terms) : "term" in fact ? [fact.term] : [];
}

/** What a message tells, apart from the currency that its sums are in. */
export function factsIn({ offers }: Pick<Intent, "offers">): Fact[] {
  return offers.flat().filter((fact) => fact.kind !== "default" && termsIn(fact).join() !== "currency");
}

/** Another EMI than the agreed one is a figure to check. */
function toldOne(draft: Draft, facts: Fact[], occasion: Occasion): { draft: Draft; gap?: Gap } {
  const result = withFacts(draft, facts, occasion);
  if (draft.isAgreed && result.draft.instalment !== draft.instalment) delete result.draft.isAgreed;
  return result;
}

const OWN_TERMS = ["name", "isAgreed", "annualRate", "quotedRate", "tenure", "instalment", "fees", "rebate"] as const;

/** What a new offer starts from. It has an offer's own terms only if all the others agree on them. */
export function sharedBy(drafts: Draft[]): Draft {
  const shared = { ...drafts[0] };
  for (const term of OWN_TERMS) if (drafts.some((draft) => !isSame(draft[term], shared[term]))) delete shared[term];
  return shared;
}

/** The draft that each of several offers changes: the one at its place, unless their rates show another order. */
function basesOf(drafts: Draft[], offers: Fact[][]): Draft[] {
  const named = offers.map((facts) =>
    theOnly(drafts, ({ annualRate }) =>
      facts.some((fact) => fact.kind === "set" && Number(fact.terms.annualRate) === Number(annualRate)),
    ),
  );
  const isInOrder = offers.length === drafts.length && named.every((draft, at) => !draft || draft === drafts[at]);
  if (isInOrder) return drafts;
  return named.map((draft) => draft ?? (named.some(Boolean) ? sharedBy(drafts) : (drafts[0] ?? {})));
}

/** One list of facts is for every offer, or for the one named; several are an offer each. */
function told(drafts: Draft[], { offers, which, ...occasion }: Telling): { drafts: Draft[]; gap?: Gap } {
  const [first = {}] = drafts;
  const [only = []] = offers;
  // While some offers lack a term, it is they that are answered for.
  const isFor = (draft: Draft, at: number): boolean =>
    drafts.length < 2 || (which ? which === at + 1 : !isComplete(draft) || drafts.every(isComplete));
  const applied =
    offers.length > 1
      ? basesOf(drafts, offers).map((draft, at) => toldOne(draft, offers[at] ?? [], occasion))
      : (drafts.length > 0 ? drafts : [first]).map((draft, at) =>
          toldOne(draft, isFor(draft, at) ? only : [], occasion),
        );
  // "Add the fee to the loan" is for the offers that have one.
  const hasFee = drafts.some(({ fees }) => fees);
  const gap = applied.map((each) => each.gap).find((each) => each && !(each === "fee" && hasFee));
  return { drafts: applied.map(({ draft }) => draft), gap };
}

/** A what-if on a saved loan counts "in 6 months" from now, and a bare rate is a change from today. */
function fromNow(fact: Fact, loan: Loan, today: IsoDate): Fact {
  const passed = rowsBy(loan, { date: today });
  const annualRate = fact.kind === "set" && !fact.terms.tenure ? fact.terms.annualRate : undefined;
  const step = fact.kind === "move" && fact.term === "annualRate" && "amount" in fact.by ? fact.by.amount : undefined;
  if ((annualRate || step) && (passed > 0 || loan.rateChanges)) {
    return { ...SPAN, kind: "item", list: "rateChanges", item: { ...(step ? { step } : { annualRate }), isNow: true } };
  }
  if (fact.kind !== "item") return fact;
  const item = { ...fact.item };
  for (const field of ["at", "after", "until"] as const) {
    const moment = item[field];
    if (moment) item[field] = countedFromNow(moment, loan, today);
  }
  return { ...fact, item };
}

/** Two payments on one day are two payments, where two at one instalment are the same one told again. */
function joining(fact: Fact, isDated: boolean): Fact {
  if (fact.kind !== "item" || fact.list !== "prepayments" || !fact.item.size || fact.item.every) return fact;
  return (fact.item.at ? "date" in fact.item.at : isDated) ? { ...fact, joins: true } : fact;
}

function isPast(fact: Fact, today: IsoDate): boolean {
  const moment = fact.kind === "item" ? (fact.item.at ?? fact.item.after ?? fact.item.which) : undefined;
  return moment !== undefined && "date" in moment && moment.date < today;
}

/** A lender's figure is checked, and then no longer counts. A saved loan's own EMI gives way to it meanwhile. */
function withoutQuote(draft: Draft): Draft {
  const { instalment, ...rest } = draft;
  return hasQuote(draft) ? rest : draft;
}

const isWholeItem = (fact: Fact): boolean =>
  fact.kind === "item" && (fact.item.size ?? fact.item.annualRate ?? fact.item.step ?? fact.item.length) !== undefined;

/** Whether the facts carry on with the what-if: they alter what it supposes, or cannot stand without it. */
function refines({ drafts, whatIf }: Thread, { act, ask }: Intent, telling: Telling): boolean {
  const facts = factsIn(telling);
  const [real, supposed] = [drafts[0] ?? {}, whatIf?.[0]];
  if (!supposed || facts.length === 0) return false;
  const isSupposed = (term: string): boolean => !isSame(Reflect.get(real, term), Reflect.get(supposed, term));
  const isOwnList = (list: string): boolean =>
    isSupposed(list) || (act === "correct" && PAYING_MORE.includes(list) && PAYING_MORE.some(isSupposed));
  const isOwn = (fact: Fact): boolean =>
    fact.kind === "item" ? isOwnList(fact.list) : isEvent(fact) || termsIn(fact).some(isSupposed);
  // After "and without the warranty?", "drop the warranty" makes it so.
  const agrees = (fact: Fact): boolean =>
    fact.kind === "clear" && (fact.feeNames !== undefined || fact.terms.every((term) => !supposed[term]));
  if (!facts.every(isOwn) || facts.some(agrees)) return false;
  // "With the 200 a month, what do I owe?" only points at it.
  const items = facts.filter(({ kind }) => kind === "item");
  if (ask && isSame(withFacts(supposed, items, telling).draft, supposed)) return true;
  return act === "correct" || !facts.some(isWholeItem) || told(drafts, telling).gap !== undefined;
}

function supposes({ act, ask, offers, source }: Intent, real: Draft | undefined): boolean {
  const facts = factsIn({ offers });
  const altersOne = (fact: Fact): boolean =>
    act === "correct" && fact.kind === "item" && real?.[fact.list] !== undefined;
  const isNew = (fact: Fact): boolean => isEvent(fact) && isWholeItem(fact) && !altersOne(fact);
  // However it was read, an event with an "if" has not happened.
  const imagines =
    act === "suppose" ||
    facts
      .filter(isNew)
      .slice(0, 1)
      .some((fact) => followsIf(source?.text ?? "", fact));
  // "With no lump sum, what do I owe?" is a question, and takes nothing away for good.
  const asksWithout = ask !== undefined && facts.length > 0 && facts.every(({ kind }) => kind === "clear");
  return asksWithout || ((imagines || ask?.kind === "invest") && facts.some(isEvent));
}

/**
 * The thread once a message has been applied to it. Pure: only a fact or a correction changes `drafts`.
 * `saved` is the loan as it is stored, if the thread is a saved one.
 */
export function applied(from: Thread, intent: Intent, today: IsoDate, saved?: Loan): Applied {
  const { act, ask, which, qualifiers } = intent;
  const facts = factsIn(intent);
  const keepsQuote = facts.some(({ kind }) => kind === "seek") || (VIEWS.includes(ask?.kind) && !facts.some(isEvent));
  const drafts = keepsQuote ? from.drafts : from.drafts.map(withoutQuote);
  const whatIf = qualifiers.includes("asIs") ? undefined : from.whatIf;
  const isOnTop = qualifiers.includes("also");
  if (intent.offers.length === 0) {
    return { thread: { ...from, drafts, whatIf: isOnTop || VIEWS.includes(ask?.kind) ? whatIf : undefined } };
  }

  const isSupposed = supposes(intent, drafts[0]);
  const each = (change: (fact: Fact) => Fact | Fact[]): Telling => ({
    offers: intent.offers.map((list) => [...list.flatMap(change), ...(saved ? [NOW] : [])]),
    today,
    which,
  });
  const isRefined = !isOnTop && refines({ ...from, whatIf }, intent, { offers: intent.offers, today, which });
  const supposing = each((fact) => (saved ? fromNow(fact, saved, today) : fact));
  // An allowance, and the charge above it, are the lender's terms whatever is prepaid.
  const isLendersRule = (fact: Fact): boolean =>
    fact.kind === "set" && !fact.terms.offset && facts.some((each) => termsIn(each).includes("allowance"));
  const realWith = (isReal: (fact: Fact) => boolean): Draft[] =>
    saved
      ? drafts
      : told(
          drafts,
          each((fact) => (isReal(fact) ? fact : [])),
        ).drafts;
  if (whatIf && isRefined) {
    // "Without the prepayment" ends the what-if, and leaves the real ones be.
    if (facts.every(({ kind }) => kind === "clear")) return { thread: { ...from, drafts, whatIf: undefined } };
    const { drafts: next, gap } = told(whatIf, { ...supposing, corrects: true });
    return { thread: { ...from, drafts: realWith(isLendersRule), whatIf: next }, gap };
  }
  if (isSupposed || (saved && !facts.some(isEvent) && facts.some((fact) => termsIn(fact).includes("annualRate")))) {
    // In "280 for two years, then 450" the first payment is supposed too.
    const hasSteps = isWhole(from) && facts.some((fact) => termsIn(fact).includes("emiChanges"));
    const isFirstStep = (fact: Fact): boolean =>
      hasSteps && (fact.kind === "seek" || termsIn(fact).includes("instalment"));
    const isReal = (fact: Fact): boolean =>
      !isFirstStep(fact) &&
      fact.kind !== "clear" &&
      (!isEvent(fact) || isLendersRule(fact) || (!isWhole(from) && isPast(fact, today)));
    const real = realWith(isReal);
    const extra = (fact: Fact): Fact => joining(fact, true);
    const offers = supposing.offers.map((list) => list.map(extra));
    const { drafts: next, gap } = told((isOnTop && whatIf) || drafts, { ...supposing, offers });
    return { thread: { ...from, drafts: real, whatIf: isSame(real, next) ? undefined : next }, gap };
  }

  const corrects = act === "correct";
  const isDated = saved !== undefined || (drafts[0]?.firstDue ?? today) < today;
  const telling = { ...each((fact) => (corrects ? fact : joining(fact, isDated))), corrects };
  const { drafts: next, gap } = told(drafts, telling);
  // A what-if that came before the loan was whole has yet to be answered.
  const waiting = whatIf && (isOnTop || !isWhole(from)) ? told(whatIf, telling).drafts : undefined;
  // "Drop the GAP too" settles that the warranty goes.
  const dropsBoth =
    !saved &&
    waiting &&
    isOnTop &&
    facts.every((fact) => fact.kind === "clear" && fact.feeNames) &&
    !isSame(next[0]?.fees, waiting[0]?.fees);
  return { thread: { ...from, drafts: dropsBoth ? waiting : next, whatIf: dropsBoth ? undefined : waiting }, gap };
}
