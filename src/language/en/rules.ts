import type { Usage } from "./usage.js";

/** Notes that name the rule behind a figure, where lenders differ. */
export const rules = ({ emi, Emi }: Usage) => ({
  flatEquals: (rate: string, apr: string) => `${rate} flat costs the same as ${apr} on a reducing balance.`,
  flatEqualsWithFees: (rate: string, apr: string) =>
    `${rate} flat costs the same as ${apr} on a reducing balance, fees included.`,
  interestTax: (amount: string) => `Tax adds ${amount} to the first payment, and less to each one after.`,
  noCost:
    "The bank usually still charges interest, which the seller pays and you are taxed on. Tell me the bank's rate to see that.",
  brokenPeriod: (days: string) =>
    `The broken period is the ${days} before the first period, charged apart from the ${emi}s.`,
  oddDays: (days: string, amount: string) =>
    `The ${days} before the first period add ${amount} of interest to the loan.`,
  noOddDays: "No odd days are added. Tell me the pay-out date and the first due date to count them.",
  shortFirst: (days: string) =>
    `The first period bears only ${days} of interest. The ${emi} stays, so the last payment is smaller.`,
  capped: (amount: string) => `The prepayment is more than is owed by then, so it is capped at ${amount}.`,
  unreached: "Something that you gave comes after the loan is cleared, so it is not counted.",
  datedPrepayment: `A prepayment counts with the first ${emi} on or after its date.`,
  datedRate: "A new rate applies to the whole period in which it falls.",
  splitPeriod: "Each change counts from its own day.",
  holiday: "Interest goes on during the holiday, and is added to the balance.",
  stages: "Each part bears interest from the start of the period in which it is paid out.",
  offset: `Interest is on the balance less the offset. The ${emi} stays the same.`,
  lenderAgrees: "The lender's balance is the same as mine.",
  lenderAbove: (gap: string, ours: string) => `The lender's balance is ${gap} above my ${ours}.`,
  lenderBelow: (gap: string, ours: string) => `The lender's balance is ${gap} below my ${ours}.`,
  fromTheirs: `I carry on from theirs, with the same ${emi}.`,
  late: (amount: string) =>
    `Paying late adds ${amount}, apart from the schedule: interest on the overdue ${emi} for each day, and any fee.`,
  missed: (amount: string) => `${amount} is overdue until you pay it.`,
  afterFixUnknown: "The totals assume that the rate does not change after the fix.",
  afterFixWorst: "The figures are the worst case: the rate rises as fast as its caps allow.",
  insurance: (each: string, payments: string, share: string) =>
    `Mortgage insurance of ${each} is paid with ${payments}, until you owe ${share} of the price.`,
  allowance: "The penalty falls only on what is prepaid above the allowance.",
  rbi: "If your rate floats: the RBI bars a prepayment penalty on most such loans to individuals. Ask the lender.",
  remainder: (owed: string) => `This is for the ${owed} that is still owed.`,
  rounded: (result: string) => `${Emi} as rounded = ${result}`,
});
