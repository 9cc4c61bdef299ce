import { addMonths } from "../../core/calendar.js";
import type { Fee, IsoDate, Span } from "../../core/loan.js";
import { later, monthsIn } from "../../core/spans.js";
import { isComplete } from "../../draft/draft.js";
import type { Gap } from "../../draft/fact.js";
import { hasStart, reached } from "../../draft/lists.js";
import { canonical } from "../outcome.js";
import type { Ask, DebtOptions } from "../request.js";
import type { Asked, Qualifier, Role } from "../roles.js";
import { is } from "../token.js";
import { feesOf, perMonth, totalOf } from "./costs.js";
import { type Figure, portionOf, spanOf, yearlyOf } from "./figure.js";
import { moratoriumEnd } from "./moratorium.js";
import { interestIn, yearKindOf } from "./periods.js";
import type { Scene } from "./scene.js";
import type { Sheet } from "./sheet.js";
import { dateOf, lengthOf } from "./times.js";

/** The question that a role implies, if the message is not labelled with one that uses it. */
const IMPLIED: [Role[], Asked[]][] = [
  [
    ["switchRate", "switchTenure", "switchAt"],
    ["switch", "consolidate"],
  ],
  [["budget"], ["debts", "consolidate"]],
  [["return"], ["invest"]],
  [["horizon"], ["horizon", "breakEven"]],
  [["target"], ["clearIn"]],
  [["period"], ["interestIn"]],
  [["at"], ["balance", "close"]],
];

/** The roles that are a question's own, and no part of the loan. */
const OF_DEBTS: Role[] = ["budget", "prepay", "prepayAt", "prepayUntil"];
const OF_SWITCH: Role[] = ["fee", "feeTax", "feeCap", "feeFloor", "penalty"];
const OF_NEW_LOAN: Qualifier[] = ["keepEmi", "keepTenure", "financed", "upfront"];
const OWN_ROLES: Partial<Record<Asked, Role[]>> = {
  debts: OF_DEBTS,
  switch: OF_SWITCH,
  consolidate: [...OF_DEBTS, ...OF_SWITCH],
};

export function isOfQuestion(asked: Asked, { role }: Figure): boolean {
  return OWN_ROLES[asked]?.includes(role) || IMPLIED.some(([roles]) => roles.includes(role));
}

const dropsFee = (scene: Scene): boolean =>
  scene.has("fee") && scene.labelling.marks.some(({ qualifier }) => qualifier === "remove");

export function askedIn(scene: Scene): Asked {
  const {
    labelling: { asked, act },
    context,
  } = scene;
  const [, fitting] = IMPLIED.find(([roles]) => scene.hasRole(...roles)) ?? [];
  const last = act === "new" || scene.hasRole("amount", "price", "balance") ? undefined : context.ask?.kind;
  const isOfLast = (each: Asked): boolean => each === last || scene.wasAbout(`?${each}`);
  if (asked === "emi" && fitting?.[0] === "balance" && (last === "debts" || last === "consolidate")) return asked;
  if (fitting)
    return (
      fitting.find((each) => each === asked) ??
      fitting.find(isOfLast) ??
      (last === "debts" && fitting[0] === "switch" ? "consolidate" : (fitting[0] as Asked))
    );
  const isOfPayment =
    scene.labelling.marks.some(({ qualifier }) => OF_NEW_LOAN.includes(qualifier)) ||
    (asked === "tenure" ? scene.hasRole("emi") : asked === "breakEven");
  if (last === "switch" && isOfPayment && !scene.hasRole("newRate", "prepay")) return last;
  if (asked !== "none") return asked;
  // "And with a 20k fee?" varies the switch that was asked about.
  const varied = (["debts", "switch", "consolidate"] as const).find((each) => each === last);
  if (isOfLast("invest") && scene.hasRole("prepay") && act !== "suppose") return "invest";
  const isAboutOrder =
    scene.labelling.marks.some(({ qualifier }) => qualifier === "smallestFirst") ||
    (last === "debts" && scene.has("dearest") && scene.labelling.parts.length === 0);
  const isVaried = varied && (scene.hasRole(...(OWN_ROLES[varied] ?? [])) || (varied !== "debts" && dropsFee(scene)));
  return isVaried ? varied : isAboutOrder ? "debts" : "none";
}

function balance(sheet: Sheet, isClosing: boolean): Ask | Gap | undefined {
  const { draft, scene, today } = sheet;
  const figure = sheet.one("at");
  const halfway = scene.has("halfway") &&
    draft.tenure && { ...draft.tenure, count: Math.floor(draft.tenure.count / 2) };
  const last = scene.context.ask?.kind === "balance" && !scene.has("now") ? scene.context.ask.at : undefined;
  const now = reached(draft, today);
  const fixEnds = (!now || scene.has("fixed")) && !scene.has("now") && draft.fix?.length;
  // Before a loan has begun, the balance that people wonder about is the one that repayment starts from.
  const repaymentStarts = !scene.has("now") && !isClosing ? draft.moratorium?.length : undefined;
  const pauseEnds = moratoriumEnd(sheet);
  if (figure && pauseEnds && !figure.date && is(figure.quantity.next, "after"))
    return { kind: "balance", at: later(pauseEnds, spanOf(figure)), isClosing };
  const at = figure ? sheet.moment(figure) : halfway || pauseEnds || fixEnds || (now ?? last ?? repaymentStarts);
  // What is owed on the payments that are left is the amount that they repay.
  if (!at && !draft.amount && draft.instalment) return undefined;
  return at ? { kind: "balance", at, isClosing } : "at";
}

function debtOptions(sheet: Sheet): DebtOptions {
  const [budget, spare, times] = [sheet.one("budget"), sheet.take("prepay"), sheet.take("prepayAt")];
  const now = sheet.scene.labelling.act === "correct" && sheet.scene.has("now") ? sheet.today : undefined;
  const dates = sheet.share(spare, times).map(([time]) => (time ? dateOf(time, sheet.today) : now));
  const [extras, until] = [spare.filter(({ period }) => period), sheet.one("prepayUntil")];
  const lumps = spare.map(({ value }, at) => ({ amount: value, on: dates[at] })).filter((_, at) => !spare[at]?.period);
  const [extraFrom, isTimed] = [dates[spare.findIndex(({ period }) => period)], lumps.some(({ on }) => on)];
  return {
    budget: budget && perMonth(budget),
    extra: extras.length > 0 ? totalOf(extras.map((extra) => perMonth(extra))) : undefined,
    extraFrom,
    extraUntil: until && dateOf(until, extraFrom && !until.date ? addMonths(extraFrom, -1) : sheet.today),
    lumpSum: lumps.length > 0 && !isTimed ? totalOf(lumps.map(({ amount }) => amount)) : undefined,
    lumps: isTimed ? lumps : undefined,
    movedTo: spare.length > 0 || budget ? undefined : times[0] ? dateOf(times[0], sheet.today) : now,
    smallestFirst: sheet.mark("smallestFirst") ? true : sheet.scene.has("dearest") ? false : undefined,
  };
}

/** The new loan of a switch or a consolidation. What the message leaves out is as it was last asked. */
function newLoan(sheet: Sheet): { annualRate?: string; tenure?: Span; fees: Fee[] } {
  const { ask, trace } = sheet.scene.context;
  const last = sheet.scene.base.amount && (ask?.kind === "switch" || ask?.kind === "consolidate") ? ask : undefined;
  const [rate, tenure] = [sheet.one("switchRate"), sheet.one("switchTenure")];
  const fees = [
    ...feesOf(sheet).map(([, fee]) => fee),
    ...sheet.take("penalty").map((charge) => ({ size: portionOf(charge) })),
  ];
  const months = trace?.switchTenure;
  return {
    annualRate: rate ? yearlyOf(rate) : (last?.annualRate ?? trace?.switchRate?.toString()),
    tenure: tenure
      ? spanOf(tenure)
      : (last?.tenure ?? (months && !last ? { count: months, unit: "month" } : undefined)),
    fees: fees.length > 0 || dropsFee(sheet.scene) ? fees : (last?.fees ?? []),
  };
}

const plain = (kind: Ask["kind"]) => (): Ask => ({ kind }) as Ask;
const SAME_NAME: Ask["kind"][] = [
  ...(["totalInterest", "totalPaid", "apr", "lastDate", "cash", "working", "why", "tenures", "adjust"] as const),
  ...(["afford", "budget", "rateRise", "worstCase", "late", "compareLast", "breakEven"] as const),
];

/** Each question with its figures, or the figure that it lacks. */
const QUESTIONS: Partial<Record<Asked, (sheet: Sheet) => Ask | Gap | undefined>> = {
  ...Object.fromEntries(SAME_NAME.map((kind) => [kind, plain(kind)])),
  emi: (sheet) => {
    const time = sheet.one("at");
    const [on, lead] = [time && dateOf(time, sheet.today), time?.quantity.prev];
    return {
      kind: "emi",
      on: on && is(lead, "after") ? addMonths(on, 1) : on,
      onwards: on && is(lead, "after", "from") ? true : undefined,
    };
  },
  prepayIdeas: ({ scene, draft }) => {
    const isOfFree = scene.has("allowance") || (scene.has("no", "free") && scene.has("penalty", "fee", "free"));
    if (draft.allowance && (isOfFree || scene.hasRole("allowance"))) return { kind: "allowance" };
    return isOfFree && scene.has("howMuch") && draft.prepaymentPenalty !== "0" ? "allowance" : { kind: "prepayIdeas" };
  },
  pmi: plain("mortgageInsurance"),
  down: ({ draft }) => (draft.budget ? { kind: "down" } : "emi"),
  tenure: ({ draft }) => (draft.tenure ? { kind: "lastDate" } : undefined),
  rate: ({ draft }) => (draft.annualRate ? { kind: "apr" } : undefined),
  amount: ({ draft }) => (draft.income ? { kind: "afford" } : undefined),
  table: (sheet) => ({
    kind: "table",
    years: yearKindOf(sheet, "loan"),
    isByPeriod: sheet.scene.has("byMonth"),
    page: 0,
  }),
  balance: (sheet) => balance(sheet, sheet.has("penalty")),
  close: (sheet) => balance(sheet, true),
  interestIn,
  horizon: (sheet) => {
    const figure = sheet.one("horizon");
    return figure ? { kind: "horizon", at: sheet.moment(figure) } : sheet.draft.fix ? undefined : "horizon";
  },
  clearIn: (sheet) => {
    const [target, { tenure }] = [sheet.one("target"), sheet.draft];
    if (!target) return "target";
    const span = lengthOf(target, sheet.today);
    const isSooner = tenure && is(target.quantity.next, "sooner");
    return { kind: "clearIn", span: isSooner ? { count: monthsIn(tenure) - monthsIn(span), unit: "month" } : span };
  },
  invest: (sheet) => {
    const [rate, { ask }] = [sheet.one("return"), sheet.scene.context];
    return rate ? { kind: "invest", annualRate: yearlyOf(rate) } : ask?.kind === "invest" ? ask : "return";
  },
  switch: (sheet) => {
    const [{ annualRate, ...terms }, time] = [newLoan(sheet), sheet.one("switchAt")];
    const at = time ? sheet.moment(time) : reached(sheet.draft, sheet.today);
    sheet.mark(...OF_NEW_LOAN);
    return annualRate ? { kind: "switch", annualRate, ...terms, at } : "switchRate";
  },
  debts: (sheet) => ({ kind: "debts", ...debtOptions(sheet) }),
  consolidate: (sheet) => {
    const { annualRate, tenure, fees } = newLoan(sheet);
    if (!annualRate || !tenure) return annualRate ? "switchTenure" : "switchRate";
    return { kind: "consolidate", annualRate, tenure, fees, ...debtOptions(sheet) };
  },
};

/** With no question labelled, what the terms themselves ask. */
function unasked(sheet: Sheet, loan: Sheet): Ask | undefined {
  const { draft, scene } = loan;
  const hasEvents = loan.facts.some(({ kind }) => kind === "item");
  const isOfAllowance = loan.figures.every(({ role }) => ["allowance", "penalty", "prepay"].includes(role));
  const addsNone = canonical(draft.prepayments) === canonical(scene.base.prepayments);
  if (loan.has("allowance") && isOfAllowance && addsNone && !(loan.has("penalty") && draft.prepayments))
    return { kind: "allowance" };
  if (loan.mark("prepay") && !hasEvents) return { kind: "prepayIdeas" };
  if (loan.mark("newRate") && !hasEvents) return { kind: "rateRise" };
  if (loan.has("income", "otherEmi", "incomeShare") && draft.income) return { kind: "afford" };
  const isProgress = loan.has("paid") && draft.elapsed && !hasEvents && scene.labelling.act !== "paid";
  const ask = isProgress ? balance(sheet, loan.has("penalty")) : undefined;
  return typeof ask === "object" ? ask : undefined;
}

/** Whether it makes sense only of a loan that has begun. */
function isOfThePast(ask: Ask, today: IsoDate): boolean {
  if (ask.kind === "yearInterest") return ask.years !== "loan" && ask.year < Number(today.slice(0, 4));
  const time = ask.kind === "balance" ? ask.at : ask.kind === "interestIn" && ask.from;
  return time && "date" in time && time.date <= today;
}

/** `sheet` holds the question's own figures, and `loan` is the first loan that it is about. */
export function askOf(asked: Asked, sheet: Sheet, loan: Sheet): { ask?: Ask; gap?: Gap } {
  sheet.draft = loan.draft;
  const fallback = unasked(sheet, loan);
  const found = QUESTIONS[asked]?.(sheet) ?? fallback;
  if (typeof found !== "object") return { gap: found };
  if (isOfThePast(found, loan.today) && isComplete(loan.draft) && !hasStart(loan.draft))
    loan.tell(sheet.figures[0] ?? { start: 0, end: 0 }, { kind: "need", term: "firstDue", gap: "firstDue" });
  return { ask: JSON.parse(JSON.stringify(found)) };
}
