import { monthsIn } from "../../core/spans.js";
import { isComplete } from "../../draft/draft.js";
import { reached } from "../../draft/lists.js";
import { type Labelling, type Mark, magnitudeOf, type Part, type Trace } from "../labelling.js";
import type { Context } from "../meaning.js";
import { frequencyOf } from "../quantities/frequencies.js";
import { type Asked, PERIODS, type Role } from "../roles.js";
import { is, type Token } from "../token.js";
import { isLedBy } from "./scene.js";

// Labels whose meaning depends on the rest of the message, which the model does not see.

const AS_OFFER: Partial<Record<Role, Role>> = { switchRate: "rate", switchTenure: "tenure" };

/** These tell of a loan that is being repaid, or of one of the message's own. */
const OF_RUNNING: Role[] = ["switchAt", "balance", "paid", "left", "penalty", "firstDue", "paidOut", "amount", "rate"];
const COMPARING: Asked[] = ["compare", "compareLast", "horizon"];
const POINTING: Role[] = ["tenure", "rateFor", "at", "aside"];

const asOffers = (parts: Part[]): Part[] => parts.map((part) => ({ ...part, role: AS_OFFER[part.role] ?? part.role }));

/** Several new loans to switch to are offers, to be set beside the present one. */
function withSwitchesCompared(labelling: Labelling): Labelling {
  const rates = labelling.parts
    .filter(({ role }) => role === "switchRate")
    .map(({ quantity }) => Number(quantity.value));
  if (new Set(rates).size < 2 || labelling.asked === "consolidate") return labelling;
  return { ...labelling, parts: asOffers(labelling.parts), asked: "compare", isSeveral: true };
}

/** A loan that has not begun cannot be left, so another lender's rate is another offer, unless a switch is named. */
function withSwitchAsOffer(labelling: Labelling, { drafts = [], ask, trace, today }: Context): Labelling {
  const { parts, tokens, asked, act } = labelling;
  const has = (...roles: Role[]): boolean => parts.some(({ role }) => roles.includes(role));
  if (!has("switchRate") || act === "new" || !isComplete(drafts[0])) return labelling;
  const isSwitching =
    [asked, ask?.kind].some((kind) => kind === "consolidate" || kind === "debts") ||
    ask?.kind === "switch" ||
    tokens.some((word) => is(word, "switch"));
  const isRunning = has(...OF_RUNNING) || trace?.balance || trace?.left || drafts.some((each) => reached(each, today));
  if (isSwitching || isRunning) return labelling;
  return { ...labelling, parts: asOffers(parts), asked: asked === "breakEven" ? asked : "compareLast" };
}

/** In "a 15 year at 6% vs the 30", the last length only points to the loan under discussion. */
function withPointerAside(labelling: Labelling, { drafts = [] }: Context): Labelling {
  const { parts, asked } = labelling;
  const pointer = parts.at(-1);
  const lengths = parts.slice(0, -1).filter(({ role }) => role === "tenure" || role === "rateFor");
  const rates = parts.filter(({ role }) => role === "rate");
  const isOneOffer = lengths.length > 0 && rates.length === 1 && COMPARING.includes(asked);
  if (!pointer || !isOneOffer || !POINTING.includes(pointer.role)) return labelling;
  const { span, value, prev } = pointer.quantity;
  const months = span ? monthsIn(span) : Number(value) * 12;
  const isKnown = drafts.some(({ tenure, fix }) =>
    [tenure, fix?.length].some((its) => its && monthsIn(its) === months),
  );
  if (!isKnown || !is(prev, "the", "mine")) return labelling;
  const rest = parts.map((part): Part => (part === pointer ? { ...part, role: "aside" } : part));
  return { ...labelling, parts: rest, asked: "compareLast", isSeveral: false };
}

/** "With the rebate" and "I keep the trade-in" take nothing away. */
function isKept(words: Token[]): boolean {
  const last = words.at(-1);
  const isTerm = last && is(last, "rebate", "tradeIn", "fee", "tax");
  if (!isTerm || words.some((word) => is(word, "no", "not", "free"))) return false;
  return isLedBy(last, 2, "with", "same", "plus", "including");
}

/** Rounding that another mark gives a direction, and compounding as often as the payments fall, add nothing. */
function isIdle({ qualifier, start, end }: Mark, { marks, parts, tokens }: Labelling): boolean {
  const isMarked = (wanted: string): boolean => marks.some((mark) => mark.qualifier === wanted);
  if (qualifier === "remove") return isKept(tokens.filter((token) => token.start >= start && token.end <= end));
  if (qualifier === "round") return isMarked("roundUp") || isMarked("roundDown");
  if (qualifier !== "compoundOther") return false;
  const paid = PERIODS.find(isMarked) ?? parts.find(({ role }) => role === "emi")?.period ?? "monthly";
  const said = tokens.flatMap((token) => (token.start >= start && token.end <= end ? (frequencyOf(token) ?? []) : []));
  return said.length > 0 && said.every((frequency) => frequency === paid);
}

const EVENTS: Role[][] = [
  ["prepay", "prepayAt"],
  ["newRate", "rateAt"],
];

/** With another size and another time, and no word that takes the last fact back, an event is one more. */
function isAnotherEvent({ parts, tokens }: Labelling, trace: Trace): boolean {
  const isNew = (role: Role): boolean =>
    parts.some((part) => part.role === role && magnitudeOf(part.quantity) !== trace[role]);
  const isTakenBack = tokens.some((token) => is(token, "sorry", "not", "no", "notAfter", "undo", "followUp"));
  const isOfFact = trace["!suppose"] === undefined && trace["!correct"] === undefined;
  // A what-if is not altered in the past tense.
  const hasHappened = tokens.some((token) => is(token, "pastTense")) && !tokens.some((token) => is(token, "suppose"));
  return (
    (isOfFact || (hasHappened && "!suppose" in trace)) && !isTakenBack && EVENTS.some((roles) => roles.every(isNew))
  );
}

export function relabelled(labelling: Labelling, context: Context): Labelling {
  const { trace = {} } = context;
  const act = labelling.act === "correct" && isAnotherEvent(labelling, trace) ? "tell" : labelling.act;
  const marks = labelling.marks.filter((mark) => !isIdle(mark, labelling));
  return withPointerAside(withSwitchAsOffer(withSwitchesCompared({ ...labelling, act, marks }), context), context);
}
