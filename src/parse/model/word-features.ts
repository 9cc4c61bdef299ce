import { magnitudeOf, type Part } from "../labelling.js";
import type { Role } from "../roles.js";
import { isQuantity } from "../token.js";
import { addBackdrop, type Backdrop, stageOf } from "./backdrop.js";
import { familyOf } from "./evidence.js";
import { Features, idOf, mix, stepOf } from "./features.js";
import { bagOf, mainSense, pairsOf, UNKNOWN, type Word } from "./words.js";

// What is known of a whole message, and of one word that may be a name.

/** Pairs of weighty words that are near each other, in either order: "keep … EMI", "EMI … same". */
function loosePairsOf(words: Word[]): number[] {
  const senses = words.filter(({ isSlight }) => !isSlight).map(mainSense);
  const pairs = new Set<number>();
  for (const [at, sense] of senses.entries()) {
    for (const later of senses.slice(at + 1, at + 4)) pairs.add(mix(Math.min(sense, later), Math.max(sense, later)));
  }
  return [...pairs];
}

function addWords(features: Features, words: Word[]): void {
  features.addAll("forms", bagOf(words, "forms"));
  features.addAll("senses", bagOf(words, "senses"));
  features.addAll("formPairs", pairsOf(words, "forms"));
  features.addAll("sensePairs", pairsOf(words, "senses"));
}

/** The last sentence that has a question mark, or else the last. */
function questionOf(words: Word[]): Word[] {
  const mark = words.findLastIndex(({ token }) => token.text === "?");
  const end = mark < 0 ? words.findLastIndex(({ ends }) => ends === 0) + 1 : mark;
  const sentence = words.slice(Math.max(0, end - 20), end);
  return sentence.slice(sentence.findLastIndex(({ ends }) => ends === 2) + 1);
}

export function messageFeatures(words: Word[], backdrop: Backdrop): Features {
  const features = new Features();
  const quantities = words.map(({ token }) => token).filter(isQuantity);
  const question = questionOf(words);
  addWords(features, words);
  features.addAll("questionForms", bagOf(question, "forms"));
  features.addAll("questionSenses", bagOf(question, "senses"));
  features.addAll("questionPairs", loosePairsOf(question));
  features.add("opening", words[0]?.form);
  features.addAll("openingSenses", bagOf(words.slice(0, 2), "senses"));
  features.add("length", stepOf(words.length, 1.6));
  const strangers = words.filter(({ senses }) => senses[0] === UNKNOWN).length;
  features.add(
    "strangers",
    Math.round((5 * strangers) / (words.length - quantities.length + 1)),
    Math.min(strangers, 4),
  );
  let families = 0;
  for (const family of ["sums", "rates", "lengths", "dates"]) {
    const sizes = quantities.filter((each) => familyOf(each) === family).map(magnitudeOf);
    const distinct = [...new Set(sizes)].sort((a, b) => b - a);
    features.add("count", idOf(family), Math.min(distinct.length, 4));
    if (distinct.length > 1) features.add("spread", idOf(family), stepOf((distinct[0] ?? 0) / (distinct[1] ?? 0), 1.5));
    families = families * 2 + Number(sizes.length > 0);
  }
  features.add("families", families, stageOf(backdrop));
  addBackdrop(features, backdrop);
  return features;
}

/** What the roles add, once they are known, to what is known of the message. */
export function roleFeatures(parts: Part[], backdrop: Backdrop): Features {
  const features = new Features();
  const roles = parts.map(({ role }) => role);
  const told = [...new Set(roles)].filter((role) => role !== "aside").sort();
  const isRepeated = (role: Role): boolean => backdrop.trace[role] !== undefined;
  for (const role of new Set(roles)) {
    features.add("hasRole", idOf(role), Number(roles.indexOf(role) < roles.lastIndexOf(role)));
    if (isRepeated(role)) features.add("roleAgain", idOf(role), Math.min(told.length, 3));
  }
  if (told.length === 0) return features;
  const again = Number(told.some(isRepeated)) + Number(told.every(isRepeated));
  const lastAct = Object.keys(backdrop.trace).find((label) => label.startsWith("!")) ?? "";
  features.add("rolesAgain", again * 4 + Math.min(told.length, 3), idOf(lastAct));
  features.add("allRoles", idOf(told.join()), stageOf(backdrop) + 16 * again);
  return features;
}

/** The acts in which something may be named. */
export const NAMING = ["save", "rename", "back", "delete"];

export function nameFeatures(words: Word[], at: number, act: string): Features {
  const features = new Features();
  for (let offset = -3; offset <= 3; offset++) {
    const word = words[at + offset];
    features.add("form", offset, word?.form);
    if (Math.abs(offset) < 2) for (const sense of word?.senses ?? []) features.add("sense", offset, sense);
  }
  features.add("pairBefore", words[at - 2]?.form, words[at - 1]?.form);
  features.add("pairAfter", words[at + 1]?.form, words[at + 2]?.form);
  features.addAll("earlier", bagOf(words.slice(Math.max(0, at - 5), at), "forms"));
  features.addAll("later", bagOf(words.slice(at + 1, at + 6), "forms"));
  features.add("act", idOf(act), Math.min(words.length - at, 4));
  return features;
}
