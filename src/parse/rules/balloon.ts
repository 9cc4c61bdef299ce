import { portionOf, type Reading, takeMoment } from "../reading.js";
import { inClause, is, isNear, type Quantity, type Token, use } from "../token.js";
import { borrowUnit } from "./units.js";

function readSizedBalloon(reading: Reading, size: Quantity): void {
  const hasTenure = reading.longest ?? reading.base.tenure;
  reading.draft.balloon = portionOf(use(size));
  for (const end of reading.moments.filter((moment) => moment.clause === size.clause)) {
    if (!hasTenure && end.span) reading.draft.tenure = end.span;
    use(end);
  }
}

/** "based on 30 years, due after 5". */
function readEarlyEnd(reading: Reading, cue: Token | undefined): void {
  const { draft, base, longest } = reading;
  const others = [...reading.moments, ...reading.lengths].filter((time) => time !== longest && time.kind !== "date");
  const end = others.find((time) => isNear(time, 3, "balloon", "due")) ?? (cue && others[0]);
  const amortisedOver = longest?.span ?? base.tenure;
  if (end && amortisedOver) {
    if (longest) borrowUnit(end, use(longest));
    const tenure = takeMoment(end);
    if ("count" in tenure) draft.tenure = tenure;
    draft.balloon = { amortisedOver };
  } else if (cue && is(cue, "balloonProper") && !base.balloon && !draft.balloon)
    reading.choose("balloonSize", cue, [], ". balloon ");
}

/** "A part is kept back, to pay at the very end." */
function doubtPaymentAtEnd(reading: Reading): void {
  const word = reading
    .words("atEnd")
    .find((end) => inClause(end, "pay", "forAfter") && !inClause(end, "howMuch", "compare"));
  if (!word || reading.base.balloon || reading.has("interestOnly", "prepayProper", "extra", "inArrears")) return;
  const [share, another] = reading.quantities.filter(({ clause }) => clause === word.clause);
  const isSize =
    share?.kind === "percent" ? !share.role && reading.rates.length > 1 : share?.role === "prepay" && !share.per;
  if (share && isSize && !another) readSizedBalloon(reading, share);
  else if (!share) reading.choose("balloonSize", word, [], ". balloon ");
}

/** A final lump sum, given by its size or by the longer term that the payments are sized for. */
export function readBalloon(reading: Reading): void {
  const [size] = reading.withRole("balloon");
  const cue = reading.said("balloon");
  if (size) readSizedBalloon(reading, size);
  else if (cue || (reading.has("amortised") && reading.has("due"))) readEarlyEnd(reading, cue);
  else doubtPaymentAtEnd(reading);
}
