// The ways to switch a loan: to another lender, or to a lower rate with its own.

import type { IsoDate } from "../../core/loan.js";
import { fromMinor } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { exitCharge, movedLoan, stayingLoan } from "../../core/switch.js";
import type { Draft } from "../../draft/draft.js";
import type { Fact } from "../../draft/fact.js";
import type { Trace } from "../../parse/labelling.js";
import type { WayToSwitch } from "../../parse/request.js";
import { COMPARING } from "../../parse/request.js";
import { rowsBefore } from "../answers/rates.js";
import { type Case, caseOf, passedOf } from "../case.js";
import { factsIn } from "./applying.js";
import { lenderIn } from "./pointing.js";
import type { Scene } from "./scene.js";
import type { Intent, Thread } from "./state.js";
import { isSame, isWhole, namedAmong, nextNumber } from "./threads.js";

const MOST_WAYS = 4;

type Rated = Pick<Draft, "annualRate">;
const isAtRate = (one: Rated, other: Rated): boolean => Number(one.annualRate) === Number(other.annualRate);

/** Whether a prepayment is one that is planned already, and is only said to hold after the switch too. */
function isPlanned(fact: Fact, { prepayments = [] }: Draft = {}): boolean {
  if (fact.kind !== "item" || fact.list !== "prepayments") return false;
  const { size, every, at } = fact.item;
  return prepayments.some((each) => isSame([each.size, each.every], [size, every]) && (!at || isSame(each.at, at)));
}

/** What a message says of the new loan, and the facts that were read from that as if it were of the old one. */
function termsOfNew(intent: Intent): { terms: Partial<WayToSwitch>; misread: Fact[] } {
  const { qualifiers, trace } = intent;
  const has = (...labels: string[]): boolean => labels.some((label) => label in trace);
  const terms: Partial<WayToSwitch> = {};
  if (has("keepTenure", "switchTenure") && !has("prepay", "newRate"))
    Object.assign(terms, { keeps: undefined, instalment: undefined });
  if (qualifiers.includes("keepEmi") && !has("newRate")) Object.assign(terms, { keeps: "emi", instalment: undefined });
  const misread: Fact[] = [];
  for (const fact of factsIn(intent)) {
    const isOfCost = fact.kind === "item" && (fact.list === "fees" || (fact.item.keeps && !has("prepay", "newRate")));
    const isNew = !has("amount", "balance", "rate");
    const length = isNew && fact.kind === "group" && fact.term === "fix" && fact.fields.length;
    const instalment = isNew && has("keepEmi", "?tenure", "?lastDate") && fact.kind === "set" && fact.terms.instalment;
    const method = fact.kind === "set" ? fact.terms.method : undefined;
    const isMethod = isNew && (method || (fact.kind === "clear" && fact.terms.includes("method")));
    if (isMethod) terms.method = method;
    if (length) terms.fix = { length };
    if (instalment) terms.instalment = instalment;
    if (isOfCost || isMethod || length || instalment || (isNew && fact.kind === "seek")) misread.push(fact);
  }
  return { terms, misread };
}

/** The way that a message varies: the one whose rate or name it gives, or else the last, unless it names another. */
function variedBy(ways: WayToSwitch[], { source, trace }: Intent, name: string | undefined): WayToSwitch | undefined {
  const named = namedAmong(ways, trace.switchRate === undefined ? source?.text : name);
  const meant = ways.find((way) => way === named) ?? ways.find((way) => Number(way.annualRate) === trace.switchRate);
  return name && meant?.name && meant !== named ? undefined : (meant ?? (name ? undefined : ways.at(-1)));
}

/** The message's labels, with a rate or a tenure that went to the new loan under that loan's roles. */
function labelsOf(intent: Intent): Trace {
  const { rate, tenure, ...trace } = intent.trace;
  const isOld = factsIn(intent).some((fact) => fact.kind === "set" && (fact.terms.annualRate ?? fact.terms.tenure));
  if (isOld || "switchRate" in trace) return intent.trace;
  return { ...trace, ...(rate && { switchRate: rate }), ...(tenure && { switchTenure: tenure }) };
}

/** The question that a message follows on from: the last, or the switch that it names. */
export function askBefore({ ask, switches = [] }: Thread, text: string): Thread["ask"] {
  const named = namedAmong(switches, text);
  const way = switches.find((each) => each === named);
  return way && ask?.kind !== "switch" ? { kind: "switch", ...way } : ask;
}

/** A question about a switch with all that is known of that switch, and the thread that remembers it. */
export function aboutSwitch({ state }: Scene, from: Thread, intent: Intent): { from: Thread; intent: Intent } {
  const { ask, gap, source, qualifiers } = intent;
  const trace = labelsOf(intent);
  const ways = from.switches ?? [];
  const tellsFees = "fee" in trace || "penalty" in trace || qualifiers.includes("remove");
  const told = ask?.kind === "switch" ? ask : gap === "switchRate" && !tellsFees ? ways.at(-1) : undefined;
  if (!told || from.drafts.length > 1) return { from, intent };
  const name = trace.switchRate ? lenderIn(source?.text ?? "", trace.switchRate) : undefined;
  const varied = ways.length > 0 ? variedBy(ways, { ...intent, trace }, name) : told;
  const annualRate = (trace.switchRate === undefined && varied?.annualRate) || told.annualRate;
  // Another rate with its own fee is a rival. With none, it is the same offer changed.
  const isRival = !name && tellsFees && intent.act !== "correct" && varied && !isAtRate({ annualRate }, varied);
  const { terms, misread } = termsOfNew({ ...intent, trace });
  const financed = "financed" in trace || ("upfront" in trace ? false : undefined);
  const way: WayToSwitch = {
    name: name ?? (isRival ? undefined : varied?.name),
    annualRate,
    fees: tellsFees ? told.fees : (varied?.fees ?? []).map((fee) => ({ ...fee, financed: financed ?? fee.financed })),
    tenure: "switchTenure" in trace ? told.tenure : varied?.tenure,
    at: told.at,
    fix: varied?.fix,
    method: varied?.method,
    keeps: ways.at(-1)?.keeps,
    instalment: ways.at(-1)?.instalment,
    ...terms,
  };
  // What the person means to pay holds whichever way they go.
  const others = ways
    .filter((each) => isRival || each !== varied)
    .slice(1 - MOST_WAYS)
    .map((each) => ({ ...each, keeps: way.keeps, instalment: way.instalment }));
  const whatIf = from.whatIf ?? state.lapsed;
  const isSupposed = factsIn(intent).some((fact) => isPlanned(fact, whatIf?.[0]));
  const [plan] = (isSupposed && whatIf) || from.drafts;
  const offers = intent.offers.map((facts) =>
    facts.filter((fact) => !misread.includes(fact) && !isPlanned(fact, plan)),
  );
  const tellsMore = factsIn({ offers }).length > 0;
  // The what-if that the last switch counted is counted in this one too.
  const goesOn = isSupposed || (from.ask?.kind === "switch" && from.whatIf && !tellsMore);
  return {
    from: { ...from, whatIf: goesOn ? whatIf : from.whatIf, switches: [...others, way] },
    intent: {
      ...intent,
      offers: tellsMore || !isWhole(from) ? offers : [],
      qualifiers: goesOn ? [...qualifiers, "also"] : qualifiers,
      ask: { kind: "switch", ...way, others },
      gap: gap === "switchRate" ? undefined : gap,
    },
  };
}

const defined = (draft: Draft): Draft => JSON.parse(JSON.stringify(draft));

/** The loan that a switch would leave, whose fees include the charge for closing the old one. */
function draftAfter(found: Case, rows: number, way: WayToSwitch): Draft {
  const { schedule, today } = found;
  const { tenure, fees = [], ...terms } = movedLoan(schedule, rows, way, today);
  const charge = exitCharge(schedule, rows, today);
  const all = charge > 0n ? [...fees, { size: { amount: fromMinor(charge, schedule.decimals) } }] : fees;
  return defined({ ...terms, name: way.name, tenure: terms.instalment ? undefined : tenure, fees: all[0] && all });
}

function offersFor({ say, today }: Scene, draft: Draft, askedOn: IsoDate, ways: WayToSwitch[]): Draft[] | undefined {
  const [found, last] = [caseOf(say, draft, askedOn, today), ways.at(-1)];
  const rows = last && rowsBefore(found, last);
  if (rows === undefined || rows >= found.schedule.rows.length) return undefined;
  const moved = ways.map((way) => draftAfter(found, rows, way));
  const rest = ifPossible(() => stayingLoan(found.schedule, rows, today));
  const isAgreed = rest?.instalment ? true : undefined;
  return rest ? [defined({ ...rest, name: say.decisions.staying, isAgreed }), ...moved] : moved;
}

/** Staying and each way to switch as offers, all on what is owed at the time of the switch. */
export function waysSideBySide(scene: Scene, thread: Thread, ways: WayToSwitch[]): Thread | undefined {
  if (ways.length === 0 || thread.drafts.length > 1 || !isWhole(thread)) return undefined;
  const [drafts, supposed] = [thread.drafts[0], thread.whatIf?.[0]].map(
    (draft) => draft && ifPossible(() => offersFor(scene, draft, thread.askedOn, ways)),
  );
  const whatIf = supposed?.length === drafts?.length ? supposed : undefined;
  return drafts && { number: nextNumber({ ...scene.state, thread }), drafts, whatIf, askedOn: scene.today };
}

/** Whether a bare comparison is of the ways to switch, and of nothing that has been supposed since. */
export function comparesWays({ switches = [], ask, whatIf }: Thread, intent: Intent): boolean {
  const namesOnly = factsIn(intent).every(
    (fact) => fact.kind === "set" && (fact.terms.name || switches.some((way) => isAtRate(way, fact.terms))),
  );
  const isLatest = ask?.kind === "switch" || (!whatIf && switches.length > 1);
  return COMPARING.includes(intent.asked) && switches.length > 0 && namesOnly && isLatest;
}

/** Offers that were each read as a change to a running loan, as ways to switch it. Undefined if they are not that. */
export function waysIn(
  { say, today }: Scene,
  from: Thread,
  offers: Draft[],
  { trace }: Intent,
): WayToSwitch[] | undefined {
  const [present, other] = from.drafts;
  const isSwitching = "switchRate" in trace || ("rate" in trace && from.switches);
  if (!present || other || !isSwitching || offers.length < 2 || offers.some(({ amount }) => amount !== present.amount))
    return undefined;
  const found = isWhole(from) && ifPossible(() => caseOf(say, present, from.askedOn, today));
  if (!found || passedOf(found) === 0) return undefined;
  const ways = offers.map((offer): WayToSwitch => {
    const own = <Term extends "name" | "tenure" | "fix">(term: Term): Draft[Term] =>
      isSame(offer[term], present[term]) ? undefined : offer[term];
    const fees = offer.fees?.filter((fee) => !present.fees?.some((old) => isSame(old, fee))) ?? [];
    const earlier = from.switches?.find((way) => isAtRate(way, offer));
    return {
      name: own("name") ?? earlier?.name,
      annualRate: offer.annualRate ?? "0",
      fees: fees.length > 0 ? fees : (earlier?.fees ?? []),
      tenure: own("tenure"),
      fix: own("fix"),
    };
  });
  const now = present.rateChanges?.at(-1) ?? present;
  return ways.filter((way, at) => way.fees.length > 0 || !(isAtRate(now, way) || isSame(offers[at], present)));
}
