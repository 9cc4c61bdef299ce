import type { Act, Asked, Period, Qualifier, Role } from "./roles.js";
import type { Quantity, Token } from "./token.js";

/** Offsets in the normalised message. */
export interface Extent {
  start: number;
  end: number;
}

export interface Part {
  quantity: Quantity;
  role: Role;
  /** The period that the words give it or, for a plain number that is a length of time, its unit. */
  period?: Period;
}

/** Its extent may be the whole run of words between two quantities or marks. */
export interface Mark extends Extent {
  qualifier: Qualifier;
}

/** One reading of a message, as the corpus gives it or the model finds it. */
export interface Labelling {
  tokens: Token[];
  act: Act;
  asked: Asked;
  /** One for each quantity, in order. */
  parts: Part[];
  marks: Mark[];
  /** There are several offers or debts, so that rival values are to be compared and not asked about. */
  isSeveral: boolean;
  /** A name that is being given, or a loan that is gone back to. */
  name?: Extent;
}

/** What the conversation was last about: the roles, act and "?ask" of a message, with each role's size. */
export type Trace = Record<string, number>;

/** In months for a length of time, so that "5 years" and "60 months" are one size. */
export function magnitudeOf({ span, literal, value, kind }: Quantity): number {
  if (span) return span.count * (span.unit === "week" ? 12 / 52 : 1);
  return kind === "date" ? 0 : Number(literal?.asAmount ?? value);
}

export function traceOf({ act: labelled, asked, parts, marks }: Labelling, act = labelled): Trace {
  const trace: Trace = act === "tell" ? {} : { [`!${act}`]: 0 };
  if (asked !== "none") trace[`?${asked}`] = 0;
  for (const { qualifier } of marks) trace[qualifier] = 0;
  for (const { role, quantity } of parts) if (role !== "aside") trace[role] = magnitudeOf(quantity);
  return trace;
}
