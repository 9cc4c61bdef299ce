import type { YearKind } from "../../core/years.js";
import type { Reading } from "../reading.js";
import type { Ask } from "../request.js";
import { follows, is, type Token } from "../token.js";

function yearKindOf(reading: Reading): YearKind {
  if (reading.has("financialYear")) return "financial";
  return reading.has("calendarYear") ? "calendar" : "loan";
}

/** "show working", but not "working here" or "the rate steps up". */
function asksForWorking(word: Token): boolean {
  return !is(word, "history", "rateMove") || !word.next || is(word.prev, "the", "show");
}

function focusOf(reading: Reading): Ask | undefined {
  if (reading.has("table", "financialYear", "calendarYear"))
    return { kind: "table", years: yearKindOf(reading), isByPeriod: reading.has("byMonth"), page: 0 };
  if (reading.words("working").some(asksForWorking)) return { kind: "working" };
  if (reading.has("tenures") && reading.lengths.length === 0) return { kind: "tenures" };
  if (reading.has("adjust") && reading.quantities.length === 0) return { kind: "adjust" };
  const asksEmi = reading.words("emi").some((word) => !word.isSpent && !follows(word, 0, "total"));
  const asksApr = reading.words("apr").some((word) => !word.isSpent && !word.prev?.kind && !word.next?.kind);
  if (reading.has("wantsEnd", "wantsTenure")) return { kind: "lastDate" };
  if (asksEmi && reading.base.amount === undefined) return undefined;
  if (reading.has("wantsApr") || asksApr) return { kind: "apr" };
  if (reading.has("wantsInterest")) return { kind: "totalInterest" };
  return reading.has("wantsTotal") && reading.withRole("total").length === 0 ? { kind: "totalPaid" } : undefined;
}

/** Which figure the reply should lead with, if no rule has found a question of its own. */
export function readFocus(reading: Reading): void {
  const focus = focusOf(reading);
  const overrides = focus && ["table", "working"].includes(focus.kind);
  reading.findings.ask = overrides ? focus : (reading.findings.ask ?? focus);
}
