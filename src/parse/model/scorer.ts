import type { Features } from "./features.js";

/** A scorer as it is stored. A weight is a byte: its size in `WEIGHT_UNIT`s, plus `ZERO`. */
export interface Weights {
  /** Where each bucket's entries start, and where the last one's end. A feature's id gives its bucket. */
  buckets: Int32Array;
  /** Two bytes of a feature's id, a count, and so many pairs of an output and a weight; or 0, and two bytes of a row. */
  entries: Uint8Array;
  /** The features that bear on many outputs have a row, with a weight for each output, four to a word. */
  rows: Int32Array;
}

export const WEIGHT_UNIT = 1 / 64;
export const ZERO = 128;
/** The bytes of so many rows add up to no more than half a word holds. */
const MOST_ROWS = 256;

/** A linear model: an output's score is the sum of its weights for whichever features are present. */
export class Scorer {
  /** Zeros with a sign, so that the engine keeps scores as plain doubles from the start. Padded to whole words. */
  private readonly blank: number[];
  private readonly waiting = new Int32Array(MOST_ROWS);

  constructor(
    private readonly weights: Weights,
    outputs: number,
  ) {
    this.blank = Array.from({ length: Math.ceil(outputs / 4) * 4 }, () => -0);
  }

  /** Most of a reading's time is spent here, so each addition is of two weights at once. */
  private addRows(scores: number[], count: number, unit: number): void {
    const [{ rows }, { waiting }, zeros] = [this.weights, this, count * ZERO];
    for (let output = 0; output < scores.length && count > 0; output += 4) {
      let even = 0;
      let odd = 0;
      for (let row = 0; row < count; row++) {
        const four = rows[((waiting[row] as number) + output) >> 2] as number;
        even = (even + (four & 0xff00ff)) | 0;
        odd = (odd + ((four >>> 8) & 0xff00ff)) | 0;
      }
      (scores[output] as number) += unit * ((even & 0xffff) - zeros);
      (scores[output + 1] as number) += unit * ((odd & 0xffff) - zeros);
      (scores[output + 2] as number) += unit * ((even >>> 16) - zeros);
      (scores[output + 3] as number) += unit * ((odd >>> 16) - zeros);
    }
  }

  private add(scores: number[], ids: number[], unit: number): void {
    const { buckets, entries } = this.weights;
    let count = 0;
    for (const id of ids) {
      const bucket = (id >>> 17) & (buckets.length - 2);
      for (let at = buckets[bucket] as number, end = buckets[bucket + 1] as number; at < end; ) {
        const isFound = ((entries[at] as number) | ((entries[at + 1] as number) << 8)) === ((id >> 1) & 0xffff);
        const pairs = entries[at + 2] as number;
        const next = at + 3 + 2 * (pairs || 1);
        if (isFound && pairs === 0)
          this.waiting[count++] = ((entries[at + 3] as number) | ((entries[at + 4] as number) << 8)) * scores.length;
        else if (isFound)
          for (at += 3; at < next; at += 2)
            (scores[entries[at] as number] as number) += unit * ((entries[at + 1] as number) - ZERO);
        at = isFound ? end : next;
      }
      if (count < MOST_ROWS) continue;
      this.addRows(scores, count, unit);
      count = 0;
    }
    this.addRows(scores, count, unit);
  }

  /** From nothing, or on top of other features' scores. */
  scores({ groups }: Features, base = this.blank): number[] {
    const scores = base.slice();
    for (const { ids, strength } of groups) this.add(scores, ids, WEIGHT_UNIT * strength);
    return scores;
  }
}

export interface Scored<Label> {
  label: Label;
  /** The logarithm of its probability. */
  score: number;
}

/** Nothing less likely than this, beside the best, is worth a thought. */
const HOPELESS = 12;

/** Those of `labels` that are allowed, the likeliest first. Their outputs begin at `first`. */
export function ranked<Label>(
  scores: number[],
  labels: readonly Label[],
  first: number,
  allowed?: readonly number[],
): Scored<Label>[] {
  const { length } = allowed ?? labels;
  let top = Number.NEGATIVE_INFINITY;
  for (let each = 0; each < length; each++) top = Math.max(top, scores[first + (allowed?.[each] ?? each)] as number);
  const found: Scored<Label>[] = [];
  let total = 0;
  for (let each = 0; each < length; each++) {
    const at = allowed?.[each] ?? each;
    const score = (scores[first + at] as number) - top;
    if (score < -HOPELESS) continue;
    total += Math.exp(score);
    found.push({ label: labels[at] as Label, score });
  }
  for (const each of found) each.score -= Math.log(total);
  return found.sort((a, b) => b.score - a.score);
}
