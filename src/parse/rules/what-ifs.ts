import { amountOf, isSum, largest, monthsOf, type Reading, rateOf, sumSize, takeMoment } from "../reading.js";
import { after, before, is, near, sizeOf } from "../token.js";

/** "Switch to 8.4% for a 10k fee?" Runs after the fees, which belong to the new loan. */
export function readSwitch(reading: Reading): void {
  const { base, draft, rates } = reading;
  const [cue] = reading.words("switch");
  if (!cue || rates.length < (base.annualRate === undefined ? 2 : 1)) return;
  const isCurrent = (rate: (typeof rates)[number]): boolean =>
    rate.clause.has("existing") || is(rate.prev, "from") || rateOf(rate) === base.annualRate;
  const offer = rates.filter((rate) => !isCurrent(rate)).at(-1) ?? rates.at(-1);
  if (!offer) return;
  offer.role = "used";
  const time = reading.moments[0] ?? reading.withRole("paid")[0];
  const lengths = reading.lengths;
  const newLength =
    lengths.length > (base.tenure ? 0 : 1)
      ? lengths.find(
          (length) =>
            length.sentence === offer.sentence &&
            length.start > Math.min(cue.start, offer.start) &&
            !near(length, 0.5, "rest"),
        )
      : undefined;
  if (newLength) newLength.role = "used";
  const fees = draft.fees === base.fees ? [] : (draft.fees ?? []).filter((fee) => !base.fees?.includes(fee));
  draft.fees = base.fees;
  reading.findings.ask = {
    kind: "switch",
    annualRate: rateOf(offer),
    fees,
    at: time && takeMoment(time),
    tenure: newLength?.span,
  };
}

/** "Prepay, or keep it in an FD at 7%?" */
export function readInvestment(reading: Reading): void {
  const [cue] = reading.words("saving");
  if (!cue || !(reading.has("prepay", "extra") || reading.base.prepayments)) return;
  const spare = reading.rates.length > (reading.base.annualRate === undefined ? 1 : 0);
  const rate =
    reading.withRole("saving")[0] ??
    (spare ? reading.rates.find((q) => q.start > cue.start && q.sentence === cue.sentence) : undefined);
  if (!rate) {
    if (reading.has("or", "compare")) reading.choose("returnRate", cue, [], `. ${cue.text} at `);
    return;
  }
  rate.role = "used";
  reading.findings.ask = { kind: "invest", annualRate: rateOf(rate) };
  const main = reading.base.amount === undefined ? largest(reading.sums, sumSize) : undefined;
  const cash = reading.quantities.find(
    (q) => q !== main && isSum(q) && (!q.role || q.role === "amount" || is(q.cue, "savings", "down")),
  );
  const [prepaid] = reading.withRole("prepay");
  if (cash && (!prepaid || amountOf(prepaid) === amountOf(cash))) cash.role = prepaid ? "used" : "prepay";
}

/** "What extra clears it in 10 years?" */
export function readClearIn(reading: Reading): void {
  const { lengths, base } = reading;
  if (reading.withRole("prepay").length > 0 || reading.has("or", "switch")) return;
  const asksExtra = reading.has("extra", "prepay") || (reading.has("howMuch") && reading.has("more"));
  const tenure = base.tenure ? undefined : largest(lengths, monthsOf);
  const target = lengths.find(
    (length) =>
      length !== tenure &&
      (before(length, 4, "close", "wantsTenure") ||
        after(length, 2, "close", "sooner") ||
        (asksExtra && before(length, 0, "in"))),
  );
  const current = tenure?.span ?? base.tenure;
  if (!target?.span || !current || !(asksExtra || tenure)) return;
  target.role = "used";
  const span = after(target, 0, "sooner") ? { ...current, count: current.count - target.span.count } : target.span;
  reading.findings.ask = { kind: "clearIn", span };
}

/** "What if rates rise?", with no figure. */
export function readRateRise(reading: Reading): void {
  const asks = reading.words("rate").some((word) => {
    const verb = near(word, 1, "more");
    return (
      verb &&
      !is(verb, "also", "extra") &&
      !word.isSpent &&
      !verb.isSpent &&
      !reading.quantities.some((q) => q.clause === word.clause && q.start > word.start && sizeOf(q) < 100)
    );
  });
  if (asks && !reading.draft.rateChanges && reading.has("followUp", "define", "question"))
    reading.findings.ask ??= { kind: "rateRise" };
}
