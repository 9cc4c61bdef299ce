import { periodsIn } from "./calendar.js";
import { decimalsOf } from "./currency.js";
import { discounts, ONE } from "./discount.js";
import { type Loan, PERIODS_A_YEAR } from "./loan.js";
import { divide, percentOf, portionOf, sum, toMinor } from "./money.js";
import { LIMITS, LoanError } from "./problem.js";
import { ratesAt } from "./rate.js";
import { moratoriumRows } from "./timeline.js";

/** A loan's terms as minor units and row counts. */
export interface Plan {
  loan: Loan;
  decimals: number;
  perYear: number;
  /** Rows before the first instalment. */
  moratorium: number;
  /** The row on which the loan is due to end. */
  lastRow: number;
  /** The row to which the EMI is sized: later than `lastRow` when a balloon cuts the loan short. */
  amortisedTo: number;
  downPayment: bigint;
  /** Borrowed: after a down payment, before a financed fee. */
  principal: bigint;
  upfrontFees: bigint;
  financedFees: bigint;
  balloon: bigint;
  /** An EMI that the terms fix, so that it is not computed. */
  givenEmi: bigint | undefined;
}

function feesOf(loan: Loan, principal: bigint, isFinanced: boolean, decimals: number): bigint {
  let total = 0n;
  for (const { size, financed = false, taxPercent = "0" } of loan.fees ?? []) {
    if (financed !== isFinanced) continue;
    const fee = portionOf(principal, size, decimals);
    total += fee + percentOf(fee, taxPercent);
  }
  return total;
}

export function planOf(loan: Loan): Plan {
  const decimals = decimalsOf(loan.currency);
  const perYear = PERIODS_A_YEAR[loan.frequency ?? "monthly"];
  const moratorium = moratoriumRows(loan);
  const instalments = periodsIn(loan.tenure, loan.frequency);
  const { balloon } = loan;
  const sizedOver = balloon && "amortisedOver" in balloon ? periodsIn(balloon.amortisedOver, loan.frequency) : 0;
  const amortisedTo = moratorium + Math.max(instalments, sizedOver);
  if (!(instalments >= 1)) throw new LoanError({ kind: "notPositive", value: "tenure" });
  if (amortisedTo > LIMITS.years * perYear) throw new LoanError({ kind: "limit", limit: "years" });

  const price = toMinor(loan.amount, decimals);
  const downPayment = sum((loan.downPayments ?? []).map((portion) => portionOf(price, portion, decimals)));
  let principal = price - downPayment;
  let givenEmi = loan.instalment === undefined ? undefined : toMinor(loan.instalment, decimals);
  if (loan.noCost && principal > 0n) {
    givenEmi = divide(principal, BigInt(instalments));
    const { annuity } = discounts(loan, ratesAt(loan, loan.annualRate), 1, instalments);
    principal = divide(principal * annuity, BigInt(instalments) * ONE);
  }
  return {
    loan,
    decimals,
    perYear,
    moratorium,
    lastRow: moratorium + instalments,
    amortisedTo,
    downPayment,
    principal,
    upfrontFees: feesOf(loan, principal, false, decimals),
    financedFees: feesOf(loan, principal, true, decimals),
    balloon: balloon && !("amortisedOver" in balloon) ? portionOf(principal, balloon, decimals) : 0n,
    givenEmi,
  };
}

export function checkPlan(plan: Plan): void {
  if (plan.principal <= 0n) {
    const { downPayment } = plan;
    throw new LoanError(
      downPayment > 0n ? { kind: "swallowsLoan", by: "downPayment" } : { kind: "notPositive", value: "amount" },
    );
  }
  if (plan.upfrontFees + plan.financedFees >= plan.principal) throw new LoanError({ kind: "swallowsLoan", by: "fees" });
  if (plan.balloon > plan.principal) throw new LoanError({ kind: "swallowsLoan", by: "balloon" });
  if (plan.givenEmi === 0n) throw new LoanError({ kind: "notPositive", value: "instalment" });
}
