import type { IsoDate } from "../core/loan.js";
import type { Draft } from "../draft/draft.js";
import type { Fact, Gap } from "../draft/fact.js";
import type { LanguageTag } from "../language/tags.js";
import type { Trace } from "./labelling.js";
import type { Ask, Assumption, FileWord, Topic, Unreadable } from "./request.js";
import type { Act, Asked, Period, Qualifier, Role } from "./roles.js";

/** What is known as a message is read. */
export interface Context {
  /** Where a command has added English to the person's words, those words alone: they settle the language. */
  typed?: string;
  today: IsoDate;
  currency?: string;
  dateOrder?: "dayFirst" | "monthFirst";
  /** The conversation's, for a message that does not show its own. */
  language?: LanguageTag;
  /** The loan or offers under discussion, with any what-if. */
  drafts?: Draft[];
  /** From the last message whose own trace was not empty. */
  trace?: Trace;
  /** The question last asked, whose figures a follow-up may vary. */
  ask?: Ask;
  /** The roles that an open question asks for. */
  awaited?: Role[];
  /** The person's saved loans. */
  names?: string[];
  /** Answers to earlier doubts about this same message, by key. */
  picks?: Record<string, string>;
}

/** Readings that are too close to call, and that give different figures. */
export type Doubt = {
  /** The message is read again with one of the options under this key of `picks`. */
  key: string;
  /** The words in doubt, as typed. */
  subject: string;
} & (
  | { about: "role"; options: Role[] }
  | { about: "period"; options: (Period | "once")[] }
  /** Whether the words mean that. */
  | { about: "qualifier"; qualifier: Qualifier; options: ("yes" | "no")[] }
  | { about: "act"; options: Act[] }
  | { about: "asked"; options: Asked[] }
  /** Several numbers claim one role. The options are those numbers as typed, and perhaps "compare". */
  | { about: "which"; role: Role; options: string[] }
  | { about: "tenureUnit"; options: ("years" | "months")[] }
  | { about: "thousands"; options: string[] }
  | { about: "moratoriumInside"; options: ("inside" | "after")[] }
);

/** All that leaves the parser: plain data, which says nothing of what to do with it. */
export interface Meaning {
  /** "unclear" is also a message that was not understood. */
  act: Act;
  asked: Asked;
  /** "unknown" goes with the act "foreign". */
  language: LanguageTag | "unknown";
  isLanguageClear: boolean;
  /** The person writes of dollars or pounds, or of "payments" and a "term", or else of "EMIs" and a "tenure". */
  usage?: "payment" | "emi";
  /** What this message tells: one list for a loan, or one for each offer or debt. Empty if it tells nothing. */
  offers: Fact[][];
  /** The question, with its own figures. */
  ask?: Ask;
  /** The figure that the question lacks; `ask` is then absent. Its answer implies the question again. */
  gap?: Gap;
  file?: FileWord;
  /** Those that steer the conversation ("also", "asIs", "first", "revolving") are found here. */
  qualifiers: Qualifier[];
  /** With "define". */
  topic?: Topic;
  /** As typed: a name being given, or a loan that is gone back to. */
  name?: string;
  /** Those of `Context.names` that it mentions. */
  saved: string[];
  /** A reminder's days. */
  notice?: number;
  /** An offer or an event, from 1. */
  which?: number;
  /** With "language". */
  wantedLanguage?: LanguageTag;
  /** While one of these two is set, nothing above may be acted on. */
  refusal?: Unreadable;
  doubt?: Doubt;
  assumptions: Assumption[];
  /** Numbers and clauses, as typed, that were not followed and should be quoted back. */
  unused: string[];
  trace: Trace;
}
