import { LIMITS } from "../core/problem.js";
import { normalise } from "./normalise.js";
import { type Offer, splitOffers } from "./offers.js";
import { findQuantities } from "./quantities.js";
import { type Findings, Reading } from "./reading.js";
import { type Context, type Draft, type FileWord, type LoanRequest, missingFrom, type Request } from "./request.js";
import { MESSAGE_RULES, OFFER_RULES } from "./rules/index.js";
import { smallTalk } from "./small-talk.js";
import { is, type Token } from "./token.js";
import { tokenise } from "./tokenise.js";

const FILE_WORDS: FileWord[] = ["xlsx", "pdf", "png", "ics", "csv"];

function fileAskedFor(reading: Reading): FileWord | undefined {
  // "On a 10-year schedule" describes the loan.
  const asks = (word: Token): boolean => word.prev?.kind !== "duration" || !is(word.prev.prev, "article");
  const isSource = (word: Token): boolean =>
    is(word.next, "quote") || (is(word.prev, "mine", "in") && reading.has("verify"));
  return FILE_WORDS.find(
    (format) =>
      reading.words(format).some((word) => asks(word) && !isSource(word)) &&
      !(format === "csv" && reading.has("table")),
  );
}

/** Normalised words in the case that they were typed in. */
function asTyped(words: string, text: string): string {
  const lower = text.toLowerCase();
  const at = lower.length === text.length ? lower.indexOf(words) : -1;
  return at < 0 ? words : text.slice(at, at + words.length);
}

/** An offer's name as it was typed, if it was set apart by a capital or a colon. */
function nameOf({ name }: Offer, text: string): string | undefined {
  const words = name?.map((token) => token.text).join(" ") ?? "";
  const typed = asTyped(words, text);
  const next = name?.at(-1)?.next;
  return typed && (typed !== words || next?.text === ":" || next?.kind) ? typed.slice(0, 24) : undefined;
}

function readOffer(whole: Reading, tokens: Token[], base: Draft, unused: Set<string>): Draft {
  const marks = whole.tokens.map((token) => ({ ...token }));
  const reading = new Reading(tokens, base, whole.context, whole.findings);
  for (const rule of OFFER_RULES) rule(reading);
  for (const quantity of reading.withRole("unused")) unused.add(quantity.text);
  // The next offer reads the shared words afresh.
  for (const [at, token] of whole.tokens.entries()) Object.assign(token, marks[at]);
  return reading.draft;
}

/** An offer that leaves out an essential takes it from the offer before. */
function inherit(drafts: Draft[]): Draft[] {
  return drafts.reduce<Draft[]>((done, draft) => {
    const { amount, annualRate, tenure, currency } = done.at(-1) ?? {};
    const whole = {
      ...draft,
      currency: draft.currency ?? currency ?? drafts.find((other) => other.currency)?.currency,
    };
    done.push(missingFrom(draft).length > 0 ? { amount, annualRate, tenure, ...whole } : whole);
    return done;
  }, []);
}

interface Attempt {
  request: Request;
  whole: Reading;
}

function attempt(text: string, clean: string, context: Context, bases: Draft[]): Attempt {
  const findings: Findings = { assumptions: [] };
  const [base = {}] = bases;
  const whole = new Reading(findQuantities(tokenise(clean), clean), base, context, findings);
  for (const rule of MESSAGE_RULES) rule(whole);
  const chat = smallTalk(whole, bases.length > 0);
  if (chat) return { request: chat, whole };

  const offers = splitOffers(whole);
  if (offers.length > LIMITS.comparedLoans) whole.refuse({ kind: "limit", limit: "comparedLoans" });
  const unused = new Set<string>();
  let drafts: Draft[];
  if (findings.refusal) drafts = [];
  else if (offers.length > 0)
    drafts = inherit(
      offers.map((offer) => ({ ...readOffer(whole, offer.tokens, base, unused), name: nameOf(offer, text) })),
    );
  else if (bases.length > 1) drafts = bases.map((each) => readOffer(whole, whole.tokens, each, unused));
  else {
    for (const rule of OFFER_RULES) rule(whole);
    for (const quantity of whole.withRole("unused")) unused.add(quantity.text);
    drafts = [whole.draft];
  }
  const isUnchanged =
    bases.length > 0 && JSON.stringify(drafts) === JSON.stringify(bases) && !findings.ask && !fileAskedFor(whole);
  const hint =
    whole.withRole("unused")[0] ??
    whole.tokens.find((token) => is(token, "more", "less", "rateMove") && !is(token, "compare", "also"));
  if (isUnchanged && hint && missingFrom(base).length === 0) whole.choose("change", hint, [], ". ");
  if (findings.refusal) return { request: { kind: "unreadable", reason: findings.refusal }, whole };

  const request: LoanRequest = {
    kind: "loan",
    drafts,
    isNew: bases.length === 0,
    ask: findings.ask,
    file: fileAskedFor(whole),
    doubt: findings.doubt && { ...findings.doubt, subject: asTyped(findings.doubt.subject, text) },
    assumptions: findings.assumptions.slice(0, 3).map((each) => ({ ...each, subject: asTyped(each.subject, text) })),
    unused: [...unused].map((words, at) => (at < 10 ? asTyped(words, text) : words)),
    isRevolving: whole.has("minimumDue") || (whole.has("card") && whole.has("balance", "loan") && !drafts[0]?.tenure),
  };
  const compares =
    offers.length === 0 &&
    (whole.words("compare").some((word) => word.text.startsWith("compar")) ||
      whole.words("or").some((word) => /^v/.test(word.text)));
  if (compares && bases.length === 1 && whole.quantities.length > 0 && missingFrom(base).length === 0)
    drafts.unshift(base);
  else if (compares && (whole.has("previous") || whole.quantities.length === 0) && drafts.length === 1)
    request.ask = { kind: "compareLast" };
  return { request, whole };
}

/** Whether a message, read with no conversation behind it, is a loan of its own. */
function standsAlone({ request, whole }: Attempt, earlier: Draft): boolean {
  if (request.kind !== "loan") return false;
  const [draft = {}] = request.drafts;
  const missing = missingFrom(draft).length;
  if (missing === 0 || whole.has("newLoan")) return true;
  if (whole.has("followUp", "same", "more", "less", "compare", "or") || is(whole.tokens[0], "and")) return false;
  // A second amount with a rate or tenure of its own, or for another purchase, starts afresh.
  const isAnother =
    earlier.amount !== undefined && draft.amount !== undefined && Number(draft.amount) !== Number(earlier.amount);
  return isAnother && (missing === 1 || (whole.has("home", "goods") && whole.has("loan")));
}

/** Reads a message, in the light of the conversation if it is a follow-up. */
export function readMessage(text: string, context: Context): Request {
  if (text.length > LIMITS.messageLength)
    return { kind: "unreadable", reason: { kind: "limit", limit: "messageLength" } };
  const clean = normalise(text);
  const alone = attempt(text, clean, context, []);
  const [earlier] = context.drafts ?? [];
  if (!earlier || standsAlone(alone, earlier)) return alone.request;
  return attempt(text, clean, context, context.drafts ?? []).request;
}
