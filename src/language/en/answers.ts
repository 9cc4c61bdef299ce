import { withoutOne } from "./time.js";
import type { Usage } from "./usage.js";

/** What a change does to a loan. Of `sooner` and `later`, and of `lowerEmi` and `higherEmi`, at most one is given. */
export interface Effect {
  isSaving: boolean;
  amount: string;
  sooner?: string;
  later?: string;
  lowerEmi?: string;
  higherEmi?: string;
}

export type Cause =
  "prepaying" | "keepingEmi" | "loweringEmi" | "tenthMore" | "newEmi" | "holiday" | "offset" | "other";

function effectIn({ emi }: Usage): (cause: Cause, effect: Effect) => string {
  const causes: Record<Cause, string> = {
    prepaying: "Prepaying",
    keepingEmi: `Keeping the ${emi} instead`,
    loweringEmi: `Lowering the ${emi} instead`,
    tenthMore: "Paying 10% more each time",
    newEmi: `Changing the ${emi}`,
    holiday: "The holiday",
    offset: "The offset",
    other: "That",
  };
  return (cause, { isSaving, amount, sooner, later, lowerEmi, higherEmi }) => {
    const parts = [
      `${isSaving ? "saves" : "costs"} ${amount}`,
      sooner && `ends the loan ${sooner} sooner`,
      later && `ends the loan ${later} later`,
      lowerEmi && `lowers the ${emi} to ${lowerEmi}`,
      higherEmi && `raises the ${emi} to ${higherEmi}`,
    ].filter(Boolean);
    return `${causes[cause]} ${parts.length > 2 ? `${parts[0]}, ${parts[1]} and ${parts[2]}` : parts.join(" and ")}`;
  };
}

/** Answers about one loan. A headline has no full stop. `each` is "20,871.21 a month", and `when` "after 2 years". */
export const answers = (usage: Usage, { emi, Emi, anEmi }: Usage = usage) => ({
  emi: (each: string) => `${Emi} ${each}`,
  emiNow: (each: string) => `${Emi} is now ${each}`,
  /** `from` is a date, or `paymentNumber`. */
  emiFrom: (each: string, from: string) => `${Emi} ${each} from ${from}`,
  emiThen: (each: string, then: string, from: string) => `${Emi} ${each}, then ${then} from ${from}`,
  paymentNumber: (number: number) => `payment ${number}`,
  interestFirst: (span: string, each: string, rise: string | undefined, then: string) =>
    `Interest only for ${span}: ${each}${rise ? `, rising to ${rise}` : ""}. Then ${emi} ${then}`,
  emiAfter: (each: string, span: string) => `${Emi} ${each}, after the first ${withoutOne(span)}`,
  emiStarts: (each: string) => `${Emi} starts at ${each}`,
  emiFalls: (first: string, last: string) => `First payment ${first}, falling to ${last}`,
  emiFixed: (each: string, owed: string) => `${Emi} ${each}, with ${owed} owed when the fix ends`,
  emiAtWorst: (first: string, each: string, from: string) =>
    `At worst the ${emi} rises from ${first} to ${each}, from ${from}`,
  clearedAtOnce: `The loan is cleared before the first ${emi}`,
  canBorrow: (amount: string) => `You can borrow ${amount}`,
  buysUpTo: (price: string) => `With the down payment, that buys up to ${price}.`,
  takes: (span: string, payments: string) => `It takes ${span} (${payments})`,
  rateIs: (rate: string) => `The rate is ${rate}`,
  totalInterest: (amount: string) => `Total interest ${amount}`,
  totalPaid: (amount: string) => `Total paid ${amount}`,
  /** The second is for languages whose lenders quote the compounded rate. It may be the same as the first. */
  apr: (rate: string, _effective: string) => `APR ${rate}`,
  lastDate: (date: string, span: string) => `Last payment on ${date}, after ${span}`,
  lastDateFromNow: (date: string, span: string) => `Last payment on ${date}, ${span} from now`,
  endsEarly: (span: string, saved: string) => `It ends in ${span} and saves ${saved} of interest.`,

  effect: effectIn(usage),
  /** Makes a note of a headline. */
  asNote: (headline: string) => `${headline}.`,
  netOfPenalty: "The saving is net of the penalty.",
  fallsDespiteRise: `The rate rose but the ${emi} falls: the last payment was to be a small one, and what is owed is now spread evenly up to that date.`,
  keptLastTime: `The last change of rate kept the ${emi}, and this one does not. If it stayed again, say "same ${emi}".`,
  runsAsLong: `Keeping the ${emi}, the loan runs just as long`,
  runsLonger: (span: string) => `Keeping the ${emi}, the loan runs ${span} longer`,
  runsShorter: (span: string) => `Keeping the ${emi}, the loan runs ${span} shorter`,
  fromLendersBalance: (date: string) => `From the lender's balance, the last payment is on ${date}`,
  lateCosts: (amount: string) => `Paying late costs ${amount}`,
  missedCosts: (amount: string) => `Missing it has cost ${amount} so far`,
  lateEachDay: (amount: string) => `Each day late costs about ${amount}, plus any late fee`,
  insuranceEnds: (payments: string, date: string) => `Mortgage insurance ends after ${payments}, on ${date}`,
  insuranceNeedless: "With 20% or more down there is no mortgage insurance",
  askInsurance: "What does the mortgage insurance cost?",
  askCaps: (example: string) => `For the worst case, tell me the caps: "${example}".`,

  owe: (amount: string, when: string) => `You owe ${amount} ${when}`,
  closing: (when: string, amount: string) => `Closing it ${when} costs ${amount}`,
  closingAddsDays: "The lender adds interest for the days since the last payment.",
  daysInterest: (days: string, sum: string, total: string) => `For ${days} that is about ${sum}, or ${total} in all.`,
  closingAddsCharge: "The lender adds interest for the days since the last payment, and any closing charge.",
  flatSplit: "On a flat loan, lenders split interest between payments in different ways, so theirs may differ.",
  interestInYear: {
    loan: (year: string, amount: string) => `Interest in year ${year}: ${amount}`,
    calendar: (year: string, amount: string) => `Interest in ${year}: ${amount}`,
    financial: (year: string, amount: string) => `Interest in financial year ${year}: ${amount}`,
  },
  interestInFirst: (span: string, amount: string) => `Interest in the first ${withoutOne(span)}: ${amount}`,
  interestBy: (date: string, amount: string) => `Interest by ${date}: ${amount}`,
  interestInPayments: (first: number, last: number, amount: string) =>
    `Interest in payment ${first}${last > first ? ` to ${last}` : ""}: ${amount}`,
  dueBetween: (payments: string, from: string, to: string) => `That is ${payments}, due from ${from} to ${to}.`,
  dueSoFar: (amount: string, payments: string) =>
    `Of that, ${amount} is in the ${payments} due so far. The rest is still to come.`,
  assumedStart: (date: string) => `I took the first payment to be on ${date}. Tell me if it is not.`,

  quoteRight: (quote: string) => `${quote} is right`,
  quoteRounded: (quote: string, exact: string) => `${quote} is right: the exact ${emi} is ${exact}`,
  quoteHigh: (quote: string, exact: string) => `${quote} is too high: these terms give ${exact}`,
  quoteLow: (quote: string, exact: string) => `${quote} is too low: these terms give ${exact}`,
  quoteUnused: (quote: string, used: string) => `You gave ${anEmi} of ${quote}; these figures use ${used}.`,
  /** Of some of the `causes`, or a number of payments. */
  couldComeFrom: (causes: string[]) => `It could come from ${causes.join(", or from ")}. Ask the lender.`,
  noCause: "No usual cause gives that figure. Ask the lender for their schedule.",
  causes: {
    flat: "a flat rate",
    reducing: "a reducing rate",
    inAdvance: "payment at the start of each period",
    effective: "the rate being an effective annual one",
    halfYearly: "half-yearly compounding",
    accelerated: "splitting the monthly payment",
    equalMonths: "equal months, not real days",
    dayCount: (rule: string) => `interest on real days (${rule})`,
    oddDays: (days: string) => `${days} of interest before the first period, added to the loan`,
    rounding: (multiple: string) => `rounding to a multiple of ${multiple}`,
    fees: (amount: string) => `about ${amount} of fees or insurance added to the loan`,
  },

  why: (interest: string, payment: string) => `Interest on what you owe takes ${interest} of your next ${payment}`,
  whyInAll: (span: string, interest: string, share: string) =>
    `Over ${span} that adds up to ${interest}, or ${share} of the loan.`,
  whyPoint: (each: string) => `One point off the rate would save ${each}.`,

  working: {
    headline: (each: string) => `${Emi} ${each}, step by step`,
    principal: (amount: string) => `P = ${amount}, owed as the payments start`,
    count: (count: number) => `n = ${count} payments`,
    /** `less` is "" or " − " and a balloon. */
    flat: (interest: string, less: string, result: string) =>
      `Interest = P × r × n = ${interest}\n${Emi} = (P + interest${less}) / n = ${result}`,
    equalPrincipal: (less: string, first: string) =>
      `Each payment = (P${less}) / n + r × the balance\nThe first = ${first}`,
    accelerated: (parts: number, result: string) => `${Emi} = the monthly ${emi} / ${parts} = ${result}`,
    weighted: (result: string) =>
      `${Emi} = P over the sum of each payment's weight times its discount factor = ${result}`,
    noFormula: "No single PMT formula covers these terms.",
    spreadsheet: (formula: string) => `In a spreadsheet: ${formula}`,
    level: (count: number) =>
      `That is the level ${emi} for ${count} payments. Yours is a little more, so your last payment is smaller.`,
  },
});
