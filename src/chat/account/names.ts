import { nameKey } from "../../store/saved-loan.js";
import { Declined } from "./visit.js";
import { readingOf } from "./words.js";

const LONGEST_NAME = 40;

// A loan of such a name would be found in every other message.
const COMMON_WORDS =
  /^(?:(?:my|the|a|this|that|all) )?(?:loans?|emis?|rate|interest|balance|tenure|prepay|it|this|that|me|my|i|a|the|on|of|for|all|everything|yes|no|help|undo|save|settings|export|forget|reminders?|today|now|pdf|csv|excel|xlsx|chart|schedule|calendar)$/;

// A name that is also a word, like "car", counts only where a loan could be meant.
const LEADS_IN =
  /(?:^|\b(?:my|our|on|of|for|in|into|to|towards?|about|off|against|from|the|is|does|did|will|if|and|with|vs|compare|show|open|view|close|clear|foreclose|prepay|prepaid|closed|cleared|paid|afford|switch|refinance|transfer)\s+|[,:]\s*)["']?$/;

export function tidyName(typed: string): string {
  return typed
    .replace(/[\p{Cc}\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\s]+/gu, " ")
    .trim()
    .replace(/^["'“‘](.*)["'”’]$/, "$1")
    .trim();
}

export function checkedName(typed: string): string {
  const name = tidyName(typed);
  const example = 'For example: "save this as scooter"';
  if ([...name].length > LONGEST_NAME) {
    throw new Declined("refusal", `A name can have at most ${LONGEST_NAME} characters.`, example);
  }
  const { tokens } = readingOf(name, { today: "2000-01-01" });
  const isFigure = tokens.length > 0 && tokens.every(({ kind }) => kind);
  if (isFigure || !/^[=@].|\p{L}|\p{Extended_Pictographic}/u.test(name) || COMMON_WORDS.test(nameKey(name))) {
    throw new Declined("refusal", "I could not tell that name from the rest of a question. Choose another.", example);
  }
  return name;
}

const stem = (name: string): string => nameKey(tidyName(name)).replace(/^(?:my|the) | loan$/g, "");

/** The one that is called so, where "my home loan" also finds "Home". */
export function called<Named extends { name: string }>(loans: Named[], typed: string): Named | undefined {
  const exact = loans.find(({ name }) => nameKey(name) === nameKey(tidyName(typed)));
  return exact ?? loans.find(({ name }) => stem(name) === stem(typed));
}

export interface Mention {
  names: string[];
  /** The message with "the loan" in place of the name. */
  text: string;
  /** It says "my", or is the name alone, so it cannot be about a loan that is still being described. */
  isPointed: boolean;
}

/** Longer names go first, so that "car 2" is not taken for "car". */
export function findMention(message: string, names: string[]): Mention | undefined {
  const mention: Mention = { names: [], text: nameKey(message), isPointed: false };
  const spellings = [nameKey, stem].flatMap((spell) => names.map((name) => ({ name, key: spell(name) })));
  for (const { name, key } of spellings.sort((a, b) => b.key.length - a.key.length)) {
    if (!mention.text.includes(key)) continue;
    const escaped = key.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const pattern = `(?<![\\p{L}\\p{M}\\p{N}])((?:my|our|the) )?["']?${escaped}(?:["'](?!s))?( loan)?(['’]?s)?(?![\\p{L}\\p{M}\\p{N}])`;
    mention.text = mention.text.replace(new RegExp(pattern, "gu"), (found, owner, loan, possessive, at, whole) => {
      const isLedIn = LEADS_IN.test(whole.slice(Math.max(0, at - 20), at));
      // "Car loans" are not the one called "car".
      if ((loan || key.endsWith("loan")) && possessive === "s") return found;
      if (!owner && !possessive && !isLedIn && /\p{L}/u.test(whole.slice(0, at)) && isWord(key)) return found;
      if (!mention.names.includes(name)) mention.names.push(name);
      mention.isPointed ||= found === whole || /my|our/.test(owner ?? "");
      return "\uffff";
    });
  }
  if (mention.names.length === 0) return undefined;
  // Beside "the loan", the 50k of "pay 50k into scooter" would be read as its amount.
  const text = mention.text
    .replace(/\b(?:put|pay) (\S+(?: \S+)?) (?:on|in|into|to|towards?) \uffff/, "prepay $1")
    .replaceAll("\uffff", "the loan");
  return { ...mention, text };
}

/** Whether the calculator knows it as a word of its own. */
function isWord(key: string): boolean {
  return readingOf(key, { today: "2000-01-01" }).tokens.every(({ isKnown }) => isKnown);
}
