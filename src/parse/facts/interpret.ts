import { LIMITS } from "../../core/problem.js";
import { type Extent, type Labelling, magnitudeOf, type Part, traceOf } from "../labelling.js";
import type { Context, Meaning } from "../meaning.js";
import { FILE_WORDS, type Unreadable } from "../request.js";
import { isAboutLoans, type Qualifier, type Role, roleNamed } from "../roles.js";
import { languageNamed, type Scanned } from "../scan.js";
import { is, type Kind } from "../token.js";
import { savedIn } from "../typed.js";
import { askedIn, askOf, isOfQuestion } from "./asks.js";
import { commonFacts } from "./changes.js";
import { namedCurrency, usualCurrency } from "./currency.js";
import { daysOf, type Figure, sizeOf } from "./figure.js";
import { figuresOf } from "./figures.js";
import { sheetOf } from "./loan.js";
import { offersOf } from "./offers.js";
import { relabelled } from "./relabelled.js";
import { hasRivals } from "./rivals.js";
import { Scene } from "./scene.js";
import { Sheet } from "./sheet.js";
import { readDates, readEchoedUnits, readTenureUnits } from "./times.js";
import { topicOf } from "./topics.js";
import { noticeOf, usageOf } from "./words.js";

/** A reply names fewer than this. */
const MOST_QUOTED = 10;

/** What a number of no known role might be. */
const GUESSES: Record<Kind, Role[]> = {
  money: ["fee", "down", "prepay", "emi"],
  bare: ["fee", "down", "prepay", "emi"],
  percent: ["fee", "down", "newRate"],
  duration: ["tenure", "moratorium", "paid"],
  date: ["firstDue", "paidOut"],
};

const DECLINED: Partial<Record<Qualifier, Unreadable>> = {
  compoundOther: { kind: "unsupported", term: "compounding" },
  lease: { kind: "unsupported", term: "lease" },
  rentOrBuy: { kind: "unsupported", term: "rentOrBuy" },
  taxLaw: { kind: "unsupported", term: "taxLaw" },
};

/** These steer the conversation, or say what is so anyway. */
const STEERING: Qualifier[] = ["also", "asIs", "first", "revolving", "both", "upfront", "prepay", "newRate", "chosen"];
const NEED_NO_PLACE = new Set([...STEERING, ...FILE_WORDS]);

function partsOf(scene: Scene): Part[] {
  return scene.labelling.parts.map((part): Part => {
    if (part.role !== "unknown") return part;
    const pick = scene.choose(part.quantity, { about: "role", options: [...GUESSES[part.quantity.kind], "aside"] });
    return { ...part, role: (!scene.doubt && roleNamed(pick)) || "aside" };
  });
}

function figuresIn(scene: Scene): { figures: Figure[]; named?: string } {
  const parts = partsOf(scene);
  const live = parts.filter(({ role }) => role !== "aside").map(({ quantity }) => quantity);
  const named = namedCurrency(scene, live);
  scene.currency = named ?? scene.base.currency ?? usualCurrency(scene, live);
  const figures = figuresOf(scene, parts);
  readDates(scene, figures);
  readTenureUnits(scene, figures);
  readEchoedUnits(scene, figures);
  return { figures, named };
}

/** Whether a message's labels give rival values, and so several offers or debts. */
export function isSeveral(labelling: Labelling): boolean {
  const scene = new Scene(labelling, { today: "2000-01-01" }, "", "");
  return (
    hasRivals(scene, figuresIn(scene).figures) ||
    (["compare", "debts", "consolidate"].includes(labelling.asked) &&
      labelling.parts.filter(({ role }) => role === "rate").length > 1)
  );
}

/** A sum that is set aside is named if it is as large as the loan, and no arithmetic explains it. */
function largeAsides({ labelling: { parts } }: Scene, figures: Figure[]): Extent[] {
  const sizes = figures.filter(({ role }) => ["amount", "price", "balance"].includes(role)).map(sizeOf);
  const isLarge = ({ role, quantity }: Part): boolean =>
    role === "aside" &&
    quantity.currencies !== undefined &&
    sizes.length > 0 &&
    sizes.every((size) => magnitudeOf(quantity) > size * 2);
  return parts.filter(isLarge).map(({ quantity }) => quantity);
}

const termsOf = ({ draft: { name, ...terms } }: Sheet): string => JSON.stringify(terms);

function readLoans(scene: Scene, meaning: Meaning): void {
  const { act, parts, marks } = scene.labelling;
  const asked = askedIn(scene);
  const { figures, named } = figuresIn(scene);
  const question = new Sheet(
    scene,
    figures.filter((figure) => isOfQuestion(asked, figure) || figure.role === "notice" || figure.role === "which"),
    marks,
  );
  const told = figures.filter((figure) => !question.figures.includes(figure));
  const offers = offersOf(scene, told, marks, asked === "debts" || asked === "consolidate");
  if (offers.length > LIMITS.comparedLoans && asked !== "debts" && asked !== "consolidate")
    scene.refuse({ kind: "limit", limit: "comparedLoans" });
  const all = scene.refusal ? [] : offers.map((offer) => sheetOf(scene, offer, asked, named));
  // A summary at the end of a post says the one loan again.
  const sheets = asked === "none" && all.length > 1 && new Set(all.map(termsOf)).size === 1 ? all.slice(0, 1) : all;
  const [loan] = sheets;
  if (!loan) return;
  const isAgainstLast = asked === "compare" && sheets.length === 1 && scene.context.drafts?.length === 1;
  const { ask, gap } = askOf(isAgainstLast ? "compareLast" : asked, question, loan);
  const facts = sheets.map((sheet) => sheet.facts);
  // "Is it worth 3,000 in fees for 6.6%?" sets one new offer against the loan as it is.
  const isRival =
    asked === "breakEven" ||
    (asked === "horizon" && (scene.has("or") || scene.hasRole("fee")) && scene.hasRole("rate"));
  const isAgainstPresent =
    isRival && sheets.length === 1 && scene.base.annualRate && scene.context.drafts?.length === 1;
  const [notice, which] = [question.one("notice"), question.one("which")];
  const unplaced = [...figures, ...marks.filter(({ qualifier }) => !NEED_NO_PLACE.has(qualifier))].filter(
    (each) => !scene.placed.has(each),
  );
  // A reminder has no place for "tomorrow", so no date in one is beside the point.
  const asides =
    act === "remind"
      ? parts.flatMap(({ role, quantity }) => (role === "aside" && quantity.kind === "date" ? quantity : []))
      : largeAsides(scene, figures);
  const unused = [...unplaced, ...asides].sort((a, b) => a.start - b.start).slice(0, MOST_QUOTED);
  Object.assign(meaning, {
    ask,
    gap,
    asked,
    offers: facts.every(({ length }) => length === 0) ? [] : isAgainstPresent ? [commonFacts(loan), ...facts] : facts,
    notice: notice ? daysOf(notice) : act === "remind" ? noticeOf(scene) : undefined,
    which: which && sizeOf(which),
    unused: [...new Set(unused.map((extent) => scene.typed(extent)))],
  } satisfies Partial<Meaning>);
}

/** "Undo that, it was on the other house" goes back to no loan of that name. */
function isPlainUndo({ labelling: { act }, tokens }: Scene): boolean {
  return act === "back" && tokens.some((word) => is(word, "undo")) && !tokens.some((word) => is(word, "to"));
}

/** What a message means, given its labels. It gives them values, and puts them together. */
export function interpret(labelling: Labelling, scanned: Scanned, text: string, context: Context): Meaning {
  const { asked, name, parts } = labelling;
  const saved = [...new Set(savedIn(scanned.clean, context.names).map((found) => found.name))];
  // Turning to a saved loan is not starting a new one.
  const isOfSaved = saved.length > 0 && !parts.some(({ role }) => ["amount", "price", "tenure"].includes(role));
  const meant = relabelled(labelling.act === "new" && isOfSaved ? { ...labelling, act: "tell" } : labelling, context);
  const [{ act }, scene] = [meant, new Scene(meant, context, scanned.clean, text)];
  const qualifiers = [...new Set(scene.labelling.marks.map(({ qualifier }) => qualifier))];
  const meaning: Meaning = {
    act,
    asked,
    language: act === "foreign" ? "unknown" : scanned.language,
    isLanguageClear: scanned.isClear,
    offers: [],
    unused: [],
    file: FILE_WORDS.find((word) => qualifiers.includes(word)),
    qualifiers,
    topic: act === "define" ? topicOf(scanned) : undefined,
    wantedLanguage: act === "language" ? languageNamed(labelling.tokens) : undefined,
    name: name && !isPlainUndo(scene) ? scene.typed(name) : undefined,
    saved,
    assumptions: scene.assumptions,
    trace: traceOf(labelling, act),
  };
  if (isAboutLoans(act)) readLoans(scene, meaning);
  for (const qualifier of qualifiers) scene.refusal ??= DECLINED[qualifier];
  return Object.assign(meaning, { usage: usageOf(scene), refusal: scene.refusal, doubt: scene.doubt });
}
