import type { Decimal, Moment, Portion, Stage } from "../../core/loan.js";
import { over, plus, times } from "../../core/money.js";
import { LIMITS } from "../../core/problem.js";
import { monthsIn } from "../../core/spans.js";
import { is } from "../token.js";
import { type Figure, intervalOf, portionOf, sizeOf, spanOf } from "./figure.js";
import type { Sheet } from "./sheet.js";

type Piece = Partial<Stage>;

const sumOf = (size: Portion | undefined, amount: Decimal = "0"): Decimal =>
  size && "amount" in size ? size.amount : over(times(amount, size?.percent ?? "0"), 100);

const totalOf = (stages: Piece[], amount?: Decimal): Decimal =>
  stages.reduce((total, { size }) => plus(total, sumOf(size, amount)), "0");

/** Months from the start, or the date. */
const timeOf = (at: Moment | undefined): number | string => (!at ? 0 : "date" in at ? at.date : monthsIn(at));

/** When a list's stage of that index falls. Past the end, they go on at the last interval. */
function timeAt(stages: Stage[], index: number): Moment | undefined {
  if (index < stages.length) return stages[index]?.at;
  const [before, last] = stages.slice(-2).map(({ at }) => timeOf(at));
  if (typeof before !== "number" || typeof last !== "number" || before === last) return undefined;
  return { count: last + (last - before) * (index - stages.length + 1), unit: "month" };
}

/** How long the stages last, each paying for the time until the next: four yearly ones are a four-year course. */
export function monthsOfStages(stages: Stage[] = []): number | undefined {
  const end = timeAt(stages, stages.length);
  return end && "count" in end ? end.count : undefined;
}

/** The parts that a message tells: listed, or so many alike. `known` is their number, if it was told before. */
function piecesOf(sheet: Sheet, sizes: Figure[], moments: Figure[], count: Figure | undefined, known: number): Piece[] {
  const [[first], { amount }] = [sizes, sheet.draft];
  const every =
    sizes.length <= 1
      ? (intervalOf(first?.period) ??
        (moments.length === 0 && count?.quantity.span?.unit === "month" ? count.unit : undefined))
      : undefined;
  const stated =
    count &&
    (every && count.unit?.unit === "month" && count.quantity.span
      ? monthsIn(spanOf(count)) / monthsIn(every)
      : sizeOf(count));
  const implied =
    first && !first.isPercent && amount && every
      ? known || Number(amount) / sizeOf(first)
      : Math.max(sizes.length, moments.length + Number(!first));
  const parts = Math.min(LIMITS.events + 1, Math.round(sizes.length > 1 ? sizes.length : (stated ?? implied)));
  const shared = sheet.share(sizes, moments);
  const timesOf = sizes.length > 1 && shared.every((own) => own.length < 2) ? shared : undefined;
  return Array.from({ length: parts }, (_, at) => {
    const size = sizes[at] ?? first;
    // With one time too few, the first part is paid at the start.
    const time = timesOf ? timesOf[at]?.[0] : moments[at - (parts - moments.length)];
    return {
      size: size ? portionOf(size) : amount ? { amount: over(amount, parts) } : undefined,
      at: every ? { ...every, count: every.count * at } : time && sheet.moment(time, true),
    };
  });
}

/** The whole list, if the message changes one of the stages already told or lists them afresh. */
function revised({ scene }: Sheet, old: Stage[], pieces: Piece[], wasWhole: boolean): Piece[] | undefined {
  const [only, other] = pieces;
  if (!only || old.length === 0) return undefined;
  if (other) {
    if (pieces.every(({ at }) => !at)) return pieces.map((piece, index) => ({ ...piece, at: timeAt(old, index) }));
    return !timeOf(only.at) || (wasWhole && !scene.has("also")) ? pieces : undefined;
  }
  const isLast = scene.has("final");
  const isFirst = scene.tokens.some((word) => is(word, "first"));
  const byTime = only.at || (isFirst && !isLast) ? old.findIndex(({ at }) => timeOf(at) === timeOf(only.at)) : -1;
  const index = isLast && byTime < 0 && (wasWhole || !only.at) ? old.length - 1 : byTime;
  if (index < 0 || scene.has("also")) return undefined;
  return old.map(({ size, at }, each) =>
    each === index ? { size: only.size, at: only.at ?? at } : { size: { amount: sumOf(size, scene.base.amount) }, at },
  );
}

/** The parts in which a loan is paid out. Where they made up the whole loan, it goes on being their sum. */
export function readStages(sheet: Sheet): void {
  const [sizes, moments, count] = [sheet.take("stage"), sheet.take("stageAt"), sheet.one("stageCount")];
  const from = sizes[0] ?? count ?? moments[0];
  if (!from) return;
  const { amount, stages: old = [] } = sheet.draft;
  if (from === moments[0] && old.length > 0) {
    sheet.tell(from, { kind: "item", list: "stages", item: { at: sheet.moment(from, true) } });
    return;
  }
  const before = sheet.scene.base.amount;
  const wasWhole = old.length > 0 && Math.abs(Number(totalOf(old, before)) - Number(before)) < 1;
  const follows = wasWhole && !sheet.has("amount", "price");
  const pieces = piecesOf(sheet, sizes, moments, count, follows ? old.length : 0);
  const list = revised(sheet, old, pieces, wasWhole);
  if (list) sheet.tell(from, { kind: "clear", terms: ["stages"] });
  for (const [at, piece] of (list ?? pieces).entries()) sheet.add(sizes[at] ?? from, "stages", piece);
  const { stages = [] } = sheet.draft;
  // A lone sum with no time may be one of the old parts told again.
  const isSettled = !amount || (follows && (list !== undefined || pieces.every(({ at }) => at)));
  if (isSettled && stages.length > 0 && stages.every(({ size }) => "amount" in size))
    sheet.set(from, { amount: Number(totalOf(stages)).toFixed(2) });
}
