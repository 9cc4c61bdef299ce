import { rateText } from "../format/loan.js";
import { roundMoney } from "../format/money.js";
import { periodName, spanOf } from "../format/time.js";
import { type Assumption, type Doubt, type Draft, type Essential, missingFrom } from "../parse/request.js";
import { EXAMPLE } from "./refusals.js";
import { type Reply, replyOf } from "./reply.js";

const ESSENTIALS: Record<Essential, { name: string; example: string }> = {
  principal: { name: "loan amount", example: "800k" },
  rate: { name: "interest rate", example: "11.5%" },
  tenure: { name: "tenure", example: "4 years" },
};

const QUESTIONS: Record<Doubt["about"], (subject: string) => string> = {
  role: (subject) => `What is "${subject}" here?`,
  which: () => "Which one should I use?",
  tenureUnit: (subject) => `Is that ${subject} years or ${subject} months?`,
  ratePeriod: (subject) => `Is "${subject}" a year or a month?`,
  costPeriod: (subject) => `Is "${subject}" a year or a month?`,
  priceOrLoan: (subject) => `Is "${subject}" the price, or the loan after the down payment?`,
  flat: () => "Is the rate flat, or on the reducing balance?",
  frequency: (subject) => `Is "${subject}" how often you pay?`,
  howOften: () => "How often do you pay? Once in…",
  thousands: (subject) => `Which amount is "${subject}"?`,
  moratoriumInside: (subject) => `Does "${subject}" include the moratorium, or start after it?`,
  prepayWhen: (subject) => `When would you prepay "${subject}"? Tap, or type "after 18 months".`,
  rateWhen: () => 'When does the rate change? Type "12 months", for example.',
  balanceWhen: () => 'How long have you been paying? Type "18 months", for example.',
  moratoriumLength: () => "How long is the moratorium?",
  balloonSize: () => "How large is the balloon? An amount or a percentage will do.",
  downSize: () => "How much are you putting down? An amount or a percentage will do.",
  change: () => 'What should I change? For example: "rate 10.5%", "5 years" or "600k".',
  benchmark: (subject) => `What is ${subject.toUpperCase()} now? I will add the spread to it.`,
  stepUpSize: () => "By what percentage does the EMI rise each year?",
  returnRate: () => "What yearly return would the money earn?",
};

const OPTION_LABELS: Record<string, string> = {
  amount: "The loan amount",
  rate: "The rate",
  emi: "The EMI",
  income: "My income",
  fee: "A fee",
  down: "A down payment",
  prepay: "A prepayment",
  balloon: "A final lump sum",
  prepayInstead: "The prepayment",
  moratorium: "A moratorium",
  paid: "Time already paid",
  unused: "Ignore it",
  years: "Years",
  months: "Months",
  million: "Million",
  lakh: "Lakh",
  yearly: "A year",
  monthly: "A month",
  fortnightly: "A fortnight",
  weekly: "A week",
  quarterly: "A quarter",
  price: "The price",
  loan: "The loan",
  flat: "Flat",
  reducing: "Reducing",
  inside: "Includes it",
  after: "Starts after it",
  compare: "Compare them",
  fromStart: "From the start",
};

const LONGEST_SUBJECT = 30;

export function labelOf(option: string): string {
  return OPTION_LABELS[option] ?? (option.charAt(0).toUpperCase() + option.slice(1)).slice(0, LONGEST_SUBJECT);
}

function soFar({ amount, annualRate, tenure, instalment, currency, frequency }: Draft): string[] {
  const parts = [
    amount && roundMoney(amount, currency),
    annualRate && `at ${rateText(annualRate)} a year`,
    tenure && `for ${spanOf(tenure, frequency)}`,
    instalment && `paying ${roundMoney(instalment, currency)} a ${periodName(frequency)}`,
  ].filter(Boolean);
  return parts.length > 0 ? [`So far: ${parts.join(" ")}`] : [];
}

export function askForMissing(draft: Draft): Reply {
  const missing = missingFrom(draft);
  const names = missing.map((essential) => ESSENTIALS[essential].name);
  const list = names.length > 1 ? `are the ${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : `is the ${names[0]}`;
  const example = missing.length === 3 ? EXAMPLE : missing.map((essential) => ESSENTIALS[essential].example).join(", ");
  return replyOf("question", `What ${list}?`, { lines: [...soFar(draft), `For example: ${example}`], missing });
}

export function askAbout({ about, subject }: Doubt, draft: Draft): Reply {
  return replyOf("question", QUESTIONS[about](subject.slice(0, LONGEST_SUBJECT)), { missing: missingFrom(draft) });
}

/** The line that points out an assumption, and the label of the button for the other reading. */
export function pointOut({ about, subject, taken, other }: Assumption): { note: string; label: string } {
  const said = subject.slice(0, LONGEST_SUBJECT);
  const unit = (option: string): string => (about === "tenureUnit" ? option : labelOf(option).toLowerCase());
  return {
    note: `I read "${said}" as ${about === "tenureUnit" ? "" : "per "}${unit(taken).replace(/^a /, "")}.`,
    label: `${said} ${unit(other)}`,
  };
}
