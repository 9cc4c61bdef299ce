import { NOWHERE, type Role } from "../token.js";
import type { Tag } from "../vocabulary/language.js";
import { aCount, aCountGone, aCourse, aLesserLength, aTenure, aTimeGone } from "./lengths.js";
import type { Misfit } from "./misfit.js";
import { aBenchmarkLevel, anotherRate, aRate, aRateAt } from "./rates.js";
import {
  aBalloon,
  aDownPayment,
  aFee,
  aFinancedShare,
  aLoansShare,
  anIncomeShare,
  anUpfrontPayment,
  aPenalty,
  aPrepayment,
  aRunningCost,
  aShareOfPrice,
  aStepUp,
  aTax,
} from "./shares.js";
import {
  aLesserSum,
  anAmount,
  anEmi,
  anIncome,
  aPrice,
  aRecurringSum,
  aSumReceived,
  aSumWanted,
  aThingsPrice,
  aTotal,
  otherMoney,
  someSavings,
} from "./sums.js";

interface Label {
  cue: Tag;
  role: Role;
  /** How far the quantity may stand after, and before, the cue. */
  reach: [ahead: number, behind: number];
  misfit: Misfit;
  /** Everyday words such as "loan" and "for" give way to a specific cue that is a little further off. */
  handicap?: number;
}

export const LABELS: Label[] = [
  { cue: "amount", role: "amount", reach: [2, 0.5], misfit: aSumWanted, handicap: 1.75 },
  { cue: "loan", role: "amount", reach: [3, 1.5], misfit: anAmount, handicap: 1 },
  { cue: "rate", role: "rate", reach: [3, 1], misfit: aRate, handicap: 0.75 },
  { cue: "reducing", role: "rate", reach: [NOWHERE, 0], misfit: aRate, handicap: 0.75 },
  { cue: "at", role: "rate", reach: [0.75, NOWHERE], misfit: aRateAt, handicap: 0.4 },
  { cue: "tenure", role: "tenure", reach: [2.5, 1], misfit: aTenure, handicap: 2 },
  { cue: "for", role: "tenure", reach: [0.75, NOWHERE], misfit: aTenure, handicap: 4 },
  { cue: "forAfter", role: "tenure", reach: [NOWHERE, 0], misfit: aTenure, handicap: 4 },
  { cue: "times", role: "tenure", reach: [0.25, 0.25], misfit: aCount, handicap: 4 },
  { cue: "price", role: "price", reach: [3, 1], misfit: aPrice, handicap: 0.5 },
  { cue: "home", role: "price", reach: [1.5, 1], misfit: aThingsPrice, handicap: 1.25 },
  { cue: "apartment", role: "price", reach: [1, 0.5], misfit: aThingsPrice, handicap: 1.25 },
  { cue: "goods", role: "price", reach: [1.5, 1], misfit: aThingsPrice, handicap: 1.25 },
  { cue: "down", role: "down", reach: [3, 2.5], misfit: aDownPayment },
  { cue: "ofIt", role: "down", reach: [NOWHERE, 0], misfit: aShareOfPrice, handicap: 2 },
  { cue: "tradeIn", role: "down", reach: [4, 2.5], misfit: aLesserSum },
  { cue: "upfront", role: "down", reach: [1.5, 1], misfit: anUpfrontPayment, handicap: 1.5 },
  { cue: "financedShare", role: "financedShare", reach: [2, 1.5], misfit: aFinancedShare },
  { cue: "loan", role: "financedShare", reach: [1.5, 1], misfit: aLoansShare },
  { cue: "fee", role: "fee", reach: [3, 2.5], misfit: aFee },
  { cue: "penalty", role: "penalty", reach: [3, 2], misfit: aPenalty },
  { cue: "tax", role: "tax", reach: [1.5, 1], misfit: aTax },
  { cue: "insurance", role: "insurance", reach: [2.5, 1.5], misfit: aRunningCost },
  { cue: "propertyTax", role: "propertyTax", reach: [2.5, 1.5], misfit: aRunningCost },
  { cue: "mortgageInsurance", role: "mortgageInsurance", reach: [2.5, 1.5], misfit: aRunningCost },
  { cue: "dues", role: "dues", reach: [2.5, 1.5], misfit: aLesserSum },
  { cue: "balloon", role: "balloon", reach: [2.5, 1.5], misfit: aBalloon },
  { cue: "prepay", role: "prepay", reach: [3.5, 3], misfit: aPrepayment },
  { cue: "close", role: "prepay", reach: [0.5, NOWHERE], misfit: aLesserSum, handicap: 0.5 },
  { cue: "extra", role: "prepay", reach: [2, 1.5], misfit: aLesserSum, handicap: 0.5 },
  { cue: "income", role: "income", reach: [3, 1.25], misfit: anIncome },
  { cue: "gets", role: "income", reach: [0.75, 1], misfit: aRecurringSum, handicap: 0.75 },
  { cue: "incomeShare", role: "incomeShare", reach: [2.5, 1], misfit: anIncomeShare },
  { cue: "received", role: "received", reach: [2.5, 1.5], misfit: aSumReceived },
  { cue: "total", role: "total", reach: [2, 1], misfit: aTotal, handicap: 0.5 },
  { cue: "emi", role: "emi", reach: [3, 1.5], misfit: anEmi, handicap: 0.6 },
  { cue: "otherMoney", role: "noise", reach: [2.5, 1], misfit: otherMoney, handicap: 0.25 },
  { cue: "otherRate", role: "noise", reach: [2, 0.5], misfit: anotherRate },
  { cue: "saving", role: "saving", reach: [4, 2], misfit: anotherRate },
  { cue: "savings", role: "savings", reach: [2.5, 1.5], misfit: someSavings, handicap: 0.75 },
  { cue: "benchmark", role: "benchmark", reach: [3, 0.5], misfit: aBenchmarkLevel },
  { cue: "stepUp", role: "stepUp", reach: [4, 2], misfit: aStepUp },
  { cue: "moratorium", role: "moratorium", reach: [4, 2], misfit: aLesserLength },
  { cue: "course", role: "moratorium", reach: [1.5, 1], misfit: aCourse },
  { cue: "interestOnly", role: "interestOnly", reach: [4.5, 2], misfit: aLesserLength },
  { cue: "gone", role: "paid", reach: [NOWHERE, 0], misfit: aCountGone },
  { cue: "paid", role: "paid", reach: [2.5, 1.5], misfit: aTimeGone, handicap: 0.25 },
];
