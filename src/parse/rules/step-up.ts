import { portionOf, type Reading } from "../reading.js";
import { after, before, follows, inClause, is, isKind, precedes, type Quantity, use } from "../token.js";

function raisesEmi(reading: Reading, quantity: Quantity): boolean {
  if (isKind(quantity, "duration", "date") || quantity.role === "noise" || follows(quantity, 0, "at")) return false;
  if (quantity.kind === "percent" && follows(quantity, 0.5, "pay", "forAfter") && precedes(quantity, 0, "more"))
    return !inClause(quantity, "rate");
  const verb = before(quantity, 4.5, "more") ?? after(quantity, 2, "more");
  if (!verb || is(verb, "extra", "also") || verb.clause !== quantity.clause) return false;
  const subject = before(verb, 3, "emi", "pay", "income", "rate") ?? after(verb, 2, "emi", "income", "rate");
  if (subject) return is(subject, "emi", "pay");
  return reading.has("stepUp") || inClause(quantity, "emi") || (is(verb.next, "it") && reading.has("emi"));
}

function unlabelledRise(reading: Reading): Quantity | undefined {
  const yearlyClauses = new Set(
    reading
      .words("yearly")
      .filter((word) => !word.isSpent)
      .map(({ clause }) => clause),
  );
  return reading.quantities.find(
    (rise) => (rise.per === "yearly" || yearlyClauses.has(rise.clause)) && raisesEmi(reading, rise),
  );
}

/** "I raise my EMI 10% a year" ends the loan early; a "step-up loan" keeps its term and starts lower. */
export function readStepUp(reading: Reading): void {
  const cue = reading.words("stepUp").find((word) => !follows(word, 1, "no"));
  const rise = reading.withRole("stepUp")[0] ?? unlabelledRise(reading);
  if (!rise) {
    if (cue && !reading.base.stepUp && reading.rates.length < 2) reading.choose("stepUpSize", cue, [], ". step up ");
    return;
  }
  use(rise);
  for (const word of reading.words("yearly")) if (word.clause === rise.clause) word.isSpent = true;
  const isOwnChoice = reading.has("wantsTenure") || (cue && inClause(cue, "mine") && !is(cue.next, "loan", "home"));
  const asksStart = reading.words("emi").some((word) => is(word.prev, "begins", "first"));
  const isProduct = cue ? !isOwnChoice : asksStart && !inClause(rise, "mine");
  reading.draft.stepUp = { rise: portionOf(rise), keeps: isProduct ? "tenure" : "emi" };
}
