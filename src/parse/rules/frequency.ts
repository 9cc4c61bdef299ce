import type { Frequency } from "../../core/loan.js";
import { frequencyOf } from "../quantities/frequencies.js";
import type { Reading } from "../reading.js";
import {
  follows,
  inClause,
  inSentence,
  is,
  isNear,
  isQuantity,
  isUnknown,
  precedes,
  type Quantity,
  type Token,
} from "../token.js";

/** In months: a Canadian loan this long is a mortgage. */
const SHORTEST_MORTGAGE = 180;

const HOW_OFTEN: Frequency[] = ["monthly", "fortnightly", "weekly", "quarterly"];

export function setFrequency(reading: Reading, frequency: Quantity["per"]): void {
  if (frequency === "daily") reading.refuse({ kind: "unsupported", term: "dailyPayments" });
  else if (frequency) reading.draft.frequency = frequency;
}

/** "I drive 6 days a week" says nothing of the payments. */
function isAboutLoan(word: Token): boolean {
  const { prev, next } = word;
  if (is(next, "for") && precedes(word, 1.5, "insurance", "tax", "propertyTax", "dues")) return false;
  if (prev && is(prev, "pay", "emi") && !follows(prev, 3, "income", "otherMoney")) return true;
  const followsStrayNumber = isQuantity(prev) && prev.role !== "used" && prev.kind !== "percent";
  if (followsStrayNumber || inClause(word, "income", "otherMoney") || follows(word, 1, "rateMove")) return false;
  if (inClause(word, "emi", "pay", "paid", "tenure", "howMuch", "followUp", "accelerated")) return true;
  return (!isUnknown(prev) || inSentence(word, "loan", "at")) && !isUnknown(next) && !inClause(word, "history");
}

function isOfCompounding({ prev, next }: Token): boolean {
  return is(prev, "compounded") || is(next, "compounded");
}

/** "yearly" and "daily" more often describe the rate, so they must stand beside a word for paying. */
function isOfPayments(word: Token): boolean {
  if (isOfCompounding(word) || !isAboutLoan(word)) return false;
  if (!is(word, "yearly", "daily") || (is(word, "onceAYear") && inClause(word, "pay", "emi"))) return true;
  return (precedes(word, 0, "emi") || follows(word, 0.5, "emi", "pay", "paid", "tenure")) && !isNear(word, 0, "rate");
}

/** "Flying home twice a year": among unknown words, and with none for paying, it may be about anything. */
function isMeant(reading: Reading, word: Token, words: Token[]): boolean {
  if (!inClause(word, "unknown") || inClause(word, "emi", "pay", "paid", "tenure", "howMuch", "loan", "willPay"))
    return true;
  if (words.some((other) => is(other, "monthly"))) return false;
  return reading.choose("frequency", word, ["yes", "no"]) === "yes";
}

function readPayments(reading: Reading, words: Token[]): void {
  const { draft, base } = reading;
  const unusual = words.find((word) => !is(word, "monthly") && !follows(word, 0, "not"));
  const frequency = frequencyOf(
    unusual && isMeant(reading, unusual, words) ? unusual : words.find((word) => word !== unusual),
  );
  // A stray "monthly" does not overrule "26 fortnightly payments".
  if (frequency !== "monthly" || draft.frequency === base.frequency) setFrequency(reading, frequency);
  if (draft.frequency === "monthly") delete draft.frequency;
  if (draft.frequency !== "weekly" && draft.frequency !== "fortnightly") delete draft.accelerated;
  else if (reading.says("accelerated")) draft.accelerated = true;
}

/** "How much each time?", where nothing says how often that is. */
function askHowOften(reading: Reading): void {
  const eachTime = reading.words("eachTime").find((word) => inClause(word, "howMuch"));
  if (!eachTime || reading.draft.frequency || reading.has("monthly")) return;
  if (reading.quantities.some(({ span, unitSize }) => span?.unit === "month" && unitSize === 1)) return;
  const pick = reading.choose("howOften", eachTime, HOW_OFTEN);
  setFrequency(
    reading,
    HOW_OFTEN.find((frequency) => frequency === pick),
  );
}

/** At a fixed rate, these compound twice a year. */
function isCanadianMortgage(reading: Reading): boolean {
  const { tenure, currency } = reading.draft;
  const isLong = (tenure?.count ?? 0) >= SHORTEST_MORTGAGE;
  if (reading.has("canada") && isLong) return true;
  const isMortgage = reading.has("home") && (isLong || reading.has("loan"));
  return isMortgage && (reading.has("canada") || currency === "CAD") && !reading.has("floating");
}

function readCompounding(reading: Reading, every: Quantity["per"]): void {
  const { draft } = reading;
  if (every === "halfYearly" || every === "yearly") draft.compounding = every;
  else if (every === (draft.frequency ?? "monthly")) delete draft.compounding;
  else if (every && !draft.moratorium) reading.refuse({ kind: "unsupported", term: "compounding" });
  else if (isCanadianMortgage(reading)) draft.compounding = "halfYearly";
}

/** How often payments fall and interest compounds. */
export function readFrequency(reading: Reading): void {
  if (reading.has("twiceMonthly")) reading.refuse({ kind: "unsupported", term: "twiceMonthly" });
  const words = reading.tokens.filter((word) => !word.kind && !word.isSpent && frequencyOf(word));
  const stated = words.filter(isOfPayments);
  readPayments(reading, stated);
  if (stated.length === 0) askHowOften(reading);
  readCompounding(reading, frequencyOf(words.findLast(isOfCompounding)));
}
