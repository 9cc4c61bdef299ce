import { mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import {
  type CompiledQuery,
  type DatabaseConnection,
  Kysely,
  type QueryResult,
  SqliteAdapter,
  SqliteDriver,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from "kysely";
import type Libsql from "libsql";
import type { Engine, Tables } from "./tables.js";

const BUSY_TIMEOUT_MS = 5000;

function openFile(path: string): Libsql.Database {
  // Importing a CommonJS package makes Node scan it for exports first, which a one-shot answer would notice.
  const Database: typeof Libsql = createRequire(import.meta.url)("libsql");
  if (path !== ":memory:") mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const file = new Database(path, { timeout: BUSY_TIMEOUT_MS });
  file.exec("pragma synchronous = normal; pragma secure_delete = on; pragma foreign_keys = on");
  return file;
}

/** A third of the cost of libsql's `all`, which every message would pay more than once. */
function firstRow(statement: Libsql.Statement, parameters: readonly unknown[]): object[] {
  const found = statement.get(parameters) as { _metadata?: unknown } | undefined;
  if (!found) return [];
  const { _metadata, ...row } = found;
  return [row];
}

/** Prepares each statement once, where Kysely's own connection would prepare it for every query. */
class Connection implements DatabaseConnection {
  readonly #statements = new Map<string, Libsql.Statement>();
  #file: Libsql.Database | undefined;

  constructor(private readonly path: string) {}

  get file(): Libsql.Database {
    this.#file ??= openFile(this.path);
    return this.#file;
  }

  async executeQuery<Row>({ sql: text, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const statement = this.#statements.get(text) ?? this.file.prepare(text);
    this.#statements.set(text, statement);
    try {
      if (text.startsWith("select") && text.endsWith(" limit ?") && parameters.at(-1) === 1) {
        return { rows: firstRow(statement, parameters) as Row[] };
      }
      if (statement.reader) return { rows: statement.all(parameters) as Row[] };
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    } catch (error) {
      this.#statements.delete(text);
      throw error;
    }
  }

  streamQuery(): never {
    throw new Error("Streaming is not supported");
  }

  close(): void {
    this.#statements.clear();
    this.#file?.close();
  }
}

/** Transactions hold what people were told is saved, so only they wait for the disk. */
class Driver extends SqliteDriver {
  constructor(private readonly connection: Connection) {
    super({ database: { close: () => connection.close(), prepare: (text) => connection.file.prepare(text) } });
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    await super.acquireConnection();
    return this.connection;
  }

  override async beginTransaction(): Promise<void> {
    this.connection.file.exec("pragma synchronous = full; begin immediate");
  }

  override async commitTransaction(): Promise<void> {
    this.connection.file.exec("commit; pragma synchronous = normal");
  }

  override async rollbackTransaction(): Promise<void> {
    const { file } = this.connection;
    file.exec(`${file.inTransaction ? "rollback; " : ""}pragma synchronous = normal`);
  }
}

export function sqliteEngine(path: string): Engine {
  const connection = new Connection(path);
  const db = new Kysely<Tables>({
    dialect: {
      createDriver: () => new Driver(connection),
      createAdapter: () => new SqliteAdapter(),
      createIntrospector: (kysely) => new SqliteIntrospector(kysely),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  });
  return {
    db,
    serial: "integer",
    // Every transaction already holds the whole file.
    lock: async () => {},
    tune() {
      try {
        connection.file.exec("pragma journal_mode = wal");
      } catch {
        // SQLite does not wait when two processes switch at once. The other one, or the next start, does it.
      }
    },
    async scrub() {
      await sql`pragma wal_checkpoint(truncate)`.execute(db);
    },
  };
}
