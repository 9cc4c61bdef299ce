import { readLabels } from "../labels/index.js";
import type { Rule } from "../reading.js";
import { findDownPayments, readAmount } from "./amount.js";
import { readAsides } from "./asides.js";
import { readBalance } from "./balance.js";
import { readBalloon } from "./balloon.js";
import { readBenchmark } from "./benchmark.js";
import { readCorrections } from "./corrections.js";
import { readCurrency } from "./currency.js";
import { readDates } from "./dates.js";
import { readFees } from "./fees.js";
import { readFocus } from "./focus.js";
import { readHeadings } from "./headings.js";
import { readIncome } from "./income.js";
import { findInstalment, readInstalment } from "./instalment.js";
import { applyPicks, readLeftovers } from "./leftovers.js";
import { readLists } from "./lists.js";
import { readMethod } from "./method.js";
import { readMonthsOrMillions } from "./months-or-millions.js";
import { readMoratorium } from "./moratorium.js";
import { readNoise } from "./noise.js";
import { readPeriods } from "./periods.js";
import { readPlainNumbers } from "./plain-numbers.js";
import { readPrepayments } from "./prepayments.js";
import { readProgress } from "./progress.js";
import { readRate } from "./rate.js";
import { readRateChanges } from "./rate-changes.js";
import { readRemovals } from "./removals.js";
import { readSavings } from "./savings.js";
import { readStepUp } from "./step-up.js";
import { readTenure } from "./tenure.js";
import { readUnlikelyEmis } from "./unlikely-emis.js";
import { readClearIn, readInvestment, readRateRise, readSwitch } from "./what-ifs.js";

/** Run once on the whole message: they give quantities their units and first roles. */
export const MESSAGE_RULES: Rule[] = [
  applyPicks,
  readHeadings,
  readPeriods,
  readNoise,
  readCorrections,
  readMonthsOrMillions,
  readProgress,
  readLabels,
  readLists,
  readBenchmark,
  readAsides,
];

/** Run on each offer's share of the message. Special terms go first; amount, rate and tenure are what is left. */
export const OFFER_RULES: Rule[] = [
  readCurrency,
  readRemovals,
  readDates,
  readUnlikelyEmis,
  readIncome,
  readStepUp,
  readInvestment,
  readSavings,
  readMoratorium,
  readBalloon,
  readClearIn,
  readRateChanges,
  readPrepayments,
  readFees,
  readSwitch,
  readRateRise,
  readBalance,
  findDownPayments,
  findInstalment,
  readPlainNumbers,
  readTenure,
  readRate,
  readAmount,
  readInstalment,
  readMethod,
  readFocus,
  readLeftovers,
];
