import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { until } from "../servers/loopback.js";
import { onTelegram, startProgram } from "../servers/program.js";
import { TelegramServer } from "../servers/telegram.js";
import { emi, HEADLINE, loan, startServer } from "./harness.js";

function serve(settings) {
  const program = startProgram(settings);
  onTestFinished(program.remove);
  return program;
}

/** Kills the bot when `answered` have their replies, the first of `open` is being sent and Telegram has dropped them all. */
async function crash(answered: string[], open: string[]) {
  const server = await startServer(TelegramServer);
  const first = serve(onTelegram(server));
  let sends = 0;
  server.fail("sendMessage", "hang", { when: () => ++sends > answered.length });
  for (const text of [...answered, ...open]) server.say(text);
  await until(() => sends > answered.length && server.pending.length === 0);
  first.child.kill("SIGKILL");
  await first.exit;
  server.unread.length = 0;
  const folder = dirname(first.env.DATABASE_URL.slice("file:".length));
  const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), "latin1"));
  return { server, stored: stored.join(), restart: () => serve(first.env) };
}

test("Telegram messages that a crash left unanswered are answered once, in order", async () => {
  const { server, stored, restart } = await crash([loan(1)], [loan(2), `my uncle wants ${loan(3)}`]);
  expect(stored).not.toContain("uncle");
  server.say(loan(4));
  const second = restart();
  for (const n of [2, 3, 4]) expect((await server.next()).text).toContain(emi(n));

  second.child.kill("SIGTERM");
  await second.exit;
  restart();
  server.say(loan(5));
  expect((await server.next()).text).toContain(emi(5));
});

test("a prepayment whose reply a crash cut off is not recorded twice", async () => {
  const open = ["I prepaid 50k on scooter today", "/loans"];
  const { server, restart } = await crash([HEADLINE, "save this as scooter"], open);
  restart();
  expect((await server.next()).text).toContain("may already be made");
  expect((await server.next()).text).toContain("750,000");
});
