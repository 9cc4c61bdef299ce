import { LIMITS } from "../../core/problem.js";
import type { Tag } from "../../language/vocabulary.js";
import type { Extent, Mark } from "../labelling.js";
import { PERIODS, type Role } from "../roles.js";
import { is, type Token, touches } from "../token.js";
import { type Figure, measureOf } from "./figure.js";
import { between, ESSENTIALS, groupOf, pairsOf, rivalMarks, rivalsIn, SINGLE, SIZES, varies } from "./rivals.js";
import { type Scene, WIDTH } from "./scene.js";

/** One loan's share of a message, with what is common to all. */
export interface Offer {
  figures: Figure[];
  marks: Mark[];
  name?: Extent;
}

/** Told once, these hold for every offer, wherever they stand. */
const COMMON: Role[] = [
  "down",
  "lent",
  "tradeIn",
  "tradeOwed",
  "salesTax",
  "income",
  "otherEmi",
  "propertyTax",
  "firstDue",
  "paidOut",
];

const NO_NAME: Tag[] = [
  "filler",
  "link",
  "mine",
  "and",
  "or",
  "also",
  "plus",
  "with",
  "on",
  "for",
  "amount",
  "weakNumber",
];

const LONGEST_JOINT = 4;

const byStart = ([a]: Figure[], [b]: Figure[]): number => (a?.start ?? 0) - (b?.start ?? 0);

const isBetween = ({ start }: Extent, one: Extent, other: Extent): boolean => start > one.start !== start > other.start;
/** "15, 20 or 25 years" and "8 to 9%": nothing but a joint stands between them. */
function isList(scene: Scene, group: Figure[]): boolean {
  return pairsOf(group).every(([first, second]) => {
    const words = between(scene, first, second);
    const isJoint = (word: Token): boolean => word.text === "," || is(word, "or", "and", "slash", "to", "dash");
    const isSlight = (word: Token): boolean =>
      is(word, "article", "for", "at", "stop", "filler", ...PERIODS) && word.text !== "\n";
    return (
      words.length <= LONGEST_JOINT && words.some(isJoint) && words.every((word) => isJoint(word) || isSlight(word))
    );
  });
}

function byLists({ figures, marks }: Offer, lists: Extent[][], isPaired: boolean): Offer[] {
  const cross = (found: Extent[][], list: Extent[]): Extent[][] =>
    found.flatMap((chosen) => list.map((item) => [...chosen, item])).slice(0, LIMITS.comparedLoans + 1);
  const choices = isPaired
    ? (lists[0] ?? []).map((_, at) => lists.flatMap((list) => list.slice(at, at + 1)))
    : lists.reduce(cross, [[]]);
  const listed = new Set(lists.flat());
  return choices.map((chosen) => {
    const isIn = (each: Extent): boolean => !listed.has(each) || chosen.includes(each);
    return { figures: figures.filter(isIn), marks: marks.filter(isIn) };
  });
}

/** How clearly a word parts two offers. */
function partingRank(word: Token): number {
  if (is(word, "or")) return 4;
  if (is(word, "stop")) return 3;
  if (is(word, "pause", "and") && word.text !== ")" && word.text !== "(") return 2;
  return word.isKnown ? 0 : 1;
}

/** Where the second of two offers starts: at the last of the clearest marks, or the first word of a name. */
function cutBetween(scene: Scene, first: Figure, second: Figure): Token {
  const isBetter = (word: Token, best: Token): boolean =>
    partingRank(word) > partingRank(best) || (partingRank(word) === partingRank(best) && partingRank(word) > 1);
  return between(scene, first, second).reduce(
    (best, word) => (isBetter(word, best) ? word : best),
    second.quantity as Token,
  );
}

function openingOf(first: Figure, figures: Figure[]): Token {
  let token: Token = first.quantity;
  const isTerm = (word: Token): boolean =>
    figures.some(({ quantity, role }) => quantity === word && ESSENTIALS.flat().includes(role));
  while (token.prev && !is(token.prev, "stop", "pause") && !isTerm(token.prev)) token = token.prev;
  return token;
}

/** "Option A", or the unknown words just before an offer's first figure. */
function nameIn(scene: Scene, lead: Token[]): Extent | undefined {
  const label = lead.find(
    (word) => is(word, "optionLabel") && word.next?.text.length === 1 && !is(word.next, "link", "at"),
  );
  const last = label?.next ?? lead.findLast((word) => !word.isKnown && /^\p{L}/u.test(word.text));
  if (!last) return undefined;
  const first =
    label ??
    (last.prev && lead.includes(last.prev) && !last.prev.isKnown && !touches(last.prev, last) ? last.prev : last);
  const name = { start: first.start, end: last.end };
  // Only a capital, a colon or a figure sets a name apart from any other word.
  return /\p{Lu}/u.test(scene.typed(name)) || last.next?.text === ":" || last.next?.kind ? name : undefined;
}

/** A debt is as well known by its kind: "car loan", "store card". */
function kindIn(lead: Token[]): Extent | undefined {
  const last = lead.findLast((word) => is(word, "card", "goods", "home", "namesLoan"));
  if (!last) return undefined;
  const { prev, next } = last;
  const isOwn = prev && lead.includes(prev) && /^\p{L}{3}/u.test(prev.text) && !is(prev, ...NO_NAME);
  const goesOn = next && lead.includes(next) && (is(next, "loan") || /^[a-h\d]$/.test(next.text));
  return { start: (isOwn ? prev : last).start, end: (goesOn ? next : last).end };
}

/** A word that is otherwise beside the point names a debt when it stands just before it: "visa", "my dad". */
function everydayNameIn(lead: Token[]): Extent | undefined {
  const word = lead.findLast((each) => /^\p{L}/u.test(each.text) && !is(each, ...NO_NAME));
  return !word?.isKnown || is(word, "history", "aside", "otherMoney", "shopping") ? word : undefined;
}

/** An offer that leaves out an essential takes it from the nearest before it that has one, or else after. */
function completed(scene: Scene, offers: Offer[], at: number): Offer {
  const { base } = scene;
  const offer = offers[at] as Offer;
  // The offer at the rate already under discussion is that loan, and has its terms.
  const isPresent = ({ role, value }: Figure): boolean => role === "rate" && Number(value) === Number(base.annualRate);
  if (
    base.amount &&
    base.tenure &&
    offer.figures.some(isPresent) &&
    !offers.every((each) => each.figures.some(isPresent))
  )
    return offer;
  const others = [...offers.slice(0, at).reverse(), ...offers.slice(at + 1)];
  const figures = [...offer.figures];
  const of = (some: Figure[], roles: Role[]): Figure[] => some.filter(({ role }) => roles.includes(role));
  for (const roles of ESSENTIALS) {
    if (of(figures, roles).length > 0 || ESSENTIALS.filter((each) => of(figures, each).length > 0).length > 2) continue;
    figures.push(...(others.map((other) => of(other.figures, roles)).find((found) => found.length > 0) ?? []));
  }
  // In "a 2 year fix at 4.2% with a fee, or 4.5% without", both are that fix.
  const isElliptic = is(of(figures, ["rate"])[0]?.quantity.prev, "or") && of(figures, ["rateFor"]).length === 0;
  const [fix, ...more] = of(offers[at - 1]?.figures ?? [], ["rateFor", "rateEvery", "newRate"]);
  if (isElliptic && scene.hasRole("fee") && fix?.role === "rateFor" && more.length === 0) figures.push(fix);
  return { ...offer, figures: figures.sort((a, b) => a.start - b.start) };
}

function bySegments(scene: Scene, { figures, marks }: Offer, anchors: Figure[], areDebts: boolean): Offer[] {
  const [first, last] = [anchors[0] as Figure, anchors.at(-1) as Figure];
  const cuts = [openingOf(first, figures), ...pairsOf(anchors).map(([a, b]) => cutBetween(scene, a, b))];
  const both = marks.filter(({ qualifier }) => qualifier === "both");
  const segmentOf = ({ start }: Extent): number => cuts.findLastIndex((cut) => cut.start <= start);
  const isForAll = (each: Extent): boolean =>
    (each.start > last.start && scene.distance(last, each) >= WIDTH.sentence) ||
    both.some(
      (mark) =>
        scene.distance(mark, each) < WIDTH.clause &&
        !figures.some((other) => isBetween(other, mark, each) && anchors.includes(other)),
    );
  /** Its offer, or -1 if it is common to all. */
  const ownerOf = (figure: Figure): number => {
    const alike = groupOf(figures, figure.role);
    const at = alike.findLastIndex(({ start }) => start <= figure.start);
    if (anchors.includes(figure)) return anchors.indexOf(figure);
    const sides = new Set(alike.map((each, index) => each.start < (anchors[index]?.start ?? 0)));
    const isInStep = sides.size === 1 && alike.every((each, index) => each.start > (anchors[index - 1]?.start ?? -1));
    const isInTurn =
      SINGLE.includes(figure.role) || alike.every(isForAll) || (isInStep && !cuts.some((cut) => is(cut, "or")));
    if (alike.length === anchors.length && isInTurn) return at;
    const isRowOfLast = alike.length > 1 && alike.some((other) => !isForAll(other) && segmentOf(other) >= 0);
    return (alike.length === 1 && COMMON.includes(figure.role)) || (isForAll(figure) && !isRowOfLast)
      ? -1
      : segmentOf(figure);
  };
  const found = figures.map(ownerOf);
  const kindOf = ({ role }: Figure): Role[] | undefined => ESSENTIALS.find((roles) => roles.includes(role));
  // What opens the message is the first offer's alone, if a later one has its own.
  const isOutdone = (figure: Figure): boolean =>
    figure.start < first.start &&
    figures.some((other, at) => (found[at] ?? 0) > 0 && kindOf(other) === (kindOf(figure) ?? null));
  const owners = figures.map((figure, at) =>
    found[at] === -1 && isOutdone(figure) && !SIZES.includes(figure.role) ? 0 : found[at],
  );
  const offers = cuts.map((cut, offer): Offer => {
    const own = figures.filter((_, at) => owners[at] === offer);
    const common = figures.filter(
      (figure, at) =>
        owners[at] === -1 && !(SINGLE.includes(figure.role) && own.some(({ role }) => role === figure.role)),
    );
    const ownsMark = (mark: Mark): boolean => isForAll(mark) || [-1, offer].includes(segmentOf(scene.narrowed(mark)));
    const words = scene.within({ start: cut.start, end: own.find(({ start }) => start >= cut.start)?.start ?? 0 });
    // "I have 3 debts:" is no part of the first one's name.
    const colon = words.findLastIndex(({ text }, at) => text === ":" && /^\p{L}/u.test(words[at + 1]?.text ?? ""));
    const lead = areDebts && offer === 0 && !is(words[colon + 1], "balance", "amount") ? words.slice(colon + 1) : words;
    // "9k on Chase at 27%".
    const after = areDebts && own[0] && own[1] ? between(scene, own[0], own[1]) : [];
    const named = (areDebts && kindIn(lead)) || nameIn(scene, lead) || kindIn(after) || nameIn(scene, after);
    const name = named ?? (areDebts ? (everydayNameIn(lead) ?? everydayNameIn(after)) : undefined);
    return { figures: [...own, ...common].sort((a, b) => a.start - b.start), marks: marks.filter(ownsMark), name };
  });
  // Small letters make a name only where each offer has one.
  if (!areDebts && offers.some(({ name }) => !name))
    for (const offer of offers) if (offer.name && !/\p{Lu}/u.test(scene.typed(offer.name))) offer.name = undefined;
  // Two cards are told apart by their places.
  const names = offers.map(({ name }) => name && scene.typed(name).toLowerCase());
  for (const [at, offer] of offers.entries())
    if (areDebts && names.filter((name) => name === names[at]).length > 1) offer.name = undefined;
  return areDebts ? offers : merged(offers, cuts).map((_, at, all) => completed(scene, all, at));
}

/** "Is the 8.5% one better? It has a fee" goes back to an earlier offer. */
function merged(offers: Offer[], cuts: Token[]): Offer[] {
  const kept: Offer[] = [];
  for (const [at, offer] of offers.entries()) {
    const agrees = (earlier: Offer): boolean =>
      offer.figures.every((figure) =>
        earlier.figures.every((other) => other.role !== figure.role || measureOf(other) === measureOf(figure)),
      ) && rivalMarks([...earlier.marks, ...offer.marks]).length === 0;
    const isLastRival = kept.length === 1 && (at === offers.length - 1 || is(cuts[at], "or"));
    const same = isLastRival ? undefined : kept.find(agrees);
    if (!same) kept.push(offer);
    else {
      same.figures = [...new Set([...same.figures, ...offer.figures])];
      same.marks = [...new Set([...same.marks, ...offer.marks])];
    }
  }
  return kept;
}

/** In "9% or 8.5% with a 1% fee", the fee is the second offer's alone. */
function hasOwnTerms([list, another]: Figure[][]): boolean {
  return !another && list?.[0]?.role === "rate" && is(list.at(-1)?.quantity.next, "with", "flat", "plus", "reducing");
}

/** Splits a comparison, or a list of debts, into its loans. */
export function offersOf(scene: Scene, figures: Figure[], marks: Mark[], areDebts: boolean): Offer[] {
  const isSeveral = scene.labelling.isSeveral || Object.values(scene.context.picks ?? {}).includes("compare");
  const whole = { figures, marks };
  const [opening] = figures;
  const isDebt = areDebts && opening && scene.hasRole(...SIZES) && scene.hasRole("rate");
  if (isDebt && figures.filter(({ role }) => role === "rate").length === 1)
    return [{ ...whole, name: kindIn(scene.within({ start: 0, end: opening.start })) }];
  if (!isSeveral) return [whole];
  const groups = rivalsIn(scene, figures);
  const varying = groups.filter(varies);
  const [widest] = groups.toSorted((a, b) => b.length - a.length || byStart(a, b));
  if (!widest) return byLists(whole, rivalMarks(marks), false);
  if (widest.length > LIMITS[areDebts ? "debts" : "comparedLoans"]) {
    scene.refuse({ kind: "limit", limit: areDebts ? "debts" : "comparedLoans" });
    return [];
  }
  const lists = [...new Map(varying.map((group) => [group[0], group])).values()].sort(byStart);
  if (
    lists.length === 0 ||
    !lists.every((group) => isList(scene, group)) ||
    hasOwnTerms(lists) ||
    (lists.length === 1 && scene.hasRole("rebate") && lists[0]?.[0]?.role === "rate")
  )
    return bySegments(scene, whole, widest, areDebts);
  return byLists(whole, lists, areDebts || scene.has("respectively"));
}
