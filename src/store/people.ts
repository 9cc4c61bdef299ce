import type { Connect, Engine, Tables } from "./tables.js";

/** The column by which each table names a person. A new table does not compile until it is listed. */
const PERSON_COLUMNS = {
  preferences: "owner",
  loans: "person",
  reminders: "person",
  turns: "person",
  notes: "person",
  allowances: "person",
} as const satisfies Record<Exclude<keyof Tables, "schema_version" | "seen_updates">, string>;

export const PERSONAL_TABLES = Object.keys(PERSON_COLUMNS) as (keyof typeof PERSON_COLUMNS)[];

export interface People {
  /** Every row about a person, by table. */
  everythingAbout(person: string): Promise<Record<string, object[]>>;
  forget(person: string): Promise<void>;
  /** A group got a new id: its conversations and settings follow it. */
  moveChat(from: string, to: string): Promise<void>;
}

export function peopleIn(connect: Connect, engine: Engine): People {
  return {
    async everythingAbout(person) {
      const db = await connect();
      const rows: Record<string, object[]> = {};
      for (const table of PERSONAL_TABLES) {
        rows[table] = await db.selectFrom(table).selectAll().where(PERSON_COLUMNS[table], "=", person).execute();
      }
      return rows;
    },
    async forget(person) {
      await (await connect()).transaction().execute(async (db) => {
        await engine.lock(db, person);
        for (const table of PERSONAL_TABLES) {
          await db.deleteFrom(table).where(PERSON_COLUMNS[table], "=", person).execute();
        }
      });
      await engine.scrub?.();
    },
    async moveChat(from, to) {
      await (await connect()).transaction().execute(async (db) => {
        await engine.lock(db, to);
        await db.updateTable("turns").set({ chat: to }).where("chat", "=", from).execute();
        const isSet = await db.selectFrom("preferences").select("owner").where("owner", "=", to).executeTakeFirst();
        if (isSet) await db.deleteFrom("preferences").where("owner", "=", from).execute();
        else await db.updateTable("preferences").set({ owner: to }).where("owner", "=", from).execute();
      });
    },
  };
}
