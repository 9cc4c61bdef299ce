import type { Trace } from "../labelling.js";
import type { Context } from "../meaning.js";
import { type Features, idOf } from "./features.js";

export const BASICS = ["amount", "rate", "tenure", "emi"] as const;

/** The conversation as the model sees it: the sizes of the loan under discussion, with the tenure in months. */
export interface Backdrop extends Partial<Record<(typeof BASICS)[number], number>> {
  isSeveral?: boolean;
  trace: Trace;
}

export const NO_BACKDROP: Backdrop = { trace: {} };

export function backdropOf({ drafts = [], trace = {} }: Context): Backdrop {
  if (drafts.length === 0 && Object.keys(trace).length === 0) return NO_BACKDROP;
  const { amount, annualRate, tenure, instalment } = drafts[0] ?? {};
  const size = (value: string | undefined): number | undefined => (value === undefined ? undefined : Number(value));
  return {
    amount: size(amount),
    rate: size(annualRate),
    tenure: tenure && tenure.count * (tenure.unit === "week" ? 12 / 52 : 1),
    emi: size(instalment),
    isSeveral: drafts.length > 1,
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
  features.addAll("trace", Object.keys(backdrop.trace).map(idOf));
}
