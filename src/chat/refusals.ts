import type { Draft } from "../draft/draft.js";
import type { Catalogue } from "../language/catalogue.js";
import type { Unreadable } from "../parse/request.js";
import { type Reply, replyOf } from "./reply.js";

const LONGEST_QUOTED = 30;

// The example is a plain loan, which is no help where one event or a budget is at fault.
const NEEDS_NO_EXAMPLE: Unreadable["kind"][] = [
  "afterTheEnd",
  "budgetTooSmall",
  "stageTooLate",
  "holidayPastEnd",
  "paidBeforeDue",
];

function reasonFor(say: Catalogue, problem: Unreadable, { currency, frequency = "monthly" }: Draft): string {
  const { refusals } = say;
  const money = (minor: bigint): string => say.money(minor, currency);
  switch (problem.kind) {
    case "limit":
      return refusals.limit[problem.limit];
    case "notPositive":
      return refusals.notPositive[problem.value];
    case "conflict":
      return refusals.conflict(refusals.terms[problem.terms[0]], refusals.terms[problem.terms[1]]);
    case "swallowsLoan":
      return refusals.swallowsLoan[problem.by];
    case "neverRepaid":
      return refusals.neverRepaid(money(problem.instalment), say.time.per[frequency](money(problem.interest)));
    case "repaysTooLittle":
      return refusals.repaysTooLittle(money(problem.paid), money(problem.principal));
    case "budgetTooSmall":
      return refusals.budgetTooSmall(money(problem.budget), money(problem.payments));
    case "afterTheEnd":
      return refusals.afterTheEnd[problem.event];
    case "malformed":
    case "badDate":
      return refusals[problem.kind](problem.text.slice(0, LONGEST_QUOTED));
    case "twoCurrencies":
      return refusals.twoCurrencies(problem.codes);
    case "unsupported":
      return new Map(Object.entries(refusals.unsupported)).get(problem.term) ?? refusals.unreadTerm;
    default:
      return refusals[problem.kind];
  }
}

export function refusal(say: Catalogue, problem: Unreadable, draft: Draft = {}): Reply {
  const isOfTax = problem.kind === "unsupported" && problem.term === "taxLaw";
  const example = isOfTax || NEEDS_NO_EXAMPLE.includes(problem.kind) ? [] : [say.talk.forExample(say.examples.loan)];
  const lines = problem.kind === "neverRepaid" ? [say.refusals.tryLarger(say.examples.longerTenure)] : example;
  return replyOf("refusal", reasonFor(say, problem, draft), { lines });
}
