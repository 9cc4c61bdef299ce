import type { Database } from "./tables.js";

const TURN_LIFE_MS = 90 * 86_400_000;
// SQLite blocks the process while it deletes, so a backlog goes in small steps.
const BATCH = 1000;

/** Deletes some of the turns that have outlived their buttons, and says whether more may be left. */
export async function expireTurns(db: Database, now: number): Promise<boolean> {
  const old = db
    .selectFrom("turns")
    .select("seq")
    .where("at", "<", now - TURN_LIFE_MS);
  // Looking first keeps the usual case, when nothing is old, from waiting for the write lock.
  if (!(await old.limit(1).executeTakeFirst())) return false;
  await db.deleteFrom("turns").where("seq", "in", old.limit(BATCH)).execute();
  return true;
}

export async function expireAll(db: Database, now: number): Promise<void> {
  while (await expireTurns(db, now)) await new Promise(setImmediate);
  for (const table of ["seen_updates", "allowances", "notes"] as const) {
    await db.deleteFrom(table).where("expires_at", "<=", now).execute();
  }
}
