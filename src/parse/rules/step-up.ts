import { portionOf, type Reading } from "../reading.js";
import { after, before, is, type Quantity } from "../token.js";

function isYearlyRise(quantity: Quantity, reading: Reading): boolean {
  if (quantity.kind === "duration" || quantity.kind === "date" || quantity.role === "noise") return false;
  const verb = before(quantity, 4.5, "more") ?? after(quantity, 2, "more");
  if (!verb || is(verb, "extra", "also") || verb.clause !== quantity.clause) return false;
  const isYearly =
    quantity.per === "yearly" ||
    reading.words("yearly").some((word) => !word.isSpent && word.clause === quantity.clause);
  const subject = before(verb, 3, "emi", "pay", "income", "rate") ?? after(verb, 2, "emi", "income", "rate");
  const isOfEmi = subject
    ? is(subject, "emi", "pay")
    : reading.has("stepUp") || quantity.clause.has("emi") || (verb.next?.text === "it" && reading.has("emi"));
  return isYearly && isOfEmi && !before(quantity, 0, "at");
}

/** "I raise my EMI 10% a year" ends the loan early; a "step-up loan" keeps its term and starts lower. */
export function readStepUp(reading: Reading): void {
  const cue = reading.words("stepUp").find((word) => !before(word, 1, "no"));
  const rise =
    reading.withRole("stepUp")[0] ??
    reading.quantities.slice(0, 40).find((quantity) => isYearlyRise(quantity, reading));
  if (!rise) {
    if (cue && !reading.base.stepUp && reading.rates.length < 2) reading.choose("stepUpSize", cue, [], ". step up ");
    return;
  }
  rise.role = "used";
  for (const word of reading.words("yearly")) if (word.clause === rise.clause) word.isSpent = true;
  const isOwnChoice = reading.has("wantsTenure") || (cue?.clause.has("mine") && !is(cue.next, "loan", "home"));
  const asksStart = reading.words("emi").some((word) => is(word.prev, "begins", "first"));
  const isProduct = cue ? !isOwnChoice : asksStart && !rise.clause.has("mine");
  reading.draft.stepUp = { rise: portionOf(rise), keeps: isProduct ? "tenure" : "emi" };
}
