import type { Span } from "../../core/loan.js";
import { isFree, largest, monthsOf, type Reading } from "../reading.js";
import { LARGEST_COUNT } from "../sizes.js";
import {
  before,
  follows,
  inClause,
  inSentence,
  is,
  isKind,
  isNear,
  isNegated,
  near,
  type Quantity,
  sizeOf,
  type Token,
  use,
} from "../token.js";
import { borrowUnit } from "./units.js";

function opensLoan(pause: Quantity): boolean {
  return follows(pause, 1, "first") || Boolean(pause.isOrdinal);
}

/** Whether the tenure of the loan under discussion counts the moratorium too. */
function isInsideEarlier(reading: Reading, pause: Quantity, isPaid: boolean): boolean {
  if (reading.has("including")) return true;
  return !reading.has("afterwards") && (isPaid || (opensLoan(pause) && !reading.has("more")));
}

/** Whether the tenure in the message counts the moratorium too. */
function isInside(reading: Reading, pause: Quantity, tenure: Quantity, isPaid: boolean): boolean {
  const isPauseFirst = tenure.start > pause.start;
  if (isNear(tenure, 1, "rest") || reading.has("excluding")) return false;
  if (isPauseFirst && follows(tenure, 6, "afterwards", "plus", "after")) return false;
  if (isNear(tenure, 1.5, "including") || inClause(pause, "including")) return true;
  if (isPauseFirst) return opensLoan(pause) && !inClause(tenure, "afterwards");
  if ([pause, pause.cue].some((token) => token && follows(token, 2, "plus", "after"))) return false;
  if (opensLoan(pause) || isPaid) return true;
  const namesRepayment = tenure.span?.unit === "instalment" || is(near(tenure, 1.5, "tenure", "emi"), "repayment");
  if (namesRepayment || reading.has("afterwards")) return false;
  return reading.choose("moratoriumInside", tenure, ["after", "inside"]) === "inside";
}

/** "Repayment starts after a year." */
function isLateStart(moment: Quantity): boolean {
  const verb = before(moment, 1.5, "begins");
  if (!verb || is(verb, "first", "due", "from") || !isNear(verb, 1, "emi", "pay")) return false;
  return moment.span !== undefined && monthsOf(moment) > 1 && !inClause(moment, "prepay", "extra");
}

/** With no length, "interest only" is for the whole loan, and a moratorium is asked about. */
function readUnsized(reading: Reading, cue: Token | undefined, isPaid: boolean): void {
  const { draft, base } = reading;
  if (base.moratorium && isPaid) draft.moratorium = { ...base.moratorium, interest: "paid" };
  else if (isPaid && !cue) draft.balloon = { percent: "100" };
  else if (cue && !base.moratorium && !is(cue, "weakMoratorium"))
    reading.choose("moratoriumLength", cue, ["6 months", "1 year", "2 years"], ". moratorium ");
}

/** The tenure that the message gives. In "first 2, the remaining 8 of 10 years", the plain numbers take its unit. */
function tenureBeside(reading: Reading, pause: Quantity): Quantity | undefined {
  const earlier = reading.base.tenure;
  const isRemainder = (time: Quantity): boolean =>
    isFree(time) && time.kind !== "percent" && sizeOf(time) <= LARGEST_COUNT && follows(time, 0.5, "rest");
  const remainder = reading.quantities.find((time) => time.start > pause.start && isRemainder(time));
  const stated = largest(
    reading.lengths.filter((length) => length !== remainder),
    monthsOf,
  );
  if (stated) borrowUnit(pause, stated);
  else if (earlier)
    borrowUnit(pause, {
      ...pause,
      kind: "duration",
      span: earlier,
      unitSize: sizeOf(pause) * 12 < earlier.count ? 12 : 1,
    });
  if (remainder) borrowUnit(remainder, pause);
  if (!stated && !earlier) return remainder;
  if (remainder) use(remainder);
  return stated;
}

/** "2 years' course + 6 months' grace" add up, but a length that is said twice does not, nor does their total. */
function lengthOf(pause: Quantity, parts: Quantity[]): Span {
  const isAnother = (part: Quantity): boolean =>
    (monthsOf(part) !== monthsOf(pause) && part.role === pause.role) ||
    is(part.cue, "course") !== is(pause.cue, "course");
  const distinct = [pause, ...parts.filter(isAnother)];
  if (distinct.length === 1 && pause.span) return pause.span;
  const sum = distinct.reduce((months, part) => months + monthsOf(part), 0);
  const statesTotal = distinct.length > 2 && parts.some((part) => 2 * monthsOf(part) === sum);
  return { count: statesTotal ? sum / 2 : sum, unit: "month" };
}

function unpaidInterest(reading: Reading): "compound" | "simple" {
  const compounds = reading.words("compounded").some((word) => !isNegated(word) && !inSentence(word, "simple"));
  return compounds ? "compound" : "simple";
}

/** A payment holiday or an interest-only period. */
export function readMoratorium(reading: Reading): void {
  const { draft } = reading;
  const isPaid = reading.says("interestOnly");
  const cue = reading.said("moratorium");
  if (!isPaid && !cue) {
    for (const moment of reading.moments) if (isLateStart(moment)) moment.role = "moratorium";
    if (!reading.hasRole("moratorium")) return;
  }
  // "The first 6 months they leave me alone, no payments."
  const opening = reading.quantities.find(
    (time) =>
      is(time.prev, "first") &&
      isFree(time) &&
      isKind(time, "duration", "bare") &&
      inSentence(time, "moratorium", "interestOnly"),
  );
  if (opening && reading.rates.length <= 1 && !reading.hasRole("moratorium", "interestOnly"))
    opening.role = "moratorium";
  const parts = reading.withRole("moratorium", "interestOnly");
  const [pause] = parts;
  if (!pause) {
    readUnsized(reading, cue, isPaid);
    return;
  }
  const tenure = tenureBeside(reading, pause);
  draft.moratorium = { length: lengthOf(pause, parts), interest: isPaid ? "paid" : unpaidInterest(reading) };
  draft.tenureIncludesMoratorium = tenure
    ? isInside(reading, pause, tenure, isPaid)
    : isInsideEarlier(reading, pause, isPaid);
  for (const part of parts) use(part);
}
