import { counted } from "./time.js";
import type { Usage } from "./usage.js";

/** The lines that say what a loan is. A `size` is an amount or a percentage, and `when` is "after 2 years" or "on 5 Mar 2027". */
export const terms = ({ emi, Emi, tenure }: Usage) => ({
  notAdvice: "These figures are estimates, not financial advice. Your lender's own terms decide.",
  loan: (amount: string, rate: string, span: string, payments: string) =>
    `${amount} at ${rate} for ${span} (${payments})`,
  flat: (rate: string) => `${rate} flat`,
  more: (count: number) => `and ${count} more like it`,

  down: (price: string, down: string) => `Price ${price} less ${down} down`,
  downAlone: (size: string) => `${size} down`,
  price: (price: string) => `Price ${price}`,
  noCost: (price: string) => `No-cost EMI on a price of ${price}`,
  salesTax: (size: string) => `Sales tax ${size}, added to the loan`,
  salesTaxUpfront: (size: string) => `Sales tax ${size}, paid upfront`,
  taxAfterTradeIn: "The tax is on the price less the trade-in",
  taxOnFullPrice: "The tax is on the full price, before the trade-in",
  rebate: (amount: string) => `Rebate ${amount}`,
  tradeIn: (value: string) => `Trade-in ${value}`,
  tradeInOwing: (value: string, owed: string) => `Trade-in ${value}, less ${owed} still owed on it`,
  plusTax: (size: string, tax: string) => `${size} plus ${tax} tax`,
  fee: (size: string) => `Fee ${size}, paid upfront`,
  financedFee: (size: string) => `Fee ${size}, added to the loan`,
  cost: (name: string, size: string) => `${name} ${size}, paid upfront`,
  financedCost: (name: string, size: string) => `${name} ${size}, added to the loan`,
  feeNames: {
    point: "Points",
    closingCosts: "Closing costs",
    origination: "Origination fee",
    docFee: "Doc fee",
    titleFee: "Title fee",
    registration: "Registration",
    warranty: "Warranty",
    gapCover: "GAP cover",
    protection: "Protection plan",
  },

  equalPrincipal: "Equal principal, so the payments fall",
  ruleOf78: "Interest is split by the rule of 78",
  acceleratedHalf: "Accelerated: half the monthly payment",
  acceleratedQuarter: "Accelerated: a quarter of the monthly payment",
  moratorium: {
    paid: (span: string) => `Interest only for ${span} first`,
    simple: (span: string) => `No payments for ${span} first; simple interest is added`,
    compound: (span: string) => `No payments for ${span} first; compound interest is added`,
  },
  partPaid: {
    simple: (each: string, span: string) => `${each} for ${span} first; the rest of the simple interest is added`,
    compound: (each: string, span: string) =>
      `${each} for ${span} first; the rest of the interest is added, and compounds`,
  },
  stage: (size: string, when: string) => `${size} paid out ${when}`,
  firstStage: (size: string) => `${size} paid out at the start`,
  sizedOver: (span: string) => `Sized over ${span}; the rest is a balloon`,
  balloon: (size: string) => `Balloon of ${size} with the last payment`,
  stepUp: (size: string) => `The payment rises by ${size} each year`,
  inAdvance: "Paid at the start of each period",
  compounding: { halfYearly: "Compounded half-yearly", yearly: "The rate is an effective annual rate" },
  dayCount: (rule: string) => `Interest on real days (${rule})`,
  roundToWhole: `${Emi} rounded to a whole number`,
  rounding: {
    nearest: (multiple: string) => `${Emi} rounded to the nearest ${multiple}`,
    up: (multiple: string) => `${Emi} rounded up to a multiple of ${multiple}`,
    down: (multiple: string) => `${Emi} rounded down to a multiple of ${multiple}`,
  },
  interestTax: (percent: string) => `${percent} tax on the interest, on top`,
  paidOut: (date: string) => `Paid out ${date}`,
  oddDaysAdded: "Interest for the odd days is added to the loan",
  offset: (amount: string) => `${amount} in an offset account throughout`,

  fix: (span: string) => `Rate fixed for ${span}`,
  fixThenResets: (span: string, every: string) => `Rate fixed for ${span}, then reset ${every}`,
  step: (points: string) => `Each reset moves it by ${points}`,
  caps: (caps: string) => `Caps ${caps} (first, later, in all)`,
  ceiling: (rate: string) => `The rate cannot pass ${rate}`,

  rateChange: (rate: string, when: string) => `Rate ${rate} ${when}`,
  instalments: (count: number) => counted(count, emi),
  ofBalance: (percent: string) => `${percent} of the balance`,
  /** `when` may be several phrases: how often, from when, until when. */
  prepay: (size: string, when: string) => `Prepay ${size} ${when}`,
  newEmi: (amount: string, from: string) => `${Emi} becomes ${amount} ${from}`,
  fromDate: (date: string) => `from ${date}`,
  from: {
    month: (count: number) => `from month ${count}`,
    week: (count: number) => `from week ${count}`,
    instalment: (count: number) => `from instalment ${count}`,
  },
  until: (when: string) => `and stop ${when}`,
  holiday: (span: string, when: string) => `Payment holiday of ${span}, starting ${when}`,
  /** `event` is a whole line: a prepayment, a rate change or a holiday. */
  keeping: {
    emi: (event: string) => `${event}, same ${emi}`,
    tenure: (event: string) => `${event}, same ${tenure}`,
  },
  statedBalance: (amount: string, when: string) => `Lender's balance ${amount} ${when}`,
  /** `which` is one of the next three. */
  late: (which: string, days: string) => `${which}: ${days} late`,
  paidLate: (which: string, date: string) => `${which}: paid on ${date}`,
  missed: (which: string) => `${which}: missed`,
  somePayment: "One payment",
  paymentNumber: (number: number) => `Payment ${number}`,
  paymentDue: (date: string) => `The payment due ${date}`,
  lateFee: (size: string) => `Late fee ${size}`,
  penalRate: (rate: string) => `Penal interest ${rate} a year, on top`,
  penalty: (percent: string) => `Prepayment penalty ${percent}`,
  allowance: (size: string) => `${size} can be prepaid free each year`,

  /** `cost` is "1,200 a year". */
  addOn: {
    tax: (cost: string) => `Property tax ${cost}`,
    insurance: (cost: string) => `Insurance ${cost}`,
    mortgageInsurance: (cost: string) => `Mortgage insurance ${cost}`,
    dues: (cost: string) => `Dues ${cost}`,
  },
  insuranceEnds: (percent: string) => `Mortgage insurance ends at ${percent} of the price`,
});
