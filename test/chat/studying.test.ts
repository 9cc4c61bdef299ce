// Expected figures come from a separate row-by-row calculation in exact fractions.
import { describe, expect, test } from "vitest";
import { talk } from "./talk.js";

const COURSE = "18 lakh education loan at 10.25%, 30 months moratorium, then 10 years repayment";
const PARENT = [COURSE, "what if my dad pays the interest while I am studying"];
const GRADUATE = ["$31,500 at 5.8% for 10 years", "theres a 6 month grace period before I start paying"];
const STRETCHED = [...GRADUATE, "I can only afford 280 a month. how long would that take"];
const FIXED = "£212,000 at 4.29% for 23 years, 5 year fix";
const OVERPAYING = [FIXED, "what if I overpay £200 a month"];

describe("in a moratorium", () => {
  test.each([
    ["he can only manage 5000 a month during that time", "28193.42", "1733210.74"],
    ["he pays 20000 a month during the moratorium", "21935.28", "1432234.51"],
    ["no payments during the moratorium", "30196.51", "1823580.62"],
  ])("%s", (message, emi, totalInterest) => {
    expect(talk(...PARENT, message).loan).toMatchObject({ emi, totalInterest });
  });

  test("a part payment gives way to all of the interest, or to nothing", () => {
    const part = [COURSE, "what if I pay 5000 a month during the moratorium"];
    expect(talk(...part, "what if my dad pays the interest while I am studying").loan.emi).toBe("24037.02");
    expect(talk(...part, "no payments during the moratorium").loan.emi).toBe("30196.51");
  });

  test("parts may be paid out every six months", () => {
    const parts = "the bank releases the money in 4 parts, 4.5 lakh every 6 months";
    expect(talk(COURSE, parts).loan.emi).toBe("28348.66");
  });

  test.each(["one year after the emi starts", "1 year into repayment"])("a prepayment %s comes after it", (when) => {
    expect(talk(COURSE, `what if I prepay 5 lakh ${when}`).lines).toContain("Prepay ₹5,00,000 after 3 years 6 months");
  });

  test("the first year of payments starts when it ends", () => {
    const { loan } = talk(...STRETCHED, "how much of my first year of payments goes to interest?");
    expect(loan.periodInterest).toBe("1840.01");
  });
});

describe("a payment that changes later", () => {
  const RAISED = { payments: 103, totalInterest: "10464.47" };

  test.each([
    ["after 2 years I raise my payment to $450 a month"],
    ["ok and if I pay 280 for the first 2 years then go up to 450?"],
    ["what if after 2 years I raise my payment to $400", "make it $450"],
    ["what if after 2 years I raise my payment to $500", "no, 170 extra a month, on top of the 280"],
  ])("case %#", (...messages) => {
    expect(talk(...STRETCHED, ...messages).loan).toMatchObject(RAISED);
  });

  test("takes the place of an extra that was misheard", () => {
    const loan = "$31,500 at 5.8%, paying 280 a month";
    const corrected = talk(loan, "what if I pay 450 extra a month after 2 years", "no, 450 in total, not 450 extra");
    expect(corrected.loan).toMatchObject({ payments: 100, totalInterest: "8976.40" });
  });

  test("leaves the loan as it is when both payments are supposed", () => {
    const stepped = [...GRADUATE, "what if I pay 280 for the first 2 years then go up to 450?"];
    expect(talk(...stepped).headline).toContain("saves $828.73");
    expect(talk(...stepped, "total interest?").loan.totalInterest).toBe("11293.20");
  });

  test("may start below the interest", () => {
    const { loan } = talk("9 lakh at 10%, I pay 5,000 a month for the first year then 20,000 a month, how long?");
    expect(loan).toMatchObject({ payments: 72, totalInterest: "343722.20" });
  });

  test("counts from today on a running loan, even if it is lower", () => {
    const home = "50 lakh at 8.5% for 20 years, first EMI 5 Jan 2024";
    const { loan } = talk(home, "what if I pay only 40000 a month, how long will it take");
    expect(loan).toMatchObject({ payments: 286, totalInterest: "6529025.51" });
  });
});

describe("the difference that a change makes", () => {
  const FASTER = [...GRADUATE, "what if I pay 450 a month instead"];

  test("comes with the change", () => {
    expect(talk(...FASTER).text).toContain("saves $2,854.72");
  });

  test.each(["how much interest does that save me?", "how much do I save compared to the 10 year plan?"])(
    "%s, and the talk goes on about the one loan",
    (question) => {
      expect(talk(...FASTER, question).headline).toContain("$2,854.72");
      const { loans } = talk(...FASTER, question, "I can only afford 280 a month. how long would that take");
      expect(loans).toMatchObject([{ payments: 171, totalInterest: "16111.68" }]);
    },
  );
});

describe("a what-if", () => {
  test.each([
    "what will I owe at the end of the 5 years with those overpayments?",
    "how much would I owe after 5 years with that?",
    "with the £200 a month overpayment, what is the balance after 5 years",
  ])("is kept by %s", (question) => {
    const { loan, text } = talk(...OVERPAYING, question);
    expect(loan.balance).toBe("168470.04");
    expect(text).toContain("This is a what-if");
  });

  test.each(["what is the balance after 5 years?", "what about 20 years"])(
    "is said to be left out of %s",
    (message) => {
      expect(talk(...OVERPAYING, message).text).toContain("This leaves out the what-if.");
    },
  );

  test("gives its own answer beside one that leaves it out, and stays within reach", () => {
    const left = [...OVERPAYING, "what is the balance after 5 years?"];
    expect(talk(...left).notes).toContain("With the what-if: You owe £168,470.04 after 5 years.");
    expect(talk(...left, "total interest?", "make it £300").lines).toContain("Prepay £300 every month");
  });

  test("on top of another is measured against that one", () => {
    const higher = "what if rates are 6% when the fix ends";
    const { headline, notes } = talk(FIXED, higher, "and if I had been overpaying £200 a month as well?");
    expect(headline).toContain("saves £42,796.17");
    expect(notes.join()).toContain("saves £6,317.38");
  });

  test("of a new rate is altered by another rate", () => {
    const home = "50 lakh at 8.5% for 20 years";
    const { subjects } = talk(home, "what if the rate goes to 10% after 2 years", "what if it's only nine percent");
    expect(subjects[0].loan).toMatchObject({ annualRate: "8.5", rateChanges: [{ annualRate: "9" }] });
  });

  test("is said to be within the allowance, or over it", () => {
    const allowed = "I can overpay 10% a year without a charge, is £200 a month within that?";
    expect(talk(...OVERPAYING, allowed).headline).toBe("That is within the allowance");
    expect(talk(...OVERPAYING, allowed, "what if I overpay £2000 a month").text).toContain("£2,800.00 over");
  });
});
