// The expected figures come from a separate month-by-month calculation in decimal arithmetic.

import { tmpdir } from "node:os";
import { describe, expect, test } from "vitest";
import { meaningOfLine } from "../../scripts/train/meaning.js";
import { Terminal } from "../../src/adapters/terminal.js";
import { emptyState } from "../../src/chat/conversation/state.js";
import { plainText } from "../../src/chat/reply.js";
import { withoutStore } from "../../src/chat/turn.js";
import { startBot } from "./account/bot.js";
import { step, TODAY, talk, talkWith } from "./talk.js";

const DEBTS = "visa $6,200 at 24.99% min $180, car loan $11,000 at 7.5% paying $320";
const PLAN = `${DEBTS}. I can afford $800 a month total`;
const CONSOLIDATE = "consolidate at 11.9% for 4 years with a 3% fee";
const LOAN = "5 lakh at 12% for 3 years, first EMI on 5 Jan 2027";
const HOME = "60 lakh at 8.5% for 20 years, first emi 5 jan 2024";

describe("several debts", () => {
  test.each([
    [[PLAN, CONSOLIDATE]],
    [[`${DEBTS}. If I pay $800 a month in total, which goes first?`, CONSOLIDATE]],
    [[PLAN, "what if I only pay 700 a month", CONSOLIDATE]],
    [[PLAN, `what if I ${CONSOLIDATE} and keep paying $800 a month`]],
  ])("a consolidation is set against the budget: %j", (messages) => {
    const { headline, plan, text } = talk(...messages);
    expect(plan.totalInterest).toBe("2190.32");
    expect(headline).toBe("Consolidating costs $2,826.36 more in all");
    expect(text).toContain("Paying $800 a month on the new loan clears it in 2 years 1 month, with $2,757.12 of");
  });

  test.each(["what if I only pay 700 a month", "make the budget 700 a month"])("%s sets the budget", (text) => {
    expect(talk(PLAN, text).plan.totalInterest).toBe("2689.85");
  });

  test("a budget replaces the spare money told before it", () => {
    const opening = `${DEBTS}. I have $300 extra a month, which first?`;
    expect(talk(opening).plan.totalInterest).toBe("2190.32");
    expect(talk(opening, "make the budget 700 a month").plan.totalInterest).toBe("2689.85");
  });

  test("a budget that is told with another debt counts", () => {
    const { text } = talk(PLAN, "also a store card $900 at 29% paying $40, and my budget is now $950 a month");
    expect(text).toContain("store card: $900 at 29%, paying $40 a month\n$950 a month in all");
  });

  test.each(["no fee", "what about without the fee?"])("%s takes the fee off a consolidation", (text) => {
    expect(talk(PLAN, CONSOLIDATE, text).headline).toBe("Consolidating costs $2,310.36 more in all");
  });

  test("the order holds through a consolidation, until the other is asked for", () => {
    const opening = [PLAN.replace("$6,200", "$12,000").replace("$180", "$300"), "smallest first"];
    expect(talk(...opening, CONSOLIDATE).plan.order).toEqual([2, 1]);
    expect(talk(...opening, CONSOLIDATE, "which one do I pay first?").plan.order).toEqual([2, 1]);
    for (const text of ["highest rate first", "ok go back to highest rate first", "avalanche"])
      expect(talk(...opening, text).plan.order, text).toEqual([1, 2]);
  });

  test("the budget for saved loans holds too", async () => {
    const asha = (await startBot()).person();
    await asha.say(`${HOME}, save as house`, "8 lakh at 11.5% for 4 years, save as scooter");
    await asha.say("I can pay 90,000 a month in total, which loan should I clear first?");
    expect((await asha.say(CONSOLIDATE)).text).toContain("₹90,000 a month in all");
  });

  test("the snowball is explained", () => {
    expect(talk(PLAN, "what's the snowball method?").headline).toContain("smallest balance first (snowball)");
  });

  test("a debt keeps an everyday word as its name", () => {
    expect(talk(PLAN).headline).toMatch(/^Pay visa first/);
    expect(talk(PLAN.replace("car loan", "my dad")).text).toContain("dad: $11,000");
  });
});

describe.each([
  ["saved", [LOAN, "save this as HDFC"]],
  ["unsaved", [LOAN]],
])("events on a loan that is %s", (_kind, opening) => {
  async function borrower() {
    const asha = (await startBot(":memory:", "2027-06-10T12:00Z")).person();
    await asha.say(...opening, "I prepaid 50000 today");
    return asha;
  }

  test.each(["oops", "what if"])("%s it was 40000 is measured against the loan without it", async (lead) => {
    const { text } = await (await borrower()).say(`${lead} it was 40000 not 50000`);
    expect(text).toContain("Prepaying saves ₹12,790.35");
  });

  test("the other prepayments are no part of its effect", async () => {
    const { text } = await (await borrower()).say("I prepaid 20000 on 1 March 2027", "oops it was 30000 not 20000");
    expect(text).toContain("Prepaying saves ₹9,758.10");
  });

  test("undoing a correction points to the sum that is restored", async () => {
    const { text } = await (await borrower()).say("oops it was 40000 not 50000", "undo");
    expect(text).toContain("₹40,000 on 10 Jun 2027 → Prepay ₹50,000");
  });

  test("an EMI that falls as the rate rises is explained", async () => {
    const why = "The rate rose but the EMI falls";
    expect((await (await borrower()).say("rate went up to 12.5% from August")).text).toContain(why);
    expect((await (await borrower()).say("rate went up to 18% from August")).text).not.toContain(why);
  });
});

test.each([
  "how much to close it today with 4% foreclosure charge?",
  "what if I close it today? foreclosure charge is 4%",
])("%s changes no saved loan", async (question) => {
  const asha = (await startBot(":memory:", "2027-06-10T12:00Z")).person();
  await asha.say(LOAN, "save this as HDFC", "I prepaid 50000 today", "rate went up to 12.5% from August");
  const before = await asha.loans();
  expect((await asha.say(question)).headline).toBe("Closing it on 10 Jun 2027 costs ₹3,93,736.35");
  expect(await asha.loans()).toEqual(before);
});

test("a lowered EMI is the one that is paid today", () => {
  const { text } = talk(HOME, "rate came down to 8.4% in June 2025", "I also prepaid 3 lakh in March 2025");
  expect(text).toContain("lowers the EMI to ₹49,056.41");
});

test("the interest of a year that is not over says how much has fallen due", () => {
  const question = "how much interest did I pay this financial year?";
  const { headline, text } = talk(HOME, question);
  expect(headline).toContain("₹4,80,348.51");
  expect(text).toContain("₹3,61,416.65 is in the 9 payments due so far");
  expect(talkWith({ today: "2027-03-20" }, HOME, question).text).not.toContain("so far");
});

test("a numbered choice outlives the terminal that showed it", async () => {
  const { assistant, errors } = await startBot();
  const say = (line: string) =>
    new Terminal({ assistant, folder: tmpdir(), onError: (error) => errors.push(error) }).say("asha", line);
  expect((await say("/1")).text).toBe("There is no choice with that number.");
  await say(LOAN);
  expect((await say("save this as HDFC")).text).toContain("[/1 Undo]");
  await say("thanks");
  expect((await say("/1")).text).toBe("Undone: HDFC is no longer saved");
  expect(errors).toEqual([]);
});

describe("a plan's spare money", () => {
  const REFUND = "I am getting a $2,000 tax refund in April";
  const BONUS = "and a $3,000 bonus in September";

  test.each([
    [[REFUND], "1619.60"],
    [[REFUND, "no, the 2000 comes in 3 months"], "1568.26"],
    [[REFUND, BONUS], "1406.77"],
    [[REFUND, BONUS, "forget the refund"], "1766.21"],
    [[REFUND, "no lump sum"], "2190.32"],
    [[REFUND, "remove the 2000 lump sum"], "2190.32"],
    [[REFUND, "undo"], "2190.32"],
    [["from May I can add $150 a month"], "1910.72"],
    [["I can put an extra $150 a month toward them", "forget the extra"], "2190.32"],
    [["ignore the budget"], "5686.19"],
  ])("%j", (messages, interest) => {
    expect(talk(PLAN, ...messages).plan.totalInterest).toBe(interest);
  });

  test("what is supposed is marked, and ends with other money unless it is made real", () => {
    const supposed = [PLAN, "what if I put an extra $150 a month toward them"];
    expect(talk(...supposed)).toMatchObject({
      plan: { totalInterest: "1736.31" },
      text: expect.stringContaining("This is a what-if"),
    });
    expect(talk(...supposed, REFUND)).toMatchObject({
      plan: { totalInterest: "1619.60" },
      text: expect.stringContaining("leaves out the what-if"),
    });
    expect(talk(...supposed, "[Make it real]", REFUND).text).toContain("$950 a month in all");
  });

  test("it cannot be aimed at one debt, and says so", () => {
    const { text } = talk(PLAN, "what if I put an extra $150 a month on the car loan");
    expect(text).toContain("I cannot aim the money at car loan");
  });
});

describe("questions about a plan", () => {
  test.each([
    ["how much do I send to the visa each month?", "From Jan 2027 to Mar 2028, pay each month: visa $480"],
    ["when will the visa be gone?", "visa is cleared in Apr 2028"],
    ["how much do I owe in total?", "You owe $17,200.00 on 21 Dec 2026"],
    ["I want to be debt free in 18 months, what does that take?", "pay $1,042 a month in all"],
  ])("%s", (question, headline) => {
    expect(talk(PLAN, question).headline).toContain(headline);
  });

  test("a consolidation that is turned down is left behind", () => {
    const { headline, text } = talk(PLAN, CONSOLIDATE, "ok no consolidation then");
    expect(headline).toContain("Pay visa first");
    expect(text).toContain("This is the plan without the new loan.");
  });

  test("a debt is named in the list, or afterwards", () => {
    expect(talk(`I have 2 debts: ${PLAN}`).headline).toMatch(/^Pay visa first/);
    expect(talk(PLAN.replace("visa ", ""), "debt 1 is the amex").headline).toMatch(/^Pay amex first/);
  });
});

describe("a year with saved loans", () => {
  const TAKEN = "took a personal loan of $18,000 at 9.5% for 4 years, first payment is Feb 5";

  async function borrowerOn(day: string) {
    const ben = (await startBot(":memory:", `${day}T12:00Z`)).person();
    await ben.say("$8,000 at 11.5% for 3 years, first payment Nov 15 2026, save as sofi");
    await ben.say("$18,000 at 9.5% for 4 years, first payment Feb 5 2027, save as kitchen");
    return ben;
  }

  test("a loan that was just taken has yet to start", () => {
    expect(talkWith({ today: "2027-01-10" }, TAKEN).loan.firstDue).toBe("2027-02-05");
    expect(talkWith({ today: "2027-01-10" }, TAKEN.replace(" is ", " was ")).loan.firstDue).toBe("2026-02-05");
  });

  test("a question is asked of both, and then of each", async () => {
    const ben = await borrowerOn("2028-01-08");
    const { headline, text } = await ben.say("how much interest did I pay in 2027 on both loans?");
    expect(headline).toContain("$2,181.55 in all");
    expect(text).toContain("kitchen: Interest in 2027: $1,429.39");
    expect((await ben.say("and sofi?")).headline).toBe("Interest in 2027: $752.16");
    expect((await ben.say("and the other one?")).headline).toBe("Interest in 2027: $1,429.39");
    expect((await ben.say("what do I owe in total?")).headline).toContain("$19,327.55 in all");
  });

  test.each([
    ["I have an extra $150 a month now. which of my two loans should it go to?", "Pay sofi first"],
    ["I prepaid $500 on sofi today, what do I owe?", "Shall I record this on sofi?"],
  ])("%s changes nothing", async (question, headline) => {
    const ben = await borrowerOn("2028-01-08");
    const before = await ben.loans();
    expect((await ben.say(question)).headline).toContain(headline);
    expect(await ben.loans()).toEqual(before);
  });

  test("the instalment counts beside what is paid on top", async () => {
    const ben = await borrowerOn("2027-05-05");
    const { text } = await ben.say("paid this months plus an extra $1,500 from my tax refund");
    expect(text).toMatch(/Next due +5 Jun 2027\nBalance +15,246.34/);
    expect((await ben.say("I paid the May payment too")).headline).toContain("paid up to date");
  });

  test.each([
    [["I missed the August payment, paid it today with a $25 late fee"], "$25.82"],
    [["I missed this month's kitchen payment", "its not overdue, I paid it today"], "$0.82"],
  ])("%j leaves nothing overdue", async (messages, cost) => {
    const { text } = await (await borrowerOn("2027-08-12")).say(...messages);
    expect(text).toContain("The payment due 5 Aug 2027: paid on 12 Aug 2027");
    expect(text).toContain(`Paying late costs ${cost}`);
  });

  test("a missed payment is not taken for an earlier late one", async () => {
    const ben = await borrowerOn("2027-09-12");
    const { text } = await ben.say("I paid the June payment 9 days late", "I missed this month's payment");
    expect(text).toContain("The payment due 5 Sep 2027: missed");
    expect(text).toContain("Missing it has cost $0.82");
  });
});

describe("three debts and a refund", () => {
  const THREE = [
    "got 3 debts. visa 6200 at 24% min 180, store card 1400 at 29% min 45, car 9800 at 7% 310/mo",
    "i can do 200 extra",
    "getting 1500 tax refund in march, where should it go",
  ];
  const ALL = "what if i consolidate at 12% 3 yrs";
  const TRANSFER = "move the visa to a 0% card for 18 months with a 3% fee. worth it?";

  test.each([
    [["what if i consolidate both cards at 12% 3 yrs"]],
    [["consolidate only visa and store card at 12% for 3 yrs"]],
    [[ALL, "no just visa and store card, not the car"]],
    [[ALL, "everything except the car"]],
    [[ALL, "7600 at 12% 3 yrs"]],
  ])("%j moves the two cards", (messages) => {
    const { headline, text } = talk(...THREE, ...messages);
    expect(headline).toBe("Consolidating saves 769.14 in all");
    expect(text).toContain("Moving only visa, store card\nTo 7,600 at 12%");
  });

  test.each([
    [[TRANSFER]],
    [[TRANSFER, "should I transfer my 6,200 visa balance at 24% to a 0% card for 18 months with a 3% fee?"]],
  ])("%j moves the visa, with its fee", (messages) => {
    expect(talk(...THREE, ...messages).headline).toBe("Consolidating saves 1,142.25 in all");
  });

  test("it asks which two move, and shows that they take more a month", () => {
    const asked = [...THREE, "what if I consolidate both at 10% for 2 years"];
    expect(talk(...asked).headline).toContain("Which debts move");
    const { headline, text } = talk(...asked, "visa and car");
    expect(headline).toBe("Consolidating saves 494.60 in all");
    expect(text).toMatch(/A month then +783.32/);
  });

  test.each([[["the visa is killing me. should I consolidate at 11% for 3 years?"]], [[TRANSFER, ALL]]])(
    "%j leaves open which debts move",
    (messages) => {
      expect(talk(...THREE, ...messages).headline).toContain("Which debts move");
      expect(talk(...THREE, ...messages, "[All of them]").text).toContain("To 17,400 at");
    },
  );

  test("turning a transfer down keeps the refund", () => {
    expect(talk(...THREE, TRANSFER, "forget the transfer. show me my plan again").plan.totalInterest).toBe("2209.62");
  });

  test("a debt that is told again is not added, and one with no name needs a yes", () => {
    const { text } = talk(...THREE, "visa 5900 at 24% min 180");
    expect(text).toContain("visa: 5,900 at 24%");
    expect(text).toContain("735 a month in all");
    expect(talk(...THREE, "3000 at 15% paying 100").kind).toBe("question");
    expect(talk(...THREE, "3000 at 15% paying 100", "yes").text).toContain("835 a month in all");
    expect(talk(...THREE, "3000 at 15% paying 100", "yes", "remove debt 4").plan.totalInterest).toBe("2209.62");
  });

  test.each([
    [["what do i pay in april"], "In Apr 2027, pay visa 425, car 310"],
    [["how much to each card per month", "and after march?"], "From Apr 2027 to May 2028, pay each month: visa 425"],
  ])("%j gives the payments of that time", (messages, headline) => {
    expect(talk(...THREE, ...messages).headline).toContain(headline);
  });
});

describe("keeping track of one saved loan", () => {
  async function borrowerOn(day: string) {
    const ravi = (await startBot(":memory:", `${day}T12:00Z`)).person();
    await ravi.say("5L at 11.5% for 3 years, first emi 5 jan 2027, save as hdfc");
    return ravi;
  }

  test.each([
    ["2027-01-05", "paid the first emi today", "5 Feb 2027"],
    ["2027-03-05", "paid feb and march", "5 Apr 2027"],
    ["2027-03-08", "paid 5 feb and 5 march emis", "5 Apr 2027"],
  ])("on %s, %s", async (day, message, next) => {
    const ravi = await borrowerOn(day);
    expect((await ravi.say(message)).text).toContain(`due on ${next}`);
    expect((await ravi.loans())[0].loan.latePayments).toBeUndefined();
  });

  test("each of two missed payments is settled", async () => {
    const ravi = await borrowerOn("2027-03-20");
    await ravi.say("I missed the February payment", "I missed the March payment", "paid feb and march");
    expect((await ravi.loans())[0].loan.latePayments.map(({ paidOn }) => paidOn)).toEqual(["2027-03-20", "2027-03-20"]);
  });

  test("the gap to the lender's balance comes before the offer to record it", async () => {
    const ravi = await borrowerOn("2027-01-20");
    const { headline, text } = await ravi.say("bank app shows outstanding 4,88,000. does that match?");
    expect(headline).toBe("The lender's balance is ₹303.67 below my ₹4,88,303.67.");
    expect(text).toContain("Shall I record this on hdfc?");
    expect((await ravi.say("yes")).headline).toContain("Recorded on hdfc");
  });

  test("a prepayment that names no loan needs only a yes", async () => {
    const ravi = await borrowerOn("2027-04-10");
    expect((await ravi.say("start over", "prepaid 50k today")).headline).toBe("Is that on hdfc?");
    expect((await ravi.say("yes")).headline).toContain("Recorded on hdfc: Prepay ₹50,000");
  });
});

/** A conversation in which a message with labels is taken as it is labelled. Gives the last reply's text. */
function labelled(...messages: string[]): string {
  let [state, text] = [emptyState(TODAY), ""];
  for (const message of messages) {
    const { drafts, ask } = state.thread;
    const source = { text: message.replace(/^\{.*?\} |\[|\]\(.*?\)/g, "") };
    const isList = message.includes("(balance)");
    const meaning =
      source.text !== message && meaningOfLine(message, { today: TODAY, ...(!isList && { drafts, ask }) });
    const outcome = meaning
      ? withoutStore({ intent: { ...meaning, source }, state }, { today: TODAY, loans: [] }, {})
      : step(state, source);
    [state, text] = [outcome.state, plainText(outcome.reply)];
  }
  return text;
}

describe("a new loan that has been weighed", () => {
  const TRANSFER = "move the visa to a 0% card for 18 months with a 3% fee. worth it?";
  const EACH = "{?emi} what do I pay on each?";
  const MOVED = "pay each month: car loan $455.56, new loan $344.44";

  test("is in the plan that a question is answered from", () => {
    const text = labelled(PLAN, TRANSFER, "{?emi} how much goes to the car in [January](at) if I do the transfer");
    expect(text).toContain("In Jan 2027, pay car loan $455.56");
    expect(text).toContain("with the new loan in place of visa");
    expect(labelled(PLAN, TRANSFER, EACH, "{?debts} show me my plan again")).toContain("Pay visa first");
  });

  test("is in the schedule", async () => {
    const { files, text } = talk(PLAN, TRANSFER, "schedule");
    const csv = Buffer.from((await files[0].make()).data).toString();
    expect(csv).toContain("344.44");
    expect(csv).not.toContain("visa");
    expect(text).toContain("with the new loan in place of visa");
  });

  test.each(["Make it real", "ok [do the transfer](chosen)", "{?emi} [do it](chosen). what do I pay on each?"])(
    "takes the place of what moved after %s",
    (taking) => {
      expect(labelled(PLAN, TRANSFER, taking)).toContain(MOVED);
      expect(labelled(PLAN, TRANSFER, taking, "{?debts} show me my plan again")).toContain("Interest comes to $920.33");
    },
  );

  test("keeps the budget when it is all that is left", () => {
    const text = labelled(PLAN, CONSOLIDATE, "Make it real", "{?totalInterest} total interest?");
    expect(text).toContain("$2,241.12");
  });

  test.each([
    "{?emi} Then I [will not take](remove) that loan. What do I pay on each debt every month?",
    "[forget the loan](remove)",
  ])("is left out after %s", (refusal) => {
    const text = labelled(PLAN, CONSOLIDATE, refusal);
    expect(text).toContain("pay each month: visa $480, car loan $320");
    expect(text).toContain("without the new loan");
  });

  test("leaves the other debts when it is turned down beside a question about one", () => {
    const text = labelled(PLAN, CONSOLIDATE, "{?lastDate} [I'm not taking](remove) that. when is the visa gone?");
    expect(text).toContain("visa is cleared in");
  });
});

describe("loans that are all held", () => {
  const TWO =
    "{?debts} I have two loans: [$19,500](balance) at [5.5%](rate) and [$12,000](balance) at [8.08%](rate), [both](both) [10 years](tenure)";

  test("lead with their total, and end with their term", () => {
    expect(labelled(TWO)).toMatch(/^\$357.73 a month in all\n.*debt-free by Dec 2036, in 10 years\./s);
  });

  test.each([
    ["$19,500 at 5.5% for 10 years vs $12,000 at 8.08% for 10 years", "$357.73"],
    ["$10,000 for 5 years at 5% vs 8%", "$391.47"],
  ])("are added up after %s", (offers, total) => {
    expect(labelled(offers, "{?debts} add them [together](both)")).toContain(`${total} a month in all\n`);
  });

  test("keep the term of the loan that they were taken for", () => {
    const split = "{?debts} it's two loans, [11,000](balance) at [5.5%](rate) and [17,000](balance) at [6.5%](rate)";
    expect(labelled("$28,000 at 6% for 10 years", split)).toContain("$312.41 a month in all");
  });

  test("say that a later start is not followed", () => {
    const later = [TWO, "my first payment is only in [November 2027](firstDue)"];
    expect(labelled(...later)).toMatch(/Not followed: .*Nov 2027/);
    expect(labelled(...later, "{?emi} what do I pay on each?")).toMatch(/Not followed: .*Nov 2027/);
  });
});

test("debts with no figures are asked for", () => {
  expect(talk("I have three debts and I do not know which one I should pay off first.").headline).toBe(
    "For each debt, what do you owe, at what rate, and what do you pay a month?",
  );
});

test("the payments are listed through a later lump sum", () => {
  expect(talk(PLAN, "I get a $1,200 tax refund in March").text).toMatch(
    /In Mar 2027, pay visa \$1,680, car loan \$320.\nFrom Apr 2027 to .*: visa \$480, car loan \$320/,
  );
});
