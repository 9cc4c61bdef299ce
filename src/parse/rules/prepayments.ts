import type { Frequency, Moment, Prepayment, Span } from "../../core/loan.js";
import { over, times } from "../../core/money.js";
import { frequencyOf } from "../quantities/frequencies.js";
import {
  amountOf,
  isFree,
  isMoment,
  isSum,
  largest,
  monthsOf,
  portionOf,
  type Reading,
  sumSize,
  takeMoment,
} from "../reading.js";
import { after, before, is, isNegated, near, neighbours, type Quantity, sizeOf } from "../token.js";
import { keepOf } from "./keeps.js";

const INTERVALS: Record<Frequency, Span> = {
  weekly: { count: 1, unit: "week" },
  fortnightly: { count: 2, unit: "week" },
  monthly: { count: 1, unit: "month" },
  quarterly: { count: 3, unit: "month" },
  halfYearly: { count: 6, unit: "month" },
  yearly: { count: 12, unit: "month" },
};
const EACH_INSTALMENT: Span = { count: 1, unit: "instalment" };

/** Finds the prepayments that have no cue of their own: "and another 35k in year 6", "+100 a month". */
function findUnlabelled(reading: Reading): void {
  const main =
    reading.base.amount === undefined ? largest([...reading.sums, ...reading.withRole("price")], sumSize) : undefined;
  const { moments } = reading;
  const hasCue = reading.has("prepay", "extra", "oneOff");
  for (const quantity of reading.quantities) {
    if (quantity.kind === "duration" && isFree(quantity) && quantity.span?.unit === "instalment") {
      const isExtra = is(quantity, "extra") || before(quantity, 0, "extra", "prepay") || after(quantity, 0, "extra");
      if (isExtra && sizeOf(quantity) <= 6 && !isMoment(quantity)) quantity.role = "prepay";
    }
    const isOpen =
      !quantity.role ||
      quantity.role === "emi" ||
      (quantity.role === "amount" && (!is(quantity.cue, "loan") || (main && sumSize(quantity) < sumSize(main) / 3)));
    if (!isOpen || quantity === main || !(isSum(quantity) || (quantity.kind === "bare" && quantity.per))) continue;
    const isAddition =
      quantity.sign === "+" ||
      before(quantity, 0, "plus") ||
      (is(quantity.prev, "by") && quantity.clause.has("more")) ||
      after(quantity, 0, "more") ||
      (before(quantity, 3, "more") && !before(quantity, 0.5, "to"));
    const isTimed =
      moments.some((moment) => moment.sentence === quantity.sentence && moments.length === 1 && main) ||
      neighbours(quantity, 4.5, 3.5).some((other) => isFree(other.quantity) && isMoment(other.quantity));
    const recurs = quantity.per !== undefined || quantity.role === "emi";
    const isPaidOver =
      isAddition && (main !== undefined || quantity.clause.has("monthly") || quantity.clause.has("each"));
    const endsSooner = !recurs && reading.has("sooner", "wantsTenure") && reading.lengths.length > 0;
    const goesIn = main && !recurs && before(quantity, 0.5, "pay") && quantity.next?.text.startsWith("into");
    if (goesIn || (isPaidOver && quantity.clause.has("pay")) || endsSooner) quantity.role = "prepay";
    if (
      (isAddition && recurs) ||
      (!recurs &&
        isTimed &&
        (hasCue || quantity.clause.has("pay") || isAddition || (main && !quantity.clause.has("balance"))))
    )
      quantity.role = "prepay";
    else if (
      hasCue &&
      !quantity.role &&
      (!recurs || quantity.clause.has("prepay")) &&
      reading.withRole("prepay").length === 0 &&
      sizeOf(quantity) > 0 &&
      quantity.sentence.has("prepay")
    )
      quantity.role = "prepay";
  }
}

function intervalOf(size: Quantity, isAlone: boolean, reading: Reading): Span | undefined {
  if (size.per && size.per !== "daily") return INTERVALS[size.per];
  if (near(size, 2, "oneOff")) return undefined;
  const isBeside = (token: { clause: unknown; sentence: unknown }): boolean =>
    token.clause === size.clause || (isAlone && token.sentence === size.sentence);
  const counted = reading.quantities.find((q) => isFree(q) && q.span && is(q.prev, "each") && isBeside(q));
  const word = reading.tokens.find((token) => {
    const frequency = frequencyOf(token);
    const describesEmi = is(token.next, "emi") || is(token.prev, "same", "howMuch", "less", "emi", "tenure", "paid");
    return (
      frequency &&
      frequency !== "daily" &&
      !token.isSpent &&
      isBeside(token) &&
      (token.clause === size.clause || (!describesEmi && is(token, "each") && !token.clause.has("howMuch"))) &&
      !is(token.prev, "same")
    );
  });
  // None of them may go on to set how often the EMI is paid.
  for (const token of reading.tokens)
    if (token === word || (token.clause === size.clause && frequencyOf(token) && !is(token.next, "emi")))
      token.isSpent = true;
  if (counted) return Object.assign(counted, { role: "used" }).span;
  const frequency = frequencyOf(word);
  if (frequency && frequency !== "daily") return INTERVALS[frequency];
  return reading.words("each").some((each) => is(each.next, "emi") && isBeside(each)) ||
    (is(size.cue, "emi") && is(size.prev, "by"))
    ? EACH_INSTALMENT
    : undefined;
}

/** Lengths other than the tenure, which "in 2 years" or "for the first 3 years" can then be. */
function spareLengths(reading: Reading): Quantity[] {
  const tenure = reading.base.tenure ? undefined : largest(reading.lengths, monthsOf);
  return reading.lengths.filter((length) => length !== tenure);
}

function timeOf(size: Quantity, times: Set<Quantity>, sizes: Quantity[]): Quantity | undefined {
  const inReach = neighbours(size, 12, 10)
    .map(({ quantity }) => quantity)
    .filter((quantity) => times.has(quantity));
  const isAnothers = (time: Quantity): boolean =>
    time.clause !== size.clause && (time.clause.has("balance") || sizes.some((other) => other.clause === time.clause));
  return inReach.find((time) => time.clause === size.clause) ?? inReach.find((time) => !isAnothers(time));
}

function readOne(reading: Reading, size: Quantity, sizes: Quantity[], moments: Set<Quantity>): Prepayment[] {
  const isAlone = sizes.length === 1;
  const amount = size.span ? { instalments: Math.round(sizeOf(size)) } : portionOf(size);
  const take = (time: Quantity, isOpening = false): Moment => {
    moments.delete(time);
    return takeMoment(time, isOpening);
  };
  const every =
    sizes.length <= 10
      ? intervalOf(size, isAlone, reading)
      : size.per && size.per !== "daily"
        ? INTERVALS[size.per]
        : undefined;
  for (const moment of moments) if (moment.role === "used") moments.delete(moment);
  const time = timeOf(size, moments, sizes) ?? (isAlone && !every ? [...moments][0] : undefined);
  if (every) {
    const limit = spareLengths(reading).find(
      (length) => length.clause === size.clause && before(length, 2, "for", "until"),
    );
    const starts = time && !before(time, 1, "until") && !time.clause.has("balance") ? time : undefined;
    const isEveryPeriod = every.count === 1 || every.unit === "week";
    const opening = starts && take(starts, isEveryPeriod);
    // "From year 3" starts with month 25; "after 12 months" with month 13.
    const at = opening && "count" in opening && isEveryPeriod ? { ...opening, count: opening.count + 1 } : opening;
    const last = limit ?? (time && before(time, 1, "until") ? time : undefined);
    const end = last && take(last);
    const until =
      end && "count" in end && opening && "count" in opening && !before(last, 1, "until")
        ? { ...end, count: end.count + opening.count }
        : end;
    return [{ size: amount, every, ...(at && { at }), ...(until && { until }) }];
  }
  if (time) return [{ size: amount, at: take(time) }];
  const [paid] = reading.withRole("paid");
  if (paid) return [{ size: amount, at: takeMoment(paid) }];
  const [earlier] = reading.base.prepayments ?? [];
  if (earlier && reading.base.prepayments?.length === 1 && !reading.has("also", "now"))
    return [{ ...earlier, size: amount }];
  const isNow =
    reading.findings.ask?.kind === "invest" || reading.words("now").some((word) => word.sentence === size.sentence);
  if (!isNow) reading.choose("prepayWhen", size, ["now", "after 1 year", "every month", "every year"], " ");
  return [
    {
      size: amount,
      at: reading.draft.firstDue || reading.draft.disbursedOn ? { date: reading.context.today } : EACH_INSTALMENT,
    },
  ];
}

export function readPrepayments(reading: Reading): void {
  const { draft, base, findings } = reading;
  findUnlabelled(reading);
  // With no tenure and no other payment, "I throw 300 a month at it" is the whole payment.
  const [recurring, ...more] = reading.quantities.filter(
    (quantity) =>
      quantity.role === "emi" ||
      (quantity.per && quantity.kind !== "percent" && quantity.role !== "noise" && quantity.role !== "used"),
  );
  const isWholePayment =
    !base.tenure &&
    !base.instalment &&
    reading.lengths.length === 0 &&
    more.length === 0 &&
    !reading.has("extra") &&
    !is(recurring?.cue, "prepayProper");
  if (recurring?.role === "prepay" && isWholePayment) recurring.role = "emi";
  // "a 5L bonus, prepay it all" names the sum twice.
  const sizes = reading.withRole("prepay").slice(0, 101);
  const spare = spareLengths(reading).filter(
    (length) => before(length, 0.5, "in", "with", "from") || after(length, 0, "forAfter", "in"),
  );
  const moments = new Set([...reading.moments, ...spare.filter((length) => !before(length, 3, "close"))]);
  const prepayments = sizes.flatMap((size) => readOne(reading, size, sizes, moments));
  for (const size of sizes) size.role = "used";
  if (prepayments.length > 0) {
    draft.prepayments = reading.has("also", "afterwards")
      ? [...(draft.prepayments ?? []), ...prepayments]
      : prepayments;
  }
  const [only, ...others] = draft.prepayments ?? [];
  const [moved] = reading.moments;
  if (
    only &&
    others.length === 0 &&
    prepayments.length === 0 &&
    moved &&
    !reading.has("balance", "close", "rate", "wantsInterest") &&
    reading.context.lastAsk === "prepay"
  ) {
    draft.prepayments = [{ ...only, at: takeMoment(moved) }];
  }
  if (only && (prepayments.length > 0 || reading.context.lastAsk === "prepay" || !base.rateChanges))
    draft.prepaymentKeeps = keepOf(reading) ?? draft.prepaymentKeeps;

  const [penalty] = reading
    .withRole("penalty", ...(prepayments.length > 0 ? (["fee"] as const) : []))
    .filter(
      (q) =>
        q.role === "penalty" ||
        (q.kind === "percent" && q.start > (sizes[0]?.start ?? 0) && /^charge/.test(q.cue?.text ?? "")),
    );
  if (penalty?.kind === "percent") draft.prepaymentPenalty = Object.assign(penalty, { role: "used" }).value;
  else if (penalty && only && !only.every && "amount" in only.size && Number(only.size.amount) > 0) {
    draft.prepaymentPenalty = over(times(amountOf(Object.assign(penalty, { role: "used" })), 100), only.size.amount);
  }
  const asks = reading.words("prepayProper").some((word) => !isNegated(word));
  if (asks && prepayments.length === 0 && !draft.prepayments && !reading.has("close"))
    findings.ask ??= { kind: "prepayIdeas" };
}
