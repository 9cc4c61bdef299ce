import type { IsoDate } from "../../core/loan.js";
import type { Ask } from "../../parse/request.js";
import { type Case, incomeShareOf } from "../case.js";
import type { Reply } from "../reply.js";
import { adjust } from "./adjust.js";
import { afford, withinBudget } from "./afford.js";
import { balance, interestIn } from "./balance.js";
import { otherTenures } from "./comparison.js";
import { clearIn, prepayIdeas, prepayment, prepayOrKeep } from "./prepayment.js";
import { checkQuote } from "./quote.js";
import { rateChange, rateRise, switching } from "./rates.js";
import { leadWith, summary } from "./summary.js";
import { working } from "./working.js";
import { yearTable } from "./year-table.js";

/** With no question of its own, a message is about the most telling thing in the loan. */
function unasked(found: Case): Reply {
  const { draft, loan, quote, solved } = found;
  if (quote !== undefined) return checkQuote(found, quote);
  if (solved) return solved === "principal" && !draft.instalment ? afford(found) : summary(found);
  if (loan.prepayments?.length) return prepayment(found);
  return loan.rateChanges?.length ? rateChange(found) : summary(found);
}

/** The reply that leads with what was asked about one loan. */
export function answer(found: Case, ask: Ask | undefined, today: IsoDate): Reply {
  const { loan, quote, solved } = found;
  switch (ask?.kind) {
    case "totalInterest":
    case "totalPaid":
    case "apr":
    case "lastDate": {
      const hasNews =
        quote !== undefined ||
        solved ||
        (ask.kind !== "apr" && (loan.prepayments?.length || loan.rateChangeKeeps === "emi"));
      return hasNews ? unasked(found) : leadWith(found, ask.kind);
    }
    case "afford":
      return incomeShareOf(found) ? afford(found) : unasked(found);
    case "budget":
      return quote === undefined ? unasked(found) : withinBudget(found, quote);
    case "balance":
      return balance(found, ask.at, ask.isClosing);
    case "interestIn":
      return interestIn(found, ask.from, ask.to);
    case "clearIn":
      return clearIn(found, ask.span);
    case "invest":
      return prepayOrKeep(found, ask.annualRate);
    case "switch":
      return switching(found, ask, today);
    case "table":
      return yearTable(found, ask);
    case "rateRise":
      return rateRise(found);
    case "working":
      return working(found);
    case "tenures":
      return otherTenures(found);
    case "adjust":
      return adjust(found);
    case "prepayIdeas":
      return prepayIdeas(found);
    default:
      return unasked(found);
  }
}
