import { isSum, looksLikeYear, type Reading } from "../reading.js";
import { after, before, is, near, type Quantity, sizeOf } from "../token.js";

const within = (quantity: Quantity, low: number, high: number): boolean =>
  sizeOf(quantity) >= low && sizeOf(quantity) <= high;

function isMeasurement(quantity: Quantity): boolean {
  if (quantity.currencies || (quantity.kind !== "bare" && quantity.kind !== "money")) return false;
  const unit = quantity.next;
  // "2 dp" is decimal places and "50000 dp" a down payment.
  return is(unit, "measure") && !(is(unit, "down", "loan", "card", "times") && sizeOf(quantity) >= 1000);
}

function isAge(quantity: Quantity, reading: Reading): boolean {
  if (quantity.kind === "duration") {
    const isIntroduced = before(quantity, 0.5, "ageIntro") && quantity.unitSize === 12 && within(quantity, 18, 99);
    return (
      Boolean(after(quantity, 0, "old") ?? before(quantity, 1, "age")) ||
      Boolean(isIntroduced && !after(quantity, 0, "paid"))
    );
  }
  if (quantity.kind !== "bare" || !within(quantity, 16, 99) || quantity.value.includes(".")) return false;
  if (before(quantity, 0.5, "ageIntro")) return true;
  if (is(quantity.prev, "and") && quantity.prev?.prev?.kind && before(quantity.prev.prev, 0.5, "ageIntro")) return true;
  // "(31M)", "31M here"
  const opensPost =
    quantity === reading.quantities[0] && (is(quantity.next, "pause", "stop") || quantity.next?.text === "here");
  return (
    Boolean(quantity.isMonthsOrMillions) &&
    opensPost &&
    !before(quantity, 1, "loan", "amount", "for") &&
    reading.sums.length > 0
  );
}

function isIdentifier(quantity: Quantity): boolean {
  if (quantity.kind !== "bare" || quantity.per) return false;
  if (quantity.isOrdinal || before(quantity, 0.75, "identifier")) return true;
  if (!/^\d+$/.test(quantity.text)) return false;
  if (is(quantity.prev, "to", "on", "at") && before(quantity, 4, "identifier") && sizeOf(quantity) > 100) return true;
  if (/^0\d{6,}$/.test(quantity.text) || /^[6-9]\d{5}[1-9]\d{3}$/.test(quantity.text)) return true;
  if (within(quantity, 300, 999) && near(quantity, 1.5, "score")) return true;
  if (before(quantity, 0.5, "label") && (sizeOf(quantity) < 1000 || looksLikeYear(quantity))) return true;
  if (looksLikeYear(quantity)) {
    const { prev, next } = quantity;
    const namesModel =
      (next?.isKnown === false || is(next, "goods") || prev?.isKnown === false) &&
      !before(quantity, 0.5, "loan", "amount", "pay", "emi", "fee", "prepay", "extra", "down") &&
      !after(quantity, 0, "at", "for", "loan");
    return (
      (namesModel && !is(next, "down", "fee", "extra", "emi")) ||
      /^(?:in|since|till|until|from|by)$/.test(prev?.text ?? "")
    );
  }
  const isListNumber =
    (!quantity.prev || quantity.prev.text === "\n") &&
    /^[.)]$/.test(quantity.next?.text ?? "") &&
    Boolean(quantity.next?.next);
  return (
    within(quantity, 1, 10) &&
    (isListNumber || (is(quantity.prev, "optionLabel") && is(quantity.next, "link", "dash", "pause")))
  );
}

/** "worked here 9 years": a length of time whose clause is about something else. */
function isLifeStory(quantity: Quantity, clausesWithTerms: Set<unknown>): boolean {
  if (quantity.kind !== "duration" || quantity.span?.unit === "instalment" || clausesWithTerms.has(quantity.clause))
    return false;
  const { clause } = quantity;
  const isAboutLoan = (
    ["loan", "tenure", "emi", "pay", "paid", "moratorium", "interestOnly", "prepay", "fixed"] as const
  ).some((tag) => clause.has(tag));
  return clause.has("history") && !isAboutLoan;
}

/** Sets aside ages, scores, sizes, model years, reference numbers and years in a job. */
export function readNoise(reading: Reading): void {
  const { quantities } = reading;
  const setAside = (isNoise: (quantity: Quantity) => boolean): void => {
    for (const quantity of quantities) if (!quantity.role && isNoise(quantity)) quantity.role = "noise";
  };
  setAside((quantity) => isMeasurement(quantity) || isIdentifier(quantity) || isAge(quantity, reading));
  const terms = quantities.filter(
    (q) => !q.role && (q.kind === "percent" || (isSum(q) && !looksLikeYear(q) && !q.clause.has("income"))),
  );
  const clausesWithTerms = new Set(terms.map((quantity) => quantity.clause));
  setAside((quantity) => isLifeStory(quantity, clausesWithTerms));
  const malformed = quantities.find((quantity) => !quantity.role && quantity.oddity);
  if (malformed) reading.refuse({ kind: "malformed", text: malformed.text });
}
