import { isComplete } from "../../draft/draft.js";
import { reached } from "../../draft/lists.js";
import { type Labelling, type Mark, magnitudeOf, type Part, type Trace } from "../labelling.js";
import type { Context } from "../meaning.js";
import { frequencyOf } from "../quantities/frequencies.js";
import { type Asked, PERIODS, type Role } from "../roles.js";
import { is } from "../token.js";

// Labels whose meaning depends on the rest of the message, which the model does not see.

const AS_OFFER: Partial<Record<Role, Role>> = { switchRate: "rate", switchTenure: "tenure" };
const AS_SWITCH: Partial<Record<Role, Role>> = { rate: "switchRate", tenure: "switchTenure" };

/** These tell of a loan that is being repaid, or of one of the message's own. */
const OF_RUNNING: Role[] = ["switchAt", "balance", "paid", "left", "penalty", "firstDue", "paidOut", "amount", "rate"];

const hasRole = ({ parts }: Labelling, ...roles: Role[]): boolean => parts.some(({ role }) => roles.includes(role));
const isChoice = ({ qualifier }: Mark): boolean => qualifier === "chosen";
const isPlanning = (ask: Context["ask"]): boolean => ask?.kind === "debts" || ask?.kind === "consolidate";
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
  if (!hasRole(labelling, "switchRate") || act === "new" || !isComplete(drafts[0])) return labelling;
  if (asked === "consolidate" || asked === "debts" || isPlanning(ask)) return labelling;
  const isSwitching = ask?.kind === "switch" || tokens.some((word) => is(word, "switch"));
  const isRunning =
    hasRole(labelling, ...OF_RUNNING) || trace?.balance || trace?.left || drafts.some((each) => reached(each, today));
  if (drafts.length === 1 && (isSwitching || isRunning)) return labelling;
  return { ...labelling, parts: asOffers(parts), asked: asked === "breakEven" ? asked : "compareLast" };
}

/** While a switch is weighed, another rate or term is the new loan's, unless the present one is being put right. */
function withNewLoanVaried(labelling: Labelling, { ask, drafts = [] }: Context): Labelling {
  const { parts, tokens, act, asked } = labelling;
  const isWeighed =
    ask?.kind === "switch" || (asked === "switch" && hasRole(labelling, "fee") && isComplete(drafts[0]));
  const isOfOld = hasRole(labelling, "switchRate", "amount", "price", "balance", "left", "newRate");
  if (!isWeighed || isOfOld || !["tell", "suppose"].includes(act)) return labelling;
  if (tokens.some((word) => is(word, "sorry", "existing", "not")) || labelling.marks.some(isChoice)) return labelling;
  return { ...labelling, parts: parts.map((part) => ({ ...part, role: AS_SWITCH[part.role] ?? part.role })) };
}

/** A switch that gives the whole of what is owed stands by itself, and corrects nothing. */
function withOwnBalance(labelling: Labelling, { ask }: Context): Labelling {
  if (labelling.asked === "consolidate" || isPlanning(ask)) return labelling;
  const isWhole = [["switchRate"], ["balance"], ["rate"], ["emi", "left"]] satisfies Role[][];
  return isWhole.every((roles) => hasRole(labelling, ...roles)) ? { ...labelling, act: "new" } : labelling;
}

/** Offers for one sum are never owed together, and when a loan ends at a stated EMI is how long it takes. */
function askedOf(labelling: Labelling, { drafts = [], ask }: Context): Asked {
  const { asked } = labelling;
  if (asked === "compareLast" && labelling.isSeveral) return "compare";
  if (!isComplete(drafts[0]) || hasRole(labelling, "amount", "price", "balance", "tenure", "left")) return asked;
  const bearsOnSwitch =
    asked === "emi" || (asked === "none" && labelling.act === "tell" && hasRole(labelling, "prepay"));
  if (ask?.kind === "switch" && bearsOnSwitch && !hasRole(labelling, "newRate")) return "switch";
  if (asked === "lastDate" && hasRole(labelling, "emi") && !hasRole(labelling, "newRate")) return "tenure";
  const areOffers = drafts.length > 1 && !isPlanning(ask) && drafts.every(({ amount }) => amount === drafts[0]?.amount);
  return asked === "debts" && areOffers && !hasRole(labelling, "budget") ? "none" : asked;
}

/** Keeping an EMI that is named, rounding that has a direction, and compounding with each payment add nothing. */
function isIdle({ qualifier, start, end }: Mark, labelling: Labelling, { drafts }: Context): boolean {
  const { marks, parts, tokens, asked } = labelling;
  const isMarked = (wanted: string): boolean => marks.some((mark) => mark.qualifier === wanted);
  const isNamed = ["tenure", "lastDate"].includes(asked) && hasRole(labelling, "emi") && !hasRole(labelling, "newRate");
  if (qualifier === "keepEmi")
    return isNamed && (isMarked("chosen") || drafts?.every((each) => !each.rateChanges) === true);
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
  const marks = labelling.marks.filter((mark) => !isIdle(mark, labelling, context));
  const meant = withOwnBalance({ ...labelling, act, marks, asked: askedOf(labelling, context) }, context);
  return withSwitchAsOffer(withSwitchesCompared(withNewLoanVaried(meant, context)), context);
}
