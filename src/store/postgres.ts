import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import type { Engine, Tables } from "./tables.js";

const CONNECT_TIMEOUT_MS = 2000;
const QUERY_TIMEOUT_MS = 10_000;
const RETRY_AFTER_MS = 1000;

export function postgresEngine(url: string): Engine {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    types,
  });
  // A lost connection also fails the query that uses it. Unheard, these events would end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  // While the server is away, a reply waits for one timeout and not for one a query.
  let outage: { error: unknown; until: number } | undefined;
  async function connect(): Promise<pg.PoolClient> {
    if (outage && performance.now() < outage.until) throw outage.error;
    try {
      return await pool.connect();
    } catch (error) {
      outage = { error, until: performance.now() + RETRY_AFTER_MS };
      throw error;
    }
  }

  return {
    db: new Kysely<Tables>({ dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }) }),
    serial: "bigserial",
    async lock(transaction, name) {
      await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(transaction);
    },
  };
}
