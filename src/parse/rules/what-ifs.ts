import { amountOf, isSum, type Reading, rateOf, takeMoment } from "../reading.js";
import {
  after,
  follows,
  inClause,
  is,
  isNear,
  near,
  precedes,
  type Quantity,
  sizeOf,
  type Token,
  use,
} from "../token.js";

/** "Switch to 8.4% for a 10k fee?" Runs after the fees, which belong to the new loan. */
export function readSwitch(reading: Reading): void {
  const cue = reading.said("switch");
  if (!cue) return;
  const { base, draft, rates } = reading;
  if (rates.length < (base.annualRate === undefined ? 2 : 1)) return;
  const isCurrent = (rate: Quantity): boolean =>
    inClause(rate, "existing") || is(rate.prev, "from") || rateOf(rate) === base.annualRate;
  const offer = rates.findLast((rate) => !isCurrent(rate)) ?? rates.at(-1);
  if (!offer) return;
  use(offer);
  const time = reading.moments[0] ?? reading.withRole("paid")[0];
  const { lengths } = reading;
  const isOfOffer = (length: Quantity): boolean =>
    length.sentence === offer.sentence &&
    length.start > Math.min(cue.start, offer.start) &&
    !isNear(length, 0.5, "rest");
  const newLength = base.tenure || lengths.length > 1 ? lengths.find(isOfOffer) : undefined;
  if (newLength) use(newLength);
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
    (spare
      ? reading.rates.find((quantity) => quantity.start > cue.start && quantity.sentence === cue.sentence)
      : undefined);
  if (!rate) {
    if (reading.has("or", "compare")) reading.choose("returnRate", cue, [], `. ${cue.text} at `);
    return;
  }
  use(rate);
  reading.findings.ask = { kind: "invest", annualRate: rateOf(rate) };
  const main = reading.base.amount === undefined ? reading.largestSum : undefined;
  const cash = reading.quantities.find(
    (quantity) =>
      quantity !== main &&
      isSum(quantity) &&
      (!quantity.role || quantity.role === "amount" || is(quantity.cue, "savings", "down")),
  );
  const [prepaid] = reading.withRole("prepay");
  if (cash && (!prepaid || amountOf(prepaid) === amountOf(cash))) cash.role = prepaid ? "used" : "prepay";
}

/** "What extra clears it in 10 years?" */
export function readClearIn(reading: Reading): void {
  const { base } = reading;
  if (reading.hasRole("prepay") || reading.has("or", "switch")) return;
  const asksExtra = reading.has("extra", "prepay") || (reading.has("howMuch") && reading.has("more"));
  const tenure = base.tenure ? undefined : reading.longest;
  const isTarget = (length: Quantity): boolean =>
    follows(length, 4, "close", "wantsTenure") ||
    precedes(length, 2, "close", "sooner") ||
    (asksExtra && follows(length, 0, "in"));
  const target = reading.lengths.find((length) => length !== tenure && isTarget(length));
  const current = tenure?.span ?? base.tenure;
  if (!target?.span || !current || !(asksExtra || tenure)) return;
  use(target);
  const span = after(target, 0, "sooner") ? { ...current, count: current.count - target.span.count } : target.span;
  reading.findings.ask = { kind: "clearIn", span };
}

function isSaidToRise(noun: Token): boolean {
  const verb = near(noun, 1, "more");
  return verb !== undefined && !is(verb, "also", "extra") && !noun.isSpent && !verb.isSpent;
}

/** "What if rates rise?", with no figure. */
export function readRateRise(reading: Reading): void {
  if (reading.draft.rateChanges || !reading.has("more") || !reading.has("followUp", "define", "question")) return;
  const figures = reading.quantities.filter((quantity) => sizeOf(quantity) < 100);
  const lastFigureIn = new Map(figures.map(({ clause, start }) => [clause, start]));
  const asks = (noun: Token): boolean => isSaidToRise(noun) && (lastFigureIn.get(noun.clause) ?? 0) <= noun.start;
  if (reading.words("rate").some(asks)) reading.findings.ask ??= { kind: "rateRise" };
}
