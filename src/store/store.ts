import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expireAll, expireTurns } from "./expiry.js";
import { migrate, NewerDatabaseError } from "./migrations.js";
import { type PreferenceStore, preferencesIn } from "./preferences.js";
import { sqliteEngine } from "./sqlite.js";
import type { Database, Engine } from "./tables.js";
import { type Traffic, trafficIn } from "./traffic.js";
import { type Turns, turnsIn } from "./turns.js";

export type { Preferences } from "./preferences.js";

export interface Store {
  turns: Turns;
  traffic: Traffic;
  preferences: PreferenceStore;
  /** Rejects, with the cause, while the database cannot be used. */
  check(): Promise<void>;
  /** Deletes whatever has outlived its use. */
  expire(): Promise<void>;
  close(): Promise<void>;
}

export interface StoreOptions {
  now?: () => Date;
  /** Hears of the failures that no method rejects with. */
  onError?: (error: unknown) => void;
}

function dataFolder(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (XDG_DATA_HOME) return XDG_DATA_HOME;
  if (process.platform === "win32") return LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  return join(homedir(), process.platform === "darwin" ? "Library/Application Support" : ".local/share");
}

export async function engineFor(url: string | undefined): Promise<Engine> {
  if (url === undefined) return sqliteEngine(join(dataFolder(), "emi-bot", "emi-bot.db"));
  if (/^postgres(ql)?:/.test(url)) return (await import("./postgres.js")).postgresEngine(url);
  return sqliteEngine(url.startsWith("file:///") ? fileURLToPath(url) : url.replace(/^file:/, ""));
}

/**
 * Rejects only for a database from a newer release. One that is out of reach is tried again at each call, and
 * those calls reject until it is back.
 */
export async function openStore(url: string | undefined, options: StoreOptions = {}): Promise<Store> {
  const { onError = () => {} } = options;
  const now = (): number => options.now?.().getTime() ?? Date.now();
  const engine = await engineFor(url);

  let ready: Promise<Database> | undefined;
  function connect(): Promise<Database> {
    ready ??= migrate(engine).then(
      () => engine.db,
      (error: unknown) => {
        ready = undefined;
        throw error;
      },
    );
    return ready;
  }

  try {
    // Someone who only uses the terminal has no timer to do this.
    await expireTurns(await connect(), now());
  } catch (error) {
    if (error instanceof NewerDatabaseError) {
      await engine.db.destroy();
      throw error;
    }
    onError(error);
  }

  return {
    turns: turnsIn(connect),
    traffic: trafficIn(connect, now, onError),
    preferences: preferencesIn(connect),
    async check() {
      await (await connect()).selectFrom("schema_version").select("version").execute();
    },
    expire: async () => expireAll(await connect(), now()),
    close: () => engine.db.destroy(),
  };
}
