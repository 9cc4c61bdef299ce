import { isFree, isMoment, isSum, looksLikeYear, type Reading } from "../reading.js";
import { after, is, isQuantity, type Quantity, sizeOf } from "../token.js";
import { borrowUnit } from "./corrections.js";

/** How two quantities are joined, if nothing else stands between them. */
export function jointOf(first: Quantity, second: Quantity): "choice" | "comma" | undefined {
  let joint: "choice" | "comma" | undefined;
  for (let token = first.next, steps = 0; token !== second; token = token.next, steps++) {
    if (!token || isQuantity(token) || steps > 3) return undefined;
    const isRange =
      (is(token, "to") || token.text === "-") &&
      /^[\d.]+$/.test(first.text) &&
      Number(first.text) * Number(second.scale ?? 1) < sizeOf(second) &&
      Number(first.text) * Number(second.scale ?? 1) * 2 >= sizeOf(second) &&
      token.next === second;
    if (is(token, "or") || (isRange && !is(first.prev, "from") && (is(token, "to") || token.end === second.start)))
      joint = "choice";
    else if (token.text === "," || is(token, "and", "slash")) joint ??= "comma";
    else if (!joint || !is(token, "article", "for", "at", "stop") || token.text === "\n") return undefined;
  }
  return joint;
}

function isComparable(bare: Quantity, from: Quantity): boolean {
  const ratio = (sizeOf(bare) * Number(from.scale ?? 1)) / sizeOf(from);
  return ratio >= 1 / 3 && ratio <= 3;
}

/** "15, 20 and 25 years", "11% vs 11.5": the plain numbers of a list take its unit and its role. */
export function readLists(reading: Reading): void {
  // "LIC 8.65 or SBI 8.4": where offers are compared, a small number with decimals is a rate.
  if (reading.has("or", "compare") && reading.lengths.length > 0) {
    for (const bare of reading.quantities) {
      if (
        bare.kind === "bare" &&
        !bare.role &&
        /^\d\d?\.\d\d?$/.test(bare.value) &&
        !after(bare, 0, "or")?.next?.kind?.match(/money|duration/)
      )
        bare.role = "rate";
    }
  }
  const live = reading.quantities.filter((quantity) => quantity.role !== "noise");
  const hasRate = reading.base.annualRate !== undefined || reading.rates.length > 0;
  const share = (bare: Quantity, from: Quantity, joint: string | undefined, isForward: boolean): void => {
    if (!joint || looksLikeYear(bare)) return;
    const isPlain =
      bare.kind === "bare" &&
      !isSum(bare) &&
      isFree(bare) &&
      !isMoment(bare) &&
      !is(bare.prev, "first", "next", "rest") &&
      (joint === "choice" || (isFree(from) && bare.prev?.isKnown !== false && isComparable(bare, from)));
    const roleFits =
      !bare.role ||
      bare.role === from.role ||
      (is(bare.cue, "for") && from.scale !== undefined) ||
      (bare.role === "tenure" && from.kind === "duration") ||
      (bare.role === "rate" && from.kind === "percent");
    // In "50L, 9, 20 years" the 9 is the rate.
    const needsNoOtherPart =
      from.kind === "duration"
        ? hasRate && !bare.value.includes(".")
        : from.kind === "percent" && (reading.base.tenure !== undefined || reading.lengths.length > 0);
    if (
      isPlain &&
      (roleFits || (joint === "choice" && from.scale)) &&
      (joint === "choice" ||
        (needsNoOtherPart && !isForward) ||
        (from.scale && !isForward && hasRate && reading.lengths.length > 0))
    ) {
      borrowUnit(bare, from);
      bare.role = from.role;
    } else if (
      joint === "choice" &&
      bare.kind === from.kind &&
      isFree(bare) &&
      from.role &&
      !(isFree(from) && bare.role)
    ) {
      if (isFree(from) || !bare.role) bare.role = from.role;
    }
  };
  for (let at = live.length - 2; at >= 0; at--) {
    const [first, second] = [live[at], live[at + 1]];
    if (first && second) share(first, second, jointOf(first, second), false);
  }
  live.forEach((first, at) => {
    const second = live[at + 1];
    if (second) share(second, first, jointOf(first, second), true);
  });
}
