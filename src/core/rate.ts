import { daysBetween } from "./calendar.js";
import { type Decimal, type Loan, PERIODS_A_YEAR } from "./loan.js";
import { type Ratio, toRatio } from "./money.js";
import { dueDate, startDate } from "./timeline.js";

/** The rate that a row bears. */
export type RateOf = (row: number) => Ratio;

const ROOT_ONE = 10n ** 30n;
const NO_INTEREST: Ratio = { num: 0n, den: 1n };

/** (1 + rate) ^ (power / degree) − 1, to 30 places, by Newton's method from a float's estimate. */
function compounded(rate: Ratio, power: number, degree: number): Ratio {
  const [p, d] = [BigInt(power), BigInt(degree)];
  const target = ((rate.den + rate.num) ** p * ROOT_ONE ** d) / rate.den ** p;
  const estimate = (1 + Number(rate.num) / Number(rate.den)) ** (power / degree);
  let root = BigInt(Math.round(estimate * 1e15)) * 10n ** 15n;
  for (let step = 0; step < 3; step++) root = ((d - 1n) * root + target / root ** (d - 1n)) / d;
  return { num: root - ROOT_ONE, den: ROOT_ONE };
}

export function periodRate(loan: Pick<Loan, "frequency" | "compounding">, annualRate: Decimal): Ratio {
  const perYear = PERIODS_A_YEAR[loan.frequency ?? "monthly"];
  const compoundings = loan.compounding ? PERIODS_A_YEAR[loan.compounding] : perYear;
  const { num, den } = toRatio(annualRate);
  const rate = { num, den: den * BigInt(100 * compoundings) };
  return compoundings === perYear ? rate : compounded(rate, compoundings, perYear);
}

export function ratesAt(loan: Loan, annualRate: Decimal): RateOf {
  const rate = periodRate(loan, annualRate);
  if (!loan.dayCount) return loan.inAdvance ? (row) => (row === 1 ? NO_INTEREST : rate) : () => rate;
  const yearly = rate.num * BigInt(PERIODS_A_YEAR[loan.frequency ?? "monthly"]);
  const den = rate.den * (loan.dayCount === "actual/365" ? 365n : 360n);
  return (row) => {
    if (loan.inAdvance && row === 1) return NO_INTEREST;
    const days = daysBetween(row === 1 ? startDate(loan) : dueDate(loan, row - 1), dueDate(loan, row));
    return { num: yearly * BigInt(days), den };
  };
}
