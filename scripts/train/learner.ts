import type { Features } from "../../src/parse/model/features.js";
import { WEIGHT_UNIT, type Weights } from "../../src/parse/model/scorer.js";
import type { Loss } from "./loss.js";
import { packed } from "./packing.js";
import type { Random } from "./random.js";

export interface Course {
  outputs: number;
  rate: number;
  /** How many weights are kept in the end. */
  kept: number;
}

const MOST_FEATURES = 600_000;
const DAMPING = 0.1;
const SLIGHT = 0.01;
const NEGLIGIBLE = 4e-3;

/** Trains a `Scorer` by Adagrad, hiding some of the features each time. */
export class Learner {
  /** Falls to nothing over the run. */
  pace = 1;
  /** The share of the features that is hidden. */
  dropout = 0.2;
  private readonly rowOf = new Map<number, number>();
  private readonly weights: Float32Array;
  /** The squared slopes so far. */
  private readonly energy: Float32Array;
  private readonly scores: Float32Array;
  private readonly slopes: Float32Array;
  private room = MOST_FEATURES;
  private rows: number[] = [];
  private strengths: number[] = [];

  constructor(
    private readonly course: Course,
    private readonly random: Random,
  ) {
    const { outputs } = course;
    this.weights = new Float32Array(MOST_FEATURES * outputs);
    this.energy = new Float32Array(MOST_FEATURES * outputs);
    this.scores = new Float32Array(outputs);
    this.slopes = new Float32Array(outputs);
  }

  private show(all: Features[], isLearning: boolean): void {
    const { rowOf, random } = this;
    const dropout = isLearning ? this.dropout : 0;
    [this.rows, this.strengths] = [[], []];
    for (const { groups } of all) {
      for (const { ids, strength } of groups) {
        for (const whole of ids) {
          if (random.chance(dropout)) continue;
          // Small integers make far quicker keys.
          const id = whole >> 1;
          if (isLearning && rowOf.size < this.room && !rowOf.has(id)) rowOf.set(id, rowOf.size);
          const row = rowOf.get(id);
          if (row === undefined) continue;
          this.rows.push(row);
          this.strengths.push(strength / (1 - dropout));
        }
      }
    }
  }

  scoresOf(features: Features[], isLearning = false): Float32Array {
    this.show(features, isLearning);
    const { weights, scores, rows, strengths } = this;
    const { outputs } = this.course;
    scores.fill(0);
    for (let at = 0; at < rows.length; at++) {
      const [from, strength] = [(rows[at] as number) * outputs, strengths[at] as number];
      for (let output = 0; output < outputs; output++) {
        scores[output] = (scores[output] as number) + strength * (weights[from + output] as number);
      }
    }
    return scores;
  }

  /** Moves an output's weight for every feature shown. */
  private step(output: number, slope: number): void {
    const { weights, energy, rows, strengths } = this;
    const { outputs, rate } = this.course;
    for (let at = 0; at < rows.length; at++) {
      const [row, own] = [rows[at] as number, slope * (strengths[at] as number)];
      const cell = row * outputs + output;
      energy[cell] = (energy[cell] as number) + own * own;
      const step = (rate * this.pace * own) / Math.sqrt((energy[cell] as number) + DAMPING);
      weights[cell] = (weights[cell] as number) - step;
    }
  }

  /** Returns how far off its answer was. */
  learn(features: Features[], loss: Loss): number {
    const { slopes } = this;
    loss(this.scoresOf(features, true), slopes.fill(0));
    let error = 0;
    for (let output = 0; output < slopes.length; output++) {
      const slope = slopes[output] as number;
      if (Math.abs(slope) > NEGLIGIBLE) this.step(output, slope);
      error = Math.max(error, Math.abs(slope));
    }
    return error;
  }

  /** Keeps the large weights of the features that have taught much. The rest are zero from now on. */
  prune(): void {
    const { outputs, kept } = this.course;
    const worth = this.weights.slice(0, this.rowOf.size * outputs);
    for (let row = 0; row < this.rowOf.size; row++) {
      const use = this.energy.subarray(row * outputs, (row + 1) * outputs).reduce((total, each) => total + each, 0);
      for (let at = row * outputs; at < (row + 1) * outputs; at++) {
        worth[at] = Math.abs(worth[at] as number) * use ** 0.25;
      }
    }
    const candidates = worth.filter((each) => each > SLIGHT);
    const least = candidates.sort().at(-kept) ?? SLIGHT;
    for (let at = 0; at < worth.length; at++) {
      // Endless energy makes every later step nothing.
      if ((worth[at] as number) < least) [this.weights[at], this.energy[at]] = [0, Number.POSITIVE_INFINITY];
    }
    this.room = 0;
  }

  finish(): Weights {
    const { outputs } = this.course;
    const levelOf = (weight: number): number => Math.max(-127, Math.min(127, Math.round(weight / WEIGHT_UNIT)));
    const levels = new Map<number, Int8Array>();
    for (const [id, row] of this.rowOf) {
      const own = Int8Array.from(this.weights.subarray(row * outputs, (row + 1) * outputs), levelOf);
      if (own.some(Boolean)) levels.set(id, own);
    }
    return packed(levels);
  }
}
