import { pmt } from "financial";

/** A number from 0 up to 1. */
export type Random = () => number;

export function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export const between = (random: Random, least: number, most: number) =>
  least + Math.floor(random() * (most - least + 1));

export interface Question {
  text: string;
  emi: number;
  loan: { amount: number; rate: number; years: number };
  isFollowUp: boolean;
}

const WORDINGS: ((loan: Question["loan"]) => string)[] = [
  ({ amount, rate, years }) => `${amount} at ${rate}% for ${years} years`,
  ({ amount, rate, years }) => `${amount / 1000}k ${rate}% ${years}y`,
  ({ amount, rate, years }) => `EMI on ${amount / 1e5} lakh for ${years * 12} months at ${rate}%?`,
  ({ amount, rate, years }) => `I want to borrow $${amount.toLocaleString("en-US")} over ${years} years at ${rate}%`,
];

/** A new loan or, three times in ten, a change to the last one. Its EMI is never the last one's. */
export function nextQuestion(random: Random, last?: Question): Question {
  const amount = between(random, 500, 90_000) * 100;
  const rate = between(random, 100, 2400) / 100;
  const years = between(random, 2, 30);
  const kind = last ? random() : 1;
  let loan = { amount, rate, years };
  let text = WORDINGS[between(random, 0, WORDINGS.length - 1)](loan);
  if (kind < 0.15) [loan, text] = [{ ...last.loan, years }, `what about ${years} years`];
  else if (kind < 0.3) [loan, text] = [{ ...last.loan, rate }, `make it ${rate}%`];
  const emi = pmt(loan.rate / 1200, loan.years * 12, -loan.amount);
  return last && Math.abs(emi - last.emi) < 0.02
    ? nextQuestion(random, last)
    : { text, emi, loan, isFollowUp: kind < 0.3 };
}

/** Whether a reply's EMI is the question's, to the nearest cent. */
export function isAnswerTo({ emi }: Question, reply: string): boolean {
  const shown = /EMI [$₹]?([\d,.]+) a month/.exec(reply)?.[1];
  return Math.abs(Number(shown?.replaceAll(",", "")) - emi) < 0.005001;
}
