import { expect, onTestFinished, test } from "vitest";
import { createAssistant } from "../../src/chat/assistant.js";
import { openStore } from "../../src/store/store.js";

const HOUR = 3_600_000;

async function start() {
  const clock = { time: Date.parse("2026-12-21T12:00Z") };
  const now = () => new Date(clock.time);
  const store = await openStore(":memory:", { now });
  onTestFinished(() => store.close());
  const assistant = createAssistant({ store, now });
  const say = (text, { person = "a", chat = "one", ...flags } = {}) =>
    assistant.answer({ sender: { person, chat, isPrivate: false }, text, ...flags });
  return { clock, say };
}

test("a conversation belongs to one person in one chat, and lapses after a day", async () => {
  const { clock, say } = await start();
  await say("800k at 11.5% for 4 years");
  expect((await say("5 years", { person: "b" })).kind).toBe("question");
  expect((await say("5 years", { chat: "two" })).kind).toBe("question");
  clock.time += 23 * HOUR;
  expect((await say("5 years")).kind).toBe("answer");
  clock.time += 25 * HOUR;
  expect((await say("6 years")).missing).toEqual(["principal", "rate"]);
});

test("someone else's words fill a gap, but borrow nothing from a finished loan", async () => {
  const { say } = await start();
  await say("800k for 4 years");
  expect((await say("11.5%", { isQuoted: true })).loans[0].emi).toBe("20871.21");
  expect((await say("14% for 3 years", { isQuoted: true })).missing).toEqual(["principal"]);
});
