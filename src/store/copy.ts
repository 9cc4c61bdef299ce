import { sql } from "kysely";
import { engineFor } from "./engine.js";
import { migrate } from "./migrations.js";
import { PERSONAL_TABLES } from "./people.js";
import type { Database, Tables } from "./tables.js";

const TABLES = [...PERSONAL_TABLES, "seen_updates"] as const;
const BATCH = 1000;

async function copyTable(source: Database, target: Database, table: keyof Tables): Promise<number> {
  if (await target.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
    throw new Error(`The PostgreSQL database already has ${table}. Copy into an empty one.`);
  }
  const position = sql<number>`rowid`;
  for (let copied = 0, last = 0; ; copied += BATCH) {
    const rows = await source
      .selectFrom(table)
      .selectAll()
      .select(position.as("position"))
      .where(position, ">", last)
      .orderBy(position)
      .limit(BATCH)
      .execute();
    // PostgreSQL numbers the turns again, in the same order, so that its counter carries on from them.
    const values = rows.map((row) => ({ ...row, position: undefined, seq: undefined }));
    if (values.length > 0) await target.insertInto(table).values(values).execute();
    if (rows.length < BATCH) return copied + rows.length;
    last = rows.at(-1)?.position ?? last;
  }
}

/** Copies a SQLite database into an empty PostgreSQL one, all or nothing, and counts the rows of each table. */
export async function copyDatabase(from: string, to: string): Promise<Record<string, number>> {
  const [source, target] = [await engineFor(from), await engineFor(to)];
  try {
    await migrate(source);
    await migrate(target);
    return await target.db.transaction().execute(async (db) => {
      const counts: Record<string, number> = {};
      for (const table of TABLES) counts[table] = await copyTable(source.db, db, table);
      return counts;
    });
  } finally {
    await Promise.all([source.db.destroy(), target.db.destroy()]);
  }
}
