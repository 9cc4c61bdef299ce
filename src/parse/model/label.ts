import type { Extent, Labelling, Mark } from "../labelling.js";
import { ACTS, type Act, ASKS, type Asked, CALCULATING, PERIODS, QUALIFIERS, type Role, roleNamed } from "../roles.js";
import type { Token } from "../token.js";
import { type Backdrop, stageOf } from "./backdrop.js";
import { cuedRunsOf } from "./run-features.js";
import { ranked, type Scored } from "./scorer.js";
import { type ScoredPart, searchRoles } from "./search.js";
import { FIRST, type Model } from "./weights.js";
import { messageFeatures, NAMING, nameFeatures, roleFeatures } from "./word-features.js";
import { type Word, wordsOf } from "./words.js";

/** The best reading of a message, and all that came close to it. */
export interface Weighed extends Labelling {
  parts: ScoredPart[];
  acts: Scored<Act>[];
  asks: Scored<Asked>[];
  /** Other roles for the quantities, each scored by how far it is behind. */
  rivals: Scored<ScoredPart[]>[];
  /** Every mark that is at all likely, scored by its log-odds. */
  possibleMarks: Scored<Mark>[];
}

export interface Subject {
  tokens: Token[];
  backdrop: Backdrop;
  /** Where saved loans are named. */
  saved: Extent[];
  awaited: Role[];
  /** The person's answers to earlier doubts. */
  picks: Record<string, string>;
  /** How many things about a reading make no sense as a whole. */
  faultsOf(labelling: Labelling): number;
}

/** The names under which answers to doubts are kept. */
export const KEYS = {
  act: "act",
  asked: "asked",
  role: (start: number): string => `role${start}`,
  period: (start: number): string => `period${start}`,
  mark: ({ qualifier, start }: Mark): string => `${qualifier}@${start}`,
};

/** What a fault costs a reading, in the model's own scores. */
const FAULT = 2;
/** Rival values are evidence of several offers too, so the words need only leave that possible. */
const SEVERAL = -3;
const UNLIKELY = -5;
const LONGEST_ANSWER = 4;

function choices<Label>(scores: number[], labels: readonly Label[], first: number, pick?: string): Scored<Label>[] {
  const label = pick && labels.find((each) => each === pick);
  return label ? [{ label, score: 0 }] : ranked(scores, labels, first);
}

const shareOf = (acts: Scored<Act>[]): number => acts.reduce((sum, { score }) => sum + Math.exp(score), 0);

/** With no loan to leave, a new one is simply told. */
function actsOf(scores: number[], { backdrop, picks }: Subject): Scored<Act>[] {
  const acts = choices(scores, ACTS, FIRST.act, picks[KEYS.act]);
  const isTold = ({ label }: Scored<Act>): boolean => label === "new" || label === "tell";
  if (stageOf(backdrop) > 0 || !acts.some(isTold)) return acts;
  const told: Scored<Act> = { label: "tell", score: Math.log(shareOf(acts.filter(isTold))) };
  return [told, ...acts.filter((act) => !isTold(act))].sort((a, b) => b.score - a.score);
}

/**
 * Roles are found in any message, so they cannot tell whether it is about a loan. They do tell which of the acts that
 * calculate is meant, so those share their joint probability anew.
 */
function sharedAnew(byWords: Scored<Act>[], byRoles: Scored<Act>[]): Scored<Act>[] {
  const calculates = ({ label }: Scored<Act>): boolean => CALCULATING.includes(label);
  const shift = Math.log(shareOf(byWords.filter(calculates)) / shareOf(byRoles.filter(calculates)));
  if (!Number.isFinite(shift)) return byWords;
  const calculating = byRoles.filter(calculates).map(({ label, score }) => ({ label, score: score + shift }));
  return [...calculating, ...byWords.filter((act) => !calculates(act))].sort((a, b) => b.score - a.score);
}

/** One run of words says at most one of each group. */
const EXCLUSIVE = (
  [
    ["keepEmi", "keepTenure"],
    ["roundUp", "roundDown"],
    ["actual365", "actual360", "actualActual", "thirty360"],
    ["compoundHalfYearly", "compoundOther"],
  ] as const
).map((group) => group.map((qualifier) => QUALIFIERS.indexOf(qualifier)));

/** The others become as unlikely as they are behind the best, so that a close one is still asked about. */
function keepBest(scores: number[], outputs: number[]): void {
  const best = outputs.reduce((most, at) => Math.max(most, scores[at] as number), 0);
  for (const at of best > 0 ? outputs : []) if (scores[at] !== best) scores[at] = (scores[at] as number) - best;
}

function marksOf(
  { qualifiers }: Model,
  words: Word[],
  parts: ScoredPart[],
  act: Act,
  { backdrop, picks }: Subject,
): Scored<Mark>[] {
  const found: Scored<Mark>[] = [];
  for (const { start, end, features, cues } of cuedRunsOf(words, parts, act, backdrop)) {
    const base = qualifiers.scores(features);
    const [scores = base, ...others] = cues.map((cue) => qualifiers.scores(cue.features, base));
    for (const other of others) {
      for (let at = 0; at < scores.length; at++) scores[at] = Math.max(scores[at] as number, other[at] as number);
    }
    for (const group of EXCLUSIVE) keepBest(scores, group);
    // Words that seem to qualify the loan somehow make their likeliest qualifier that much likelier.
    const [anyhow = 0] = scores.splice(QUALIFIERS.length);
    const best = anyhow > 0 ? Math.max(...scores) : 0;
    if (best < 0) scores[scores.indexOf(best)] = best / (1 + anyhow);
    for (let output = 0; output < QUALIFIERS.length; output++) {
      if ((scores[output] as number) < UNLIKELY) continue;
      const label = { qualifier: QUALIFIERS[output] as Mark["qualifier"], start, end };
      const pick = picks[KEYS.mark(label)];
      if (pick !== "no") found.push({ label, score: pick ? Number.POSITIVE_INFINITY : (scores[output] as number) });
    }
  }
  return found;
}

/** The likeliest word, and the likely words on either side of it. */
function nameIn({ names }: Model, words: Word[], act: Act): Extent | undefined {
  const scores = words.map((_, at) => names.scores(nameFeatures(words, at, act))[0] ?? 0);
  let [from, to] = [scores.indexOf(Math.max(...scores)), 0];
  if (!((scores[from] ?? 0) > 0)) return undefined;
  for (to = from; (scores[to + 1] ?? 0) > 0; ) to++;
  while ((scores[from - 1] ?? 0) > 0) from--;
  return { start: words[from]?.token.start ?? 0, end: words[to]?.token.end ?? 0 };
}

const likely = (marks: Scored<Mark>[]): Mark[] => marks.filter(({ score }) => score > 0).map(({ label }) => label);

/** Scores the intent, then the quantities' roles, then the qualifiers, and takes the best reading that makes sense. */
export function weigh(model: Model, subject: Subject): Weighed {
  const { tokens, backdrop, saved, picks, faultsOf } = subject;
  const words = wordsOf(tokens, saved);
  const byWords = model.intent.scores(messageFeatures(words, backdrop));
  const firstActs = actsOf(byWords, subject);
  const isInName = (start: number): boolean => saved.some((name) => name.start <= start && start < name.end);
  const readings = searchRoles(model, {
    words,
    backdrop,
    intent: [firstActs[0]?.label ?? "unclear", `?${choices(byWords, ASKS, FIRST.asked, picks[KEYS.asked])[0]?.label}`],
    awaited: tokens.length <= LONGEST_ANSWER ? subject.awaited : [],
    settled: (start) => (isInName(start) ? "aside" : roleNamed(picks[KEYS.role(start)])),
  });
  const likeliest = readings[0]?.label ?? [];
  const byRoles = model.intent.scores(roleFeatures(likeliest, backdrop), byWords);
  const acts = sharedAnew(firstActs, actsOf(byRoles, subject));
  const act = acts[0]?.label ?? "unclear";
  const asks = choices(byRoles, ASKS, FIRST.asked, picks[KEYS.asked]);
  const [asked, isSeveral] = [asks[0]?.label ?? "none", (byRoles[FIRST.several] ?? 0) > SEVERAL];
  let possibleMarks = marksOf(model, words, likeliest, act, subject);
  if (readings.length > 1) {
    const marks = likely(possibleMarks);
    for (const reading of readings)
      reading.score -= FAULT * faultsOf({ tokens, act, asked, isSeveral, marks, parts: reading.label });
    readings.sort((a, b) => b.score - a.score);
  }
  const [{ label: parts, score: top } = { label: [], score: 0 }, ...others] = readings;
  if (parts !== likeliest) possibleMarks = marksOf(model, words, parts, act, subject);
  for (const part of parts) {
    const pick = picks[KEYS.period(part.quantity.start)];
    if (pick) Object.assign(part, { period: PERIODS.find((period) => period === pick), periods: [] });
  }
  return {
    acts,
    asks,
    isSeveral,
    tokens,
    act,
    asked,
    parts,
    marks: likely(possibleMarks),
    name: NAMING.includes(act) ? nameIn(model, words, act) : undefined,
    rivals: others.map(({ label, score }) => ({ label, score: score - top })),
    possibleMarks,
  };
}
