import { decimalsOf } from "../../core/currency.js";
import type { Reading } from "../reading.js";
import { is, isKind, type Quantity, type Token } from "../token.js";
import { CODES_ONLY_ON_AMOUNTS, ONLY_AFTER_AMOUNTS } from "../vocabulary/currencies.js";

const MOST_NAMED = 3;

function currenciesOf(tokens: Token[]): string[][] {
  return tokens.map(({ currencies }) => currencies).filter((codes) => codes !== undefined);
}

/** "in rupees", "(RM)" or a bare code, but not "I won" or "Bob". */
function standsForCurrency(token: Token): boolean {
  const isCodeOrSymbol = token.currencies?.[0] === token.text.toUpperCase() || /^\p{Sc}$/u.test(token.text);
  return (
    (isCodeOrSymbol && ![...ONLY_AFTER_AMOUNTS, ...CODES_ONLY_ON_AMOUNTS].includes(token.text)) ||
    token.text.length > 4 ||
    is(token.prev, "in") ||
    token.prev?.text === "("
  );
}

/** Of the currencies that every name could mean, the one that the message, the loan or the person points to. */
function settleCurrency(reading: Reading, named: string[][], loose: string[][]): void {
  const { tokens, draft, context } = reading;
  const [first = []] = named;
  const shared = first.filter((code) => named.every((codes) => codes.includes(code)));
  const hints = [
    ...loose.filter((codes) => codes.length === 1).flat(),
    ...tokens.map((token) => token.place),
    draft.currency,
    context.currency,
  ];
  draft.currency = hints.find((code) => code && shared.includes(code)) ?? shared[0] ?? first[0];
  if (shared.length > 0) return;
  const defaults = new Set(named.flatMap((codes) => codes.slice(0, 1)));
  reading.refuse({ kind: "twoCurrencies", codes: [...defaults].slice(0, MOST_NAMED) });
}

/** With three decimals, "250.500" is no longer sure to be thousands. */
function doubtThousands(reading: Reading, sum: Quantity): void {
  if (!isKind(sum, "money", "bare") || !sum.literal || !/\d\.\d{3}/.test(sum.text)) return;
  const isRound = sum.value.endsWith("000") && !sum.per;
  const asAmount = isRound ? reading.choose("thousands", sum, [sum.literal.asAmount ?? "", sum.value]) : sum.value;
  sum.literal = { ...sum.literal, asAmount };
}

export function readCurrency(reading: Reading): void {
  const { tokens, draft, context } = reading;
  const live = reading.quantities.filter((quantity) => quantity.role !== "noise");
  const onSums = currenciesOf(live);
  const loose = currenciesOf(tokens.filter((token) => token.currencies && !token.kind && standsForCurrency(token)));
  const named = onSums.length > 0 ? onSums : loose.slice(0, 1);
  if (named.length > 0) settleCurrency(reading, named, loose);
  const countsInLakhs = live.some(({ scale }) => scale === "100000" || scale === "10000000");
  draft.currency ??= context.currency ?? (countsInLakhs ? "INR" : undefined);
  if (decimalsOf(draft.currency) === 3) for (const quantity of live) doubtThousands(reading, quantity);
}
