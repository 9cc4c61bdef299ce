import { monthsOf, type Reading } from "../reading.js";
import { before, is, near, neighbours } from "../token.js";
import { borrowUnit } from "./corrections.js";

/** "4 years done out of 15", "paid 24 of 60 EMIs", "3 years into a 20 year loan". */
export function readProgress({ quantities }: Reading): void {
  for (const whole of quantities) {
    // "two years in"
    const { next } = whole;
    if (
      whole.span &&
      !whole.role &&
      next?.text === "in" &&
      (!next.next || is(next.next, "stop", "pause", "and", "now"))
    )
      whole.role = "paid";
    const joint = before(whole, 0.5, "outOf");
    const part = joint && neighbours(joint, -1, 2)[0]?.quantity;
    if (!part || part.role || whole.role || part.isOrdinal) continue;
    const kinds = [part.kind, whole.kind];
    if (!kinds.includes("duration") || !kinds.every((kind) => kind === "duration" || kind === "bare")) continue;
    if (Number(part.value) > 600 || Number(whole.value) > 600 || near(part, 1, "moratorium", "interestOnly", "fixed"))
      continue;
    borrowUnit(part, whole);
    borrowUnit(whole, part);
    if (monthsOf(part) < monthsOf(whole) && !near(part, 0, "rest")) part.role = "paid";
  }
}
