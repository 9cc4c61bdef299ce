import type { Extent, Part } from "../labelling.js";
import { isQuantity } from "../token.js";
import { type Backdrop, stageOf } from "./backdrop.js";
import { Features, idOf, mix, stepOf } from "./features.js";
import { bagOf, mainSense, pairsOf, type Word } from "./words.js";

// A qualifier rests on a word or two, however long its clause. So each word is scored as a cue, and the best one counts.

const LONGEST_RUN = 24;
/** How many weighty words on each side a cue is paired with. */
const REACH = 3;
/** The strength of what lies further off. */
const FAINT = 0.4;

/** Words between quantities and punctuation, as indexes: the unit in which qualifiers are found. */
export interface Run extends Extent {
  from: number;
  to: number;
}

export interface Cue extends Extent {
  features: Features;
}

/** What is known of a run as a whole, and of each word in it that may be a cue. */
export interface CuedRun extends Run {
  features: Features;
  cues: Cue[];
}

function runsOf(words: Word[]): Run[] {
  const runs: Run[] = [];
  for (const [at, { token, ends }] of words.entries()) {
    if (ends || isQuantity(token)) continue;
    const last = runs.at(-1);
    const isLong = last && at - last.from >= (token.tags.includes("and") ? LONGEST_RUN / 4 : LONGEST_RUN);
    if (last?.to === at && !isLong) Object.assign(last, { to: at + 1, end: token.end });
    else runs.push({ from: at, to: at + 1, start: token.start, end: token.end });
  }
  return runs;
}

/** `gists` holds each quantity's role, and each other word's main sense. */
function cueAt(words: Word[], at: number, gists: number[], setting: number[]): Cue {
  const features = new Features();
  const { token, form, forms, senses } = words[at] as Word;
  const gist = gists[at] as number;
  for (const each of forms) features.add("cue", each);
  for (const sense of senses) features.add("cueSense", sense);
  for (const step of [-1, 1]) {
    features.add("cuePair", form + step, words[at + step]?.form);
    for (let other = at + step, seen = 0; words[other] && seen < REACH; other += step) {
      const word = words[other] as Word;
      if (word.isSlight) continue;
      if (seen++ === 0) features.add("cueNext", gist + step, gists[other]);
      if (word.ends === 2) break;
      features.add("cueNear", gist, gists[other]);
      if (word.ends || word.token.kind) continue;
      for (const sense of word.senses) features.add("nearSense", sense);
      features.add("nearForm", word.form);
    }
  }
  features.addAll(
    "cueSetting",
    setting.map((each) => mix(gist, each)),
    FAINT,
  );
  return { start: token.start, end: token.end, features };
}

export function cuedRunsOf(words: Word[], parts: Part[], act: string, backdrop: Backdrop): CuedRun[] {
  const roles = new Map(parts.map(({ quantity, role }) => [quantity.start, idOf(role)]));
  const gists = words.map((word) => roles.get(word.token.start) ?? mainSense(word));
  const setting = [idOf(act), stageOf(backdrop), ...new Set(roles.values())];
  return runsOf(words).map(({ from, to, start, end }) => {
    const features = new Features();
    const own = words.slice(from, to);
    features.addAll("senses", bagOf(own, "senses"));
    features.addAll("forms", bagOf(own, "forms"));
    features.addAll("sensePairs", pairsOf(own, "senses"));
    features.addAll("formPairs", pairsOf(own, "forms"));
    features.add("length", stepOf(own.length, 2));
    features.addAll("edges", [gists[from - 1] ?? 0, (gists[to] ?? 0) + 1]);
    features.addAll("earlier", bagOf(words.slice(Math.max(0, from - 5), from), "senses"), FAINT);
    features.addAll("later", bagOf(words.slice(to, to + 4), "senses"), FAINT);
    features.addAll("setting", setting);
    features.addAll("trace", Object.keys(backdrop.trace).map(idOf));
    features.add("always");
    const isAllSlight = own.every(({ isSlight }) => isSlight);
    const cues: Cue[] = [];
    for (let at = from; at < to; at++)
      if (isAllSlight ? at === from : !words[at]?.isSlight) cues.push(cueAt(words, at, gists, setting));
    return { from, to, start, end, features, cues };
  });
}
