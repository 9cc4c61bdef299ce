import { describe, expect, it } from "vitest";
import { talk } from "./talk.js";

// The figures are from the annuity formula, and from a separate month-by-month walk in decimal arithmetic.

const FIX = "£240,000 over 25 years, 5 year fix at 4.3% then goes to SVR 7.5%";
const CAR = "car $38,500, $2,000 rebate, 6.9% for 60 months";
const TRADE = "car $38,500, trade-in $11,000, $2,000 rebate, 6.9% for 60 months";
const TAXED = "car $38,500, trade-in $11,000, 7% sales tax, 6.9% for 60 months";
const POINTS = ["$382,500 at 6.75% for 30 years", "I can pay 1 point to get 6.5%. is it worth it?"];
const ALLOWANCE = "I can overpay 10% a year without penalty";

const emis = (...messages: string[]): string[] => talk(...messages).loans.map(({ emi }) => emi);
const termsAfter = (...messages: string[]) => talk(...messages).subjects[0].loan;

describe("another fix", () => {
  it.each([
    "compare with a 2 year fix at 3.99% with a £999 fee",
    "my broker also found a 2 year fix at 3.99% with a £999 fee. how does that compare to the 5 year?",
    "compare 4.3% fixed for 5 years with no fee vs 3.99% fixed for 2 years with £999 fee",
  ])("goes to the later rate when it ends: %s", (message) => {
    const { headline, loans } = talk(FIX, message);
    expect(loans.map(({ highestEmi }) => highestEmi)).toEqual(["1692.91", "1738.56"]);
    expect(headline).toBe("A (4.3%) costs least in all, by £26,501.64");
  });

  it("does so when it is longer, or when the first was not called a fix", () => {
    const after = (count: number) => [{ annualRate: "7.5", after: { count, unit: "month" } }];
    expect(termsAfter(FIX, "what about a 10 year fix at 4.6%?").rateChanges).toEqual(after(120));
    const rising = "£240,000 over 25 years at 4.3%, rising to 7.5% after 5 years";
    expect(talk(rising, "compare with a 2 year fix at 3.99%").loans[1].highestEmi).toBe("1738.56");
  });

  it("shows no change of interest where there is nothing to compare", () => {
    expect(talk(FIX).text).not.toContain("Interest change");
  });
});

describe("a low rate in place of a rebate", () => {
  it.each([
    [["they also offer 1.9% financing but then I lose the rebate. which is better?"]],
    [["or 1.9% with no rebate, which is better?"]],
    [["compare with 1.9%", "no, with the 1.9% there's no rebate"]],
  ])("is compared on the whole price: %j", (messages) => {
    expect(emis(CAR, ...messages)).toEqual(["721.02", "673.14"]);
  });

  it.each(["5.9% with the rebate", "5.9% and I keep the rebate"])("keeps one that is kept: %s", (message) => {
    expect(termsAfter(CAR, message).rebate).toBe("2000");
  });

  it.each(["5.9% and I still get the rebate", "is the rebate taxable?"])("drops none unasked: %s", (message) => {
    expect(talk(CAR, message).text).not.toContain("Removed");
  });

  it("never keeps in silence a rebate that is mentioned beside it", () => {
    const asked = [CAR, "1.9% is available but the $2,000 rebate goes away"];
    const reply = talk(...asked).kind === "question" ? talk(...asked, "[Yes]") : talk(...asked);
    expect(reply.loans.at(-1).emi).toBe("673.14");
  });
});

describe("removing a term", () => {
  it("tells a rebate from a trade-in", () => {
    expect(emis(TRADE, "remove the rebate")).toEqual(["543.24"]);
    expect(emis(TRADE, "remove the trade-in")).toEqual(["721.02"]);
  });

  it("names only that term", () => {
    expect(talk(CAR, "remove the rebate").lines[0]).toBe("Removed: Rebate $2,000");
  });

  it("takes a car's tax for its sales tax", () => {
    expect(emis(TAXED, "remove the tax")).toEqual(["543.24"]);
  });

  it("leaves the lender's penalty when a prepayment goes", () => {
    const loan = "$100,000 at 7% for 10 years from Jan 2024, I prepaid $10,000 in March 2025, prepayment penalty 2%";
    const { prepayments, prepaymentPenalty } = termsAfter(loan, "remove the prepayment");
    expect([prepayments, prepaymentPenalty]).toEqual([undefined, "2"]);
  });

  it("takes only the fee whose size is named, or only its tax", () => {
    const loan = "$300,000 at 6.5% for 30 years with $500 doc fee and $4,000 closing costs";
    expect(termsAfter(loan, "remove the $500 fee").fees).toEqual([{ name: "closingCosts", size: { amount: "4000" } }]);
    const taxed = "10L at 10% for 5 years, 1% fee plus 18% GST";
    expect(termsAfter(taxed, "remove the GST").fees).toEqual([{ size: { percent: "1" } }]);
  });

  it("leaves the other fees when the points go", () => {
    const loan = "$300,000 at 6.5% for 30 years with 1 point and $4,000 closing costs";
    expect(termsAfter(loan, "remove the points").fees).toEqual([{ name: "closingCosts", size: { amount: "4000" } }]);
  });
});

describe("another lender, before the loan has begun", () => {
  const LOAN = "€15,000 for 4 years at 7.5% with a 1.5% fee";

  it("is another offer, and the first keeps its fee", () => {
    const spanish = talk(
      "15.000 € a 4 años al 7,5% con comisión de apertura del 1,5%",
      "otro banco me ofrece 6,9% sin comisión, ¿cuál me conviene?",
    );
    expect(spanish.headline).toMatch(/^B.*€425\.97/);
    expect(talk(LOAN, "another bank offers me 6.9% with no fee, which is better?").headline).toMatch(/^B.*€425\.97/);
  });

  it("has its own fee in place of the first one's", () => {
    expect(talk(LOAN, "another bank offers 6.9% with a €300 fee, should I move?").headline).toMatch(/^B.*€125\.97/);
  });

  it("is a switch if that is asked for, which takes no fee from the present loan", () => {
    const asked = [LOAN, "should I switch to 6.9% with no fee?"];
    expect(talk(...asked).headline).toBe("Switching saves €200.97 in all");
    expect(termsAfter(...asked, "total interest?").fees).toEqual([{ size: { percent: "1.5" } }]);
  });
});

describe("a follow-up on two offers", () => {
  it("is a third if it would make them alike", () => {
    expect(emis(...POINTS, "what about a 15 year at 6.0% vs the 30?")).toEqual(["2480.89", "2417.66", "3227.75"]);
  });

  it("asks which one a correction is of", () => {
    const asked = [...POINTS, "sorry, the rate is 6.4%"];
    expect(talk(...asked).kind).toBe("question");
    expect(emis(...asked, "[Offer B]")).toEqual(["2480.89", "2392.56"]);
  });

  it("gives the points to no rate but their own", () => {
    const { subjects } = talk(...POINTS, "15 year at 6% vs 30 year at 6.75%");
    expect(subjects.map(({ loan }) => loan.fees)).toEqual([undefined, undefined]);
  });

  it("is for both if they still differ", () => {
    expect(talk(...POINTS, "make it 20 years").loans.map(({ payments }) => payments)).toEqual([240, 240]);
  });
});

describe("an allowance", () => {
  const QUESTION = "how much can I overpay without a penalty?";

  it.each([[[ALLOWANCE]], [[ALLOWANCE, QUESTION]], [[QUESTION, "10%"]]])("leads with its sum: %j", (messages) => {
    expect(talk(FIX, ...messages).headline).toContain("£24,000.00");
  });

  it("is given as a sum when it is told with the loan", () => {
    expect(talk(`${FIX}. ${ALLOWANCE}`).text).toContain("£24,000.00");
  });
});

describe("sales tax beside a trade-in", () => {
  const LESS = "in my state tax is only on the price after trade in";

  it("says what it is charged on, and can be told otherwise", () => {
    expect(talk(TAXED).text).toContain("The tax is on the full price");
    expect(emis(TAXED, LESS)).toEqual(["581.26"]);
    expect(emis(TAXED, LESS, "tax is on the full price")).toEqual(["596.47"]);
  });
});
