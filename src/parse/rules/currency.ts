import { decimalsOf } from "../../core/currency.js";
import type { Reading } from "../reading.js";
import { is, type Token } from "../token.js";
import { ONLY_AFTER_AMOUNTS } from "../vocabulary/currencies.js";

/** "in rupees", "(RM)" or a bare code, but not "I won" or "Bob". */
function standsForCurrency(token: Token): boolean {
  const isCodeOrSymbol = token.currencies?.[0] === token.text.toUpperCase() || /^\p{Sc}$/u.test(token.text);
  return (
    (isCodeOrSymbol && !ONLY_AFTER_AMOUNTS.includes(token.text)) ||
    token.text.length > 4 ||
    is(token.prev, "in") ||
    token.prev?.text === "("
  );
}

export function readCurrency(reading: Reading): void {
  const { tokens, draft, context } = reading;
  const live = reading.quantities.filter((quantity) => quantity.role !== "noise");
  const onSums = live.flatMap(({ currencies }) => (currencies ? [currencies] : []));
  const loose = tokens.flatMap((token) =>
    token.currencies && !token.kind && standsForCurrency(token) ? [token.currencies] : [],
  );
  const named = onSums.length > 0 ? onSums : loose.slice(0, 1);
  const [first] = named;
  if (first) {
    const shared = first.filter((code) => named.every((codes) => codes.includes(code)));
    const hints = [
      ...loose.map((codes) => (codes.length === 1 ? codes[0] : undefined)),
      ...tokens.map((token) => token.place),
      draft.currency,
      context.currency,
    ];
    draft.currency = hints.find((code) => code && shared.includes(code)) ?? shared[0] ?? first[0];
    if (shared.length === 0)
      reading.refuse({
        kind: "twoCurrencies",
        codes: [...new Set(named.flatMap((codes) => codes.slice(0, 1)))].slice(0, 3),
      });
  }
  const countsInLakhs = live.some(({ scale }) => scale === "100000" || scale === "10000000");
  draft.currency ??= context.currency ?? (countsInLakhs ? "INR" : undefined);

  if (decimalsOf(draft.currency) !== 3) return;
  // With three decimals, "250.500" is no longer sure to be thousands.
  for (const quantity of live) {
    if (quantity.kind !== "money" || !quantity.literal || !/\d\.\d{3}/.test(quantity.text)) continue;
    const options = [quantity.literal.asAmount ?? "", quantity.value];
    const value =
      quantity.value.endsWith("000") && !quantity.per ? reading.choose("thousands", quantity, options) : quantity.value;
    quantity.literal = { value: quantity.value, asAmount: value };
  }
}
