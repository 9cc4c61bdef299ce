import { times } from "../../core/money.js";
import { isMoment, largest, type Reading, rateOf, sumSize } from "../reading.js";
import { HIGHEST_USUAL_RATE, LARGEST_COUNT } from "../sizes.js";
import { inSentence, is, isUnknown, type Quantity, recast, sizeOf } from "../token.js";
import { HOME_LOAN_YEARS, MOST_YEARS, makeTenure } from "./tenure-unit.js";

const ANY_PART = ["rate", "years", "months"];

/** The parts of a complete loan that a lone number is close enough to be a new value for. */
function likelyParts({ base }: Reading, quantity: Quantity): string[] {
  const size = sizeOf(quantity);
  const isAbout = (current: number, factor: number): boolean => size >= current / factor && size <= current * factor;
  const months = base.tenure?.count ?? 0;
  const isWhole = Number.isInteger(size);
  const isRate = isAbout(Number(base.quotedRate?.percent ?? base.annualRate), isWhole ? 1.5 : 3);
  if (!isWhole && isRate) return ["rate"];
  const inLakhs =
    base.currency === "INR" && isAbout(Number(base.amount) / 1e5, 1.6) && size * 1e5 !== Number(base.amount);
  const isMonths = isWhole && size % 6 === 0 && size >= 12 && isAbout(months, 3);
  const parts = [
    isRate && "rate",
    isAbout(months / 12, 3) && size <= MOST_YEARS && "years",
    isMonths && "months",
    inLakhs && !isMonths && "lakh",
  ];
  if (is(quantity.prev, "article")) return ["years"];
  if (inSentence(quantity, "ofTime")) return [isMonths ? "months" : "years"];
  return parts.filter((part) => part !== false);
}

function give(quantity: Quantity, part: string | undefined): void {
  if (part === "years" || part === "months") makeTenure(quantity, part);
  else if (part === "lakh") recast(quantity, { kind: "money", value: times(quantity.value, 1e5), role: "amount" });
  else if (part === "rate" || part === "amount" || part === "unused") quantity.role = part;
}

/** Next to a word that the vocabulary lacks, a small number is more likely to be part of a name. */
function isPartOfName({ prev, next, text }: Quantity): boolean {
  return !text.includes(".") && (isUnknown(prev) || isUnknown(next));
}

function isOpen(quantity: Quantity): boolean {
  if (quantity.kind !== "bare" || quantity.role || quantity.per || isMoment(quantity)) return false;
  return (sizeOf(quantity) <= LARGEST_COUNT || quantity.literal !== undefined) && !isPartOfName(quantity);
}

interface Lacks {
  rate: boolean;
  tenure: boolean;
}

function findAmount(reading: Reading, open: Quantity[], lacks: Lacks): void {
  const hasAmount =
    reading.draft.amount !== undefined || reading.sums.some((sum) => !sum.per) || reading.hasRole("price");
  const candidate = largest(open, sumSize);
  if (!candidate || hasAmount || reading.has("wantsAmount")) return;
  const size = sumSize(candidate);
  const isAllThatLacks = !lacks.rate && !lacks.tenure && reading.quantities.length === 1;
  const couldBeTenure = lacks.tenure && open.length === 1 && size <= LARGEST_COUNT && size % 12 === 0;
  if ((size >= 100 || isAllThatLacks) && !couldBeTenure) candidate.role = "amount";
}

function findRate(reading: Reading, small: Quantity[], lacks: Lacks): void {
  const candidates = small.filter((quantity) => Number(rateOf(quantity)) <= HIGHEST_USUAL_RATE);
  const [first] = candidates;
  if (!first) return;
  const fractional = candidates.find((quantity) => !Number.isInteger(Number(rateOf(quantity))));
  const second = small.find((quantity) => quantity !== first);
  if (fractional || !lacks.tenure) give(fractional ?? first, "rate");
  else if (!second) give(first, sizeOf(first) >= 36 ? "months" : reading.choose("role", first, ANY_PART));
  else {
    // "300000 30 6" may have its tenure first.
    const maybeSwapped = HOME_LOAN_YEARS.includes(sizeOf(first)) && sizeOf(first) > 10 && sizeOf(second) < 12;
    const isRateFirst = !maybeSwapped || reading.choose("role", first, ["rate", "years"]) === "rate";
    give(isRateFirst ? first : second, "rate");
  }
}

function findTenure(small: Quantity[]): void {
  const tenure = small.find((quantity) => sizeOf(quantity) % 6 === 0 || sizeOf(quantity) % 5 === 0) ?? small[0];
  if (tenure) tenure.role = "tenure";
}

/** A follow-up with one plain number: "what about 9?" */
function readLoneNumber(reading: Reading, lone: Quantity): void {
  const isOnlyNews = reading.quantities.every((quantity) => quantity === lone || quantity.role === "noise");
  const isQuote = sizeOf(lone) >= 50 && reading.has("quote", "verify");
  if (reading.base.amount === undefined || !isOnlyNews || isQuote) return;
  const likely = likelyParts(reading, lone);
  const [best] = likely;
  if (likely.length > 1) give(lone, reading.choose("role", lone, likely));
  else if (best && ANY_PART.includes(best)) give(lone, best);
  else give(lone, reading.choose("role", lone, best === "lakh" ? [best, ...ANY_PART] : ANY_PART));
}

/** Numbers with no unit and no cue fill what is lacking, by their size and order: "800000 11.5 48". */
export function readPlainNumbers(reading: Reading): void {
  const open = reading.quantities.filter(isOpen);
  if (open.length === 0) return;
  const { draft, rates, lengths } = reading;
  const lacks: Lacks = {
    rate: draft.annualRate === undefined && rates.length === 0 && !reading.has("wantsRate", "interestFree"),
    tenure: draft.tenure === undefined && lengths.length === 0 && !reading.has("wantsTenure"),
  };
  const small = (): Quantity[] => open.filter((quantity) => !quantity.role && sizeOf(quantity) <= LARGEST_COUNT);
  findAmount(reading, open, lacks);
  if (lacks.rate) findRate(reading, small(), lacks);
  if (lacks.tenure) findTenure(small());
  const [lone] = small();
  if (lone) readLoneNumber(reading, lone);
}
