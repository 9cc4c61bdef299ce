import { stringify } from "csv-stringify/sync";
import { fromMinor } from "../core/money.js";
import { dueDate } from "../core/timeline.js";
import type { Report } from "./report.js";

const HEADER = ["Number", "Due date", "Payment", "Principal", "Interest", "Balance"];

// The library's own `escape_formulas` would also turn a negative principal into text.
function asText(name: string): string {
  return /^[=+\-@]/.test(name.normalize("NFKC")) ? `'${name}` : name;
}

export function write({ offers }: Report): Uint8Array {
  const isComparison = offers.length > 1;
  const records = offers.flatMap(({ name, schedule: { loan, rows, decimals } }) =>
    rows.map(({ number, payment, principal, interest, balance }) => [
      ...(isComparison ? [asText(name)] : []),
      number,
      dueDate(loan, number),
      ...[payment, principal, interest, balance].map((amount) => fromMinor(amount, decimals)),
    ]),
  );
  // Excel reads a name that is not ASCII only after a byte order mark; some locales split cells at a semicolon.
  const bom = isComparison && offers.some(({ name }) => /\P{ASCII}/u.test(name));
  const header = isComparison ? ["Offer", ...HEADER] : HEADER;
  return Buffer.from(stringify([header, ...records], { bom, quoted_match: /;/ }));
}
