/** A plain decimal such as "20871.21". Never a float. */
export type Decimal = string;

/** YYYY-MM-DD. */
export type IsoDate = string;

export const PERIODS_A_YEAR = {
  weekly: 52,
  fortnightly: 26,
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

export interface Fee {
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
}

export interface RateChange {
  after: Moment;
  annualRate: Decimal;
}

export interface Moratorium {
  length: Span;
  /** "paid" is an interest-only period. */
  interest: "simple" | "compound" | "paid";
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
  /** The sum borrowed or, with `downPayments` or `noCost`, the price. */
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
  /** Pays the monthly EMI in halves each fortnight, or quarters each week. */
  accelerated?: boolean;
  /** Reducing balance when absent. */
  method?: "flat" | "equalPrincipal";
  /** Each period when absent. */
  compounding?: "halfYearly" | "yearly";
  /** 30/360 when absent. */
  dayCount?: "actual/365" | "actual/360";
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
}
