import { type Labelling, magnitudeOf, traceOf } from "../../src/parse/labelling.js";
import { type Backdrop, LANDMARKS, NO_BACKDROP, stageOf } from "../../src/parse/model/backdrop.js";
import { hash } from "../../src/parse/model/features.js";
import type { Role } from "../../src/parse/roles.js";
import { type Line, readCorpus, textOf } from "./corpus.js";
import { type Gold, goldOf } from "./gold.js";

/** A labelled message, and the conversation that it was said in. */
export interface Example {
  line: Line;
  gold: Gold;
  backdrop: Backdrop;
}

function sizesIn({ parts }: Labelling): Omit<Backdrop, "trace"> {
  const sizeOf = (...roles: Role[]): number | undefined => {
    const part = roles.map((role) => parts.find((each) => each.role === role)).find(Boolean);
    return part && magnitudeOf(part.quantity);
  };
  const sizes = {
    amount: sizeOf("amount", "price", "balance", "stage"),
    rate: sizeOf("rate", "benchmark"),
    tenure: sizeOf("tenure", "left"),
    emi: sizeOf("emi"),
  };
  return Object.fromEntries(Object.entries(sizes).filter(([, size]) => size !== undefined));
}

/** The conversation after a message, as far as its labels tell. */
export function backdropAfter({ gold, backdrop }: Omit<Example, "line">): Backdrop {
  if (gold.act === "reset") return NO_BACKDROP;
  const [told, trace] = [sizesIn(gold), traceOf(gold)];
  const isNew = gold.act === "new" || stageOf({ ...told, trace }) === 15;
  const saved = gold.saved.length > 0 && stageOf(backdrop) === 0 ? { amount: 0, rate: 0, tenure: 0 } : {};
  const kept = [...((!isNew && backdrop.landmarks) || []), ...(gold.saved.length > 0 ? ["firstDue"] : [])];
  const landmarks = Object.entries(LANDMARKS).flatMap(([name, labels]) =>
    kept.includes(name) || labels.some((label) => label in trace) ? name : [],
  );
  return {
    ...(isNew ? {} : { ...backdrop, ...saved }),
    landmarks,
    ...told,
    isSeveral: gold.isSeveral || (!isNew && backdrop.isSeveral),
    trace: Object.keys(trace).length > 0 ? trace : backdrop.trace,
  };
}

export function examplesOf(lines: Line[]): Example[] {
  const known = new Map<Line | undefined, Example>();
  return lines.map((line) => {
    const parent = known.get(line.parent);
    const example = { line, gold: goldOf(line), backdrop: parent ? backdropAfter(parent) : NO_BACKDROP };
    known.set(line, example);
    return example;
  });
}

export type Use = "training" | "tuning" | "testing";

/** The tests hold it too, or it was written to mend a misreading. */
export const isPinned = ({ file }: Line): boolean => /(?:cases|mended)[^/\\]*$/.test(file);

/** It is learned only in the last passes, so adding one leaves the rest of the training as it was. */
export const isTouchUp = ({ file }: Line): boolean => /mended-last[^/\\]*$/.test(file);

/** Of the messages that are not pinned, one in 25 sets the margin for asking, and another is only ever scored. */
export function useOf(line: Line): Use {
  const lot = hash(textOf(line).toLowerCase()) >>> 8;
  return (isPinned(line) ? undefined : (["tuning", "testing"] as const)[lot % 25]) ?? "training";
}

export function trainingExamples(): Example[] {
  return examplesOf(readCorpus()).filter(({ line, gold }) => gold.slips.length === 0 && useOf(line) === "training");
}
