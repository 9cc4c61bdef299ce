import { meaningOf } from "./lexicon.js";

// Only words that change a figure are corrected; short ones only after a number, where "tears" can only be "years".
const ANYWHERE =
  `interest percent monthly tenure million thousand instalment installment payment repayment moratorium prepay
  prepayment processing mortgage balloon reducing quarterly fortnightly principal amount salary deposit downpayment
  insurance balance outstanding annually borrow schedule compare overpay foreclose penalty upfront`.split(/\s+/);
const AFTER_A_NUMBER = [...ANYWHERE, ..."years months month lakhs crore crores weeks rupees dollars pounds".split(" ")];
const REAL_WORDS = new Set([
  "present",
  "recent",
  "parent",
  "tenue",
  "sorrow",
  "burrow",
  "compared",
  "repay",
  "prepare",
]);
const LONGEST_PART = 12;
const LONGEST_RUN = 40;

/** One letter added, dropped or changed, or two swapped. */
function isOneSlipFrom(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const restsMatch = (skipTyped: number, skipWord: number): boolean =>
    typed.slice(at + skipTyped) === word.slice(at + skipWord);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}

export function correct(typed: string, followsNumber: boolean): string | undefined {
  if (typed.length < (followsNumber ? 4 : 5) || REAL_WORDS.has(typed)) return undefined;
  return (followsNumber ? AFTER_A_NUMBER : ANYWHERE).find((word) => word[0] === typed[0] && isOneSlipFrom(typed, word));
}

/** Splits words that were run together, "lakhat" or "interestrate", into the fewest known words. */
export function unglue(typed: string, followsNumber: boolean, touchesNumber: boolean): string[] | undefined {
  if (typed.length > LONGEST_RUN || (!touchesNumber && typed.length < 8)) return undefined;
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= typed.length; end++) {
    for (let start = Math.max(0, end - LONGEST_PART); start < end; start++) {
      const before = best[start];
      const shortest = start === 0 && followsNumber ? 1 : touchesNumber ? 2 : 4;
      if (!before || end - start < shortest || before.length + 1 >= (best[end]?.length ?? 99)) continue;
      const part = typed.slice(start, end);
      if (meaningOf(part)) best[end] = [...before, part];
    }
  }
  return best[typed.length];
}
