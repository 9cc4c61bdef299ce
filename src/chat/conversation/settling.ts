// Settling on one of several offers, with whatever else the message says.

import { totalCost } from "../../core/costs.js";
import { ifPossible } from "../../core/problem.js";
import type { Draft } from "../../draft/draft.js";
import { type Fact, isEvent } from "../../draft/fact.js";
import type { Tag } from "../../language/vocabulary.js";
import { COMPARING } from "../../parse/request.js";
import type { Act, Asked } from "../../parse/roles.js";
import { scan } from "../../parse/scan.js";
import { is } from "../../parse/token.js";
import { type Case, caseOf } from "../case.js";
import { factsIn } from "./applying.js";
import { askWhichOffer, offerMeant, withoutPointers } from "./offers.js";
import { lenderIn, toldWith } from "./pointing.js";
import type { Outcome, Scene } from "./scene.js";
import type { Intent, Thread } from "./state.js";
import { waysSideBySide } from "./switches.js";
import { isPlan, isSame, isWhole, namedAmong, opensLoan, theOnly, withStep, wordsOf } from "./threads.js";

const CHOOSING: Act[] = ["tell", "suppose", "correct", "save", "show", "thanks", "yes", "offTopic", "unclear"];

const OF_ALL: Asked[] = ["switch", ...COMPARING];

const lengthOf = ({ loan, schedule }: Case): number => loan.fix?.length.count ?? schedule.payments;
/** Which fix, or which loan with insurance, is cheaper depends on when they are compared. */
const costOf = ({ loan, schedule }: Case): number =>
  loan.fix || loan.addOns ? Number.NaN : Number(totalCost(schedule));
const LEAST = new Map([
  ["cheaper", costOf],
  ["cheapest", costOf],
  ["shorter", lengthOf],
  ["longer", (found: Case): number => -lengthOf(found)],
]);

/** "The cheaper one". */
function ranked({ say, today }: Scene, { drafts, askedOn, ask }: Thread, text: string): Draft | undefined {
  const word = scan(text).tokens.find((each) => LEAST.has(each.text) && is(each.prev, "the"));
  const measure = word && ask?.kind !== "horizon" && LEAST.get(word.text);
  const sizes = measure && ifPossible(() => drafts.map((each) => measure(caseOf(say, each, askedOn, today))));
  return sizes ? theOnly(drafts, (_, at) => sizes[at] === Math.min(...sizes)) : undefined;
}

/** The offers to choose from: those in view, the ways to switch, or the loan as it last stood at each rate. */
function offersIn(scene: Scene, { qualifiers }: Intent): Thread | undefined {
  const { thread, steps } = scene.state;
  if (!isWhole(thread) || isPlan(thread.ask)) return undefined;
  if (thread.drafts.length > 1) return thread;
  const keeps = qualifiers.includes("keepEmi") ? { keeps: "emi" as const } : {};
  const ways = waysSideBySide(scene, thread, thread.switches?.map((way) => ({ ...way, ...keeps })) ?? []);
  if (ways || thread.saved) return ways;
  const own = [...steps.map((step) => step.thread), thread].filter((each) => each.number === thread.number);
  const compared = own.findLast((each) => each.drafts.length > 1 && !isPlan(each.ask));
  const byRate = new Map(own.filter(isWhole).flatMap(({ drafts }) => drafts.map((each) => [each.annualRate, each])));
  const drafts = compared?.drafts ?? [...byRate.values()];
  return drafts.length > 1 ? { ...thread, drafts, whatIf: undefined } : undefined;
}

/** An offer that is not in view is turned to if a message only names it, or asks about it. */
function isTurning({ state }: Scene, { drafts }: Thread, intent: Intent): boolean {
  const text = intent.source?.text ?? "";
  const { tokens } = scan(text);
  const points = (state.thread.switches && intent.ask) || tokens.some((word) => is(word, "weakNumber"));
  const named = namedAmong(drafts, text) ?? (points ? toldWith(state, drafts, text) : undefined);
  // The present lender's name may be said of the present loan.
  const isPresent =
    state.thread.switches &&
    (named === drafts[0] || wordsOf(named?.name ?? "").some((word) => state.thread.words?.includes(word)));
  const isOfOne = !OF_ALL.includes(intent.asked) && factsIn(intent).length === 0;
  return state.thread.drafts.length === 1 && named !== undefined && isOfOne && !(isPresent && intent.ask);
}

/** Points buy their rate, so "no points" chooses the offer that has none. */
function decliningPoints({ state }: Scene, intent: Intent): Intent {
  const { drafts } = state.thread;
  const declines = (fact: Fact): boolean => fact.kind === "clear" && fact.feeNames?.includes("point") === true;
  if (drafts.length < 2 || !factsIn(intent).some(declines) || OF_ALL.includes(intent.asked)) return intent;
  const plain = theOnly(drafts, ({ fees }) => !fees?.some(({ name }) => name === "point"));
  if (!plain || "rate" in intent.trace || offerMeant(state, drafts, intent)) return intent;
  const offers = intent.offers.map((facts) => facts.filter((fact) => !declines(fact)));
  return { ...intent, offers, which: drafts.indexOf(plain) + 1, qualifiers: [...intent.qualifiers, "chosen"] };
}

/** The conversation with only the chosen offer in view, and the rest of the message. Undefined if none is chosen. */
export function settling(scene: Scene, said: Intent): { scene: Scene; intent: Intent } | Outcome | undefined {
  const intent = decliningPoints(scene, said);
  const { state } = scene;
  const isChosen = intent.qualifiers.includes("chosen");
  const mayChoose = (isChosen || factsIn(intent).length === 0) && CHOOSING.includes(intent.act);
  const isOwn = intent.saved.length > 0 || intent.offers.length > 1 || opensLoan(intent, scene.today);
  const offers = mayChoose && !isOwn && offersIn(scene, intent);
  if (!offers || !(isChosen || isTurning(scene, offers, intent))) return undefined;
  const [{ drafts }, text] = [offers, intent.source?.text ?? ""];
  const isOfWays = offers.number !== state.thread.number;
  const isOpen = isOfWays || offers === state.thread;
  const isOnlyWay = isOfWays && state.thread.switches?.length === 1 && !lenderIn(text);
  const says = (tag: Tag): boolean => scan(text).tokens.some((word) => is(word, tag));
  const meant =
    (intent.which ? drafts[intent.which - 1] : undefined) ??
    offerMeant(state, drafts, isOpen ? intent : { ...intent, offers: [] }) ??
    ranked(scene, offers, text) ??
    theOnly(drafts, ({ fees }) => !!fees?.some(({ name }) => name && says(name))) ??
    theOnly(drafts, ({ rebate }) => !!rebate && says("rebate")) ??
    toldWith(state, drafts, text, true) ??
    (isOnlyWay ? drafts.at(-1) : undefined);
  // "Go with 20 years" settles on a term, for every offer.
  const isOfTerm = factsIn(intent).length > 0 && !factsIn(intent).some(isEvent) && !intent.ask && !lenderIn(text);
  if (!meant) return isOpen && !isOfTerm ? askWhichOffer(scene, intent, drafts) : undefined;
  // The one in view may have been changed since it was picked.
  if (!isOpen && meant.annualRate === state.thread.drafts[0]?.annualRate) return undefined;
  const whatIf = offers.whatIf?.filter((_, at) => drafts[at] === meant);
  // A prepayment that is told again with the choice is the one that was planned.
  const told = factsIn(intent).map((fact) => fact.kind === "item" && fact.list === "prepayments" && fact.item.size);
  const { prepayments = [], ...terms } = meant;
  const kept = prepayments.filter(({ size }) => !told.some((each) => isSame(each, size)));
  const draft = kept.length === prepayments.length ? meant : { ...terms, ...(kept[0] && { prepayments: kept }) };
  const thread = { ...offers, drafts: [draft], whatIf, ask: undefined };
  const isOfSwitch = intent.ask?.kind === "switch" || intent.gap === "switchRate";
  return {
    scene: { ...scene, state: { ...withStep(state, thread), pending: undefined } },
    intent: {
      ...withoutPointers(drafts, meant, intent),
      which: undefined,
      ask: intent.ask ?? (intent.asked === "tenure" ? { kind: "lastDate" } : undefined),
      ...(isOfSwitch && { ask: undefined, asked: "none", gap: undefined }),
    },
  };
}
