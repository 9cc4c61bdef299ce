/** FNV-1a. Features are told apart by hashes, so that the weights need no table of words. */
export function hash(text: string): number {
  let value = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value;
}

const known = new Map<string, number>();

/** The hash of a label, a tag or a feature's name. It is remembered, so it is never for a person's own words. */
export function idOf(name: string): number {
  return known.get(name) ?? (known.set(name, hash(name)).get(name) as number);
}

export function mix(first: number, second: number): number {
  const value = Math.imul(first ^ (first >>> 15), 0x2c1b3c6d) + second;
  return Math.imul(value ^ (value >>> 13), 0x297a2d39);
}

/** Sizes within a factor of `base` share a step. */
export function stepOf(size: number, base: number): number {
  return size > 0 ? Math.floor(Math.log(size) / Math.log(base) + 1e-9) : -99;
}

/** What a scorer is shown: things that are true of its subject, grouped by their strength. */
export class Features {
  private readonly full: number[] = [];
  readonly groups = [{ strength: 1, ids: this.full }];

  add(name: string, first = 0, second = 0): void {
    this.full.push(mix(mix(idOf(name), first), second));
  }

  /** The longer the list, the less each member counts, so that a long message cannot drown the rest. */
  addAll(name: string, values: readonly number[], most = 1): void {
    const [slot, strength] = [idOf(name), most * Math.min(1, Math.sqrt(6 / values.length))];
    if (strength < 1) this.groups.push({ strength, ids: values.map((value) => mix(slot, value)) });
    else for (const value of values) this.full.push(mix(slot, value));
  }
}
