import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { talk } from "../chat/talk.js";

function expectField(got, want, field) {
  if (typeof want === "string") return expect(got, field).toBe(want);
  const { near, within } = typeof want === "object" ? want : { near: want, within: 0 };
  expect(Math.abs(Number(got) - near), `${field} is ${got}, not ${near}`).toBeLessThanOrEqual(within + 1e-6);
}

describe.each(["worked", "published", "messages", "fresh"])("%s", (name) => {
  const lines = readFileSync(new URL(`${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  test.each(lines.map((line) => JSON.parse(line)))("$id", ({ say, want }) => {
    const reply = talk(...say);
    expect(reply.kind, reply.text).toBe(want.kind === "other" ? "info" : want.kind);
    expect(reply.loans).toHaveLength(want.loans?.length ?? 0);
    if (want.missing) expect(reply.missing.toSorted()).toEqual(want.missing.toSorted());
    for (const [index, loan] of (want.loans ?? []).entries()) {
      for (const [field, value] of Object.entries(loan)) expectField(reply.loans[index][field], value, field);
    }
  });
});
