import { isFree, largest, monthsOf, type Reading, takeMoment } from "../../reading.js";
import { MOST_EVENTS_READ } from "../../sizes.js";
import { follows, inClause, is, isNear, type Quantity, quantitiesNear, use } from "../../token.js";
import { keepOf } from "../keeps.js";
import { borrowUnit } from "../units.js";
import { readFromTo } from "./from-to.js";
import { annualRateOf, RateSequence } from "./sequence.js";
import { momentNear } from "./timing.js";

export function speaksOfChange(reading: Reading): boolean {
  const hasWord = reading.has(
    "rateMove",
    "afterwards",
    "first",
    "more",
    "less",
    "rest",
    "floating",
    "fixed",
    "rateChange",
  );
  return hasWord || reading.moments.length > 0 || reading.hasRole("paid");
}

/** Whether the message's first rate is already a change to the loan under discussion. */
function continuesLoan(reading: Reading, opening: Quantity): boolean {
  if (reading.base.annualRate === undefined || is(opening.next, "for")) return false;
  if (momentNear(opening)?.clause === opening.clause) return true;
  return reading.moments.length > 0 && !reading.hasRole("prepay") && !reading.has("balance", "close");
}

/** "9% for the first 2 years" after a loan at 11% puts a teaser in front of it. */
function readTeaser({ base: { annualRate }, draft, lengths }: Reading): void {
  const stretch = lengths.find((length) => is(length.prev, "first"));
  if (stretch && annualRate !== undefined) draft.rateChanges = [{ after: takeMoment(stretch), annualRate }];
}

/** In "12% for 2 years, 0% for the first 3 months", the rate that is given second holds first. */
function readLateTeaser({ draft, quantities }: Reading, usual: Quantity, teaser: Quantity): boolean {
  const opensLoan = (time: Quantity): boolean =>
    time.isOrdinal ? time.value === "1" && !follows(time, 1, "from") : is(time.prev, "first");
  const stretch = quantities.find(
    (time) => time.span && isFree(time) && opensLoan(time) && time.clause === teaser.clause,
  );
  if (!stretch || teaser.clause === usual.clause || inClause(teaser, "afterwards", "after", "rateMove", "rest"))
    return false;
  draft.rateChanges = [{ after: takeMoment(stretch), annualRate: annualRateOf(use(usual)) }];
  return true;
}

/** The longest length, unless every length is needed for a rate to hold for. */
function tenureAmong(
  { base, lengths }: Reading,
  opening: Quantity,
  changeCount: number,
  remainder: Quantity | undefined,
): Quantity | undefined {
  const others = lengths.filter((length) => length !== remainder);
  const longest = largest(
    others.filter((length) => !follows(length, 0.5, "first", "next")),
    monthsOf,
  );
  if (!longest || !(base.tenure || remainder)) return longest;
  return others.length <= changeCount && quantitiesNear(longest, 2, 2).includes(opening) ? undefined : longest;
}

/** "for the remaining 17" completes the tenure, unless that is known. */
function readRemainder(remainder: Quantity, { lastStretch, elapsed }: RateSequence, hasTenure: boolean): void {
  if (lastStretch) borrowUnit(remainder, lastStretch);
  if (hasTenure || !remainder.span || !elapsed) use(remainder);
  else remainder.span = { ...remainder.span, count: remainder.span.count + elapsed.count };
}

function readSequence(reading: Reading, opening: Quantity, later: Quantity[]): void {
  const { base, draft } = reading;
  const continues = later[0] === opening;
  const last = later.at(-1) ?? opening;
  const remainder = reading.lengths.find(
    (length) => isNear(length, 0.5, "rest") || (follows(length, 0.5, "next") && length.start > last.start),
  );
  const tenure = tenureAmong(reading, opening, later.length, remainder);
  const sequence = new RateSequence(reading, tenure, continues ? undefined : opening);
  for (const [at, rate] of later.slice(0, MOST_EVENTS_READ).entries()) sequence.add(rate, later[at + 1]);
  if (sequence.changes.length === 0) return;
  const kept = continues && reading.has("also", "afterwards") ? (base.rateChanges ?? []) : [];
  draft.rateChanges = [...kept, ...sequence.changes];
  draft.rateChangeKeeps = keepOf(reading) ?? (reading.has("wantsTenure") && tenure ? "emi" : draft.rateChangeKeeps);
  const rest =
    remainder ?? reading.quantities.find((time) => isFree(time) && time.kind === "bare" && is(time.prev, "rest"));
  if (rest) readRemainder(rest, sequence, Boolean(tenure ?? base.tenure));
}

/** "6.5% for 2 years, then 7%", "rises to 12.5% after 12 months". */
export function readRateChanges(reading: Reading): void {
  const { base, draft, context } = reading;
  const keeps = base.rateChanges && context.lastAsk !== "prepay" ? keepOf(reading) : undefined;
  if (keeps) draft.rateChangeKeeps = keeps;
  if (!speaksOfChange(reading) || reading.says("switch")) return;
  readFromTo(reading);
  const [opening, ...later] = reading.rates.filter(
    (rate) => !is(rate, "fraction") && (!is(rate, "point") || isNear(rate, 4, "more", "less")),
  );
  if (!opening) return;
  if (later[0] && !later[1] && readLateTeaser(reading, opening, later[0])) return;
  if (continuesLoan(reading, opening)) readSequence(reading, opening, [opening, ...later]);
  else if (later.length > 0) readSequence(reading, opening, later);
  else readTeaser(reading);
}
