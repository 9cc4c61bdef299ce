// Which of a plan's debts a message speaks of.

import type { Draft } from "../../draft/draft.js";
import { scan } from "../../parse/scan.js";
import { is, type Token } from "../../parse/token.js";

/** These say what kind of debt it is, and not which. */
const KINDS = /^(?:cards?|credit|loans?|debts?|bank|one)$/;
const CARD = /card|visa|amex|discover|capital one|\bcc\b/i;
const INDEFINITE = /^(?:an?|new|another|single|each|every)$/;

interface Word {
  text: string;
  token: Token;
}

function wordsIn(text: string): Word[] {
  const { clean, tokens } = scan(text.replace(/['’]s\b/g, ""));
  return tokens.flatMap((token) =>
    clean
      .slice(token.start, token.end)
      .split(" ")
      .map((word) => ({ text: word, token })),
  );
}

/** The words that tell each debt from the others. */
function keysOf(drafts: Draft[]): string[][] {
  const names = drafts.map(({ name = "" }) => wordsIn(name).map(({ text }) => text));
  return names.map((words) => {
    const own = words.filter((word) => !KINDS.test(word) && names.filter((name) => name.includes(word)).length === 1);
    return own.length > 0 ? own : words.slice(-1);
  });
}

/** Undefined unless there are `count` of them, or else every debt's name shows whether it is one. */
function cardsAmong(drafts: Draft[], count: number | undefined): number[] | undefined {
  const cards = [...drafts.keys()].filter((at) => CARD.test(drafts[at]?.name ?? ""));
  const isLoan = ({ name = "" }: Draft): boolean =>
    wordsIn(name).some(({ text, token }) => text === "loan" || is(token, "home", "goods", "namesLoan", "course"));
  if (drafts.length === 2 && count === 2) return [0, 1];
  const isClear = count ? cards.length === count : drafts.every((draft, at) => cards.includes(at) || isLoan(draft));
  return isClear && cards.length > 0 ? cards : undefined;
}

/** Debts are given by their places in the plan, from 0. */
export interface Named {
  meant: number[];
  /** "Not the car", "the car stays". */
  spared: number[];
  /** "Everything", "all three". */
  isAll: boolean;
  /** "The car too". */
  isMore: boolean;
  /** It speaks of some of them, and does not show which. */
  isVague: boolean;
  /** A name opens a sentence, as a lender's does in "Chase offers 10%", or a remark: "the visa is killing me". */
  isSubject: boolean;
}

export function debtsNamed(drafts: Draft[], text = ""): Named {
  const [words, keys] = [wordsIn(text), keysOf(drafts)];
  const named: Named = { meant: [], spared: [], isAll: false, isMore: false, isVague: false, isSubject: false };
  let isSpared = false;
  for (const [at, { text: word, token }] of words.entries()) {
    const lead = words.slice(Math.max(0, at - 2), at).map((each) => each.text);
    const isInterjection = at === 0 && word === "no";
    if (is(token, "stop", "pause") || word === "just" || word === "only") isSpared = false;
    else if (is(token, "no", "not", "excluding", "same") && !isInterjection) isSpared = !is(token.next, "fee");
    named.isAll ||= word === "all" || word === "everything" || word === "rest";
    named.isMore ||= is(token, "also", "including");
    // "A personal loan" and "a 0% card" are the new one.
    if (words.some((each, its) => its < at && its >= at - 3 && INDEFINITE.test(each.text) && isRun(words, its, at)))
      continue;
    const isCards = word === "cards" || (word === "card" && /^(?:the|my)$/.test(lead.at(-1) ?? ""));
    const byName = [...keys.keys()].filter((index) => keys[index]?.includes(word));
    const count = word === "card" ? 1 : lead.some((each) => /^(?:both|two|2)$/.test(each)) ? 2 : undefined;
    const found = isCards && byName.length === 0 ? cardsAmong(drafts, count) : byName;
    named.isVague ||= !found || (!isCards && found.length > 1);
    const stays = isSpared || (is(token.next, "same") && !is(token.next?.next, "pay", "emi"));
    const opener = is(token.prev, "the", "mine") ? token.prev : token;
    named.isSubject ||= byName.length > 0 && !stays && (!opener?.prev || is(opener.prev, "stop"));
    const list = stays ? named.spared : named.meant;
    list.push(...(found ?? []).filter((index) => !list.includes(index)));
  }
  named.meant = named.meant.filter((index) => !named.spared.includes(index));
  named.isVague ||= drafts.length > 2 && named.meant.length === 0 && words.some((word) => word.text === "both");
  return named;
}

/** Whether two words belong to one noun phrase. */
function isRun(words: Word[], from: number, to: number): boolean {
  return !words.slice(from + 1, to).some(({ token }) => is(token, "the", "mine", "for", "on", "to", "pause", "stop"));
}
