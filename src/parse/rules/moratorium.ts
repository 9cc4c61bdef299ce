import { isFree, largest, monthsOf, type Reading } from "../reading.js";
import { before, is, isNegated, near, type Quantity } from "../token.js";
import { borrowUnit } from "./corrections.js";

/** Whether the tenure counts the moratorium too. */
function isInside(reading: Reading, pause: Quantity, tenure: Quantity | undefined, isPaid: boolean): boolean {
  const saysFirst = Boolean(before(pause, 1, "first")) || Boolean(pause.isOrdinal);
  if (!tenure)
    return (
      reading.has("including") ||
      (saysFirst && !reading.has("afterwards", "more")) ||
      (isPaid && !reading.has("afterwards"))
    );
  const follows = tenure.start > pause.start;
  if (near(tenure, 1, "rest") || reading.has("excluding")) return false;
  if (follows && before(tenure, 6, "afterwards", "plus", "after")) return false;
  if (near(tenure, 1.5, "including") || pause.clause.has("including")) return true;
  if (!follows && (before(pause, 2, "plus", "after") || (pause.cue && before(pause.cue, 2, "plus", "after"))))
    return false;
  if (follows && tenure.clause.has("afterwards")) return false;
  if (saysFirst || (isPaid && !follows)) return true;
  const namesRepayment =
    tenure.span?.unit === "instalment" || /^repay/.test(near(tenure, 1.5, "tenure", "emi")?.text ?? "");
  if (follows || namesRepayment || reading.has("afterwards")) return false;
  return reading.choose("moratoriumInside", tenure, ["after", "inside"]) === "inside";
}

/** A payment holiday or an interest-only period. */
export function readMoratorium(reading: Reading): void {
  const { draft, base } = reading;
  const isPaid = reading.words("interestOnly").some((word) => !isNegated(word));
  const cue = reading.words("moratorium").find((word) => !isNegated(word));
  for (const moment of reading.moments) {
    // "Repayment starts after a year."
    const begins = before(moment, 1.5, "begins");
    if (
      begins &&
      !is(begins, "first", "due", "from") &&
      near(begins, 1, "emi", "pay") &&
      moment.span &&
      monthsOf(moment) > 1 &&
      !isPaid &&
      !cue &&
      !moment.clause.has("prepay") &&
      !moment.clause.has("extra")
    )
      moment.role = "moratorium";
  }
  if (!isPaid && !cue && reading.withRole("moratorium").length === 0) return;
  const parts = reading.withRole("moratorium", "interestOnly");
  const [pause] = parts;
  if (!pause) {
    if (base.moratorium && isPaid) draft.moratorium = { ...base.moratorium, interest: "paid" };
    else if (isPaid && !cue) draft.balloon = { percent: "100" };
    else if (cue && !base.moratorium && cue.text !== "holiday")
      reading.choose("moratoriumLength", cue, ["6 months", "1 year", "2 years"], ". moratorium ");
    return;
  }
  const remainder = reading.quantities.find(
    (q) =>
      isFree(q) && q.kind !== "percent" && q.start > pause.start && Number(q.value) <= 600 && before(q, 0.5, "rest"),
  );
  const stated = largest(
    reading.lengths.filter((length) => length !== remainder),
    monthsOf,
  );
  const model =
    stated ??
    (base.tenure && {
      ...pause,
      kind: "duration" as const,
      span: base.tenure,
      unitSize: Number(pause.value) * 12 < base.tenure.count ? 12 : 1,
    });
  if (model) borrowUnit(pause, model);
  if (remainder) borrowUnit(remainder, pause);
  if (remainder && (stated || base.tenure)) remainder.role = "used";
  // "2 years' course + 6 months' grace" add up, but a length that is said twice does not.
  const distinct = parts.filter(
    (part, index) =>
      index === 0 ||
      (monthsOf(part) !== monthsOf(pause) && part.role === pause.role) ||
      is(part.cue, "course") !== is(pause.cue, "course"),
  );
  const total = parts.find(
    (part) => distinct.length > 2 && 2 * monthsOf(part) === distinct.reduce((sum, each) => sum + monthsOf(each), 0),
  );
  const count = total ? monthsOf(total) : distinct.reduce((sum, part) => sum + monthsOf(part), 0);
  const length = distinct.length === 1 && pause.span ? pause.span : { count, unit: "month" as const };
  const compounds = reading.words("compounded").some((word) => !isNegated(word) && !word.sentence.has("simple"));
  draft.moratorium = { length, interest: isPaid ? "paid" : compounds ? "compound" : "simple" };
  const tenure = stated ?? (base.tenure ? undefined : remainder);
  draft.tenureIncludesMoratorium = isInside(reading, pause, tenure, isPaid);
  for (const part of parts) part.role = "used";
}
