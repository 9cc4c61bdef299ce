import { frequencyOf } from "../quantities/frequencies.js";
import { isSum, type Reading } from "../reading.js";
import { isComplete } from "../request.js";
import { LONG_LOAN, SHORT_LOAN } from "../sizes.js";
import {
  before,
  follows,
  inClause,
  inSentence,
  is,
  isNegated,
  isQuantity,
  NOWHERE,
  precedes,
  quantitiesNear,
  sizeOf,
  type Token,
} from "../token.js";

function isRate(token: Token | undefined): boolean {
  return isQuantity(token) && (token.kind === "percent" || is(token.cue, "rate", "at")) && !is(token.cue, "down");
}

function isFee(token: Token | undefined): boolean {
  return isQuantity(token) && is(token.cue, "fee");
}

function isMoney(token: Token | undefined): boolean {
  return isQuantity(token) && isSum(token);
}

/** "flat price", "2 BHK flat". */
function seemsHome({ isSpent, prev, next }: Token): boolean {
  return Boolean(isSpent) || is(next, "price", "loan", "in") || is(prev, "measure");
}

/** "12% flat", "flat rate", "12% yearly flat". */
function describesRate(word: Token): boolean {
  const { prev, next } = word;
  if ((isRate(prev) || is(prev, "rate", "at")) && !is(next, "price")) return true;
  const earlier = is(prev, "pause", "link", "rate") || frequencyOf(prev) ? prev?.prev : prev;
  return !seemsHome(word) && (is(next, "rate") || isRate(earlier));
}

/** A flat rate, or a flat to live in? Where the words leave it open, a home loan is a long one. */
function isRateNotHome(reading: Reading, word: Token): boolean {
  const { prev, next } = word;
  const { tenure, downPayments } = reading.draft;
  if (describesRate(word)) return true;
  const isLong = (tenure?.count ?? 0) > LONG_LOAN || downPayments !== undefined;
  const hasArticle = is(prev, "the", "article", "mine");
  if (isRate(next) || (is(next, "at") && isRate(next?.next))) {
    if (!seemsHome(word) && (!hasArticle || (isRate(next) && !follows(word, 1, "price", "for")))) return true;
    if (isLong || is(prev, "measure")) return false;
    return (tenure && tenure.count <= SHORT_LOAN) || reading.choose("flat", word, ["flat", "reducing"]) === "flat";
  }
  if (seemsHome(word) || hasArticle || is(prev, "for")) return false;
  if (reading.quantities.length === 0) return true;
  const standsAlone = !next || is(next, "stop", "pause", "or", "filler", "link", "notAfter") || isQuantity(next);
  return !isLong && (standsAlone || reading.choose("flat", word, ["reducing", "flat"]) === "flat");
}

function meansFlatRate(reading: Reading, word: Token): boolean {
  const { prev, next } = word;
  if (isNegated(word) || is(word, "onWhole")) return false;
  if (!is(word, "apartment")) return !isMoney(next) && !(isMoney(prev) && is(word, "addOn"));
  return !is(next, "fee") && !isFee(next) && !isFee(prev) && isRateNotHome(reading, word);
}

/** "9% on the whole 8,200", "interest counted from the starting loan"; but not "a 1% fee on the full amount". */
function chargesWholeLoan({ draft }: Reading, word: Token): "surely" | "perhaps" | undefined {
  const subject = before(word, 2, "rate", "fee", "penalty", "tax", "insurance", "balloon", "emi", "pay");
  const namesLoan = is(word, "flat") || isMoney(word.next) || precedes(word, 1, "loan", "amount");
  if (!namesLoan || isNegated(word) || (subject && !is(subject, "rate"))) return undefined;
  const percent = quantitiesNear(word, NOWHERE, 12).find(({ kind }) => kind === "percent");
  const isLoansRate =
    percent &&
    (!percent.cue || is(percent.cue, "rate", "at")) &&
    sizeOf(percent) === Number(draft.quotedRate?.percent ?? draft.annualRate);
  if (percent?.clause === word.clause && !isLoansRate) return undefined;
  const isStated = (percent?.clause === word.clause || subject) && !follows(word, 4, "howMuch", "define");
  if (is(word, "flat") || isStated) return "surely";
  return isLoansRate ? "perhaps" : undefined;
}

/** "not on what is remaining". */
function deniesReducing(not: Token): boolean {
  return (
    is(not.next, "on") &&
    precedes(not, 2.5, "balance", "rest") &&
    !inClause(not, "fee") &&
    !inSentence(not, "penalty", "insurance", "prepay")
  );
}

function saysFlat(reading: Reading): boolean {
  return (
    reading.words("flat").some((word) => meansFlatRate(reading, word)) ||
    reading.words("onWhole").some((word) => chargesWholeLoan(reading, word) === "surely") ||
    reading.words("not").some(deniesReducing)
  );
}

/** A word that means a flat rate in some places and a reducing one in others. */
function wordInDoubt(reading: Reading): Token | undefined {
  const { draft } = reading;
  const simple = reading.words("simple").find((word) => !is(word, "weakSimple"));
  if (simple && !draft.moratorium && draft.currency !== "USD") return simple;
  const onWhole = reading.words("onWhole").find((word) => chargesWholeLoan(reading, word));
  if (onWhole) return onWhole;
  return draft.currency === "MYR" && isComplete(draft) ? reading.words("hirePurchase")[0] : undefined;
}

export function readInterestMethod(reading: Reading): void {
  const { draft, base } = reading;
  const flats = reading.words("flat");
  const saysReducing = reading.says("reducing") && !reading.has("wantsApr", "wantsRate");
  const doubtful = wordInDoubt(reading);
  if (reading.has("equalPrincipal")) draft.method = "equalPrincipal";
  else if (saysFlat(reading)) draft.method = "flat";
  else if (saysReducing || flats.some(isNegated)) delete draft.method;
  else if (doubtful && reading.choose("flat", doubtful, ["flat", "reducing"]) === "flat") draft.method = "flat";
  if (draft.method === "flat" && draft.compounding !== base.compounding) delete draft.compounding;
}
