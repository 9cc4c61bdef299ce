import { putsMonthFirst, readDate } from "../dates.js";
import type { Reading } from "../reading.js";
import { after, before, follows, inClause, is, precedes, type Quantity, quantitiesNear, use } from "../token.js";

type Part = "firstDue" | "disbursedOn" | "event" | undefined;

/** The date of a prepayment, a balance or a rate change, which is left for that rule to take. */
function isOfEvent(date: Quantity): boolean {
  if (follows(date, 4, "prepay", "extra", "balance", "close") || precedes(date, 2, "prepay")) return true;
  if (inClause(date, "rate") && inClause(date, "more", "less", "rateMove")) return true;
  return quantitiesNear(date, 3, 3).some(({ role, clause }) => role === "prepay" && clause === date.clause);
}

function partOf(date: Quantity): Part {
  if (isOfEvent(date)) return "event";
  const paidOut = before(date, 4, "disbursal") ?? after(date, 1, "disbursal");
  const begins = before(date, 5, "begins") ?? after(date, 2, "begins");
  const namesPayment = inClause(date, "emi", "pay");
  if (begins && (!paidOut || (namesPayment && begins.start > paidOut.start)))
    return inClause(date, "history") ? undefined : "firstDue";
  if (paidOut || inClause(date, "disbursal")) return "disbursedOn";
  return namesPayment && inClause(date, "first", "begins") ? "firstDue" : undefined;
}

export function readDates(reading: Reading): void {
  const { draft, context } = reading;
  const isMonthFirst = putsMonthFirst(context.dateOrder, draft.currency ?? context.currency);
  for (const quantity of reading.quantities) {
    if (quantity.kind !== "date" || quantity.role) continue;
    const part =
      partOf(quantity) ?? (reading.quantities.length === 1 && context.lastAsk === "balance" ? "event" : undefined);
    if (!part) {
      quantity.role = /\d/.test(quantity.text) ? "unused" : "noise";
      continue;
    }
    const isPast = is(before(quantity, 5, "begins", "disbursal"), "pastStart");
    quantity.date = readDate(quantity.value, { today: context.today, isMonthFirst, isPast });
    if (!quantity.date) reading.refuse({ kind: "badDate", text: quantity.text });
    if (part === "event" && quantity.date) continue;
    if (part !== "event") draft[part] = quantity.date;
    use(quantity);
  }
}
