// The figures were worked out apart from this code, with Python's decimal module.
import { expect, test } from "vitest";
import { startBot } from "./bot.js";

const CAR = ["$18,000 at 6.9% for 48 months, first payment on January 15, 2027", "Please save this as my car loan."];
const DENTIST = ["$5,000 at 12% for 2 years, first payment on August 2, 2027", "save this as dentist"];

/** The dentist's loan is the one in view. */
async function withTwoLoans(day = "2027-09-22") {
  const bot = await startBot(":memory:", `${day}T12:00Z`);
  const pat = bot.person();
  await pat.say(...CAR, ...DENTIST);
  const saved = async (name: string) => (await pat.loans()).find((each) => each.name === name);
  return { ...bot, pat, saved };
}

test("a word of a loan's name sends the message to that loan", async () => {
  const { pat, saved } = await withTwoLoans();
  expect((await pat.say("how much do I owe on the car?")).headline).toContain("$14,991.16 on car loan");
  await pat.say("dentist", "I missed the September car payment");
  expect((await saved("car loan")).loan.latePayments).toMatchObject([{ which: { date: "2027-09-15" } }]);
  expect((await saved("dentist")).loan.latePayments).toBeUndefined();
});

test("a word that two names share gets a question, unless another word settles it", async () => {
  const pat = (await startBot()).person();
  await pat.say("30L at 9% for 20 years", "/save Kotak home", "6L at 10% for 5 years", "/save Kotak car");
  expect((await pat.say("I prepaid 50k on Kotak today")).kind).toBe("question");
  expect((await pat.say("I prepaid 50k on my home loan with Kotak today")).headline).toContain("on Kotak home");
});

test("naming another loan in answer to a question puts the question for that one", async () => {
  const { pat } = await withTwoLoans();
  const { headline } = await pat.say("I missed the September payment, ok?", "no, the car");
  expect(headline).toBe("Shall I record this on car loan? The payment due 15 Sep 2027: missed");
});

test("news on a later day that names no loan gets a question, which another request does not answer", async () => {
  const { pat, remindersAt, saved } = await withTwoLoans();
  await remindersAt("2027-10-20T12:00Z");
  expect((await pat.say("I prepaid $500 today")).headline).toBe("Which saved loan is that about?");
  await pat.say("dentist events");
  expect((await saved("dentist")).loan.prepayments).toBeUndefined();
});

test("payments that are not nearly due need a yes, and one undo takes them all back", async () => {
  const { pat, saved } = await withTwoLoans();
  expect((await pat.say("paid October 2027 and November 2027")).headline).toContain("not due yet");
  expect((await saved("dentist")).paidThrough).toBeUndefined();
  await pat.say("yes");
  expect((await saved("dentist")).paidThrough).toBe("2027-11-02");
  await pat.say("undo");
  expect((await saved("dentist")).paidThrough).toBeUndefined();
});

test("a total says what it is of, and comes with what is owed", async () => {
  const { pat } = await withTwoLoans("2027-12-28");
  const { headline, notes } = await pat.say("how much interest did I pay this year on both loans?");
  expect(headline).toMatch(/^Interest: \$1,346.88 in all/);
  expect(notes).toContain("Owed in all: $18,007.63");
  expect((await pat.say("/due")).notes).toContain("Owed in all: $18,007.63");
});

test("payments that were missed are not taken as paid today", async () => {
  const { pat, saved } = await withTwoLoans();
  await pat.say("car loan", "I missed the August and September payments", "yes");
  const { latePayments } = (await saved("car loan")).loan;
  expect(latePayments).toEqual([{ which: { date: "2027-08-15" } }, { which: { date: "2027-09-15" } }]);
});

test("an event on the wrong loan is moved to the one that is then named", async () => {
  const { pat, saved } = await withTwoLoans();
  await pat.say("I prepaid $500 today", "no, that was on the car", "yes");
  expect((await saved("dentist")).loan.prepayments).toBeUndefined();
  expect((await saved("car loan")).loan.prepayments).toMatchObject([{ size: { amount: "500" } }]);
});

test("bare dates correct the holiday just recorded, and mark nothing as paid", async () => {
  const { pat, saved } = await withTwoLoans();
  await pat.say("the bank agreed to let me skip October and November", "no, December 2027 and January 2028");
  const { loan, paidThrough } = await saved("dentist");
  expect(loan.holidays).toMatchObject([{ after: { date: "2027-12-01" }, length: { count: 2 } }]);
  expect(paidThrough).toBeUndefined();
});

test("a question that comes with news of payments is answered", async () => {
  const { pat } = await withTwoLoans();
  const { headline } = await pat.say("car loan", "I paid August and September on time. How much do I still owe?");
  expect(headline).toContain("You owe $14,991.16");
});
