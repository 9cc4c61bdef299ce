import { isFree, isMoment } from "../../reading.js";
import { follows, is, type Quantity, quantitiesNear, sizeOf } from "../../token.js";

/** No stretch at one rate is written as a larger plain number. */
const LONGEST_STRETCH = 120;

/** The length for which a rate holds: "for the first 3 years", "2 year fix", "the next 3". */
export function stretchOf(rate: Quantity, next: Quantity, tenure: Quantity | undefined): Quantity | undefined {
  return quantitiesNear(rate, 8, 8).find((time) => {
    if (time === tenure || !isFree(time) || time.start > next.start) return false;
    if (time.kind === "bare") return is(time.prev, "first", "next", "for") && sizeOf(time) <= LONGEST_STRETCH;
    // "9% in year 1".
    const isOwnYear = time.isOrdinal && time.clause === rate.clause && !follows(time, 1, "after", "from");
    return time.kind === "duration" && (isOwnYear || !isMoment(time));
  });
}

/** The nearest moment between the rates on either side, except that one in the rate's own clause comes first. */
export function momentNear(rate: Quantity, previous?: Quantity, next?: Quantity): Quantity | undefined {
  const isWhen = (time: Quantity): boolean =>
    isMoment(time) || (time.kind === "duration" && is(time.prev, "in", "from"));
  const isInside = ({ start }: Quantity): boolean =>
    (!previous || start > previous.start) && (!next || start < next.start);
  const found = quantitiesNear(rate, 10, 14).filter((time) => isFree(time) && isWhen(time) && isInside(time));
  return found.find(({ clause }) => clause === rate.clause) ?? found[0];
}
