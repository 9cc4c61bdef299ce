import type { IsoDate, Moment } from "../../core/loan.js";
import { withFacts } from "../../draft/apply.js";
import type { Draft } from "../../draft/draft.js";
import type { Fact, Item, List, Told } from "../../draft/fact.js";
import type { Extent, Mark } from "../labelling.js";
import type { Qualifier, Role } from "../roles.js";
import { type Figure, measureOf } from "./figure.js";
import type { Scene } from "./scene.js";
import { momentOf } from "./times.js";

const MOST_CHOICES = 4;

export function distinct(figures: Figure[]): Figure[] {
  if (figures.length < 2) return figures;
  const seen = new Set<string>();
  return figures.filter((figure) => seen.size < seen.add(measureOf(figure)).size);
}

/** A copy without the fields that have no value, so that they replace nothing. */
function defined<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(defined) as Value;
  const copy = {} as Value;
  for (const key in value) if (value[key] !== undefined) copy[key] = defined(value[key]);
  return copy;
}

/** One loan's share of a message, and the facts that are drawn from it. */
export class Sheet {
  readonly facts: Fact[] = [];
  readonly today: IsoDate;
  /** The loan as the facts so far leave it. */
  draft: Draft;

  constructor(
    readonly scene: Scene,
    readonly figures: Figure[],
    readonly marks: Mark[],
  ) {
    this.today = scene.context.today;
    this.draft = scene.base;
  }

  /** Looks, without placing them. */
  all(...roles: Role[]): Figure[] {
    return this.figures.filter(({ role }) => roles.includes(role));
  }

  has(...roles: Role[]): boolean {
    return this.figures.some(({ role }) => roles.includes(role));
  }

  place<Each extends Extent>(some: Each[]): Each[] {
    for (const each of some) this.scene.placed.add(each);
    return some;
  }

  take(...roles: Role[]): Figure[] {
    return this.place(this.all(...roles));
  }

  /** Takes the figure for a term that has one value. Between rivals, the person chooses. */
  one(role: Role): Figure | undefined {
    const rivals = distinct(this.take(role));
    const first = rivals[0];
    if (!first || rivals.length === 1) return first;
    const options = rivals.slice(0, MOST_CHOICES).map((rival) => this.scene.typed(rival));
    const pick = this.scene.choose(first, { about: "which", role: first.role, options: [...options, "compare"] });
    return rivals[options.indexOf(pick ?? "")] ?? first;
  }

  marked(...qualifiers: Qualifier[]): Mark[] {
    return this.marks.filter(({ qualifier }) => qualifiers.includes(qualifier));
  }

  /** Takes the marks, and gives the last. */
  mark(...qualifiers: Qualifier[]): Mark | undefined {
    return this.place(this.marked(...qualifiers)).at(-1);
  }

  moment(figure: Figure, isOpening = false): Moment {
    return momentOf(figure, this.draft, this.today, isOpening);
  }

  tell({ start, end }: Extent, told: Told): void {
    const fact = defined(told) as Fact;
    [fact.start, fact.end] = [start, end];
    this.facts.push(fact);
    this.draft = withFacts(this.draft, [fact], { today: this.today }).draft;
  }

  set(from: Extent, terms: Draft): void {
    this.tell(from, { kind: "set", terms });
  }

  /** A message's second item of a kind never replaces its first. */
  add(from: Extent, list: List, item: Item, isAnother = false): void {
    const joins =
      isAnother ||
      (["fees", "stages"].includes(list) && this.facts.some((fact) => fact.kind === "item" && fact.list === list));
    this.tell(from, { kind: "item", list, item, joins: joins || undefined });
  }

  nearest<Each extends Extent>(to: Extent, among: Each[]): Each | undefined {
    // What qualifies a thing mostly follows it.
    const cost = (each: Each): number => this.scene.distance(each, to) + (each.start > to.start ? 3 : 0);
    return among.reduce<Each | undefined>((best, each) => (best && cost(best) <= cost(each) ? best : each), undefined);
  }

  /** Shares pieces out among the heads that they belong to: in order if there is one each, and else by nearness. */
  share<Piece extends Extent>(heads: Extent[], pieces: Piece[]): Piece[][] {
    const owners = pieces.map((piece, at) => (pieces.length === heads.length ? heads[at] : this.nearest(piece, heads)));
    return heads.map((head) => this.place(pieces.filter((_, at) => owners[at] === head)));
  }
}
