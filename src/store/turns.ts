import { prepared } from "./prepared.js";
import type { Connect } from "./tables.js";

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

const COLUMNS = ["id", "person", "chat", "message", "state", "at"] as const;

export function turnsIn(connect: Connect): Turns {
  const insert = prepared(
    connect,
    (db, id: string, person: string, chat: string, message: string | null, state: string, at: number) =>
      db.insertInto("turns").values({ id, person, chat, message, state, at }),
  );
  const byId = prepared(connect, (db, id: string) => db.selectFrom("turns").select(COLUMNS).where("id", "=", id));
  const lastBefore = prepared(connect, (db, person: string, chat: string, seq: number) =>
    db
      .selectFrom("turns")
      .select(COLUMNS)
      .where("person", "=", person)
      .where("chat", "=", chat)
      .where("seq", "<", seq)
      .orderBy("seq", "desc")
      .limit(1),
  );
  const firstAnswering = prepared(connect, (db, person: string, chat: string, message: string) =>
    db
      .selectFrom("turns")
      .select("seq")
      .where("person", "=", person)
      .where("chat", "=", chat)
      .where("message", "=", message)
      .orderBy("seq")
      .limit(1),
  );

  return {
    async add({ id, person, chat, message, state, at }) {
      await insert(id, person, chat, message, state, at);
    },
    find: async (id) => (await byId(id))[0],
    latest: async (person, chat) => (await lastBefore(person, chat, Number.MAX_SAFE_INTEGER))[0],
    async before(person, chat, message) {
      const [first] = await firstAnswering(person, chat, message);
      return (await lastBefore(person, chat, first?.seq ?? Number.MAX_SAFE_INTEGER))[0];
    },
  };
}
