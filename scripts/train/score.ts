// Scores the reader on corpus messages that it was not trained on. Usage: score.ts [tuning|testing|training] [--list]
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { isComplete } from "../../src/draft/draft.js";
import { interpret } from "../../src/parse/facts/interpret.js";
import type { Labelling } from "../../src/parse/labelling.js";
import type { Context } from "../../src/parse/meaning.js";
import { decode, WEIGHTS_FILE } from "../../src/parse/model/weights.js";
import { draftsAfter, outcomeOf } from "../../src/parse/outcome.js";
import { deliberate, MARGIN } from "../../src/parse/reader.js";
import { type Line, readCorpus, textOf } from "./corpus.js";
import { type Example, examplesOf, useOf } from "./examples.js";

const MARGINS = [0, 1, 1.25, 1.5, 2, 3, 4];
const { values, positionals } = parseArgs({ options: { list: { type: "boolean" } }, allowPositionals: true });
const model = decode(readFileSync(WEIGHTS_FILE));
const examples = new Map(examplesOf(readCorpus()).map((example) => [example.line, example]));

/** The conversation as the earlier lines' own labels leave it. */
function contextOf({ line, gold, backdrop }: Example): Context {
  const parent = examples.get(line.parent as Line);
  const names = line.pieces.flatMap(({ text, label }) => (label === "saved" ? [text.replace(/['’]s$/, "")] : []));
  const context = { today: "2026-12-21", names, trace: backdrop.trace };
  if (!parent) return context;
  const before = contextOf(parent);
  const drafts = draftsAfter(interpret(parent.gold, parent.gold.scanned, textOf(parent.line), before), before);
  const ask = backdrop.landmarks?.includes("plan") ? ({ kind: "debts" } as const) : undefined;
  return { ...context, drafts, ask, language: gold.scanned.language === "unknown" ? undefined : gold.scanned.language };
}

interface Result {
  kind: string;
  isRight: boolean;
  /** It would be answered with figures, or change the loan. */
  isActedOn: boolean;
  /** To the closest reading with other figures. */
  gap: number;
}

function labelsOf({ act, asked, isSeveral, parts, marks }: Labelling): string {
  const roles = parts.map(({ quantity, role, period }) => `${quantity.text}=${role}${period ? `/${period[0]}` : ""}`);
  return [act, `?${asked}`, isSeveral ? "several" : "", ...roles, ...marks.map(({ qualifier }) => qualifier)].join(" ");
}

function resultOf(example: Example): Result {
  const { line, gold } = example;
  const [text, context] = [textOf(line), contextOf(example)];
  const { meaning, weighed, rival } = deliberate(text, context, Math.max(...MARGINS), model);
  const wanted = interpret(gold, gold.scanned, text, context);
  const [outcome, drafts] = [outcomeOf(meaning, context), draftsAfter(meaning, context)];
  const isRight = outcome === outcomeOf(wanted, context) && (!meaning.doubt || wanted.doubt !== undefined);
  const isWhole = drafts.length > 0 && drafts.every((draft) => isComplete(draft) && !("gap" in draft));
  const gap = rival?.gap ?? Number.POSITIVE_INFINITY;
  const isActedOn = outcome !== "none" && !meaning.doubt && isWhole;
  if (values.list && (!isRight || gap < MARGIN)) {
    const verdict = isRight ? "asked" : isActedOn ? "WRONG" : "missed";
    console.log(`${verdict} ${gap.toFixed(1)} ${line.file}:${line.number} ${JSON.stringify(text)}`);
    console.log(
      `   read ${labelsOf(weighed)}\n   ${isRight ? `or   ${labelsOf(rival?.labelling ?? gold)}` : `want ${labelsOf(gold)}`}`,
    );
  }
  const kind = line.language === "en" ? (basename(line.file).split(/[-.]/)[0] ?? "") : line.language;
  return { kind, isRight, isActedOn, gap };
}

function summary(results: Result[], margin: number): string {
  const sure = results.filter(({ gap }) => gap >= margin);
  const share = (some: Result[]): string => `${((100 * some.length) / results.length).toFixed(1).padStart(5)}%`;
  const wrong = sure.filter(({ isRight, isActedOn }) => !isRight && isActedOn);
  return `${share(sure.filter(({ isRight }) => isRight))} right ${share(wrong)} wrong of ${results.length}`;
}

const uses = positionals.length > 0 ? positionals : ["tuning"];
const results = [...examples.values()]
  .filter(({ line, gold }) => uses.includes(useOf(line)) && gold.slips.length === 0)
  .map(resultOf);
for (const kind of new Set(results.map((result) => result.kind))) {
  console.log(
    `${kind.padEnd(12)}${summary(
      results.filter((result) => result.kind === kind),
      MARGIN,
    )}`,
  );
}
for (const margin of MARGINS) console.log(`${`margin ${margin}`.padEnd(12)}${summary(results, margin)}`);
