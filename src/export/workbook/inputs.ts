import Big from "big.js";
import { periodsIn } from "../../core/calendar.js";
import type { Decimal, Portion } from "../../core/loan.js";
import { toMinor } from "../../core/money.js";
import { LIMITS } from "../../core/problem.js";
import { periodName } from "../../format/time.js";
import type { Cell } from "./cells.js";
import { isLumpSum, type Model } from "./model.js";

/** A line of the summary. */
export interface Entry extends Cell {
  label: string;
  /** The cell's name in formulas. */
  name: string;
  /** The least and the most that may be typed into it. */
  limits?: [number, number];
}

function amount({ plan }: Model, name: string, label: string, value: Decimal): Entry {
  return { name, label, kind: "money", value: toMinor(value, plan.decimals), limits: [0, 10 ** (13 - plan.decimals)] };
}

function percent(name: string, label: string, value: Decimal): Entry {
  return {
    name,
    label,
    kind: "percent",
    value: new Big(value).times("0.01").toNumber(),
    limits: [0, LIMITS.annualRate / 100],
  };
}

function portion(model: Model, name: string, label: string, size: Portion): Entry {
  return "amount" in size ? amount(model, name, label, size.amount) : percent(name, `${label} (%)`, size.percent);
}

function periods({ loan, plan, capacity }: Model, name: string, label: string, value: number): Entry {
  return {
    name,
    label: `${label} (${periodName(loan.frequency)}s)`,
    kind: "count",
    value,
    limits: [1, capacity - plan.moratorium],
  };
}

function numbered(label: string, index: number): string {
  return index === 0 ? label : `${label} ${index + 1}`;
}

function prepaymentInputs(model: Model): Entry[] {
  let listed = 0;
  return (model.loan.prepayments ?? []).flatMap((prepayment, index): Entry[] => {
    if (isLumpSum(prepayment)) return [];
    const { size, every } = prepayment;
    const name = `Prepayment_${index + 1}`;
    const label = numbered(every ? "Regular prepayment" : "Prepayment", listed++);
    if (!("instalments" in size)) return [portion(model, name, label, size)];
    return [{ name, label: `${label} (EMIs)`, kind: "count", value: size.instalments, limits: [0, model.capacity] }];
  });
}

export function inputsOf(model: Model): Entry[] {
  const { loan, plan, stages } = model;
  const { balloon, stepUp, instalment, prepaymentPenalty, interestTaxPercent, downPayments = [], fees = [] } = loan;
  const entries: (Entry | false | "" | undefined)[] = [
    amount(model, "Amount", loan.noCost || downPayments.length > 0 ? "Price" : "Amount", loan.amount),
    ...downPayments.map((size, index) => portion(model, `Down_${index + 1}`, numbered("Down payment", index), size)),
    percent("AnnualRate", loan.method === "flat" ? "Flat rate a year" : "Rate a year", loan.annualRate),
    periods(model, "Tenure", "Tenure", plan.lastRow - plan.moratorium),
    // With a pay-out date, the days up to the first payment are fixed.
    {
      name: "FirstDue",
      label: "First due",
      kind: "date",
      value: loan.firstDue,
      look: loan.disbursedOn ? "plain" : "input",
    },
    instalment && !loan.noCost && amount(model, "FixedEmi", "Fixed EMI (clear it to work it out)", instalment),
    ...fees.map(({ size, financed }, index) =>
      portion(model, `Fee_${index + 1}`, numbered(financed ? "Financed fee" : "Upfront fee", index), size),
    ),
    balloon &&
      ("amortisedOver" in balloon
        ? periods(model, "SizedOver", "EMI sized over", periodsIn(balloon.amortisedOver, loan.frequency))
        : portion(model, "Balloon", "Balloon", balloon)),
    stepUp && portion(model, "Rise", "Yearly rise in the EMI", stepUp.rise),
    ...stages
      .slice(1)
      .map(({ tag, from, annualRate }) => percent(`AnnualRate${tag}`, `Rate from row ${from}`, annualRate)),
    ...prepaymentInputs(model),
    prepaymentPenalty && percent("PenaltyRate", "Prepayment penalty (%)", prepaymentPenalty),
    interestTaxPercent && percent("TaxRate", "Tax on interest (%)", interestTaxPercent),
  ];
  return entries.filter((entry) => typeof entry === "object").map((entry) => ({ look: "input", ...entry }));
}
