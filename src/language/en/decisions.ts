import type { Usage } from "./usage.js";

/** Answers that weigh one choice against another. An `offer` is "A" or "A (15 years)", and `each` "500.00 a month". */
export const decisions = ({ emi, Emi }: Usage) => ({
  costsLeast: (offer: string, lead: string) => `${offer} costs least in all, by ${lead}`,
  costSame: (offer: string, other: string) => `${offer} and ${other} cost the same in all`,
  /** `when` is "after 2 years" or "on 5 Mar 2027". */
  costsLeastBy: (offer: string, when: string, lead: string) => `${offer} has cost least ${when}, by ${lead}`,
  costSameBy: (offer: string, other: string, when: string) => `${offer} and ${other} have cost the same ${when}`,
  hasCost: (when: string, cost: string) => `The loan has cost you ${cost} ${when}`,
  horizonRule: "That cost is fees, interest and any mortgage insurance up to then.",
  shortestFix: "They are compared when the first fix ends, since the later rates are not known.",
  /** `list` is "A 4.2%, B 4.4%". */
  eachApr: (list: string) => `APR: ${list}`,
  eachShare: (list: string) => `Share of income: ${list}`,
  eachOwed: (list: string) => `Still owed then: ${list}`,
  eachInsuredUntil: (list: string) => `Mortgage insurance ends after payment: ${list}`,
  eachHighest: (list: string) => `Highest ${emi}: ${list}`,
  eachMonthlyTotal: (list: string) => `Monthly total: ${list}`,
  eachAtFixEnd: (when: string, list: string) => `Cost ${when}: ${list}`,
  breaksEven: (offer: string, payments: string, span: string, fees: string) =>
    `${offer} wins back its extra ${fees} of fees after ${payments} (${span})`,
  neverBreaksEven: (offer: string, fees: string) => `${offer} never wins back its extra ${fees} of fees`,
  pickOne: "Pick an offer below, then ask that again.",

  longer: (span: string, each: string, interest: string) =>
    `${span} lowers the ${emi} by ${each} but adds ${interest} of interest`,
  shorter: (span: string, each: string, interest: string) =>
    `${span} raises the ${emi} by ${each} and saves ${interest} of interest`,
  onePointMore: (each: string) => `One point more adds ${each}`,
  orPayments: `The last column is how many payments it takes if the ${emi} stays as it is.`,

  ownPrepayment: (one: string, other: string) => `Tell me your own: "${one}" or "${other}".`,
  freeToPrepay: (amount: string) => `You can prepay ${amount} free of charge in this year of the loan`,
  withinAllowance: "That is within the allowance",
  withinAllowanceUntil: (year: number) => `That is within the allowance until year ${year} of the loan`,
  overAllowance: (amount: string, year: number) => `That is ${amount} over the allowance in year ${year} of the loan`,
  askPrepayment: "How much would you prepay?",
  noExtra: (span: string) => `No extra is needed: it ends in ${span}`,
  payExtra: (each: string, span: string) => `Pay ${each} extra to clear it in ${span}`,
  prepayingWins: (lead: string) => `Prepaying leaves you ${lead} better off`,
  investingWins: (rate: string, lead: string) => `Investing at ${rate} leaves you ${lead} better off`,
  investRule: (date: string, rate: string) =>
    `Both are what you hold on ${date}, when the loan would end. The ${emi}s that prepaying frees are invested at ${rate} too.`,
  investTax: "Tax on the return and tax relief on the loan are not counted.",

  switchSaves: (amount: string) => `Switching saves ${amount} in all`,
  switchCosts: (amount: string) => `Switching costs ${amount} more in all`,
  staying: "Staying",
  prepaidEitherWay: "Your planned prepayments are counted whether you stay or switch.",
  switchBreaksEven: (span: string) => `You break even after ${span}.`,
  /** `loan` is a loan's line. */
  from: (loan: string) => `From ${loan}`,
  fromAfter: (loan: string, number: number) => `From ${loan}, after payment ${number}`,
  to: (loan: string) => `To ${loan}`,

  withinBudget: (each: string, budget: string) => `${Emi} ${each}, within your ${budget}`,
  overBudget: (each: string, budget: string) => `${Emi} ${each}, over your ${budget}`,
  totalWithinBudget: (total: string, budget: string) => `Monthly total ${total}, within your ${budget}`,
  totalOverBudget: (total: string, budget: string) => `Monthly total ${total}, over your ${budget}`,
  putDown: (down: string, each: string) => `Put ${down} down to pay ${each}`,
  moreDown: (more: string, now: string) => `That is ${more} more than the ${now} that you have down now.`,
  cashNeeded: (sum: string) => `You need ${sum} in cash at the start`,
  onlyToldCosts: "Only the costs that you have told me are counted.",
  penaltyAfterFix: (sum: string) => `${sum} of the penalty falls after the fix, when many lenders charge none.`,
  noDownFits: (budget: string) => `No down payment brings it within ${budget}`,
  budgetRepays: (amount: string) => `That budget repays a loan of up to ${amount}.`,
  income: (income: string) => `Income ${income} a month`,
  incomeWith: (income: string, others: string) => `Income ${income} a month, with ${others} of other ${emi}s`,
  borrowUpTo: (amount: string) => `You can borrow up to ${amount}`,
  keepsWithin: (share: string) => `That keeps all ${emi}s within ${share} of income. Lenders set their own limits.`,
  verdicts: { affordable: "Affordable", stretched: "Stretched", risky: "Risky" },
  emiTakes: (verdict: string, share: string) => `${verdict}: the ${emi} takes ${share} of your income`,
  emisTake: (verdict: string, share: string) => `${verdict}: your ${emi}s take ${share} of your income`,
  largestLoan: (share: string, amount: string) =>
    `The largest loan that keeps all ${emi}s within ${share} of income is ${amount}.`,
  noLoanFits: (share: string) => `No new loan keeps all ${emi}s within ${share} of income.`,
  extrasNotCounted: "Property tax and insurance are not counted in that.",
  countsExtras: (extras: string) => `That counts the ${extras} of tax, insurance and dues.`,

  debts: {
    unnamed: (number: number) => `Debt ${number}`,
    line: (name: string, balance: string, rate: string, payment: string) =>
      `${name}: ${balance} at ${rate}, paying ${payment} a month`,
    monthly: (total: string) => `${total} a month in all`,
    monthlyAndLump: (total: string, lump: string) => `${total} a month in all, and ${lump} now`,
    moreIn: (sum: string, month: string) => `${sum} more in ${month}`,
    moreFrom: (sum: string, first: string) => `${sum} more each month from ${first}`,
    moreBetween: (sum: string, first: string, last: string) => `${sum} more each month from ${first} to ${last}`,
    payIn: (month: string, payments: string) => `In ${month}, pay ${payments}`,
    payBetween: (first: string, last: string, payments: string) =>
      `From ${first} to ${last}, pay each month: ${payments}`,
    clearedIn: (name: string, month: string) => `${name} is cleared in ${month}`,
    toBeFree: (span: string, total: string) => `To be debt-free in ${span}, pay ${total} a month in all`,
    notAimed: (name: string) => `I cannot aim the money at ${name}: it goes to the debts in the order shown.`,
    moving: (names: string) => `Moving only ${names}`,
    afterMove: (each: string, span: string) =>
      `With the move, ${each} a month goes to the new loan, and all the debts take ${span}.`,
    newLoan: "new loan",
    withMove: (names: string, each: string) =>
      `This is the plan with the new loan in place of ${names}. Its own payment is ${each} a month.`,
    withoutMove: "This is the plan without the new loan.",
    askEach: "For each debt, what do you owe, at what rate, and what do you pay a month?",
    whichMove: "Which debts move to the new loan? Pick one, or name them.",
    allOfThem: "All of them",
    confirmAdd: "Shall I add that to the plan as another debt?",
    notOfPlan: "I cannot answer that for several debts at once, so this is the plan as it stands.",
    askPayment: (name: string) => `What do you pay each month on ${name}?`,
    askRate: (name: string) => `What is the interest rate on ${name}?`,
    askBalance: (name: string) => `How much do you owe on ${name}?`,
    payFirst: (name: string, month: string, span: string) => `Pay ${name} first: debt-free by ${month}, in ${span}`,
    payFirstSaving: (name: string, month: string, span: string, saved: string) =>
      `Pay ${name} first: debt-free by ${month}, in ${span}, saving ${saved}`,
    clearedNow: "That leaves nothing to pay",
    highestFirst: (interest: string) =>
      `Each debt gets its own payment, and the rest goes to the highest rate. Interest comes to ${interest}.`,
    smallestFirst: (interest: string) =>
      `Each debt gets its own payment, and the rest goes to the smallest. Interest comes to ${interest}.`,
    ifSmallestFirst: (span: string, interest: string) => `Smallest first takes ${span}, with ${interest} of interest.`,
    ifHighestFirst: (span: string, interest: string) =>
      `Highest rate first takes ${span}, with ${interest} of interest.`,
    sameOrder: "Smallest first and highest rate first give the same order.",
    ifNothing: (span: string, interest: string) =>
      `Paying each only its own payment takes ${span}, with ${interest} of interest.`,
    ifNothingNever: "Paying each only its own payment never clears them all.",
    consolidatingSaves: (amount: string) => `Consolidating saves ${amount} in all`,
    consolidatingCosts: (amount: string) => `Consolidating costs ${amount} more in all`,
    consolidatingClears: "Consolidating clears debts that these payments never would",
    keepingUp: (each: string, span: string, cost: string) =>
      `Paying ${each} a month on the new loan clears it in ${span}, with ${cost} of interest and fees.`,
    against: (span: string) => `As they are, with each freed payment going to the next debt, they take ${span}.`,
  },
});
