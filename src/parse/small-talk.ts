import type { Reading } from "./reading.js";
import type { Request, Topic } from "./request.js";
import { is, isQuantity } from "./token.js";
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

function topicOf(reading: Reading, hasLoan: boolean): Topic | undefined {
  const [tag, topic] =
    TOPICS.find(([candidate]) => reading.words(candidate).some((word) => word.text !== "schedule")) ?? [];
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

/** A request that needs no loan figures, or undefined if the message is about a loan. */
export function smallTalk(reading: Reading, hasLoan: boolean): Request | undefined {
  const numbers = reading.quantities.filter((quantity) => quantity.role !== "noise" && quantity.kind !== "date");
  const namesLoan = reading.has(...LOAN_WORDS);
  const isBorrowing =
    reading.has("loan", "emi", "prepayProper", "noCost") ||
    (hasLoan && reading.has("prepay")) ||
    (hasLoan && reading.has("or", "extra") && reading.base.prepayments !== undefined);
  const isDeposit =
    reading.words("down").some((word) => word.text === "deposit" && (!word.prev || is(word.prev, "mine", "article"))) &&
    !hasLoan &&
    !reading.has("home", "goods", "price", "apartment");
  const isSaving =
    reading.has("saving") ||
    isDeposit ||
    (reading.has("compounded", "simple") &&
      !reading.has("canada", "pay", "tenure", "home") &&
      reading.has("compoundInterest"));
  if (
    !isBorrowing &&
    (isSaving ||
      (reading.has("shopping") && !namesLoan && reading.lengths.length === 0 && (!hasLoan || reading.sums.length > 0)))
  )
    return { kind: "offTopic" };
  const isFigureOfSpeech =
    reading.has("explain") && numbers.every((number) => number.kind === "bare" && Number(number.value) < 20);
  if (numbers.length > 0 && !isFigureOfSpeech) {
    const isArithmetic =
      numbers.length === 2 &&
      numbers[0]?.kind === "percent" &&
      (numbers[0].next?.text === "of" || (is(numbers[0].next, "tax") && !hasLoan));
    const isSavings =
      !hasLoan &&
      reading.has("keepsMoney") &&
      reading.rates.length <= 1 &&
      !reading.has("reducing", "flat", "fee") &&
      !reading.has("price", "home", "goods", "pay", "income", "extra", "or", "compare");
    const isPayRise =
      !hasLoan &&
      reading.has("income") &&
      reading.has("more") &&
      reading.lengths.length === 0 &&
      !reading.has("afford");
    if (!namesLoan && (isArithmetic || isSavings || isPayRise)) return { kind: "offTopic" };
    if (!namesLoan && numbers.length === 1 && is(numbers[0]?.prev, "in") && reading.has("thanks"))
      return { kind: "thanks" };
    const strangers = reading.tokens.filter((token) => !token.isKnown && !isQuantity(token)).length;
    const hasTermWord =
      namesLoan ||
      reading.has(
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
      );
    const isChat =
      !hasTermWord &&
      numbers.length <= 2 &&
      (hasLoan
        ? strangers >= 3 && !numbers.some((number) => number.kind === "percent" || number.value.includes("."))
        : strangers >= 2 || numbers.every((number) => number.kind === "bare" && Number(number.value) < 1000));
    return isChat && !(numbers.length === 2 && numbers.some((number) => number.kind === "percent"))
      ? { kind: "offTopic" }
      : undefined;
  }
  if (reading.has("reset") || (reading.has("newLoan") && reading.tokens.length <= 2)) return { kind: "reset" };
  const topic =
    reading.has("working") || (reading.quantities.length > 0 && !reading.has("define"))
      ? undefined
      : topicOf(reading, hasLoan);
  if (topic) return { kind: "topic", topic };
  const hasDate = reading.quantities.some((quantity) => quantity.kind === "date");
  const asksOfLoan =
    reading.has(...REQUEST_WORDS) ||
    (hasLoan && reading.tokens.length <= 2 && reading.has("month", "year")) ||
    (hasLoan && (hasDate || reading.tokens.some((token) => token.currencies && is(token.prev, "in"))));
  if (reading.has("thanks") && !reading.has("question", "howMuch", "csv", "xlsx", "pdf", "png", "ics", "table"))
    return { kind: "thanks" };
  if (asksOfLoan) return undefined;
  return { kind: reading.has("help", "greeting") || reading.tokens.length === 0 ? "help" : "offTopic" };
}
