import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { wordsOf } from "../../src/parse/model/words.js";
import type { Example } from "./examples.js";

const SOURCES = [
  ...[
    "courses",
    "examples",
    "follow-ups",
    "pieces",
    "learner",
    "lessons",
    "loss",
    "packing",
    "random",
    "recombine",
    "rounds",
  ].map((name) => `scripts/train/${name}.ts`),
  ...["evidence", "features", "quantity-features", "run-features", "backdrop", "word-features"].map(
    (name) => `src/parse/model/${name}.ts`,
  ),
  "src/parse/roles.ts",
];

/** Changes with whatever the weights depend on: the training code, the labels, and the words as they are found. */
export function digestOf(examples: Example[]): Buffer {
  const digest = createHash("sha256");
  for (const source of SOURCES) digest.update(readFileSync(source, "utf8").replace(/\s+/g, ""));
  for (const { line, gold, backdrop } of examples) {
    const words = wordsOf(gold.tokens, gold.saved).map(({ forms, senses }) => [forms, senses]);
    digest.update(JSON.stringify([line.head, line.pieces, backdrop, words]));
  }
  return digest.digest();
}
