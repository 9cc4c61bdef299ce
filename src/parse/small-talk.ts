import type { Reading } from "./reading.js";
import type { Request, Topic } from "./request.js";
import { follows, is, isKind, isUnknown, type Quantity, sizeOf } from "./token.js";
import type { Tag } from "./vocabulary/language.js";

const TOPICS: [Tag, Topic][] = [
  ["missedPayment", "missedPayment"],
  ["creditScore", "creditScore"],
  ["minimumDue", "revolving"],
  ["noCost", "noCost"],
  ["flat", "flat"],
  ["reducing", "flat"],
  ["apr", "apr"],
  ["effective", "apr"],
  ["moratorium", "moratorium"],
  ["interestOnly", "moratorium"],
  ["floating", "floating"],
  ["balloon", "balloon"],
  ["stepUp", "stepUp"],
  ["amortised", "amortisation"],
  ["prepayProper", "prepay"],
  ["penalty", "prepay"],
  ["fee", "fee"],
  ["down", "down"],
  ["card", "revolving"],
  ["emi", "emi"],
];

const LOAN_WORDS: Tag[] = [
  "loan",
  "emi",
  "prepayProper",
  "moratorium",
  "down",
  "balloon",
  "switch",
  "noCost",
  "wantsAmount",
];

// Words that make a message with no numbers a request about the loan under discussion.
const REQUEST_WORDS: Tag[] = [
  ...LOAN_WORDS,
  "csv",
  "xlsx",
  "pdf",
  "png",
  "ics",
  "table",
  "financialYear",
  "calendarYear",
  "working",
  "tenures",
  "adjust",
  "afford",
  "compare",
  "flat",
  "reducing",
  "equalPrincipal",
  "fee",
  "rate",
  "balance",
  "close",
  "wantsEnd",
  "wantsTenure",
  "wantsInterest",
  "wantsTotal",
  "wantsApr",
  "weekly",
  "fortnightly",
  "monthly",
  "quarterly",
  "halfYearly",
  "inAdvance",
  "inArrears",
  "actual365",
  "actual360",
  "thirty360",
  "roundWhole",
  "interestOnly",
  "interestFree",
  "stepUp",
  "tenure",
  "extra",
  "double",
  "halve",
  "half",
  "keepsTenure",
  "rateChange",
  "penalty",
  "insurance",
  "gst",
  "canada",
  "accelerated",
  "income",
];

const TERM_WORDS: Tag[] = [
  "rate",
  "prepay",
  "pay",
  "interestFree",
  "tenure",
  "fee",
  "income",
  "followUp",
  "quote",
  "balance",
  "close",
  "more",
  "less",
  "afford",
  "atStart",
];

function topicOf(reading: Reading, hasLoan: boolean): Topic | undefined {
  const [tag, topic] =
    TOPICS.find(([candidate]) => reading.words(candidate).some((word) => !is(word, "schedule"))) ?? [];
  if (!tag || topic === "missedPayment" || topic === "creditScore" || tag === "minimumDue") return topic;
  const [word] = reading.words(tag);
  const isAboutMine =
    reading.has("followUp", "no") ||
    is(word?.prev, "the") ||
    is(word?.prev?.prev, "the") ||
    (reading.has("mine") && !reading.has("explain"));
  const asksMeaning =
    reading.has("explain") || (reading.has("define") && !(isAboutMine && (hasLoan || topic === "emi")));
  return asksMeaning || (!hasLoan && topic !== "emi" && !reading.has("loan", "howMuch") && topic !== "prepay")
    ? topic
    : undefined;
}

function isBorrowing(reading: Reading, hasLoan: boolean): boolean {
  if (reading.has("loan", "emi", "prepayProper", "noCost", "namesLoan")) return true;
  return hasLoan && (reading.has("prepay") || (reading.has("or", "extra") && reading.base.prepayments !== undefined));
}

/** "a deposit of 5L at 7%", "compound interest on 10,000". */
function isSaving(reading: Reading, hasLoan: boolean): boolean {
  if (reading.has("saving") || (reading.has("compoundInterest") && !reading.has("canada", "pay", "tenure", "home")))
    return true;
  const isDeposit = reading.words("deposit").some(({ prev }) => !prev || is(prev, "mine", "article"));
  return isDeposit && !hasLoan && !reading.has("home", "goods", "price", "apartment");
}

/** "15% tip on 80". */
function isShopping(reading: Reading, hasLoan: boolean): boolean {
  if (!reading.has("shopping") || reading.has(...LOAN_WORDS)) return false;
  return reading.lengths.length === 0 && (!hasLoan || reading.sums.length > 0);
}

/** "15% of 2400", "200 euros in naira", interest on savings, or a pay rise. */
function isOtherArithmetic(reading: Reading, numbers: Quantity[], hasLoan: boolean): boolean {
  const share = numbers.length === 2 && isKind(numbers[0], "percent") ? numbers[0] : undefined;
  if (is(share?.next, "of")) return true;
  if (hasLoan) return false;
  const currencies = new Set(reading.tokens.flatMap((token) => token.currencies?.[0] ?? []));
  if (numbers.length === 1 && currencies.size > 1) return true;
  const isSavings =
    reading.has("keepsMoney") &&
    reading.rates.length <= 1 &&
    !reading.has(
      "reducing",
      "flat",
      "fee",
      "price",
      "home",
      "goods",
      "pay",
      "prepay",
      "income",
      "extra",
      "or",
      "compare",
    );
  const isPayRise =
    reading.has("income") && reading.has("more") && reading.lengths.length === 0 && !reading.has("afford");
  return is(share?.next, "tax") || isSavings || isPayRise;
}

/** A number or two among words that have nothing to do with a loan. */
function isChat(reading: Reading, numbers: Quantity[], hasLoan: boolean): boolean {
  if (numbers.length > 2 || reading.has(...TERM_WORDS)) return false;
  // "need $14,000 for a new roof".
  if (!hasLoan && numbers.some((sum) => sum.kind === "money" && is(sum.prev, "wants"))) return false;
  const hasPercent = numbers.some(({ kind }) => kind === "percent");
  const strangers = reading.tokens.filter(isUnknown).length;
  if (hasLoan)
    return (
      strangers >= 3 &&
      !(reading.has("howMuch") && isKind(numbers[0], "duration")) &&
      !hasPercent &&
      !numbers.some(({ value }) => value.includes("."))
    );
  if (numbers.length === 2 && (hasPercent || numbers.every(({ kind }) => kind !== "bare"))) return false;
  return strangers >= 2 || numbers.every((number) => number.kind === "bare" && sizeOf(number) < 1000);
}

function withNumbers(reading: Reading, numbers: Quantity[], hasLoan: boolean): Request | undefined {
  if (reading.has(...LOAN_WORDS)) return undefined;
  if (isOtherArithmetic(reading, numbers, hasLoan)) return { kind: "offTopic" };
  // "thanks, see you in 5".
  if (
    numbers.length === 1 &&
    is(numbers[0]?.prev, "in") &&
    reading.has("thanks") &&
    !reading.has("followUp", "pay", "close")
  )
    return { kind: "thanks" };
  return isChat(reading, numbers, hasLoan) ? { kind: "offTopic" } : undefined;
}

/** "in years", "from next month", "in dollars". */
function restatesLoan(reading: Reading): boolean {
  const { tokens } = reading;
  if ((tokens.length <= 2 || reading.has("not")) && reading.has("month", "year")) return true;
  if (reading.has("show") && reading.has("followUp")) return true;
  return tokens.some((token) => token.kind === "date" || (token.currencies && follows(token, 1, "in")));
}

function withoutNumbers(reading: Reading, hasLoan: boolean): Request | undefined {
  if (reading.has("reset") || (reading.has("newLoan") && reading.tokens.length <= 2)) return { kind: "reset" };
  const couldAskMeaning = !reading.has("working") && (reading.quantities.length === 0 || reading.has("define"));
  const topic = couldAskMeaning ? topicOf(reading, hasLoan) : undefined;
  if (topic) return { kind: "topic", topic };
  if (reading.has("thanks") && !reading.has("question", "howMuch", "csv", "xlsx", "pdf", "png", "ics", "table"))
    return { kind: "thanks" };
  const isUnrelated = !hasLoan && !reading.has(...LOAN_WORDS, "rate") && reading.tokens.filter(isUnknown).length >= 2;
  if (reading.has("procedure")) return { kind: "offTopic" };
  if (isUnrelated && !reading.has("help", "greeting")) return { kind: "offTopic" };
  if (reading.has(...REQUEST_WORDS) || (hasLoan && restatesLoan(reading))) return undefined;
  return { kind: reading.has("help", "greeting") || reading.tokens.length === 0 ? "help" : "offTopic" };
}

/** A request that needs no loan figures, or undefined if the message is about a loan. */
export function smallTalk(reading: Reading, hasLoan: boolean): Request | undefined {
  if (!isBorrowing(reading, hasLoan) && (isSaving(reading, hasLoan) || isShopping(reading, hasLoan)))
    return { kind: "offTopic" };
  const numbers = reading.quantities.filter((quantity) => quantity.role !== "noise" && quantity.kind !== "date");
  // "explain it like I'm 5".
  const isFigureOfSpeech =
    reading.has("explain") && numbers.every((number) => number.kind === "bare" && sizeOf(number) < 20);
  return numbers.length > 0 && !isFigureOfSpeech
    ? withNumbers(reading, numbers, hasLoan)
    : withoutNumbers(reading, hasLoan);
}
