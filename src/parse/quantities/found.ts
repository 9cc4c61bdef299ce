import type { Kind, Quantity } from "../token.js";

/** What a reader found, and the index of the token after it. */
export type Found = Partial<Quantity> & { kind: Kind; value: string; to: number };
