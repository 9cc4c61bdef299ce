import type { Fault } from "../../audit/checks/entry.js";
import type { Audit } from "../../audit/checks/judge.js";
import { total } from "../../audit/statistics.js";
import { decimalsOf } from "../../core/currency.js";
import type { Draft } from "../../draft/draft.js";
import { type AuditFigures, type Reply, replyOf } from "../reply.js";
import { compareTerms } from "./agreed.js";
import { findingsOf } from "./findings.js";
import { conventionLine, minor, moneyText, rowList, type Subject, termsLine } from "./wording.js";

const MOST_SHOWN = 3;
const WIDTH = 34;

const sizeOf = ({ theirs, ours }: Fault): number => Math.abs(theirs - ours);

/** One for each wrong row: a slip in the interest shows in the row's other sums too. */
function firstFaults({ faults }: Audit): Fault[] {
  return faults.filter(({ row }, at) => row !== faults[at - 1]?.row);
}

function headlineOf(subject: Subject, faults: Fault[]): string {
  const { say, audit } = subject;
  const [fault, other] = faults;
  if (!fault) return say.audit.allRight(audit.rows.length);
  if (other) return say.audit.manyWrong(faults.length, audit.rows.length);
  if (fault.kind === "gap") return say.audit.rowsMissing(fault.row);
  return say.audit.verdict[fault.kind][fault.theirs > fault.ours ? "over" : "under"](
    fault.row,
    moneyText(subject, sizeOf(fault)),
  );
}

function tableOf({ say, audit, currency }: Subject, faults: Fault[]): string[] {
  const isWhole = faults.every(({ theirs, ours }) => [theirs, ours].every((value) => Math.abs(value % 1) < 1e-6));
  const figure = (value: number): string =>
    say.figure(minor(value, currency), currency).replace(isWhole && decimalsOf(currency) ? /\D0+$/ : /^$/, "");
  const blocks = faults.map(({ row, kind, theirs, ours }) => {
    const date = audit.rows[row - 1]?.date;
    const shown = say.audit.shown[kind === "interest" || kind === "payment" ? kind : "balance"];
    const pairs = [
      [shown, figure(theirs)],
      [say.audit.shouldBe, figure(ours)],
    ] as const;
    return { title: say.audit.row(row) + (date ? `, ${say.date(date)}` : ""), pairs };
  });
  const width = Math.min(
    WIDTH,
    Math.max(...blocks.flatMap(({ pairs }) => pairs.map((pair) => pair.join("   ").length))),
  );
  const line = ([label, value]: readonly [string, string]): string[] =>
    label.length + value.length < width
      ? [label + value.padStart(width - label.length)]
      : [label, value.padStart(width)];
  return blocks.flatMap(({ title, pairs }, at) => [...(at > 0 ? [""] : []), title, ...pairs.flatMap(line)]);
}

function figuresOf({ audit, currency }: Subject): AuditFigures {
  const { rows, rates, compounds, perYear, unit } = audit;
  const quoted = rates[0]?.rate ?? 0;
  const nominal = compounds === 1 ? 100 * perYear * ((1 + quoted / 100) ** (1 / perYear) - 1) : quoted;
  const decimals = Math.max(decimalsOf(currency), unit < 1 ? 2 : 0);
  return {
    rows: rows.length,
    principal: audit.principal.toFixed(decimals),
    annualRate: String(Number(nominal.toFixed(6))),
    totalInterest: Number(audit.totalInterest).toFixed(decimals),
    rateChanges: rates.slice(1).map(({ row }) => row),
    faults: firstFaults(audit).map(({ row }) => row),
  };
}

/** The verdict, then the loan found, the rows in question and what else the table shows. */
export function verdictOn(subject: Subject, stated: Draft): Reply {
  const { say, audit } = subject;
  const faults = firstFaults(audit);
  const { differences, notes } = compareTerms(subject, stated);
  const verdict = headlineOf(subject, faults);
  const [headline = verdict, ...more] = faults.length > 0 ? [verdict, ...differences] : differences;
  const rest =
    faults.length > 0
      ? say.audit.othersRight(audit.rows.length - faults.length)
      : differences.length > 0 && say.audit.addUp(audit.rows.length);
  const shown = faults.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_SHOWN);
  const unshown = faults.filter((fault) => !shown.includes(fault)).map(({ row }) => row);
  const stake = total(faults.filter(({ kind }) => kind !== "gap").map(sizeOf));
  return replyOf("answer", headline, {
    lines: [
      termsLine(subject),
      conventionLine(subject) + (rest ? ` ${rest}` : ""),
      ...more.map((line) => `${line}.`),
      ...notes,
    ],
    table:
      shown.length > 0
        ? tableOf(
            subject,
            shown.toSorted((a, b) => a.row - b.row),
          )
        : [],
    notes: [
      ...(unshown.length > 0 ? [say.audit.moreRows(rowList(unshown))] : []),
      ...findingsOf(subject),
      ...(stake > 0 ? [say.audit.ask(moneyText(subject, stake))] : []),
      ...(faults.some(({ kind }) => kind === "gap") ? [say.audit.askMissing] : []),
    ],
    audit: figuresOf(subject),
  });
}
