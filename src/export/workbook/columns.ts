import type { Decimal } from "../../core/loan.js";
import { percentOf, sum, toMinor } from "../../core/money.js";
import { ratesAt } from "../../core/rate.js";
import type { Row } from "../../core/schedule.js";
import { dueDate } from "../../core/timeline.js";
import type { Cell, Kind } from "./cells.js";
import * as formulas from "./formulas.js";
import { isLumpSum, type Model, stageAt } from "./model.js";

/** A column of the schedule sheet. */
export interface Column {
  /** Its name in formulas. */
  key: string;
  heading: string;
  hidden?: boolean;
  /** Row 0 is the line of totals. */
  cell(row: number): Cell;
}

const NO_TOTAL: Cell = { kind: "text", value: undefined };

/** A column that is blank once the loan has ended. */
function whileOwed(
  model: Model,
  kind: Kind,
  figureOf: (row: Row) => Cell["value"],
  formulaOf: (row: number) => string,
): Column["cell"] {
  return (number) => {
    if (number === 0) return NO_TOTAL;
    const row = model.schedule.rows[number - 1];
    return { kind, value: row ? figureOf(row) : "", formula: `IF([number]="","",${formulaOf(number)})` };
  };
}

function summed(
  model: Model,
  key: string,
  heading: string,
  amountOf: (row: Row) => bigint,
  formulaOf: (row: number) => string,
): Column {
  const cell = whileOwed(model, "money", amountOf, formulaOf);
  const formula = formulas.tidy(model, `SUM([${key}@1:${model.capacity}])`);
  const total: Cell = { kind: "money", value: sum(model.schedule.rows.map(amountOf)), formula };
  return { key, heading, cell: (row) => (row === 0 ? total : cell(row)) };
}

function mainColumns(model: Model): Column[] {
  const { loan, schedule } = model;
  const { tidy, opening } = formulas;
  const number = (row: number): Cell => ({
    kind: "count",
    value: row === 0 ? "Total" : (schedule.rows[row - 1]?.number ?? ""),
    formula: row === 0 ? undefined : `IF(N(${opening(row)})>0,${row},"")`,
  });
  const due = whileOwed(
    model,
    "date",
    (row) => dueDate(loan, row.number),
    (row) => formulas.due(model, row),
  );
  const balance = whileOwed(
    model,
    "money",
    (row) => row.balance,
    (row) => tidy(model, `${opening(row)}-[principal]`),
  );
  const paid = loan.method === "flat" ? "[emi]" : tidy(model, "[emi]+[prepaid]");
  return [
    { key: "number", heading: "Number", cell: number },
    { key: "due", heading: "Due date", cell: due },
    summed(
      model,
      "payment",
      "Payment",
      (row) => row.payment,
      () => paid,
    ),
    summed(
      model,
      "principal",
      "Principal",
      (row) => row.principal,
      () => tidy(model, "[payment]-[interest]"),
    ),
    summed(
      model,
      "interest",
      "Interest",
      (row) => row.interest,
      (row) => formulas.interest(model, row),
    ),
    { key: "balance", heading: "Balance", cell: balance },
  ];
}

function paymentColumns(model: Model): Column[] {
  const emi = summed(
    model,
    "emi",
    "EMI part of payment",
    (row) => row.payment - row.prepaid,
    (row) => formulas.emi(model, row),
  );
  if (model.loan.method === "flat") return [{ ...emi, hidden: true }];
  const own = (row: number): Cell => {
    const lumps = formulas
      .plannedOn(model, row)
      .flatMap(({ prepayment }) =>
        isLumpSum(prepayment) && "amount" in prepayment.size ? [prepayment.size.amount] : [],
      );
    return {
      kind: "money",
      look: "input",
      value: sum(lumps.map((amount) => toMinor(amount, model.plan.decimals))) || undefined,
    };
  };
  return [
    ...(model.whyValues ? [] : [{ key: "own", heading: "Your prepayment", cell: own }]),
    emi,
    summed(
      model,
      "prepaid",
      "Prepaid part of payment",
      (row) => row.prepaid,
      (row) => formulas.prepaid(model, row),
    ),
  ];
}

function chargeColumns(model: Model): Column[] {
  const { interestTaxPercent, prepaymentPenalty, method } = model.loan;
  const charge = (key: string, heading: string, on: "interest" | "prepaid", name: string, rate: Decimal): Column =>
    summed(
      model,
      key,
      heading,
      (row) => percentOf(row[on], rate),
      () => formulas.halfUp(model, `[${on}]*{${name}}`),
    );
  return [
    ...(interestTaxPercent ? [charge("tax", "Tax on top", "interest", "TaxRate", interestTaxPercent)] : []),
    ...(prepaymentPenalty && method !== "flat"
      ? [charge("penalty", "Penalty on top", "prepaid", "PenaltyRate", prepaymentPenalty)]
      : []),
  ];
}

function discountColumns(model: Model): Column[] {
  const { loan, plan, capacity } = model;
  const first = plan.moratorium + 1;
  const rateOf = ratesAt(loan, stageAt(model, first).annualRate);
  const factors: number[] = [];
  for (let row = first; row <= capacity; row++) {
    const { num, den } = rateOf(row);
    factors[row] = row > plan.amortisedTo ? 0 : (factors[row - 1] ?? 1) / (1 + Number(num) / Number(den));
  }
  const discount = (row: number): Cell => {
    if (row < first) return NO_TOTAL;
    const factor = `${row === first ? 1 : `[discount@${row - 1}]`}/(1+${formulas.rowRate(model, row, first)})`;
    return { kind: "number", value: factors[row], formula: `IF(${row}>${formulas.endRow(model, first)},0,${factor})` };
  };
  const rise = loan.stepUp?.keeps === "tenure" ? loan.stepUp.rise : undefined;
  const growth = rise && "percent" in rise ? 1 + Number(rise.percent) / 100 : undefined;
  const weighted = (row: number): Cell => {
    if (row < first) return NO_TOTAL;
    const years = Math.floor((row - first) / plan.perYear);
    const formula = growth ? `[discount]*(1+{Rise})^${years}` : `[discount]*${years}`;
    return { kind: "number", value: (factors[row] ?? 0) * (growth ? growth ** years : years), formula };
  };
  return [
    { key: "discount", heading: "Discount factor", cell: discount },
    ...(rise ? [{ key: "weighted", heading: "Factor with rises", cell: weighted }] : []),
  ];
}

function workingColumns(model: Model): Column[] {
  const { loan, schedule } = model;
  const received = schedule.principal - schedule.upfrontFees;
  const startsOnFirst = (row: number): boolean => Boolean(loan.inAdvance) && row === 1;
  const flow = whileOwed(
    model,
    "money",
    (row) => row.payment - (startsOnFirst(row.number) ? received : 0n),
    (row) => (startsOnFirst(row) ? "[payment]-{Received}" : "[payment]"),
  );
  const cash = (row: number): Cell =>
    row === 0 ? { kind: "money", value: -received, formula: "-{Received}" } : flow(row);
  const days = (row: number): Cell =>
    row === 0 ? NO_TOTAL : { kind: "count", value: formulas.daysIn(model, row), formula: formulas.days(model, row) };
  return [
    { key: "cash", heading: "Cash flow", cell: cash },
    ...(loan.dayCount ? [{ key: "days", heading: "Days", cell: days }] : []),
    ...(formulas.needsDiscounts(model) ? discountColumns(model) : []),
  ].map((column) => ({ ...column, hidden: true }));
}

export function columnsOf(model: Model): Column[] {
  return [
    ...mainColumns(model),
    ...paymentColumns(model),
    ...chargeColumns(model),
    ...(model.whyValues ? [] : workingColumns(model)),
  ];
}
