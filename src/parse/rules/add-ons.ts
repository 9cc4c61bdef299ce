import type { AddOn } from "../../core/loan.js";
import { portionOf, type Reading, sumSize } from "../reading.js";
import { hasRole, type Quantity, type Role, use } from "../token.js";
import { periodOf } from "./periods.js";

const NAMES: Partial<Record<Role, AddOn["name"]>> = {
  propertyTax: "tax",
  insurance: "insurance",
  mortgageInsurance: "mortgageInsurance",
  dues: "dues",
};

/** Tax or insurance this large is more likely a year's than a month's. */
const YEARLY_FROM = 700;

function isYearly(reading: Reading, cost: Quantity): boolean {
  const stated = periodOf(cost);
  if (stated) return stated === "yearly";
  if (cost.kind === "percent") return true;
  const seemsYearly = hasRole(cost, "propertyTax", "insurance") && sumSize(cost) >= YEARLY_FROM;
  const [taken, other] = seemsYearly ? ["yearly", "monthly"] : ["monthly", "yearly"];
  return reading.assume("costPeriod", cost, taken, other) === "yearly";
}

/** Costs that are paid alongside each instalment. */
export function readAddOns(reading: Reading): void {
  const addOns: AddOn[] = [];
  for (const cost of reading.quantities) {
    const name = cost.role && NAMES[cost.role];
    if (!name) continue;
    addOns.push({ name, size: portionOf(cost), per: isYearly(reading, cost) ? "year" : "month" });
    use(cost);
  }
  if (addOns.length === 0) return;
  const names = new Set(addOns.map(({ name }) => name));
  reading.draft.addOns = [...(reading.draft.addOns ?? []).filter(({ name }) => !names.has(name)), ...addOns];
}
