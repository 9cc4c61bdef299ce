import { lookUp, type Numeral } from "../numbers/numeral.js";
import { readNumeral } from "../numbers/sums.js";
import { MOST_UNITS } from "../sizes.js";
import type { Found } from "../token.js";
import { is, type Token, touches } from "../token.js";
import { frequencyOf } from "./frequencies.js";
import { durationOf } from "./time.js";
import { INSTALMENT, TIME_UNITS } from "./units.js";

function ordinalOf(value: string, unitToken: Token | undefined, to: number): Found | undefined {
  const unit = is(unitToken, "emi") ? INSTALMENT : lookUp(TIME_UNITS, unitToken);
  return unit && { ...durationOf(value, unit), isOrdinal: true, to };
}

/** "the first EMI" names a date or a sum, but "after the first EMI" counts. */
function isAfter(tokens: Token[], at: number): boolean {
  return is(tokens[at - (is(tokens[at - 1], "the", "mine") ? 2 : 1)], "after", "missedPayment", "holiday", "paid");
}

/** "the 18th payment", "3rd year", or a bare "5th". */
export function ordinalAt(tokens: Token[], { value, end }: Numeral): Found | undefined {
  // "6000e" is euros.
  if (Number(value) > MOST_UNITS) return undefined;
  // "the twenty fourth payment".
  const last = /^[2-9]0$/.test(tokens[end - 1]?.number ?? "") ? tokens[end]?.ordinal : undefined;
  if (last?.length === 1) return ordinalOf(String(Number(value) + Number(last)), tokens[end + 1], end + 2);
  // "nach der 24. Rate".
  const isDotted = tokens[end]?.text === "." && is(tokens[end - 2], "beforeOrdinal");
  if (!(isDotted || is(tokens[end], "ordinal")) || !touches(tokens[end - 1], tokens[end])) return undefined;
  const unitAt = end + (frequencyOf(tokens[end + 1]) ? 2 : 1);
  const isFirst = value === "1";
  const period =
    isFirst && is(tokens[unitAt], "emi") && !isAfter(tokens, end - 1)
      ? undefined
      : ordinalOf(value, tokens[unitAt], unitAt + 1);
  return period ?? { kind: "bare", value, to: end + 1, isOrdinal: true, tags: isFirst ? ["first", "begins"] : [] };
}

/** The number after a unit, past the marks of "Years: 6" and "payment #12", unless it has a unit of its own. */
function numberAfterUnit(tokens: Token[], at: number): (Numeral & { isAdjacent: boolean }) | undefined {
  let from = is(tokens[at + 1], "numberSign") ? at + 2 : at + 1;
  while (from < at + 4 && (is(tokens[from], "link", "dash") || tokens[from]?.text === ")")) from++;
  const numeral = readNumeral(tokens, from);
  if (!numeral || numeral.scale || Number(numeral.value) > MOST_UNITS) return undefined;
  const next = tokens[numeral.end];
  const hasUnit = next?.currencies || is(next, "percent", "year", "month", "plural", "millionOrMonth", "ordinal");
  return hasUnit ? undefined : { ...numeral, isAdjacent: from === at + 1 };
}

/** "years 1-3" ends with year 3. */
function rangeEnd(tokens: Token[], { value, end }: Numeral): Numeral | undefined {
  const last = value === "1" && is(tokens[end], "dash", "to") ? readNumeral(tokens, end + 1) : undefined;
  return last && !is(tokens[last.end], "percent") ? last : undefined;
}

/** "year 3", "payment #12", "the third year". "Years: 6" is a length of time. */
export function unitFirstAt(tokens: Token[], at: number): Found | undefined {
  const [token, next] = [tokens[at], tokens[at + 1]];
  // "the second one", "after the twelfth", "the third annual instalment".
  const isAlone = !token?.origin && (!next || is(next, "stop", "pause"));
  if (token?.ordinal && token.ordinal !== "1" && is(tokens[at - 1], "the") && (isAlone || next?.text === "one"))
    return { kind: "bare", value: token.ordinal, to: at + (isAlone ? 1 : 2), isOrdinal: true };
  if (token?.ordinal && token.ordinal !== "1" && frequencyOf(next) && is(tokens[at + 2], "emi"))
    return ordinalOf(token.ordinal, tokens[at + 2], at + 3);
  if (token?.ordinal) {
    const isNamed = token.ordinal === "1" && is(next, "emi") && !isAfter(tokens, at);
    return isNamed ? undefined : ordinalOf(token.ordinal, next, at + 2);
  }
  // "tahun ketiga", "السنة الثالثة".
  const rankAt = at + (is(next, "the") ? 2 : 1);
  const rank = token?.origin === "own" ? tokens[rankAt]?.ordinal : undefined;
  if (rank && !(rank === "1" && is(token, "emi") && !isAfter(tokens, at))) return ordinalOf(rank, token, rankAt + 1);
  const unit = lookUp(TIME_UNITS, token);
  const numeral = unit || is(token, "emi") ? numberAfterUnit(tokens, at) : undefined;
  if (!token || !numeral) return undefined;
  const { value, end, isAdjacent } = numeral;
  const last = unit && isAdjacent ? rangeEnd(tokens, numeral) : undefined;
  if (last) return ordinalOf(last.value, token, last.end);
  const isLedIn = [1, 2].some((back) => is(tokens[at - back], "after", "with", "in", "from", "on", "to", "by"));
  const headsRate = unit && [1, 2].some((ahead) => is(tokens[end + ahead], "percent"));
  const isLabel = !isAdjacent || is(token, "several");
  if (token.origin === "own" && !is(next, "numberSign")) {
    // "con cuota 450" is a sum, and "del mes es 500" no length.
    const isCounted =
      unit || (is(tokens[at - 1], "the", "after") && Number(value) <= 360 && Number.isInteger(Number(value)));
    if (isAdjacent ? !isCounted : !/^[:=)]$/.test(next?.text ?? "")) return undefined;
    if (!isLabel && is(tokens[at - 1], "the")) return ordinalOf(value, token, end);
  }
  if (is(next, "numberSign") || (!isLabel && (isLedIn || headsRate))) return ordinalOf(value, token, end);
  return unit && isLabel && token.text.length > 1 ? { ...durationOf(value, unit), to: end } : undefined;
}
