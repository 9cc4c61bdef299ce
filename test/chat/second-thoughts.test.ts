// What-ifs that are joined or taken up, and events beside other terms. The figures were worked out separately.
import { describe, expect, test } from "vitest";
import { startBot } from "./account/bot.js";
import { talkWith } from "./talk.js";

const talk = (...messages) => talkWith({ today: "2026-12-24" }, ...messages);
const HOME = "took 45L home loan dec 2023, 8.6% 20 yrs";

describe("the cash needed at the start", () => {
  const OFFERS = ["$385k house with 10% down, 30 yr at 6.4%", "lender offers 6.125% if i pay 1 point. worth it?"];

  test("is the down payment, the point and the closing costs", () => {
    const { headline } = talk(
      ...OFFERS,
      "ok take the point. how much cash do i need at closing if closing costs are 9k",
    );
    expect(headline).toBe("You need $50,965.00 in cash at the start");
  });

  test("leaves out a fee that is added to the loan", () => {
    const { headline } = talk("$30,000 car, $4,000 down, 6% for 5 years, $500 fee added to the loan", "cash to close?");
    expect(headline).toContain("$4,000.00");
  });
});

describe("two what-ifs", () => {
  const EITHER = [HOME, "what if I prepay 3L in jan", "what if I pay 5k extra every month instead"];
  const AT_ONCE = () => talk(HOME, "what if I prepay 3L in jan and 5k extra every month").loan;

  test.each(["ok do both", "[Both what-ifs]"])("are joined by %s", (message) => {
    expect(talk(...EITHER, message).loan).toEqual(AT_ONCE());
    expect(talk(...EITHER).loan.payments).toBeGreaterThan(AT_ONCE().payments);
  });

  test("an extra that is told again is counted once", () => {
    const { loan } = talk(HOME, "I pay 5k extra every month", "what if I prepay 3L in jan and 5k extra every month");
    expect(loan).toEqual(AT_ONCE());
  });
});

describe("a down payment that was found", () => {
  const FOUND = ["car 32500, 3k down, 2.9 apr 60 mo", "how much more down to get it to 500"];

  test("is taken up with a question in the same message", () => {
    expect(talk(...FOUND, "ok do that. what do i owe after 2 yrs").loan.principal).toBe("27895.00");
  });

  test("is said to be left out of a question that does not take it up", () => {
    const { loan, notes } = talk(...FOUND, "what do i owe after 2 yrs");
    expect(loan.principal).toBe("29500.00");
    expect(notes).toContain("This leaves out the what-if.");
  });
});

test("a prepayment on the day of the lender's balance comes off it only if it is told afterwards", () => {
  const after = talk(HOME, "bank app says 42.6L outstanding", "what if I prepay 3L now");
  expect(after.headline).toContain("saves ₹8,95,524.47");
  const before = talk(HOME, "I prepaid 3L today", "bank app says 39.6L outstanding");
  expect(before.loan.totalInterest).toBe(after.loan.totalInterest);
});

test("another rate after the fix is measured against the one that it replaces", () => {
  const FIX = "£210k mortgage 25 yrs, 4.55% fixed 2 yrs then 7.24% svr";
  expect(talk(FIX, "if i remortgage at 4% after the fix whats the monthly").text).toContain("saves £105,279.58");
});

test("a penalty that falls after the fix is pointed out", () => {
  const { text } = talk(
    "£214,000 over 23 years at 4.49% fixed for 5 years, overpay £200 a month, 10% overpayment allowance, ERC 5%",
  );
  expect(text).toContain("£33.10 of the penalty falls after the fix");
});

describe("before repayment begins", () => {
  const STUDY = [
    "student loan 28k 6.5% 10 yrs",
    "payments start in 18 months",
    "can i just pay the interest till then",
  ];

  test("a monthly extra waits for the first instalment", () => {
    const { loan, headline } = talk(...STUDY, "what if I pay 50 extra a month");
    expect([loan.emi, headline]).toEqual(["317.93", expect.stringContaining("1,958.95")]);
  });

  test("a prepayment that keeps the payment shortens the loan", () => {
    const { loan } = talk(...STUDY, "what if i prepay 2k now and keep the payment the same");
    expect(loan).toMatchObject({ emi: "317.93", payments: 109 });
  });

  test("paying the interest leaves the term as it was", () => {
    const told = [
      "$31,400 at 6.53% for 10 years",
      "i dont have to start paying for 6 months but interest still builds",
    ];
    const { loan } = talk(...told, "what if i pay the interest during those 6 months");
    expect(loan).toMatchObject({ emi: "357.02", payments: 120 });
  });
});

test("a question that names the new lender is about the new loan", () => {
  const told = [
    "$31,400 at 6.53% for 10 years",
    "sofi offered to refinance at 5.2% for 7 years, no fees. is that better?",
  ];
  expect(talk(...told, "how much would i owe after 3 years with sofi").loan.balance).toBe("19323.66");
});

describe("on a running loan", () => {
  const LOAN = "8 lakh at 11.5% for 4 years, first EMI on 5 Jan 2026";

  test.each(["I put in the 1 lakh bonus in January", "bank agreed to let me skip January and February EMIs"])(
    "a month that is near is the coming one: %s",
    (message) => expect(talk(LOAN, message).text).toContain("1 Jan 2027"),
  );

  test("a month that is told in the past is the last one", () => {
    expect(talk(LOAN, "I prepaid 1 lakh in February").text).toContain("1 Feb 2026");
  });

  test("tax on a prepayment charge is counted", () => {
    const { loan } = talk(LOAN, "I made a part payment of 1 lakh on 15 June, bank charged 2% plus GST");
    expect(loan.penalty).toBe("2360.00");
  });

  test("keeping today's EMI through a rate cut is no prepayment", () => {
    const told = [
      "45 lakh home loan taken December 2023 at 8.75% for 20 years",
      "my rate goes down to 8.25% from January",
    ];
    const { headline } = talk(...told, "I want to keep my EMI at 39,767 after the rate cut. When will the loan end?");
    expect(headline).toContain("1 Nov 2042");
  });
});

test("a tenure's unit can be put right without its number", () => {
  expect(talk("€12,600 at 6.6% for 48 years", "sorry, I meant months").loan.emi).toBe("299.39");
});

test("a grace period with no interest only puts the first payment off", () => {
  const told = "student loan $27,500 at 6.53% 10 years, payments start after 6 month grace period";
  const { loan } = talk(told, "its subsidized so no interest in the grace period");
  expect(loan).toMatchObject({ emi: "312.68", totalInterest: "10021.16", firstDue: "2027-07-24" });
});

test("a seller's credit comes off the closing costs", () => {
  const told = "$385k house, 10% down, 30 yr at 6.125%, 1 point, closing costs 9k";
  expect(talk(told, "seller is giving 5k toward closing", "cash to close?").headline).toContain("$45,965.00");
});

test("a fee and the tax can both be changed in one message", () => {
  const deal =
    "car is $31,400, 3k down, trade in worth 8500 still owe 5200 on it. 7.4% 60 months, tax 6.25% and a 499 doc fee";
  expect(talk(deal, "doc fee goes in the loan too. and my state taxes after trade in").loan.emi).toBe("540.35");
});

test("closing between due dates gives the interest for the odd days", () => {
  // 4,74,690.72 × 11.5% × 17 / 365.
  const { text } = talk("6 lakh at 11.5% for 4 years, first emi on 7 Jan 2026", "how much to close it today?");
  expect(text).toContain("For 17 days that is about ₹2,542.52, or ₹4,77,233.24 in all.");
});

test("a start too far off to have a date is refused", () => {
  const { kind, headline } = talk("$13,200 at 7.75% for 42 months, first payment after 99999999999999999999 weeks");
  expect([kind, headline]).toEqual(["refusal", expect.stringContaining("100 years")]);
});

test("a monthly extra can be corrected to a single sum", () => {
  const told = ["£212k 22 years 4.39%", "what if i overpay 200 a month"];
  expect(talk(...told, "no just once, 10k one off").headline).toContain("saves £15,224.69");
});

test("a lender's name outranks a term that another offer has", () => {
  const offers = ["$30,000 at 8.9% for 72 months", "my credit union does 6.2% for 60 months. compare"];
  const { loans } = talk(...offers, "what about credit union at 72 months");
  expect(loans.at(-1)).toMatchObject({ annualRate: "6.2", payments: 72 });
});

test("a plan that is saved as its transfer is taken has the new loan in place of the moved debt", async () => {
  const asha = (await startBot()).person();
  await asha.say(
    "i have 3 debts. visa 6200 at 24.9% min 185, store card 1400 at 29.9% min 45, car loan 9800 at 7.5% paying 310. can do 800 a month total",
    "got an offer to move the visa to 0% for 18 months with 3% fee. worth it?",
  );
  await asha.press(await asha.say("the 3% gets added to the card balance"), "visa");
  await asha.say("ok do it. save this plan");
  expect((await asha.loans()).map(({ name }) => name).sort()).toEqual(["car loan", "new loan", "store card"]);
});
