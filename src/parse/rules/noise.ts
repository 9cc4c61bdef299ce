import { isSum, looksLikeYear, type Reading } from "../reading.js";
import { after, before, is, isQuantity, near, type Quantity, sizeOf } from "../token.js";

const within = (quantity: Quantity, low: number, high: number): boolean =>
  sizeOf(quantity) >= low && sizeOf(quantity) <= high;

function isMeasurement(quantity: Quantity): boolean {
  if (quantity.currencies || (quantity.kind !== "bare" && quantity.kind !== "money")) return false;
  const unit = quantity.next;
  // "2 dp" is decimal places and "50000 dp" a down payment.
  return is(unit, "measure") && !(is(unit, "down", "loan", "card", "times") && sizeOf(quantity) >= 1000);
}

/** "how much one month" asks for the monthly figure. */
function isEachMonth(quantity: Quantity): boolean {
  return (
    quantity.span?.count === 1 &&
    !quantity.isOrdinal &&
    Boolean(near(quantity, 1, "howMuch")) &&
    !near(quantity, 0.5, "more", "less", "after")
  );
}

/** "100% digital", "15% of my grade". */
function isShareOfSomethingElse(quantity: Quantity): boolean {
  const { next } = quantity;
  if (quantity.kind !== "percent" || near(quantity, 1, "at", "rate", "fee", "down", "prepay", "loan", "pay"))
    return false;
  const thing = next?.text === "of" && is(next.next, "mine") ? next.next?.next : undefined;
  return (quantity.value === "100" && next?.isKnown === false) || thing?.isKnown === false || is(thing, "label");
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
  if (
    quantity.isMonthsOrMillions &&
    quantity.prev?.text === "(" &&
    quantity.next?.text === ")" &&
    !quantity.prev.prev?.kind
  )
    return true;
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
  if (quantity.scale && !quantity.currencies)
    return (
      is(quantity.prev, "label") &&
      !is(quantity.prev, "goods") &&
      /^\d+[a-z]$/.test(quantity.text) &&
      !/[kl]$/.test(quantity.text)
    );
  if (quantity.kind !== "bare" || quantity.per) return false;
  if (quantity.isOrdinal || before(quantity, 0.75, "identifier")) return true;
  if (!/^\d+$/.test(quantity.text)) return false;
  if (quantity.prev?.isKnown === false && quantity.prev.end === quantity.start && sizeOf(quantity) < 10_000)
    return true;
  const { prev } = quantity;
  if (prev?.end === quantity.start && !prev.kind && before(prev, 0.75, "identifier")) return true;
  // "F-150", and the tail of "4P0RPL77".
  const stem = prev?.end === quantity.start ? prev.prev : undefined;
  if (
    prev &&
    stem?.end === prev.start &&
    !prev.kind &&
    (prev.text === "-"
      ? !stem.kind && stem.text.length <= 2
      : stem.text.length === 1 && !is(prev, "slash", "pause", "link", "at", "for", "times"))
  )
    return true;
  // The later groups of a telephone number.
  if (
    isQuantity(prev) &&
    prev.role === "noise" &&
    prev.kind === "bare" &&
    /^\d{3,5}$/.test(quantity.text) &&
    quantity.clause.has("identifier")
  )
    return true;
  // The rest of a reference: "HL/2026/8812".
  const joint = quantity.prev;
  if (
    is(joint, "slash", "dash") &&
    joint?.end === quantity.start &&
    joint.prev?.end === joint.start &&
    (!joint.prev.kind || (isQuantity(joint.prev) && joint.prev.role === "noise")) &&
    quantity.clause.has("identifier")
  )
    return true;
  if (is(quantity.prev, "to", "on", "at") && before(quantity, 4, "identifier") && sizeOf(quantity) > 100) return true;
  if (/^0\d{3,}$/.test(quantity.text) || /^[6-9]\d{5}[1-9]\d{3}$/.test(quantity.text)) return true;
  if (
    within(quantity, 300, 999) &&
    (before(quantity, 4, "score") ?? after(quantity, 1.5, "score"))?.clause === quantity.clause
  )
    return true;
  if (before(quantity, 0.5, "label") && (sizeOf(quantity) < 1000 || looksLikeYear(quantity))) return true;
  if (looksLikeYear(quantity)) {
    const { next } = quantity;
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
  const isOngoing = is(quantity.prev, "for") && is(quantity.next, "now");
  const isBesideStory = /^retir/.test(before(quantity, 1, "history")?.text ?? "");
  return isBesideStory || ((clause.has("history") || isOngoing) && !isAboutLoan);
}

/** Sets aside ages, scores, sizes, model years, reference numbers and years in a job. */
export function readNoise(reading: Reading): void {
  const { quantities } = reading;
  const setAside = (isNoise: (quantity: Quantity) => boolean): void => {
    for (const quantity of quantities) if (!quantity.role && isNoise(quantity)) quantity.role = "noise";
  };
  setAside(
    (quantity) =>
      isMeasurement(quantity) ||
      isShareOfSomethingElse(quantity) ||
      isEachMonth(quantity) ||
      isIdentifier(quantity) ||
      isAge(quantity, reading),
  );
  const terms = quantities.filter(
    (q) => !q.role && (q.kind === "percent" || (isSum(q) && !looksLikeYear(q) && !q.clause.has("income"))),
  );
  const clausesWithTerms = new Set(terms.map((quantity) => quantity.clause));
  setAside((quantity) => isLifeStory(quantity, clausesWithTerms));
  const malformed = quantities.find((quantity) => !quantity.role && quantity.oddity);
  if (malformed) reading.refuse({ kind: "malformed", text: malformed.text });
}
