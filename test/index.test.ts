import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { buildSchedule, readMessage } from "../src/index.js";

const LOAN = { amount: "1000", annualRate: "12", tenure: { count: 2, unit: "month" }, firstDue: "2027-01-31" };

test("the example runs against the built package", () => {
  const printed = execFileSync(process.execPath, ["examples/api.mjs"], { encoding: "utf8" });
  expect(printed).toBe("20871.21 48 2027-02-05 7666.67\nquestion rate\n");
});

test("a message gives one loan for each offer, and none when the bot would ask", () => {
  expect(readMessage("5L for 3 years at 10% vs 11%").map(({ annualRate }) => annualRate)).toEqual(["10", "11"]);
  expect(readMessage("500000 10 12")).toEqual([]);
});

test("a bad loan is an error that names the cause", () => {
  expect(() => buildSchedule({ ...LOAN, amount: 1000 })).toThrow(new TypeError("loan.amount is missing or malformed"));
  expect(() => buildSchedule({ ...LOAN, annualRate: "2000" })).toThrow(/at most 1,000% a year/);
});

test("the import check catches an import that points up", () => {
  const root = mkdtempSync(join(tmpdir(), "emi-layers-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "core"));
  writeFileSync(join(root, "core", "a.ts"), 'import { b } from "../chat/b.js";');
  const { status, stdout } = spawnSync(process.execPath, ["scripts/check-imports.mjs", root], { encoding: "utf8" });
  expect([status, stdout]).toEqual([1, expect.stringContaining("may not import from chat")]);
});

test("a loan that was solved for its tenure holds only a loan's fields", () => {
  expect(readMessage("how long to clear 60000 at 12% paying 2500 a month", { today: "2026-12-21" })).toEqual([
    {
      amount: "60000",
      annualRate: "12",
      instalment: "2500",
      tenure: { count: 28, unit: "instalment" },
      firstDue: "2027-01-21",
    },
  ]);
});
