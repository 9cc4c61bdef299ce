// Lays weights out as `Scorer` reads them.
import { type Weights, ZERO } from "../../src/parse/model/scorer.js";

const MOST_BUCKETS = 2 ** 15;
/** A feature that bears on this share of the outputs is quicker to add as a whole row. */
const DENSE = 0.25;
const LEAST_DENSE = 8;

/** `levels` has each feature's weight for every output, by its id without the last bit. */
export function packed(levels: Map<number, Int8Array>): Weights {
  const count = Math.min(MOST_BUCKETS, 2 ** Math.ceil(Math.log2(levels.size / 2)));
  const buckets = Array.from({ length: count }, (): number[] => []);
  const rows: number[][] = [];
  for (const [id, weights] of levels) {
    const bytes = Array.from(weights, (weight) => weight + ZERO);
    const pairs = bytes.flatMap((byte, output) => (byte === ZERO ? [] : [output, byte]));
    const isDense = pairs.length / 2 >= Math.max(LEAST_DENSE, DENSE * weights.length);
    const entry = isDense ? [0, rows.length & 0xff, rows.length >> 8] : [pairs.length / 2, ...pairs];
    if (pairs.length > 0) buckets[(id >> 16) & (count - 1)]?.push(id & 0xff, (id >> 8) & 0xff, ...entry);
    if (isDense) rows.push([...bytes, ...Array<number>(-bytes.length & 3).fill(ZERO)]);
  }
  const starts = [0];
  for (const { length } of buckets) starts.push((starts.at(-1) ?? 0) + length);
  return {
    buckets: Int32Array.from(starts),
    entries: Uint8Array.from(buckets.flat()),
    rows: new Int32Array(Uint8Array.from(rows.flat()).buffer),
  };
}

export function encode(digest: Uint8Array, scorers: Weights[]): Buffer {
  const arrays = scorers.flatMap(({ buckets, entries, rows }) => [buckets, entries, rows]);
  const blocks = arrays.flatMap(({ buffer, byteOffset, byteLength }) => [
    new Uint8Array(Uint32Array.of(byteLength).buffer),
    new Uint8Array(buffer, byteOffset, byteLength),
    new Uint8Array(-byteLength & 3),
  ]);
  return Buffer.concat([digest, ...blocks]);
}
