import { isFree, isMoment, isSum, looksLikeYear, type Reading } from "../reading.js";
import { after, is, isKind, isQuantity, isUnknown, type Quantity, sizeOf, type Token, touches } from "../token.js";
import { borrowUnit } from "./units.js";

type Joint = "choice" | "comma";

/** What the message already has, so that a listed number need not be it. */
interface Known {
  hasRate: boolean;

  hasTenure: boolean;
}

const LONGEST_JOINT = 4;

/** "8 to 9%" and "15-20 years", but not "from 8 to 9%". */
function isRange(first: Quantity, mark: Token, second: Quantity): boolean {
  const isMark = is(mark, "to") || (mark.text === "-" && touches(mark, second));
  if (!isMark || mark.next !== second || is(first.prev, "from") || !/^[\d.]+$/.test(first.text)) return false;
  const low = Number(first.text) * Number(second.scale ?? 1);
  return low < sizeOf(second) && low * 2 >= sizeOf(second);
}

/** How two quantities are joined, if nothing else stands between them. */
export function jointOf(first: Quantity, second: Quantity): Joint | undefined {
  let joint: Joint | undefined;
  for (let token = first.next, steps = 0; token !== second; token = token.next, steps++) {
    if (!token || isQuantity(token) || steps >= LONGEST_JOINT) return undefined;
    if (is(token, "or") || isRange(first, token, second)) joint = "choice";
    else if (token.text === "," || is(token, "and", "slash")) joint ??= "comma";
    else if (!joint || !is(token, "article", "for", "at", "stop") || token.text === "\n") return undefined;
  }
  return joint;
}

function lacksUnit(item: Quantity): boolean {
  return (
    item.kind === "bare" && isFree(item) && !isSum(item) && !isMoment(item) && !is(item.prev, "first", "next", "rest")
  );
}

function roleFits(item: Quantity, model: Quantity): boolean {
  if (!item.role || item.role === model.role || (model.scale && is(item.cue, "for"))) return true;
  return (item.role === "tenure" && model.kind === "duration") || (item.role === "rate" && model.kind === "percent");
}

/** The 15 of "15, 20 years"; but in "50L, 9, 20 years" the 9 is the rate. */
function isListedBefore(item: Quantity, model: Quantity, { hasRate, hasTenure }: Known): boolean {
  const ratio = (sizeOf(item) * Number(model.scale ?? 1)) / sizeOf(model);
  const isComparable = ratio >= 1 / 3 && ratio <= 3;
  if (item.start > model.start || !isComparable || !isFree(model) || isUnknown(item.prev) || !roleFits(item, model))
    return false;
  if (model.scale && hasRate && hasTenure) return true;
  return model.kind === "duration" ? hasRate && !item.value.includes(".") : model.kind === "percent" && hasTenure;
}

function share(item: Quantity, model: Quantity, joint: Joint, known: Known): void {
  if (looksLikeYear(item)) return;
  const isChoice = joint === "choice";
  const isListed = isChoice ? model.scale || roleFits(item, model) : isListedBefore(item, model, known);
  if (isListed && lacksUnit(item)) {
    borrowUnit(item, model);
    item.role = model.role;
  } else if (isChoice && item.kind === model.kind) item.role ??= model.role;
}

/** "LIC 8.65 or SBI 8.4": where offers are compared, a small number with decimals is a rate. */
function findComparedRates(reading: Reading): void {
  if (!reading.has("or", "compare") || (reading.lengths.length === 0 && !reading.base.tenure)) return;
  for (const bare of reading.quantities) {
    if (bare.kind !== "bare" || bare.role || !/^\d\d?\.\d\d?$/.test(bare.value)) continue;
    if (!isKind(after(bare, 0, "or")?.next, "money", "duration")) bare.role = "rate";
  }
}

/** "I want 15 years, she says 25. Show both": where offers are compared, a number like the one length is another. */
function findComparedLengths(reading: Reading): void {
  const { lengths, rates } = reading;
  const [length, another] = lengths;
  if (!length?.span || another || length.unitSize === undefined) return;
  const compares = reading.has("or", "compare", "both");
  for (const bare of reading.quantities) {
    const ratio = sizeOf(bare) / sizeOf(length);
    if (!lacksUnit(bare) || bare.role || bare.per || !/^\d+$/.test(bare.value) || ratio < 1 / 3 || ratio > 3) continue;
    const hasOwnRate = rates.length > 1 && is(bare.next, "at") && is(length.next, "at");
    const standsAlone = !bare.next || is(bare.next, "stop", "pause", "and", "or");
    const isName = isUnknown(bare.prev) || is(bare.prev, "optionLabel", "the");
    if (hasOwnRate || (compares && rates.length > 0 && standsAlone && !isName && !is(bare.prev, "or")))
      borrowUnit(bare, length);
  }
}

/** "15, 20 and 25 years", "11% vs 11.5": the plain numbers of a list take its unit and its role. */
export function readLists(reading: Reading): void {
  findComparedRates(reading);
  const live = reading.quantities.filter((quantity) => quantity.role !== "noise");
  const pairs = live.flatMap((first, at) => {
    const second = live[at + 1];
    const joint = second && jointOf(first, second);
    return joint ? [{ first, second, joint }] : [];
  });

  const { base, rates, lengths } = reading;

  const known = {
    hasRate: base.annualRate !== undefined || rates.length > 0,
    hasTenure: lengths.length > 0 || base.tenure !== undefined,
  };
  for (const { first, second, joint } of pairs.toReversed()) share(first, second, joint, known);
  for (const { first, second, joint } of pairs) share(second, first, joint, known);
  findComparedLengths(reading);
}
