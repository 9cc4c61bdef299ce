import { normalise } from "./normalise.js";
import { findQuantities } from "./quantities/index.js";
import { is, type Token } from "./token.js";
import { tokenise } from "./tokenise.js";

const PICK_WORDS: Record<string, Token["tags"]> = {
  years: ["year"],
  months: ["month"],
  yearly: ["yearly", "year"],
  monthly: ["monthly", "month"],
  million: ["million"],
  lakh: ["lakh"],
  rate: ["rate", "percent"],
  amount: ["amount", "loan"],
  loan: ["loan"],
  price: ["price"],
  emi: ["emi"],
  income: ["income"],
  fee: ["fee", "insurance"],
  down: ["down", "tradeIn"],
  prepay: ["prepay", "extra"],
  prepayInstead: ["prepay", "extra"],
  moratorium: ["moratorium"],
  paid: ["paid", "balance"],
  flat: ["flat"],
  reducing: ["reducing"],
  inside: ["including"],
  after: ["after", "excluding", "extra"],
  compare: ["compare", "both"],
  unused: ["no"],
};

/** The option that a typed answer to a doubt names, if it names just one. */
export function readPick(text: string, options: string[]): string | undefined {
  const clean = normalise(text).trim();
  const tokens = findQuantities(tokenise(clean), clean);
  const digits = (words: string): string => words.replace(/[^\d.]/g, "");
  const named = options.filter((option) => {
    if (tokens.some((token) => token.kind))
      return tokens.length <= 3 && digits(option) !== "" && digits(option) === digits(clean);
    return tokens.some((token) => token.text === option || is(token, ...(PICK_WORDS[option] ?? [])));
  });
  return named.length === 1 ? named[0] : undefined;
}
