import type { AddOn, Fee, Portion } from "../../core/loan.js";
import { plus } from "../../core/money.js";
import { amountOf, largest, portionOf, type Reading, sumSize } from "../reading.js";
import { after, before, is, isNegated, near, neighbours, type Quantity, sizeOf } from "../token.js";
import { periodOf } from "./income.js";

const INDIAN_GST = "18";

function financedAmong(reading: Reading, costs: Quantity[]): Set<Quantity> {
  const financed = new Set<Quantity>();
  for (const word of reading.words("financed")) {
    if (isNegated(word) || is(word.prev, "tax", "rate", "amount") || is(word.next, "upfront")) continue;
    const reachable = neighbours(word, /^(?:roll|add|capital)/.test(word.text) ? 4 : -1, 10).filter(({ quantity }) =>
      costs.includes(quantity),
    );
    const chosen = word.clause.has("both") ? reachable : reachable.slice(0, 1);
    for (const { quantity } of chosen) if (!after(quantity, 1, "upfront")) financed.add(quantity);
  }
  return financed;
}

/** "0.5%, capped at 10k". */
function boundedSize(reading: Reading, fee: Quantity): Portion {
  const bound = neighbours(fee, 8, -1).find(
    ({ quantity }) => !quantity.role && quantity.kind !== "percent" && before(quantity, 1.5, "cap", "floor"),
  )?.quantity;
  if (fee.kind !== "percent" || !bound || reading.withRole("down").length > 0) return portionOf(fee);
  bound.role = "used";
  const main = largest(reading.sums, sumSize);
  const isOver = ((main ? sumSize(main) : Number(reading.draft.amount)) * sizeOf(fee)) / 100 > sumSize(bound);
  return portionOf(isOver === Boolean(before(bound, 1.5, "cap")) ? bound : fee);
}

function readAddOns(reading: Reading): void {
  const found = reading.withRole("propertyTax", "insurance", "mortgageInsurance", "dues");
  const addOns = found.map((quantity): AddOn => {
    const name = quantity.role === "propertyTax" ? "tax" : (quantity.role as AddOn["name"]);
    let per = periodOf(quantity) ?? (quantity.kind === "percent" ? "yearly" : undefined);
    if (!per) {
      const isYearly = name !== "dues" && name !== "mortgageInsurance" && sumSize(quantity) >= 700;
      per =
        reading.assume("costPeriod", quantity, isYearly ? "yearly" : "monthly", isYearly ? "monthly" : "yearly") ===
        "yearly"
          ? "yearly"
          : "monthly";
    }
    quantity.role = "used";
    return { name, size: portionOf(quantity), per: per === "yearly" ? "year" : "month" };
  });
  const kept = (reading.draft.addOns ?? []).filter((old) => !addOns.some(({ name }) => name === old.name));
  if (addOns.length > 0) reading.draft.addOns = [...kept, ...addOns];
}

/** The tax on fees, if one is stated. Tax on interest and on the property is set here too. */
function readTaxes(reading: Reading, hasFees: boolean): string | undefined {
  const { draft } = reading;
  const isIndian = (draft.currency ?? "INR") === "INR";
  const isCardEmi =
    reading.has("noCost") ||
    (reading.has("card") && reading.has("emi") && !reading.has("minimumDue", "existing", "income"));
  const mentions = reading
    .words("tax")
    .filter((word) => !isNegated(word) && !before(word, 1, "including") && !after(word, 0, "including"));
  let onFees =
    hasFees && isIndian && mentions.some((word) => is(word, "gst") && !word.isSpent) ? INDIAN_GST : undefined;
  if (isCardEmi && (draft.currency === "INR" || (isIndian && reading.has("gst"))))
    draft.interestTaxPercent = INDIAN_GST;
  for (const tax of reading.withRole("tax")) {
    const isOnInterest = is(tax.cue?.next, "on") && Boolean(tax.cue && after(tax.cue, 2, "rate"));
    tax.role = "used";
    if (tax.cue && !mentions.includes(tax.cue)) continue;
    if (tax.kind !== "percent" || (!is(tax.cue, "gst") && sizeOf(tax) < 4))
      tax.role = tax.per || reading.has("home", "insurance") ? "propertyTax" : undefined;
    else if (isOnInterest || isCardEmi) draft.interestTaxPercent = tax.value;
    else if (tax.cue?.text === "sales tax" || (!hasFees && reading.has("goods")))
      reading.refuse({ kind: "unsupported", term: "salesTax" });
    else if (!hasFees) tax.role = "unplaced";
    if (tax.role === "used" && hasFees && !isOnInterest) onFees = tax.value;
  }
  return onFees;
}

/** Fees, points, insurance and taxes. */
export function readFees(reading: Reading): void {
  const { draft, base } = reading;
  const hasOwnRate = base.annualRate !== undefined || reading.rates.some((rate) => !is(rate, "point"));
  for (const rate of reading.rates) {
    if (is(rate, "point") && hasOwnRate && !near(rate, 3, "more", "less")) rate.role = "fee";
    else if (is(rate, "point") && before(rate, 1, "also") && !rate.clause.has("rate")) rate.role = "fee";
  }
  for (const cost of reading.withRole("fee")) if (cost.per === "monthly" || cost.per === "yearly") cost.role = "dues";
  const financed = financedAmong(reading, reading.withRole("fee", "insurance").slice(0, 50));
  for (const insurance of reading.withRole("insurance")) {
    const isRecurring =
      insurance.per !== undefined ||
      reading.has("propertyTax", "mortgageInsurance", "dues") ||
      (reading.has("home") && draft.currency === "USD");
    if (financed.has(insurance) || !isRecurring) insurance.role = "fee";
  }
  const quantities = reading.withRole("fee");
  const taxPercent = readTaxes(reading, quantities.length > 0 || Boolean(draft.fees));
  const fees = quantities.map((quantity): Fee => {
    quantity.role = "used";
    const isTaxed = taxPercent && !is(quantity.cue, "insurance");
    return {
      size: boundedSize(reading, quantity),
      ...(financed.has(quantity) && { financed: true }),
      ...(isTaxed && { taxPercent }),
    };
  });
  const [received] = reading.withRole("received");
  const sanctioned = largest(reading.sums, sumSize);
  if (received && sanctioned) {
    if (fees.length === 0) fees.push({ size: { amount: plus(amountOf(sanctioned), `-${amountOf(received)}`) } });
    received.role = "used";
  }
  if (fees.length > 0) {
    const adds = reading.has("also") && !reading.has("followUp");
    draft.fees = [
      ...(adds ? (draft.fees ?? []) : []),
      ...fees.filter(({ size }) => Number(Object.values(size)[0]) > 0),
    ];
  } else if (draft.fees) {
    const moves = reading.has("fee") && reading.has("financed", "upfront");
    const isFinanced = reading.words("financed").some((word) => !isNegated(word));
    draft.fees = draft.fees.map((fee) => ({
      ...fee,
      ...(moves && { financed: isFinanced }),
      ...(taxPercent && { taxPercent }),
    }));
  }
  readAddOns(reading);
}
