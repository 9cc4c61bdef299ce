import type { Mark, Part } from "../../src/parse/labelling.js";
import { NO_BACKDROP, stageOf } from "../../src/parse/model/backdrop.js";
import type { Features } from "../../src/parse/model/features.js";
import { historyFeatures, quantityFeatures } from "../../src/parse/model/quantity-features.js";
import { cuedRunsOf } from "../../src/parse/model/run-features.js";
import { FIRST, PERIOD_NAMES, ROLE_NAMES, ROLES_BY_KIND, type Task } from "../../src/parse/model/weights.js";
import { messageFeatures, NAMING, nameFeatures, roleFeatures } from "../../src/parse/model/word-features.js";
import type { Word } from "../../src/parse/model/words.js";
import { frequencyOf } from "../../src/parse/quantities/frequencies.js";
import { ACTS, ASKS, CALCULATING, type Period, QUALIFIERS, type Qualifier } from "../../src/parse/roles.js";
import { backdropAfter, type Example } from "./examples.js";
import { type Gold, overlaps } from "./gold.js";
import { chooseOne, type Loss, slopeOf } from "./loss.js";

/** What a scorer is shown, and how its answer is judged. */
export interface Lesson {
  features: Features[];
  loss: Loss;
}

/** What the scorer in training makes of some features so far. */
export type Peek = (features: Features[]) => Float32Array;

/** The intent and the roles are each sometimes helped by being told the other. */
type Teacher = (example: Example, words: Word[], peek: Peek, isHelped: boolean) => Lesson[];

const indexesOf = (list: readonly unknown[]): number[] => list.map((_, at) => at);
const [ALL_ACTS, ALL_ASKS, ALL_PERIODS] = [indexesOf(ACTS), indexesOf(ASKS), indexesOf(PERIOD_NAMES)];

const USUAL_PERIOD: [RegExp, Period][] = [
  [/^(?:emi|newEmi|pausePay|income|otherEmi|budget|dues)/, "monthly"],
  [/rate|benchmark|spread|return|ceiling|stepUp|allowance|pmi/i, "yearly"],
];

/** The usual period may be written or left out. */
function rightPeriods({ role, period }: Part): number[] {
  const usual = USUAL_PERIOD.find(([pattern]) => pattern.test(role))?.[1];
  const right = usual && (period ?? usual) === usual ? [undefined, usual] : [period];
  return right.map((each) => PERIOD_NAMES.indexOf(each));
}

const intent: Teacher = ({ gold, backdrop }, words, _, isHelped) => {
  // A whole loan is a new one whichever it is called, and so is any first message.
  const isOpening = stageOf(backdrop) === 0 || stageOf(backdropAfter({ gold, backdrop: NO_BACKDROP })) === 15;
  const acts = isOpening && (gold.act === "tell" || gold.act === "new") ? ["tell", "new"] : [gold.act];
  const losses = [
    chooseOne(
      FIRST.act,
      ALL_ACTS,
      ALL_ACTS.filter((at) => acts.includes(ACTS[at] ?? "")),
    ),
    chooseOne(FIRST.asked, ALL_ASKS, [ASKS.indexOf(gold.asked)]),
  ];
  const loss: Loss = (scores, slopes) => {
    for (const each of losses) each(scores, slopes);
    slopes[FIRST.several] = slopeOf(scores[FIRST.several], gold.isSeveral);
  };
  const showsRoles = isHelped && CALCULATING.includes(gold.act) && gold.parts.length > 0;
  return [{ features: [messageFeatures(words, backdrop), roleFeatures(showsRoles ? gold.parts : [], backdrop)], loss }];
};

const roles: Teacher = ({ gold, backdrop }, words, _, isHelped) => {
  const fixed = quantityFeatures(words, backdrop);
  const told = isHelped ? [gold.act, `?${gold.asked}`] : [];
  return gold.parts.map((part, at) => {
    const losses = [chooseOne(FIRST.role, ROLES_BY_KIND[part.quantity.kind], [ROLE_NAMES.indexOf(part.role)])];
    const hasPeriod = part.role !== "aside" && (part.quantity.kind !== "duration" || part.role === "prepay");
    if (hasPeriod) losses.push(chooseOne(FIRST.period, ALL_PERIODS, rightPeriods(part)));
    return {
      features: [fixed[at] as Features, historyFeatures(part.quantity, gold.parts.slice(0, at), told)],
      loss: (scores, slopes) => {
        for (const each of losses) each(scores, slopes);
      },
    };
  });
};

/** A score below this has nothing more to learn from a word that is no cue. */
const SETTLED = -6;

/** A frequency may be said twice and marked once, or given by the EMI's own period. */
function frequenciesIn({ parts, marks }: Gold): string[] {
  const ofEmi = parts.flatMap(({ role, period }) => (role === "emi" && period !== "monthly" ? (period ?? []) : []));
  return [...ofEmi, ...marks.map(({ qualifier }) => qualifier)];
}

/** The likeliest cue under a mark is taught it. In a run that the mark does not touch, the likeliest is untaught it. */
const qualifiers: Teacher = ({ gold, backdrop }, words, peek) => {
  const runs = cuedRunsOf(words, gold.parts, gold.act, backdrop).map((run) => {
    const base = peek([run.features]).slice();
    const cues = run.cues.map((cue) => {
      const scores = peek([cue.features]).map((score, at) => score + (base[at] as number));
      return { ...cue, run, scores, verdicts: new Map<number, boolean>() };
    });
    return { ...run, cues };
  });
  const all = runs.flatMap(({ cues }) => cues);
  const likeliest = (cues: typeof all, output: number): (typeof all)[number] | undefined => {
    let [best] = cues;
    for (const cue of cues) if ((cue.scores[output] as number) > (best?.scores[output] as number)) best = cue;
    return best;
  };
  for (const mark of gold.marks) {
    const output = QUALIFIERS.indexOf(mark.qualifier);
    const under = all.filter((cue) => overlaps(cue, mark));
    const cues = under.length > 0 ? under : all.filter(({ run }) => overlaps(run, mark));
    likeliest(cues, output)?.verdicts.set(output, true).set(QUALIFIERS.length, true);
  }
  const frequencies = frequenciesIn(gold);
  for (const run of runs) {
    // A mark on a quantity alone, such as "half", says nothing against the words beside it.
    const isNear = (mark: Mark): boolean =>
      overlaps(run, runs.some((each) => overlaps(each, mark)) ? mark : { start: mark.start - 2, end: mark.end + 2 });
    const marked = gold.marks.filter(isNear).map(({ qualifier }) => qualifier);
    const said = words.slice(run.from, run.to).flatMap(({ token }) => frequencyOf(token) ?? []);
    const excused = new Set([...marked, ...said.filter((each) => frequencies.includes(each))]);
    for (let output = 0; output < QUALIFIERS.length + Number(excused.size === 0); output++) {
      const cue = likeliest(run.cues, output);
      if (cue && (cue.scores[output] as number) > SETTLED && !excused.has(QUALIFIERS[output] as Qualifier))
        cue.verdicts.set(output, false);
    }
  }
  return all
    .filter(({ verdicts }) => verdicts.size > 0)
    .map(({ run, features, verdicts }) => ({
      features: [run.features, features],
      loss: (scores, slopes) => {
        for (const [output, isTrue] of verdicts) slopes[output] = slopeOf(scores[output], isTrue) * (isTrue ? 2 : 1);
      },
    }));
};

const names: Teacher = ({ gold }, words) =>
  (NAMING.includes(gold.act) ? words : []).map(({ token }, at) => ({
    features: [nameFeatures(words, at, gold.act)],
    loss: (scores, slopes) => {
      slopes[0] = slopeOf(scores[0], gold.name !== undefined && overlaps(token, gold.name));
    },
  }));

export const TEACHERS: Record<Task, Teacher> = { intent, roles, qualifiers, names };
