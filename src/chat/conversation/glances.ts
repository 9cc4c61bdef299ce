// "How much does that save?" sets two versions of one loan side by side, but the talk is still about the one.

import type { Draft } from "../../draft/draft.js";
import { canonical } from "../../parse/outcome.js";
import type { Act, Asked } from "../../parse/roles.js";
import { aimedAtOffer } from "./offers.js";
import type { Intent, State, Thread } from "./state.js";
import { shownIn, withThread } from "./threads.js";

const GOING_ON: Act[] = ["tell", "suppose", "correct"];
const OF_BOTH: Asked[] = ["compare", "horizon", "breakEven"];

const termsOf = ({ sought, ...terms }: Draft): string => canonical(terms);

/** A comparison that brings in nothing new remembers the loan that it was made from. */
export function asGlance({ thread, steps }: State, comparison: Thread): Thread {
  if (thread.drafts.length !== 1 || comparison.drafts.length !== 2) return comparison;
  const own = [thread, ...steps.map((step) => step.thread)].filter(({ number }) => number === thread.number);
  const seen = own.flatMap((each) => [...each.drafts, ...shownIn(each)]).map(termsOf);
  return comparison.drafts.every((draft) => seen.includes(termsOf(draft)))
    ? { ...comparison, from: thread }
    : comparison;
}

/** The state with that loan in view again, if the message is about neither the comparison nor one side of it. */
export function afterGlance(state: State, intent: Intent): State | undefined {
  const { thread } = state;
  const { act, asked, ask, gap, offers, qualifiers } = intent;
  const goesOn = GOING_ON.includes(act) && !OF_BOTH.includes(asked) && (offers.length === 1 || ask || gap);
  if (!thread.from || !goesOn || offers.length > 1 || qualifiers.includes("both") || qualifiers.includes("chosen"))
    return undefined;
  const isAimed = asked !== "compareLast" && aimedAtOffer(state, intent).which;
  return isAimed || thread.drafts.length !== 2 ? undefined : withThread(state, thread.from);
}
