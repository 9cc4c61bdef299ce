import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SERVE = [fileURLToPath(new URL("../../dist/main.js", import.meta.url)), "serve"];

/** Loaded before the program, so that it can be asked what it uses on any system. */
const METER = `data:text/javascript,process.on("message", () =>
  process.send({ rss: process.memoryUsage.rss(), ...process.resourceUsage() })); process.channel.unref()`;

export interface Usage {
  mib: number;
  peakMib: number;
  cpuMicros: number;
}

interface Api {
  token: string;
  apiRoot: string;
}

export const onTelegram = ({ token, apiRoot }: Api) => ({ TELEGRAM_BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot });
export const onDiscord = ({ token, apiRoot }: Api) => ({ DISCORD_TOKEN: token, DISCORD_API_ROOT: apiRoot });

/** A bot in its own process, with only these settings, in a new folder that holds its SQLite file and no .env. */
export function startProgram(settings: Record<string, string>, args = SERVE) {
  const folder = mkdtempSync(join(tmpdir(), "emi-bot-"));
  const env = { DATABASE_URL: `file:${join(folder, "bot.db")}`, ...settings };
  const child = spawn(process.execPath, ["--import", METER, ...args], {
    cwd: folder,
    env,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const exit = once(child, "close").then(([code]) => code);
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  return {
    child,
    exit,
    env,
    log: () => log,
    async usage(): Promise<Usage> {
      child.send("usage");
      const [used] = await once(child, "message", { signal: AbortSignal.timeout(30_000) });
      return { mib: used.rss / 2 ** 20, peakMib: used.maxRSS / 1024, cpuMicros: used.userCPUTime + used.systemCPUTime };
    },
    async remove(): Promise<void> {
      child.kill("SIGKILL");
      await exit;
      rmSync(folder, { recursive: true });
    },
  };
}
