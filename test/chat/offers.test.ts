import { describe, expect, it, test } from "vitest";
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

// 36 EMIs of 44,986.30 are paid, which leaves 46,91,918.39 over 204.
const RUNNING = "50 lakh at 9% for 20 years, first EMI 5 Jan 2024";
const MOVE = "HDFC will take it over at 8% with a 20,000 fee. should I switch?";
const CONVERT = "SBI says they can convert me to 8.3% for a fee of 5,000. is that better than moving?";
const PLANNED = [RUNNING, "what if I prepay 4 lakh in March", "[Make it real]"];

describe("two ways to switch", () => {
  it.each([
    [[MOVE, CONVERT, "so which one is cheaper?"]],
    [[MOVE, CONVERT, "how much do I owe now?", "which of the two is better"]],
    [["should I switch to HDFC at 8% with a 20,000 fee or to SBI at 8.3% with a 5,000 fee?"]],
  ])("are set beside staying, on what is owed today: %s", (messages) => {
    const { headline, loans } = talk(RUNNING, ...messages);
    expect(headline).toBe("B (HDFC) costs least in all, by ₹1,56,937.56");
    expect(loans.map(({ principal, emi, payments }) => [principal, emi, payments])).toEqual(
      ["44986.30", "42145.48", "42988.30"].map((emi) => ["4691918.39", emi, 204]),
    );
  });

  it("are both given when the second is asked about", () => {
    const { headline, notes } = talk(RUNNING, MOVE, CONVERT);
    expect(headline).toBe("Switching saves ₹4,02,589.07 in all");
    expect(notes).toContain("HDFC, 8%: Switching saves ₹5,59,526.63 in all.");
  });

  it("are changed by name", () => {
    expect(talk(RUNNING, MOVE, CONVERT, "HDFC's fee is 30,000").headline).toBe("Switching saves ₹5,49,526.63 in all");
  });

  it("are asked for if there are none", () => {
    const told = [RUNNING, "rate went to 9.5% in June 2024", "what do I owe?"];
    expect(talk(...told, "which is cheaper?").headline).toMatch(/^What shall I compare it with/);
  });
});

describe("a switch", () => {
  it("counts a planned prepayment on both sides, and once", () => {
    const saved = "Switching saves ₹3,49,873.02 in all";
    expect(talk(...PLANNED, MOVE).headline).toBe(saved);
    expect(talk(...PLANNED, MOVE, "only 3 lakh? I would still prepay the 4 lakh after switching").headline).toBe(saved);
    expect(talk(RUNNING, MOVE, "what if I prepay 4 lakh in March on the new loan").headline).toBe(saved);
  });

  it("carries on an extra that is paid every month", () => {
    const extra = [RUNNING, "what if I pay 5000 extra every month", "[Make it real]"];
    expect(talk(...extra, MOVE).headline).toBe("Switching saves ₹3,96,430.76 in all");
  });

  it("keeps the EMI if asked", () => {
    const { headline, loan } = talk(RUNNING, MOVE, "and if I keep the same EMI?");
    expect([headline, loan.payments]).toEqual(["Switching saves ₹11,10,802.26 in all", 179]);
  });

  it("takes a bare rate for the new loan's", () => {
    expect(talk(RUNNING, MOVE, "what if they only give 8.3").headline).toBe("Switching saves ₹3,87,589.07 in all");
  });

  it("stands by itself when it gives today's balance", () => {
    const whole =
      "I owe 42,00,000 at 8.6%, emi 42,000. switch to 7.8% with 12000 fee keeping the same emi, what do I save?";
    expect(talk(RUNNING, whole).headline).toBe("Switching saves ₹5,99,810.40 in all");
  });

  it("is not made before today", () => {
    expect(talk(RUNNING, MOVE, "what if I do it after 6 months").loan.payments).toBe(198);
  });

  it("leaves a flat loan flat", () => {
    const flat = "5 lakh at 10% flat for 5 years, first EMI 5 Jan 2025";
    expect(talk(flat, "switch to 12% reducing with 5k fee?").loan.principal).toBe("300000.08");
  });
});

describe("settling on an offer", () => {
  const BANKS = "£9,000 over 4 years, my bank 7.4% or the dealer 8.9%";

  it("answers the rest of the message about that offer alone", () => {
    const rest =
      "ok going with HDFC. if I keep paying 45000 there and prepay 5 lakh after 2 months when does it finish?";
    expect(talk(RUNNING, MOVE, CONVERT, "which is cheaper?", rest).loans).toMatchObject([{ payments: 147 }]);
  });

  it("goes by the words that the offer was told with, and can be changed", () => {
    expect(emis(BANKS, "take the bank one")).toEqual(["217.19"]);
    expect(emis(BANKS, "take the bank one", "no, I'll take the dealer one")).toEqual(["223.54"]);
    expect(emis(BANKS, "I'll take the cheaper one")).toEqual(["217.19"]);
  });

  it("finds one that was told earlier, with no comparison between", () => {
    const told = ["$18,000 at 7.2% for 60 months from chase", "the credit union said 6.4% for 48 months"];
    expect(emis(...told, "I'll take the chase one")).toEqual(["358.12"]);
  });

  it("asks if it cannot tell which", () => {
    expect(emis(BANKS, "I'll go with Zopa", "[Offer B]")).toEqual(["223.54"]);
  });
});

describe("offers in view", () => {
  it("are pointed to by their fix", () => {
    const first = "I owe £212,000 with 23 years left. offered a 2 year fix at 4.45% with a £999 fee";
    const second = "they also do a 5 year fix at 4.29% with no fee. which is better?";
    const { subjects } = talk(first, second, "sorry the 5 year one has a £1,495 fee actually");
    expect(subjects.map(({ loan }) => loan.fees[0].size.amount)).toEqual(["999", "1495"]);
  });

  it("are joined by another with a fix as long as one of theirs", () => {
    const offers = "£232,000 over 26 years, 4.39% fixed for 2 years with £999 fee or 4.24% fixed for 5 years";
    const { loans } = talk(offers, "broker found Barclays at 4.09% for 2 years, £1,499 fee");
    expect(loans.map(({ annualRate }) => annualRate)).toEqual(["4.39", "4.24", "4.09"]);
  });

  it("are not debts", () => {
    const offers = "$385k house, 10% down, 30 years, PMI 0.55%. 6.4% with no points vs 6.15% with 1 point";
    const { text, debts } = talk(offers, "ok and what if we pay an extra 200 a month, when does PMI go away");
    expect(debts).toBeUndefined();
    expect(text).toContain("Mortgage insurance ends after payment: A 73, B 72");
  });

  it("each get every term that is compared", () => {
    const offers = "30 lakh for 20 years, SBI 8.5% or HDFC 8.7%";
    expect(emis(offers, "compare 15 and 20 years")).toEqual(["29542.19", "26034.70", "29894.94", "26415.69"]);
  });

  it("become one loan when they no longer differ", () => {
    const offers = "$31,500 at 5.8% for 7 or 10 years";
    expect(talk(offers, "I can only afford 280 a month, how long?").loans).toMatchObject([{ payments: 163 }]);
  });

  it("have their shared terms said once, and in full", () => {
    const deal =
      "car $32,500, 3000 down, trade in worth 8000 but I owe 4500 on it. 6.9% for 72 months, sales tax 7%, $599 fee";
    const { lines } = talk(deal, "my credit union will do 5.9% for 60 months, which is better?");
    expect(lines.at(-1)).toMatch(/^A, B: Price \$32,500.*\$599, paid upfront$/);
  });
});

test("an earlier loan is gone back to by its figure", () => {
  const loans = ["9 lakh at 9% for 5 years", "15 lakh at 10% for 6 years"];
  expect(emis(...loans, "take me back to the nine lakh one")).toEqual(["18682.52"]);
});

describe("a fix that is ending", () => {
  const ENDING =
    "my fix ends in April. owe £187,400, 21 years left, paying 1.89% now. what if it goes to the SVR of 7.49%?";

  it("gives the payment now, then, and the difference", () => {
    const { headline, text } = talk(ENDING);
    expect(headline).toBe("Payment £901.54 a month, then £1,470.67 from payment 4");
    expect(text).toMatch(/Payment change +\+569\.13/);
  });

  it("is replaced by the fixes that are offered", () => {
    const { subjects } = talk(
      ENDING,
      "broker has a 2 year fix at 4.19% with a £999 fee or 4.54% with no fee. which is cheaper?",
    );
    expect(subjects.map(({ loan }) => [loan.fix.length.count, loan.rateChanges])).toEqual([
      [24, undefined],
      [24, undefined],
    ]);
  });
});

test("a new rate says so if it does not keep the EMI, as the last one did", () => {
  const told = [
    RUNNING,
    "the rate went to 9.4% from July 2024 and they kept the EMI the same",
    "it came down to 8.6% in July 2025",
  ];
  expect(talk(...told).notes[0]).toMatch(/^The last change of rate kept the EMI/);
  expect(talk(...told, "[Keep the EMI instead]").subjects[0].loan.rateChanges.map(({ keeps }) => keeps)).toEqual([
    "emi",
    "emi",
  ]);
});

describe("a rebate or a low rate", () => {
  const DEALER = "The car is $31,500. They are offering 7.4% for 72 months and I can put $3,000 down.";
  const UNION = [DEALER, "My credit union says they could do 5.9% for 72 months. Is that a better deal?"];
  const EITHER = "I can have either a $1,500 rebate or 3.9% for 72 months. Which should I pick?";

  it.each([
    [[EITHER]],
    [["they have 3.9% instead of a $1,500 rebate"]],
    [["I can get 3.9% if I give up the $1,500 rebate"]],
    [["there is a $1,500 rebate", "it's the rebate or 3.9%, which is better?"]],
  ])("never gives both: %j", (messages) => {
    expect(emis(DEALER, ...messages)).toEqual(["465.53", "444.59"]);
  });

  it("gives both when they come together", () => {
    expect(emis(DEALER, "he can do 3.9% with a $1,500 rebate")).toEqual(["421.19"]);
  });

  it("gives the rebate to each of the other lenders", () => {
    expect(emis(...UNION, EITHER)).toEqual(["465.53", "446.19", "444.59"]);
  });

  it("moves a rebate to the offer that it goes with", () => {
    const both = [...UNION, "the dealer can do 3.9% for 72 months with a $1,500 rebate"];
    const mended = "No, I cannot have both. The 3.9% comes without the rebate, and the rebate goes with the 5.9% loan.";
    expect(emis(...both, mended)).toEqual(["444.59", "446.19"]);
    expect(emis(...both, "no the rebate only goes with the 5.9%")).toEqual(["491.39", "446.19", "444.59"]);
  });

  it("asks for the rate that goes with the rebate", () => {
    const told = "car is $30,000, 60 months. $2,000 rebate or 1.9%?";
    expect(talk(told).missing).toEqual(["rate"]);
    expect(emis(told, "6.5%")).toEqual(["547.85", "524.52"]);
  });

  it("is settled by the rate, the rebate or the lender", () => {
    expect(emis(DEALER, EITHER, "I will take the 3.9% then. They want to add a $1,900 warranty to the loan.")).toEqual([
      "474.23",
    ]);
    expect(emis(DEALER, EITHER, "I'll take the rebate")).toEqual(["465.53"]);
    expect(
      termsAfter(...UNION, "ok credit union. how much more down do I need to get the payment to 450?").annualRate,
    ).toBe("5.9");
  });
});

test("turning down the points turns down their rate", () => {
  const offers = [
    "$385,000 house 7% down at 6.375% for 30 years",
    "I can buy 1 point to get 6.125%. worth it if we stay 7 years?",
  ];
  expect(emis(...offers, "no points. what if we put 10% down instead")).toEqual(["2161.71"]);
});

test("a fix is chosen by its length", () => {
  const offers = "£214,000 over 22 years, 2 year fix at 4.29% with £999 fee or 5 year fix at 4.39% with no fee?";
  expect(emis(offers, "ok going with the 5 year one")).toEqual(["1265.47"]);
});

test("a switch shows a change of rate that is still to come", () => {
  const { lines } = talk(
    "I took a home loan of 62 lakh in Dec 2023 at 8.65% for 20 years",
    "SBI is cutting my rate to 7.9% from January 2027, EMI stays same",
    "Bank of Baroda is offering 7.45% if I transfer, charges about 25000. should I switch?",
  );
  expect(lines.slice(0, 2)).toEqual([expect.stringMatching(/^From .* at 8\.65%/), "Rate 7.9% on 1 Jan 2027, same EMI"]);
});

test("the amount financed includes the fees that are added to the loan", () => {
  expect(talk("$28,000 at 6.9% for 60 months with $850 of fees rolled in").text).toMatch(/Amount financed +28,850\.00/);
});
