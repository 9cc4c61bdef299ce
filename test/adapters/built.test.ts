import { expect, onTestFinished, test } from "vitest";
import { until } from "../servers/loopback.js";
import { onDiscord, onTelegram, startProgram } from "../servers/program.js";
import { HEADLINE, HEADLINE_EMI, PLATFORMS, startServer } from "./harness.js";

/** Runs `emi-bot serve` against both local servers. */
async function serve(settings = {}) {
  const [telegram, discord] = await Promise.all(PLATFORMS.map(({ Server }) => startServer(Server)));
  const program = startProgram({ ...onTelegram(telegram), ...onDiscord(discord), ...settings });
  onTestFinished(program.remove);
  return { ...program, bots: [telegram, discord].map((server, index) => ({ server, on: PLATFORMS[index] })) };
}

test("serves both platforms, and on SIGTERM finishes the replies in flight", async () => {
  const { bots, child, exit, log } = await serve();
  const releases = [];
  for (const { server, on } of bots) {
    await until(() => server.commands.length > 0);
    releases.push(server.hold(on.sendCall));
    on.say(server, HEADLINE);
    on.say(server, "send the pdf");
    await until(() => server.callsTo(on.sendCall).length > 0);
  }
  child.kill("SIGTERM");
  await until(() => log().includes("Stopping"));
  for (const release of releases) release();
  expect(await exit).toBe(0);
  for (const { server, on } of bots) {
    expect((await server.next()).text).toContain(HEADLINE_EMI);
    expect((await on.fileOf(server)).data.toString("latin1")).toMatch(/^%PDF/);
  }
  expect(log()).not.toMatch(/test-token|800k|20,871|"error"/);
});

test.each([0, 1])("when platform %i refuses its token, the other goes on", async (failing) => {
  const { tokenSetting } = PLATFORMS[failing];
  const { bots, log } = await serve({ [tokenSetting]: "1:wrong" });
  const { server, on } = bots[1 - failing];
  await until(() => log().includes(tokenSetting) && server.commands.length > 0);
  on.say(server, HEADLINE);
  expect((await server.next()).text).toContain(HEADLINE_EMI);
});

test("when both refuse, it exits with a failure", async () => {
  const { exit } = await serve({ TELEGRAM_BOT_TOKEN: "1:wrong", DISCORD_TOKEN: "wrong" });
  expect(await exit).toBe(1);
});
