import { monthsIn } from "../../core/spans.js";
import type { Draft } from "../../draft/draft.js";
import type { Told } from "../../draft/fact.js";
import type { Qualifier, Role } from "../roles.js";
import { is } from "../token.js";
import { type Figure, portionOf, spanOf } from "./figure.js";
import type { Sheet } from "./sheet.js";

const set = (terms: Draft): Told => ({ kind: "set", terms });
const clear = (...terms: (keyof Draft)[]): Told => ({ kind: "clear", terms });

/** The roles whose one figure is a term by itself. */
const BY_ROLE: Partial<Record<Role, (figure: Figure) => Told>> = {
  balloon: (figure) => set({ balloon: portionOf(figure) }),
  allowance: (figure) => set({ allowance: portionOf(figure) }),
  offset: ({ value }) => set({ offset: value }),
  incomeShare: ({ value }) => set({ incomeShare: value }),
  interestTax: ({ value }) => set({ interestTaxPercent: value }),
  // "20% equity" is 80% of the price.
  pmiEnds: ({ value }) => set({ mortgageInsuranceEndsAt: Number(value) < 50 ? String(100 - Number(value)) : value }),
  stepUp: (figure) => ({ kind: "group", term: "stepUp", fields: { rise: portionOf(figure) } }),
  roundTo: ({ value }) => ({ kind: "group", term: "rounding", fields: { multiple: value } }),
};

/** The qualifiers that are a term by themselves. Of two that disagree, the later row wins. */
const BY_MARK: Partial<Record<Qualifier, Told[]>> = {
  reducing: [clear("method", "ruleOf78")],
  flat: [set({ method: "flat" })],
  equalPrincipal: [set({ method: "equalPrincipal" })],
  ruleOf78: [set({ method: "flat", ruleOf78: true })],
  noCost: [set({ noCost: true }), { kind: "default", terms: { annualRate: "0" } }],
  thirty360: [clear("dayCount")],
  actual365: [set({ dayCount: "actual/365" })],
  actual360: [set({ dayCount: "actual/360" })],
  actualActual: [set({ dayCount: "actual/actual" })],
  effective: [set({ compounding: "yearly" })],
  compoundHalfYearly: [set({ compounding: "halfYearly" })],
  inAdvance: [set({ inAdvance: true })],
  inArrears: [clear("inAdvance")],
  round: [set({ roundToWhole: true })],
  roundUp: [{ kind: "group", term: "rounding", fields: { direction: "up" } }],
  roundDown: [{ kind: "group", term: "rounding", fields: { direction: "down" } }],
  oddDaysAdded: [set({ oddDaysAdded: true })],
  stepUpLoan: [{ kind: "group", term: "stepUp", fields: { keeps: "tenure" } }],
  stepUp: [{ kind: "group", term: "stepUp", fields: {} }],
  included: [set({ tenureIncludesMoratorium: true })],
  balloon: [{ kind: "need", term: "balloon", gap: "balloon" }],
  fee: [{ kind: "need", term: "fees", gap: "fee" }],
  offset: [{ kind: "need", term: "offset", gap: "offset" }],
};

/** In months: a Canadian loan this long is a mortgage, which compounds twice a year at a fixed rate. */
const SHORTEST_MORTGAGE = 180;

function isCanadianMortgage({ scene, draft }: Sheet): boolean {
  const isLong = (draft.tenure?.count ?? 0) >= SHORTEST_MORTGAGE;
  const isMortgage = scene.has("home") && (isLong || scene.has("loan")) && !scene.has("floating");
  const saysOtherwise = scene.tokens.some(
    (word) => is(word, "monthly") && (is(word.prev, "compounded") || is(word.next, "compounded")),
  );
  return !saysOtherwise && (scene.has("canada") ? isLong || isMortgage : isMortgage && scene.currency === "CAD");
}

export function readTerms(sheet: Sheet): void {
  const [first] = sheet.facts;
  if (first && isCanadianMortgage(sheet)) sheet.set(first, { compounding: "halfYearly" });
  for (const { role } of sheet.figures) {
    const told = BY_ROLE[role];
    const figure = told && sheet.one(role);
    if (figure) sheet.tell(figure, told(figure));
  }
  for (const [qualifier, all] of sheet.marks.length > 0 ? Object.entries(BY_MARK) : []) {
    const mark = sheet.mark(qualifier as Qualifier);
    if (mark) for (const told of all) sheet.tell(mark, told);
  }
  const down = sheet.mark("down");
  if (down && !sheet.has("amount", "tradeIn")) sheet.tell(down, { kind: "need", term: "downPayments", gap: "down" });
  const [end, { tenure }] = [sheet.all("balloonAt")[0], sheet.draft];
  if (!end) return;
  sheet.take("balloonAt");
  const isEarly = tenure && !sheet.has("balloon") && monthsIn(spanOf(end)) < monthsIn(tenure);
  sheet.set(end, { tenure: spanOf(end), balloon: isEarly ? { amortisedOver: tenure } : undefined });
}
