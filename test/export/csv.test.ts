import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { makeFile } from "../../src/export/make.js";
import { fileName } from "../../src/export/name.js";
import { comparison, HEADLINE, HUGE, LONGEST, months, ODD_NAMES, order, SHAPES, shaped } from "./loans.js";

const read = async (wanted) => parse(Buffer.from((await makeFile(wanted)).data), { columns: true, bom: true });
const minor = (text) => BigInt(text.replace(".", ""));
const total = (rows, column) => rows.reduce((sum, row) => sum + minor(row[column]), 0n);

describe("the CSV", () => {
  it("has one header and a row for each instalment", async () => {
    const rows = await read(order("csv", HEADLINE));
    expect(rows).toHaveLength(48);
    expect(rows[0]).toEqual({
      Number: "1",
      "Due date": "2027-01-31",
      Payment: "20871.21",
      Principal: "13204.54",
      Interest: "7666.67",
      Balance: "786795.46",
    });
    expect(rows.slice(1, 3).map((row) => row["Due date"])).toEqual(["2027-02-28", "2027-03-31"]);
    expect(total(rows, "Interest")).toBe(201_817_91n);
  });

  it.each(Object.entries({ ...SHAPES, HUGE, LONGEST }))("adds up for %s", async (_, terms) => {
    const rows = await read(order("csv", shaped(terms)));
    for (const [index, row] of rows.entries()) {
      expect(minor(row.Principal) + minor(row.Interest)).toBe(minor(row.Payment));
      if (index > 0) expect(minor(rows[index - 1].Balance) - minor(row.Principal)).toBe(minor(row.Balance));
    }
    expect(minor(rows.at(-1).Balance)).toBe(0n);
  });

  it("keeps negative principal a number", async () => {
    const [first] = await read(order("csv", shaped(SHAPES.moratorium)));
    expect(first).toMatchObject({ Payment: "0.00", Principal: "-7666.67" });
  });

  it("holds only the changed loan of a what-if", async () => {
    expect(await read(order("csv", shaped({ tenure: months(36) }), { baseline: HEADLINE }))).toHaveLength(36);
  });

  it("tells offers apart, and keeps their names text", async () => {
    const rows = await read(comparison("csv", [...ODD_NAMES, undefined, "summary", " @a"]));
    expect([...new Set(rows.map((row) => row.Offer))]).toEqual([
      "'=1+1",
      "<b>",
      "../x",
      'a,b;"c" END:VEVENT',
      "घर 🏠",
      "Summary",
      "Offer G",
      "summary (2)",
      "'@a",
    ]);
    expect(rows.filter((row) => row.Offer === "<b>")).toHaveLength(60);
  });
});

describe("a file's name", () => {
  const named = (name) => order("pdf", HEADLINE, { loans: [{ name, loan: HEADLINE }] });

  it.each([
    ["emi-800000-11.5pc-48m.xlsx", order("xlsx", HEADLINE)],
    ["emi-640000-11.5pc-48m.csv", order("csv", shaped({ downPayments: [{ percent: "20" }] }))],
    ["emi-800000-11.5pc-48m-flat.csv", order("csv", shaped(SHAPES.flat))],
    ["emi-800000-11.5pc-48m-prepaid.png", order("png", shaped(SHAPES.prepaid), { baseline: HEADLINE })],
    ["emi-800000-9.1235pc-48m-what-if.png", order("png", shaped({ annualRate: "9.12345678" }), { baseline: HEADLINE })],
    ["emi-800000-11.5pc-30w.ics", order("ics", shaped({ frequency: "weekly", tenure: { count: 30, unit: "week" } }))],
    ["emi-800000-2-offers.pdf", comparison("pdf", ["a", "b"])],
    ["emi-zoe-s-car-800000-11.5pc-48m.pdf", named("Zoé's car")],
    ["emi-x-800000-11.5pc-48m.pdf", named("../x")],
    ["emi-800000-11.5pc-48m.pdf", named("घर")],
  ])("says what it holds: %s", (expected, wanted) => {
    expect(fileName(wanted)).toBe(expected);
  });
});
