import { times } from "../../core/money.js";
import { durationOf } from "../quantities/time.js";
import { amountOf, isMoment, largest, type Reading, rateOf, sumSize } from "../reading.js";
import { after, before, is, type Quantity, sizeOf } from "../token.js";

const HOME_LOAN_YEARS = [10, 15, 20, 25, 30, 35, 40];

function makeTenure(quantity: Quantity, unit: string | undefined): void {
  Object.assign(
    quantity,
    durationOf(quantity.value, {
      count: unit === "years" ? 12 : 1,
      unit: unit === "payments" ? "instalment" : "month",
    }),
    {
      role: "tenure",
    },
  );
}

function tenureUnit(reading: Reading, quantity: Quantity): string | undefined {
  const size = sizeOf(quantity);
  const named = before(quantity, 6, "year", "month");
  if (named?.sentence === quantity.sentence && named.clause === quantity.clause)
    return is(named, "year") ? "years" : "months";
  if (is(quantity.cue, "paymentCount") || after(quantity, 3, "plural")) return "payments";
  if (size === 36 && reading.has("home")) return reading.choose("tenureUnit", quantity, ["months", "years"]);
  if (size > 40 || is(quantity.prev, "times") || size === 36) return "months";
  const current = reading.base.tenure?.count;
  const amount = Number(reading.base.amount ?? amountOf(largest(reading.sums, sumSize) ?? quantity));
  const isLong = reading.has("home") || (current ?? 0) >= 120;
  const isYears =
    isLong ||
    (HOME_LOAN_YEARS.includes(size) && size > 10 && size !== 30 && amount >= 100_000) ||
    (size === 30 && amount >= 100_000 && Number(reading.rates[0]?.value ?? reading.base.annualRate) < 10);
  if (
    isYears ||
    (size <= 8 && size !== 6 && (current === undefined ? amount >= 10_000 && size !== 3 : current >= 24)) ||
    !Number.isInteger(size)
  ) {
    return reading.assume("tenureUnit", quantity, "years", "months");
  }
  const isMonths =
    size === 24 || size === 18 || (current !== undefined && current <= 84 && size >= 12 && size % 6 === 0);
  return isMonths
    ? reading.assume("tenureUnit", quantity, "months", "years")
    : reading.choose("tenureUnit", quantity, ["years", "months"]);
}

/** The parts of a complete loan that a lone number is close enough to be a new value for. */
function likelyParts({ base, context }: Reading, quantity: Quantity): string[] {
  const size = sizeOf(quantity);
  const isNear = (current: number, factor: number): boolean => size >= current / factor && size <= current * factor;
  const months = base.tenure?.count ?? 0;
  const isWhole = Number.isInteger(size);
  const isRate = isNear(Number(base.quotedRate?.percent ?? base.annualRate), isWhole ? 1.5 : 3);
  if (!isWhole && isRate) return ["rate"];
  const inLakhs =
    base.currency === "INR" && isNear(Number(base.amount) / 1e5, 1.6) && size * 1e5 !== Number(base.amount);
  const isMonths = isWhole && size % 6 === 0 && size >= 12 && isNear(months, 3);
  const parts = [
    isRate && "rate",
    isNear(months / 12, 3) && size <= 40 && "years",
    isMonths && "months",
    inLakhs && !isMonths && "lakh",
  ];
  const likely = parts.filter((part) => part !== false);
  if (is(quantity.prev, "article")) return ["years"];
  if (quantity.sentence.has("ofTime")) return [isMonths ? "months" : "years"];
  return likely.length === 0 && context.lastAsk === "balance" ? ["paid"] : likely;
}

function give(quantity: Quantity, part: string | undefined): void {
  if (part === "years" || part === "months") makeTenure(quantity, part);
  else if (part === "lakh")
    Object.assign(quantity, { kind: "money", value: times(quantity.value, 1e5), role: "amount" });
  else if (part === "rate" || part === "amount" || part === "unused") quantity.role = part;
}

/** Next to a word that the vocabulary lacks, a small number is more likely to be part of a name. */
function isPartOfName({ prev, next, text }: Quantity): boolean {
  return !text.includes(".") && [prev, next].some((word) => word && !word.isKnown);
}

/** Numbers with no unit and no cue fill what is lacking, by their size and order: "800000 11.5 48". */
export function readPlainNumbers(reading: Reading): void {
  const { base, draft } = reading;
  const hasAmount = (): boolean =>
    draft.amount !== undefined || reading.sums.some((sum) => !sum.per) || reading.withRole("price").length > 0;
  const open = reading.quantities.filter(
    (q) =>
      q.kind === "bare" && !q.role && !q.per && !isMoment(q) && (sizeOf(q) <= 600 || q.literal) && !isPartOfName(q),
  );
  const lacksRate =
    draft.annualRate === undefined && reading.rates.length === 0 && !reading.has("wantsRate", "interestFree");
  const lacksTenure = draft.tenure === undefined && reading.lengths.length === 0 && !reading.has("wantsTenure");
  const take = (quantity: Quantity | undefined, part: "rate" | "amount" | "tenure"): void => {
    if (!quantity) return;
    quantity.role = part;
    open.splice(open.indexOf(quantity), 1);
  };
  if (!hasAmount() && !reading.has("wantsAmount")) {
    const candidate = largest(open, sumSize);
    const isLast = !lacksRate && !lacksTenure && reading.quantities.length === 1;
    if (
      candidate &&
      (sumSize(candidate) >= 100 || isLast) &&
      (!lacksTenure || open.length > 1 || sumSize(candidate) > 600 || sumSize(candidate) % 12 !== 0)
    )
      take(candidate, "amount");
  }
  const small = open.filter((quantity) => sizeOf(quantity) <= 600);
  const rateLike = small.filter((quantity) => Number(rateOf(quantity)) <= 60);
  const [first] = rateLike;
  const fractional = rateLike.find((quantity) => !Number.isInteger(Number(rateOf(quantity))));
  if (lacksRate && lacksTenure && small.length === 1 && first && !fractional) {
    give(first, sizeOf(first) >= 36 ? "months" : reading.choose("role", first, ["rate", "years", "months"]));
  } else if (lacksRate) {
    const second = small.find((quantity) => quantity !== first);
    // "300000 30 6": no rate is five times its tenure in years.
    const isSwapped =
      lacksTenure &&
      first &&
      second &&
      HOME_LOAN_YEARS.includes(sizeOf(first)) &&
      sizeOf(first) > 10 &&
      sizeOf(second) < 12;
    const isRateFirst = !isSwapped || fractional || reading.choose("role", first, ["rate", "years"]) === "rate";
    take(fractional ?? (isRateFirst ? first : second), "rate");
  }
  const rest = small.filter((quantity) => !quantity.role);
  if (lacksTenure && rest.length > 0)
    take(rest.find((quantity) => sizeOf(quantity) % 6 === 0 || sizeOf(quantity) % 5 === 0) ?? rest[0], "tenure");

  const isOnlyNews =
    base.amount !== undefined && reading.quantities.filter((quantity) => quantity.role !== "noise").length === 1;
  const [lone] = open.filter((quantity) => !quantity.role && sizeOf(quantity) <= 600);
  if (isOnlyNews && lone && (sizeOf(lone) < 50 || !reading.has("quote", "verify"))) {
    const likely = likelyParts(reading, lone);
    const options = likely.length > 1 ? likely : ["rate", "years", "months"];
    give(
      lone,
      likely.length === 1 && likely[0] !== "lakh" && likely[0] !== "paid"
        ? likely[0]
        : reading.choose("role", lone, likely[0] === "lakh" ? ["lakh", ...options] : options),
    );
  }
  for (const quantity of reading.withRole("tenure")) {
    if (quantity.kind === "bare") makeTenure(quantity, tenureUnit(reading, quantity));
  }
}
