import { over, times } from "../../core/money.js";
import { lookUp, type Numeral, SCALES } from "../numbers/numeral.js";
import { readNumeral } from "../numbers/sums.js";
import { HIGHEST_USUAL_RATE } from "../sizes.js";
import type { Found } from "../token.js";
import { is, type Token, touches } from "../token.js";
import { SLANG_FOR_PERCENT } from "../vocabulary/currencies.js";
import { TIME_UNITS } from "./units.js";

const MOST_POINTS = 10;

/** "one fifth down", "a quarter of it". */
function isShareDown(tokens: Token[], { isWeak, value, end }: Numeral): boolean {
  if (!isWeak || Number(value) >= 1) return false;
  const unit = tokens[end];
  const hasUnit = lookUp(TIME_UNITS, unit) || lookUp(SCALES, unit) || is(unit, "millionOrMonth");
  const isOfWhole = is(unit, "ofIt") || (is(unit, "of") && is(tokens[end + 1], "the"));
  return (
    !hasUnit && (isOfWhole || tokens.slice(end, end + 4).some((token) => is(token, "down", "upfront", "incomeShare")))
  );
}

export function percentAt(tokens: Token[], numeral: Numeral): Found | undefined {
  const { value, asRate = value, end } = numeral;
  const [kind, unit, to] = ["percent" as const, tokens[end], end + 1];
  // In "800000 процент 18" the word is a label.
  if (unit?.origin === "own" && Number(value) > 1000 && is(unit, "percent") && !numeral.asRate) return undefined;
  if (is(unit, "percent")) {
    // Nobody pads a decimal comma to "1,400".
    const isPadded = tokens[end - 1]?.text.endsWith("0");
    return {
      kind,
      value: isPadded && tokens[end - 1]?.text.includes(",") ? value : asRate,
      to,
      tags: is(unit, "shopping") ? ["shopping", "less"] : [],
    };
  }
  if (is(unit, "basisPoint")) return { kind, value: over(value, 100), to, tags: ["basisPoint"] };
  if (is(unit, "point") && Number(asRate) <= MOST_POINTS) return { kind, value: asRate, to, tags: ["point"] };
  if (isShareDown(tokens, numeral))
    return { kind, value: times(value, 100), to: end, tags: value === "0.5" ? ["fraction", "half"] : ["fraction"] };
  // In Hindi "10 taka" is 10%, and no sum of taka is so small.
  if (unit?.text === SLANG_FOR_PERCENT && Number(numeral.asAmount ?? value) <= HIGHEST_USUAL_RATE)
    return { kind, value: asRate, to };
  const perHundred = [end, end + 1].find((at) => is(tokens[at], "perHundredMonthly"));
  return perHundred ? { kind, value: asRate, to: perHundred + 1, per: "monthly" } : undefined;
}

/** "%12", "শতকরা ১২". */
export function percentFirstAt(tokens: Token[], at: number): Found | undefined {
  const [sign, next] = [tokens[at], tokens[at + 1]];
  const isFirst =
    is(sign, "percentBefore") || (sign?.text === "%" && touches(sign, next) && !touches(tokens[at - 1], sign));
  const numeral = isFirst ? readNumeral(tokens, at + 1) : undefined;
  if (!numeral || numeral.scale || lookUp(TIME_UNITS, tokens[numeral.end])) return undefined;
  const to = numeral.end + (is(tokens[numeral.end], "percent") || tokens[numeral.end]?.currencies ? 1 : 0);
  return { kind: "percent", value: numeral.asRate ?? numeral.value, to };
}
