// Trains the reader on corpus/ and writes its weights. Two processes share the scorers.
// It is run as a bundle, since tsx makes closures slow.
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import type { Weights } from "../../src/parse/model/scorer.js";
import { TASKS, type Task } from "../../src/parse/model/weights.js";
import { digestOf } from "./digest.js";
import { trainingExamples } from "./examples.js";
import { encode } from "./packing.js";
import { train } from "./rounds.js";

/** These are trained in the second process. */
const SENT_AWAY: Task[] = ["roles", "names"];

if (process.send) process.send(train(SENT_AWAY, trainingExamples()), () => process.disconnect());
else {
  const theirs = once(fork(new URL(import.meta.url), { serialization: "advanced" }), "message");
  const examples = trainingExamples();
  const ours = train(
    TASKS.filter((task) => !SENT_AWAY.includes(task)),
    examples,
  );
  const trained = new Map<Task, Weights>([...ours, ...(await theirs)[0]]);
  const file = encode(
    digestOf(examples),
    TASKS.map((task) => trained.get(task) as Weights),
  );
  writeFileSync("src/parse/model/weights.bin", file);
  console.log(`Wrote ${file.length} bytes of weights.`);
}
