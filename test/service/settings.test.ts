import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createLog } from "../../src/service/log.js";
import { loadSettings } from "../../src/service/settings.js";
import { temporaryFolder } from "../store/databases.js";

function load(content: string | Buffer, environment = {}) {
  const path = join(temporaryFolder(), ".env");
  writeFileSync(path, content);
  return loadSettings(environment, path);
}

const CLEAN = "TELEGRAM_BOT_TOKEN=12:a-B\n# note\nDATABASE_URL=file:C:\\new\\données.db\nDISCORD_TOKEN=\n";
const utf16 = (text: string) => Buffer.from(text.replaceAll("\n", "\r\n"), "utf16le");

test.each([
  ["clean", CLEAN],
  ["with a byte order mark and CRLF", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["as UTF-16", utf16(`\ufeff${CLEAN}`)],
  ["as UTF-16 without a mark", utf16(CLEAN)],
  ["as big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
  ["with stray spaces", CLEAN.replace(/^(\w+)=(.*)$/gm, "  $1 =\t$2 \u00a0")],
  ["with double quotes", CLEAN.replace(/=(.*)$/gm, '="$1"')],
  ["with single quotes round spaces", CLEAN.replace(/=(.*)$/gm, "=' $1 '")],
  ["with curly quotes", CLEAN.replace(/=(.*)$/gm, "=“$1”")],
])("reads a .env saved %s", (_how, content) => {
  expect(load(content)).toEqual({ telegramToken: "12:a-B", databaseUrl: "file:C:\\new\\données.db", logLevel: "info" });
});

test("the example file, a missing one and a folder of that name set nothing", () => {
  const folder = join(temporaryFolder(), ".env");
  expect(loadSettings({}, folder)).toEqual({ logLevel: "info" });
  mkdirSync(folder);
  expect(loadSettings({}, folder)).toEqual({ logLevel: "info" });
  expect(load(readFileSync(".env.example"))).toEqual({ logLevel: "info" });
});

test("the environment wins over the file, even when blank", () => {
  const environment = { TELEGRAM_BOT_TOKEN: " ", DATABASE_URL: '":memory:"', DISCORD_SHARDS: "2-3/8", HTTP_PORT: "80" };
  expect(load(CLEAN, environment)).toEqual({
    databaseUrl: ":memory:",
    discordShards: { ids: [2, 3], count: 8 },
    http: { host: "127.0.0.1", port: 80 },
    logLevel: "info",
  });
});

test.each([
  ["TELEGRAM_BOT_TOKEN=hunter2", "TELEGRAM_BOT_TOKEN should be the token from @BotFather"],
  ["DISCORD_TOKEN=hunter2 hunter2", "DISCORD_TOKEN should be the token"],
  ["DATABASE_URL=mysql://me:hunter2@127.0.0.1/emi", "DATABASE_URL should be file:PATH"],
  ["DATABASE_URL=postgres://me:hunter2/x@127.0.0.1/emi", "DATABASE_URL should be file:PATH"],
  ["TELEGRAM_API_ROOT=localhost:8081", "TELEGRAM_API_ROOT should be a web address"],
  ["HTTP_PORT=65536", "HTTP_PORT should be a port"],
  ["DISCORD_SHARDS=0-8/8", "DISCORD_SHARDS should be"],
  ["LOG_LEVEL=loud", "LOG_LEVEL should be debug"],
  ["TELEGRAM_WEBHOOK_URL=https://127.0.0.1/t\nHTTP_PORT=80", "TELEGRAM_WEBHOOK_SECRET should be set"],
  [
    "TELEGRAM_WEBHOOK_URL=https://127.0.0.1/t\nTELEGRAM_WEBHOOK_SECRET=hunter2hunter2hunter2",
    "HTTP_PORT should be set",
  ],
])("names what is wrong with %j, without the value", (content, message) => {
  expect(() => load(content)).toThrow(message);
  expect(() => load(content)).not.toThrow("hunter2");
});

test("logs keep the cause of a failure, and neither secrets nor what people wrote", () => {
  let written = "";
  const settings = load("TELEGRAM_BOT_TOKEN=12:hunter2\nDATABASE_URL=postgres://me:hunter3@127.0.0.1/emi");
  const log = createLog(settings, { write: (line) => (written += line) });
  const cause = new Error("/interactions/81/hunter4/callback failed for postgres://me:hunter3@127.0.0.1/emi");
  const error = new Error('No route to /bot12:hunter2/sendMessage for "I earn\n    at least 90k"', { cause });
  log.error({ err: Object.assign(error, { code: "E_ROUTE", payload: { text: "I earn 90k" } }) }, "Failed");
  expect(written).not.toMatch(/hunter|90k/);
  expect(JSON.parse(written).err).toMatchObject({ code: "E_ROUTE", message: expect.stringContaining("No route to") });
});
