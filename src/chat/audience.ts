import type { Draft } from "../draft/draft.js";
import type { Audience, Turn } from "../store/turns.js";
import type { Intent, State } from "./conversation/state.js";
import type { Sender } from "./incoming.js";
import type { Reply } from "./reply.js";
import { readState } from "./stored-state.js";

// On Discord one channel holds both private and public turns. Nothing of a private one may reach a public reply.

export const audienceOf = ({ isPrivate }: Sender): Audience => (isPrivate ? "private" : "public");

/** Whether only the sender will see this reply. */
export function isPrivateReply({ isPrivate, hidesPersonal }: Sender, { isPersonal }: Reply): boolean {
  return isPrivate || (hidesPersonal === true && isPersonal === true);
}

/**
 * How much of a turn a reply to this sender may draw on.
 *
 * "shown" is for a turn of the first release, which may have been private or have followed a private one. No typed
 * message carries on from it in public. A button pressed in public stands on a public message, so it may still use
 * the loan which that message shows.
 */
export function accessTo(turn: Turn, { person, chat, group, isPrivate }: Sender): "all" | "shown" | "none" {
  if (turn.chat !== chat) return "none";
  if (isPrivate && turn.person === person) return "all";
  if (turn.isPrivate !== undefined) return turn.isPrivate ? "none" : "all";
  // A Telegram group is its own only chat, and has no private replies.
  return chat === group ? "all" : "shown";
}

/** Saved loans are closed to everyone but their owner, in private. */
export function stateFor({ person, isPrivate }: Sender, turn: Turn): State | undefined {
  const state = readState(turn.state);
  const isPersonal = state?.isPersonal || ["forget", "timeZone", "loan"].includes(state?.pending?.kind ?? "");
  return isPersonal && !(isPrivate && person === turn.person) ? undefined : state;
}

/** The loan that a message shows, without what is the asker's own business; undefined if it cannot stand without that. */
export function forOthers({ thread: { drafts, whatIf, ask, askedOn }, language, usage }: State): State | undefined {
  if (drafts.some((draft) => draft.amount === undefined && draft.instalment === undefined)) return undefined;
  const impersonal = ({ income, existingEmis, incomeShare, budget, ...draft }: Draft): Draft => draft;
  const thread = { number: 1, drafts: drafts.map(impersonal), whatIf: whatIf?.map(impersonal), askedOn };
  return { thread: ask?.kind === "afford" ? thread : { ...thread, ask }, others: [], steps: [], language, usage };
}

/** Someone else's words save nothing and set nothing. */
export function asHearsay(intent: Intent): Intent {
  if (intent.act === "save") return { ...intent, act: "tell", name: undefined };
  return intent.act === "settings" || intent.act === "language" ? { ...intent, act: "unclear" } : intent;
}
