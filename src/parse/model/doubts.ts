import type { Extent, Labelling } from "../labelling.js";
import type { Doubt } from "../meaning.js";
import type { Act, Asked, Period } from "../roles.js";
import { KEYS, type Weighed } from "./label.js";
import type { Scored } from "./scorer.js";
import type { ScoredPart } from "./search.js";

/** Another reading, how far behind the best it is, and the question that would settle it. */
export interface Rival {
  gap: number;
  labelling: Labelling;
  doubt: Doubt;
}

/** Words as they were typed. */
export type Quote = (extent: Extent) => string;

const MOST_OPTIONS = 3;

function roleRival(
  best: Weighed,
  { label: parts, score }: Scored<ScoredPart[]>,
  margin: number,
  quote: Quote,
): Rival[] {
  const at = parts.findIndex(({ role }, index) => role !== best.parts[index]?.role);
  const ours = best.parts[at];
  if (!ours) return [];
  const close = best.rivals.filter((rival) => -rival.score < margin).map(({ label }) => label[at]?.role ?? ours.role);
  const options = [...new Set([ours.role, parts[at]?.role ?? ours.role, ...close])].slice(0, MOST_OPTIONS);
  const doubt: Doubt = { key: KEYS.role(ours.quantity.start), subject: quote(ours.quantity), about: "role", options };
  return [{ gap: -score, labelling: { ...best, parts }, doubt }];
}

function periodRivals(best: Weighed, part: ScoredPart, quote: Quote): Rival[] {
  const usual: Period = /rate/i.test(part.role) ? "yearly" : "monthly";
  const [top, ...others] = part.periods;
  const key = KEYS.period(part.quantity.start);
  const optionOf = (period: Period | undefined): Period | "once" => period ?? (part.role === "prepay" ? "once" : usual);
  const differing = others.filter(({ label }) => optionOf(label) !== optionOf(part.period));
  return differing.slice(0, 2).map(({ label: period, score }) => {
    const parts = best.parts.map((each) => (each === part ? { ...part, period } : each));
    const options = [part.period, period].map(optionOf);
    const doubt: Doubt = { key, subject: quote(part.quantity), about: "period", options };
    return { gap: (top?.score ?? 0) - score, labelling: { ...best, parts }, doubt };
  });
}

function markRivals(best: Weighed, quote: Quote): Rival[] {
  return best.possibleMarks.map(({ label: mark, score }) => {
    const marks = score > 0 ? best.marks.filter((each) => each !== mark) : [...best.marks, mark];
    const { qualifier } = mark;
    const doubt: Doubt = {
      key: KEYS.mark(mark),
      subject: quote(mark),
      about: "qualifier",
      qualifier,
      options: ["yes", "no"],
    };
    return { gap: Math.abs(score), labelling: { ...best, marks }, doubt };
  });
}

function intentRivals(best: Weighed, subject: string): Rival[] {
  const gapOf = (list: Scored<Act | Asked>[], score: number): number => (list[0]?.score ?? 0) - score;
  const acts = best.acts.slice(1, 3).map(({ label: act, score }): Rival => {
    const doubt: Doubt = { key: KEYS.act, subject, about: "act", options: [best.act, act] };
    return { gap: gapOf(best.acts, score), labelling: { ...best, act }, doubt };
  });
  const asks = best.asks.slice(1, 3).map(({ label: asked, score }): Rival => {
    const doubt: Doubt = { key: KEYS.asked, subject, about: "asked", options: [best.asked, asked] };
    return { gap: gapOf(best.asks, score), labelling: { ...best, asked }, doubt };
  });
  return [...acts, ...asks];
}

/** The readings that are within `margin` of the best, the closest first. */
export function rivalsOf(best: Weighed, margin: number, quote: Quote): Rival[] {
  const whole = { start: 0, end: best.tokens.at(-1)?.end ?? 0 };
  const isClose = (list: Scored<unknown>[]): boolean => (list[0]?.score ?? 0) - (list[1]?.score ?? -99) < margin;
  const rivals = isClose(best.acts) || isClose(best.asks) ? intentRivals(best, quote(whole)) : [];
  for (const rival of best.rivals) if (-rival.score < margin) rivals.push(...roleRival(best, rival, margin, quote));
  for (const part of best.parts) if (isClose(part.periods)) rivals.push(...periodRivals(best, part, quote));
  if (best.possibleMarks.some(({ score }) => Math.abs(score) < margin)) rivals.push(...markRivals(best, quote));
  return rivals.filter(({ gap }) => gap < margin).sort((a, b) => a.gap - b.gap);
}
