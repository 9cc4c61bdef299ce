import { magnitudeOf, type Part } from "../labelling.js";
import { frequencyOf } from "../quantities/frequencies.js";
import { isQuantity, type Quantity } from "../token.js";
import { addBackdrop, BASICS, type Backdrop, NO_BACKDROP, stageOf } from "./backdrop.js";
import { evidenceFor, type Family, familyOf } from "./evidence.js";
import { Features, idOf, mix, stepOf } from "./features.js";
import { bagOf, mainSense, pairsOf, type Word } from "./words.js";

// What is known of a quantity when its role is scored.

const REACH = 14;
/** So many earlier roles are remembered. */
const MEMORY = 16;

const [BEFORE, AFTER] = [
  ["before", "beforeForms", "beforeSenses", "beforePairs", "beforeFurther"],
  ["after", "afterForms", "afterSenses", "afterPairs", "afterFurther"],
] as const;

function addSize(features: Features, quantity: Quantity, shape: number): void {
  const size = magnitudeOf(quantity);
  const kind = idOf(quantity.kind);
  const digits = quantity.value.replace(".", "").replace(/^0+|0+$/g, "").length;
  features.add("shape", shape);
  features.add("size", kind, stepOf(size, 4));
  if (size < 1000) features.add("fineSize", kind, stepOf(size, 1.45));
  features.add("digits", kind, Math.min(digits, 5) * 2 + Number(quantity.value.includes(".")));
  features.add("written", Number(quantity.currencies !== undefined), Number(quantity.scale !== undefined));
  if (quantity.kind !== "money" && size % 6 === 0) features.add("wholeYears", kind, size % 12);
  if (quantity.kind === "bare" && /^(?:19[5-9]|20[0-7])\d$/.test(quantity.text)) features.add("likeYear");
  if (quantity.sign) features.add("sign", idOf(quantity.sign));
  if (quantity.per) features.add("per", idOf(quantity.per));
  features.addAll("own", quantity.tags.map(idOf));
}

/** The words on one side, nearest first, up to the sentence's end. */
function sideOf(words: Word[], at: number, step: number): Word[] {
  const side: Word[] = [];
  for (let word = words[at + step]; word && side.length < REACH; word = words[at + step * (side.length + 1)]) {
    side.push(word);
    if (word.ends === 2) break;
  }
  return side;
}

function addSide(features: Features, names: typeof BEFORE | typeof AFTER, side: Word[], kind: number): void {
  const [name, forms, senses, pairs, further] = names;
  const slot = idOf(name);
  const firstNumber = side.findIndex(({ token }) => isQuantity(token));
  const stop = side.findIndex(({ token, ends }) => ends > 0 || isQuantity(token));
  const own = stop < 0 ? side : side.slice(0, stop);
  const [nearest, second] = side;
  features.add("word", slot, nearest?.form);
  features.add("senseAndKind", slot + kind, nearest && mainSense(nearest));
  if (nearest) features.add("pair", slot + nearest.form, second?.form);
  if (nearest?.isSlight || nearest?.ends) for (const sense of nearest.senses) features.add("beside", slot, sense);
  const weighty = side.filter(({ isSlight }) => !isSlight);
  for (const [distance, word] of weighty.slice(0, 3).entries()) {
    if (distance === 0) for (const form of word.forms) features.add("weighty", slot, form);
    for (const sense of word.senses) features.add("sense", slot + distance, sense);
    if (word.ends) break;
  }
  features.addAll(forms, bagOf(own, "forms"));
  features.addAll(senses, bagOf(own, "senses"));
  features.addAll(pairs, pairsOf(own, "senses"));
  features.addAll(further, bagOf(side.slice(own.length), "senses"));
  const periodAt = side.findIndex(({ token }) => frequencyOf(token));
  if (periodAt >= 0 && (firstNumber < 0 || periodAt < firstNumber)) {
    const reach = periodAt < own.length ? Math.min(periodAt, 2) : 3;
    features.add("period", slot + reach, idOf(frequencyOf(side[periodAt]?.token) ?? ""));
    features.add("periodAnyhow", idOf(frequencyOf(side[periodAt]?.token) ?? ""));
  }
  if (weighty[0]) features.add("weightyAndKind", slot + kind, mainSense(weighty[0]));
  const neighbour = side[firstNumber];
  if (!neighbour) return;
  const joint = firstNumber > 2 ? 0 : side.slice(0, firstNumber).reduce((sum, word) => mix(sum, mainSense(word)), 1);
  features.add("joint", slot + joint, idOf(neighbour.token.kind ?? "") + kind);
}

/** Its place among the numbers of its own family. */
function addRank(features: Features, family: Family, sizes: number[], place: number): void {
  const [size = 0, slot] = [sizes[place], idOf(family)];
  const near = sizes.slice(Math.max(0, place - MEMORY), place + MEMORY);
  const larger = near.filter((other) => other > size).length;
  features.add("rank", slot + Math.min(larger, 3), Math.min(sizes.length, 4));
  features.add("place", slot + Math.min(place, 3), Math.min(sizes.length - place, 3));
  if (sizes.length === 1) return;
  features.add("ofLargest", slot, stepOf(size / Math.max(...near), 2));
  if (place > 0) features.add("ofLast", slot, stepOf(size / (sizes[place - 1] ?? 0), 1.5));
  if (place < sizes.length - 1) features.add("ofNext", slot, stepOf(size / (sizes[place + 1] ?? 0), 1.5));
  if (sizes.slice(place + 1, place + MEMORY).includes(size)) features.add("saidAgain", slot);
}

/** The 3 of "not 3, 4 lakh" is the 3 lakh told before, as "20" is 20 years. */
function restates(quantity: Quantity, known: number): boolean {
  const units = quantity.kind === "bare" ? [1, 12, 1e3, 1e5, 1e6, 1e7] : [1];
  return units.some((unit) => Math.abs(magnitudeOf(quantity) * unit - known) < known * 1e-9);
}

function addConversation(features: Features, quantity: Quantity, others: Quantity[], backdrop: Backdrop): void {
  addBackdrop(features, backdrop);
  const family = familyOf(quantity);
  const [size, slot] = [magnitudeOf(quantity), idOf(family)];
  features.add("stageAndFamily", stageOf(backdrop), slot + idOf(quantity.kind));
  if (backdrop === NO_BACKDROP) return;
  for (const name of backdrop.landmarks ?? []) features.add("landmarkAndFamily", idOf(name), slot);
  const known = [...BASICS.map((basic) => [basic, backdrop[basic]] as const), ...Object.entries(backdrop.trace)];
  for (const [at, [label, other]] of known.entries()) {
    if (!other) continue;
    // A plain number may be years, where the conversation keeps months.
    const isYears = quantity.kind === "bare" && label === "tenure" && size * 4 < other;
    const step = Math.round(Math.log2((isYears ? size * 12 : size) / other) * 1.5);
    const isClose = Math.abs(step) <= 2 || (at === 0 && family === "sums");
    if (isClose) features.add(at < BASICS.length ? "ofLoan" : "ofTrace", idOf(label) + slot, Math.max(-15, step));
    if (size === other) features.add("asBefore", idOf(label));
    if (restates(quantity, other)) features.add("toldBefore", Math.min(others.length, 2));
    else if (others.some((each) => restates(each, other))) features.add("replaces", idOf(label));
  }
}

/** For each quantity of a message, all that does not depend on the other quantities' roles. */
export function quantityFeatures(words: Word[], backdrop: Backdrop): Features[] {
  const quantities = words.map(({ token }) => token).filter(isQuantity);
  const evidence = evidenceFor(quantities, backdrop);
  const sizes: Record<Family, number[]> = { sums: [], rates: [], lengths: [], dates: [] };
  const places = quantities.map((quantity) => sizes[familyOf(quantity)].push(magnitudeOf(quantity)) - 1);
  const counts = Object.values(sizes).reduce((all, { length }) => all * 3 + Math.min(length, 2), 0);
  const senses = bagOf(words, "senses").slice(0, 60);
  const found: Features[] = [];
  for (const [at, { token, form }] of words.entries()) {
    if (!isQuantity(token)) continue;
    const [features, family, kind] = [new Features(), familyOf(token), idOf(token.kind)];
    const [before, after] = [sideOf(words, at, -1), sideOf(words, at, 1)];
    addSize(features, token, form);
    addSide(features, BEFORE, before, kind);
    addSide(features, AFTER, after, kind);
    features.addAll("sentence", bagOf(before.concat(after), "forms"));
    features.addAll("message", senses);
    features.add("counts", counts, idOf(family));
    features.add("countsAndShape", counts + stageOf(backdrop) * 81, form + stepOf(magnitudeOf(token), 6));
    if (words.length < 14)
      features.addAll(
        "shortMessage",
        senses.map((sense) => mix(sense, idOf(family))),
      );
    features.add("length", stepOf(words.length, 2));
    addRank(features, family, sizes[family], places[found.length] ?? 0);
    for (const note of evidence[found.length] ?? []) features.add("evidence", idOf(note), idOf(family));
    const neighbours = [quantities[found.length - 1], quantities[found.length + 1]].filter(isQuantity);
    addConversation(features, token, neighbours, backdrop);
    found.push(features);
  }
  return found;
}

/** What the reading so far says: the message's intent, and the roles of the quantities before this one. */
export function historyFeatures(quantity: Quantity, earlier: Part[], intent: string[]): Features {
  const features = new Features();
  const [family, size] = [familyOf(quantity), magnitudeOf(quantity)];
  const recent = earlier.slice(-MEMORY);
  const last = recent.at(-1);
  const isSameSentence = last?.quantity.sentence === quantity.sentence;
  for (const label of intent) features.add("intent", idOf(label), idOf(family));
  features.add(
    "lastRole",
    idOf(last?.role ?? ""),
    Number(isSameSentence) + Number(last?.quantity.clause === quantity.clause),
  );
  features.add("lastRoleAndFamily", idOf(last?.role ?? ""), idOf(family));
  const kin = recent.findLast((part) => familyOf(part.quantity) === family);
  if (kin) features.add("lastKin", idOf(kin.role), Math.sign(size - magnitudeOf(kin.quantity)));
  const same = recent.findLast((part) => magnitudeOf(part.quantity) === size && familyOf(part.quantity) === family);
  if (same && family !== "dates") features.add("sameAs", idOf(same.role));
  features.addAll("taken", [...new Set(recent.map(({ role }) => idOf(role)))]);
  return features;
}
