import type { Draft } from "../../draft/draft.js";
import type { Tag } from "../../language/vocabulary.js";
import type { Extent, Labelling, Mark } from "../labelling.js";
import type { Context, Doubt } from "../meaning.js";
import type { Assumption, Unreadable } from "../request.js";
import type { Role } from "../roles.js";
import { is, type Token } from "../token.js";
import { asTyped } from "../typed.js";

/** A reply points out no more than this. */
const MOST_ASSUMPTIONS = 3;

/** How far apart a mark puts its neighbours, in words. */
export const WIDTH = { clause: 10, sentence: 1000 };

type Question<Each = Doubt> = Each extends Doubt ? Omit<Each, "key" | "subject"> : never;

/** A labelled message, and what is found in it beside its facts. */
export class Scene {
  readonly tokens: Token[];
  readonly assumptions: Assumption[] = [];
  /** The figures and marks that have been placed. */
  readonly placed = new Set<Extent>();
  /** The loan that a follow-up changes; empty for a new one. */
  readonly base: Draft;
  doubt?: Doubt;
  refusal?: Unreadable;
  currency?: string;
  private readonly tags = new Set<Tag>();
  /** Each character's place in words, worked out when first needed. */
  private readonly places: number[] = [];

  constructor(
    readonly labelling: Labelling,
    readonly context: Context,
    private readonly clean: string,
    private readonly text: string,
  ) {
    this.tokens = labelling.tokens;
    for (const { tags } of this.tokens) for (const tag of tags) this.tags.add(tag);
    const isWhole = this.hasRole("amount", "price") && this.hasRole("rate") && this.hasRole("tenure");
    this.base = labelling.act === "new" || isWhole ? {} : (context.drafts?.[0] ?? {});
  }

  has(...tags: Tag[]): boolean {
    return tags.some((tag) => this.tags.has(tag));
  }

  hasRole(...roles: Role[]): boolean {
    return this.labelling.parts.some(({ role }) => roles.includes(role));
  }

  /** Whether the message before was about one of these. */
  wasAbout(...labels: string[]): boolean {
    return this.labelling.act !== "new" && labels.some((label) => this.context.trace?.[label] !== undefined);
  }

  within({ start, end }: Extent): Token[] {
    return this.tokens.filter((token) => token.end > start && token.start < end);
  }

  /** In words, with punctuation counting for many. */
  distance(one: Extent, other: Extent): number {
    let place = 0;
    for (const token of this.places.length > 0 ? [] : this.tokens) {
      place += is(token, "stop") ? WIDTH.sentence : is(token, "pause", "and", "or", "afterwards") ? WIDTH.clause : 1;
      while (this.places.length < token.end) this.places.push(place);
    }
    const [first, second] = one.start < other.start ? [one, other] : [other, one];
    return Math.max(0, (this.places[second.start] ?? 0) - (this.places[first.end - 1] ?? 0));
  }

  /** A mark may cover a whole run of words. The vocabulary often knows which of them it is. */
  narrowed(mark: Mark): Extent {
    return this.within(mark).find(({ tags }) => tags.some((tag) => tag === mark.qualifier)) ?? mark;
  }

  typed(extent: Extent): string {
    return asTyped(extent, this.clean, this.text);
  }

  /** The person's pick if they have made one. Otherwise notes the doubt and goes on with the first option. */
  choose(subject: Extent, question: Question): string | undefined {
    const key = `${question.about}${subject.start}`;
    const pick = this.context.picks?.[key];
    if (pick === undefined) this.doubt ??= { ...question, key, subject: this.typed(subject) };
    return pick ?? question.options[0];
  }

  /** Like `choose`, where one reading is so much likelier that pointing it out is enough. */
  assume(subject: Extent, about: Assumption["about"], taken: string, other: string): string {
    const key = `${about}${subject.start}`;
    const pick = this.context.picks?.[key];
    const isNews = pick === undefined && !this.assumptions.some((noted) => noted.key === key);
    if (isNews && this.assumptions.length < MOST_ASSUMPTIONS)
      this.assumptions.push({ key, about, subject: this.typed(subject), taken, other });
    return pick ?? taken;
  }

  refuse(reason: Unreadable): void {
    this.refusal ??= reason;
  }
}

/** Whether one of the few words before a quantity, in its clause, has one of the meanings. */
export function isLedBy(from: Token, reach: number, ...tags: Tag[]): boolean {
  const { prev } = from;
  if (!prev || prev.kind || reach === 0) return false;
  if (is(prev, ...tags)) return true;
  return !is(prev, "stop", "pause") && isLedBy(prev, is(prev, "filler", "mine") ? reach : reach - 1, ...tags);
}
