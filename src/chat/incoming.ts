import type { Reply } from "./reply.js";

/** Ids start with the platform's name: "telegram:42", "discord:81", "terminal:local". */
export interface Sender {
  person: string;
  chat: string;
  /** The Telegram group or Discord server, whose default settings apply. */
  group?: string;
  /** Nobody else can read the reply. */
  isPrivate: boolean;
  /** Asked only when a group's settings are about to change. */
  isAdmin?(): Promise<boolean>;
}

/** What a person typed. A command comes as it was typed, without the bot's name: "/prepay 50k after a year". */
export interface Message {
  sender: Sender;
  text: string;
  /** The platform's id for the message, which an edit of it repeats. */
  id?: string;
  /** Read in the conversation as it stood before the first version of this message. */
  isEdit?: boolean;
  /** Someone else's words, as in a forward. They may fill a gap in a loan, but never change a finished one. */
  isQuoted?: boolean;
  /** Read alone and not remembered, as for an inline query. The reply has no buttons or files. */
  isPreview?: boolean;
}

export interface Press {
  sender: Sender;
  data: string;
}

/** Neither method rejects: a failure comes back as a reply that says so. */
export interface Assistant {
  answer(message: Message): Promise<Reply>;
  press(press: Press): Promise<Reply>;
}

/** The chat commands, as the platforms list them. */
export const COMMANDS = [
  { name: "emi", description: "Work out an EMI: 800k at 11.5% for 4 years" },
  { name: "compare", description: "Compare offers: 30L at 8.5% for 15 vs 20 years" },
  { name: "prepay", description: "See what a prepayment saves: 150k after 18 months" },
  { name: "afford", description: "See what your income can carry: I earn 45k a month" },
  { name: "loans", description: "List your saved loans" },
  { name: "settings", description: "Set your currency, date order and time zone" },
  { name: "export", description: "Get everything that is stored about you" },
  { name: "forget", description: "Erase everything that is stored about you" },
  { name: "help", description: "Examples to try" },
] as const;
