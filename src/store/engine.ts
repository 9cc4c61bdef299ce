import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sqliteEngine } from "./sqlite.js";
import type { Engine } from "./tables.js";

function dataFolder(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (XDG_DATA_HOME) return XDG_DATA_HOME;
  if (process.platform === "win32") return LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  return join(homedir(), process.platform === "darwin" ? "Library/Application Support" : ".local/share");
}

export function isPostgres(url: string | undefined): url is string {
  return /^postgres(ql)?:/.test(url ?? "");
}

export async function engineFor(
  url: string | undefined,
  onError: (error: unknown) => void = () => {},
): Promise<Engine> {
  if (url === undefined) return sqliteEngine(join(dataFolder(), "emi-bot", "emi-bot.db"), onError);
  const path = url.startsWith("file:///") ? fileURLToPath(url) : url.replace(/^file:/, "");
  return isPostgres(url) ? (await import("./postgres.js")).postgresEngine(url) : sqliteEngine(path, onError);
}
