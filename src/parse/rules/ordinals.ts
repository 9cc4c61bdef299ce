import type { Reading } from "../reading.js";
import { follows, type Quantity } from "../token.js";
import { borrowUnit } from "./units.js";

/** In "with the 12th EMI, and again with the 30th", the second takes the unit of the first. */
export function readOrdinals({ quantities }: Reading): void {
  let model: Quantity | undefined;
  for (const ordinal of quantities) {
    if (!ordinal.isOrdinal) continue;
    if (ordinal.span) model = ordinal;
    else if (model?.sentence === ordinal.sentence && follows(ordinal, 0.5, "with", "after")) borrowUnit(ordinal, model);
  }
}
