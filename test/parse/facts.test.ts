import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseLine } from "../../scripts/train/corpus.js";
import { goldOf } from "../../scripts/train/gold.js";
import { meaningOfLine } from "../../scripts/train/meaning.js";
import { withFacts } from "../../src/draft/apply.js";
import { isEvent } from "../../src/draft/fact.js";
import { faultsOf } from "../../src/parse/facts/faults.js";

const today = "2026-12-21";
const LOAN = "[30L](amount) at [9%](rate) for [20 years](tenure)";
const RUNNING = `${LOAN}, first EMI [5 Jan 2024](firstDue)`;
const months = (count) => ({ count, unit: "month" });
const emis = (count) => ({ count, unit: "instalment" });
const sum = (amount) => ({ amount: String(amount) });

/** Follows labelled messages, parted by " | ". Facts that leave a gap are applied again with its answer. */
function follow(conversation, picks) {
  let [drafts, held, context, meaning, gap] = [[{}], [], { today, picks }];
  for (const line of conversation.split(" | ")) {
    meaning = meaningOfLine(line, context);
    const offers = meaning.offers.length > 0 ? meaning.offers : [[]];
    const occasion = { today, corrects: meaning.act === "correct" };
    const applied = offers.map((facts) => withFacts(drafts[0], [...held, ...facts], occasion));
    gap = applied[0].gap;
    held = gap ? [...held, ...offers[0]] : [];
    if (!gap) drafts = applied.map(({ draft }) => draft);
    context = { today, picks, drafts, trace: meaning.trace, ask: meaning.ask };
  }
  return { ...meaning, drafts, gap: gap ?? meaning.gap };
}

describe("a loan's terms", () => {
  test.each([
    ["[18m](amount) at [9](rate) for [18m](tenure)", { amount: "18000000", tenure: months(18) }],
    ["[1.500](amount) at [1.500](rate)", { amount: "1500", annualRate: "1.5" }],
    ["Amount (in lakhs): [23.5](amount)", { amount: "2350000" }],
    ["[1.5%](rate/m) a month ([18%](rate/y) a year)", { annualRate: "18", quotedRate: { percent: "1.5" } }],
    ["[£9,000](amount) at [7%](rate) APR", { currency: "GBP", compounding: "yearly" }],
    ["Toronto mortgage, [$400k](amount) [25 years](tenure)", { currency: "CAD", compounding: "halfYearly" }],
    ["[$9k](amount), first due [03/02/2027](firstDue)", { firstDue: "2027-03-02" }],
    ["[£9k](amount), first due [03/02/2027](firstDue)", { firstDue: "2027-02-03" }],
    [`${LOAN}, due on the [10th](dueDay)`, { firstDue: "2027-01-10" }],
    [`${RUNNING} | it started in [June](firstDue)`, { firstDue: "2026-06-05" }],
    ["started [20 March 2025](firstDue), due on the [5th](dueDay)", { firstDue: "2025-04-05" }],
    [`${RUNNING} | new rate [8%](newRate) from [1 Jan](rateAt)`, { rateChanges: [{ after: { date: "2027-01-01" } }] }],
    ["repo [6.5%](benchmark) + [2%](spread)", { annualRate: "8.5" }],
    ["[50L](price), [20%](down) down ([10L](down))", { amount: "5000000", downPayments: [sum(1_000_000)] }],
    ["[50L](price), bank lends [80%](lent)", { downPayments: [{ percent: "20" }] }],
    ["[3 years](tenure), [78](tenure) payments of [152](emi/f)", { tenure: months(36), frequency: "fortnightly" }],
    ["borrow [9,000](amount), repay [10,800](total) | [2 years](tenure)", { instalment: "450" }],
    [`${LOAN}, paid [5 years](paid), owe [26L](balance)`, { amount: "2600000", tenure: months(180) }],
    [`${RUNNING} | they say I owe [28L](balance)`, { amount: "3000000", statedBalances: [{ at: { date: today } }] }],
    [`${LOAN}, interest only for the first [5 years](interestOnly)`, { tenureIncludesMoratorium: true }],
    ["course [4 years](moratorium) + [6 months](moratorium)", { moratorium: { length: months(54) } }],
    ["based on [30 years](tenure), due after [5](balloonAt)", { tenure: months(60) }],
    [`${LOAN}, fee [1%](fee) capped at [10k](feeCap) plus GST`, { fees: [{ size: sum(10_000), taxPercent: "18" }] }],
    [`${LOAN}, [3,000](fee) and [500](fee), in all [3,500](fee)`, { fees: [{ size: sum(3000) }, { size: sum(500) }] }],
    ["[3L](stage/y) a year for [2 years](stageCount)", { stages: [{ at: months(0) }, { at: months(12) }] }],
    ["[5](rateFor)/[1](rateEvery) ARM, caps [2/1/5](caps)", { fix: { length: months(60), caps: { later: "1" } } }],
    [`${LOAN} | [2 more years](tenure+), [half a percent](rate-) less`, { tenure: months(264), annualRate: "8.5" }],
    [`${LOAN} | [double the loan](double)`, { amount: "6000000" }],
    [`${LOAN} | months, not years`, { tenure: months(20) }],
  ])("%s", (conversation, terms) => {
    const { drafts, doubt, unused } = follow(conversation);
    expect({ drafts, doubt, unused }).toMatchObject({ drafts: [terms], doubt: undefined, unused: [] });
  });

  test.each([
    [`${LOAN} | {?tenure} how long at [40k](emi)?`, "tenure"],
    [`${LOAN}, EMI [27,000](emi) | try [8%](rate)`, "instalment"],
    [`${LOAN}, fee [1%](fee) | [without the fee](remove)`, "fees"],
  ])("%s leaves no %s", (conversation, term) => {
    expect(follow(conversation).drafts[0]).not.toHaveProperty(term);
  });
});

describe("events", () => {
  const PREPAID = `${LOAN} | I paid [2L](prepay) after [1 year](prepayAt)`;
  const first = { size: sum(200_000), at: months(12) };
  test.each([
    [`${PREPAID} | and [1L](prepay) after the [30th](prepayAt)`, [first, { size: sum(100_000), at: emis(30) }]],
    [`${PREPAID} | [3L](prepay) after [12 EMIs](prepayAt)`, [{ size: sum(300_000), at: emis(12) }]],
    [`${PREPAID} | {correct} make it [3L](prepay)`, [{ ...first, size: sum(300_000) }]],
    [`${PREPAID} | {correct} and [lower the EMI](keepTenure)`, [{ ...first, keeps: "tenure" }]],
    [`${LOAN} | prepay [2L](prepay) | after [1 year](prepayAt)`, [first]],
    [`${LOAN} | prepay [2L](prepay) | [every year](yearly)`, [{ size: first.size, every: months(12) }]],
    [`${RUNNING} | prepay [2L](prepay)`, [{ ...first, at: { date: today } }]],
    [`${RUNNING} | I prepaid [2L](prepay) on [5 March](prepayAt)`, [{ ...first, at: { date: "2026-03-05" } }]],
    [`${RUNNING} | I will pay [2L](prepay) on [5 March](prepayAt)`, [{ ...first, at: { date: "2027-03-05" } }]],
    [`${RUNNING} | I prepaid [2L](prepay) on the [25th](prepayAt)`, [{ ...first, at: { date: "2026-11-25" } }]],
    [`${RUNNING} | I prepaid [2L](prepay) after the [25th](prepayAt)`, [{ ...first, at: emis(25) }]],
    [`${RUNNING} | I prepaid [2L](prepay) on [Friday](prepayAt)`, [{ ...first, at: { date: "2026-12-18" } }]],
    [`${LOAN}, [5k](prepay/m) from [year 3](prepayAt)`, [{ size: sum(5000), every: months(1), at: months(25) }]],
    [
      `${LOAN}, [2L](prepay) after [1 year](prepayAt) to [end sooner](keepEmi), [2L](prepay) after [3 years](prepayAt) to [pay less](keepTenure)`,
      [
        { ...first, keeps: "emi" },
        { ...first, at: months(36), keeps: "tenure" },
      ],
    ],
  ])("%s", (conversation, prepayments) => {
    expect(follow(conversation).drafts[0].prepayments).toEqual(prepayments);
  });

  test.each([
    ["[8%](rate) for [2 years](rateFor), [9%](newRate) for [3](rateFor), then [10%](newRate)", ["9", 24, "10", 60]],
    [`${LOAN}, [10%](newRate) from the [13th EMI](rateAt)`, ["10", 12]],
    [
      `${LOAN}, up [1%](newRate+) after [2 years](rateAt) | down [2%](newRate-) in [year 5](rateAt)`,
      ["10", 24, "8", 48],
    ],
    [`${LOAN}, fixed for [5 years](rateFor) | then [11%](newRate)`, ["11", 60]],
  ])("%s", (conversation, changes) => {
    const { rateChanges } = follow(conversation).drafts[0];
    expect(rateChanges.flatMap(({ annualRate, after }) => [annualRate, after.count])).toEqual(changes);
  });

  test("a run of skipped instalments is one holiday", () => {
    const { holidays } = follow(`${LOAN}, skip EMIs [7, 8 and 9](skipped)`).drafts[0];
    expect(holidays).toEqual([{ after: emis(6), length: emis(3) }]);
  });

  test("are told apart from terms", () => {
    const [facts] = follow(`${LOAN} | at [8%](rate), prepay [2L](prepay) after [1 year](prepayAt)`).offers;
    expect(facts.map(isEvent)).toEqual([false, true]);
  });
});

describe("offers", () => {
  const brief = ({ amount, annualRate, tenure, instalment, fees, rebate, method, name }) =>
    [name, amount, annualRate, tenure?.count, instalment, fees?.[0].size.amount, rebate, method]
      .filter(Boolean)
      .join(" ");
  test.each([
    [
      "[9k](amount) at [8](rate) or [9%](rate) for [1](tenure) or [2 years](tenure)",
      ["9000 8 12", "9000 8 24", "9000 9 12", "9000 9 24"],
    ],
    [
      "[9k](amount), [1 year](tenure). SBI [8%](rate), fee [500](fee). HDFC [9%](rate)",
      ["SBI 9000 8 12 500", "HDFC 9000 9 12"],
    ],
    [
      "[9k](price), [1 year](tenure), a [500](rebate) rebate at [6%](rate) or [2%](rate)",
      ["9000 6 12 500", "9000 2 12"],
    ],
    [
      "{?compare} [9k](amount) [8%](rate) [1 year](tenure), [flat](flat) or [reducing](reducing)",
      ["9000 8 12 flat", "9000 8 12"],
    ],
    [
      "{?debts} [3k](balance) and [6k](balance) at [24](rate) and [18%](rate), paying [90](emi) and [150](emi)",
      ["3000 24 90", "6000 18 150"],
    ],
    ["[9k](amount) at [8%](rate) for [2 years](tenure), so [24 payments](tenure)", ["9000 8 24"]],
  ])("%s", (conversation, loans) => {
    expect(follow(conversation).drafts.map(brief)).toEqual(loans);
  });
});

describe("questions", () => {
  test.each([
    [`${LOAN} | and after [3 years](at)?`, { kind: "balance", at: months(36), isClosing: false }],
    [`${RUNNING} | {?close} to close it?`, { kind: "balance", at: { date: today }, isClosing: true }],
    [`${RUNNING} | interest in [FY 2025-26](period)`, { kind: "yearInterest", years: "financial", year: 2025 }],
    [`${RUNNING} | interest in [March 2026](period)`, { from: { date: "2026-03-01" }, to: { date: "2026-03-31" } }],
    [`${LOAN} | {?interestIn} interest in the first payment`, { from: emis(0), to: emis(1) }],
    [`${LOAN} | finish [5 years](target) early`, { kind: "clearIn", span: months(180) }],
    [`${LOAN} | move to [8%](switchRate) | for a [9k](fee) fee`, { annualRate: "8", fees: [{ size: sum(9000) }] }],
    ["{?debts} I have [900](budget) a month and a [5k](prepay) bonus", { budget: "900", lumpSum: "5000" }],
  ])("%s", (conversation, ask) => {
    expect(follow(conversation).ask).toMatchObject(ask);
  });

  test.each([
    ["a week before", 7],
    ["the day before", 1],
    ["on the day", 0],
    ["[3 days](notice) before", 3],
  ])("remind me %s", (words, days) => {
    expect(follow(`{remind} remind me ${words}`).notice).toBe(days);
  });
});

describe("what is not placed", () => {
  test.each([
    [`${LOAN} | prepay [2L](prepay)`, { gap: "prepayAt" }],
    [`${LOAN} | the rate rose to [10%](newRate)`, { gap: "rateAt" }],
    [`${LOAN} | I prepaid [2L](prepay) in [March 2025](prepayAt)`, { gap: "firstDue" }],
    [`${LOAN} | the bank says I owe [25L](balance)`, { gap: "firstDue" }],
    [`${LOAN} | interest in [2025](period)?`, { gap: "firstDue" }],
    [`${LOAN} with a [balloon](balloon)`, { gap: "balloon" }],
    ["[9k](amount) at Euribor + [1%](spread)", { gap: "benchmark" }],
    [`${LOAN} | {?invest} or invest?`, { gap: "return" }],
    [`${LOAN}, and [40k](unknown)`, { doubt: { about: "role", subject: "40k" } }],
    ["[9,000](amount) at [9%](rate) for [12](tenure)", { doubt: { about: "tenureUnit" } }],
    [`${LOAN}, [paid in gold](unfollowed)`, { unused: ["paid in gold"] }],
    [`${LOAN}, [keep the EMI](keepEmi)`, { unused: ["keep the EMI"] }],
    ["[lease](lease) a [$30k](price) car", { refusal: { kind: "unsupported", term: "lease" } }],
    ["[$9k](amount) with a [£90](fee) fee", { refusal: { kind: "twoCurrencies" } }],
    [`${LOAN}, due on the [32nd](dueDay)`, { refusal: { kind: "badDate" } }],
    [`${LOAN} from [31 Feb 2027](firstDue)`, { refusal: { kind: "badDate" } }],
    [`${LOAN}${", [1k](prepay) after [2 years](prepayAt)".repeat(101)}`, { refusal: { limit: "events" } }],
  ])("case %#", (conversation, outcome) => {
    expect(follow(conversation)).toMatchObject(outcome);
  });

  test.each([
    [LOAN, 0],
    [`${LOAN}, after [2 years](prepayAt)`, 1],
    ["[9k](amount) at [900](rate) for [2 years](tenure), fee [20k](fee)", 2],
    ["[9k](amount) at [9%](rate)", 0.5],
    ["[9k](amount) or [8k](amount)", 1],
  ])("%s has %d faults as one loan", (line, faults) => {
    const gold = goldOf({ ...parseLine(line), language: "en" });
    expect(faultsOf({ ...gold, isSeveral: false }, {})).toBe(faults);
  });
});

test("an event on a saved loan does not start a new loan", () => {
  const meaning = meaningOfLine("{new} I prepaid [2L](prepay) on scooter", { today, names: ["Scooter"] });
  expect(meaning).toMatchObject({ act: "tell", saved: ["Scooter"] });
});

test("facts told one by one equal the same facts told at once, and survive JSON", () => {
  const [start] = follow(RUNNING).drafts;
  const told = [
    ...["[8%](rate)", "[1%](rate+) more", "[15 years](tenure)", "EMI [30k](emi)", "[2L](amount-) less"],
    ...["prepay [2L](prepay)", "[1L](prepay) after [2 years](prepayAt)", "[9.5%](newRate) from [May 2025](rateAt)"],
    ...["up [1%](newRate+) after [4 years](rateAt)", "fee [1%](fee)", "[no fee](remove)", "owe [25L](balance)"],
    ...["{?tenure} how long at [40k](emi)", "[3 months](holiday) off after [5 years](holidayAt)", "[flat](flat)"],
  ].map((line) => meaningOfLine(line, { today, drafts: [start] }).offers[0]);
  const property = fc.property(fc.array(fc.constantFrom(...told), { maxLength: 8 }), (messages) => {
    const oneByOne = messages.reduce((draft, facts) => withFacts(draft, facts, { today }).draft, start);
    expect(withFacts(start, JSON.parse(JSON.stringify(messages.flat())), { today }).draft).toEqual(oneByOne);
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
});
