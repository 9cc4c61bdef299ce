import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, describe, expect, test } from "vitest";

const QUESTION = "800k at 11.5% for 4 years";
let folder = "";

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "emi-cli-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

function run(args, input = "", variables = {}) {
  const env = { ...variables, PATH: process.env.PATH, DATABASE_URL: `file:${join(folder, "data", "emi.db")}` };
  return spawnSync(process.execPath, [resolve("dist/main.js"), ...args], {
    input,
    env,
    cwd: folder,
    encoding: "utf8",
  });
}

const repliesTo = (input, variables) =>
  run(["--json"], input, variables)
    .stdout.trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const lineOf = (text, user) => JSON.stringify({ user, text });

test("answers once, and remembers the loan for the next run", () => {
  expect(run(["800k", "for", "4", "years"]).stdout).toContain("What is the interest rate?");
  expect(run(["11.5"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^EMI 20,871.21 a month\n/),
  });
});

test("a translation is loaded only to reply in its language", () => {
  const loadedFor = (language) => {
    const { stderr } = run(["--json"], JSON.stringify({ text: QUESTION, language }), { NODE_DEBUG: "module" });
    return [...new Set(stderr.match(/(?<=languages.)\w+(?=\.cjs)/g))];
  };
  expect([loadedFor("en"), loadedFor("ru")]).toEqual([[], ["ru"]]);
});

test("starts from the code cache, and answers the same where V8 refuses it", () => {
  const asking = "const { script } = await import(process.argv[1]); console.error(script.cachedDataRejected)";
  const [usual, refused] = [[], ["--no-opt"]].map((flags) => {
    const args = [...flags, "--input-type=module", "-e", asking, pathToFileURL("dist/main.js").href, QUESTION];
    return spawnSync(process.execPath, args, { env: { DATABASE_URL: ":memory:" }, cwd: folder, encoding: "utf8" });
  });
  expect(usual).toMatchObject({ stderr: "false\n", stdout: expect.stringContaining("20,871.21") });
  expect(refused).toMatchObject({ stderr: "true\n", stdout: usual.stdout });
});

test("a Node that finds no code cache of its own leaves one", () => {
  cpSync("dist", join(folder, "dist"), { recursive: true, filter: (path) => !path.endsWith(".cache") });
  cpSync("package.json", join(folder, "package.json"));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const options = { env: { DATABASE_URL: ":memory:" }, cwd: folder, encoding: "utf8" };
  for (const _ of ["without", "with"]) {
    expect(spawnSync(process.execPath, ["dist/main.js", QUESTION], options).stdout).toContain("20,871.21");
    expect(readdirSync(join(folder, "dist")).filter((name) => name.includes(".cache"))).toHaveLength(1);
  }
});

test("a one-shot answer loads no platform or export library", () => {
  const packagesFor = (text) => {
    const { stderr } = run([text], "", { NODE_DEBUG: "esm,module" });
    return ["libsql", "telegraf", "discord.js", "chrono-node", "csv-stringify", "piscina", "pino", "pg"].filter(
      (name) => stderr.includes(`node_modules/${name}/`),
    );
  };
  expect(packagesFor(QUESTION)).toEqual(["libsql"]);
  expect(packagesFor(`${QUESTION} csv`)).toEqual(["libsql", "csv-stringify"]);
});

test("writes files to --out and never overwrites", () => {
  for (let time = 0; time < 2; time++) run(["--today", "2027-01-05", "--out", "files", `${QUESTION} csv`]);
  expect(readdirSync(join(folder, "files"))).toEqual(["emi-800000-11.5pc-48m-2.csv", "emi-800000-11.5pc-48m.csv"]);
  expect(readFileSync(join(folder, "files", "emi-800000-11.5pc-48m.csv"), "utf8")).toContain(
    "1,2027-02-05,20871.21,13204.54,7666.67,786795.46",
  );
});

test("gives the figures and the reason when a file cannot be written", () => {
  writeFileSync(join(folder, "taken"), "");
  expect(run(["--out", "taken", `${QUESTION} csv`]).stdout).toMatch(/20,871.21[\s\S]*could not write/);
});

test("chats when no token is set, with buttons as numbered choices", () => {
  const { stdout } = run([], `${QUESTION}\n/1\n/9\nexcel please\nas pdf\nshow a chart\nadd it to my calendar\n`);
  expect(stdout).toContain("[/1 Schedule]");
  expect(stdout).toContain("There is no choice with that number.");
  expect(
    readdirSync(folder)
      .filter((name) => name.startsWith("emi-"))
      .map((name) => name.split(".").at(-1)),
  ).toEqual(["csv", "ics", "pdf", "png", "xlsx"]);
});

test.each([
  [["--help"], 0, "stdout", "emi-bot serve"],
  [["--version"], 0, "stdout", JSON.parse(readFileSync("package.json", "utf8")).version],
  [["-5000 at 9% for 2 years"], 0, "stdout", "more than zero"],
  [["--frobnicate"], 2, "stderr", "no option --frobnicate"],
  [["--today", "2027-02-30", QUESTION], 2, "stderr", "--today should be a date"],
  [["serve"], 1, "stderr", "TELEGRAM_BOT_TOKEN"],
])("%j", (args, status, stream, text) => {
  expect(run(args)).toMatchObject({ status, [stream]: expect.stringContaining(text) });
});

describe("--json", () => {
  test("keeps each user's conversation apart", () => {
    const replies = repliesTo([lineOf("800k for 4 years", "a"), lineOf("11.5", "b"), lineOf("11.5", "a")].join("\n"));
    expect(replies.map(({ loans }) => loans.length)).toEqual([0, 0, 1]);
    expect(replies[0].missing).toEqual(["rate"]);
    expect(replies[2].loans).toMatchObject([
      {
        principal: "800000.00",
        annualRate: "11.5",
        payments: 48,
        emi: "20871.21",
        lastPayment: "20871.04",
        totalPaid: "1001817.91",
      },
    ]);
  });

  test("refuses a bad line by name and answers the next", () => {
    const lines = ["{", '{"text": 5}', '{"text": "a", "user": {}}', lineOf("9".repeat(1_000_000)), lineOf(QUESTION)];
    const replies = repliesTo(lines.join("\n"), { NODE_OPTIONS: "--max-old-space-size=512" });
    expect(replies.map(({ kind }) => kind)).toEqual(["refusal", "refusal", "refusal", "refusal", "answer"]);
    expect(replies.map(({ text }) => text)).toEqual(
      ["not JSON", '"text"', '"user" should', "4,096 characters", "20,871.21"].map((words) =>
        expect.stringContaining(words),
      ),
    );
  });

  const clean = `${lineOf(`₹${QUESTION}`)}\n${lineOf("what about 5 years?")}\n`;
  test.each([
    ["a byte-order mark, CRLF, spaces and blank lines", `\ufeff  ${clean.replaceAll("\n", " \r\n\r\n")}`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(clean, "utf16le").swap16()],
  ])("reads %s", (_, input) => {
    expect(repliesTo(input).map(({ loans: [loan] }) => [loan.currency, loan.payments])).toEqual([
      ["INR", 48],
      ["INR", 60],
    ]);
  });

  test("does not guess at a legacy code page", () => {
    expect(repliesTo(Buffer.from(lineOf(`£${QUESTION}`), "latin1"))[0].text).toContain("not valid UTF-8");
  });
});

test("--explain gives each quantity's role, probability and runner-up, after any earlier messages", () => {
  const { stdout } = run(["--explain", "--after", QUESTION, "what if I prepay 50k after 2 years"]);
  expect(stdout).toMatch(/^act +suppose [01]\.\d\d/m);
  expect(stdout).toMatch(/ [01]\.\d\d +then \w+ 0\.\d\d$/m);
  expect(stdout).toMatch(/^"50k" +prepay [01]\.\d\d/m);
  expect(stdout).toMatch(/^"2 years" +prepayAt [01]\.\d\d/m);
  expect(run(["--explain"])).toMatchObject({ status: 2, stderr: expect.stringContaining("needs a message") });
});

test("the terminal replies in the language that is typed", () => {
  const question = "préstamo de 800000 al 11,5% anual a 4 años";
  expect(run([question]).stdout).toMatch(/^Cuota de 20\.871,21/);
  expect(run(["chat"], `${question}\n`).stdout).toContain("Cuota de 20.871,21");
});
