import { type Loan, PERIODS_A_YEAR } from "./loan.js";
import { toRatio } from "./money.js";
import type { RateOf } from "./rate.js";
import { moratoriumRows } from "./timeline.js";

const BITS = 192n;

/** Discount factors are fixed-point numbers on this scale: 57 digits, against amounts of at most 19. */
export const ONE = 1n << BITS;

export interface Discounts {
  /** Today's value of instalments that start at 1. */
  annuity: bigint;
  /** Today's value of 1 paid with the last row. */
  last: bigint;
  /** Today's value of a rise of 1 each year. */
  rises: bigint;
}

function power(base: bigint, exponent: number): bigint {
  if (exponent === 0) return ONE;
  const half = power((base * base) >> BITS, exponent >> 1);
  return exponent & 1 ? (half * base) >> BITS : half;
}

/** Discounts rows `first` to `last` to the opening of the first. */
export function discounts(loan: Loan, rateOf: RateOf, first: number, last: number): Discounts {
  const rise = loan.stepUp?.keeps === "tenure" ? loan.stepUp.rise : undefined;
  if (!rise && !loan.dayCount && !(loan.inAdvance && first === 1)) {
    const { num, den } = rateOf(first);
    const count = last - first + 1;
    if (num === 0n) return { annuity: BigInt(count) * ONE, last: ONE, rises: 0n };
    const factor = power((ONE * den) / (den + num), count);
    return { annuity: ((ONE - factor) * den) / num, last: factor, rises: 0n };
  }
  const growth = toRatio(rise && "percent" in rise ? rise.percent : "0");
  const perYear = PERIODS_A_YEAR[loan.frequency ?? "monthly"];
  const firstInstalment = moratoriumRows(loan) + 1;
  const result = { annuity: 0n, last: ONE, rises: 0n };
  let weighted = ONE;
  let years = 0n;
  for (let row = first; row <= last; row++) {
    const { num, den } = rateOf(row);
    if (row > first && (row - firstInstalment) % perYear === 0) {
      weighted += (weighted * growth.num) / (growth.den * 100n);
      years++;
    }
    result.last = (result.last * den) / (den + num);
    weighted = growth.num === 0n ? result.last : (weighted * den) / (den + num);
    result.annuity += weighted;
    if (rise && "amount" in rise) result.rises += years * result.last;
  }
  return result;
}
