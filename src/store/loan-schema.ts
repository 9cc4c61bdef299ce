import * as z from "zod/mini";
import { FEE_NAMES, type Loan } from "../core/loan.js";

const decimal = z.string().check(z.regex(/^-?\d+(\.\d+)?$/));
const date = z.iso.date();
const keep = z.enum(["emi", "tenure"]);
const span = z.object({ count: z.number(), unit: z.enum(["month", "week", "instalment"]) });
const moment = z.union([span, z.object({ date })]);
const portion = z.union([z.object({ amount: decimal }), z.object({ percent: decimal })]);
const flag = z.optional(z.boolean());

const fee = z.object({
  name: z.optional(z.enum(FEE_NAMES)),
  size: portion,
  financed: flag,
  taxPercent: z.optional(decimal),
});

const prepayment = z.object({
  size: z.union([portion, z.object({ instalments: z.number() })]),
  at: z.optional(moment),
  every: z.optional(span),
  until: z.optional(moment),
  followsBalance: z.optional(z.boolean()),
  keeps: z.optional(keep),
});

const latePayment = z.object({
  which: z.optional(moment),
  days: z.optional(z.number()),
  paidOn: z.optional(date),
  fee: z.optional(portion),
  penalRate: z.optional(decimal),
});

const fix = z.object({
  length: span,
  resetsEvery: z.optional(span),
  step: z.optional(decimal),
  caps: z.optional(z.partial(z.object({ first: decimal, later: decimal, total: decimal }))),
  ceiling: z.optional(decimal),
});

const addOn = z.object({
  name: z.enum(["tax", "insurance", "mortgageInsurance", "dues"]),
  size: portion,
  per: z.enum(["month", "year"]),
});

// Parsing drops unknown keys, so the `satisfies` makes a term added to Loan a compile error until it is here too.
export const loanSchema = z.object({
  currency: z.optional(z.string()),
  amount: decimal,
  annualRate: decimal,
  tenure: span,
  firstDue: date,
  disbursedOn: z.optional(date),
  frequency: z.optional(
    z.enum(["weekly", "fortnightly", "twiceMonthly", "monthly", "quarterly", "halfYearly", "yearly"]),
  ),
  accelerated: flag,
  method: z.optional(z.enum(["flat", "equalPrincipal"])),
  compounding: z.optional(z.enum(["halfYearly", "yearly"])),
  dayCount: z.optional(z.enum(["actual/365", "actual/360", "actual/actual"])),
  inAdvance: flag,
  instalment: z.optional(decimal),
  roundToWhole: flag,
  downPayments: z.optional(z.array(portion)),
  fees: z.optional(z.array(fee)),
  prepayments: z.optional(z.array(prepayment)),
  prepaymentKeeps: z.optional(keep),
  prepaymentPenalty: z.optional(decimal),
  rateChanges: z.optional(z.array(z.object({ after: moment, annualRate: decimal, keeps: z.optional(keep) }))),
  rateChangeKeeps: z.optional(keep),
  moratorium: z.optional(
    z.object({ length: span, interest: z.enum(["simple", "compound", "paid"]), paidMonthly: z.optional(decimal) }),
  ),
  balloon: z.optional(z.union([portion, z.object({ amortisedOver: span })])),
  stepUp: z.optional(z.object({ rise: portion, keeps: keep })),
  noCost: flag,
  interestTaxPercent: z.optional(decimal),
  addOns: z.optional(z.array(addOn)),
  mortgageInsuranceEndsAt: z.optional(decimal),
  rounding: z.optional(z.object({ direction: z.enum(["nearest", "up", "down"]), multiple: z.optional(decimal) })),
  oddDaysAdded: flag,
  holidays: z.optional(z.array(z.object({ after: moment, length: span, keeps: z.optional(keep) }))),
  emiChanges: z.optional(z.array(z.object({ at: moment, amount: decimal }))),
  latePayments: z.optional(z.array(latePayment)),
  statedBalances: z.optional(z.array(z.object({ at: moment, amount: decimal }))),
  stages: z.optional(z.array(z.object({ size: portion, at: z.optional(moment) }))),
  offset: z.optional(decimal),
  ruleOf78: flag,
  fix: z.optional(fix),
  allowance: z.optional(portion),
  tradeIn: z.optional(z.object({ value: decimal, owed: z.optional(decimal) })),
  rebate: z.optional(decimal),
  salesTax: z.optional(z.object({ size: portion, upfront: flag, afterTradeIn: flag })),
} satisfies { [Term in keyof Required<Loan>]: z.ZodMiniType<Loan[Term]> });
