import { normalise } from "../../parse/normalise.js";
import { findQuantities } from "../../parse/quantities/index.js";
import { Reading } from "../../parse/reading.js";
import type { Context } from "../../parse/request.js";
import { tokenise } from "../../parse/tokenise.js";

/** A request to the account that can be told without knowing the person's loans. */
export interface Order {
  kind: keyof typeof PATTERNS;
  /** The pattern's named groups, as they were typed. */
  parts: Record<string, string | undefined>;
}

const POLITE_START =
  /^(?:(?:please|pls|plz|ok|okay|great|thanks|now|and|hey|can you|could you|can i|i want to)[,.!]? )+/i;
const POLITE_END = /(?:,? (?:please|pls|plz|thanks|thank you|for me))?[ .!?]*$/i;

const THIS = "(?:(?:this|that|the|my)(?: loan| one)|this|that|it|loan)";
const SAVE = "(?:save|store|track|remember|keep track of)";
// "Save as much as I can" names nothing.
const AS_NAME = `(?:as|under(?: the name)?|with(?: the)? name|called|named):? (?!(?:much|little|many|well|soon|fast|compared|against|opposed|per|a result|interest|tax)\\b)(?<name>.+)`;
const SHOW = "(?:(?:show|list|see|view|open|what are|what's|whats)(?: me)? )?";
const DATA =
  "(?:all )?(?:of )?my (?:data|account|information)|everything(?: you (?:have|know|store))?(?: about| on) me";
const GROUP = "(?:group|server|chat)(?:'s)?";
const PREFERENCE = "(?:currency|time ?zone|tz|date (?:order|format))";

// Each is anchored, so that "how much do I save if I prepay" and "my loan is 5 lakh" stay loan questions.
const PATTERNS = {
  list: [
    "/(?:my)?loans",
    `${SHOW}(?:all )?(?:of )?(?:my (?:saved )?(?:loans|emis)|(?:saved )?loans)`,
    "(?:what|which) loans (?:do i have|have i (?:got|saved))",
    "(?<isLoose>when (?:will|am) i(?: be)? debt.free)",
  ],
  export: ["/export", `(?:export|download|send(?: me)?) (?:${DATA}|my loans)`],
  forget: ["/forget(?: me)?", "forget (?:about )?me", `(?:forget|delete|erase|remove|wipe) (?:${DATA})`],
  settings: [
    `(?:/|${SHOW}(?:my )?)settings(?::? (?<words>.+))?`,
    `(?:set|change) (?:my |the |our |this )?(?<words>(?:${GROUP} )?(?:default )?${PREFERENCE}\\b[^\\d]*(?:[+-] ?[\\d:.]+)?)`,
    `(?:my )?(?<words>(?:time ?zone|date (?:order|format))\\b.*)`,
    "my (?<words>(?:default )?currency is \\S+)",
  ],
  stopReminders: [
    "(?:/?(?:stop|cancel|disable|delete|remove|turn off|switch off|no more|no)) (?:all )?(?:my |the )?(?:reminders?|reminding me)(?: (?:for|about|on|of) (?<name>.+))?",
    "(?:stop|cancel|turn off) (?:the |my )?(?<name>.+?)(?:'s)? reminders?",
    "(?:don'?t|do not) remind me(?: any ?more)?(?: (?:for|about|of) (?<name>.+))?",
    "(?:turn )?/?remind(?:ers?)? (?:off|stop)",
  ],
  remind: [
    "(?:remind|notify|alert) me(?! (?:what|how|why|which|again|of the|to (?!pay)\\w+)\\b)(?<words>.*)",
    "(?:/remind(?:ers?)?|(?:set(?: up)?|add|turn on|enable|send me) (?:an? )?(?:emi )?reminders?|reminders?(?= (?:on|\\d)))(?<words>| .*)",
  ],
  save: [
    `/?${SAVE}(?: ${THIS})?(?: ${AS_NAME})?`,
    `/save (?<name>.+)`,
    `(?:name|call) ${THIS} (?!off|a day)(?<name>.+)`,
    `add ${THIS} to my loans(?: ${AS_NAME})?`,
    `(?<loan>.*\\d.*?)(?<!\\b(?:i|we|you|to|would|will|can))[,.;]? (?:and |then )?${SAVE}(?: ${THIS})? ${AS_NAME}`,
    `${SAVE} (?<loan>.*\\d.*?) ${AS_NAME}`,
  ],
  rename: ["/?rename (?:(?<from>.+?) )?(?:to|as) (?<name>.+)", "change the name of (?<from>.+?) to (?<name>.+)"],
  delete: ["/?(?:delete|remove|forget(?: about)?|drop|stop tracking) (?<name>.+?)(?: from my loans)?"],
  undo: ["/?(?:undo|revert)(?: that| it| this| (?:the |my )?last(?: change| one)?)?(?: (?:on |for |to )?(?<name>.+))?"],
  rank: [
    "(?<words>[^%]*\\b(?:which|what) (?:of my loans|loan|debt)\\b[^%]*\\b(?:first|prepay|pay|close|clear|put)\\b[^%]*)",
    "(?<words>[^%]*\\bwhich (?:one |to )[^%]*\\bfirst\\b[^%]*)",
  ],
} satisfies Record<string, string[]>;

// Nearly every message has none of these words, and so never needs the patterns compiled.
const CUES =
  /sav|store|track|rem[eio]|loans|emis|debt|export|data|account|information|forget|everything|settings|currency|zone|tz|date |notify|alert|name|call|delete|drop|undo|revert|which|what loan/i;

// No order is longer, and some patterns take quadratic time.
const LONGEST_ORDER = 400;

let compiled: [Order["kind"], RegExp][] | undefined;

export function withoutCourtesy(text: string): string {
  if (text.length > LONGEST_ORDER) return text;
  return text
    .replace(/\s+/g, " ")
    .trim()
    .replaceAll("’", "'")
    .replace(/^(\/\w+)@\w+/, "$1")
    .replace(/^\/emi /i, "")
    .replace(POLITE_START, "")
    .replace(POLITE_END, "");
}

export function readOrder(text: string): Order | undefined {
  if (text.length > LONGEST_ORDER || !CUES.test(text)) return undefined;
  compiled ??= (Object.keys(PATTERNS) as Order["kind"][]).flatMap((kind) =>
    PATTERNS[kind].map((pattern): [Order["kind"], RegExp] => [kind, new RegExp(`^(?:${pattern})$`, "i")]),
  );
  const words = withoutCourtesy(text);
  for (const [kind, pattern] of compiled) {
    const match = pattern.exec(words);
    if (match) return { kind, parts: { ...match.groups } };
  }
  return undefined;
}

/** The parser's first stages: the sums, rates, lengths and dates in some words, with no part given to them yet. */
export function readingOf(text: string, context: Context): Reading {
  const clean = normalise(text);
  return new Reading(findQuantities(tokenise(clean), clean), {}, context, { assumptions: [] });
}
