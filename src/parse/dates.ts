import { createRequire } from "node:module";
import type * as Chrono from "chrono-node/en";
import { addMonths } from "../core/calendar.js";
import type { IsoDate } from "../core/loan.js";
import type { Context } from "./meaning.js";
import { is, type Token } from "./token.js";

/** A date phrase in English, and the index of the token after it. */
export interface DatePhrase {
  phrase: string;
  end: number;
}

export interface DateSettings {
  today: IsoDate;
  isMonthFirst: boolean;
  /** A date with no year is the last such day, not the next. */
  isPast: boolean;
}

/** A numeric date is day first, except with dollars or a setting. */
export function putsMonthFirst(dateOrder: Context["dateOrder"], currency: string | undefined): boolean {
  return dateOrder ? dateOrder === "monthFirst" : currency === "USD";
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

function isUnit(token: Token | undefined): boolean {
  return is(token, "percent", "year", "month", "thousand", "lakh", "million", "crore", "millionOrMonth", "plural");
}

function dayAt(tokens: Token[], at: number): DatePhrase | undefined {
  const token = tokens[at];
  const day = token?.ordinal ?? token?.text ?? "";
  if (!/^(?:0?[1-9]|[12]\d|3[01])$/.test(day) || isUnit(tokens[at + 1])) return undefined;
  return { phrase: day, end: at + (is(tokens[at + 1], "ordinal") ? 2 : 1) };
}

function skip(tokens: Token[], at: number, ...marks: string[]): number {
  return marks.includes(tokens[at]?.text ?? "") ? at + 1 : at;
}

function pastJoint(tokens: Token[], at: number): number {
  const isDotted = tokens[at]?.text === "." && tokens[at + 1]?.origin === "own";
  return is(tokens[at], "of") || isDotted ? at + 1 : skip(tokens, at, "-", "/");
}

export function findDatePhrase(tokens: Token[], at: number): DatePhrase | undefined {
  const first = tokens[at];
  if (first?.oddity === "date") return { phrase: first.text.replace(/^(\d\d\.\d\d\.)(?=\d\d$)/, "$120"), end: at + 1 };
  // "the last year" is that of the loan.
  const isOfLoan = is(first, "pastDate") && is(tokens[at - 1], "the") && !is(tokens[at - 1], "it");
  if (first && is(first, "relativeDate", "pastDate") && !isOfLoan)
    return { phrase: first.english ?? first.text, end: at + 1 };
  if (!first?.literal && !first?.ordinal && !is(first, "monthName")) return undefined;
  return slashedAt(tokens, at) ?? yearFirstAt(tokens, at) ?? namedMonthAt(tokens, at);
}

/** "03/2026", "03.2026", and "10/03" where it cannot be a ratio. */
function slashedAt(tokens: Token[], at: number): DatePhrase | undefined {
  const isDotted = /^\d\d\.20[2-6]\d$/.test(tokens[at]?.text ?? "");
  const end = at + (isDotted ? 1 : 3);
  if (!(isDotted || tokens[at + 1]?.text === "/") || tokens[end]?.text === "/" || isUnit(tokens[end])) return undefined;
  const phrase = isDotted ? (tokens[at]?.text.replace(".", "/") ?? "") : `${tokens[at]?.text}/${tokens[at + 2]?.text}`;
  const [, month, year] = /^(0?[1-9]|1[0-2])\/(20\d\d)$/.exec(phrase) ?? [];
  if (month) return { phrase: `${MONTHS[Number(month) - 1]} ${year}`, end };
  const isDay =
    /^(?:0[1-9]\/[0-3]\d|[0-3]\d\/0[1-9])$/.test(phrase) && is(tokens[at - 1], "on", "from", "begins", "in", "day");
  return isDay ? { phrase, end } : undefined;
}

/** "২০২৫ সালের ৫ মার্চ". */
function yearFirstAt(tokens: Token[], at: number): DatePhrase | undefined {
  const [year, word] = [tokens[at]?.text ?? "", tokens[at + 1]];
  const rest = /^20\d\d$/.test(year) && word?.origin === "own" && is(word, "year") && namedMonthAt(tokens, at + 2);
  return rest ? { phrase: `${rest.phrase} ${year}`, end: rest.end } : undefined;
}

function namedMonthAt(tokens: Token[], at: number): DatePhrase | undefined {
  const leadingDay = dayAt(tokens, at);
  const monthAt = leadingDay ? pastJoint(tokens, leadingDay.end) : at;
  const month = tokens[monthAt];
  if (leadingDay && (month?.english ?? month?.text)?.endsWith(" month") && is(month, "relativeDate", "pastDate")) {
    return { phrase: `${leadingDay.phrase} ${month?.english ?? month?.text}`, end: monthAt + 1 };
  }
  if (!month || !is(month, "monthName")) return undefined;
  const day = leadingDay ?? dayAt(tokens, monthAt + 1);
  const afterDay = leadingDay ? monthAt + 1 : (day?.end ?? monthAt + 1);
  const yearAt = is(tokens[afterDay], "of") ? afterDay + 1 : skip(tokens, afterDay, ",", "-", "/");
  // "марта 2025 года".
  const saysYear = month.origin === "own" && is(tokens[yearAt + 1], "year");
  const isShortYear = leadingDay && tokens[afterDay]?.text === "-" && /^\d\d$/.test(tokens[yearAt]?.text ?? "");
  const hasYear =
    (isShortYear || /^(?:19|20|21)\d\d$/.test(tokens[yearAt]?.text ?? "")) && (saysYear || !isUnit(tokens[yearAt + 1]));
  const previous = tokens[at - 1];
  const isNamed = day
    ? is(tokens[day.end - 1], "ordinal") || is(previous, "on")
    : is(previous, "paid", "missedPayment") || (is(previous, "the", "mine") && is(tokens[at + 1], "emi"));
  // "APR 7" and "6 APR" are rates, and "may" is mostly a verb.
  const isLedIn = is(previous, "in", "from", "begins", "next") || isNamed;
  const isMonth = is(month, "weakMonth")
    ? isLedIn
    : day || !(is(previous, "each", "not") || (previous?.literal && !month.origin));
  if (!hasYear && !isMonth) return undefined;
  const year = hasYear ? tokens[yearAt]?.text.padStart(4, "20") : "";
  return {
    phrase: `${day?.phrase ?? ""} ${month.english ?? month.text} ${year}`.trim(),
    end: hasYear ? yearAt + (saysYear ? 2 : 1) : afterDay,
  };
}

/** "FY 2025-26", "2026/27" and "FY26", as "fy" and the year in which it starts. */
export function findFinancialYear(tokens: Token[], at: number): DatePhrase | undefined {
  const isNamed = is(tokens[at], "financialYear");
  const from = isNamed ? at + 1 : at;
  const first = tokens[from]?.text ?? "";
  if (!tokens[from]?.literal || !(isNamed ? /^(?:20)?\d\d$/ : /^20\d\d$/).test(first)) return undefined;
  const [joint, last] = [tokens[from + 1]?.text ?? "", tokens[from + 2]?.text ?? ""];
  const year = 2000 + (Number(first) % 100);
  const isPair = /^[-/]$/.test(joint) && /^(?:20)?\d\d$/.test(last) && Number(last) % 100 === (year + 1) % 100;
  if (isPair && !isUnit(tokens[from + 3])) return { phrase: `fy ${year}`, end: from + 3 };
  return isNamed && first.length === 2 && !isUnit(tokens[from + 1])
    ? { phrase: `fy ${year - 1}`, end: from + 1 }
    : undefined;
}

let chrono: typeof Chrono | undefined;

/** Undefined for a day that does not exist. */
export function readDate(phrase: string, { today, isMonthFirst, isPast }: DateSettings): IsoDate | undefined {
  // chrono has no rule for "the 7th of next month".
  const [, day, which] = /^(\d+) (next|this|last) month$/.exec(phrase) ?? [];
  if (day) {
    const month = addMonths(today, ["last", "this", "next"].indexOf(which ?? "") - 1);
    return readDate(`${month.slice(0, 8)}${day.padStart(2, "0")}`, { today, isMonthFirst, isPast });
  }
  // Loaded on first use: it takes longer to load than a reply takes to make.
  chrono ??= createRequire(import.meta.url)("chrono-node/en") as typeof Chrono;
  const parser = isMonthFirst ? chrono.casual : chrono.GB;
  const [result] = parser.parse(phrase, new Date(`${today}T12:00`), { forwardDate: !phrase.startsWith("last ") });
  if (result?.text.length !== phrase.length) return undefined;
  const part = (unit: "year" | "month" | "day"): string => String(result.start.get(unit)).padStart(2, "0");
  const date = `${part("year")}-${part("month")}-${part("day")}`;
  if (!/^(?:19|20|21)\d\d-/.test(date)) return undefined;
  return isPast && date > today && !result.start.isCertain("year") ? addMonths(date, -12) : date;
}
