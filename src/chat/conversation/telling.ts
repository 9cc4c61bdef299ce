import { distance, toMinor } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { withExtra } from "../../core/what-if.js";
import type { Fact } from "../../draft/fact.js";
import type { Ask } from "../../parse/request.js";
import { isRecordable, record } from "../account/recording.js";
import { caseOf, passedOf, standingOf } from "../case.js";
import { refusal } from "../refusals.js";
import { applied, factsIn, NOW } from "./applying.js";
import { aimedAtDebt, planning, presentingMove, splitFrom } from "./debts.js";
import { asGlance } from "./glances.js";
import { placedInPlan } from "./moving.js";
import { aimedAtOffer, besideOffers, compared, crossed, distinct } from "./offers.js";
import { withLenders } from "./pointing.js";
import { presenting } from "./presenting.js";
import { askForGap } from "./questions.js";
import { withRebatePlaced } from "./rebates.js";
import { Declined, type Outcome, type Scene, savedIn } from "./scene.js";
import { withSpare } from "./spare.js";
import type { Intent, Thread } from "./state.js";
import { offeringBoth } from "./supposing.js";
import { aboutSwitch, comparesWays, waysIn, waysSideBySide } from "./switches.js";
import { isPlan, isSame, isWhole, nextNumber, opensLoan, shownIn, wordsOf } from "./threads.js";

const MOST_WORDS = 8;

/** With several drafts, these say what they are, and so hold until another of them is asked. */
const OF_SEVERAL: Ask["kind"][] = ["debts", "consolidate", "horizon", "breakEven"];
/** Their answer shows another loan than the facts, which is then the one that "as pdf" means. */
export const SHOW_ANOTHER: Ask["kind"][] = ["clearIn", "down", "switch", "debts", "consolidate"];

/** The question to answer: the message's own, else one that waited for this, else one that still stands. */
function askOf({ state: { pending } }: Scene, intent: Intent, from: Thread): Ask | undefined {
  const { ask, file, offers } = intent;
  const last = from.ask;
  const isOutdated = last?.kind === "breakEven" && offers.length > 1;
  const stands = last && from.drafts.length > 1 && OF_SEVERAL.includes(last.kind) && !isOutdated;
  if (stands && (!ask || (isPlan(last) && !isPlan(ask)))) return last;
  if (ask || !last || intent.qualifiers.includes("asIs")) return ask;
  const isPassedOver = last.kind === "mortgageInsurance" && isWhole(from) && intent.trace.pmi === undefined;
  if (pending?.kind === "missing" && !isPassedOver && (!isWhole(from) || offers.length > 0)) return pending.ask;
  return factsIn(intent).every(({ kind }) => kind === "clear") && file && SHOW_ANOTHER.includes(last.kind)
    ? last
    : undefined;
}

/** A sum in another currency cannot join a loan, though a new amount can change the loan's own. */
function checkCurrency({ say }: Scene, { drafts: [before] }: Thread, thread: Thread, intent: Intent): void {
  const [after] = shownIn(thread);
  if (!before?.currency || !after?.currency || before.currency === after.currency) return;
  const hasSums = factsIn(intent).some(({ kind }) => kind === "item" || kind === "group");
  if (!hasSums || before.amount !== after.amount) return;
  const { headline } = refusal(say, { kind: "twoCurrencies", codes: [before.currency, after.currency] });
  throw new Declined("refusal", headline);
}

function beginning(scene: Scene, intent: Intent): Outcome {
  const { state, today } = scene;
  const { ask, act, offers, source } = intent;
  const words = wordsOf(source?.text ?? "").slice(0, MOST_WORDS);
  const { thread, gap = intent.gap } = applied(
    { number: nextNumber(state), drafts: [], askedOn: today, words },
    intent,
    today,
  );
  if (gap) return askForGap(scene, intent, gap);
  const last = state.thread;
  const addsDebt = isPlan(last.ask) && offers.length === 1 && act !== "new" && (!ask || isPlan(ask));
  if (addsDebt) {
    const all = { ...last, drafts: [...last.drafts, ...thread.drafts], ask: ask ?? last.ask };
    return presenting(scene, intent, withSpare(all, last.ask, intent));
  }
  const present = { ...thread, drafts: thread.drafts.slice(0, 1), whatIf: undefined };
  const ways = waysSideBySide(scene, present, waysIn(scene, present, thread.drafts, intent) ?? []);
  if (ways) return presenting(scene, intent, { ...ways, ask });
  if (ask?.kind === "switch") {
    // It is mostly the loan under discussion, told again as it stands today.
    const drafts = thread.drafts.map((draft) => ({ ...draft, currency: draft.currency ?? last.drafts[0]?.currency }));
    const { from, intent: asking } = aboutSwitch(scene, { ...thread, drafts }, intent);
    return presenting(scene, intent, { ...from, ask: asking.ask });
  }
  return presentingMove(
    scene,
    intent,
    ask?.kind === "compareLast"
      ? compared(scene, { ...thread, ask })
      : withSpare(splitFrom(last, { ...thread, ask }), undefined, intent),
  );
}

/** On a loan that is running, another EMI holds from today, and is not the EMI that it has always had. */
function withRaiseFromToday({ say, state: { thread }, today }: Scene, intent: Intent): Intent {
  const [[draft, other], facts] = [thread.drafts, factsIn(intent)];
  const stated = facts.find((fact) => fact.kind === "set" && fact.terms.instalment);
  const seeksTenure = facts.some((fact) => fact.kind === "seek" && fact.term === "tenure");
  if (!draft || other || !isWhole(thread) || !seeksTenure || stated?.kind !== "set" || facts.length > 2) return intent;
  const found = ifPossible(() => caseOf(say, draft, thread.askedOn, today));
  if (!found || passedOf(found) === 0) return intent;
  const { decimals } = found.schedule;
  const extra = toMinor(stated.terms.instalment ?? "0", decimals) - standingOf(found).emi;
  const item = withExtra({ ...found.loan, prepayments: [] }, extra, decimals, passedOf(found)).prepayments?.[0];
  if (!item) return intent;
  // The EMI that is paid now, to the nearest whole unit, is being kept through any change of rate.
  if (distance(extra, 0n) < toMinor("1", decimals)) {
    const kept: Fact = { ...NOW, kind: "item", list: "rateChanges", item: { keeps: "emi" } };
    return { ...intent, ask: { kind: "lastDate" }, offers: draft.rateChanges ? [[kept]] : [] };
  }
  const lower: Fact = {
    ...NOW,
    kind: "item",
    list: "emiChanges",
    item: { amount: stated.terms.instalment, isNow: true },
  };
  const fact: Fact = extra < 0n ? lower : { ...NOW, kind: "item", list: "prepayments", item };
  return { ...intent, act: "suppose", ask: undefined, offers: [[fact]] };
}

function followingUp(scene: Scene, from: Thread, intent: Intent): Outcome {
  const { state, today } = scene;
  const { offers, asked, which, qualifiers } = intent;
  const saved = savedIn(scene);
  const resumes = qualifiers.includes("also") || intent.act === "correct" || intent.ask?.kind === "allowance";
  // "That as a file" is the reply just given.
  const whatIf = from.whatIf ?? (resumes && !(intent.file && offers.length === 0) ? state.lapsed : undefined);
  const { thread: after, gap } = applied({ ...from, whatIf }, intent, today, saved?.loan);
  checkCurrency(scene, from, after, intent);
  const lacking = gap ?? intent.gap;
  if (lacking) return askForGap(scene, intent, lacking);

  const ask = askOf(scene, intent, from);
  const thread = withSpare(
    { ...after, ask, drafts: isPlan(ask) ? after.drafts : distinct(after.drafts) },
    from.ask,
    intent,
  );
  const ways = waysSideBySide(scene, from, waysIn(scene, from, after.drafts, intent) ?? []);
  if (ways) return presenting(scene, intent, { ...ways, ask });
  const picked = which && offers.length === 0 && from.drafts.length > 1 && !isPlan(ask) && after.drafts[which - 1];
  if (picked) {
    const whatIf = after.whatIf?.slice(which - 1, which);
    return presenting(scene, { ...intent, offers: [[]] }, { ...from, drafts: [picked], whatIf, ask: intent.ask });
  }
  const compares = ask?.kind === "compareLast" || (asked === "compare" && offers.length < 2);
  if (compares) return presenting(scene, intent, asGlance(state, compared(scene, thread)));
  if (!saved || isSame(thread.drafts, from.drafts)) return presentingMove(scene, intent, thread);
  if (isRecordable(scene, intent, from.drafts, thread.drafts)) return record(scene, intent, saved, thread);
  return presenting(scene, intent, { ...thread, drafts: from.drafts, whatIf: thread.drafts });
}

/** A lender mostly does with a new rate as it did with the last, so a change that is worked otherwise says so. */
function withLastKeep({ say, state }: Scene, outcome: Outcome): Outcome {
  const { reply } = outcome;
  const [before = [], after = []] = [state.thread, outcome.state.thread].map((each) => shownIn(each)[0]?.rateChanges);
  const isOtherwise = after.length > before.length && before.at(-1)?.keeps === "emi" && !after.at(-1)?.keeps;
  if (!isOtherwise || reply.kind !== "answer") return outcome;
  return { ...outcome, reply: { ...reply, notes: [say.answers.keptLastTime, ...reply.notes] } };
}

function continuing(scene: Scene, told: Intent): Outcome {
  const { thread } = scene.state;
  const ways = comparesWays(thread, told) && waysSideBySide(scene, thread, thread.switches ?? []);
  if (ways && ways.drafts.length < 2) return presenting(scene, told, thread);
  if (ways) return presenting(scene, told, { ...ways, ask: told.ask?.kind === "compareLast" ? undefined : told.ask });
  const aimed = aimedAtDebt(scene, aimedAtOffer(scene.state, told));
  const placed = "reply" in aimed ? aimed : besideOffers(scene, aimed);
  if ("reply" in placed) return placed;
  const each = crossed(placed.from, placed.intent);
  const { from, intent } = aboutSwitch(scene, each.from, each.intent);
  const raised = withRaiseFromToday(scene, intent);
  return withLastKeep(scene, offeringBoth(scene, from, raised, followingUp(scene, from, raised)));
}

/** A loan, a fact, a correction, a what-if or a question. */
export function tell(given: Scene, said: Intent): Outcome {
  const told = withRebatePlaced(given.state.thread, said, given.today);
  const intent = placedInPlan(given, told);
  if ("reply" in intent) return intent;
  const { state, today } = given;
  const hasRate = "rate" in intent.trace || "switchRate" in intent.trace;
  const scene = hasRate
    ? { ...given, state: { ...state, lenders: withLenders(state, intent.source?.text ?? "") } }
    : given;
  const isRetold = intent !== told && intent.which !== undefined;
  const isNew = (opensLoan(intent, today) && !isRetold) || state.thread.number === 0;
  return planning(scene, intent) ?? (isNew ? beginning : continuing)(scene, intent);
}
