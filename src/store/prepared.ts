import type { Compilable, CompiledQuery } from "kysely";
import type { Connect, Database } from "./tables.js";

/** Stands where a value will go, and knows which argument that is. */
class Slot {
  constructor(readonly index: number) {}
}

/**
 * A query that every message runs. Building one takes Kysely longer than SQLite takes to run it, so it is built
 * once: `build` must pass its arguments to Kysely as they are, without looking at them.
 */
export function prepared<Values extends unknown[], Row>(
  connect: Connect,
  build: (db: Database, ...values: Values) => Compilable<Row>,
): (...values: Values) => Promise<Row[]> {
  let query: CompiledQuery<Row> | undefined;
  return async (...values) => {
    const db = await connect();
    query ??= build(db, ...(values.map((_, index) => new Slot(index)) as Values)).compile();
    const parameters = query.parameters.map((value) => (value instanceof Slot ? values[value.index] : value));
    return (await db.executeQuery<Row>({ ...query, parameters })).rows;
  };
}
