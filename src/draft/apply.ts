import { exactPeriodsIn, periodsIn } from "../core/calendar.js";
import { type Decimal, type IsoDate, PERIODS_A_YEAR, type Portion, type Span } from "../core/loan.js";
import { over, plus, times } from "../core/money.js";
import { type Draft, isComplete } from "./draft.js";
import type { Fact, Gap, Group, Item, List, Told } from "./fact.js";
import { feesCalled } from "./fees.js";
import { afterNewFix, gapIn, hasStart, isEarlier, LISTS, paymentAfter, withItem } from "./lists.js";

export interface Applied {
  /** Without whatever the gap leaves unfinished. */
  draft: Draft;
  /** To fill it, apply the same facts again with those of the answer after them. */
  gap?: Gap;
}

export interface Occasion {
  today: IsoDate;
  /** Sizes and times alter the latest event or fee, rather than making another. */
  corrects?: boolean;
}

/** Each group's field that it cannot do without, what to ask for it, and its usual values. */
const GROUPS: Record<Group, { needs?: [string, Gap]; usual?: object }> = {
  moratorium: { needs: ["length", "moratorium"], usual: { interest: "simple" } },
  fix: { needs: ["length", "rateFor"] },
  tradeIn: { needs: ["value", "tradeIn"] },
  stepUp: { needs: ["rise", "stepUp"], usual: { keeps: "emi" } },
  salesTax: { needs: ["size", "salesTax"] },
  rounding: { usual: { direction: "nearest" } },
};

const ESSENTIALS = ["amount", "annualRate", "tenure"] as const;
const ALL_LISTS = Object.keys(LISTS) as List[];

function paymentInterval(frequency: keyof typeof PERIODS_A_YEAR): Span {
  const perYear = PERIODS_A_YEAR[frequency];
  return perYear > 12 ? { count: Math.round(52 / perYear), unit: "week" } : { count: 12 / perYear, unit: "month" };
}

function movedSum(value: Decimal, by: Portion): Decimal {
  return plus(value, "amount" in by ? by.amount : over(times(value, by.percent), 100));
}

function moved(draft: Draft, { term, by }: Extract<Told, { kind: "move" }>): Draft {
  const { tenure, quotedRate, annualRate, frequency, downPayments = [] } = draft;
  if (term === "tenure") {
    if (!tenure || "amount" in by) return {};
    const unit = exactPeriodsIn({ ...tenure, count: 1 }, frequency);
    const step = "percent" in by ? (tenure.count * Number(by.percent)) / 100 : exactPeriodsIn(by, frequency) / unit;
    return { tenure: { ...tenure, count: Math.round((tenure.count + step) * 100) / 100 } };
  }
  if ("count" in by) return {};
  if (term === "downPayments") {
    const scaled = (part: Portion): Portion =>
      "amount" in part ? { amount: movedSum(part.amount, by) } : { percent: movedSum(part.percent, by) };
    return { downPayments: downPayments.map(scaled) };
  }
  if (term === "annualRate" && quotedRate && annualRate && Number(quotedRate.percent) > 0) {
    const percent = movedSum(quotedRate.percent, by);
    return { annualRate: times(percent, over(annualRate, quotedRate.percent)), quotedRate: { ...quotedRate, percent } };
  }
  const value = draft[term];
  return value === undefined ? {} : { [term]: movedSum(value, by) };
}

/** An earlier EMI no longer holds once a whole loan has changed. */
function withTerms(draft: Draft, terms: Draft): Draft {
  const next = { ...draft, ...terms };
  if (terms.annualRate && !terms.quotedRate) delete next.quotedRate;
  if (terms.firstDue && next.isPayOutRough) delete next.disbursedOn;
  if (!next.disbursedOn || (terms.disbursedOn && !terms.isPayOutRough)) delete next.isPayOutRough;
  const wasAsked = draft.sought ?? draft.seeksAmount;
  const hasChanged = ESSENTIALS.some(
    (term) => (draft[term] ?? wasAsked) && JSON.stringify(next[term]) !== JSON.stringify(draft[term]),
  );
  if (hasChanged && isComplete(draft) && ESSENTIALS.every((term) => next[term])) delete next.instalment;
  const { repaid, tenure, frequency } = next;
  if (repaid && tenure) next.instalment = over(repaid, Math.max(1, periodsIn(tenure, frequency)));
  if (tenure || next.annualRate || next.instalment) delete next.repaid;
  return next;
}

function without(draft: Draft, terms: (keyof Draft)[]): Draft {
  const next = { ...draft };
  for (const term of terms) delete next[term];
  return next;
}

function sought(told: Draft, term: (typeof ESSENTIALS)[number]): Draft {
  const draft = told.budget && !told.instalment ? { ...told, instalment: told.budget } : told;
  const canSolve = draft.instalment ?? (term === "amount" ? draft.income : undefined);
  const next = canSolve ? without(draft, term === "annualRate" ? [term, "quotedRate"] : [term]) : draft;
  if (term === "amount") return { ...next, seeksAmount: true };
  return canSolve ? { ...next, sought: term === "tenure" ? term : "rate" } : next;
}

/** Until the facts are all in, a list or a group may hold entries that are unfinished. */
const itemsOf = (draft: Draft, list: List): Item[] => draft[list] ?? [];

/** "450 in all, not 450 extra", or the other way round: the one takes the other's place, from the same time. */
function swapped(draft: Draft, { list, item }: Extract<Told, { kind: "item" }>): [Draft, Item] {
  const other = list === "emiChanges" && item.amount ? "prepayments" : "emiChanges";
  const items = itemsOf(draft, other);
  const last = items.at(-1);
  const isSwap =
    other === "prepayments" ? last?.every : list === "prepayments" && item.size && (item.every || !item.at);
  if (!last || !isSwap || draft[list]) return [draft, item];
  const rest = items.length > 1 ? { ...draft, [other]: items.slice(0, -1) } : without(draft, [other]);
  const timing: Item = other === "emiChanges" ? { every: paymentInterval(draft.frequency ?? "monthly") } : {};
  if (last.at) timing.at = last.at;
  else if (!item.at) timing.isNow = true;
  return [rest, { ...timing, ...item }];
}

/** A part payment gives way to paying all of the interest, or nothing. */
function withoutIdlePart(draft: Draft): Draft {
  if (!draft.moratorium?.paidMonthly) return draft;
  const { paidMonthly, ...moratorium } = draft.moratorium;
  return moratorium.interest === "paid" || Number(paidMonthly) === 0 ? { ...draft, moratorium } : draft;
}

function withFact(draft: Draft, fact: Told, occasion: Occasion): Draft {
  const waits = (list: List): boolean => itemsOf(draft, list).some((item) => gapIn(list, item));
  switch (fact.kind) {
    case "set": {
      const { frequency, ...others } = fact.terms;
      // "Every month" answers when a prepayment is made.
      if (frequency && Object.keys(others).length === 0 && waits("prepayments"))
        return withFact(
          draft,
          { kind: "item", list: "prepayments", item: { every: paymentInterval(frequency) } },
          occasion,
        );
      return without(withTerms(draft, fact.terms), frequency === "monthly" ? ["frequency", "accelerated"] : []);
    }
    case "default":
      return { ...fact.terms, ...draft };
    case "clear": {
      const gone = fact.feeNames && feesCalled(draft.fees ?? [], fact.feeNames);
      const fees = gone && draft.fees?.filter((fee) => !gone.includes(fee));
      return fees?.length ? { ...without(draft, fact.terms), fees } : without(draft, fact.terms);
    }
    case "move":
      return withTerms(draft, moved(draft, fact));
    case "seek":
      return sought(draft, fact.term);
    case "group": {
      const later = fact.term === "fix" && fact.fields.length && afterNewFix(draft, fact.fields.length, occasion.today);
      const fields = { ...GROUPS[fact.term].usual, ...draft[fact.term], ...fact.fields };
      return withoutIdlePart({ ...draft, ...later, [fact.term]: fields });
    }
    case "item": {
      const { corrects = false, today } = occasion;
      // A bare time is read as a prepayment's, but it may be a later EMI that waits for it.
      if (fact.list === "prepayments" && fact.item.at && !fact.item.size && waits("emiChanges"))
        return withFact(
          draft,
          { kind: "item", list: "emiChanges", item: { at: paymentAfter(fact.item.at, draft, today) } },
          occasion,
        );
      const [rest, item] = corrects ? swapped(draft, fact) : [draft, fact.item];
      const change = { list: fact.list, item, joins: fact.joins };
      return { ...rest, [fact.list]: withItem(itemsOf(rest, fact.list), change, corrects, rest, today) };
    }
    case "now": {
      const list = ALL_LISTS.find(waits);
      return list ? withFact(draft, { kind: "item", list, item: { isNow: true } }, occasion) : draft;
    }
    default:
      return draft;
  }
}

/** Takes out what is unfinished, and names the first thing that it lacks. */
function finished(whole: Draft, today: IsoDate): Applied {
  let draft = whole;
  let gap: Gap | undefined;
  for (const list of ALL_LISTS.filter((each) => whole[each])) {
    const gaps = itemsOf(draft, list).map(
      (item) => gapIn(list, item) ?? (!hasStart(whole) && isEarlier(list, item, today) ? "firstDue" : undefined),
    );
    const items = itemsOf(draft, list).filter((_, at) => !gaps[at]);
    gap ??= gaps.find(Boolean);
    draft = items.length > 0 ? { ...draft, [list]: items } : without(draft, [list]);
  }
  for (const term of Object.keys(GROUPS) as Group[]) {
    const [fields, needs] = [draft[term], GROUPS[term].needs];
    if (!fields || !needs || needs[0] in fields) continue;
    gap ??= needs[1];
    draft = without(draft, [term]);
  }
  return gap ? { draft, gap } : { draft };
}

/** The loan once it has been told these facts. Pure, and the same whether they come one by one or all at once. */
export function withFacts(start: Draft, facts: Fact[], occasion: Occasion): Applied {
  let draft = start;
  let margin: { benchmark?: Decimal; spread?: Decimal } | undefined;
  for (const fact of facts) {
    draft = withFact(draft, fact, occasion);
    if (fact.kind === "set" && fact.terms.annualRate) margin = undefined;
    if (fact.kind !== "margin") continue;
    margin = { ...margin, ...fact };
    if (margin.benchmark) draft = withTerms(draft, { annualRate: plus(margin.benchmark, margin.spread ?? 0) });
  }
  const applied = finished(draft, occasion.today);
  const has = (term: keyof Draft): unknown => (term === "firstDue" ? hasStart(draft) : applied.draft[term]);
  const [needed] = facts.flatMap((fact) => (fact.kind === "need" && !has(fact.term) ? [fact.gap] : []));
  const gap = margin && !margin.benchmark ? "benchmark" : (applied.gap ?? needed);
  return gap ? { ...applied, gap } : applied;
}
