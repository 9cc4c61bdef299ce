import type { Frequency, Span } from "../core/loan.js";
import { over, times } from "../core/money.js";
import { findDatePhrase } from "./dates.js";
import { andAPart, lookUp, type Numeral, readNumeral, SCALES } from "./numbers.js";
import { is, isQuantity, type Kind, type Quantity, type Token, tokenOf } from "./token.js";

import { CURRENCY_PREFIXES, ONLY_AFTER_AMOUNTS } from "./vocabulary/currencies.js";
import type { Tag } from "./vocabulary/language.js";

/** What a reader found, and the index of the token after it. */
type Found = Partial<Quantity> & { kind: Kind; value: string; to: number };

const TIME_UNITS: [Tag, Span][] = [
  ["decade", { count: 120, unit: "month" }],
  ["year", { count: 12, unit: "month" }],
  ["quarter", { count: 3, unit: "month" }],
  ["month", { count: 1, unit: "month" }],
  ["fortnight", { count: 2, unit: "week" }],
  ["week", { count: 1, unit: "week" }],
];
const UNKNOWN: Tag[] = ["unknown"];
const INSTALMENT: Span = { count: 1, unit: "instalment" };
const MONTH: Span = { count: 1, unit: "month" };

const FREQUENCY_OF_UNIT: [Tag, Tag][] = [
  ["year", "yearly"],
  ["quarter", "quarterly"],
  ["month", "monthly"],
  ["fortnight", "fortnightly"],
  ["week", "weekly"],
  ["day", "daily"],
];

const FREQUENCIES = (["yearly", "halfYearly", "quarterly", "monthly", "fortnightly", "weekly", "daily"] as const).map(
  (name): [Tag, Frequency | "daily"] => [name, name],
);

export function frequencyOf(token: Token | undefined): Frequency | "daily" | undefined {
  return lookUp(FREQUENCIES, token);
}

export function durationOf(
  value: string,
  { count, unit }: Span,
): Pick<Quantity, "kind" | "value" | "span" | "unitSize"> {
  return { kind: "duration", value, span: { count: Number(times(value, count)), unit }, unitSize: count };
}

/** "for a year" and "a year shorter" are lengths of time, where "500 a year" is a frequency. */
function isOneOf(tokens: Token[], at: number): boolean {
  if (!is(tokens[at], "article") || !lookUp(TIME_UNITS, tokens[at + 1])) return false;
  const [previous, next] = [tokens[at - 1], tokens[at + 2]];
  if (is(previous, "for", "after", "in", "by") || (is(next, "and") && is(tokens[at + 4], "half"))) return true;
  const followsAmount =
    previous?.literal || previous?.currencies || is(previous, "percent", "thousand", "lakh", "emi", "extra");
  if (followsAmount || is(previous, "howMuch") || tokens[at - 2]?.literal) return false;
  return is(previous, "more", "less")
    ? is(tokens[at + 1], "year")
    : is(next, "more", "less", "later", "moratorium", "paid");
}

/** Joins "per" and its like to the unit after it. */
function withFrequencies(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [token, unit] = [tokens[at], tokens[at + 1]];
    if (!token) continue;
    const tag = is(token, "each", "article", "inAdvance") ? lookUp(FREQUENCY_OF_UNIT, unit) : undefined;
    const isPart = is(token, "article") && is(unit, "quarterPart") && !tokens[at - 1]?.literal;
    if (
      /^(?:another|extra|additional)$/.test(token.text) &&
      is(unit, "year", "month", "decade") &&
      !tokens[at - 1]?.literal &&
      !tokens[at - 1]?.number
    ) {
      joined.push({ ...token, tags: ["more", "also"] }, { ...token, tags: [], number: "1" });
    } else if (isOneOf(tokens, at)) joined.push({ ...token, tags: [], number: "1" });
    else if (tag && unit && !isPart) {
      const tags: Tag[] = is(token, "inAdvance") ? ["inAdvance", tag] : ["each", tag];
      joined.push(tokenOf(`${token.text} ${unit.text}`, token.start, unit.end, { tags }));
      at++;
    } else joined.push(token);
  }
  return joined;
}

function percentAt(tokens: Token[], numeral: Numeral): Found | undefined {
  const { value, asRate = value, end } = numeral;
  const unit = tokens[end];
  // Nobody pads a decimal comma to "1,400".
  const percent = tokens[end - 1]?.text.endsWith("00") ? value : asRate;
  if (is(unit, "percent"))
    return { kind: "percent", value: percent, to: end + 1, tags: is(unit, "shopping") ? ["shopping", "less"] : [] };
  if (is(unit, "basisPoint")) return { kind: "percent", value: over(value, 100), to: end + 1, tags: ["basisPoint"] };
  if (is(unit, "point") && Number(asRate) <= 10)
    return { kind: "percent", value: asRate, to: end + 1, tags: ["point"] };
  // "one fifth down"
  if (
    numeral.isWeak &&
    Number(value) < 1 &&
    tokens.slice(end, end + 4).some((token) => is(token, "down", "upfront")) &&
    !lookUp(TIME_UNITS, unit) &&
    !lookUp(SCALES, unit) &&
    !is(unit, "millionOrMonth")
  )
    return { kind: "percent", value: times(value, 100), to: end };
  const perHundred = [end, end + 1].find((at) => is(tokens[at], "perHundredMonthly"));
  return perHundred ? { kind: "percent", value: asRate, to: perHundred + 1, per: "monthly" } : undefined;
}

function timeAt(tokens: Token[], numeral: Numeral): Found | undefined {
  const between =
    is(tokens[numeral.end], "more", "less") && !is(tokens[numeral.end + 1], "emi") ? tokens[numeral.end] : undefined;
  const unitAt = numeral.end + (between || tokens[numeral.end]?.text === "full" ? 1 : 0);
  const size = Number(numeral.value);
  if (is(tokens[unitAt], "day")) {
    const unit = size % 365 === 0 ? 365 / 12 : size % 30 === 0 ? 30 : 7;
    const found = durationOf(
      String(Math.round((size / unit) * 100) / 100),
      unit === 7 ? { count: 1, unit: "week" } : MONTH,
    );
    return { ...found, to: unitAt + 1, tags: ["day"] };
  }
  const unit = lookUp(TIME_UNITS, tokens[unitAt]);
  // "5000 month" is 5,000 a month, but "5000 years" is a tenure past the limit.
  if (!unit || (size > 1200 && unit.count < 12 && !tokens[unitAt]?.text.endsWith("s"))) return undefined;
  const whole = andAPart(tokens, { value: numeral.value, end: unitAt + 1 });
  const found: Found = { ...durationOf(whole.value, unit), to: whole.end, tags: between?.tags ?? [] };
  const months = unit.count === 12 ? readNumeral(tokens, found.to + (is(tokens[found.to], "and") ? 1 : 0)) : undefined;
  const isOwnTerm = months && is(tokens[months.end + 1], "moratorium", "interestOnly", "paid", "later");
  if (!months || isOwnTerm || Number(months.value) >= 12 || !is(tokens[months.end], "month", "millionOrMonth"))
    return found;
  return { ...durationOf(String(Number(whole.value) * 12 + Number(months.value)), MONTH), to: months.end + 1 };
}

/** "60 EMIs", "48 equal monthly payments", "2 extra EMIs"; but "9822 emi" is an amount. */
function countAt(tokens: Token[], { value, end, isWeak }: Numeral, previous: Token | undefined): Found | undefined {
  let at = end;
  const tags: Tag[] = [];
  let per: Quantity["per"];
  for (
    ;
    at < end + 3 &&
    (/^equa(?:l|ted)$/.test(tokens[at]?.text ?? "") || is(tokens[at], "extra", "more") || frequencyOf(tokens[at]));
    at++
  ) {
    per ??= frequencyOf(tokens[at]);
    if (is(tokens[at], "extra", "more")) tags.push(is(tokens[at], "extra") ? "extra" : "more");
  }
  const size = Number(value);
  if (!is(tokens[at], "emi") || !Number.isInteger(size) || is(previous, "at", "rate")) return undefined;
  // "ek kist kitni" asks for the size of one instalment.
  if (
    isWeak &&
    value === "1" &&
    tags.length === 0 &&
    !is(tokens[at + 1], "extra") &&
    !is(previous, "extra", "prepay", "after")
  )
    return undefined;
  const isPlausible = is(tokens[at], "plural") ? size <= 5200 : size <= 60 || (size <= 360 && size % 12 === 0);
  return isPlausible ? { ...durationOf(value, INSTALMENT), to: at + 1, per, tags } : undefined;
}

function ordinalOf(value: string, unitToken: Token | undefined, to: number): Found | undefined {
  const unit = is(unitToken, "emi") ? INSTALMENT : lookUp(TIME_UNITS, unitToken);
  return unit && { ...durationOf(value, unit), isOrdinal: true, to };
}

/** "year 3", "payment #12", "the third year". "Years: 6" is a length of time. */
function unitFirstAt(tokens: Token[], at: number): Found | undefined {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (token?.ordinal) return is(token, "first") && is(next, "emi") ? undefined : ordinalOf(token.ordinal, next, at + 2);
  const unit = lookUp(TIME_UNITS, token);
  const isNumbered = next?.text === "#" || next?.text === "no" || next?.text === "number";
  if (!token || (!unit && !is(token, "emi"))) return undefined;
  let from = at + 1;
  while (
    from < at + 4 &&
    (is(tokens[from], "link", "dash") || tokens[from]?.text === ")" || (isNumbered && from === at + 1))
  )
    from++;
  const numeral = readNumeral(tokens, from);
  if (!numeral || numeral.scale || Number(numeral.value) > 1200 || tokens[numeral.end]?.currencies) return undefined;
  if (is(tokens[numeral.end], "percent", "year", "month", "plural", "millionOrMonth", "ordinal")) return undefined;
  const isLedIn = [1, 2].some((back) => is(tokens[at - back], "after", "with", "in", "from", "on", "to", "by"));
  // "years 1-3" ends with year 3.
  const last =
    is(tokens[numeral.end], "dash", "to") && numeral.value === "1" ? readNumeral(tokens, numeral.end + 1) : undefined;
  if (last && unit && from === at + 1 && !is(tokens[last.end], "percent"))
    return ordinalOf(last.value, token, last.end);
  const headsRate = unit && from === at + 1 && [0, 1].some((gap) => is(tokens[numeral.end + gap + 1], "percent"));
  if (isNumbered || (from === at + 1 && (isLedIn || headsRate) && !token.text.endsWith("s")))
    return ordinalOf(numeral.value, token, numeral.end);
  const isLabel = token.text.length > 1 && (from > at + 1 || token.text.endsWith("s"));
  if (unit && isLabel) return { ...durationOf(numeral.value, unit), to: numeral.end };
  return undefined;
}

function currenciesBefore(tokens: Token[], at: number): string[] | undefined {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (token?.currencies)
    return ONLY_AFTER_AMOUNTS.includes(token.text) || is(tokens[at + 2], "percent") ? undefined : token.currencies;
  const code = CURRENCY_PREFIXES[token?.text ?? ""];
  const numeral = typeof code === "string" ? readNumeral(tokens, at + 1) : undefined;
  if (!code || !numeral) return undefined;
  const isLarge = Number(numeral.asAmount ?? numeral.value) >= 1000 || is(tokens[numeral.end], "millionOrMonth");
  const isGlued = token?.end === next?.start;
  return (isGlued && (isLarge || Number(numeral.value) >= 400)) || (isLarge && token?.text !== "p")
    ? [code]
    : undefined;
}

function moneyAt(tokens: Token[], numeral: Numeral, prefix: string[] | undefined): Found | undefined {
  let { value, scale, end: to } = numeral;
  const isM = !scale && is(tokens[to], "millionOrMonth");
  if (isM) [value, scale, to] = [times(value, 1e6), "1000000", to + 1];
  if (tokens[to]?.place && tokens[to + 1]?.currencies) to++;
  // In "5 years $200" and "800k ₹5,000 fee", the symbol belongs to the number after it.
  const leadsNext =
    tokens[to + 1]?.literal && (tokens[to]?.end === tokens[to + 1]?.start || Number(numeral.asAmount ?? value) < 100);
  const suffix = leadsNext && tokens[to - 1]?.end !== tokens[to]?.start ? undefined : tokens[to]?.currencies;
  const takesSuffix = suffix && !(prefix && tokens[to + 1]?.literal && leadsNext);
  if (takesSuffix) to++;
  const isMarked = is(tokens[to], "moneyMark");
  const currencies = takesSuffix && (!prefix || suffix.length < prefix.length) ? suffix : prefix;
  if (isM && !currencies && /^\d{1,3}$/.test(numeral.value)) {
    return { kind: "bare", value: numeral.value, to, isMonthsOrMillions: true };
  }
  if (!currencies && !scale && !isMarked) return undefined;
  const tags = tokens[numeral.end - 1]?.tags.filter((tag) => tag === "income") ?? [];
  return {
    kind: "money",
    place: tokens[to - 2]?.place,
    value,
    scale,
    currencies,
    to: to + (isMarked ? 1 : 0),
    tags,
    per: tags.length ? "yearly" : undefined,
  };
}

function numberAt(tokens: Token[], at: number): Found | undefined {
  const prefix = currenciesBefore(tokens, at);
  let from = prefix ? at + 1 : at;
  while (prefix && from < at + 3 && (tokens[from]?.currencies || /^[:)=.]$/.test(tokens[from]?.text ?? ""))) from++;
  const numeral = readNumeral(tokens, from);
  if (!numeral) return undefined;
  const literal = numeral.asAmount ? numeral : undefined;
  if (!prefix && !numeral.scale) {
    const { value, end } = numeral;
    if (is(tokens[end], "ordinal") && tokens[end]?.start === tokens[end - 1]?.end) {
      const unitAt = end + (frequencyOf(tokens[end + 1]) ? 2 : 1);
      const isFirstPayment = value === "1" && is(tokens[unitAt], "emi");
      return (
        (!isFirstPayment && ordinalOf(value, tokens[unitAt], unitAt + 1)) || {
          kind: "bare",
          value,
          to: end + 1,
          isOrdinal: true,
          tags: value === "1" ? ["first", "begins"] : [],
        }
      );
    }
    const found = percentAt(tokens, numeral) ?? timeAt(tokens, numeral) ?? countAt(tokens, numeral, tokens[at - 1]);
    if (found) return found;
  }
  const money = moneyAt(tokens, numeral, prefix);
  if (money || numeral.isWeak) return money && { ...money, literal };
  return { kind: "bare", value: numeral.value, to: numeral.end, literal };
}

function quantityAt(tokens: Token[], at: number): Found | undefined {
  const date = findDatePhrase(tokens, at);
  if (date) return { kind: "date", value: date.phrase, to: date.end };
  if (tokens[at]?.oddity) return { kind: "bare", value: "0", to: at + 1, oddity: "malformed" };
  // "an extra payment a year"
  if (
    is(tokens[at], "article") &&
    is(tokens[at + 1], "extra") &&
    is(tokens[at + 2], "emi") &&
    frequencyOf(tokens[at + 3])
  ) {
    return { ...durationOf("1", INSTALMENT), to: at + 3, tags: ["extra"] };
  }
  return numberAt(tokens, at) ?? unitFirstAt(tokens, at);
}

/** Takes a sign that touches the number and nothing before it. */
function takeSign(found: Token[], quantity: Quantity): void {
  const [previous, sign] = [found.at(-2), found.at(-1)];
  if ((sign?.text !== "-" && sign?.text !== "+") || sign.end !== quantity.start) return;
  if (previous?.end === sign.start && !is(previous, "link", "at") && !previous.currencies) return;
  if (previous?.text === "\n" || (sign.text === "+" && isQuantity(previous))) return;
  quantity.sign = sign.text;
  found.pop();
}

function link(tokens: Token[]): void {
  let [clause, sentence] = [new Set<Tag>(), new Set<Tag>()];
  tokens.forEach((token, at) => {
    token.prev = at > 0 ? tokens[at - 1] : undefined;
    token.next = tokens[at + 1];
    token.clause = clause;
    token.sentence = sentence;
    for (const tag of token.isKnown ? token.tags : UNKNOWN) {
      clause.add(tag);
      sentence.add(tag);
    }
    if (is(token, "stop")) sentence = new Set();
    if (is(token, "stop", "pause", "and")) clause = new Set();
  });
}

/** Folds each number and its unit into one token, and links every token to its neighbours. */
export function findQuantities(words: Token[], text: string): Token[] {
  const tokens = withFrequencies(words);
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at];
    const found = token?.isKnown || (token?.text.length ?? 0) <= 2 ? quantityAt(tokens, at) : undefined;
    if (token && found) {
      const end = tokens[found.to - 1]?.end ?? token.end;
      const { to: _, ...fields } = found;
      const quantity = Object.assign(tokenOf(text.slice(token.start, end), token.start, end, { tags: [] }), fields);
      takeSign(result, quantity);
      result.push(quantity);
    } else if (token) result.push(token);
    at = found?.to ?? at + 1;
  }
  link(result);
  return result;
}
