import type { Draft } from "../../draft/draft.js";
import type { Catalogue } from "../../language/catalogue.js";
import { rateText } from "../../language/loan.js";
import { termLines } from "../../language/term-lines.js";
import { spanOf } from "../../language/time.js";

/** How two drafts differ, a line for each term. */
export interface Changes {
  /** Amount, rate, tenure and the like: "Rate 11.5% → 9%". */
  basics: string[];
  added: string[];
  removed: string[];
}

/** Each basic term's name and value, in the same order for any draft. */
function basicsOf(say: Catalogue, draft: Draft): [name: string, value: string | undefined][] {
  const { amount, annualRate, tenure, instalment, firstDue, currency, frequency } = draft;
  const { terms } = say.talk;
  return [
    [terms.amount, amount && say.roundMoney(amount, currency)],
    [terms.rate, annualRate && rateText(say, annualRate)],
    [terms.tenure, tenure && spanOf(say, tenure, frequency)],
    [terms.emi, instalment && say.roundMoney(instalment, currency)],
    [terms.firstDue, firstDue && say.date(firstDue)],
  ];
}

/** "Amount 5,000, Rate 9%": those that are known. */
export function basicsLine(say: Catalogue, draft: Draft): string {
  return basicsOf(say, draft)
    .flatMap(([name, value]) => (value ? `${name} ${value}` : []))
    .join(", ");
}

function valuesOf(say: Catalogue, draft: Draft): ReturnType<typeof basicsOf> {
  const { qualifiers } = say.labels;
  const method = qualifiers[draft.method ?? "reducing"];
  return [...basicsOf(say, draft), ["", method], ["", qualifiers[draft.frequency ?? "monthly"]]];
}

/** Those of `lines` that are left once each of `others` has struck out its like. */
function beyond(lines: string[], others: string[]): string[] {
  const left = [...others];
  return lines.filter((line) => !left.includes(line) || !left.splice(left.indexOf(line), 1));
}

export function changesOf(say: Catalogue, before: Draft, after: Draft): Changes {
  const old = valuesOf(say, { ...before, currency: after.currency });
  const basics = valuesOf(say, after).flatMap(([name, value], at) => {
    const was = old[at]?.[1];
    return was && value && was !== value ? `${name} ${was} → ${value}`.trim() : [];
  });
  // Lines that repeat the price or a basic term would otherwise change with it.
  const { amount, currency, method } = after;
  const [from, to] = [termLines(say, { ...before, amount, currency, method }), termLines(say, after)];
  // The price loses its line with the last thing that came off it, but is not itself taken away.
  const price = amount ? [say.terms.price(say.roundMoney(amount, currency))] : [];
  return { basics, added: beyond(to, from), removed: beyond(from, [...to, ...price]) };
}

/** What was replaced or taken away. What was only added shows among the loan's own lines. */
export function replacements(say: Catalogue, { basics, added, removed }: Changes): string[] {
  if (removed.length === 1 && added.length === 1) return [...basics, `${removed[0]} → ${added[0]}`];
  // A line that has only grown, as a price does by its down payment, is still there.
  const gone = removed.filter(
    (line) => !added.some((each) => each.startsWith(`${line} `) || each.startsWith(`${line}, `)),
  );
  return [...basics, ...gone.map(say.talk.removed)];
}

/** The whole change in one line. */
export function changeLine(say: Catalogue, changes: Changes): string {
  const isSwap = changes.removed.length === 1 && changes.added.length === 1;
  return [...replacements(say, changes), ...(isSwap ? [] : changes.added)].join("; ");
}

/** The same for each of several drafts. */
export function changeIn(say: Catalogue, before: Draft[], after: Draft[]): string {
  const lines = after.map((draft, at) => changeLine(say, changesOf(say, before[at] ?? before[0] ?? {}, draft)));
  return [...new Set(lines.filter(Boolean))].join("; ");
}
