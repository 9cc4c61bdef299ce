import { largest, looksLikeYear, monthsOf, type Reading } from "../reading.js";
import { after, before, is, type Quantity, type Token } from "../token.js";

const LOAN_TALK = [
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
] as const;

/** The next clause passes a verdict on this one: "HDFC quoted 11%, too high". */
function isTurnedDown(quantity: Quantity): boolean {
  let token: Token | undefined = quantity;
  for (let steps = 0; token?.clause === quantity.clause && steps < 12; steps++) token = token.next;
  return (
    token !== undefined &&
    token.sentence === quantity.sentence &&
    token.clause.has("rejected") &&
    !after(token, 9, "at", "for")
  );
}

function isAside(quantity: Quantity): boolean {
  return quantity.clause.has("aside") || quantity.clause.has("rejected") || isTurnedDown(quantity);
}

/** Where several numbers could fill one part, drops those that belong to someone else or to the past. */
export function readAsides(reading: Reading): void {
  const { sums } = reading;
  if (sums.length > 1 || reading.withRole("price").length > 0) {
    for (const sum of sums)
      if (looksLikeYear(sum) && !sum.role && !before(sum, 1, "pay", "quote", "plus", "more")) sum.role = "noise";
  }
  const movesRate =
    reading.has("rateMove", "more", "less") && (reading.moments.length > 0 || reading.withRole("paid").length > 0);
  const compares = reading.has("compare", "or", "switch") && !reading.has("rejected");
  if (compares && !reading.lengths.some((length) => is(length, "day"))) return;
  const isHistory = (quantity: Quantity): boolean =>
    isAside(quantity) ||
    (quantity.kind === "duration" &&
      Boolean(before(quantity, 3, "history") ?? after(quantity, 1, "history")) &&
      !after(quantity, 2, "loan"));
  // "Keys in 2 weeks. Loan of 380,000 at 2.6% for 25 years."
  const withRate = new Set(reading.rates.flatMap((rate) => [rate.sentence, rate.clause]));
  const scopes = (["sentence", "clause"] as const).filter((scope) =>
    reading.lengths.some((length) => withRate.has(length[scope])),
  );
  const longest = largest(reading.lengths, monthsOf);
  // A second rate or a prepayment may need the second length.
  const hasMoreTerms =
    reading.rates.length > 1 ||
    reading.has("prepay", "extra", "financed") ||
    sums.filter((sum) => !sum.role).length > 1;
  const isElsewhere = (quantity: Quantity): boolean =>
    is(quantity, "day") ||
    (quantity.kind === "duration" &&
      !hasMoreTerms &&
      scopes.some(
        (scope) =>
          !withRate.has(quantity[scope]) &&
          (scope === "sentence" || (quantity.clause.has("unknown") && quantity !== longest)) &&
          !LOAN_TALK.some((tag) => quantity[scope].has(tag)),
      ));
  const principal =
    reading.has("rest") && !reading.has("balance")
      ? []
      : reading.sums.filter((sum) => !sum.per && !sum.clause.has("prepay"));
  for (const rivals of [principal, movesRate ? [] : reading.rates, reading.lengths]) {
    const own = rivals.filter(
      (quantity) => !(isHistory(quantity) || isElsewhere(quantity)) || is(quantity.prev, "now"),
    );
    if (own.length === 0 || own.length === rivals.length) continue;
    for (const quantity of rivals) if (!own.includes(quantity)) quantity.role = "unused";
  }
}
