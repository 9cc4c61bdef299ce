import { looksLikeYear } from "../../reading.js";
import {
  after,
  before,
  follows,
  inClause,
  is,
  isBetween,
  isQuantity,
  isUnknown,
  type Quantity,
  sizeOf,
  type Token,
  touches,
} from "../../token.js";

function isNoise(token: Token | undefined): boolean {
  return isQuantity(token) && token.role === "noise";
}

/** "block 4B" is not four billion. */
function isLettered({ prev, text }: Quantity): boolean {
  return is(prev, "label") && !is(prev, "goods") && /^\d+[a-jm-z]$/.test(text);
}

/** "XUV700", "ref HL8812", "F-150", and the tail of "4P0RPL77". */
function endsCode(number: Quantity): boolean {
  const { prev } = number;
  if (!prev || prev.kind || !touches(prev, number)) return false;
  if ((isUnknown(prev) && sizeOf(number) < 10_000) || follows(prev, 0.75, "identifier")) return true;
  const stem = prev.prev;
  if (!stem || !touches(stem, prev) || prev.text === "\n") return false;
  if (prev.text === "-") return !stem.kind && stem.text.length <= 2;
  return stem.text.length === 1 && !is(prev, "slash", "pause", "link", "at", "for", "times");
}

/** The later groups of a telephone number, or the rest of "HL/2026/8812". */
function continuesReference(number: Quantity): boolean {
  const { prev, text } = number;
  if (!prev || !inClause(number, "identifier")) return false;
  if (prev.kind === "bare") return isNoise(prev) && /^\d{2,5}$/.test(text);
  const isJoined = is(prev, "slash", "dash") && touches(prev.prev, prev) && touches(prev, number);
  return isJoined && (!isQuantity(prev.prev) || isNoise(prev.prev));
}

/** "SMS LOAN to 56767", a leading zero, or an Indian mobile number that is no round sum. */
function isTelephone(number: Quantity): boolean {
  const isDialled = is(number.prev, "to", "on", "at") && follows(number, 4, "identifier") && sizeOf(number) > 100;
  return isDialled || /^(?:0\d{3,}|[6-9]\d{5}[1-9]\d{3})$/.test(number.text);
}

function isCreditScore(number: Quantity): boolean {
  return (
    isBetween(number, 300, 999) && (before(number, 4, "score") ?? after(number, 1.5, "score"))?.clause === number.clause
  );
}

/** "sector 62". */
function isLabelled(number: Quantity): boolean {
  return follows(number, 0.5, "label") && (sizeOf(number) < 1000 || looksLikeYear(number));
}

/** "since 2019", "a 2022 Corolla". */
function isYear(number: Quantity): boolean {
  const { prev, next } = number;
  if (!looksLikeYear(number)) return false;
  if (is(prev, "beforeYear")) return true;
  const isMoney =
    follows(number, 0.5, "loan", "amount", "pay", "emi", "fee", "prepay", "extra", "down") ||
    is(next, "at", "for", "loan", "down", "fee", "extra", "emi");
  return !isMoney && (isUnknown(prev) || isUnknown(next) || is(next, "goods"));
}

/** "1. amount", "option 2:". */
function numbersItem(number: Quantity): boolean {
  const { prev, next } = number;
  const opensLine = (!prev || prev.text === "\n") && next?.next !== undefined && /^[.)]$/.test(next.text);
  return isBetween(number, 1, 10) && (opensLine || (is(prev, "optionLabel") && is(next, "link", "dash", "pause")));
}

const SIGNS = [endsCode, continuesReference, isTelephone, isCreditScore, isLabelled, isYear, numbersItem];

/** A number that names something, and measures nothing. */
export function isIdentifier(quantity: Quantity): boolean {
  if (quantity.scale && !quantity.currencies) return isLettered(quantity);
  if (quantity.kind !== "bare" || quantity.per) return false;
  if (quantity.isOrdinal || follows(quantity, 0.75, "identifier")) return true;
  return /^\d+$/.test(quantity.text) && SIGNS.some((shows) => shows(quantity));
}
