import fc from "fast-check";
import { addDays } from "../../src/core/calendar.js";
import { LoanError } from "../../src/core/problem.js";
import { buildSchedule } from "../../src/core/schedule.js";

export const SEEDED = { seed: 20261221, numRuns: 400 };

export const months = (count) => ({ count, unit: "month" });

export const loanOf = (amount, annualRate, count, terms = {}) => ({
  amount: String(amount),
  annualRate: String(annualRate),
  tenure: months(count),
  firstDue: "2027-01-31",
  ...terms,
});

const decimal = (min, max, places) =>
  fc
    .integer({ min: min * 10 ** places, max: max * 10 ** places })
    .map((units) => (units / 10 ** places).toFixed(places));
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);
const span = (max) => fc.integer({ min: 1, max }).map(months);
const portion = (most) =>
  fc.oneof(fc.record({ amount: decimal(1, 900, 0) }), fc.record({ percent: decimal(1, most, 1) }));
const keep = fc.constantFrom("emi", "tenure");

export const prepayment = fc.record({ size: portion(30), at: span(12), every: sometimes(span(12)) });

const plain = {
  currency: fc.constantFrom(undefined, "JPY", "KWD", "INR"),
  amount: decimal(5000, 20_000_000, 0),
  annualRate: fc.oneof(fc.constant("0"), decimal(0, 36, 3)),
  tenure: fc.integer({ min: 13, max: 360 }).map(months),
  firstDue: fc.constantFrom("2027-01-31", "2028-02-29", "2026-07-15"),
};

export const plainLoan = fc.record(plain);

export const shapedLoan = fc.record({
  ...plain,
  frequency: sometimes(fc.constantFrom("weekly", "fortnightly", "quarterly", "halfYearly", "yearly")),
  method: sometimes(fc.constantFrom("flat", "equalPrincipal")),
  compounding: sometimes(fc.constantFrom("halfYearly", "yearly")),
  dayCount: sometimes(fc.constantFrom("actual/365", "actual/360")),
  inAdvance: sometimes(fc.constant(true)),
  downPayments: sometimes(fc.array(portion(30), { maxLength: 2 })),
  fees: sometimes(
    fc.array(fc.record({ size: portion(3), financed: fc.boolean(), taxPercent: sometimes(decimal(5, 20, 0)) }), {
      maxLength: 2,
    }),
  ),
  moratorium: sometimes(fc.record({ length: span(24), interest: fc.constantFrom("simple", "compound", "paid") })),
  balloon: sometimes(portion(50)),
  stepUp: sometimes(fc.record({ rise: fc.record({ percent: decimal(1, 10, 0) }), keeps: keep })),
});

export const anyLoan = fc
  .tuple(
    shapedLoan,
    fc.record({
      roundToWhole: sometimes(fc.constant(true)),
      prepayments: sometimes(fc.array(prepayment, { maxLength: 3 })),
      prepaymentKeeps: keep,
      rateChanges: sometimes(fc.array(fc.record({ after: span(12), annualRate: decimal(0, 30, 2) }), { maxLength: 3 })),
      rateChangeKeeps: keep,
    }),
  )
  .map(([loan, events]) => ({ ...loan, ...events }));

const date = fc.integer({ min: 0, max: 400 }).map((days) => ({ date: addDays("2027-01-01", days) }));
const moment = fc.oneof(span(12), date);
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 7 }, arbitrary);
const some = (record) => fc.array(fc.record(record), { minLength: 1, maxLength: 3 });
const money = decimal(1, 4000, 0);

/** The terms of a loan as it really runs, in any mix, on a loan that starts in January 2027. */
export const runningLoan = fc
  .record({
    ...plain,
    firstDue: fc.constant("2027-01-31"),
    disbursedOn: sometimes(fc.constantFrom("2026-12-10", "2026-12-31", "2027-01-20")),
    oddDaysAdded: rarely(fc.constant(true)),
    frequency: sometimes(fc.constantFrom("weekly", "twiceMonthly", "quarterly")),
    accelerated: rarely(fc.constant(true)),
    method: rarely(fc.constant("equalPrincipal")),
    dayCount: sometimes(fc.constantFrom("actual/365", "actual/360", "actual/actual")),
    inAdvance: rarely(fc.constant(true)),
    balloon: rarely(portion(50)),
    stepUp: rarely(fc.record({ rise: fc.record({ percent: decimal(1, 10, 0) }), keeps: keep })),
    rounding: sometimes(
      fc.record({ direction: fc.constantFrom("nearest", "up", "down"), multiple: decimal(1, 10, 0) }),
    ),
    prepayments: fc.option(some({ size: portion(30), at: moment, every: rarely(span(12)), keeps: keep }), {
      nil: undefined,
    }),
    rateChanges: sometimes(some({ after: moment, annualRate: decimal(0, 20, 2), keeps: keep })),
    holidays: sometimes(some({ after: moment, length: span(4), keeps: keep })),
    emiChanges: rarely(some({ at: moment, amount: decimal(500, 400_000, 0) })),
    paidMonthly: sometimes(money),
    statedBalances: rarely(some({ at: moment, amount: money })),
    latePayments: rarely(some({ which: sometimes(moment), days: sometimes(fc.nat(90)), fee: sometimes(portion(5)) })),
    staged: rarely(fc.tuple(some({ size: portion(30), at: span(6) }), fc.constantFrom("simple", "compound", "paid"))),
    offset: rarely(money),
    fix: sometimes(
      fc.record({
        length: span(12),
        step: sometimes(decimal(0, 1, 2)),
        caps: sometimes(fc.record({ first: decimal(1, 5, 0), later: decimal(1, 2, 0), total: decimal(2, 6, 0) })),
      }),
    ),
    prepaymentPenalty: sometimes(decimal(1, 4, 0)),
    allowance: sometimes(portion(20)),
    tradeIn: rarely(fc.record({ value: money, owed: money })),
    salesTax: rarely(fc.record({ size: portion(10) })),
    addOns: rarely(
      some({ name: fc.constantFrom("tax", "mortgageInsurance"), size: portion(2), per: fc.constant("year") }),
    ),
  })
  .map(({ staged, paidMonthly, ...loan }) =>
    staged
      ? {
          ...loan,
          disbursedOn: undefined,
          stages: staged[0],
          moratorium: { length: months(6), interest: staged[1], paidMonthly },
        }
      : loan,
  );

/** Skips the run if the engine refuses the loan. */
export function scheduleOf(loan) {
  try {
    return buildSchedule(loan);
  } catch (error) {
    fc.pre(!(error instanceof LoanError));
    throw error;
  }
}

export function problemOf(calculate) {
  try {
    calculate();
  } catch (error) {
    return error.problem;
  }
}
