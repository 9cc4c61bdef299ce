import { decimalsOf } from "../../core/currency.js";
import type { Decimal, Span } from "../../core/loan.js";
import { plus, times } from "../../core/money.js";
import { LIMITS } from "../../core/problem.js";
import { monthsIn } from "../../core/spans.js";
import type { Part } from "../labelling.js";
import { lookUp, SCALES } from "../numbers/numeral.js";
import { INSTALMENT } from "../quantities/units.js";
import { PERIODS, ROLES, type Role } from "../roles.js";
import { is, type Kind, type Quantity } from "../token.js";
import { type Figure, signedSpread, sizeOf, spanOf, UNITS, yearOf } from "./figure.js";
import { withoutRepeats } from "./repeats.js";
import { isLedBy, type Scene } from "./scene.js";

/** In months: a plain number does not borrow a unit that would make it longer. */
const LONGEST_LOAN = 480;

/** A hundred years of weekly instalments. */
const LONGEST_TIME = 52 * LIMITS.years;

/** Where a role takes a sum or a share, a plain number up to this is a share. */
const LARGEST_SHARE: Partial<Record<Role, number>> = {
  ...{ down: 60, balloon: 60, allowance: 50, salesTax: 30, stepUp: 25 },
  ...{ fee: 6, penalty: 6, propertyTax: 5, pmi: 3 },
};

/** As plain numbers, these are in the unit of the tenure beside them: "based on 30 years, due after 5". */
const IN_TENURE_UNITS: Role[] = [
  ...(["rateFor", "rateEvery", "moratorium", "interestOnly", "balloonAt", "left", "paid"] as const),
  ...(["tenure", "target", "horizon", "switchTenure", "tenure+", "tenure-"] as const),
];

/** Below zero these are refused. Before any other, a minus only shows which way the money goes. */
const SIGNED: Role[] = ["amount", "rate", "tenure", "newRate", "notice"];
const GUESSED_PERIOD: Role[] = ["income", "propertyTax", "insurance", "pmi", "dues"];

const takes = (role: Role, kind: Kind): boolean => (ROLES[role] as readonly Kind[]).includes(kind);

/** The quantity whose unit a plain number shares: one that it is listed with, or corrects. */
function modelFor(parts: Part[], at: number, scene: Scene, fits: (other: Quantity) => unknown): Quantity | undefined {
  const { role, quantity } = parts[at] as Part;
  const near = [1, -1, 2, -2, 3, -3, 4, -4]
    .map((step) => parts[at + step] as Part)
    .filter((each) => each && fits(each.quantity));
  const [before] = parts.slice(at - 1, at);
  const isTakenBack =
    before?.role === "aside" && isLedBy(before.quantity.next?.next ?? quantity, 1, "sorry", "retraction");
  const isCorrection = (other: Part): boolean =>
    other.role === "aside" &&
    scene.distance(other.quantity, quantity) < 30 &&
    (is(other.quantity.prev, "not") ||
      (other === before && (isTakenBack || isLedBy(quantity, 3, "sorry", "notAfter"))));
  const isKin = (other: Part): boolean => IN_TENURE_UNITS.includes(role) && IN_TENURE_UNITS.includes(other.role);
  return (near.find((other) => other.role === role) ?? near.find(isCorrection) ?? near.find(isKin))?.quantity;
}

function asTime(
  { quantity, period, role }: Part,
  model: Quantity | undefined,
  term: Span | undefined,
): Partial<Figure> {
  const unitOf = (from: Quantity | undefined): Span | undefined =>
    from?.span && { count: from.unitSize ?? 1, unit: from.span.unit };
  if (quantity.span)
    return {
      unit: unitOf(quantity),
      period: quantity.span.unit === "instalment" ? (quantity.per ?? period) : undefined,
    };
  // "Year 4 onwards".
  const named = is(quantity.prev, "several")
    ? undefined
    : is(quantity.prev, "year")
      ? UNITS.yearly
      : is(quantity.prev, "month") && UNITS.monthly;
  if (named && !yearOf(quantity) && role !== "tenure") return { unit: named, isOrdinal: true, period: undefined };
  // A fix is in years, as in "5/1 ARM", unless it is listed with others.
  const isFix = role === "rateFor" && Number(quantity.value) <= 10 && (!model || is(quantity.next, "slash"));
  const stated = quantity.isMonthsOrMillions ? "monthly" : (period ?? (isFix ? "yearly" : undefined));
  const isCount =
    isLedBy(quantity, 3, "paymentCount") ||
    is(quantity.next, "times", "plural") ||
    is(quantity.next?.next, "plural") ||
    is(quantity.next, ...PERIODS) ||
    is(quantity.prev, "times");
  const longest = ((role === "paid" || role === "left") && term?.count) || LONGEST_LOAN;
  const borrowed = Number(quantity.value) * (model?.unitSize ?? 1) > longest ? undefined : unitOf(model);
  return { unit: stated ? UNITS[stated] : isCount ? INSTALMENT : borrowed, period: undefined };
}

/** A form gives the unit in its label: "Amount (Rs. in lakhs): 23.5". */
function headedScale({ prev }: Quantity): Decimal | undefined {
  const word = [prev?.prev, prev?.prev?.prev].find((each) => is(each?.prev, "in") || each?.prev?.text === "(");
  return is(prev, "link", "pause") ? lookUp(SCALES, word) : undefined;
}

/** After 38 lakh, "make it 42" is in lakhs too: the scale that brings it close to the sum that it replaces. */
function echoedScale({ base, context, labelling }: Scene, { role, quantity }: Part): number | undefined {
  const before = role === "amount" || role === "price" ? Number(base.amount) : context.trace?.[role];
  if (!before || labelling.act === "new") return undefined;
  const isClose = (scale: number): boolean =>
    Math.abs(Math.log((Number(quantity.value) * scale) / before)) < Math.log(3);
  return [1, 1e3, 1e5, 1e6, 1e7].find(isClose);
}

function asSum(scene: Scene, part: Part, model: Quantity | undefined): Decimal {
  const { quantity } = part;
  const { literal, value, text, isMonthsOrMillions } = quantity;
  if (isMonthsOrMillions) return times(value, 1e6);
  if (!literal?.asAmount)
    return quantity.kind === "bare" && Number(value) < 1000
      ? times(value, model?.scale ?? headedScale(quantity) ?? echoedScale(scene, part) ?? 1)
      : value;
  // With three decimals, "250.500" is no longer sure to be thousands.
  if (decimalsOf(scene.currency) < 3 || !/\d\.\d{3}/.test(text)) return literal.asAmount;
  return (
    (value.endsWith("000") && scene.choose(quantity, { about: "thousands", options: [literal.asAmount, value] })) ||
    value
  );
}

function asShare({ quantity, role }: Part): Decimal {
  if (quantity.kind === "percent") return quantity.value;
  const value = quantity.literal?.asRate ?? quantity.value;
  // "rate 0.085" is 8.5%.
  return role === "rate" && /^0[.,]\d{2,}$/.test(quantity.text) && Number(value) < 0.4 ? times(value, 100) : value;
}

function figureOf(scene: Scene, parts: Part[], at: number): Figure {
  const part = parts[at] as Part;
  const { quantity, role } = part;
  // With no period, these are guessed to be monthly or yearly by their size.
  const said = GUESSED_PERIOD.includes(role) ? PERIODS.find((each) => is(quantity.next, each)) : undefined;
  const period = part.period ?? quantity.per ?? said;
  const { kind, start, end, value, sign, isOrdinal } = quantity;
  // Figures of one shape are quicker to read.
  const figure: Figure = {
    role,
    quantity,
    start,
    end,
    value,
    period,
    isOrdinal,
    isPercent: undefined,
    unit: undefined,
    date: undefined,
  };
  const isPlain = kind === "bare";
  const model = (fits: (other: Quantity) => unknown): Quantity | undefined =>
    isPlain ? modelFor(parts, at, scene, fits) : undefined;
  const signed = (size: Decimal): Decimal => (sign === "-" && SIGNED.includes(role) ? times(size, -1) : size);
  if (quantity.oddity) scene.refuse({ kind: "malformed", text: scene.typed(quantity) });
  if (kind === "date") return figure;
  if (kind === "duration" || !(takes(role, "money") || takes(role, "percent")))
    return Object.assign(
      figure,
      asTime(
        part,
        model(({ span }) => span),
        parts.find((other) => other.role === "tenure")?.quantity.span,
      ),
      { value: signed(value) },
    );
  const isSmall = isPlain && !quantity.isMonthsOrMillions && Number(value) <= (LARGEST_SHARE[role] ?? -1);
  const scaled = model(({ scale }) => scale);
  const isPercent = kind === "percent" || !takes(role, "money") || (isSmall && !scaled && !quantity.literal?.asAmount);
  const size = isPercent ? asShare(part) : asSum(scene, part, scaled);
  if (Number(size) > (isPercent ? LIMITS.annualRate : LIMITS.amount))
    scene.refuse({ kind: "limit", limit: isPercent ? "annualRate" : "amount" });
  return Object.assign(figure, { isPercent, value: signed(size) });
}

/** "repo 5.25% + 2.6%" is one rate: the loan's, or the one that follows its fix. */
function withMargins(scene: Scene, figures: Figure[]): Figure[] {
  const [benchmarks = [], spreads = []] = ["benchmark", "spread"].map((role) =>
    figures.filter((each) => each.role === role),
  );
  const [first] = benchmarks;
  if (!first || spreads.length === 0) return figures;
  const isLater = scene.hasRole("rateFor", "rateAt") && (scene.hasRole("rate") || scene.base.annualRate);
  return figures.flatMap((figure): Figure[] => {
    if (figure.role !== "spread") return figure.role === "benchmark" ? [] : [figure];
    const level = benchmarks.length === spreads.length ? benchmarks[spreads.indexOf(figure)] : first;
    const value = plus((level ?? first).value, signedSpread(figure));
    const isRestated = figures.some((other) => other.role === "rate" && sizeOf(other) === Number(value));
    const sum = { ...figure, role: isLater && !isRestated ? ("newRate" as const) : ("rate" as const), value };
    // One spread over a benchmark that moves is a rate for each level.
    const moves = spreads.length === 1 ? benchmarks.slice(1).filter((later) => later.value !== first.value) : [];
    return [
      sum,
      ...moves.map((later): Figure => ({ ...later, role: "newRate", value: plus(later.value, signedSpread(figure)) })),
    ];
  });
}

/** Enough for the most events or debts that are allowed. It bounds the work of pairing them. */
const MOST_FIGURES = 2.5 * LIMITS.events;

/** The quantities that have a part in the loan. */
export function figuresOf(scene: Scene, parts: Part[]): Figure[] {
  const live = parts.filter(({ role }) => role !== "aside");
  if (live.length > MOST_FIGURES) {
    scene.refuse({ kind: "limit", limit: "events" });
    return [];
  }
  const figures = live.map((part) => figureOf(scene, parts, parts.indexOf(part)));
  // So long a time has no date. A tenure is refused later, with its loan kept.
  const isEndless = (each: Figure): boolean =>
    each.isPercent === undefined &&
    each.role !== "tenure" &&
    !yearOf(each.quantity) &&
    Math.abs(monthsIn(spanOf(each))) > LONGEST_TIME;
  if (figures.some((each) => each.quantity.kind !== "date" && isEndless(each)))
    scene.refuse({ kind: "limit", limit: "years" });
  return withoutRepeats(scene, withMargins(scene, figures));
}
