import type { Weights } from "../../src/parse/model/scorer.js";
import type { Task } from "../../src/parse/model/weights.js";
import { UNKNOWN, type Word, wordsOf } from "../../src/parse/model/words.js";
import { COURSES } from "./courses.js";
import { type Example, isPinned, isTouchUp } from "./examples.js";
import { Learner } from "./learner.js";
import { TEACHERS } from "./lessons.js";
import { Random } from "./random.js";
import { Recombiner } from "./recombine.js";

const ROUNDS = 12;
/** The rounds after this let the weights that are kept make up for those that are not. */
const PRUNED_AT = ROUNDS - 5;
const VARIED = 0.7;
const SHOWN = 0.5;
const BLURRED = 0.12;
const UNTAGGED = 0.12;
const LEAST_NEED = 0.12;
const MOST_PASSES = 10;
/** An error below this is well clear of the margin for asking. */
const SURE = 0.1;

/** Hides some words' spelling, or all that is known of them, as new messages will. */
function blurred(words: Word[], random: Random): Word[] {
  return words.map((word) => {
    if (word.token.kind || word.ends || !random.chance(BLURRED)) return word;
    return { ...word, form: 1, forms: [], senses: random.chance(UNTAGGED) ? [UNKNOWN] : word.senses };
  });
}

export function train(tasks: Task[], all: Example[]): [Task, Weights][] {
  const examples = all.filter(({ line }) => !isTouchUp(line));
  const random = new Random(1);
  const recombiner = new Recombiner(examples, random);
  const learners = tasks.map((task) => [task, new Learner(COURSES[task], random)] as const);
  /** Returns how far off the answers were. */
  function teach(example: Example, words = wordsOf(example.gold.tokens, example.gold.saved)): number {
    let error = 0;
    for (const [task, learner] of learners) {
      const lessons = TEACHERS[task](example, words, (shown) => learner.scoresOf(shown), random.chance(SHOWN));
      for (const { features, loss } of lessons) error = Math.max(error, learner.learn(features, loss));
    }
    return error;
  }

  // A message that is already easy is seldom shown again, which leaves the time for the hard ones.
  const needs = new Map<Example, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [, learner] of learners) {
      learner.pace = Math.min(1, (ROUNDS - round) / 4);
      if (round === PRUNED_AT) learner.prune();
    }
    if (round === PRUNED_AT) needs.clear();
    for (const original of random.shuffled(examples)) {
      if (!random.chance(needs.get(original) ?? 1)) continue;
      const example = random.chance(VARIED) ? recombiner.vary(original) : original;
      const plain = wordsOf(example.gold.tokens, example.gold.saved);
      const error = teach(example, random.chance(0.7) ? blurred(plain, random) : plain);
      needs.set(original, Math.max(LEAST_NEED, (needs.get(original) ?? 1) / 2.5, error * 4));
    }
  }

  // The pinned messages must be read without a doubt, so any that is not is gone over again, as it is written.
  for (const [, learner] of learners) learner.dropout = 0;
  // Going over one can undo another, so all are looked at again, each time with smaller steps.
  for (const pace of [0.5, 0.25]) {
    for (const [, learner] of learners) learner.pace = pace;
    let unsure = all.filter(({ line }) => isPinned(line));
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      // One showing may flatter it, since the intent and the roles are told each other only at times.
      unsure = random.shuffled(unsure).filter((example) => teach(example) > (pass < 3 ? SURE / 4 : SURE));
    }
  }
  return learners.map(([task, learner]) => [task, learner.finish()]);
}
