/** A plain decimal such as "20871.21". Never a float. */
export type Decimal = string;

/** YYYY-MM-DD. */
export type IsoDate = string;

export const PERIODS_A_YEAR = {
  weekly: 52,
  fortnightly: 26,
  twiceMonthly: 24,
  monthly: 12,
  quarterly: 4,
  halfYearly: 2,
  yearly: 1,
} as const;

export type Frequency = keyof typeof PERIODS_A_YEAR;

export interface Span {
  count: number;
  unit: "month" | "week" | "instalment";
}

/** A point in a loan. Months and weeks count from its start, instalments from the end of any moratorium. */
export type Moment = Span | { date: IsoDate };

export type Portion = { amount: Decimal } | { percent: Decimal };

export const FEE_NAMES = [
  "point",
  "closingCosts",
  "origination",
  "docFee",
  "titleFee",
  "registration",
  "warranty",
  "gapCover",
  "protection",
] as const;
export type FeeName = (typeof FEE_NAMES)[number];

export interface Fee {
  /** What it is for, if that was said. */
  name?: FeeName;
  /** A percentage is of the principal. */
  size: Portion;
  financed?: boolean;
  taxPercent?: Decimal;
}

/** What stays as it was after a prepayment or a rate change; the other one moves. */
export type Keep = "emi" | "tenure";

export interface Prepayment {
  /** A percentage is of the balance at the time. */
  size: Portion | { instalments: number };
  /** The first or only one. A recurring one without it starts after one interval. */
  at?: Moment;
  every?: Span;
  until?: Moment;
  /** It was made after the lender's balance of the same day was read, so that does not show it. */
  followsBalance?: boolean;
  /** The loan's `prepaymentKeeps` when absent. */
  keeps?: Keep;
}

export interface RateChange {
  after: Moment;
  annualRate: Decimal;
  /** The loan's `rateChangeKeeps` when absent. */
  keeps?: Keep;
}

/** Another EMI from some point on. The loan then runs for as long as that takes. */
export interface EmiChange {
  /** The first instalment of the new size. */
  at: Moment;
  amount: Decimal;
}

/** Instalments that are skipped, their interest joining the balance. */
export interface Holiday {
  /** "Skip EMIs 7 to 9" is after 6 instalments. With a date, the first skipped is the first due on or after it. */
  after: Moment;
  length: Span;
  /** The EMI is kept when absent. */
  keeps?: Keep;
}

/** With neither `days` nor `paidOn` it is still missed. */
export interface LatePayment {
  /** The instalment's number, or its due date. When absent, the one that last fell due, or else the first. */
  which?: Moment;
  days?: number;
  paidOn?: IsoDate;
  /** A percentage is of the overdue instalment. */
  fee?: Portion;
  /** Percent a year, on top of the loan's rate. */
  penalRate?: Decimal;
}

/** What the lender says is owed. It replaces our balance from then on. */
export interface StatedBalance {
  at: Moment;
  amount: Decimal;
}

/** A part of the loan that is paid out by itself, during the moratorium. */
export interface Stage {
  /** A percentage is of the principal. */
  size: Portion;
  /** At the start when absent. */
  at?: Moment;
}

/** A rate that holds for a time: a fix, or an ARM's first period. A later rate that is known is a `RateChange`. */
export interface Fix {
  length: Span;
  /** Yearly when absent. */
  resetsEvery?: Span;
  /** Points added at each reset; negative for a fall. */
  step?: Decimal;
  /** In points: the first change, each later one, and the whole rise. With no step or later rate, the worst case. */
  caps?: { first?: Decimal; later?: Decimal; total?: Decimal };
  /** The highest rate, percent a year. */
  ceiling?: Decimal;
}

export interface Rounding {
  direction: "nearest" | "up" | "down";
  /** A whole unit when absent. */
  multiple?: Decimal;
}

export interface SalesTax {
  /** A percentage is of the price. */
  size: Portion;
  /** It is financed unless this is set. */
  upfront?: boolean;
  /** The percentage is of the price less the trade-in's value. */
  afterTradeIn?: boolean;
}

export interface Moratorium {
  length: Span;
  /** "paid" is an interest-only period. */
  interest: "simple" | "compound" | "paid";
  /** Paid each month of it. It goes to the interest first, and only the rest of that is added to the loan. */
  paidMonthly?: Decimal;
}

/** A cost paid beside the EMI that is no part of the schedule. */
export interface AddOn {
  name: "tax" | "insurance" | "mortgageInsurance" | "dues";
  /** A percentage is of the price; for mortgage insurance, of the principal. */
  size: Portion;
  per: "month" | "year";
}

/** A loan as it was asked for. Plain JSON, so that it can be stored. */
export interface Loan {
  /** ISO 4217 code. */
  currency?: string;
  /** The sum borrowed or, with `downPayments`, `noCost` or the terms of a car deal, the price. With `stages`, their sum. */
  amount: Decimal;
  /** Percent a year, as quoted. */
  annualRate: Decimal;
  /** The time over which instalments are paid, after any moratorium. */
  tenure: Span;
  /** The date of the first payment. */
  firstDue: IsoDate;
  disbursedOn?: IsoDate;
  /** Monthly when absent. */
  frequency?: Frequency;
  /** Pays the monthly EMI in halves each fortnight or twice a month, or in quarters each week. */
  accelerated?: boolean;
  /** Reducing balance when absent. */
  method?: "flat" | "equalPrincipal";
  /** Each period when absent. */
  compounding?: "halfYearly" | "yearly";
  /** 30/360 when absent. */
  dayCount?: "actual/365" | "actual/360" | "actual/actual";
  inAdvance?: boolean;
  /** An EMI that is given, not computed. */
  instalment?: Decimal;
  roundToWhole?: boolean;
  downPayments?: Portion[];
  fees?: Fee[];
  prepayments?: Prepayment[];
  /** The EMI is kept when absent. */
  prepaymentKeeps?: Keep;
  /** Percent of each amount prepaid. */
  prepaymentPenalty?: Decimal;
  rateChanges?: RateChange[];
  /** The tenure is kept when absent. */
  rateChangeKeeps?: Keep;
  moratorium?: Moratorium;
  balloon?: Portion | { amortisedOver: Span };
  /** The EMI rises each year. Keeping the tenure starts it lower; keeping the EMI ends the loan early. */
  stepUp?: { rise: Portion; keeps: Keep };
  noCost?: boolean;
  /** Tax on each period's interest, paid on top of the EMI. */
  interestTaxPercent?: Decimal;
  addOns?: AddOn[];
  /** The percentage of the price at which mortgage insurance ends: 78 when absent. "20% equity" is 80. */
  mortgageInsuranceEndsAt?: Decimal;
  /** Of the EMI. It overrides `roundToWhole`. */
  rounding?: Rounding;
  /** The broken period's interest is added to the loan. */
  oddDaysAdded?: boolean;
  holidays?: Holiday[];
  emiChanges?: EmiChange[];
  latePayments?: LatePayment[];
  statedBalances?: StatedBalance[];
  /** Whatever they leave of the principal is paid out at the start. Pre-EMI is a moratorium whose interest is paid. */
  stages?: Stage[];
  /** Savings that are set against the balance throughout. */
  offset?: Decimal;
  /** Only for a flat loan. */
  ruleOf78?: boolean;
  fix?: Fix;
  /** What may be prepaid in each loan year free of the penalty. A percentage is of that year's opening balance. */
  allowance?: Portion;
  tradeIn?: { value: Decimal; owed?: Decimal };
  rebate?: Decimal;
  salesTax?: SalesTax;
}
