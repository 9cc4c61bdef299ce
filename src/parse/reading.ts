import type { Decimal, Moment, Portion } from "../core/loan.js";
import { over, times } from "../core/money.js";
import type { Ask, Assumption, Context, Doubt, Draft, Unreadable } from "./request.js";
import { LARGEST_COUNT, TIMES_A_YEAR } from "./sizes.js";
import {
  follows,
  is,
  isNegated,
  isQuantity,
  precedes,
  type Quantity,
  type Role,
  sizeOf,
  type Token,
  use,
} from "./token.js";
import type { Tag } from "./vocabulary/language.js";

/** What the rules find beside the loan's terms; shared by all the offers of one message. */
export interface Findings {
  ask?: Ask;
  doubt?: Doubt;
  refusal?: Unreadable;
  assumptions: Assumption[];
}

/** A reply points out no more than this. */
const MOST_ASSUMPTIONS = 3;

/** One loan's share of a message, and the draft that the rules fill in from it. */
export class Reading {
  readonly quantities: Quantity[];
  readonly draft: Draft;
  private readonly cues = new Map<Tag, Token[]>();

  constructor(
    readonly tokens: Token[],
    /** The loan that a follow-up changes; empty for a new one. */
    readonly base: Draft,
    readonly context: Context,
    readonly findings: Findings,
  ) {
    this.quantities = tokens.filter(isQuantity);
    this.draft = { ...base };
    for (const token of tokens) {
      for (const tag of token.tags) {
        const list = this.cues.get(tag);
        if (list) list.push(token);
        else this.cues.set(tag, [token]);
      }
    }
  }

  has(...tags: Tag[]): boolean {
    return tags.some((tag) => this.cues.has(tag));
  }

  words(tag: Tag): Token[] {
    return this.cues.get(tag) ?? [];
  }

  /** The first word with this meaning that is not negated. */
  said(tag: Tag): Token | undefined {
    return this.cues.get(tag)?.find((word) => !isNegated(word));
  }

  says(tag: Tag): boolean {
    return this.said(tag) !== undefined;
  }

  withRole(...roles: Role[]): Quantity[] {
    return this.quantities.filter(({ role }) => role && roles.includes(role));
  }

  hasRole(...roles: Role[]): boolean {
    return this.quantities.some(({ role }) => role && roles.includes(role));
  }

  // These lists hold what no special term has taken yet. Each is a pass over the message: keep them out of loops.

  get sums(): Quantity[] {
    return this.quantities.filter((each) => each.role === "amount" || (!each.role && isSum(each)));
  }

  get rates(): Quantity[] {
    return this.quantities.filter((each) => each.role === "rate" || (!each.role && each.kind === "percent"));
  }

  get lengths(): Quantity[] {
    return this.quantities.filter(
      (each) => (each.role === "tenure" || (!each.role && each.kind === "duration")) && !isMoment(each),
    );
  }

  get moments(): Quantity[] {
    return this.quantities.filter((each) => isFree(each) && isMoment(each));
  }

  get largestSum(): Quantity | undefined {
    return largest(this.sums, sumSize);
  }

  get longest(): Quantity | undefined {
    return largest(this.lengths, monthsOf);
  }

  /** The person's pick if they have made one. Otherwise notes the doubt and goes on with the first option. */
  choose(about: Doubt["about"], subject: Token, options: string[], joiner?: string): string | undefined {
    const key = `${about}${subject.start}`;
    const pick = this.context.picks?.[key];
    if (pick === undefined) this.findings.doubt ??= { key, about, subject: subject.text, options, joiner };
    return pick ?? options[0];
  }

  /** Like `choose`, where one reading is so much likelier that pointing it out is enough. */
  assume(about: Assumption["about"], subject: Token, taken: string, other: string): string {
    const key = `${about}${subject.start}`;
    const pick = this.context.picks?.[key];
    const { assumptions } = this.findings;
    if (pick === undefined && assumptions.length < MOST_ASSUMPTIONS && !assumptions.some((noted) => noted.key === key))
      assumptions.push({ key, about, subject: subject.text, taken, other });
    return pick ?? taken;
  }

  refuse(reason: Unreadable): void {
    this.findings.refusal ??= reason;
  }
}

export type Rule = (reading: Reading) => void;

/** Not taken by a special term. */
export function isFree({ role }: Quantity): boolean {
  return !role || role === "amount" || role === "rate" || role === "tenure";
}

export function amountOf(quantity: Quantity): Decimal {
  return quantity.literal?.asAmount ?? quantity.value;
}

export function rateOf(quantity: Quantity): Decimal {
  return quantity.kind === "bare" ? (quantity.literal?.asRate ?? quantity.value) : quantity.value;
}

export function portionOf(quantity: Quantity): Portion {
  return quantity.kind === "percent" ? { percent: quantity.value } : { amount: amountOf(quantity) };
}

export function perMonth(sum: Quantity, per: Quantity["per"] = "monthly"): Decimal {
  return over(times(amountOf(sum), TIMES_A_YEAR[per]), 12);
}

export function isAboveZero(portion: Portion): boolean {
  return Number("amount" in portion ? portion.amount : portion.percent) > 0;
}

export function withSign(value: Decimal, { sign }: Quantity): Decimal {
  return times(value, sign === "-" ? -1 : 1);
}

export function looksLikeYear(quantity: Quantity): boolean {
  return quantity.kind === "bare" && !quantity.per && /^(?:19[5-9]|20[0-7])\d$/.test(quantity.text);
}

/** Money, or a plain number too large to be a rate or a tenure. */
export function isSum(quantity: Quantity): boolean {
  if (quantity.kind !== "bare") return quantity.kind === "money";
  const isGroupedByDot = quantity.literal !== undefined && /^\d+\.\d00$/.test(quantity.text);
  return !quantity.isMonthsOrMillions && (sizeOf(quantity) > LARGEST_COUNT || isGroupedByDot);
}

/** A point in the loan ("after 18 months", "in year 3"), as against a length of time. */
export function isMoment(quantity: Quantity): boolean {
  if (quantity.kind === "date") return true;
  if (quantity.kind === "bare")
    return is(quantity.prev, "after") && sizeOf(quantity) <= LARGEST_COUNT && !quantity.isOrdinal;
  if (quantity.kind !== "duration") return false;
  if (quantity.isOrdinal || precedes(quantity, 0.5, "later")) return true;
  const leadIn = is(quantity.prev, "first", "paid", "pay") ? quantity.prev : quantity;
  return leadIn !== undefined && follows(leadIn, 0.75, "after");
}

/** Marks the quantity as used. With `isOpening`, "year 4" means its start, which is after three years. */
export function takeMoment(quantity: Quantity, isOpening = false): Moment {
  use(quantity);
  if (quantity.date) return { date: quantity.date };
  const { count, unit } = quantity.span ?? { count: sizeOf(quantity), unit: "instalment" };
  const isAtEnd = follows(quantity, 1, "after") || precedes(quantity, 0.5, "afterwards");
  const opens = isOpening && quantity.isOrdinal && (!isAtEnd || is(quantity.next, "onwards"));
  return { count: opens ? count - (quantity.unitSize ?? 1) : count, unit };
}

/** So many of its own units later. A date stays as it is. */
export function shifted(moment: Moment, count: number): Moment {
  return "count" in moment ? { ...moment, count: moment.count + count } : moment;
}

/** The length in months, near enough to compare. */
export function monthsOf({ span, value }: Quantity): number {
  return span ? span.count * (span.unit === "week" ? 12 / 52 : 1) : Number(value);
}

export function largest(quantities: Quantity[], size: (quantity: Quantity) => number): Quantity | undefined {
  let best: Quantity | undefined;
  for (const quantity of quantities) if (!best || size(quantity) > size(best)) best = quantity;
  return best;
}

export function sumSize(quantity: Quantity): number {
  return Number(amountOf(quantity));
}
