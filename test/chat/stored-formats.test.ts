// Each line is a turn and the saved loans as one format stored them, and the figures that its own code then gave.
// Every later release must do the same with them, so never edit those files.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readData } from "../../src/store/saved-loan.js";
import { startBot } from "./account/bot.js";

describe.each(["first-format", "second-format", "later-terms"])("%s", (name) => {
  const lines = readFileSync(new URL(`${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  test.each(lines.map((line) => JSON.parse(line)))("$said carries on", async ({ turn, loans, next, want }) => {
    const { store, person } = await startBot();
    await store.turns.add(turn);
    await store.accounts.change(turn.person, (account) => {
      account.loans = loans.map(({ format, data, ...row }) => ({ ...row, ...readData(format, data), savedAt: 0 }));
    });
    const asha = person(turn.person);
    let reply = { loans: [] };
    for (const { data, text } of next) reply = await (data ? asha.send(data) : asha.say(text));
    expect(reply.loans).toMatchObject(want);
  });
});
