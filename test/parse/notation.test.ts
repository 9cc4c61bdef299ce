import fc from "fast-check";
import { expect, test } from "vitest";
import { withFacts } from "../../src/draft/apply.js";
import { isComplete } from "../../src/draft/draft.js";
import { readMeaning } from "../../src/parse/reader.js";
import { scan } from "../../src/parse/scan.js";

const grouped = (value, locale) => value.toLocaleString(locale);

const AMOUNTS = [
  (n) => `${n}`,
  (n) => grouped(n, "en-US"),
  (n) => `Rs. ${grouped(n, "en-IN")}/-`,
  (n) => `${grouped(n, "de-DE")} €`,
  (n) => `CHF ${grouped(n, "de-CH")}`,
  (n) => `${grouped(n, "fr-FR")} euros`,
  (n) => `$${n / 1e3}k`,
  (n) => `${n / 1e3} grand`,
  (n) => `${n / 1e5}L`,
  (n) => `${n / 1e5} lakhs`,
  (n) => `${n / 1e7} cr`,
  (n) => `${n / 1e6} million`,
  (n) => `$${(n / 1e6).toFixed(3)}M`,
  (n) => `loan amount: ${n}`,
  (n) => `borrowing AED ${n}`,
];
const RATES = [
  (r) => `${r}%`,
  (r) => `at ${r}`,
  (r) => `@ ${r} % p.a.`,
  (r) => `${String(r).replace(".", ",")} %`,
  (r) => `${r} percent a year`,
  (r) => `intrest ${r}`,
  (r) => `ROI: ${r}`,
  (r) => `byaj ${r} pratishat`,
];
const TENURES = [
  (m) => `${m} months`,
  (m) => `for ${m} mnths`,
  (m) => `${m / 12} years`,
  (m) => `over ${m / 12}y`,
  (m) => `${Math.floor(m / 12)} yrs ${m % 12} mo`,
  (m) => `${m} EMIs`,
  (m) => `${m / 12} saal ke liye`,
  (m) => `tenure ${m} महीने`,
];
const NOISE = [
  "",
  "I am 34",
  "cibil 782",
  "2019 model",
  "1200 sqft",
  "my rent is 18000",
  "worked here 9 years",
  "hi 🙏",
  "emi pls",
];

const shift = (zero) => (text) => text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
const KEYBOARDS = [
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.replaceAll(" ", "  "),
  (text) => text.replaceAll(" ", "\u00a0"),
  (text) => text.replace(/(?<=\w)(?=\w)/g, "\u200b"),
  (text) => `**${text}** 😬`,
  (text) => `“${text}”`,
  shift(0xff10),
  shift(0x966),
  shift(0x660),
];

test("a loan in any notation and order, with noise, reads back as the same loan or, seldom, as a question", () => {
  let questions = 0;
  const message = fc.record({
    amount: fc.integer({ min: 3, max: 999 }).map((n) => n * 10_000),
    rate: fc.integer({ min: 16, max: 120 }).map((n) => n / 4),
    months: fc.integer({ min: 2, max: 60 }).map((n) => n * 6),
    styles: fc.tuple(fc.constantFrom(...AMOUNTS), fc.constantFrom(...RATES), fc.constantFrom(...TENURES)),
    order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    joint: fc.constantFrom(" ", ", ", "\n", " | ", "; "),
    noise: fc.constantFrom(...NOISE),
    isNoiseFirst: fc.boolean(),
    keyboard: fc.constantFrom(...KEYBOARDS),
  });
  fc.assert(
    fc.property(message, ({ amount, rate, months, styles, order, joint, noise, isNoiseFirst, keyboard }) => {
      const parts = order.map((at) => styles[at]([amount, rate, months][at])).join(joint);
      const text = keyboard(isNoiseFirst ? `${noise}. ${parts}` : `${parts}. ${noise}`);
      const context = { today: "2026-12-21" };
      const { offers, doubt } = readMeaning(text, context);
      const { draft } = withFacts({}, offers[0] ?? [], context);
      const read = [Number(draft.amount), Number(draft.annualRate), draft.tenure?.count];
      if (doubt || !isComplete(draft)) questions++;
      else expect(read, text).toEqual([amount, rate, months]);
    }),
    { seed: 20261221, numRuns: 3000 },
  );
  expect(questions).toBeLessThan(60);
});

test.each(["12 months\nat 4\n30000", "4%\n\n12 months\n\n30000"])("a new line does not join %j into a code", (text) => {
  const values = scan(text).tokens.flatMap(({ value }) => value ?? []);
  expect(values.toSorted()).toEqual(["12", "30000", "4"]);
});
