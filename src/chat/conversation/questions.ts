import { withFacts } from "../../draft/apply.js";
import { type Essential, missingFrom } from "../../draft/draft.js";
import type { Fact, Gap } from "../../draft/fact.js";
import type { Catalogue } from "../../language/catalogue.js";
import { momentOf } from "../../language/time.js";
import type { Doubt } from "../../parse/meaning.js";
import { type Button, type Reply, replyOf, rowsOf } from "../reply.js";
import { applied, NOW } from "./applying.js";
import { basicsLine, changeIn } from "./changes.js";
import { type Outcome, replying, type Scene } from "./scene.js";
import { emptyState, type Intent } from "./state.js";
import { opensLoan, shownIn } from "./threads.js";

export const MOST_ASKINGS = 2;
const LONGEST_SUBJECT = 30;
const MOST_OPTIONS = 9;
const MOST_QUOTED = 6;

export const cut = (words: string): string =>
  words.length > LONGEST_SUBJECT ? `${words.slice(0, LONGEST_SUBJECT - 1)}…` : words;

function nameIn(names: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(names, key) ? names[key] : undefined;
}

function labelOf({ labels }: Catalogue, { asked, offers }: Intent, { about }: Doubt, option: string): string {
  if (about === "act" && option === "tell" && asked !== "none" && offers.length === 0) return labels.asks[asked];
  const names = { role: labels.roles, period: labels.periods, act: labels.acts, asked: labels.asks };
  if (about === "role" || about === "period" || about === "act" || about === "asked") {
    return nameIn(names[about], option) ?? labels.somethingElse;
  }
  return nameIn(labels.options, option) ?? cut(option);
}

function questionOf({ talk: { doubts }, labels }: Catalogue, doubt: Doubt): string {
  const subject = cut(doubt.subject);
  switch (doubt.about) {
    case "act":
    case "asked":
      return doubts[doubt.about];
    case "which":
      return doubts.which(labels.roles[doubt.role]);
    case "qualifier": {
      const meaning = nameIn({ ...labels.roles, ...labels.qualifiers }, doubt.qualifier);
      return doubts.qualifier(subject, meaning ?? labels.somethingElse);
    }
    default:
      return doubts[doubt.about](subject);
  }
}

const choices = (labels: string[]): Button[] => labels.map((label, at) => ({ label, data: `choice.${at}` }));

/** What the loan would lack even once a question about the message is answered. */
function missingBeside({ state: { thread }, today }: Scene, intent: Intent): Essential[] {
  const from = opensLoan(intent, today) ? {} : (thread.drafts[0] ?? {});
  return intent.offers[0] ? missingFrom(withFacts(from, intent.offers[0], { today }).draft) : [];
}

export function askAbout(scene: Scene, intent: Intent, doubt: Doubt): Outcome {
  const { say } = scene;
  const { pending } = scene.state;
  const behind =
    pending?.kind === "doubt"
      ? pending.behind
      : pending?.kind === "gap" || pending?.kind === "missing"
        ? pending
        : undefined;
  const labels = doubt.options.slice(0, MOST_OPTIONS).map((option) => labelOf(say, intent, doubt, option));
  const none = doubt.about === "qualifier" ? [] : [[{ label: say.labels.noneOfThese, data: "cancel" }]];
  const buttons = [...rowsOf(choices(labels)), ...none];
  return replying(
    scene,
    replyOf("question", questionOf(say, doubt), { buttons, missing: missingBeside(scene, intent) }),
    { kind: "doubt", behind, intent },
  );
}

/** The usual answers to a gap, which get a button each. */
export function answersTo(gap: Gap): Fact[] {
  const after = (count: number): Fact => ({
    ...NOW,
    kind: "item",
    list: "prepayments",
    item: { at: { count, unit: "month" } },
  });
  return gap === "prepayAt" ? [NOW, after(12), after(24)] : [];
}

export function askForGap(scene: Scene, intent: Intent, gap: Gap): Outcome {
  const { say } = scene;
  const labels = answersTo(gap).map((fact) => {
    const label = fact.kind === "item" && fact.item.at ? momentOf(say, fact.item.at) : say.talk.buttons.now;
    return label.charAt(0).toUpperCase() + label.slice(1);
  });
  const reply = replyOf("question", say.talk.gaps[gap], {
    buttons: rowsOf(choices(labels)),
    missing: [...new Set([...missingBeside(scene, intent), ...(gap === "benchmark" ? ["rate" as const] : [])])],
  });
  return replying(scene, reply, { kind: "gap", intent, gap });
}

export function askWhich(scene: Scene, intent: Intent, debts: string[], question = scene.say.talk.whichDebt): Outcome {
  const { say } = scene;
  const buttons = [
    ...rowsOf(choices(debts.slice(0, MOST_OPTIONS))),
    [{ label: say.labels.noneOfThese, data: "cancel" }],
  ];
  return replying(scene, replyOf("question", question, { buttons }), { kind: "debt", intent, count: debts.length });
}

/** Holds a message until the person says yes. */
export function confirm(scene: Scene, intent: Intent, question: string): Outcome {
  const { say } = scene;
  const { yes, no } = say.labels.options;
  const buttons = [
    { label: yes, data: "yes" },
    { label: no, data: "cancel" },
  ];
  const reply = replyOf("question", question, { notes: notFollowed(say, intent), buttons: [buttons] });
  return replying(scene, reply, { kind: "confirm", intent });
}

/** Says back what a message would do, if it is more than a remark. */
export function askIfMeant(scene: Scene, intent: Intent): Outcome {
  const { say, state, today } = scene;
  const { act, asked, source } = intent;
  const from = opensLoan(intent, today) ? emptyState(today).thread : state.thread;
  const after = shownIn(applied(from, intent, today).thread);
  const told = from.drafts.length > 0 ? changeIn(say, shownIn(from), after) : basicsLine(say, after[0] ?? {});
  const named = asked === "none" ? nameIn(say.labels.acts, act) : say.labels.asks[asked];
  const meaning = told || named || say.labels.somethingElse;
  return confirm(scene, intent, say.talk.doubts.qualifier(cut(source?.text ?? ""), meaning));
}

export function notFollowed({ talk }: Catalogue, { unused }: Intent): string[] {
  const quoted = unused.slice(0, MOST_QUOTED).map((words) => `"${cut(words)}"`);
  return quoted.length > 0
    ? [talk.notFollowed([...quoted, ...(unused.length > MOST_QUOTED ? ["…"] : [])].join(", "))]
    : [];
}

/** Points out each assumption, with a button for the other reading, and quotes what was not followed. */
export function withRemarks(say: Catalogue, reply: Reply, intent: Intent): Reply {
  const worded = (sentences: Record<string, (words: string) => string>, reading: string, subject: string): string =>
    sentences[reading]?.(cut(subject)) ?? cut(subject);
  const assumptions = intent.assumptions.slice(0, 3);
  const notes = [
    ...assumptions.map(({ taken, subject }) => worded(say.talk.assumed, taken, subject)),
    ...notFollowed(say, intent),
  ];
  const others = choices(assumptions.map(({ other, subject }) => worded(say.talk.instead, other, subject)));
  return {
    ...reply,
    notes: [...reply.notes, ...notes],
    hasCaveats: notes.length > 0,
    buttons: [...rowsOf(others), ...reply.buttons].slice(0, 5),
  };
}
