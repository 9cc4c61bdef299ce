import type {
  AddOn,
  Decimal,
  Fee,
  Holiday,
  LatePayment,
  Portion,
  Prepayment,
  RateChange,
  Span,
  StatedBalance,
} from "../core/loan.js";
import type { Draft } from "./draft.js";

export const EVENTS = [
  "prepayments",
  "rateChanges",
  "holidays",
  "emiChanges",
  "latePayments",
  "statedBalances",
] as const;
export type List = (typeof EVENTS)[number] | "stages" | "fees" | "addOns";

/** Terms with several fields, which may be told one at a time. */
export type Group = "moratorium" | "fix" | "tradeIn" | "stepUp" | "salesTax" | "rounding";

export type Basic = "amount" | "annualRate" | "tenure" | "instalment";

/** As much as is known of one entry of a list. */
export interface Item
  extends Partial<
    Prepayment & RateChange & Holiday & LatePayment & StatedBalance & Omit<Fee, "size" | "name"> & Pick<AddOn, "per">
  > {
  name?: (Fee | AddOn)["name"];
  /** Points by which the rate moves. */
  step?: Decimal;
  isNow?: boolean;
  /** It corrects a recurring prepayment to a single one. */
  isOnce?: boolean;
}

/** What must still be asked for, named by the role that its answer will have. */
export type Gap =
  | "prepay"
  | "prepayAt"
  | "allowance"
  | "newRate"
  | "rateAt"
  | "rateFor"
  | "holiday"
  | "holidayAt"
  | "balance"
  | "balanceOn"
  | "stage"
  | "fee"
  | "down"
  | "emi"
  | "tradeIn"
  | "salesTax"
  | "balloon"
  | "stepUp"
  | "offset"
  | "moratorium"
  | "benchmark"
  | "firstDue"
  | "at"
  | "period"
  | "target"
  | "horizon"
  | "return"
  | "switchRate"
  | "switchTenure";

export type Told =
  | { kind: "set"; terms: Draft }
  /** Only those that the loan lacks. */
  | { kind: "default"; terms: Draft }
  /** With `feeNames`, the fees go only as far as those point to them. */
  | { kind: "clear"; terms: (keyof Draft)[]; feeNames?: Fee["name"][] }
  /** A percentage is of the term itself, but a rate moves by an `amount` of points. */
  | { kind: "move"; term: Basic | "downPayments" | "offset"; by: Portion | Span }
  /** It gives way, to be worked out from the other three. */
  | { kind: "seek"; term: Exclude<Basic, "instalment"> }
  | { kind: "margin"; benchmark?: Decimal; spread?: Decimal }
  | { [Term in Group]: { kind: "group"; term: Term; fields: Partial<NonNullable<Draft[Term]>> } }[Group]
  /** With `joins` it is one more, even if the list has its like. */
  | { kind: "item"; list: List; item: Item; joins?: boolean }
  /** A bare "now", which times an event that is waiting for it. */
  | { kind: "now" }
  /** A term that is named with no size. */
  | { kind: "need"; term: keyof Draft; gap: Gap };

/** One thing that a message tells of a loan: plain JSON, with the place of its words. */
export type Fact = Told & { start: number; end: number };

const OF_EVENTS: readonly string[] = [...EVENTS, "offset", "stepUp", "prepaymentPenalty", "allowance"];

/** Whether it is something that befalls a loan, which a what-if holds apart, rather than one of its terms. */
export function isEvent(fact: Fact): boolean {
  if (fact.kind === "item") return OF_EVENTS.includes(fact.list);
  if (fact.kind === "set") return Object.keys(fact.terms).every((term) => OF_EVENTS.includes(term));
  return fact.kind === "now" || ("term" in fact && OF_EVENTS.includes(fact.term));
}
