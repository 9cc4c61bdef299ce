import type { IsoDate } from "../../core/loan.js";
import type { Draft } from "../../draft/draft.js";
import type { Fact, Gap } from "../../draft/fact.js";
import type { Trace } from "../../parse/labelling.js";
import type { Meaning } from "../../parse/meaning.js";
import type { Ask, DebtOptions, FileWord, WayToSwitch } from "../../parse/request.js";
import type { Reminder, SavedLoan } from "../../store/saved-loan.js";
import type { Action } from "../actions.js";
import type { Button } from "../reply.js";

/** One loan of the conversation, or one set of offers or debts. */
export interface Thread {
  /** Its place among the conversation's loans, from 1. It is 0 before there is one. */
  number: number;
  /** The facts. */
  drafts: Draft[];
  /** The same with what is only supposed, while that holds. */
  whatIf?: Draft[];
  /** The last question, which files and refinements keep to. */
  ask?: Ask;
  /** For debts: the money that the person has said they have, and not just supposed. */
  spare?: DebtOptions;
  /** A new loan has taken the place of debts, so this is a plan even if only that loan is left. */
  hasMoved?: boolean;
  /** The ways to switch this loan that have been told, the latest last. */
  switches?: WayToSwitch[];
  /** The day from which default dates count. */
  askedOn: IsoDate;
  saved?: { id: string; revision: number };
  /** The saved loans that the last question was about, if it was about several. */
  among?: string[];
  /** From the message that opened it, by which it can be gone back to. */
  words?: string[];
  /** The loan that this comparison only looks back from. */
  from?: Thread;
  /** In a turn of the first release: a what-if on the saved loan, without that loan's own events. */
  supposedOnTop?: Draft;
}

/** How to take back what a message did to a saved loan. The message took its revision `from` one to `revision`. */
export type Reversal = { id: string; from?: number; revision: number } & (
  | { kind: "change" | "save" }
  | { kind: "paid"; paidThrough?: IsoDate; reminder?: Reminder }
  | { kind: "rename"; name: string }
  | ({ kind: "delete" } & Pick<SavedLoan, "name" | "loan"> & Partial<SavedLoan>)
);

/** How things stood before a change. */
export interface Step {
  thread: Thread;
  reversal?: Reversal;
  /** The same message made the step before. */
  isJoined?: boolean;
}

/** What it takes to read a message again once a doubt about it is settled. */
export interface Source {
  text: string;
  /** `Context.typed`. */
  typed?: string;
  picks?: Record<string, string>;
  trace?: Trace;
  /** What was told and asked while the doubt stood open. */
  later?: Fact[];
  ask?: Ask;
}

/** What a message or a button asks for. */
export interface Intent extends Meaning {
  source?: Source;
  /** What follows a command, or a message about settings. */
  words?: string;
  /** The person has been asked about it, or has said it by command or button. */
  isSure?: boolean;
  /** It may be only a remark, so the person is asked first. */
  needsYes?: boolean;
  /** A command that lacks what it works on, and so gets this example. */
  example?: "compare" | "prepayLoan";
  action?: Action;
  /** What a button on a saved loan names. */
  button?: { id: string; dueOn?: IsoDate; snoozes?: boolean };
}

/** What the bot has asked and still waits for. */
export type Pending =
  /** `behind` is the question that the doubted message may be an answer to. */
  | { kind: "doubt"; intent: Intent; behind?: Pending }
  | { kind: "confirm" | "loan"; intent: Intent }
  /** Which of `count` debts or offers is meant. */
  | { kind: "debt"; intent: Intent; count?: number }
  | { kind: "gap"; intent: Intent; gap: Gap }
  /** The loan lacks something. These are for when it is whole. */
  | { kind: "missing"; ask?: Ask; file?: FileWord; isRevolving?: boolean; wantsEmi?: boolean; name?: string }
  | { kind: "name" | "rename" | "forget" }
  | { kind: "timeZone"; days: number; id?: string };

/** What one turn leaves for the next, and for its own buttons. */
export interface State {
  thread: Thread;
  /** The conversation's other loans. */
  others: Thread[];
  steps: Step[];
  pending?: Pending;
  /** The last reply rests on readings that its buttons can overrule, in the thread as it was before. */
  assumed?: { source: Source; assumptions: Meaning["assumptions"]; thread: Thread };
  /** For each rate, the words that it was told with, by which its offer can be pointed to. */
  lenders?: Record<string, string[]>;
  /** The what-if that the last questions left out. */
  lapsed?: Draft[];
  /** The last message was not acted on, so there is nothing of it to undo. */
  wasRefused?: boolean;
  /** In a turn of the first release: what its buttons offered. */
  oldChoices?: { thread: Thread; choices: { text: string; option?: string }[] };
  /** The last reply's buttons, whose labels may be typed instead. */
  offered?: Button[];
  /** The data of the last buttons shown, in order, for a terminal that numbers them. */
  choices?: string[];
  /** The last question asked, and how many times. */
  asked?: { question: string; times: number };
  trace?: Trace;
  language?: Exclude<Meaning["language"], "unknown">;
  usage?: Meaning["usage"];
  /** It has touched saved loans, so it must not go on where others can read. */
  isPersonal?: boolean;
}

export function emptyState(today: IsoDate): State {
  return { thread: { number: 0, drafts: [], askedOn: today }, others: [], steps: [] };
}

/** The intent of a command or a button, which needs no reading. */
export function intentOf(act: Meaning["act"], more: Partial<Intent> = {}): Intent {
  const empty = { offers: [], qualifiers: [], saved: [], assumptions: [], unused: [], trace: {} };
  return { act, asked: "none", language: "unknown", isLanguageClear: false, isSure: true, ...empty, ...more };
}
