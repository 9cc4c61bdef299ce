import { LIMITS } from "../core/problem.js";
import { monthsOf, type Reading, rateOf, sumSize } from "./reading.js";
import { jointOf } from "./rules/lists.js";
import { speaksOfChange } from "./rules/rate-changes/read.js";
import { LONGEST_FIX } from "./sizes.js";
import {
  follows,
  inClause,
  is,
  isKind,
  isNear,
  isQuantity,
  isUnknown,
  type Quantity,
  sizeOf,
  type Token,
} from "./token.js";
import type { Tag } from "./vocabulary/language.js";

/** One of methods and one of frequencies. */
const MOST_WORD_LISTS = 2;
/** Nobody sets 3 weeks against 5 years. */
const MOST_TIMES_LONGER = 40;

/** The tokens that describe one offer of a comparison, those common to all included. */
export interface Offer {
  tokens: Token[];
  /** The words that may be its name. */
  name?: Token[];
}

/** "new car 35,000 at 5% or used 27,000 at 8%" has one size for each rate, though only one is called a price. */
function sizeGroups(reading: Reading, sums: Quantity[]): Quantity[][] {
  const prices = reading.withRole("price");
  const all = [...sums, ...prices].sort((a, b) => a.start - b.start);
  const { rates } = reading;
  const alternates =
    all.length === rates.length && all.every((size, at) => at === 0 || size.start > (rates[at - 1]?.start ?? 0));
  return alternates ? [all] : [sums, prices];
}

/** Groups of quantities that compete for one part of a loan. */
function rivalGroups(reading: Reading): Quantity[][] {
  const rates = reading.rates.filter((rate) => !is(rate, "point", "fraction"));
  const top = Math.max(...reading.sums.map(sumSize));
  const sums = reading.sums.filter(
    (sum) => !sum.per && ((sum.role === "amount" && rates.length > 1) || sumSize(sum) > top / 4),
  );
  const emis = reading.quantities.filter(
    (quantity) =>
      quantity.role === "emi" ||
      (!quantity.role && quantity.per && quantity.kind !== "percent" && quantity.kind !== "duration"),
  );
  const longest = Math.max(...reading.lengths.map(monthsOf));
  const lengths = reading.lengths.filter(
    (length) =>
      monthsOf(length) * MOST_TIMES_LONGER > longest &&
      (is(length.prev, "slash") || !follows(length, 0.5, "first", "each")) &&
      !(isNear(length, 1, "fixed") && monthsOf(length) <= LONGEST_FIX),
  );
  // A trade-in and cash add up, unless they are set against each other.
  const downs = reading.has("or", "compare") ? reading.withRole("down") : [];
  return [rates, lengths, ...sizeGroups(reading, sums), downs, emis].filter((group) => group.length > 1);
}

function varies(group: Quantity[]): boolean {
  return (
    new Set(
      group.map((quantity) =>
        quantity.span ? monthsOf(quantity) : `${Number(rateOf(quantity))}${quantity.per ?? "yearly"}`,
      ),
    ).size > 1
  );
}

/** "84 months, 29 EMIs" is no list: a comma joins only like with like. */
function isList(group: Quantity[]): boolean {
  return group.every((quantity, at) => {
    const previous = group[at - 1];
    const joint = previous && jointOf(previous, quantity);
    return !previous || joint === "choice" || (joint === "comma" && previous.span?.unit === quantity.span?.unit);
  });
}

/** "FNB came back with 10.5%, Absa 10.9%". */
function hasOwnName(quantity: Quantity): boolean {
  let token = quantity.prev;
  for (let steps = 0; steps < 4 && token?.isKnown && !token.kind; steps++) token = token.prev;
  return quantity.kind === "percent" && sizeOf(quantity) < 40 && isUnknown(token) && token?.clause === quantity.clause;
}

/** "Dealer 7.9%, my bank 6.6%, credit union 5.95%". */
function areSeveralQuotes(group: Quantity[]): boolean {
  const sizes = group.map(sizeOf);
  return (
    group.length > 2 &&
    group.every((rate) => rate.kind === "percent" && !isNear(rate, 0, "more")) &&
    Math.max(...sizes) < 2 * Math.min(...sizes)
  );
}

/** How clearly a token parts two offers. */
function partingRank(token: Token): number {
  if (is(token, "or")) return 4;
  if (is(token, "stop")) return 3;
  if (is(token, "pause", "and") && token.text !== ")") return 2;
  return token.isKnown ? 0 : 1;
}

/** The token at which the second of two offers starts. */
function boundary(first: Quantity, second: Quantity): Token {
  let [best, bestRank]: [Token, number] = [second, 0];
  for (let token = first.next; token && token !== second; token = token.next) {
    const rank = partingRank(token);
    // The last of equal marks, but the first word of a name.
    if (rank > bestRank || (rank === bestRank && rank > 1)) [best, bestRank] = [token, rank];
  }
  return best;
}

function openingOf(first: Quantity): Token {
  let token: Token = first;
  while (token.prev && !is(token.prev, "stop", "pause") && (!isQuantity(token.prev) || token.prev.role === "noise"))
    token = token.prev;
  return token;
}

function nameIn(own: Token[]): Token[] | undefined {
  const firstTerm = own.findIndex((token) => isQuantity(token) && token.role !== "noise");
  const lead = own.slice(0, Math.max(0, firstTerm));
  const labelAt = lead.findIndex(
    (token, at) => is(token, "optionLabel") && lead[at + 1]?.text.length === 1 && !is(lead[at + 1], "link", "at"),
  );
  if (labelAt >= 0) return lead.slice(labelAt, labelAt + 2);
  const unknown = lead.filter((token) => !token.isKnown && /^\p{L}/u.test(token.text));
  const last = unknown.at(-1);
  return last && unknown.filter((token) => token === last || token.next === last);
}

function bySegments(reading: Reading, anchors: Quantity[]): Offer[] {
  const { tokens } = reading;
  const cuts = anchors.slice(1).map((anchor, at) => boundary(anchors[at] ?? anchor, anchor));
  const isChanging = speaksOfChange(reading) && cuts.some((cut) => is(cut, "or")) && reading.has("afterwards");
  const [first] = anchors;
  const last = anchors.at(-1);
  if (!first || !last) return [];
  const starts = [openingOf(first), ...cuts.filter((cut) => !isChanging || is(cut, "or"))].map((token) => token.start);
  const alone = [
    reading.rates,
    reading.lengths,
    ...sizeGroups(reading, reading.sums),
    reading.withRole("down"),
    reading.withRole("income"),
  ];
  const common = new Set<Token>(alone.filter((group) => group.length === 1).flat());
  const ownerOf = (token: Token): number => {
    const isAfterAll = token.start > last.start && (token.sentence !== last.sentence || inClause(token, "both"));
    return common.has(token) || isAfterAll ? -1 : starts.findLastIndex((start) => start <= token.start);
  };
  const owners = tokens.map(ownerOf);
  return starts.map((_, offer) => ({
    tokens: tokens.filter((_token, at) => owners[at] === -1 || owners[at] === offer),
    name: nameIn(tokens.filter((_token, at) => owners[at] === offer)),
  }));
}

/** Every combination of "8% or 9% for 15 or 20 years", up to one more than is allowed. */
function crossed(lists: Token[][]): Token[][] {
  return lists.reduce<Token[][]>(
    (found, list) =>
      found.flatMap((chosen) => list.map((item) => [...chosen, item])).slice(0, LIMITS.comparedLoans + 1),
    [[]],
  );
}

function paired(lists: Token[][]): Token[][] {
  return (lists[0] ?? []).map((_, at) => lists.flatMap((list) => list.slice(at, at + 1)));
}

function offersOf({ tokens }: Reading, lists: Token[][], combinations: Token[][]): Offer[] {
  const listed = new Set(lists.flat());
  return combinations.map((chosen) => ({
    tokens: tokens.filter((token) => !listed.has(token) || chosen.includes(token)),
  }));
}

/** "flat vs reducing", "monthly or fortnightly". */
function wordLists(reading: Reading): Token[][] {
  return reading
    .words("or")
    .slice(0, MOST_WORD_LISTS)
    .flatMap(({ prev, next }) => {
      const both = (...tags: Tag[]): boolean => is(prev, ...tags) && is(next, ...tags);
      return prev &&
        next &&
        (both("flat", "reducing", "equalPrincipal") || both("weekly", "fortnightly", "monthly", "quarterly"))
        ? [[prev, next]]
        : [];
    });
}

/** "First bank: 10%", "the first sounds cheaper". */
function namesOffer(first: Token): boolean {
  return (
    is(first.next, "optionLabel") ||
    isKind(first.next, "percent") ||
    (inClause(first, "compare") && !isQuantity(first.next))
  );
}

/** Whether rival numbers are offers to compare, and not the stages of one loan or a slip. */
function isComparison(reading: Reading, groups: Quantity[][], widest: Quantity[]): boolean {
  const [from, to] = [widest[0]?.start ?? 0, widest.at(-1)?.start ?? 0];
  const hasOr = reading.tokens.some((word) => is(word, "or") && word.start > from && word.start < to);
  if (hasOr || Object.values(reading.context.picks ?? {}).includes("compare")) return true;
  const varying = groups.filter(varies);
  const hasSequence =
    reading.moments.length > 0 ||
    reading.has("afterwards", "rateMove", "balloon", "rest", "extra", "prepay") ||
    reading.words("first").some((word) => !namesOffer(word));
  if (hasSequence || varying.length === 0) return false;
  const areWholeLoans = groups.filter((group) => group.length === widest.length).length > 1;
  return (
    reading.has("compare", "both") ||
    areWholeLoans ||
    varying.some(isList) ||
    widest.every(hasOwnName) ||
    areSeveralQuotes(widest)
  );
}

/** In "9% or 8.5% with a 1% fee", the fee is the second offer's alone. */
function hasOwnTerms([list, another]: Quantity[][]): boolean {
  const [first] = list ?? [];
  return (
    !another &&
    first?.kind === "percent" &&
    first.role !== "down" &&
    is(list?.at(-1)?.next, "with", "flat", "plus", "reducing")
  );
}

/** Splits a comparison into its offers; a message about one loan has none. */
export function splitOffers(reading: Reading): Offer[] {
  if (reading.has("saving") || (reading.says("switch") && !reading.has("or"))) return [];
  const groups = rivalGroups(reading);
  const varyingCount = groups.filter(varies).length;
  const [widest] = groups.toSorted((a, b) => b.length - a.length || (a[0]?.start ?? 0) - (b[0]?.start ?? 0));
  if (!widest || (varyingCount === 0 && !reading.has("or", "compare"))) {
    const lists = wordLists(reading);
    return lists.length > 0 ? offersOf(reading, lists, crossed(lists)) : [];
  }
  if (!isComparison(reading, groups, widest)) return [];
  if (widest.length > LIMITS.comparedLoans) {
    reading.refuse({ kind: "limit", limit: "comparedLoans" });
    return [];
  }
  const lists = groups.filter(isList);
  if (lists.length === 0 || lists.length !== varyingCount || hasOwnTerms(lists)) return bySegments(reading, widest);
  return offersOf(reading, lists, reading.has("respectively") ? paired(lists) : crossed(lists));
}
