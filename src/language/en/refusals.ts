import { LIMITS, type Term } from "../../core/problem.js";
import { examples } from "./examples.js";
import type { Usage } from "./usage.js";

export const refusals = ({ emi, anEmi, tenure }: Usage) => ({
  limit: {
    messageLength: "A message can have at most 4,096 characters.",
    amount: "An amount can be at most 1,000 trillion (10^15), and interest may not grow it far past that.",
    annualRate: "The rate can be at most 1,000% a year.",
    rateDecimals: `The rate can have at most ${LIMITS.rateDecimals} decimals.`,
    years: `The ${tenure} can be at most ${LIMITS.years} years.`,
    comparedLoans: `I can compare at most ${LIMITS.comparedLoans} loans at once.`,
    debts: `A plan can have at most ${LIMITS.debts} debts.`,
    events: `A loan can have at most ${LIMITS.events} prepayments, rate changes and other events.`,
  },
  notPositive: {
    interval: "Prepayments must be at least a week apart.",
    holiday: "A holiday must be long enough to skip a payment.",
    amount: "The amount must be more than zero.",
    rate: "The rate cannot be negative.",
    tenure: `The ${tenure} must be long enough for at least one payment.`,
    instalment: `The ${emi} must be more than zero.`,
  },
  /** Of two of the `terms`. */
  conflict: (one: string, other: string) => `I cannot combine ${one} with ${other}: lenders share no rule for it.`,
  terms: {
    flat: "a flat rate",
    reducing: "a reducing-balance rate",
    equalPrincipal: "equal-principal repayment",
    noCost: "a no-cost EMI",
    prepayments: "part-prepayment",
    rateChanges: "a rate change",
    keptEmi: `a fixed ${emi}`,
    moratorium: "a moratorium",
    balloon: "a balloon",
    stepUp: `a rising ${emi}`,
    dayCount: "a day count",
    compounding: "yearly or half-yearly compounding",
    inAdvance: "payment in advance",
    accelerated: "accelerated payments",
    roundToWhole: `a rounded ${emi}`,
    ruleOf78: "the rule of 78",
    emiChanges: `a later change of ${emi}`,
    holidays: "a payment holiday",
    statedBalances: "a balance stated by the lender",
    offset: "an offset account",
    oddDaysAdded: "odd days added to the loan",
  } satisfies Record<Term, string>,
  unsupported: {
    buydown: 'Give me a buydown as its rates: "4.5% for 1 year, 5.5% for the next 1, then 6.5%".',
    advanceEmis: `I can do ${anEmi} in advance, but not several.`,
    lease: "I cannot work out a lease, only a loan.",
    rentOrBuy: "I cannot compare renting with buying, but I can work out the loan.",
    taxLaw: "I cannot apply tax rules, but I can give a year's interest and principal.",
    dailyPayments: "I cannot do daily payments, only weekly to yearly ones.",
    compounding: "I can compound each period, half-yearly or yearly, but not at that interval.",
    dayCount: "I can count interest on 30/360, actual/365, actual/360 or actual/actual, but not by that rule.",
  },
  unreadTerm: "I cannot follow one of those terms.",
  swallowsLoan: {
    downPayment: "The down payment covers the whole price, so there is nothing to borrow.",
    fees: "The fees come to as much as the loan itself.",
    balloon: "The balloon is more than the loan.",
    stages: "The stages add up to more than the loan. List them again, or give a larger amount.",
  },
  afterTheEnd: {
    prepayment: "That prepayment comes after the loan has ended.",
    rateChange: "That rate change comes after the loan has ended.",
    holiday: "That holiday comes after the loan has ended.",
    balance: "By these terms the loan has ended before the date of that balance.",
    late: "That payment comes after the loan has ended.",
  },
  /** `interest` is "1,000.00 a month". */
  neverRepaid: (payment: string, interest: string) =>
    `Paying ${payment} never clears it: the interest alone is ${interest}.`,
  tryLarger: (example: string) => `Try a larger payment, or give a ${tenure}: "${example}".`,
  repaysTooLittle: (paid: string, borrowed: string) =>
    `Those payments add up to ${paid}, which is less than the ${borrowed} borrowed.`,
  budgetTooSmall: (budget: string, payments: string) =>
    `${budget} a month is less than the ${payments} that the debts' own payments come to.`,
  dueBeforeDisbursal: "The first payment cannot be due before the loan is paid out and any moratorium is over.",
  stageTooLate: `Every stage must be paid out before the ${emi}s begin. Make the moratorium longer, for example: "${examples.moratorium}".`,
  holidayPastEnd: `That holiday runs to the end of the loan, so the ${tenure} cannot be kept.`,
  paidBeforeDue: "That payment was made before it was due, so it was not late.",
  malformed: (text: string) => `I cannot read "${text}" as a number.`,
  badDate: (text: string) => `I cannot read "${text}" as a date. Spell the month, as in 5 Mar 2027.`,
  twoCurrencies: (codes: string[]) => `That mixes ${codes.join(" and ")}, and I do not convert currencies.`,
  noRoom: (emis: string, share: string, income: string) =>
    `There is no room for a new loan: ${emis} of ${emi}s already fill ${share} of ${income} a month.`,
  repaid: (date: string) => `The loan is repaid by then: it ends on ${date}.`,
  noneDue: (from: string, to: string) => `No payment falls due then. They run from ${from} to ${to}.`,
});
