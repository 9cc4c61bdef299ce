import { isMoment, isSum, largest, looksLikeYear, monthsOf, type Reading, rateOf, sumSize } from "./reading.js";
import { after, before, is, isNegated, neighbours, type Quantity, type Role, sizeOf, type Token } from "./token.js";
import type { Tag } from "./vocabulary/language.js";

/** How badly a quantity suits a role, in the units of distance; NEVER rules it out. */
type Misfit = (quantity: Quantity, scene: Scene, cue: Token) => number;

interface Label {
  cue: Tag;
  role: Role;
  /** How far the quantity may stand after, and before, the cue. */
  reach: [ahead: number, behind: number];
  misfit: Misfit;
  /** Everyday words such as "loan" and "for" give way to a specific cue that is a little further off. */
  handicap?: number;
}

/** The quantities most likely to be the loan's own amount, rate and tenure. */
interface Scene {
  reading: Reading;
  mainSum?: Quantity;
  sumCount: number;
  hasPercent: boolean;
  onlyRate?: Quantity;
  mainLength?: Quantity;
  lengthCount: number;
}

const NEVER = Number.POSITIVE_INFINITY;

const isBare = (q: Quantity): boolean => q.kind === "bare" && !q.isMonthsOrMillions && !isMoment(q);
const either =
  (...misfits: Misfit[]): Misfit =>
  (q, scene, cue) =>
    Math.min(...misfits.map((misfit) => misfit(q, scene, cue)));

const anySum: Misfit = (q, { sumCount }) => {
  if (looksLikeYear(q) && sumCount > 1) return NEVER;
  return isSum(q) || (isBare(q) && sizeOf(q) >= 100) ? 0 : NEVER;
};

const lesserSum: Misfit = (q, { mainSum }, cue) => {
  if (!isSum(q) && !(isBare(q) && sizeOf(q) >= 20 && q.prev?.isKnown !== false)) return NEVER;
  // "the fee on 5 lakh" is not a fee of 5 lakh.
  if (q === mainSum && cue.start < q.start && before(q, 0.5, "for", "on")) return NEVER;
  return (q === mainSum ? 2 : 0) + (isSum(q) && !looksLikeYear(q) ? 0 : 1);
};

const percentWithin =
  (low: number, high: number): Misfit =>
  (q, { onlyRate }) => {
    if (q.kind !== "percent") return NEVER;
    return (q === onlyRate ? 1 : 0) + (sizeOf(q) < low || sizeOf(q) > high ? 1.5 : 0);
  };

const oneOffPercent =
  (low: number, high: number): Misfit =>
  (q, scene, cue) =>
    q.per
      ? NEVER
      : percentWithin(low, high)(q, scene, cue) +
        (q.clause === cue.clause ? 0 : 0.5) +
        (/\.\d/.test(q.value) && sizeOf(q) > 4 ? 0.5 : 0);

const lesserLength: Misfit = (q, { mainLength, lengthCount }) => {
  if (q.kind === "bare") return is(q.prev, "first") || (q.isMonthsOrMillions && sizeOf(q) <= 60) ? 0 : NEVER;
  if (q.kind !== "duration" || (q.isOrdinal && sizeOf(q) > 1)) return NEVER;
  if (is(q.prev, "first")) return 0;
  return q !== mainLength ? 0 : lengthCount > 1 && !before(q, 1, "afterwards") ? 3.5 : NEVER;
};

const aRate: Misfit = (q) => {
  if (q.kind !== "bare") return q.kind === "percent" ? 0 : NEVER;
  // "6,875" is a rate only right beside its cue, and "2,500" never.
  if (sizeOf(q) > 100 && (q.text.endsWith("0") || !before(q, 0.25, "rate", "at"))) return NEVER;
  return isBare(q) && Number(rateOf(q)) <= 100 ? 0 : NEVER;
};

// With a percentage in the message, "at 3" is more likely the time of day.
const aRateAt: Misfit = (q, scene, cue) =>
  ((/^\d+$/.test(q.text) && scene.hasPercent) ||
    is(q.next, "financedShare") ||
    is(cue.prev, "tax", "fee", "penalty", "insurance", "otherRate")) &&
  !is(q.next, "or", "dash", "to")
    ? NEVER
    : aRate(q, scene, cue);

const aTenure: Misfit = (q, scene) => {
  if (q.kind === "duration") return isMoment(q) ? NEVER : 0;
  const countsThings = q.next?.isKnown === false && scene.lengthCount > 1;
  return q.kind === "bare" && !q.per && !isMoment(q) && sizeOf(q) <= 600 && !countsThings ? 0.25 : NEVER;
};

const anEmi: Misfit = (q, scene, cue) => {
  if (q === scene.mainSum) return q.per || scene.reading.has("wantsAmount") ? 0 : NEVER;
  return is(cue.next, "question", "for", "on") && cue.start < q.start ? NEVER : lesserSum(q, scene, cue);
};

const aCost: Misfit = either(lesserSum, percentWithin(0, 4));

const given =
  (tags: Tag[], misfit: Misfit): Misfit =>
  (q, scene, cue) =>
    scene.reading.has(...tags) ? misfit(q, scene, cue) : NEVER;

const aPrice: Misfit = (q, scene, cue) =>
  q.per || (scene.mainSum && sumSize(q) < sumSize(scene.mainSum) / 3) ? NEVER : anySum(q, scene, cue);

const aThingsPrice: Misfit = (q, scene, cue) =>
  is(cue, "loan") || after(cue, 1, "loan", "emi") || before(q, 0.5, "loan") ? NEVER : aPrice(q, scene, cue);

// "put 20% down", but not "the rate comes down 1%".
const aDownPayment: Misfit = (q, scene, cue) =>
  cue.text === "cash" && q === scene.mainSum
    ? NEVER
    : cue.text === "down" && cue.start < q.start && (before(cue, 1, "rate") || is(cue.next, "to", "by"))
      ? NEVER
      : q.per || (q.kind === "bare" && sumSize(q) < 100)
        ? NEVER
        : either(lesserSum, oneOffPercent(3, 95))(q, scene, cue);

const LABELS: Label[] = [
  {
    cue: "amount",
    role: "amount",
    reach: [2, 0.5],
    misfit: (q, s, c) => (q.per ? NEVER : anySum(q, s, c)),
    handicap: 1.75,
  },
  { cue: "loan", role: "amount", reach: [3, 1.5], misfit: (q, s, c) => (q.per ? NEVER : anySum(q, s, c)), handicap: 1 },
  { cue: "rate", role: "rate", reach: [3, 1], misfit: aRate, handicap: 0.75 },
  { cue: "reducing", role: "rate", reach: [-1, 0], misfit: aRate, handicap: 0.75 },
  { cue: "at", role: "rate", reach: [0.75, -1], misfit: aRateAt, handicap: 0.4 },
  { cue: "tenure", role: "tenure", reach: [2.5, 1], misfit: aTenure, handicap: 2 },
  { cue: "for", role: "tenure", reach: [0.75, -1], misfit: aTenure, handicap: 4 },
  { cue: "forAfter", role: "tenure", reach: [-1, 0], misfit: aTenure, handicap: 4 },
  { cue: "times", role: "tenure", reach: [0, -1], misfit: aTenure, handicap: 4 },
  {
    cue: "price",
    role: "price",
    reach: [3, 1],
    misfit: aPrice,
    handicap: 0.5,
  },
  { cue: "home", role: "price", reach: [1.5, 1], misfit: aThingsPrice, handicap: 1.25 },
  { cue: "apartment", role: "price", reach: [1, 0.5], misfit: aThingsPrice, handicap: 1.25 },
  { cue: "goods", role: "price", reach: [1.5, 1], misfit: aThingsPrice, handicap: 1.25 },
  { cue: "down", role: "down", reach: [3, 2.5], misfit: aDownPayment },
  { cue: "tradeIn", role: "down", reach: [4, 2.5], misfit: lesserSum },
  {
    cue: "upfront",
    role: "down",
    reach: [1.5, 1],
    misfit: (q, s, c) =>
      c.clause.has("fee") || is(q, "point") ? NEVER : either(lesserSum, oneOffPercent(5, 95))(q, s, c),
    handicap: 1.5,
  },
  {
    cue: "financedShare",
    role: "financedShare",
    reach: [2, 1.5],
    misfit: (q) => (q.kind === "percent" && sizeOf(q) >= 40 && sizeOf(q) <= 100 ? 0 : NEVER),
  },
  {
    cue: "loan",
    role: "financedShare",
    reach: [1.5, 1],
    misfit: (q, s) =>
      q.kind === "percent" && q !== s.onlyRate && !q.per && sizeOf(q) >= 50 && sizeOf(q) <= 100 ? 0 : NEVER,
  },
  {
    cue: "fee",
    role: "fee",
    reach: [3, 2.5],
    misfit: (q, s, c) =>
      /^charges?$/.test(c.text) && q.kind === "percent" && (q.per || q === s.onlyRate)
        ? NEVER
        : s.mainSum && isSum(q) && q !== s.mainSum && sumSize(q) > sumSize(s.mainSum) / 2
          ? NEVER
          : either(lesserSum, oneOffPercent(0, 6))(q, s, c),
  },
  { cue: "penalty", role: "penalty", reach: [3, 2], misfit: either(oneOffPercent(0, 6), lesserSum) },
  { cue: "tax", role: "tax", reach: [1.5, 1], misfit: either(percentWithin(0, 30), lesserSum) },
  { cue: "insurance", role: "insurance", reach: [2.5, 1.5], misfit: aCost },
  { cue: "propertyTax", role: "propertyTax", reach: [2.5, 1.5], misfit: aCost },
  { cue: "mortgageInsurance", role: "mortgageInsurance", reach: [2.5, 1.5], misfit: aCost },
  { cue: "dues", role: "dues", reach: [2.5, 1.5], misfit: lesserSum },
  { cue: "balloon", role: "balloon", reach: [2.5, 1.5], misfit: either(lesserSum, oneOffPercent(10, 100)) },
  {
    cue: "prepay",
    role: "prepay",
    reach: [3.5, 3],
    misfit: either(lesserSum, (q, s, c) => percentWithin(5, 100)(q, s, c) + 1.5),
  },
  { cue: "extra", role: "prepay", reach: [2, 1.5], misfit: lesserSum, handicap: 0.5 },
  {
    cue: "income",
    role: "income",
    reach: [3, 1.25],
    misfit: (q, s, c) =>
      before(c, 0.5, "from") || is(c.next, "loan", "upfront") || c.next?.kind === "duration"
        ? NEVER
        : looksLikeYear(q)
          ? 2
          : anySum(q, s, c),
  },
  { cue: "gets", role: "income", reach: [1.5, 1], misfit: (q) => (q.per && isSum(q) ? 0 : NEVER), handicap: 0.75 },
  { cue: "incomeShare", role: "incomeShare", reach: [2.5, 1], misfit: percentWithin(10, 80) },
  {
    cue: "received",
    role: "received",
    reach: [2.5, 1.5],
    misfit: (q, s) =>
      s.mainSum && q !== s.mainSum && isSum(q) && !q.per && sumSize(q) > sumSize(s.mainSum) * 0.6 ? 0 : NEVER,
  },
  {
    cue: "total",
    role: "total",
    reach: [2, 1],
    misfit: (q, s, c) =>
      s.sumCount > 1 && !c.clause.has("price") && !after(c, 0, "loan") && !s.onlyRate && s.reading.rates.length === 0
        ? anySum(q, s, c)
        : NEVER,
    handicap: 0.5,
  },
  { cue: "emi", role: "emi", reach: [3, 1.5], misfit: anEmi, handicap: 0.6 },
  {
    cue: "otherMoney",
    role: "noise",
    reach: [2.5, 1],
    misfit: (q, s, c) => (q.per ? 0 : anySum(q, s, c) + (q === s.mainSum ? 1.5 : 0)),
    handicap: 0.25,
  },
  {
    cue: "otherRate",
    role: "noise",
    reach: [2, 0.5],
    misfit: (q, s) => (q.kind === "percent" && q !== s.onlyRate ? 0 : NEVER),
  },
  {
    cue: "saving",
    role: "saving",
    reach: [4, 2],
    misfit: (q, s) => (q.kind === "percent" && q !== s.onlyRate ? 0 : NEVER),
  },
  {
    cue: "savings",
    role: "savings",
    reach: [2.5, 1.5],
    misfit: (q, s, c) => (q.per ? NEVER : lesserSum(q, s, c)),
    handicap: 0.75,
  },
  {
    cue: "benchmark",
    role: "benchmark",
    reach: [3, 0.5],
    misfit: (q, s, c) =>
      q.sign ||
      before(q, 1, "plus", "spread", "under") ||
      before(q, 3, "less", "more", "rateMove") ||
      (c.start > q.start && is(c.prev, "spread")) ||
      after(q, 0, "spread")
        ? NEVER
        : aRate(q, s, c),
  },
  {
    cue: "stepUp",
    role: "stepUp",
    reach: [4, 2],
    misfit: (q, s, c) =>
      q === s.onlyRate || q === s.mainSum
        ? NEVER
        : either(percentWithin(0, 25), lesserSum)(q, s, c) + (q.per ? 0 : 0.5),
  },
  { cue: "moratorium", role: "moratorium", reach: [4, 2], misfit: lesserLength },
  { cue: "course", role: "moratorium", reach: [1.5, 1], misfit: given(["moratorium", "interestOnly"], lesserLength) },
  { cue: "interestOnly", role: "interestOnly", reach: [4.5, 2], misfit: lesserLength },
  {
    cue: "paid",
    role: "paid",
    reach: [2.5, 1.5],
    misfit: (q, s, c) =>
      q.kind === "duration" && !q.isOrdinal && !(c.start < q.start && isMoment(q)) && !after(q, 0, "rest")
        ? lesserLength(q, s, c)
        : NEVER,
    handicap: 0.25,
  },
];

function sceneOf(reading: Reading): Scene {
  const { base, sums, rates, lengths } = reading;
  const main = largest(sums, sumSize);
  const isMain = main && (base.amount === undefined || sumSize(main) >= Number(base.amount));
  const bareLengths = reading.quantities.filter(
    (q) => !q.role && q.kind === "bare" && is(q.prev, "for", "rest"),
  ).length;
  return {
    reading,
    mainSum: isMain ? main : undefined,
    sumCount: sums.length,
    hasPercent: rates.length === 1 && !reading.has("down", "fee"),
    onlyRate: rates.length === 1 && base.annualRate === undefined ? rates[0] : undefined,
    mainLength: base.tenure ? undefined : largest(lengths, monthsOf),
    lengthCount: lengths.length + bareLengths,
  };
}

interface Pairing {
  cue: Token;
  quantity: Quantity;
  role: Role;
  cost: number;
  isAdjacent: boolean;
}

function pairings(reading: Reading): Pairing[] {
  const scene = sceneOf(reading);
  const found: Pairing[] = [];
  for (const { cue: tag, role, reach, misfit, handicap = 0 } of LABELS) {
    for (const cue of reading.words(tag)) {
      if (cue.kind || (role !== "amount" && role !== "rate" && isNegated(cue))) continue;
      for (const { quantity, distance, isAhead } of neighbours(cue, ...reach)) {
        const gap = quantity.role ? NEVER : distance + misfit(quantity, scene, cue);
        if (gap > reach[isAhead ? 0 : 1]) continue;
        found.push({ cue, quantity, role, cost: gap + handicap + (isAhead ? 0 : 0.3), isAdjacent: distance <= 0.5 });
      }
    }
  }
  return found;
}

/** Gives each cue word at most one quantity and each quantity at most one role, the closest pairs first. */
export function label(reading: Reading): void {
  const all = pairings(reading);
  const adjacentCues = new Map<Quantity, Token[]>();
  for (const { cue, quantity, isAdjacent } of all) {
    if (isAdjacent) adjacentCues.set(quantity, [...(adjacentCues.get(quantity) ?? []), cue]);
  }
  // In "80k salary 20k emi", the 20k has a cue of its own, so "salary" looks the other way.
  for (const pairing of all) {
    if (adjacentCues.get(pairing.quantity)?.some((cue) => cue !== pairing.cue)) pairing.cost += 0.6;
  }
  for (const { cue, quantity, role } of all.sort((a, b) => a.cost - b.cost)) {
    if (cue.isSpent || quantity.role) continue;
    Object.assign(quantity, { role, cue });
    cue.isSpent = true;
  }
}
