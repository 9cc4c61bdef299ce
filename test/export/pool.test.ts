import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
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

  it("holds a process open until its file is made, and no longer", async () => {
    const script = `import("./src/export/make.ts").then(async ({ makeFile }) => console.log((await makeFile(${JSON.stringify(order("png", HEADLINE))})).name))`;
    // An idle thread lives for a minute, so one that held the process would run into this limit.
    const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "-e", script], {
      timeout: 50_000,
    });
    expect(stdout).toBe("emi-800000-11.5pc-48m.png\n");
  });
});
