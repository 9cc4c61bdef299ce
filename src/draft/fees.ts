import type { FeeName } from "../core/loan.js";
import type { Item } from "./fact.js";

/** Things that are sold beside the loan, and that go into it unless the person says otherwise. */
export const PRODUCTS: FeeName[] = ["warranty", "gapCover", "protection"];
/** These are never what "the fee" means. */
const APART: FeeName[] = [...PRODUCTS, "titleFee", "registration"];

/** In India it is the lender who charges for documents, and elsewhere a dealer. */
export const lendersFees = (currency: string | undefined): FeeName[] =>
  currency === "INR" ? ["point", "closingCosts", "origination", "docFee"] : ["point", "closingCosts", "origination"];

const isShare = ({ size }: Item): boolean | undefined => size && "percent" in size;

/** Whether a fee with no name might be the one that goes by this name. */
export const mayBeCalled = (fee: Item, name: Item["name"]): boolean =>
  !fee.name && (name === "point" ? isShare(fee) === true : !APART.some((each) => each === name));

/** The fees that some names point to. With none, those that are not products, if there are any. */
export function feesCalled<Each extends Item>(fees: Each[], names: Item["name"][]): Each[] {
  const plain = fees.filter(({ name }) => !PRODUCTS.some((each) => each === name));
  if (names.length === 0) return plain.length > 0 ? plain : fees;
  const isLacking = (name: Item["name"]): boolean => fees.every((fee) => fee.name !== name);
  return fees.filter((fee) => names.some((name) => (isLacking(name) ? mayBeCalled(fee, name) : fee.name === name)));
}

function replacedBy(fees: Item[], fee: Item, joins: boolean, corrects: boolean): Item[] {
  if (fee.name && fees.some(({ name }) => name === fee.name)) return feesCalled(fees, [fee.name]);
  if (joins) return [];
  const alike = fees.filter((other) => isShare(other) === isShare(fee));
  if (corrects) return (alike[0] ? alike : fees).slice(-1).filter(({ name }) => !name || !fee.name);
  return fee.name
    ? feesCalled(alike, [fee.name])
    : alike.filter((other) => !other.name || mayBeCalled(fee, other.name));
}

/** The fees with one more, or with one told again. One with no size says how those of its name, or all, are paid. */
export function withFee(fees: Item[], fee: Item, joins: boolean, corrects: boolean): Item[] {
  if (!fee.size) {
    const { name, ...terms } = fee;
    const meant = name ? feesCalled(fees, [name]) : fees;
    return meant.length > 0
      ? fees.map((each) => (meant.includes(each) ? { ...each, ...terms } : each))
      : [...fees, fee];
  }
  const waiting = joins ? undefined : fees.find(({ size }) => !size);
  const old = waiting ? [waiting] : replacedBy(fees, fee, joins, corrects);
  const kept = waiting || corrects || (old.length === 1 && old[0]?.name) ? old[0] : undefined;
  const isProduct = PRODUCTS.some((name) => name === fee.name);
  return [...fees.filter((each) => !old.includes(each)), { ...(isProduct && { financed: true }), ...kept, ...fee }];
}
