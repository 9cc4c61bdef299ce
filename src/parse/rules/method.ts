import { frequencyOf } from "../quantities/frequencies.js";
import { isFree, isSum, type Reading } from "../reading.js";
import { missingFrom } from "../request.js";
import { after, before, is, isNegated, isQuantity, near, sizeOf, type Token } from "../token.js";

/** A flat rate, or a flat to live in? */
function meansFlatRate(reading: Reading, word: Token): boolean {
  const { prev, next } = word;
  if (isNegated(word)) return false;
  if (!is(word, "apartment"))
    return !(isQuantity(next) && isSum(next)) && !(isQuantity(prev) && isSum(prev) && word.text.startsWith("add"));
  if (is(next, "fee") || (isQuantity(next) && is(next.cue, "fee")) || (isQuantity(prev) && is(prev.cue, "fee")))
    return false;
  const isRate = (token: Token | undefined): boolean =>
    isQuantity(token) && (token.kind === "percent" || is(token.cue, "rate", "at")) && !is(token.cue, "down");
  const beforeWord = is(prev, "pause", "link", "rate") || frequencyOf(prev) ? prev?.prev : prev;
  const isHome = word.isSpent || is(next, "price", "loan", "in") || is(prev, "measure");
  if (is(next, "rate") && !isHome) return true;
  if ((isRate(prev) || is(prev, "rate", "at")) && !is(next, "price")) return true;
  if (isRate(beforeWord) && !isHome) return true;
  const isLong = (reading.draft.tenure?.count ?? 0) > 120 || reading.draft.downPayments !== undefined;
  const isShort = (reading.draft.tenure?.count ?? Number.POSITIVE_INFINITY) <= 84;
  if (isRate(next) || (is(next, "at") && isRate(next?.next))) {
    if (!isHome && (!is(prev, "the", "article") || (isRate(next) && !before(word, 1, "price", "for")))) return true;
    return (
      !isLong && !is(prev, "measure") && (isShort || reading.choose("flat", word, ["flat", "reducing"]) === "flat")
    );
  }
  if (isHome || is(prev, "the", "article", "for", "mine") || (isLong && reading.quantities.length > 0)) return false;
  const standsAlone = !next || is(next, "stop", "pause", "or", "filler", "link", "notAfter") || isQuantity(next);
  return (
    standsAlone || reading.quantities.length === 0 || reading.choose("flat", word, ["reducing", "flat"]) === "flat"
  );
}

function readInterestMethod(reading: Reading): void {
  const { draft } = reading;
  // Both mean a flat rate in some places and a reducing one in others.
  const [simple] = [
    ...reading
      .words("simple")
      .filter((word) => word.text !== "simple" && !draft.moratorium && draft.currency !== "USD"),
    ...reading.words("hirePurchase").filter(() => draft.currency === "MYR" && missingFrom(draft).length === 0),
  ];
  if (reading.has("equalPrincipal")) draft.method = "equalPrincipal";
  else if (
    reading
      .words("flat")
      .slice(0, 10)
      .some((word) => meansFlatRate(reading, word))
  )
    draft.method = "flat";
  else if (reading.words("reducing").some((word) => !isNegated(word)) && !reading.has("wantsApr", "wantsRate"))
    delete draft.method;
  else if (reading.words("flat").some(isNegated)) delete draft.method;
  else if (simple && reading.choose("flat", simple, ["flat", "reducing"]) === "flat") draft.method = "flat";
  if (draft.method === "flat" && draft.compounding !== reading.base.compounding) delete draft.compounding;
}

/** "I drive 6 days a week" says nothing of the payments. */
function isAboutLoan({ clause, sentence, prev, next }: Token): boolean {
  if (
    clause.has("income") ||
    clause.has("otherMoney") ||
    (isQuantity(prev) && prev.role !== "used" && prev.kind !== "percent")
  )
    return false;
  const namesPayments = (["emi", "pay", "paid", "tenure", "howMuch", "followUp", "accelerated"] as const).some((tag) =>
    clause.has(tag),
  );
  return (
    namesPayments ||
    ((prev?.isKnown !== false || sentence.has("loan")) && next?.isKnown !== false && !clause.has("history"))
  );
}

function readFrequency(reading: Reading): void {
  const { draft } = reading;
  if (reading.has("twiceMonthly")) reading.refuse({ kind: "unsupported", term: "twiceMonthly" });
  let compounding: Token | undefined;
  const stated: Token[] = [];
  for (const word of reading.tokens) {
    if (!frequencyOf(word) || word.isSpent || word.kind) continue;
    if (is(word.prev, "compounded") || is(word.next, "compounded")) compounding = word;
    else if (isAboutLoan(word)) stated.push(word);
  }
  const isOfPayments = (word: Token): boolean =>
    Boolean(after(word, 0, "emi") ?? before(word, 0.5, "emi", "pay", "paid", "tenure"));
  const payments = stated.filter((word) =>
    is(word, "yearly", "daily") ? isOfPayments(word) && !near(word, 0, "rate") : true,
  );
  const frequency = frequencyOf(
    payments.find((word) => !is(word, "monthly") && !before(word, 0, "not")) ?? payments[0],
  );
  if (frequency === "daily") reading.refuse({ kind: "unsupported", term: "dailyPayments" });
  else if (frequency && (frequency !== "monthly" || draft.frequency === reading.base.frequency))
    draft.frequency = frequency;
  if (draft.frequency === "monthly") delete draft.frequency;
  const isOften = draft.frequency === "weekly" || draft.frequency === "fortnightly";
  if (!isOften) delete draft.accelerated;
  else if (reading.words("accelerated").some((word) => !isNegated(word))) draft.accelerated = true;

  const every = frequencyOf(compounding);
  const isCanadianMortgage =
    reading.has("home") && (reading.has("canada") || draft.currency === "CAD") && !reading.has("floating");
  if (every === "halfYearly" || every === "yearly") draft.compounding = every;
  else if (every === (draft.frequency ?? "monthly")) delete draft.compounding;
  else if (every && !draft.moratorium) reading.refuse({ kind: "unsupported", term: "compounding" });
  else if (isCanadianMortgage || (reading.has("canada") && (draft.tenure?.count ?? 0) >= 180))
    draft.compounding = "halfYearly";
}

/** How interest is worked out and when payments fall. */
export function readMethod(reading: Reading): void {
  const { draft } = reading;
  const says = (tag: "inAdvance" | "roundWhole" | "noCost"): boolean =>
    reading.words(tag).some((word) => !word.isSpent && !isNegated(word));
  readInterestMethod(reading);
  readFrequency(reading);
  for (const term of ["offset", "buydown"] as const) {
    if (
      !draft.rateChanges &&
      reading.words(term).some((word) => !isNegated(word)) &&
      reading.withRole("unused").length + reading.quantities.filter(isFree).length > 0
    )
      reading.refuse({ kind: "unsupported", term });
  }
  for (const { prev } of reading.words("inAdvance")) {
    if (!isQuantity(prev) || prev.role || sizeOf(prev) > 12) continue;
    prev.role = "used";
    if (sizeOf(prev) > 1) reading.refuse({ kind: "unsupported", term: "advanceEmis" });
  }
  if (reading.has("actualActual")) reading.refuse({ kind: "unsupported", term: "dayCount" });
  if (reading.has("actual365")) draft.dayCount = "actual/365";
  if (reading.has("actual360")) draft.dayCount = "actual/360";
  if (reading.has("thirty360")) delete draft.dayCount;
  const isOfOtherCost = (word: Token): boolean =>
    word.clause.has("fee") ||
    word.clause.has("thanks") ||
    (word.clause.has("rate") && !word.clause.has("emi") && is(word.prev, "rate"));
  if (says("inAdvance") && !reading.words("inAdvance").every(isOfOtherCost)) draft.inAdvance = true;
  if (reading.has("inArrears")) delete draft.inAdvance;
  if (
    says("roundWhole") &&
    !reading
      .words("roundWhole")
      .some((word) => /^(?:cent|penny|pence|pais|decimal)/.test(word.next?.next?.text ?? "") || word.next?.kind)
  )
    draft.roundToWhole = true;
  if (reading.has("noCost") && !reading.has("switch", "home")) draft.noCost = true;
}
