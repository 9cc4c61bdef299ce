// All that the reader can say of a message. corpus/README.md explains each label.

import type { Kind } from "./token.js";

const SUM = ["money", "bare"] as const;
const SHARE = ["percent", "bare"] as const;
const PORTION = ["money", "percent", "bare"] as const;
const LENGTH = ["duration", "bare"] as const;
const MOMENT = ["duration", "date", "bare"] as const;
const DATE = ["date", "bare"] as const;
const ANY = ["money", "percent", "duration", "date", "bare"] as const;

/** Each part that a quantity can play, and the kinds of quantity that can play it. */
export const ROLES = {
  aside: ANY,
  unknown: ANY,
  amount: SUM,
  price: SUM,
  down: PORTION,
  lent: SHARE,
  received: SUM,
  rate: SHARE,
  benchmark: SHARE,
  spread: SHARE,
  tenure: MOMENT,
  emi: SUM,
  total: SUM,
  interest: SUM,
  balance: SUM,
  balanceOn: MOMENT,
  left: MOMENT,
  paid: MOMENT,
  firstDue: MOMENT,
  paidOut: MOMENT,
  dueDay: DATE,
  "amount+": PORTION,
  "amount-": PORTION,
  "rate+": SHARE,
  "rate-": SHARE,
  "tenure+": LENGTH,
  "tenure-": LENGTH,
  "emi+": PORTION,
  "emi-": PORTION,
  fee: PORTION,
  "fee-": SUM,
  feeTax: SHARE,
  feeCap: SUM,
  feeFloor: SUM,
  interestTax: SHARE,
  propertyTax: PORTION,
  insurance: PORTION,
  pmi: PORTION,
  dues: PORTION,
  pmiEnds: SHARE,
  tradeIn: SUM,
  tradeOwed: SUM,
  rebate: PORTION,
  salesTax: PORTION,
  prepay: ["money", "percent", "duration", "bare"],
  prepayAt: MOMENT,
  prepayEvery: LENGTH,
  prepayUntil: MOMENT,
  newEmi: SUM,
  penalty: PORTION,
  allowance: PORTION,
  newRate: SHARE,
  "newRate+": SHARE,
  "newRate-": SHARE,
  rateAt: MOMENT,
  rateFor: MOMENT,
  rateEvery: LENGTH,
  caps: SHARE,
  ceiling: SHARE,
  moratorium: MOMENT,
  interestOnly: LENGTH,
  pausePay: SUM,
  holiday: LENGTH,
  holidayAt: MOMENT,
  skipped: MOMENT,
  balloon: PORTION,
  balloonAt: LENGTH,
  stepUp: PORTION,
  roundTo: SUM,
  offset: SUM,
  stage: PORTION,
  stageAt: MOMENT,
  stageCount: LENGTH,
  lateDays: LENGTH,
  lateAt: MOMENT,
  latePaidOn: DATE,
  lateFee: PORTION,
  penalRate: SHARE,
  income: SUM,
  otherEmi: SUM,
  incomeShare: SHARE,
  at: MOMENT,
  period: MOMENT,
  target: MOMENT,
  horizon: MOMENT,
  return: SHARE,
  switchRate: SHARE,
  switchTenure: LENGTH,
  switchAt: MOMENT,
  budget: SUM,
  notice: LENGTH,
  which: LENGTH,
} as const satisfies Record<string, readonly Kind[]>;

export type Role = keyof typeof ROLES;

export const roleNamed = (name = ""): Role | undefined => (Object.hasOwn(ROLES, name) ? (name as Role) : undefined);

export const PERIODS = ["yearly", "halfYearly", "quarterly", "monthly", "fortnightly", "weekly", "daily"] as const;
export type Period = (typeof PERIODS)[number];

export const QUALIFIERS = [
  ...PERIODS,
  ...["flat", "reducing", "equalPrincipal", "ruleOf78", "noCost", "cardEmi", "revolving"],
  ...["twiceMonthly", "halfPayment", "actual365", "actual360", "actualActual", "thirty360"],
  ...["compoundHalfYearly", "effective", "compoundOther", "inAdvance", "inArrears", "round", "roundUp", "roundDown"],
  ...["financed", "upfront", "oddDaysAdded", "keepEmi", "keepTenure", "compounded", "included", "stepUpLoan"],
  ...["both", "smallestFirst", "remove", "double", "halve", "also", "asIs", "first", "missed", "chosen", "waived"],
  ...["csv", "xlsx", "pdf", "png", "ics", "lease", "rentOrBuy", "taxLaw", "unfollowed"],
  ...["balloon", "down", "moratorium", "interestOnly", "prepay", "stepUp", "fee", "offset", "holiday", "newRate"],
] as const;
export type Qualifier = (typeof QUALIFIERS)[number];

export const ACTS = [
  ...["tell", "new", "suppose", "correct", "back", "reset", "help", "greeting", "thanks", "yes", "no", "unsure"],
  ...["dispute", "define", "offTopic", "unclear", "foreign", "save", "rename", "delete", "show", "list", "due"],
  ...["events", "removeEvent", "paid", "paidOff", "remind", "stopReminders", "reminders", "settings", "language"],
  ...["export", "forget", "privacy"],
] as const;
export type Act = (typeof ACTS)[number];

/** These change or show the loan under discussion, and differ only in how. */
export const CALCULATING: Act[] = ["tell", "new", "suppose", "correct"];
/** These tell and ask nothing, unless the bot has just put a question. */
export const REMARKS: Act[] = ["greeting", "thanks", "yes", "no", "unsure", "offTopic", "unclear", "foreign"];
const OF_OTHER_THINGS: Act[] = ["help", "define", "settings", "language", "privacy"];

/** Whether its numbers may tell of a loan, as those after a "yes" or a "no" do. */
export const isAboutLoans = (act: Act): boolean =>
  ["yes", "no", "unsure"].includes(act) || !(REMARKS.includes(act) || OF_OTHER_THINGS.includes(act));

export const ASKS = [
  ...["none", "emi", "totalInterest", "totalPaid", "apr", "lastDate", "working", "why", "table", "tenures", "adjust"],
  ...[
    "amount",
    "rate",
    "tenure",
    "afford",
    "budget",
    "down",
    "cash",
    "prepayIdeas",
    "rateRise",
    "worstCase",
    "pmi",
    "late",
  ],
  ...["balance", "close", "interestIn", "clearIn", "compare", "compareLast", "horizon", "breakEven"],
  ...["invest", "switch", "debts", "consolidate"],
] as const;
export type Asked = (typeof ASKS)[number];
