import type { Decimal, Moment, RateChange, Span } from "../../core/loan.js";
import { plus, times } from "../../core/money.js";
import { isFree, isMoment, largest, monthsOf, type Reading, rateOf, takeMoment } from "../reading.js";
import { before, is, near, neighbours, type Quantity, sizeOf } from "../token.js";
import { borrowUnit } from "./corrections.js";
import { directionOf } from "./direction.js";
import { keepOf } from "./keeps.js";

export function speaksOfChange(reading: Reading): boolean {
  return (
    reading.has("rateMove", "afterwards", "first", "more", "less", "rest", "floating", "fixed", "rateChange") ||
    reading.moments.length + reading.withRole("paid").length > 0
  );
}

/** The length for which a rate holds: "for the first 3 years", "2 year fix", "the next 3". */
function stretchOf(rate: Quantity, next: Quantity, tenure: Quantity | undefined): Quantity | undefined {
  const isStretch = (q: Quantity): boolean => {
    if (q === tenure || !isFree(q) || q.start > next.start) return false;
    if (q.kind === "bare") return is(q.prev, "first", "next", "for") && sizeOf(q) <= 120;
    return (
      q.kind === "duration" &&
      (!isMoment(q) || (Boolean(q.isOrdinal) && !before(q, 1, "after", "from") && q.clause === rate.clause))
    );
  };
  return neighbours(rate, 8, 8).find(({ quantity }) => isStretch(quantity))?.quantity;
}

function momentNear(rate: Quantity, previous: Quantity | undefined, next: Quantity | undefined): Quantity | undefined {
  const fits = (q: Quantity): boolean =>
    isFree(q) &&
    (isMoment(q) || (q.kind === "duration" && is(q.prev, "in", "from"))) &&
    (!previous || q.start > previous.start) &&
    (!next || q.start < next.start);
  // The nearest, except that one in the rate's own clause comes first.
  const found = neighbours(rate, 10, 14).filter(({ quantity }) => fits(quantity));
  return (found.find(({ quantity }) => quantity.clause === rate.clause) ?? found[0])?.quantity;
}

/** Drops the 8.75 of "from 8.75 to 8.25" when it only repeats the rate, and makes rates of its plain numbers. */
function readFromTo(reading: Reading): void {
  for (const to of reading.quantities) {
    const from = to.prev?.prev;
    if (!is(to.prev, "to") || !isFree(to) || sizeOf(to) > 100 || (to.kind !== "bare" && to.kind !== "percent"))
      continue;
    const isRate = (q: Quantity): boolean => q.kind === "percent" || q.clause.has("rate") || q.value.includes(".");
    if (isRate(to) || (to.kind === "bare" && reading.has("rate") && before(to, 2, "more", "less", "rateMove")))
      to.role = "rate";
    const old = reading.quantities.find((quantity) => quantity === from);
    if (!old || to.role !== "rate" || !isFree(old)) continue;
    const known = [reading.base.annualRate, ...reading.rates.filter((rate) => rate !== old && rate !== to).map(rateOf)];
    old.role = known.some((rate) => Number(rate) === Number(rateOf(old))) ? "used" : "rate";
  }
}

function rateAfter(rate: Quantity, current: Decimal): Decimal {
  const direction = directionOf(rate, sizeOf(rate), Number(current));
  return direction
    ? plus(current, times(rateOf(rate), direction))
    : times(rateOf(rate), rate.per === "monthly" ? 12 : 1);
}

/** "6.5% for 2 years, then 7%", "rises to 12.5% after 12 months". */
export function readRateChanges(reading: Reading): void {
  const { base, draft } = reading;
  const keeps = keepOf(reading);
  if (keeps && base.rateChanges && reading.context.lastAsk !== "prepay") draft.rateChangeKeeps = keeps;
  if (!speaksOfChange(reading) || reading.has("switch")) return;
  readFromTo(reading);
  const rates = reading.rates.filter((rate) => !is(rate, "point") || near(rate, 4, "more", "less"));
  const [opening] = rates;
  if (!opening) return;
  const isLater = (rate: Quantity): boolean =>
    Boolean(
      momentNear(rate, undefined, undefined)?.clause === rate.clause ||
        (reading.moments.length > 0 && reading.withRole("prepay").length === 0 && !reading.has("balance", "close")),
    );
  const continuesBase = base.annualRate !== undefined && isLater(opening) && !is(opening.next, "for");
  // "9% for the first 2 years" after a loan at 11% puts a teaser in front of it.
  const isTeaser =
    base.annualRate !== undefined &&
    rates.length === 1 &&
    !continuesBase &&
    reading.lengths.some((length) => is(length.prev, "first"));
  const later = continuesBase ? rates : rates.slice(1);
  if (isTeaser) {
    const stretch = reading.lengths.find((length) => is(length.prev, "first"));
    if (stretch) draft.rateChanges = [{ after: takeMoment(stretch), annualRate: base.annualRate ?? "0" }];
  }
  if (later.length === 0) return;

  const remainder = reading.lengths.find(
    (length) => near(length, 0.5, "rest") || (before(length, 0.5, "next") && length.start > (rates.at(-1)?.start ?? 0)),
  );
  const longest = largest(
    reading.lengths.filter((length) => length !== remainder && !before(length, 0.5, "first", "next")),
    monthsOf,
  );
  const isOnlyStretch =
    longest &&
    (base.tenure || remainder) &&
    neighbours(longest, 2, 2).some(({ quantity }) => quantity === opening) &&
    reading.lengths.length <= later.length + (remainder ? 1 : 0);
  const tenure = isOnlyStretch ? undefined : longest;
  const changes: RateChange[] = [];
  let previous = continuesBase ? undefined : opening;
  let current = continuesBase ? (base.annualRate ?? "0") : times(rateOf(opening), opening.per === "monthly" ? 12 : 1);
  let elapsed: Span | undefined;
  let lastStretch: Quantity | undefined;
  for (const [index, rate] of later.slice(0, 101).entries()) {
    const annualRate = rateAfter(rate, current);
    if (Number(annualRate) === Number(current)) continue;
    const stretch = previous && stretchOf(previous, rate, tenure);
    const stated = stretch?.isOrdinal
      ? undefined
      : (momentNear(rate, previous, later[index + 1]) ??
        (stretch ? undefined : (reading.moments[0] ?? reading.withRole("paid")[0])));
    let moment: Moment | undefined;
    if (stretch && (!stated || stated.clause !== rate.clause || changes.length === 0)) {
      const model = lastStretch ?? tenure;
      if (model) borrowUnit(stretch, model);
      const span = takeMoment(stretch);
      const isCumulative = !stretch.isOrdinal && !before(stretch, 0.5, "to");
      if ("count" in span) moment = { count: span.count + (isCumulative ? (elapsed?.count ?? 0) : 0), unit: span.unit };
      if (stated?.clause === rate.clause) stated.role = "used";
      lastStretch = stretch;
    } else if (stated) moment = takeMoment(stated, true);
    else if (before(rate, 4, "rateMove", "more", "less", "afterwards") && !reading.has("or")) {
      if (reading.choose("rateWhen", rate, ["fromStart"], ". after ") === "fromStart" && previous) {
        Object.assign(previous, { role: "used" });
        Object.assign(rate, { kind: "percent", value: annualRate, per: undefined, role: "rate" });
      }
    }
    if (!moment) continue;
    if ("count" in moment) elapsed = moment;
    changes.push({ after: moment, annualRate });
    rate.role = "used";
    [previous, current] = [rate, annualRate];
  }
  if (changes.length === 0) return;
  draft.rateChanges =
    continuesBase && reading.has("also", "afterwards") ? [...(base.rateChanges ?? []), ...changes] : changes;
  draft.rateChangeKeeps = keeps ?? (reading.has("wantsTenure") && tenure ? "emi" : draft.rateChangeKeeps);
  const rest = remainder ?? reading.quantities.find((q) => isFree(q) && q.kind === "bare" && is(q.prev, "rest"));
  if (!rest) return;
  if (lastStretch) borrowUnit(rest, lastStretch);
  if (tenure || base.tenure || !rest.span || !elapsed) rest.role = "used";
  else rest.span = { ...rest.span, count: rest.span.count + elapsed.count };
}
