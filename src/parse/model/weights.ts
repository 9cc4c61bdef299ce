import { readFileSync } from "node:fs";
import { ACTS, ASKS, PERIODS, QUALIFIERS, ROLES, type Role } from "../roles.js";
import type { Kind } from "../token.js";
import { Scorer } from "./scorer.js";

export const ROLE_NAMES = Object.keys(ROLES) as Role[];
export const PERIOD_NAMES = [undefined, ...PERIODS];

/** Where each choice begins among its scorer's outputs. */
export const FIRST = {
  act: 0,
  asked: ACTS.length,
  several: ACTS.length + ASKS.length,
  role: 0,
  period: ROLE_NAMES.length,
};

/** Each scorer, and how many outputs it has. */
export const OUTPUTS = {
  intent: FIRST.several + 1,
  roles: FIRST.period + PERIOD_NAMES.length,
  // The last says whether the words qualify the loan at all.
  qualifiers: QUALIFIERS.length + 1,
  names: 1,
};

export type Task = keyof typeof OUTPUTS;
export type Model = Record<Task, Scorer>;
export const TASKS = Object.keys(OUTPUTS) as Task[];

const rolesOf = (kind: Kind): number[] =>
  ROLE_NAMES.flatMap((role, at) => ((ROLES[role] as readonly Kind[]).includes(kind) ? [at] : []));

export const ROLES_BY_KIND: Record<Kind, number[]> = {
  money: rolesOf("money"),
  percent: rolesOf("percent"),
  duration: rolesOf("duration"),
  date: rolesOf("date"),
  bare: rolesOf("bare"),
};

export const WEIGHTS_FILE = new URL("./weights.bin", import.meta.url);

/** The file opens with a digest of what it was trained on. */
export const DIGEST_BYTES = 32;

/** After the digest, each array follows its own length in bytes, and is padded to a multiple of four. */
export function decode(file: Buffer): Model {
  let at = DIGEST_BYTES;
  const next = (size: number): [ArrayBufferLike, number, number] => {
    const [start, length] = [at + 4, file.readUInt32LE(at)];
    at = start + length + (-length & 3);
    return [file.buffer, file.byteOffset + start, length / size];
  };
  const scorer = (task: Task): Scorer => {
    const [buckets, entries] = [new Int32Array(...next(4)), new Uint8Array(...next(1))];
    return new Scorer({ buckets, entries, rows: new Int32Array(...next(4)) }, OUTPUTS[task]);
  };
  return { intent: scorer("intent"), roles: scorer("roles"), qualifiers: scorer("qualifiers"), names: scorer("names") };
}

let loaded: Model | undefined;

export function trainedModel(): Model {
  loaded ??= decode(readFileSync(WEIGHTS_FILE));
  return loaded;
}
