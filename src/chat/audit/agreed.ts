import { instalmentFrom } from "../../audit/loan.js";
import { near, total } from "../../audit/statistics.js";
import { exactPeriodsIn } from "../../core/calendar.js";
import type { Draft } from "../../draft/draft.js";
import { moneyText, percentText, type Subject } from "./wording.js";

export interface Comparison {
  /** Each is a headline. */
  differences: string[];
  notes: string[];
}

function compareRate(subject: Subject, stated: number): Comparison {
  const { say, audit } = subject;
  const { rows, rates, perYear, principal } = audit;
  const [{ rate: found = 0 } = {}, next] = rates;
  const effective = 100 * ((1 + found / 100 / perYear) ** perYear - 1);
  const flat = (100 * Number(audit.totalInterest) * perYear) / principal / rows.length;
  if (near(stated, found, 0.006) || near(stated, effective, 0.006)) return { differences: [], notes: [] };
  const differences = [say.audit.otherRate(percentText(subject, found), percentText(subject, stated))];
  if (near(stated, flat, 0.02)) return { differences, notes: [say.audit.agreedFlat(percentText(subject, stated))] };
  // On the lender's own balances, for as long as the first rate lasts.
  const excess = total(rows.slice(0, next && next.row - 1).map((row) => row.ours.interest)) * (1 - stated / found);
  return { differences, notes: excess >= 1 ? [say.audit.dearer(moneyText(subject, Math.round(excess)))] : [] };
}

/** Sets the terms that the person states beside those that the rows imply. */
export function compareTerms(
  subject: Subject,
  { annualRate, amount, tenure, instalment, downPayments }: Draft,
): Comparison {
  const { say, audit } = subject;
  const { rows, principal, perYear } = audit;
  const money = (value: number | string): string => moneyText(subject, Number(value));
  const { differences, notes } = annualRate ? compareRate(subject, Number(annualRate)) : { differences: [], notes: [] };
  const count =
    tenure && (tenure.unit === "instalment" ? tenure.count : Math.round((exactPeriodsIn(tenure) * perYear) / 12));
  const emi = instalmentFrom(rows, 0);
  const paid = emi + (rows[1]?.charge ?? 0);
  const all = [
    ...differences,
    amount &&
      !downPayments &&
      !near(Number(amount), principal, 1) &&
      say.audit.otherAmount(money(principal), money(amount)),
    count && count !== rows.length && say.audit.otherCount(rows.length, count),
    instalment &&
      ![emi, paid].some((each) => near(Number(instalment), each, 1)) &&
      say.audit.otherEmi(money(paid), money(instalment)),
  ].filter((line): line is string => typeof line === "string");
  const isAgreed = all.length === 0 && (annualRate ?? tenure ?? instalment ?? (downPayments ? undefined : amount));
  return { differences: all, notes: isAgreed ? [say.audit.agreed] : notes };
}
