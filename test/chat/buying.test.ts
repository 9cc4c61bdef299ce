// Buying a home or a car. The figures were worked out apart, in Python's decimal arithmetic.
import { describe, expect, test } from "vitest";
import { talk } from "./talk.js";

const HOUSE = "$385,000 house with 10% down, 30 years at 6.4%";
const HOME = [HOUSE, "property tax 1.2%, insurance 1800 a year, HOA 65 a month, PMI 0.55%"];
const EARNING = [...HOME, "we make 118k a year and have a $420 car payment. can we afford this?"];
const CAR = ["car is $32,500, 3000 down, 5.9% for 60 months", "$599 doc fee and $350 for title, rolled into the loan"];
const LOADED = [...CAR, "they want to add an extended warranty for $1,800 and GAP for $700"];

const termsAfter = (...messages) => talk(...messages).subjects[0].loan;
const feesAfter = (...messages) => termsAfter(...messages).fees.map(({ name }) => name);

describe("a home's tax, insurance and dues", () => {
  test("count in the share of income and in the largest loan", () => {
    const { headline, text, loan } = talk(...EARNING);
    expect(headline).toBe("Affordable: your payments take 34% of your income");
    expect(text).toContain("is $421,537.50");
    expect(loan).toMatchObject({ incomeShare: "26.31", totalIncomeShare: "34.03" });
  });

  test.each(["what percent is it including taxes?", "what's our debt to income?"])("%s", (question) => {
    expect(talk(...EARNING, question).headline).toContain("take 34% of your income");
  });

  test("are in a lender's figure that is near the monthly total", () => {
    expect(talk(...HOME, "the lender says 2,926 a month").headline).toMatch(/^\$2,926 is right.*2,926\.19/);
    expect(talk(...HOME, "the lender says 2,167 a month").headline).toMatch(/^\$2,167 is right.*2,167\.38/);
  });

  test("need no period", () => {
    expect(termsAfter(HOUSE, "PMI is $130 a month. and theres a $70 HOA").addOns).toContainEqual({
      name: "dues",
      size: { amount: "70" },
      per: "month",
    });
  });
});

describe("a budget", () => {
  test("gives the least down payment that meets it", () => {
    const { headline, notes } = talk(...CAR, "how much more do I need to put down to get to 525 a month?");
    expect(headline).toBe("Put $6,228 down to pay $524.99 a month");
    expect(notes[0]).toContain("more than the $3,000");
  });

  test("covers a home's extras, and mortgage insurance ends at 20% down", () => {
    expect(talk(...HOME, "how much down do we need to get to 2,600 a month?").headline).toBe(
      "Put $77,000 down to pay $2,526.56 a month",
    );
    expect(talk(...HOME, "how much down do we need to get to 500 a month?").headline).toMatch(/^No down payment/);
  });

  test("is asked for if it is not known, and remembered if it is", () => {
    const question = "how much do I need to put down?";
    expect(talk(...CAR, question, "525").headline).toBe("Put $6,228 down to pay $524.99 a month");
    expect(talk(...CAR, "I need to stay under 525 a month", question).headline).toBe(
      "Put $6,228 down to pay $524.99 a month",
    );
  });

  test("leaves the loan as it is until that down payment is taken up", () => {
    const asked = [...CAR, "how much more do I need to put down to get to 525 a month?"];
    expect(talk(...asked, "total interest?").loan.emi).toBe("587.25");
    expect(talk(...asked, "[Make it real]", "total interest?").loan.emi).toBe("524.99");
    expect(talk(...asked, "yes", "yes").loan.emi).toBe("524.99");
  });

  test("is never checked as a lender's figure", () => {
    const { headline, notes, loan } = talk(...CAR, "I need to stay under 525 a month", "what if I put 5000 down");
    expect(headline).toBe("Payment $548.68 a month");
    expect(notes).toContain("Payment $548.68 a month, over your $525.");
    expect(loan.quotedEmi).toBeUndefined();
  });
});

describe("a fee with a name", () => {
  test("joins the others, and a product goes into the loan", () => {
    expect(talk(...CAR).loan.emi).toBe("587.25");
    expect(talk(...LOADED).loan.emi).toBe("635.47");
    expect(talk(...LOADED).lines).toContain("Warranty $1,800, added to the loan");
  });

  test("is dropped, resized or paid in cash by itself", () => {
    expect(talk(...LOADED, "drop the warranty").loan.emi).toBe("600.75");
    expect(talk(...LOADED, "I'll pay the warranty in cash").loan.emi).toBe("600.75");
    expect(talk(...LOADED, "the warranty is actually $1,100", "remove the gap", "add GAP for $1,400").loan.emi).toBe(
      "635.47",
    );
    expect(feesAfter(...CAR, "drop the warranty")).toEqual(["docFee", "titleFee"]);
  });

  test("goes for good after it was only supposed away, and takes no other with it", () => {
    const dropped = [...LOADED, "whats the payment without the warranty?", "ok drop the warranty"];
    expect(talk(...dropped).loan.emi).toBe("600.75");
    expect(talk(...dropped, "remove the $1,800 fee", "total interest?").loan.emi).toBe("600.75");
  });

  test("is part of what doing without it saves", () => {
    expect(talk(...LOADED, "whats the payment without the warranty?").notes).toContain("That saves $2,082.84.");
  });

  test("goes with one that was only supposed away, if it goes too", () => {
    const said = [...LOADED, "what's my payment if I skip the warranty", "ok lose the gap too", "total interest?"];
    expect(talk(...said).loan.emi).toBe("587.25");
  });

  test.each([
    "he put in a 1900 extended warranty. my credit union will do 4.9% for 48 months, which is better without the warranty?",
    "my credit union will do 4.9% for 48 months with no fees, which is better?",
  ])("is the dealer's, whoever lends: %s", (message) => {
    const names = talk(...CAR, message).subjects.map(({ loan }) => loan.fees.map(({ name }) => name).join());
    expect(names).toEqual(["docFee,titleFee", "docFee,titleFee"]);
  });

  test("is not the points", () => {
    expect(feesAfter(HOUSE, "1 point and $4,000 closing costs", "remove the closing costs")).toEqual(["point"]);
  });
});

describe("points", () => {
  test("stay with the rate that they buy", () => {
    const bought = "$385,000 house with 10% down, 30 years at 6.15% with 1 point";
    expect(talk(bought, "is it worth it vs 6.4% with no points? we will stay 7 years").headline).toContain(
      "by $2,614.75",
    );
  });

  test("are weighed on the down payment that the same message goes back to", () => {
    const message = "back to 10% down. lender also offers 6.15% if we pay 1 point, worth it if we stay 7 years?";
    const { headline, loans } = talk(HOUSE, "what if we put 20% down", message);
    expect(loans.map(({ principal }) => principal)).toEqual(["346500.00", "346500.00"]);
    expect(headline).toContain("by $2,614.75");
  });
});

test.each([
  ["what if I put another 2k down", "27500.00"],
  ["put 1500 more down", "28000.00"],
  ["say I put 1000 less down", "30500.00"],
  ["what if I put 2000 down", "30500.00"],
])("a down payment after %s", (message, principal) => {
  expect(talk(CAR[0], message).loan.principal).toBe(principal);
});

test("a low rate is set against a rebate with no question", () => {
  const { loans } = talk(
    "$31,000 car, 3000 down, 6.9% for 60 months",
    "1.9% with no rebate or 6.9% with the $2,000 rebate?",
  );
  expect(loans.map(({ principal }) => principal)).toEqual(["28000.00", "26000.00"]);
});
