import type { Keep } from "../core/loan.js";
import { withFacts } from "../draft/apply.js";
import { type Draft, isComplete } from "../draft/draft.js";
import type { Context, Meaning } from "./meaning.js";
import { CALCULATING, REMARKS } from "./roles.js";

/** The same text for the same terms, in whatever order they were told. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** Saying what is so anyway changes nothing. */
function withoutUsualKeeps({ prepayments, rateChanges, holidays, ...terms }: Draft): object {
  const keeping = (events: { keeps?: Keep }[] | undefined, usual: Keep): object[] | undefined =>
    events?.map((event) => ({ ...event, keeps: event.keeps ?? usual }));
  return {
    ...terms,
    prepayments: keeping(prepayments, terms.prepaymentKeeps ?? "emi"),
    rateChanges: keeping(rateChanges, terms.rateChangeKeeps ?? "tenure"),
    holidays: keeping(holidays, "emi"),
  };
}

/** A plain loan's figures are the same whenever it starts. */
function withoutIdleStart(terms: Draft): Draft {
  const { amount, annualRate, tenure, currency, firstDue, disbursedOn, ...others } = terms;
  const isPlain = Object.values(others).every((term) => term === undefined) && !(firstDue && disbursedOn);
  return isPlain ? { amount, annualRate, tenure, currency } : terms;
}

/** The loans that a message leaves, if nothing but its own facts is weighed. */
export function draftsAfter({ act, offers }: Meaning, { drafts = [], today }: Context): Draft[] {
  if (offers.length === 0) return act === "new" ? [] : drafts;
  return offers.map((facts) => {
    const alone = withFacts({}, facts, { today });
    const isNew = act === "new" || isComplete(alone.draft);
    const { draft, gap } = isNew ? alone : withFacts(drafts[0] ?? {}, facts, { today, corrects: act === "correct" });
    return gap ? { ...draft, gap } : draft;
  });
}

export function lacksFigure(meaning: Meaning, context: Context): boolean {
  return meaning.gap !== undefined || draftsAfter(meaning, context).some((draft) => "gap" in draft);
}

/** Two readings with the same outcome give the same figures, so there is no need to ask which is meant. */
export function outcomeOf(meaning: Meaning, context: Context): string {
  const { act, ask, refusal } = meaning;
  const isEmpty = act === "tell" && meaning.offers.length === 0 && !ask;
  if (refusal || isEmpty || REMARKS.includes(act) || act === "help" || act === "define") return "none";
  const hasFigures = ask && (Object.keys(ask).length > 1 || ask.kind === "debts" || ask.kind === "compareLast");
  const drafts = draftsAfter(meaning, context).map(({ name, quotedRate, seeksAmount, sought, ...terms }) => {
    // The balance is the same whether that point has been reached or is only asked about.
    if (ask?.kind === "balance" && canonical(terms.elapsed) === canonical(ask.at)) delete terms.elapsed;
    return withoutUsualKeeps(ask || context.drafts?.length ? terms : withoutIdleStart(terms));
  });
  // After a what-if, another one takes its place, where a fact would join it.
  const isAnotherWhatIf = act === "suppose" && context.trace?.["!suppose"] !== undefined;
  return canonical([
    (CALCULATING.includes(act) && !isAnotherWhatIf) || act,
    drafts,
    hasFigures ? { ...ask, isClosing: undefined } : undefined,
  ]);
}
