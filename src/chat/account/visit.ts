import type { IsoDate, Loan } from "../../core/loan.js";
import type { Draft } from "../../parse/request.js";
import type { Account } from "../../store/accounts.js";
import type { Reminder, SavedLoan } from "../../store/saved-loan.js";
import type { Store } from "../../store/store.js";
import type { Outcome, Setting } from "../conversation.js";
import type { Sender } from "../incoming.js";
import { type Reply, type ReplyKind, replyOf } from "../reply.js";
import type { State } from "../state.js";
import { rateOn } from "./standing.js";

/** How to take back what the last message did. */
export type Undo =
  | { kind: "change"; id: string }
  | { kind: "save" }
  | { kind: "paid"; id: string; paidThrough?: IsoDate; reminder?: Reminder }
  | { kind: "rename"; name: string }
  | { kind: "delete"; name: string; loan: Loan };

/** What the bot has just asked for. Only the next message can answer it. */
export type Awaited = { kind: "name" | "forget" | "spare" } | { kind: "timeZone"; days: number; id?: string };

/** The account's share of a conversation's state. */
export interface Memory {
  /** The conversation has touched saved loans, so it must not go on where others can read. */
  isPersonal?: boolean;
  /** The saved loan that the draft stands for. */
  current?: Pick<SavedLoan, "id" | "revision">;
  undo?: Undo;
  awaited?: Awaited;
}

export interface Conversation extends State {
  account?: Memory;
}

export interface Result extends Outcome {
  state: Conversation;
  /** The person has been forgotten, so not even this turn is stored. */
  isUnrecorded?: boolean;
}

/** One message or press, and all that is known as it is answered. */
export interface Visit {
  store: Store;
  sender: Sender;
  setting: Setting;
  now: Date;
  state: Conversation;
  isEdit?: boolean;
  onError(error: unknown): void;
}

/** Stops a change part-way, so that none of it is stored, and says why. */
export class Declined extends Error {
  readonly reply: Reply;

  constructor(kind: ReplyKind, headline: string, ...lines: string[]) {
    super("Declined");
    this.reply = replyOf(kind, headline, { lines });
  }
}

export function checkPrivate({ sender }: Visit): void {
  if (!sender.isPrivate) throw new Declined("info", "That is private. Ask me in a direct message.");
}

export function loanIn(account: Account, id: string | undefined): SavedLoan {
  const saved = account.loans.find((candidate) => candidate.id === id);
  if (!saved) throw new Declined("info", "That loan is not among your saved loans. /loans lists them.");
  return saved;
}

/** The saved loan under discussion. */
export function currentIn(account: Account, state: Conversation): SavedLoan | undefined {
  return account.loans.find(({ id }) => id === state.account?.current?.id);
}

/** A saved loan as the parser sees it: at today's rate and without its events, to which a what-if's own are added. */
export function draftOf({ name, loan }: SavedLoan, { today }: Setting): Draft {
  const { prepayments, rateChanges, instalment, ...terms } = loan;
  return { ...terms, name, annualRate: rateOn(loan, today) };
}

/** A reply that leaves the loan under discussion as it is. */
export function say({ state }: Visit, reply: Reply, memory: Memory = {}): Result {
  const { isPersonal, current } = state.account ?? {};
  const { drafts, askedOn, previous } = state;
  return {
    reply: { ...reply, isPersonal: true },
    state: { drafts, askedOn, previous, account: { isPersonal, current, ...memory } },
  };
}

/** A reply that makes a saved loan the one under discussion, or leaves none. */
export function sayAbout(visit: Visit, saved: SavedLoan | undefined, reply: Reply, memory: Memory = {}): Result {
  const state = { drafts: saved ? [draftOf(saved, visit.setting)] : [], askedOn: visit.setting.today };
  const current = saved && { id: saved.id, revision: saved.revision };
  return say({ ...visit, state }, reply, { isPersonal: true, current, ...memory });
}
