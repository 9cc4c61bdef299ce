import fc from "fast-check";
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
