import { monthsOf, type Reading, takeMoment } from "../reading.js";
import { after, before, is, near, type Quantity } from "../token.js";

function readInterestIn(reading: Reading): boolean {
  const asksInterest = (quantity: Quantity): boolean =>
    Boolean(before(quantity, 6, "wantsInterest", "rate") ?? after(quantity, 0, "wantsInterest", "rate"));
  const opening = reading.lengths.filter(
    (length) => is(length.prev, "first") && (reading.base.tenure || reading.lengths.length > 1),
  );
  const period = [...reading.moments, ...opening].find(
    (quantity) => asksInterest(quantity) && !quantity.clause.has("balance"),
  );
  if (!period) return false;
  const isOnePeriod = period.isOrdinal && !before(period, 1, "after", "to", "by");
  const to = takeMoment(period);
  const from =
    isOnePeriod && "count" in to
      ? { ...to, count: to.count - (period.unitSize ?? 1) }
      : { count: 0, unit: "month" as const };
  reading.findings.ask ??= { kind: "interestIn", from, to };
  return true;
}

/** With the balance given, only the time that is left matters. */
function startsFromBalance(reading: Reading): boolean {
  const balance = reading.sums.find(
    (sum) => near(sum, 0.75, "balance") ?? (is(sum.cue, "balance") && !near(sum, 1, "original")),
  );
  const left = reading.lengths.find((length) => near(length, 0.5, "rest"));
  const [paid] = reading.withRole("paid");
  const [whole] = reading.lengths;
  if (!balance || (!left && !(paid && whole?.span))) return false;
  for (const other of [...reading.sums, ...(left ? reading.lengths : [])]) {
    if (
      other !== balance &&
      other !== left &&
      !other.per &&
      (other.kind === "duration" || Number(other.value) > Number(balance.value))
    )
      other.role = "noise";
  }
  if (!left && paid && whole) whole.span = { count: monthsOf(whole) - monthsOf(paid), unit: "month" };
  if (paid) paid.role = "used";
  return true;
}

/** "What do I owe after 18 months?", "interest in year 3?", "cost to close it now?" */
export function readBalance(reading: Reading): void {
  const { draft, findings, context } = reading;
  const hasBalanceGiven = startsFromBalance(reading);
  const asksOfInterest = readInterestIn(reading);
  const cue = [...reading.words("balance"), ...reading.words("close")].find((word) => !word.isSpent && !word.kind);
  const isClosing = reading.has("close", "penalty");
  const isFollowUp = reading.base.amount !== undefined && reading.quantities.length === 1;
  const inTime = reading.lengths.filter(
    (length) =>
      cue &&
      (isFollowUp || before(length, 0, "in", "with")) &&
      !near(length, 0.5, "rest") &&
      length.sentence === cue.sentence &&
      is(cue, "balance") &&
      (reading.base.tenure || reading.lengths.length > 1),
  );
  const time =
    reading.withRole("paid")[0] ??
    (cue || isFollowUp
      ? (reading.moments.find((moment) => moment.clause === cue?.clause) ?? reading.moments[0] ?? inTime[0])
      : undefined);
  if (time) {
    const ask = { kind: "balance", at: takeMoment(time), isClosing } as const;
    if (cue || !findings.ask) findings.ask = ask;
    return;
  }
  const whole = reading.lengths[0]?.span ?? draft.tenure;
  if (reading.has("halfway") && whole) {
    findings.ask = { kind: "balance", at: { ...whole, count: Math.floor(whole.count / 2) }, isClosing };
    return;
  }
  const asksWhatIsOwed =
    is(cue, "balance") &&
    cue?.clause.has("howMuch") &&
    cue.clause.has("mine") &&
    !cue.clause.has("emi") &&
    !cue.clause.has("monthly");
  const isBareQuestion =
    cue &&
    reading.quantities.every((quantity) => quantity.role === "noise" || quantity.role === "used") &&
    reading.base.amount !== undefined;
  const asksNow =
    cue &&
    (asksWhatIsOwed ||
      reading.words("now").some((word) => word.clause === cue.clause) ||
      (isBareQuestion && !reading.has("wantsTenure", "prepay", "extra")));
  if (
    !asksNow ||
    hasBalanceGiven ||
    asksOfInterest ||
    findings.ask ||
    reading.sums.some((sum) => sum.clause === cue.clause)
  )
    return;
  if ((draft.disbursedOn ?? draft.firstDue ?? context.today) < context.today)
    findings.ask = { kind: "balance", at: { date: context.today }, isClosing };
  else if (!draft.prepayments || isBareQuestion) reading.choose("balanceWhen", cue, [], " after ");
}
