import type { Draft } from "../../draft/draft.js";
import { hasStart } from "../../draft/lists.js";
import type { Trace } from "../labelling.js";
import type { Context } from "../meaning.js";
import { type Features, idOf } from "./features.js";

export const BASICS = ["amount", "rate", "tenure", "emi"] as const;

/** The conversation as the model sees it: the sizes of the loan under discussion, with the tenure in months. */
export interface Backdrop extends Partial<Record<(typeof BASICS)[number], number>> {
  isSeveral?: boolean;
  /** Those of `LANDMARKS` that the loan has, however long ago they were told. */
  landmarks?: string[];
  trace: Trace;
}

/** What colours the rest of a conversation, each with the labels that tell of it. */
export const LANDMARKS = {
  firstDue: ["firstDue", "paidOut", "paid", "dueDay", "!save"],
  moratorium: ["moratorium", "interestOnly", "stage", "pausePay"],
  fix: ["rateFor"],
  fees: ["fee"],
  addOns: ["propertyTax", "insurance", "pmi", "dues"],
  downPayments: ["down"],
  plan: ["?debts", "?consolidate"],
};

function landmarksOf({ drafts = [], ask }: Context): string[] {
  const has = (draft: Draft, name: string): unknown =>
    Reflect.get(draft, name) ??
    (name === "firstDue" ? hasStart(draft) : name === "plan" && (ask?.kind === "debts" || ask?.kind === "consolidate"));
  return Object.keys(LANDMARKS).filter((name) => drafts.some((draft) => has(draft, name)));
}

export const NO_BACKDROP: Backdrop = { trace: {} };

export function backdropOf(context: Context): Backdrop {
  const { drafts = [], trace = {} } = context;
  if (drafts.length === 0 && Object.keys(trace).length === 0) return NO_BACKDROP;
  const { amount, annualRate, tenure, instalment } = drafts[0] ?? {};
  const size = (value: string | undefined): number | undefined => (value === undefined ? undefined : Number(value));
  return {
    amount: size(amount),
    rate: size(annualRate),
    tenure: tenure && tenure.count * (tenure.unit === "week" ? 12 / 52 : 1),
    emi: size(instalment),
    isSeveral: drafts.length > 1,
    landmarks: landmarksOf(context),
    trace,
  };
}

/** Which of the amount, rate and tenure are known, as bits. Any three of the four make the loan whole. */
export function stageOf({ amount, rate, tenure, emi }: Backdrop): number {
  let [bits, known] = [0, 0];
  for (const size of [amount, rate, tenure, emi]) {
    bits = bits * 2 + Number(size !== undefined);
    known += bits & 1;
  }
  return known >= 3 ? 15 : bits;
}

export function addBackdrop(features: Features, backdrop: Backdrop): void {
  const stage = stageOf(backdrop);
  features.add("stage", stage);
  if (stage === 0 && Object.keys(backdrop.trace).length === 0) return;
  features.add("follows", Number(backdrop.isSeveral === true));
  for (const name of backdrop.landmarks ?? []) features.add("landmark", idOf(name));
  features.addAll("trace", Object.keys(backdrop.trace).map(idOf));
}
