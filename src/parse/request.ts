import type { Decimal, Fee, IsoDate, Moment, Span } from "../core/loan.js";
import type { Problem } from "../core/problem.js";
import type { SwitchOffer } from "../core/switch.js";
import type { YearKind } from "../core/years.js";
import type { GLOSSARY } from "../language/glossary.js";
import type { Asked } from "./roles.js";

/** How several debts are paid off. Each debt is a draft: its balance as `amount`, a rate, and `instalment` or `tenure`. */
export interface DebtOptions {
  /** A month, for all of them. The sum of their payments when absent. */
  budget?: Decimal;
  /** A month, on top. */
  extra?: Decimal;
  extraFrom?: IsoDate;
  extraUntil?: IsoDate;
  /** Paid now. */
  lumpSum?: Decimal;
  /** Each is paid in the month of its date, or else now. `words` are those that it was called by. */
  lumps?: { amount: Decimal; on?: IsoDate; words?: string[] }[];
  /** In a message: another time for money that was told before. */
  movedTo?: IsoDate;
  /** The highest rate goes first unless this is set. */
  smallestFirst?: boolean;
}

export type WayToSwitch = SwitchOffer & { name?: string; at?: Moment };

/** The question asked about a loan, when it is not simply for the EMI. */
export type Ask =
  | { kind: "totalInterest" | "totalPaid" | "apr" | "lastDate" | "cash" }
  | { kind: "afford" | "budget" | "rateRise" | "working" | "tenures" | "adjust" | "prepayIdeas" | "compareLast" }
  | { kind: "balance"; at: Moment; isClosing: boolean }
  /** The down payment that brings the loan within the draft's `budget`. */
  | { kind: "down" }
  /** The EMI as it stands after all changes. For debts, the payments in the month of `on`, or from it `onwards`. */
  | { kind: "emi"; on?: IsoDate; onwards?: boolean }
  /** When mortgage insurance ends; the highest that an ARM can go; what paying late costs; "why is it so high?". */
  | { kind: "mortgageInsurance" | "worstCase" | "late" | "why" }
  /** The instalments after `from` (for a date, on or after it), up to and with `to`. */
  | { kind: "interestIn"; from: Moment; to: Moment }
  /** `year` is the loan's from 1, or the calendar year in which it starts: 2025 for FY 2025-26. */
  | { kind: "yearInterest"; years: YearKind; year: number }
  /** "I will sell in 5 years", of one loan or several offers. */
  | { kind: "horizon"; at: Moment }
  /** How much can be prepaid with no penalty. */
  | { kind: "allowance" }
  /** When the offer with more fees and a lower rate catches up. */
  | { kind: "breakEven" }
  | ({ kind: "debts" } & DebtOptions)
  /** `only` has the places, from 0, of the debts that move, unless they all do. */
  | ({ kind: "consolidate"; annualRate: Decimal; tenure: Span; fees?: Fee[]; only?: number[] } & DebtOptions)
  | { kind: "clearIn"; span: Span }
  | { kind: "invest"; annualRate: Decimal }
  /** `others` are the ways to switch that were told before it. */
  | ({ kind: "switch"; others?: WayToSwitch[] } & WayToSwitch)
  | { kind: "table"; years: YearKind; isByPeriod: boolean; page: number };

/** These are asked of several offers together. */
export const COMPARING: Asked[] = ["compare", "compareLast", "horizon", "breakEven"];

/** The first that a message names is the one sent. "csv" is last, since "schedule" means it too. */
export const FILE_WORDS = ["xlsx", "pdf", "png", "ics", "csv"] as const;
export type FileWord = (typeof FILE_WORDS)[number];

export type Topic = keyof typeof GLOSSARY;

/** A reading that was likely enough to go on with, and that the reply points out. */
export interface Assumption {
  /** The message is read again with `other` under this key of its picks. */
  key: string;
  subject: string;
  about: "tenureUnit" | "ratePeriod" | "costPeriod";
  taken: string;
  other: string;
}

export type Unreadable =
  | Problem
  | { kind: "malformed" | "badDate"; text: string }
  | { kind: "twoCurrencies"; codes: string[] }
  | {
      kind: "unsupported";
      term:
        | "dailyPayments"
        | "twiceMonthly"
        | "compounding"
        | "dayCount"
        | "salesTax"
        | "offset"
        | "buydown"
        | "advanceEmis"
        | "lease"
        | "rentOrBuy"
        | "taxLaw";
    };
