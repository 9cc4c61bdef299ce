import type { Draft } from "../../draft/draft.js";
import { type Labelling, magnitudeOf, type Part } from "../labelling.js";
import type { Context } from "../meaning.js";
import type { Role } from "../roles.js";
import { TIMES_A_YEAR } from "./figure.js";
import { NEW_RATES } from "./rate-changes.js";
import { ESSENTIALS } from "./rivals.js";

/** Roles that mean nothing without one of some others, or that term in the loan under discussion. */
const NEEDS: [Role[], Role[], (keyof Draft)?][] = [
  [["prepayAt", "prepayEvery", "prepayUntil"], ["prepay", "emi+", "newEmi"], "prepayments"],
  [["rateAt"], [...NEW_RATES, "spread", "benchmark"], "rateChanges"],
  [[...NEW_RATES, "rate+", "rate-", "switchRate", "return"], ["rate", "benchmark", "emi"], "annualRate"],
  [["holidayAt"], ["holiday"], "holidays"],
  [["balanceOn"], ["balance"], "statedBalances"],
  [["stageAt"], ["stage", "stageCount"], "stages"],
  [["feeTax", "feeCap", "feeFloor"], ["fee", "penalty"], "fees"],
  [["tradeOwed"], ["tradeIn"], "tradeIn"],
  [["lent"], ["price"], "amount"],
  [["amount+", "amount-"], ["amount", "price"], "amount"],
  [["tenure+", "tenure-", "balloonAt", "target"], ["tenure", "left", "emi", "balloon"], "tenure"],
  [["switchTenure", "switchAt"], ["switchRate"], "amount"],
];

/** A loan has one value for each of these. */
const SINGLE: Role[] = ["amount", "price", "rate", "tenure", "left", "emi", "balloon", "firstDue", "paidOut"];
/** These are smaller than the loan. */
const LESSER: Role[] = ["emi", "fee", "prepay", "balloon", "received", "dues", "pmi", "lateFee"];
/** These fall within its term. */
const WITHIN: Role[] = ["prepayAt", "rateAt", "rateFor", "at", "paid", "left", "holidayAt", "target", "balloonAt"];

const HIGHEST_PLAIN_RATE = 60;
const HIGHEST_RATE = 400;
const LONGEST_PLAIN_TENURE = 600;

function sizeOf({ quantity, role, period }: Part): number {
  if (role === "rate") return Number(quantity.literal?.asRate ?? quantity.value) * TIMES_A_YEAR[period ?? "yearly"];
  // "208.333" may have decimals, which only the currency can settle.
  if (quantity.literal && LESSER.includes(role)) return Number(quantity.value);
  const scale = quantity.isMonthsOrMillions && role !== "tenure" ? 1e6 : 1;
  return magnitudeOf(quantity) * scale * (role === "tenure" && !quantity.span && period === "yearly" ? 12 : 1);
}

function isImplausible(part: Part): boolean {
  const [{ role, quantity }, size] = [part, sizeOf(part)];
  const isPlain = quantity.kind === "bare";
  if (role === "rate" || role === "newRate" || role === "switchRate")
    return size > (isPlain && !part.period ? HIGHEST_PLAIN_RATE : HIGHEST_RATE);
  if (role === "tenure") return isPlain && size > LONGEST_PLAIN_TENURE;
  return quantity.kind === "percent" && ((role === "fee" && size > 20) || (role === "down" && size >= 100));
}

/** How many things in a reading make no sense as a whole. Cheap, since it is called for every reading tried. */
export function faultsOf({ parts, act, asked, isSeveral }: Labelling, { drafts, trace }: Context): number {
  const base = (act !== "new" && drafts?.[0]) || {};
  const has = (wanted: Role): boolean => parts.some(({ role }) => role === wanted);
  const sizesOf = (roles: Role[], isSure: (part: Part) => boolean): number[] =>
    parts.filter((part) => roles.includes(part.role) && isSure(part)).map(sizeOf);
  const largest = (roles: Role[], isSure: (part: Part) => boolean): number => Math.max(0, ...sizesOf(roles, isSure));
  const isKnown = (role: Role): boolean => has(role) || (act !== "new" && trace?.[role] !== undefined);
  const orphans = NEEDS.filter(
    ([roles, needed, term]) => roles.some(has) && !needed.some(isKnown) && !(term && base[term]),
  );
  const rivals = isSeveral ? [] : SINGLE.filter((role) => new Set(sizesOf([role], Boolean)).size > 1);
  const isSum = ({ quantity }: Part): boolean => quantity.kind === "money" || quantity.kind === "bare";
  const isLength = ({ quantity }: Part): boolean => quantity.span?.unit === "month";
  const [loan, term] = [largest(["amount", "price", "balance"], isSum), largest(["tenure"], isLength)];
  const misfits = [
    loan > 0 && largest(LESSER, isSum) > loan,
    loan === 0 && largest(["emi"], isSum) > Number(base.amount),
    has("price") && largest(["down"], isSum) >= largest(["price"], isSum),
    asked === "amount" && has("amount") && !has("emi") && !has("income") && !base.instalment,
    term > 0 && largest(WITHIN, isLength) > term,
  ];
  // People do leave out a term, but far less often than they give all three.
  const isShort = !base.amount && !base.annualRate && ESSENTIALS.filter((roles) => roles.some(has)).length === 2;
  const implausible = parts.filter(isImplausible).length + misfits.filter(Boolean).length;
  return orphans.length + rivals.length + implausible + (isShort ? 0.5 : 0);
}
