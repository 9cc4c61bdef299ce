import { largest, monthsOf, portionOf, type Reading, takeMoment } from "../reading.js";
import { isNegated, near } from "../token.js";
import { borrowUnit } from "./corrections.js";

/** A final lump sum, as an amount or as "based on 30 years, due after 5". */
export function readBalloon(reading: Reading): void {
  const { draft, base } = reading;
  const [size] = reading.withRole("balloon");
  const cue = reading.words("balloon").find((word) => !isNegated(word));
  const longest = largest(reading.lengths, monthsOf);
  const others = [...reading.moments, ...reading.lengths].filter(
    (quantity) => quantity !== longest && quantity.kind !== "date",
  );
  if (size) {
    draft.balloon = portionOf(size);
    size.role = "used";
    for (const end of reading.moments) {
      if (end.clause !== size.clause) continue;
      if (!longest && !base.tenure && end.span) draft.tenure = end.span;
      end.role = "used";
    }
    return;
  }
  const end = others.find((quantity) => near(quantity, 3, "balloon", "due")) ?? (cue && others[0]);
  const isSizedLonger = cue ?? (reading.has("amortised") && reading.has("due"));
  const amortisedOver = longest?.span ?? base.tenure;
  if (isSizedLonger && end && amortisedOver) {
    if (longest) borrowUnit(end, longest);
    const tenure = takeMoment(end);
    if ("count" in tenure) draft.tenure = tenure;
    draft.balloon = { amortisedOver };
    if (longest) longest.role = "used";
  } else if (cue && !base.balloon && !draft.balloon && /^bal|^resid/.test(cue.text))
    reading.choose("balloonSize", cue, [], ". balloon ");
}
