import { PERIODS_A_YEAR } from "../core/loan.js";
import { LIMITS } from "../core/problem.js";

// The sizes by which several rules tell one kind of number from another.

/** A plain number above this is money: no rate or count of months is so large. */
export const LARGEST_COUNT = 600;
/** The most that a number can be and still count a unit of time. */
export const MOST_UNITS = 1200;
/** A plain number above this is not guessed to be a rate. */
export const HIGHEST_USUAL_RATE = 60;
/** A sum this large is a loan, not its instalment. */
export const LARGE_SUM = 100_000;
/** In months: the longest usual car or personal loan. */
export const SHORT_LOAN = 84;
/** In months: from here on, most likely a home loan. */
export const LONG_LOAN = 120;
/** In months: the longest for which a mortgage's rate is usually fixed. */
export const LONGEST_FIX = 60;
/** One more than is allowed, so that too many are refused without reading them all. */
export const MOST_EVENTS_READ = LIMITS.events + 1;

export const TIMES_A_YEAR = { ...PERIODS_A_YEAR, daily: 365 };
