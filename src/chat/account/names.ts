import type { Catalogue } from "../../language/catalogue.js";
import { scan } from "../../parse/scan.js";
import { nameKey } from "../../store/saved-loan.js";
import { Declined } from "../conversation/scene.js";

const LONGEST_NAME = 40;

// A loan of such a name would be found in every other message.
const COMMON_WORDS = new Set(
  `loan loans emi emis rate interest balance tenure prepay it this that me my i a the on of for all everything yes no
  help undo save settings export forget reminder reminders today now pdf csv excel xlsx chart schedule calendar`.split(
    /\s+/,
  ),
);

function tidyName(typed: string): string {
  return typed
    .replace(/[\p{Cc}\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\s]+/gu, " ")
    .trim()
    .replace(/^["'“‘](.*)["'”’]\.?$/, "$1")
    .trim();
}

export function isCommon(name: string): boolean {
  return nameKey(name)
    .split(" ")
    .every((word) => COMMON_WORDS.has(word));
}

export function checkedName({ account, talk, examples }: Catalogue, typed: string): string {
  const name = tidyName(typed);
  const example = talk.forExample(examples.save);
  if ([...name].length > LONGEST_NAME) throw new Declined("refusal", account.nameTooLong(LONGEST_NAME), example);
  const { tokens } = scan(name);
  const isFigure = tokens.length > 0 && tokens.every(({ kind }) => kind);
  if (isFigure || isCommon(name) || !/^[=@].|\p{L}|\p{Extended_Pictographic}/u.test(name)) {
    throw new Declined("refusal", account.badName, example);
  }
  return name;
}

/** "Save this as my car loan" calls it "car loan". */
export function withoutMy(name: string): string {
  const rest = name.replace(/^(?:my|our) /i, "");
  return isCommon(rest) ? name : rest;
}

const stem = (name: string): string => nameKey(tidyName(name)).replace(/^(?:my|the) | loan$/g, "");

/** The one that is called so, where "my home loan" also finds "Home". */
export function called<Named extends { name: string }>(loans: Named[], typed: string): Named | undefined {
  const exact = loans.find(({ name }) => nameKey(name) === nameKey(tidyName(typed)));
  return exact ?? loans.find(({ name }) => stem(name) === stem(typed));
}
