import { readLabels } from "../labels/index.js";
import type { Rule } from "../reading.js";
import { readAddOns } from "./add-ons.js";
import { readAmount } from "./amount.js";
import { readAsides } from "./asides.js";
import { readBalance } from "./balance.js";
import { readBalloon } from "./balloon.js";
import { readBenchmark } from "./benchmark.js";
import { readConventions } from "./conventions.js";
import { readCorrections } from "./corrections.js";
import { readCurrency } from "./currency.js";
import { readDates } from "./dates.js";
import { findDownPayments, findDownShares } from "./down-payments.js";
import { readFees } from "./fees.js";
import { readFocus } from "./focus.js";
import { readFrequency } from "./frequency.js";
import { readHeadings } from "./headings.js";
import { readIncome } from "./income.js";
import { findInstalment } from "./instalment/find.js";
import { readInstalment } from "./instalment/read.js";
import { readInterestMethod } from "./interest-method.js";
import { applyPicks, readLeftovers } from "./leftovers.js";
import { refuseOversized } from "./limits.js";
import { readLists } from "./lists.js";
import { readMonthsOrMillions } from "./months-or-millions.js";
import { readMoratorium } from "./moratorium.js";
import { readNoise } from "./noise/index.js";
import { readOrdinals } from "./ordinals.js";
import { readPeriods } from "./periods.js";
import { readPlainNumbers } from "./plain-numbers.js";
import { findPrepayments } from "./prepayments/find.js";
import { readPrepayments } from "./prepayments/read.js";
import { readProgress } from "./progress.js";
import { readRate } from "./rate.js";
import { readRateChanges } from "./rate-changes/read.js";
import { readRemovals } from "./removals.js";
import { readSavings } from "./savings.js";
import { readStepUp } from "./step-up.js";
import { readTenure } from "./tenure.js";
import { readTenureUnit } from "./tenure-unit.js";
import { readUnlikelyEmis } from "./unlikely-emis.js";
import { refuseUnsupported } from "./unsupported.js";
import { readClearIn, readInvestment, readRateRise, readSwitch } from "./what-ifs.js";

/** Run once on the whole message: they give quantities their units and first roles. */
export const MESSAGE_RULES: Rule[] = [
  applyPicks,
  readHeadings,
  readOrdinals,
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
  findDownShares,
  readRateChanges,
  findPrepayments,
  readPrepayments,
  readFees,
  readAddOns,
  readSwitch,
  readRateRise,
  readBalance,
  findDownPayments,
  findInstalment,
  readPlainNumbers,
  readTenureUnit,
  readTenure,
  readRate,
  readAmount,
  readInstalment,
  readInterestMethod,
  readFrequency,
  refuseUnsupported,
  readConventions,
  readFocus,
  readLeftovers,
  refuseOversized,
];
