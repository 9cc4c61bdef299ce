import { isSum, type Reading } from "../reading.js";
import { isNear, type Quantity, use } from "../token.js";

const MOST_CHOICES = 4;

/**
 * The one quantity that fills a part. A repeat of the same value is no rival; one that a cue points at beats those
 * that none does, which are then asked about; between equals, the person chooses.
 */
export function soleOf(
  reading: Reading,
  candidates: Quantity[],
  size: (quantity: Quantity) => number,
): Quantity | undefined {
  const [only] = candidates;
  if (candidates.length <= 1) return only && use(only);
  const distinct = new Map<number, Quantity>();
  for (const candidate of candidates) {
    const same = distinct.get(size(candidate));
    if (same) use(candidate);
    else distinct.set(size(candidate), candidate);
    if (same && !same.role && candidate.cue) same.role = "amount";
  }
  const all = [...distinct.values()];
  const cued = all.filter((candidate) => candidate.role || isNear(candidate, 1, "loan"));
  const top = Math.max(...all.map(size));
  const isDwarfed = all.every(isSum) && cued.every((candidate) => size(candidate) < top / 10);
  const equals = cued.length > 0 && !isDwarfed ? cued : all;
  // A sum far below another is not a second candidate for the same part.
  const floor = equals.every(isSum) ? Math.max(...equals.map(size)) / 3 : 0;
  const finalists = equals.filter((candidate) => size(candidate) >= floor).slice(0, MOST_CHOICES);
  const [first] = finalists;
  if (!first) return undefined;
  const pick =
    finalists.length > 1
      ? reading.choose("which", first, [...finalists.map(({ text }) => text), "compare"])
      : first.text;
  const winner = finalists.find(({ text }) => text === pick) ?? first;
  for (const candidate of all) candidate.role = finalists.includes(candidate) ? "unused" : "unplaced";
  return use(winner);
}
