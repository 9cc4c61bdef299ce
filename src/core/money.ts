import Big from "big.js";
import type { Decimal, Portion } from "./loan.js";

export interface Ratio {
  num: bigint;
  den: bigint;
}

/** Division rounded half-up, for a dividend that is not negative. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + divisor) / (2n * divisor);
}

export function toRatio(value: Decimal): Ratio {
  const point = value.indexOf(".");
  if (point < 0) return { num: BigInt(value), den: 1n };
  return { num: BigInt(value.replace(".", "")), den: 10n ** BigInt(value.length - point - 1) };
}

export function toMinor(amount: Decimal, decimals: number): bigint {
  const { num, den } = toRatio(amount);
  return divide(num * 10n ** BigInt(decimals), den);
}

export function fromMinor(minor: bigint, decimals: number): Decimal {
  if (minor < 0n) return `-${fromMinor(-minor, decimals)}`;
  const digits = minor.toString().padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export function percentOf(base: bigint, percent: Decimal): bigint {
  const { num, den } = toRatio(percent);
  return divide(base * num, den * 100n);
}

export function portionOf(base: bigint, portion: Portion, decimals: number): bigint {
  return "amount" in portion ? toMinor(portion.amount, decimals) : percentOf(base, portion.percent);
}

export function sum(amounts: bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function distance(a: bigint, b: bigint): bigint {
  return a > b ? a - b : b - a;
}

export function plus(a: Decimal, b: Decimal | number): Decimal {
  return new Big(a).plus(b).toFixed();
}

/** Written as big.js would write it. */
const TIDY = /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/;

export function times(a: Decimal, b: Decimal | number): Decimal {
  if (b === 1 && TIDY.test(a)) return a;
  // Most products are of small whole numbers, which a double holds exactly.
  const whole = Number(a) * Number(b);
  if (whole > 0 && Number.isSafeInteger(whole) && /^\d+$/.test(`${a}${b}`)) return String(whole);
  return new Big(a).times(b).toFixed();
}

export function over(a: Decimal, b: Decimal | number): Decimal {
  return new Big(a).div(b).toFixed();
}
