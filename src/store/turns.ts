/** One answered message. A person's latest turn in a chat is their conversation; buttons point at older ones. */
export interface Turn {
  /** Random, so that it cannot be guessed. */
  id: string;
  person: string;
  chat: string;
  /** The platform's id for the message that was answered. */
  message: string | null;
  /** JSON, which the chat layer writes and validates. */
  state: string;
  /** Milliseconds since 1970. */
  at: number;
}

export interface Turns {
  add(turn: Turn): Promise<void>;
  find(id: string): Promise<Turn | undefined>;
  /** The last one added, even within one millisecond. */
  latest(person: string, chat: string): Promise<Turn | undefined>;
  /** The turn before the first that answered `message`, or the latest if none did. */
  before(person: string, chat: string, message: string): Promise<Turn | undefined>;
}
