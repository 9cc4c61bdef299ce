import type { Part } from "../labelling.js";
import type { Period, Role } from "../roles.js";
import { isQuantity } from "../token.js";
import type { Backdrop } from "./backdrop.js";
import { historyFeatures, quantityFeatures } from "./quantity-features.js";
import { ranked, type Scored } from "./scorer.js";
import { FIRST, type Model, PERIOD_NAMES, ROLE_NAMES, ROLES_BY_KIND } from "./weights.js";
import type { Word } from "./words.js";

/** A quantity's part, with the other parts that it might have had after the same earlier ones. */
export interface ScoredPart extends Part {
  roles: Scored<Role>[];
  periods: Scored<Period | undefined>[];
}

/** A role for every quantity so far, as a chain that ends with the latest. */
interface Path {
  score: number;
  recent: ScoredPart[];
  earlier?: Path;
}

/** The search is bounded by these, so its work grows with the message's length and no faster. */
const MOST_PATHS = 6;
const WIDEST_GAP = 5;
const MOST_BRANCHED = 40;
const REMEMBERED = 16;
/** What a question adds to the score of its own answer. */
const AWAITED = 4;

function partsOf(last: Path): ScoredPart[] {
  const parts: ScoredPart[] = [];
  for (let path = last; path.earlier; path = path.earlier) parts.push(path.recent.at(-1) as ScoredPart);
  return parts.reverse();
}

export interface Search {
  words: Word[];
  backdrop: Backdrop;
  /** The act and the ask. */
  intent: string[];
  /** Roles that are already settled, by where the quantity starts. */
  settled(start: number): Role | undefined;
  /** Roles that the bot has just asked for, if the message is short enough to be the answer. */
  awaited: Role[];
}

/** The likeliest ways to give each quantity a role, the best first: a beam search from left to right. */
export function searchRoles(
  { roles: scorer }: Model,
  { words, backdrop, intent, settled, awaited }: Search,
): Scored<ScoredPart[]>[] {
  const quantities = words.map(({ token }) => token).filter(isQuantity);
  const favoured = awaited.map((role) => FIRST.role + ROLE_NAMES.indexOf(role));
  let paths: Path[] = [{ score: 0, recent: [] }];
  for (const [at, features] of quantityFeatures(words, backdrop).entries()) {
    const quantity = quantities[at] as Part["quantity"];
    const [fixed, known] = [scorer.scores(features), settled(quantity.start)];
    const longer: Path[] = [];
    for (const earlier of paths) {
      const scores = scorer.scores(historyFeatures(quantity, earlier.recent, intent), fixed);
      for (const output of favoured) (scores[output] as number) += AWAITED;
      const roles = known
        ? [{ label: known, score: 0 }]
        : ranked(scores, ROLE_NAMES, FIRST.role, ROLES_BY_KIND[quantity.kind]);
      const all = quantity.kind === "date" ? [] : ranked(scores, PERIOD_NAMES, FIRST.period);
      for (const { label: role, score } of roles.slice(0, MOST_PATHS)) {
        if (score <= -WIDEST_GAP) break;
        const periods = role !== "aside" && (quantity.kind !== "duration" || role === "prepay") ? all : [];
        const recent = earlier.recent.slice(1 - REMEMBERED);
        recent.push({ quantity, role, period: periods[0]?.label, roles, periods });
        longer.push({ score: earlier.score + score, recent, earlier });
      }
    }
    const best = Math.max(...longer.map(({ score }) => score));
    paths = longer
      .filter(({ score }) => score > best - WIDEST_GAP)
      .sort((a, b) => b.score - a.score)
      .slice(0, at < MOST_BRANCHED ? MOST_PATHS : 1);
  }
  return paths.map((path) => ({ label: partsOf(path), score: path.score }));
}
