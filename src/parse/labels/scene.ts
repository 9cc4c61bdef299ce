import { largest, monthsOf, type Reading, sumSize } from "../reading.js";
import { is, type Quantity } from "../token.js";

/** The quantities most likely to be the loan's own amount, rate and tenure. */
export interface Scene {
  reading: Reading;
  mainSum?: Quantity;
  sumCount: number;
  /** The one percentage in the message can be nothing but the rate. */
  hasPercent: boolean;
  rateCount: number;
  onlyRate?: Quantity;
  mainLength?: Quantity;
  lengthCount: number;
}

export function sceneOf(reading: Reading): Scene {
  const { base, sums, rates, lengths } = reading;
  const main = largest(sums, sumSize);
  const isMain = main && (base.amount === undefined || sumSize(main) >= Number(base.amount));
  const bareLengths = reading.quantities.filter(
    ({ role, kind, prev }) => !role && kind === "bare" && is(prev, "for", "rest"),
  ).length;
  return {
    reading,
    mainSum: isMain ? main : undefined,
    sumCount: sums.length,
    hasPercent: rates.length === 1 && !reading.has("down", "fee"),
    rateCount: rates.length,
    onlyRate: rates.length === 1 && base.annualRate === undefined ? rates[0] : undefined,
    mainLength: base.tenure ? undefined : largest(lengths, monthsOf),
    lengthCount: lengths.length + bareLengths,
  };
}
