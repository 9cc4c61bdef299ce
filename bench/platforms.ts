// The built program on the local servers: its idle memory, and its Telegram replies a second against a bare echo bot.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { isAnswerTo, nextQuestion, type Question, seeded } from "../test/load/questions.js";
import { DiscordServer } from "../test/servers/discord.js";
import { until } from "../test/servers/loopback.js";
import { onDiscord, onTelegram, SERVE, startProgram } from "../test/servers/program.js";
import { TelegramServer } from "../test/servers/telegram.js";
import { median, report } from "./measure.js";

const IDLE_MS = 10_000;
const WARM_UP_ROUNDS = 3;
const ROUNDS = 7;
const MESSAGES_A_ROUND = 2000;
const API_DELAY_MS = 30;

async function idleMib(): Promise<number> {
  const [telegram, discord] = [await new TelegramServer().start(), await new DiscordServer().start()];
  const bot = startProgram({ ...onTelegram(telegram), ...onDiscord(discord) });
  try {
    await until(() => telegram.commands.length > 0 && discord.commands.length > 0);
    telegram.say("800k at 11.5% for 4 years");
    discord.say("800k at 11.5% for 4 years");
    await Promise.all([telegram.next(), discord.next(), sleep(IDLE_MS)]);
    return (await bot.usage()).mib;
  } finally {
    await bot.remove();
    await Promise.all([telegram.close(), discord.close()]);
  }
}

interface Round {
  perSecond: number;
  cpuMicros: number;
}

interface Contender {
  round(delayMs: number): Promise<Round>;
  close(): Promise<void>;
}

/** A bot in its own process, with its own server. Every contender gets the same questions, each from a new person. */
async function contender(args: string[], isRight: (question: Question, reply: string) => boolean): Promise<Contender> {
  const server = await new TelegramServer().start();
  const bot = startProgram(onTelegram(server), args);
  server.keepsHistory = false;
  const random = seeded(1);
  let user = 0;
  return {
    async round(delayMs) {
      server.delayMs = delayMs;
      const open = new Map(Array.from({ length: MESSAGES_A_ROUND }, () => [++user, nextQuestion(random)]));
      server.onOutput = ({ chat, text }) => isRight(open.get(chat), text) && open.delete(chat);
      const before = await bot.usage();
      for (const [user, { text }] of open) server.say(text, { user });
      const start = performance.now();
      await until(() => open.size === 0, 60_000);
      const perSecond = (MESSAGES_A_ROUND * 1000) / (performance.now() - start);
      return { perSecond, cpuMicros: ((await bot.usage()).cpuMicros - before.cpuMicros) / MESSAGES_A_ROUND };
    },
    close: () => bot.remove().then(() => server.close()),
  };
}

/** The bots take turns. Each one's share is the median, over the rounds, of its speed against the first bot's. */
async function compare(bots: Contender[], delayMs: number): Promise<{ percent: number; detail: string }[]> {
  const rounds = bots.map((): Round[] => []);
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [index, bot] of bots.entries()) {
      const measured = await bot.round(delayMs);
      if (round >= 0) rounds[index].push(measured);
    }
  }
  const [bare, ...others] = rounds;
  const pair = (own: Round[], figure: keyof Round): string =>
    [own, bare].map((each) => median(each.map((round) => round[figure])).toFixed(0)).join(" against ");
  return others.map((own) => ({
    percent: median(own.map(({ perSecond }, round) => (100 * perSecond) / bare[round].perSecond)),
    detail: `${pair(own, "perSecond")} a second, ${pair(own, "cpuMicros")} µs of CPU each`,
  }));
}

report("Idle memory serving both platforms, MiB", await idleMib(), { atMost: 160 }, "10 s after a reply on each");

const root = join(import.meta.dirname, "..");
// Bundled like the program, where it can find the same packages.
const outfile = join(root, "node_modules/.cache/adapter-echo.mjs");
const entryPoints = [join(root, "test/load/adapter-echo.ts")];
buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "node", packages: "external" });

const isEcho = ({ text }: Question, reply: string): boolean => reply === text;
const bare = await contender([join(root, "test/load/telegraf-echo.mjs")], isEcho);
const whole = await contender(SERVE, isAnswerTo);
const adapter = await contender([outfile], isEcho);
try {
  const [judged, alone] = await compare([bare, whole, adapter], 0);
  report("Telegram replies a second, % of a bare telegraf echo bot", judged.percent, { atLeast: 70 }, judged.detail);
  const [delayed] = await compare([bare, whole], API_DELAY_MS);
  for (const [name, { percent, detail }] of Object.entries({
    "the adapter alone, echoing, with no database": alone,
    [`the whole bot, with ${API_DELAY_MS} ms added to each API call of both bots`]: delayed,
  })) {
    console.log(`       not judged: ${name}: ${percent.toFixed(0)}%; ${detail}`);
  }
} finally {
  await Promise.all([bare, whole, adapter].map((bot) => bot.close()));
}
