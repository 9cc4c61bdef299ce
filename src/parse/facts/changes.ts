import { FEE_NAMES } from "../../core/loan.js";
import { times } from "../../core/money.js";
import type { Draft } from "../../draft/draft.js";
import type { Fact } from "../../draft/fact.js";
import { lendersFees, PRODUCTS } from "../../draft/fees.js";
import type { Tag } from "../../language/vocabulary.js";
import type { Mark } from "../labelling.js";
import { COMPARING } from "../request.js";
import type { Role } from "../roles.js";
import { is, isQuantity, type Token } from "../token.js";
import { feeNamesIn } from "./costs.js";
import { portionOf, sizeOf, spanOf } from "./figure.js";
import { ESSENTIALS } from "./rivals.js";
import { type Scene, WIDTH } from "./scene.js";
import type { Sheet } from "./sheet.js";

/** The words for each term that a follow-up can take away, double or halve, and the label that it was told by. */
const NAMED: [Tag[], Role, (keyof Draft)[]][] = [
  [["penalty"], "penalty", ["prepaymentPenalty"]],
  [["allowance"], "allowance", ["allowance"]],
  [["prepay", "extra"], "prepay", ["prepayments", "prepaymentKeeps"]],
  [["fee", ...FEE_NAMES], "fee", ["fees"]],
  [["rebate"], "rebate", ["rebate"]],
  [["tradeIn"], "tradeIn", ["tradeIn"]],
  [["down"], "down", ["downPayments"]],
  [["moratorium", "interestOnly"], "moratorium", ["moratorium", "tenureIncludesMoratorium"]],
  [["holiday"], "holiday", ["holidays"]],
  [["balloon"], "balloon", ["balloon"]],
  [["stepUp"], "stepUp", ["stepUp"]],
  [["rateChange", "rateMove"], "newRate", ["rateChanges", "rateChangeKeeps"]],
  [["salesTax", "tax"], "salesTax", ["salesTax"]],
  [["propertyTax", "insurance", "mortgageInsurance", "dues", "tax"], "insurance", ["addOns"]],
  [["tax"], "interestTax", ["interestTaxPercent"]],
  [["income"], "income", ["income", "existingEmis", "incomeShare"]],
  [["offset"], "offset", ["offset"]],
  [["roundWhole"], "roundTo", ["roundToWhole", "rounding"]],
  [["inAdvance"], "aside", ["inAdvance"]],
  [["accelerated"], "aside", ["accelerated"]],
  [["actualActual"], "aside", ["ruleOf78"]],
  [["tenure"], "tenure", ["tenure"]],
  [["rate"], "rate", ["annualRate"]],
  [["emi"], "emi", ["instalment"]],
  [["loan", "amount", "price"], "amount", ["amount"]],
];

const ADD_ONS = {
  propertyTax: "tax",
  tax: "tax",
  insurance: "insurance",
  mortgageInsurance: "mortgageInsurance",
  dues: "dues",
};

/** In words. */
const LONGEST_TERM = 2;

const REMOVES: Parameters<Scene["choose"]>[1] = { about: "qualifier", qualifier: "remove", options: ["yes", "no"] };

const MOVABLE = ["amount", "annualRate", "tenure", "instalment", "downPayments", "offset"] as const;
const isEssential = (term: keyof Draft | undefined): boolean =>
  term === "amount" || term === "annualRate" || term === "tenure";

const isHeld = ({ draft }: Sheet, [term]: (keyof Draft)[]): boolean => term !== undefined && draft[term] !== undefined;

/** A word such as "tax" or "holiday" may name several terms, and then means the one that the loan has. */
function termsOfWord(sheet: Sheet, word: Token): (keyof Draft)[][] {
  const isOnlyFirst = is(word, "rebate", "salesTax", "penalty", "point");
  const all = NAMED.filter(([tags]) => is(word, ...tags)).map(([, , terms]) => terms);
  const fitting = is(word, "propertyTax") ? all.filter(([term]) => term === "addOns") : all;
  const held = isOnlyFirst ? [] : fitting.filter((terms) => isHeld(sheet, terms) && !isEssential(terms[0]));
  return [...held, ...fitting].slice(0, 1);
}

/** The terms that some words name or, for an "it", those last told. */
function termsNamed(sheet: Sheet, words: Token[]): (keyof Draft)[][] {
  const named = words.flatMap((word) => termsOfWord(sheet, word));
  return named.length > 0 ? named : NAMED.filter(([, role]) => sheet.scene.wasAbout(role)).map(([, , terms]) => terms);
}

/** What is left of a list, if the words single out some of it: by name or by size. */
function restOf({ draft }: Sheet, term: keyof Draft, words: Token[]): Draft | undefined {
  const says = (tag: Tag): boolean => words.some((word) => is(word, tag));
  const sizes = words.filter(isQuantity).map(({ value }) => Number(value));
  const isSized = ({ size }: { size: object }): boolean => sizes.includes(Number(Object.values(size)[0]));
  const less = <Item>(items: Item[] = [], isGone: (item: Item) => boolean): Draft | undefined => {
    const left = items.filter((item) => !isGone(item));
    return left.length > 0 && left.length < items.length ? { [term]: left } : undefined;
  };
  if (term === "prepayments" || term === "fees") return less<{ size: object }>(draft[term], isSized);
  if (term !== "addOns") return undefined;
  const gone = Object.entries(ADD_ONS).flatMap(([tag, name]) => (says(tag as Tag) ? name : []));
  const addOns = draft.addOns?.filter(({ name }) => !gone.includes(name)) ?? [];
  return gone.length > 0 && addOns.length > 0 ? { addOns } : undefined;
}

/** The terms that a removal takes. An "it" after several terms could be any, and takes none. */
function removedBy(sheet: Sheet, words: Token[]): (keyof Draft)[] {
  const named = termsNamed(sheet, words).filter(([term]) => !isEssential(term));
  if (words.every((word) => termsOfWord(sheet, word).length === 0)) return named.length > 1 ? [] : named.flat();
  if (words.some((word) => is(word, "and", "or"))) return named.flat();
  return named.find((terms) => isHeld(sheet, terms) && terms[0] !== "instalment") ?? named[0] ?? [];
}

/** In "remove the 500 fee" the words run on past the figure, which only says which one is meant. */
function wordsOfRemoval({ scene, figures }: Sheet, mark: Mark): Token[] {
  const words = scene.within(mark);
  const size = words.at(-1)?.next;
  if (!size?.kind || !words.every((word) => is(word, "no", "the", "filler"))) return words;
  const figure = figures.find(({ quantity }) => quantity === size);
  if (figure && ESSENTIALS.flat().includes(figure.role)) return words;
  if (figure) scene.placed.add(Object.assign(figure, { role: "aside" }));
  const rest = scene.tokens.filter((word) => word.start > size.start && scene.distance(size, word) <= LONGEST_TERM);
  return [...words, size, ...rest];
}

/** A rebate is spoken of as often as it is lost, so with no word for losing it the person is asked. */
function isMeant({ scene }: Sheet, mark: Mark, words: Token[]): boolean {
  const isPlain = words.some((word) => is(word, "no", "not", "free", "less", "undo", "giveUp"));
  const isAnswered = scene.context.picks?.[`remove@${mark.start}`] !== undefined;
  if (isPlain || isAnswered || !words.some((word) => is(word, "rebate"))) return true;
  return scene.choose(mark, REMOVES) === "yes";
}

export function readRemovals(sheet: Sheet): void {
  const { scene } = sheet;
  for (const mark of sheet.marked("remove")) {
    const words = wordsOfRemoval(sheet, mark);
    if (!isMeant(sheet, mark, words)) {
      sheet.place([mark]);
      continue;
    }
    const { fees } = sheet.draft;
    if (fees?.some(({ taxPercent }) => taxPercent) && words.some((word) => is(word, "gst"))) {
      sheet.set(mark, { fees: fees.map(({ taxPercent, ...fee }) => fee) });
      sheet.place([mark]);
      continue;
    }
    const terms = removedBy(sheet, words);
    // In a switch, "no fee" is said of the new loan.
    const isOfNewLoan = scene.hasRole("switchRate") && terms.includes("fees");
    const rests = terms.flatMap((term) => restOf(sheet, term, words) ?? []);
    // Another lender's "no fees" leaves the dealer's be.
    const named = feeNamesIn(words);
    const feeNames = named.length === 0 && sheet.has("rate") ? lendersFees(scene.currency) : named;
    const size = words.filter(isQuantity).find(({ kind }) => kind !== "percent");
    const isAbsent =
      size &&
      terms.includes("fees") &&
      fees?.every((fee) => "amount" in fee.size && Number(fee.size.amount) !== Number(size.value));
    if (terms.length > 0 && !isOfNewLoan && !isAbsent) {
      sheet.tell(mark, { kind: "clear", terms, feeNames: terms.includes("fees") ? feeNames : undefined });
      for (const rest of rests) sheet.set(mark, rest);
    }
    if (terms.length > 0 || !scene.base.amount) sheet.place([mark]);
  }
}

function setRebateAside(sheet: Sheet): void {
  for (const rebate of sheet.take("rebate")) rebate.role = "aside";
}

/** A low rate mostly comes in place of a rebate, so a rebate that is mentioned beside one is not kept unasked. */
export function readRebateAtStake(sheet: Sheet): void {
  const { scene, draft } = sheet;
  const word = scene.tokens.find((each) => is(each, "rebate"));
  const isLower = sheet.all("rate").some((rate) => sizeOf(rate) < Number(scene.base.annualRate));
  const isRestated = sheet.all("rebate").every((rebate) => sizeOf(rebate) === Number(scene.base.rebate));
  // In "the 2,000 rebate goes away", the sum only says which.
  if (isRestated && scene.base.rebate && !draft.rebate) setRebateAside(sheet);
  if (!word || !draft.rebate || !isLower || !isRestated || scene.labelling.isSeveral) return;
  if (sheet.marked("remove").length > 0) return;
  const clause = scene.tokens.filter((each) => !is(each, "pause") && scene.distance(each, word) < WIDTH.clause);
  if (scene.has("same") || clause.some((each) => is(each, "with", "plus"))) return;
  const subject = { start: clause[0]?.start ?? word.start, end: clause.at(-1)?.end ?? word.end };
  if (scene.choose(subject, REMOVES) !== "yes") return;
  setRebateAside(sheet);
  sheet.tell(subject, { kind: "clear", terms: ["rebate"] });
}

/** Another lender's fee replaces this one's, but not a dealer's, and points come on top. They buy only their own rate. */
export function readRivalFees(sheet: Sheet): void {
  const { scene } = sheet;
  const [[fee], [rate], { asked }] = [sheet.all("fee"), sheet.all("rate"), scene.labelling];
  if (!rate || !scene.base.fees || !COMPARING.includes(asked)) return;
  const isOwn = fee && asked.startsWith("compare") && !scene.has("point", "extra", ...PRODUCTS);
  const isBought =
    scene.base.fees.some(({ name }) => name === "point") && sizeOf(rate) !== Number(scene.base.annualRate);
  if (isOwn || isBought)
    sheet.tell(rate, { kind: "clear", terms: ["fees"], feeNames: isOwn ? lendersFees(scene.currency) : ["point"] });
}

/** In "Back to 10% down. Is 6% with a point worth it?" the down payment is the present offer's too. */
export function commonFacts(sheet: Sheet): Fact[] {
  const [rate] = sheet.all("rate");
  const isApart = (fact: Fact): boolean => rate !== undefined && sheet.scene.distance(fact, rate) >= WIDTH.sentence;
  return sheet.facts.filter((fact) => fact.kind === "set" && fact.terms.downPayments && isApart(fact));
}

/** After an ARM, "a fixed at 6.5%" is fixed for good. */
export function readPlainFixed(sheet: Sheet): void {
  const { fix } = sheet.draft;
  const word = sheet.scene.tokens.find((each) => is(each, "fixed") && !is(each, "arm"));
  if (word && (fix?.resetsEvery ?? fix?.caps) && sheet.has("rate") && !sheet.has("rateFor", "rateEvery", "caps"))
    sheet.tell(word, { kind: "clear", terms: ["fix", "rateChanges"] });
}

export function readScalings(sheet: Sheet): void {
  for (const mark of sheet.marked("double", "halve")) {
    const [factor, percent] = mark.qualifier === "double" ? [2, "100"] : [0.5, "-50"];
    const { start, end } = mark;
    const [[named] = []] = termsNamed(sheet, sheet.scene.within({ start, end: end + 16 }));
    const term = MOVABLE.find((each) => each === named);
    const size = sheet.draft.prepayments?.at(-1)?.size;
    if (term && sheet.draft[term]) sheet.tell(mark, { kind: "move", term, by: { percent } });
    else if (term === "instalment" && factor > 1)
      sheet.add(mark, "prepayments", { size: { instalments: 1 }, every: { count: 1, unit: "instalment" } });
    else if (named === "prepayments" && size && "amount" in size)
      sheet.add(mark, "prepayments", {
        ...sheet.draft.prepayments?.at(-1),
        size: { amount: String(Number(size.amount) * factor) },
      });
    else continue;
    sheet.place([mark]);
  }
}

/** "Months, not years" or "sorry, I meant months", of the tenure already given. */
export function readUnitSlip(sheet: Sheet): void {
  const { scene, draft } = sheet;
  const { parts, act, asked } = scene.labelling;
  const units = scene.tokens.filter((word) => is(word, "year", "month"));
  const denied = units.find((word) => is(word.prev, "not"));
  const isSlip = asked === "none" && (act === "correct" || scene.has("sorry")) && scene.wasAbout("tenure");
  const unit = denied ?? (isSlip && units.length === 1 ? units[0] : undefined);
  if (!unit || parts.length > 0 || draft.tenure?.unit !== "month") return;
  const count = is(unit, denied ? "year" : "month") ? draft.tenure.count / 12 : draft.tenure.count * 12;
  if (Number.isInteger(count)) sheet.set(unit, { tenure: { count, unit: "month" } });
}

const MOVES: [Role, Role, "amount" | "annualRate" | "tenure" | "instalment"][] = [
  ["amount+", "amount-", "amount"],
  ["rate+", "rate-", "annualRate"],
  ["tenure+", "tenure-", "tenure"],
  ["emi+", "emi-", "instalment"],
];

export function readMoves(sheet: Sheet): void {
  for (const [up, down, term] of MOVES) {
    for (const figure of sheet.all(up, down)) {
      const signed = { ...figure, value: times(figure.value, figure.role === up ? 1 : -1) };
      const unit =
        figure.unit ?? (sheet.draft.tenure && { count: sizeOf(figure) <= 5 ? 12 : 1, unit: "month" as const });
      const by =
        term === "tenure"
          ? spanOf({ ...signed, unit })
          : term === "annualRate"
            ? { amount: signed.value }
            : portionOf(signed);
      if (sheet.draft[term]) sheet.tell(sheet.place([figure])[0] ?? figure, { kind: "move", term, by });
      // More than an EMI that is only worked out is a prepayment with each one.
      else if (figure.role === "emi+" && !figure.isPercent)
        Object.assign(figure, { role: "prepay", period: figure.period ?? sheet.draft.frequency ?? "monthly" });
    }
  }
}
