import { NO_BACKDROP, stageOf } from "../../src/parse/model/backdrop.js";
import { QUALIFIERS, ROLES } from "../../src/parse/roles.js";
import type { Line, Piece } from "./corpus.js";
import { backdropAfter, type Example } from "./examples.js";
import { FollowUps } from "./follow-ups.js";
import { goldOf } from "./gold.js";
import { group, joined, labelsOf } from "./pieces.js";
import type { Random } from "./random.js";

// Makes new messages from the pieces of labelled ones, so that a role does not depend on what happens to surround it.

type Clause = Piece[];

const BASIC = /^(?:amount|price|rate|tenure)(?:\/|$)/;
/** Terms that any loan can have, and that need no other part of their message. */
const PORTABLE =
  /^(?:fee|prepay|newRate|rateAt|keep|financed|upfront|penalty|allowance|balloon$|round|offset|holiday|firstDue|paidOut|propertyTax|insurance|pmi|dues|actual|stepUp|late|penal|trade|rebate|salesTax|oddDays)/;

/** Splits at the marks, keeping each with the words before it. */
function split(pieces: Piece[], at: RegExp): Clause[] {
  const clauses: Clause[] = [[]];
  for (const piece of pieces) {
    const texts = piece.label ? [piece.text] : piece.text.split(at);
    for (const [index, text] of texts.entries()) {
      if (index > 0) clauses.push([]);
      if (text) clauses.at(-1)?.push({ ...piece, text });
    }
  }
  return clauses.filter((clause) => clause.length > 0);
}

const sentencesOf = (pieces: Piece[]): Clause[] => split(pieces, /(?<=[\p{L}\p{M}]{4}[.?!] |^[.?!] |\n|। )(?=.)/u);

/** A qualifier's words can stand in for any others with that label. */
const isPhrase = (label: string, text: string): boolean =>
  label === "name" || (QUALIFIERS.some((each) => each === label) && !Object.hasOwn(ROLES, label) && !/\d/.test(text));

export class Recombiner {
  private readonly strays = new Map<string, Clause[]>();
  private readonly terms = new Map<string, Clause[]>();
  private readonly spellings = new Map<string, string[]>();
  private readonly followUps: FollowUps;
  private readonly loans: Example[];
  private readonly byLine: Map<Line | undefined, Example>;

  constructor(
    examples: Example[],
    private readonly random: Random,
  ) {
    this.followUps = new FollowUps(examples, random);
    this.byLine = new Map(examples.map((example) => [example.line, example]));
    this.loans = examples.filter((example) => stageOf(backdropAfter(example)) === 15);
    for (const { line, gold } of examples) {
      const { language, pieces } = line;
      const sentences = gold.act === "tell" || gold.act === "suppose" ? sentencesOf(pieces) : [];
      for (const [at, sentence] of sentences.entries()) {
        const labels = labelsOf(sentence);
        const isRemark = labels.length === 0 && at < sentences.length - 1 && !sentence[0]?.text.includes("?");
        if (isRemark && gold.asked === "none") group(this.strays, language, sentence);
        const isTerm = labels.length > 0 && labels.every((label) => PORTABLE.test(label));
        if (isTerm && gold.asked === "none") group(this.terms, language, sentence);
      }
      for (const { label = "", text } of pieces) {
        if (BASIC.test(label) ? /[^\d.,\s]/.test(text) : isPhrase(label, text))
          group(this.spellings, `${language} ${label}`, text);
      }
    }
  }

  /** Other numbers, written another way, where no other figure depends on them. */
  private respelled({ language }: Line, pieces: Piece[]): Piece[] {
    const labels = labelsOf(pieces);
    if (!labels.every((label) => BASIC.test(label)) || labels.length > 3) return pieces;
    if (new Set(labels.map((label) => label.replace("price", "amount"))).size < labels.length) return pieces;
    return pieces.map((piece) => {
      const isFree = /[^\d.,\s]/.test(piece.text) && this.random.chance(0.5);
      const text = isFree ? this.random.pick(this.spellings.get(`${language} ${piece.label}`) ?? []) : undefined;
      return text ? { ...piece, text } : piece;
    });
  }

  /** The clauses of a plain loan in another order, and its rate without the percent sign. */
  private jumbled(pieces: Piece[]): Piece[] {
    const { random } = this;
    const labels = labelsOf(pieces);
    if (labels.length !== 3 || !["amount", "rate", "tenure"].every((label) => labels.includes(label))) return pieces;
    const isUsual = (piece: Piece): boolean =>
      piece.label === "rate" && /^(?:[3-9]|[12]\d)(?:\.\d+)? ?%$/.test(piece.text);
    const hasUnit = pieces.some(({ label, text }) => label === "tenure" && /\p{L}/u.test(text));
    const terse = pieces.map((piece) =>
      hasUnit && isUsual(piece) && random.chance(0.25) ? { ...piece, text: piece.text.replace(/ ?%/, "") } : piece,
    );
    const clauses = split(terse, /, | (?=(?:at|for|over|@) )/);
    if (clauses.length > 6 || !random.chance(0.35)) return terse;
    const joint = { text: random.pick([", ", " ", "; ", "\n"]) ?? " " };
    return random.shuffled(clauses).flatMap((clause, at) => (at > 0 ? [joint, ...clause] : clause));
  }

  private reworded({ line, gold }: Example, pieces: Piece[]): Piece[] {
    const { random } = this;
    const isLoan = !line.parent && labelsOf(pieces).length > 1;
    let result = isLoan ? this.jumbled(this.respelled(line, pieces)) : pieces;
    if (random.chance(0.4) && pieces.some(({ label = "", text }) => isPhrase(label, text))) {
      result = result.map((piece) => {
        const others = isPhrase(piece.label ?? "", piece.text)
          ? this.spellings.get(`${line.language} ${piece.label}`)
          : [];
        return { ...piece, text: random.pick(others ?? []) ?? piece.text };
      });
    }
    const term = isLoan && !gold.isSeveral && random.chance(0.2) && random.pick(this.terms.get(line.language) ?? []);
    const isAnother = term && !labelsOf(term).some((label) => labelsOf(pieces).includes(label));
    if (isAnother) result = joined(result, term, random);
    const stray = isLoan && random.chance(0.25) && random.pick(this.strays.get(line.language) ?? []);
    if (stray) {
      const sentences = sentencesOf(result);
      const at = random.below(sentences.length + 1);
      const [before, after] = [sentences.slice(0, at).flat(), sentences.slice(at).flat()];
      result = after.length > 0 ? [...before, ...stray, ...after] : [...before, { text: ". " }, ...stray];
    }
    if (!random.chance(0.2)) return result;
    return result.map((piece) => (piece.label ? piece : { text: piece.text.replace(/[,.?!:;](?=\s|$)/g, "") }));
  }

  /** A follow-up said in one breath with its loan. */
  private merged({ line, gold }: Example): Line | undefined {
    const parent = this.byLine.get(line.parent);
    if (!parent || parent.line.parent || parent.gold.act !== "tell" || parent.gold.asked !== "none") return undefined;
    const taken = labelsOf(parent.line.pieces).map((label) => label.split("/")[0]?.replace("price", "amount"));
    const clashes = (label: string): boolean =>
      taken.includes(label.split("/")[0]?.replace("price", "amount")) ||
      /[+-]$|remove|double|halve|asIs|also|saved/.test(label);
    const isAddition = gold.act === "tell" || gold.act === "suppose" || gold.act === "save";
    if (!isAddition || gold.isSeveral || gold.asked === "compareLast" || labelsOf(line.pieces).some(clashes))
      return undefined;
    return { ...line, parent: undefined, pieces: joined(parent.line.pieces, line.pieces, this.random) };
  }

  /** Whether it means the same whatever loan is under discussion. */
  private standsAlone({ line, gold }: Example): boolean {
    if (["tell", "suppose", "correct", "new", "unclear"].includes(gold.act)) {
      return !line.parent && gold.act === "tell" && stageOf(backdropAfter({ gold, backdrop: NO_BACKDROP })) === 15;
    }
    return !line.parent || !["save", "rename"].includes(gold.act);
  }

  vary(example: Example): Example {
    const { random } = this;
    const followUp = this.followUps.vary(example);
    const labelled = followUp && goldOf(followUp.line);
    if (labelled?.slips.length === 0) return { ...example, ...followUp, gold: labelled };
    const merged = random.chance(0.2) ? this.merged(example) : undefined;
    const base = merged ? { ...example, line: merged, backdrop: NO_BACKDROP } : example;
    const line = { ...base.line, pieces: this.reworded(base, base.line.pieces) };
    const isSame = !merged && line.pieces === example.line.pieces;
    const gold = isSame ? example.gold : goldOf(line);
    if (gold.slips.length > 0) return example;
    const isLoan = gold.act === "tell";
    const elsewhere = this.standsAlone(example) && random.chance(isLoan ? 0.1 : 0.4) && random.pick(this.loans);
    if (elsewhere)
      return { line, gold, backdrop: line.parent && random.chance(0.5) ? NO_BACKDROP : backdropAfter(elsewhere) };
    // A follow-up that is whole in itself means the same whatever was said just before.
    const isWhole = line.parent && gold.act !== "correct" && gold.tokens.length > 5 && stageOf(base.backdrop) === 15;
    const other = isWhole && random.chance(0.25) ? random.pick(this.loans) : undefined;
    const trace = other?.line.parent ? backdropAfter(other).trace : base.backdrop.trace;
    return { line, gold, backdrop: { ...base.backdrop, trace } };
  }
}
