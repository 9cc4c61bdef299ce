import { readDate } from "../dates.js";
import type { Reading } from "../reading.js";
import { after, before, neighbours, type Quantity } from "../token.js";

type Part = "firstDue" | "disbursedOn" | "event" | undefined;

function partOf(date: Quantity): Part {
  const { clause } = date;
  const event = before(date, 4, "prepay", "extra", "balance", "close") ?? after(date, 2, "prepay");
  const isBesideEvent = neighbours(date, 3, 3).some(
    ({ quantity }) => quantity.role === "prepay" && quantity.clause === clause,
  );
  const movesRate = clause.has("rate") && (clause.has("more") || clause.has("less") || clause.has("rateMove"));
  if (event || isBesideEvent || movesRate) return "event";
  const paidOut = before(date, 4, "disbursal") ?? after(date, 1, "disbursal");
  const begins = before(date, 5, "begins") ?? after(date, 2, "begins");
  const namesPayment = clause.has("emi") || clause.has("pay");
  if (begins && (!paidOut || (namesPayment && begins.start > paidOut.start)))
    return clause.has("history") ? undefined : "firstDue";
  if (paidOut || clause.has("disbursal")) return "disbursedOn";
  return namesPayment && (clause.has("first") || clause.has("begins")) ? "firstDue" : undefined;
}

export function readDates(reading: Reading): void {
  const { draft, context } = reading;
  const isMonthFirst = context.dateOrder
    ? context.dateOrder === "monthFirst"
    : (draft.currency ?? context.currency) === "USD";
  for (const quantity of reading.quantities) {
    if (quantity.kind !== "date" || quantity.role) continue;
    const part =
      partOf(quantity) ??
      (reading.quantities.length === 1 && reading.context.lastAsk === "balance" ? "event" : undefined);
    if (!part) {
      quantity.role = /\d/.test(quantity.text) ? "unused" : "noise";
      continue;
    }
    const isPast = /^(?:started|took|taken|borrowed|lent|availed)$/.test(
      before(quantity, 5, "begins", "disbursal")?.text ?? "",
    );
    quantity.date = readDate(quantity.value, { today: context.today, isMonthFirst, isPast });
    if (!quantity.date) reading.refuse({ kind: "badDate", text: quantity.text });
    if (part === "event" && quantity.date) continue;
    if (part !== "event") draft[part] = quantity.date;
    quantity.role = "used";
  }
}
