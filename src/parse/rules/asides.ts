import { isSum, largest, looksLikeYear, type Reading, sumSize } from "../reading.js";
import { follows, inClause, is, precedes, type Quantity, type Token } from "../token.js";
import type { Tag } from "../vocabulary/language.js";

const LOAN_TALK: Tag[] = [
  "loan",
  "emi",
  "pay",
  "tenure",
  "prepay",
  "extra",
  "balance",
  "close",
  "rate",
  "balloon",
  "rest",
  "wantsInterest",
  "followUp",
  "sorry",
  "moratorium",
  "interestOnly",
  "fixed",
  "first",
  "afterwards",
];

/** In tokens: a verdict further off than this is about something else. */
const LONGEST_CLAUSE = 12;

/** The next clause passes a verdict on this one: "HDFC quoted 11%, too high". */
function isTurnedDown(quantity: Quantity): boolean {
  let token: Token | undefined = quantity;
  for (let steps = 0; token?.clause === quantity.clause && steps < LONGEST_CLAUSE; steps++) token = token.next;
  return token?.sentence === quantity.sentence && inClause(token, "rejected") && !precedes(token, 9, "at", "for");
}

function isHistory(quantity: Quantity): boolean {
  if (inClause(quantity, "aside", "rejected") || isTurnedDown(quantity)) return true;
  const isOfLife = follows(quantity, 3, "history") || precedes(quantity, 1, "history");
  return quantity.kind === "duration" && isOfLife && (is(quantity.prev, "in") || !precedes(quantity, 2, "loan"));
}

/** Lengths that stand apart from the loan's own: "Keys in 2 weeks. Loan of 380,000 at 2.6% for 25 years." */
function strayLengths(reading: Reading): Quantity[] {
  const { sums, rates, lengths, longest } = reading;
  // A second rate or a prepayment may need the second length.
  if (
    rates.length > 1 ||
    reading.has("prepay", "extra", "financed", "balance") ||
    sums.filter((sum) => !sum.role).length > 1
  )
    return [];
  const [rate] = rates;
  const apartBy = (scope: "sentence" | "clause"): Quantity[] => {
    const others = lengths.filter((length) => length[scope] !== rate?.[scope]);
    if (others.length === lengths.length) return [];
    return others.filter((length) => length.kind === "duration" && !LOAN_TALK.some((tag) => length[scope].has(tag)));
  };
  return [
    ...apartBy("sentence"),
    ...apartBy("clause").filter((length) => inClause(length, "unknown") && length !== longest),
  ];
}

function setAsideYears(reading: Reading): void {
  const { sums } = reading;
  if (sums.length < 2 && !reading.hasRole("price")) return;
  for (const sum of sums) {
    if (looksLikeYear(sum) && !sum.role && !follows(sum, 1, "pay", "quote", "plus", "more")) sum.role = "noise";
  }
}

/** Beside "AED 88,000", a larger 5520918 that is neither marked, grouped nor round is a reference. */
function setAsideReferences({ sums }: Reading): void {
  const marked = largest(
    sums.filter(({ kind }) => kind === "money"),
    sumSize,
  );
  if (!marked) return;
  for (const sum of sums) {
    if (/^\d{5,}$/.test(sum.text) && !sum.text.endsWith("00") && sumSize(sum) > sumSize(marked)) sum.role = "unused";
  }
}

/** The groups of numbers that compete for the amount, the rate and the tenure. */
function contests(reading: Reading): Quantity[][] {
  const financesRest = reading.has("rest") && (!reading.has("balance") || reading.hasRole("price"));
  const movesRate = reading.has("rateMove", "more", "less") && (reading.moments.length > 0 || reading.hasRole("paid"));
  // A sum with a time beside it is something paid into the loan, whoever pays it.
  const times = new Set(reading.moments.map(({ clause }) => clause));
  const sums = financesRest
    ? []
    : reading.sums.filter((sum) => !sum.per && !inClause(sum, "prepay") && !times.has(sum.clause));
  return [sums, movesRate ? [] : reading.rates, reading.lengths].filter((rivals) => rivals.length > 1);
}

/** Where several numbers could fill one part, drops those that belong to someone else or to the past. */
export function readAsides(reading: Reading): void {
  setAsideYears(reading);
  setAsideReferences(reading);
  const groups = contests(reading);
  const compares = reading.has("compare", "or", "switch") && !reading.has("rejected");
  if (groups.length === 0 || (compares && !reading.lengths.some((length) => is(length, "day")))) return;
  const strays = new Set(strayLengths(reading));
  // "The loan was 6L at 13% for 5 years" is past, but holds the only rate there is.
  const [rate, another] = reading.rates;
  const ownClause = another || !reading.sums.some(({ clause }) => clause === rate?.clause) ? undefined : rate?.clause;
  const [ownLength, second] = reading.lengths.filter(({ clause }) => clause === ownClause);
  const isAside = (rival: Quantity): boolean =>
    !is(rival.prev, "now") &&
    (rival !== ownLength || second !== undefined) &&
    !(rival.clause === ownClause && is(rival.cue, "loan")) &&
    (is(rival, "day") || strays.has(rival) || isHistory(rival));
  for (const rivals of groups) {
    // "2 lakh from a friend" is the loan, if nothing else comes near it.
    const top = largest(rivals.filter(isSum), sumSize);
    const dwarfsRest =
      top && is(top.cue, "loan") && rivals.every((rival) => rival === top || sumSize(rival) < sumSize(top) / 100);
    const asides = rivals.filter((rival) => isAside(rival) && !(dwarfsRest && rival === top));
    if (asides.length < rivals.length) for (const aside of asides) aside.role = "unused";
  }
}
