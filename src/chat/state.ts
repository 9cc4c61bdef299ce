import * as z from "zod/mini";
import type { IsoDate } from "../core/loan.js";
import type { Ask, Context, Draft, FileWord } from "../parse/request.js";
import { loanSchema } from "../store/loan-schema.js";

/** One way to settle a doubt: a pick, or words to add to the message. */
export type Choice = { option: string } & ({ key: string } | { words: string });

/** What it takes to read a message again once the person has settled a doubt about it. */
export interface Rereading {
  text: string;
  picks: Record<string, string>;
  /** The conversation that the message was read in. */
  drafts: Draft[];
  choices: Choice[];
  /** Set while the bot waits for the answer; a typed one is then read as part of the message. */
  isOpen?: boolean;
  joiner?: string;
}

/** What one turn leaves for the next, and for its own buttons. */
export interface State {
  /** The loan or offers under discussion. */
  drafts: Draft[];
  /** The day from which their default dates count. */
  askedOn: IsoDate;
  /** The loan before this one, for "compare with the last one". */
  previous?: Draft;
  lastAsk?: Context["lastAsk"];
  /** What to do once the loan is complete. */
  waiting?: { ask?: Ask; file?: FileWord };
  /** A question whose answer showed another loan, which is the one that "as pdf" then means. */
  whatIf?: Ask;
  rereading?: Rereading;
}

const FORMAT = 1;

const text = z.optional(z.string());

const draft = z.extend(z.partial(loanSchema), {
  name: text,
  quotedRate: z.optional(
    z.object({ percent: z.string(), per: z.enum(["month", "week", "fortnight", "quarter", "day"]) }),
  ),
  tenureIncludesMoratorium: z.optional(z.boolean()),
  income: text,
  existingEmis: text,
  incomeShare: text,
  seeksAmount: z.optional(z.boolean()),
  sought: z.optional(z.enum(["rate", "tenure"])),
});

// The loans are checked in full, since figures come from them. The rest only steers the conversation.
const stored = z.looseObject({
  format: z.literal(FORMAT),
  drafts: z.array(draft),
  askedOn: z.iso.date(),
  previous: z.optional(draft),
});

export function writeState(state: State): string {
  return JSON.stringify({ ...state, format: FORMAT });
}

/** Undefined for anything that this release did not write. */
export function readState(json: string): State | undefined {
  try {
    return stored.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
