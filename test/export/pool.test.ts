import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { makeFile } from "../../src/export/make.js";
import { BusyError } from "../../src/export/order.js";
import { MOST_PENDING, runInPool } from "../../src/export/pool.js";
import { HEADLINE, order, shaped } from "./loans.js";

describe("the pool", () => {
  it("is busy past its queue, except for a small CSV, and then takes orders again", async () => {
    const waiting = Array.from({ length: MOST_PENDING }, () => runInPool(order("csv", HEADLINE)));
    await expect(runInPool(order("ics", HEADLINE))).rejects.toBeInstanceOf(BusyError);
    await expect(makeFile(order("csv", HEADLINE))).resolves.toMatchObject({ mimeType: "text/csv" });
    expect(new Set((await Promise.all(waiting)).map(String)).size).toBe(1);
    await expect(makeFile(order("ics", HEADLINE))).resolves.toMatchObject({ mimeType: "text/calendar" });
  });

  it("loses no place in its queue to a file that fails", async () => {
    for (let count = 0; count <= MOST_PENDING; count++) {
      await expect(runInPool(order("ics", shaped({ amount: "0" })))).rejects.toThrow("notPositive");
    }
  });

  it.each([
    ["csv", "csv", "Number,"],
    ["chart", "png", "\x89PNG"],
    ["excel", "xlsx", "PK"],
    ["pdf", "pdf", "%PDF"],
    ["calendar", "ics", "BEGIN:VCALENDAR"],
  ])("serves the built command, which then exits: %s", async (word, extension, signature) => {
    const cwd = mkdtempSync(join(tmpdir(), "emi-files-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    // An idle thread lives for a minute, so one that held the process open would run into this limit.
    const options = { cwd, env: { DATABASE_URL: ":memory:" }, timeout: 50_000 };
    await promisify(execFile)(
      process.execPath,
      [resolve("dist/main.js"), `800k at 11.5% for 4 years ${word}`],
      options,
    );
    const file = readFileSync(join(cwd, `emi-800000-11.5pc-48m.${extension}`), "latin1");
    expect(file.slice(0, signature.length)).toBe(signature);
  });
});
