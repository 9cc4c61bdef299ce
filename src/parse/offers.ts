import { LIMITS } from "../core/problem.js";
import { monthsOf, type Reading, rateOf, sumSize } from "./reading.js";
import { jointOf } from "./rules/lists.js";
import { speaksOfChange } from "./rules/rate-changes.js";
import { before, is, isQuantity, near, type Quantity, sizeOf, type Token } from "./token.js";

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
  const rates = reading.rates.filter((rate) => !is(rate, "point"));
  const top = Math.max(...reading.sums.map(sumSize));
  const sums = reading.sums.filter(
    (sum) => !sum.per && ((sum.role === "amount" && rates.length > 1) || sumSize(sum) > top / 4),
  );
  const emis = reading.quantities.filter(
    (quantity) =>
      quantity.role === "emi" ||
      (!quantity.role && quantity.per && quantity.kind !== "percent" && quantity.kind !== "duration"),
  );
  const lengths = reading.lengths.filter(
    (length) =>
      (is(length.prev, "slash") || !before(length, 0.5, "first", "each")) &&
      !(near(length, 1, "fixed") && monthsOf(length) <= 60),
  );
  return [rates, lengths, ...sizeGroups(reading, sums), reading.withRole("down"), emis].filter(
    (group) => group.length > 1,
  );
}

function varies(group: Quantity[]): boolean {
  return (
    new Set(
      group.map((quantity) => (quantity.span ? monthsOf(quantity) : `${Number(rateOf(quantity))}${quantity.per}`)),
    ).size > 1
  );
}

function isList(group: Quantity[]): boolean {
  return group.every((quantity, at) => at === 0 || jointOf(group[at - 1] ?? quantity, quantity) !== undefined);
}

/** "FNB came back with 10.5%, Absa 10.9%". */
function hasOwnName(quantity: Quantity): boolean {
  let token = quantity.prev;
  for (let steps = 0; steps < 4 && token?.isKnown && !token.kind; steps++) token = token.prev;
  return (
    quantity.kind === "percent" && sizeOf(quantity) < 40 && token?.isKnown === false && token.clause === quantity.clause
  );
}

/** The token at which the second of two offers starts. */
function boundary(first: Quantity, second: Quantity): Token {
  let [best, bestRank]: [Token, number] = [second, 0];
  for (let token = first.next; token && token !== second; token = token.next) {
    const rank = is(token, "or")
      ? 4
      : is(token, "stop")
        ? 3
        : is(token, "pause", "and") && token.text !== ")"
          ? 2
          : !token.isKnown && bestRank < 1
            ? 1
            : 0;
    if (rank > 0 && rank >= bestRank) [best, bestRank] = [token, rank];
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
  const lead = own.slice(
    0,
    Math.max(
      0,
      own.findIndex((token) => isQuantity(token) && token.role !== "noise"),
    ),
  );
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
    const isAfterAll = token.start > last.start && (token.sentence !== last.sentence || token.clause.has("both"));
    return common.has(token) || isAfterAll ? -1 : starts.findLastIndex((start) => start <= token.start);
  };
  const owners = tokens.map(ownerOf);
  return starts.map((_, offer) => ({
    tokens: tokens.filter((_token, at) => owners[at] === -1 || owners[at] === offer),
    name: nameIn(tokens.filter((_token, at) => owners[at] === offer)),
  }));
}

/** Every combination of "8% or 9% for 15 or 20 years". */
function byLists({ tokens }: Reading, lists: Token[][], isPaired: boolean): Offer[] {
  const listed = new Set(lists.flat());
  const combinations = isPaired
    ? (lists[0] ?? []).map((_, at) => lists.flatMap((list) => list.slice(at, at + 1)))
    : lists.reduce<Token[][]>(
        (found, list) =>
          found.flatMap((chosen) => list.map((item) => [...chosen, item])).slice(0, LIMITS.comparedLoans + 1),
        [[]],
      );
  return combinations.map((chosen) => ({
    tokens: tokens.filter((token) => !listed.has(token) || chosen.includes(token)),
  }));
}

/** "flat vs reducing", "monthly or fortnightly". */
function wordLists(reading: Reading): Token[][] {
  return reading
    .words("or")
    .slice(0, 2)
    .flatMap(({ prev, next }) => {
      const both = (...tags: Parameters<typeof is>[1][]): boolean => is(prev, ...tags) && is(next, ...tags);
      return prev &&
        next &&
        (both("flat", "reducing", "equalPrincipal") || both("weekly", "fortnightly", "monthly", "quarterly"))
        ? [[prev, next]]
        : [];
    });
}

/** Splits a comparison into its offers; a message about one loan has none. */
export function splitOffers(reading: Reading): Offer[] {
  if (reading.has("saving") || (reading.has("switch") && !reading.has("or"))) return [];
  const groups = rivalGroups(reading);
  const varying = groups.filter(varies);
  const [widest] = groups.toSorted((a, b) => b.length - a.length || (a[0]?.start ?? 0) - (b[0]?.start ?? 0));
  if (!widest || (varying.length === 0 && !reading.has("or", "compare"))) {
    const lists = wordLists(reading);
    return lists.length > 0 ? byLists(reading, lists, false) : [];
  }
  const [from, to] = [widest[0]?.start ?? 0, widest.at(-1)?.start ?? 0];
  const hasOr = reading.tokens.some((word) => is(word, "or") && word.start > from && word.start < to);
  const isPicked = Object.values(reading.context.picks ?? {}).includes("compare");
  const hasSequence =
    reading.moments.length > 0 || reading.has("afterwards", "first", "rateMove", "balloon", "rest", "extra", "prepay");
  const areWholeLoans = groups.filter((group) => group.length === widest.length).length > 1;
  const isAsked = reading.has("compare", "both") || areWholeLoans || varying.some(isList) || widest.every(hasOwnName);
  if (!hasOr && !isPicked && (hasSequence || !isAsked || varying.length === 0)) return [];
  if (widest.length > LIMITS.comparedLoans) {
    reading.refuse({ kind: "limit", limit: "comparedLoans" });
    return [];
  }
  const lists = groups.filter(isList);
  const hasOwnTerms =
    lists.length === 1 &&
    lists[0]?.[0]?.kind === "percent" &&
    lists[0][0].role !== "down" &&
    is(lists[0].at(-1)?.next, "with", "flat", "plus", "reducing");
  if (lists.length === varying.length && lists.length > 0 && !hasOwnTerms) {
    return byLists(
      reading,
      lists,
      reading.words("compare").some((word) => word.text === "respectively"),
    );
  }
  return bySegments(reading, widest);
}
