import type { Decimal, Fee, Portion } from "../../core/loan.js";
import { plus } from "../../core/money.js";
import { amountOf, isAboveZero, isSum, largest, portionOf, type Reading, sumSize } from "../reading.js";
import {
  before,
  follows,
  hasRole,
  inClause,
  inSentence,
  is,
  isNear,
  isNegated,
  isUnknown,
  NOWHERE,
  precedes,
  type Quantity,
  quantitiesNear,
  sizeOf,
  type Token,
  use,
} from "../token.js";
import { readTaxes } from "./taxes.js";

/** "2 points" is a fee, unless it moves the rate. */
function findPoints(reading: Reading): void {
  const { rates, base } = reading;
  const hasOwnRate = base.annualRate !== undefined || rates.some((rate) => !is(rate, "point"));
  for (const points of rates.filter((rate) => is(rate, "point"))) {
    const isAdded = follows(points, 1, "also") && !inClause(points, "rate");
    if (isAdded || (hasOwnRate && !isNear(points, 3, "more", "less"))) points.role = "fee";
  }
}

/** With nothing to buy, a small sum that is paid "upfront" is more likely a fee than a down payment. */
function findUpfrontFees(reading: Reading): void {
  const { largestSum, draft } = reading;
  if (reading.hasRole("price") || draft.downPayments) return;
  const amount = largestSum ? sumSize(largestSum) : Number(draft.amount);
  for (const sum of reading.withRole("down")) {
    const isSmall = sum.kind !== "percent" && is(sum.cue, "upfront") && sumSize(sum) <= amount / 25;
    if (!isSmall) continue;
    if (inSentence(sum, "fee") || reading.has("compare") || reading.choose("role", sum, ["fee", "down"]) === "fee")
      sum.role = "fee";
  }
}

/** A word for a fee that found no number beside it takes a small one in its clause, and so does "at the start". */
function findDistantFees(reading: Reading): void {
  const { largestSum, rates, draft } = reading;
  const amount = Math.max(largestSum ? sumSize(largestSum) : 0, Number(draft.amount ?? 0));
  const open = reading.words("fee").filter((word) => !word.isSpent && !isNegated(word));
  const clauses = new Set(open.map(({ clause }) => clause));
  const hasPrice = reading.hasRole("price");
  const isSmall = (cost: Quantity): boolean =>
    cost.kind === "percent" ? rates.length > 1 && sizeOf(cost) <= 3 : isSum(cost) && sumSize(cost) <= amount / 20;
  for (const cost of reading.quantities) {
    if ((cost.role && cost.role !== "unplaced") || cost.per || !isSmall(cost)) continue;
    const isAtStart = precedes(cost, 1, "atStart") && !hasPrice && !inClause(cost, "emi");
    if (clauses.delete(cost.clause) || (isAtStart && cost.kind !== "percent")) cost.role = "fee";
  }
}

/** "which I'm sticking on the loan", "put on top of what I borrow"; but not "a 2% fee on the loan". */
function isPutOnLoan(loan: Token): boolean {
  const joint = before(loan, 1.25, "on", "extra");
  const verb = is(joint?.prev, "the") ? joint?.prev?.prev : joint?.prev;
  return joint !== undefined && !loan.isSpent && (isUnknown(verb) || is(verb, "pay")) && inClause(joint, "mine", "it");
}

/** The costs that are added to the loan. */
function financedCosts(reading: Reading): Set<Quantity> {
  const financed = new Set<Quantity>();
  for (const word of [...reading.words("financed"), ...reading.words("loan").filter(isPutOnLoan)]) {
    if (isNegated(word) || is(word.prev, "tax", "rate", "amount") || is(word.next, "upfront")) continue;
    const costs = quantitiesNear(word, is(word, "rollsIn") ? 4 : NOWHERE, 14).filter((cost) =>
      hasRole(cost, "fee", "insurance"),
    );
    for (const cost of inClause(word, "both") ? costs : costs.slice(0, 1))
      if (!precedes(cost, 1, "upfront")) financed.add(cost);
  }
  return financed;
}

/** Insurance that is paid once is a fee. */
function findPremiums(reading: Reading, financed: Set<Quantity>): void {
  const isEscrowed =
    reading.has("propertyTax", "mortgageInsurance", "dues") ||
    (reading.has("home") && reading.draft.currency === "USD");
  for (const insurance of reading.withRole("insurance")) {
    if (financed.has(insurance) || !(insurance.per || isEscrowed)) insurance.role = "fee";
  }
}

/** "0.5%, capped at 10k". */
function boundedSize(fee: Quantity, amount: number): Portion {
  if (fee.kind !== "percent") return portionOf(fee);
  const bound = quantitiesNear(fee, 8, NOWHERE).find(
    (sum) => !sum.role && sum.kind !== "percent" && follows(sum, 1.5, "cap", "floor"),
  );
  if (!bound) return portionOf(fee);
  const isOver = (amount * sizeOf(fee)) / 100 > sumSize(use(bound));
  return portionOf(isOver === follows(bound, 1.5, "cap") ? bound : fee);
}

function takeFees(reading: Reading, financed: Set<Quantity>, taxPercent: Decimal | undefined): Fee[] {
  const main = largest(
    reading.sums.filter((sum) => sum.role || !follows(sum, 1.5, "cap", "floor")),
    sumSize,
  );
  const amount = main ? sumSize(main) : Number(reading.draft.amount);
  // With a down payment, the amount that a percentage is of is not known yet.
  const canBound = !reading.hasRole("down");
  return reading
    .withRole("fee")
    .map(use)
    .map((fee) => ({
      size: canBound ? boundedSize(fee, amount) : portionOf(fee),
      ...(financed.has(fee) && { financed: true }),
      ...(taxPercent && !is(fee.cue, "insurance") && { taxPercent }),
    }));
}

/** "5 lakh sanctioned, 4.88 credited": the rest went in fees. */
function takeShortfall(reading: Reading): Fee[] {
  const [received] = reading.withRole("received");
  const sanctioned = received && reading.largestSum;
  if (!sanctioned) return [];
  const amount = plus(amountOf(sanctioned), `-${amountOf(use(received))}`);
  for (const sum of reading.sums) if (sumSize(sum) === Number(amount)) use(sum);
  return [{ size: { amount } }];
}

/** "add the fee to the loan", "plus GST", of the fees already given. */
function restate(reading: Reading, fee: Fee, taxPercent: Decimal | undefined): Fee {
  const moves = reading.has("fee") && reading.has("financed", "upfront");
  return { ...fee, ...(moves && { financed: reading.says("financed") }), ...(taxPercent && { taxPercent }) };
}

/** Fees, points, premiums and the tax on them. */
export function readFees(reading: Reading): void {
  const { draft } = reading;
  if (reading.has("point")) findPoints(reading);
  if (reading.has("upfront")) findUpfrontFees(reading);
  if (reading.has("fee", "atStart")) findDistantFees(reading);
  for (const cost of reading.withRole("fee")) if (cost.per === "monthly" || cost.per === "yearly") cost.role = "dues";
  const financed = financedCosts(reading);
  findPremiums(reading, financed);
  const hasNewFees = reading.hasRole("fee");
  const taxPercent = readTaxes(reading, hasNewFees || draft.fees !== undefined);
  const stated = hasNewFees ? takeFees(reading, financed, taxPercent) : [];
  const shortfall = takeShortfall(reading);
  const fees = hasNewFees ? stated : shortfall;
  if (fees.length > 0) {
    const kept = reading.has("also") && !reading.has("followUp") ? (draft.fees ?? []) : [];
    draft.fees = [...kept, ...fees.filter(({ size }) => isAboveZero(size))];
  } else if (draft.fees) draft.fees = draft.fees.map((fee) => restate(reading, fee, taxPercent));
}
