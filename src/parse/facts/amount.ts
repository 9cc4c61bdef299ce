import type { Decimal, Portion } from "../../core/loan.js";
import { over, plus, times } from "../../core/money.js";
import type { Draft } from "../../draft/draft.js";
import type { Tag } from "../../language/vocabulary.js";
import { is } from "../token.js";
import { sumOn } from "./costs.js";
import { type Figure, portionOf, sizeOf } from "./figure.js";
import { isLedBy, WIDTH } from "./scene.js";
import { distinct, type Sheet } from "./sheet.js";

const minus = (a: Decimal, b: Decimal): Decimal => plus(a, times(b, -1));

function downPaymentsOf(sheet: Sheet, price: number): Portion[] {
  const sumOf = (part: Portion): number => sumOn(price, [part]);
  const parts = distinct(sheet.all("down", "lent")).map((part) =>
    part.role === "lent" ? { percent: minus("100", part.value) } : portionOf(part),
  );
  // "20% down (10L)" is one down payment, and so are its parts and their total.
  const total = sumOn(price, parts);
  const whole = parts.find((part) => parts.length > 1 && Math.abs(2 * sumOf(part) - total) <= price / 200);
  return whole
    ? [parts.find((part) => "amount" in part && Math.abs(sumOf(part) - sumOf(whole)) <= price / 200) ?? whole]
    : parts;
}

/** Whether a sum adds to the down payment (1), comes off it (-1) or replaces it (0): "another 5k", "2k less". */
function stepOf({ scene }: Sheet, down: Figure): number {
  const { prev, next } = down.quantity;
  const clause = scene.tokens.filter((word) => !is(word, "down") && scene.distance(word, down) < WIDTH.clause);
  const beside = is(prev, "by") ? clause : clause.filter((word) => word === next);
  if (beside.some((word) => is(word, "less"))) return -1;
  const isAlso = !down.isPercent && !scene.has("followUp") && clause.some((word) => is(word, "also"));
  return Number(isAlso || is(prev, "oneMore") || beside.some((word) => is(word, "more", "extra")));
}

/** "7% tax on the price less the trade-in". */
function isAfterTradeIn({ scene }: Sheet, tax: Figure): boolean {
  const clause = scene.tokens.filter(
    (word) => word.start > tax.start && scene.distance(tax, word) < 1.5 * WIDTH.clause,
  );
  const end = clause.findIndex((word) => is(word, "pause"));
  const words = end < 0 ? clause : clause.slice(0, end);
  return words.some((word) => is(word, "after", "less", "under")) && words.some((word) => is(word, "tradeIn"));
}

/** "Tax is only on the price after the trade-in", or "on the full price", told apart from the tax's size. */
function readTaxBase(sheet: Sheet): void {
  const { scene, draft } = sheet;
  const tax = scene.tokens.find((word) => is(word, "tax") && !is(word, "propertyTax"));
  const isAsking = scene.has("question") && !scene.has("followUp", "suppose");
  if (!tax || !draft.salesTax || !draft.tradeIn || isAsking || sheet.figures.length > 0) return;
  if (sheet.marks.some((mark) => scene.distance(mark, tax) < WIDTH.clause)) return;
  const says = (isDenied: boolean, ...tags: Tag[]): boolean =>
    scene.tokens.some((word) => is(word, ...tags) && isLedBy(word, 4, "no", "not") === isDenied);
  const isFull = says(false, "full", "onWhole") || says(true, "after", "less", "under");
  const isLess = scene.has("tradeIn") && says(false, "after", "less", "under");
  if (isFull !== isLess) sheet.tell(tax, { kind: "group", term: "salesTax", fields: { afterTradeIn: isLess } });
}

const DEAL: (keyof Draft)[] = ["downPayments", "tradeIn", "rebate", "salesTax"];

/** Whether the loan is taken up from where it stands: its balance, and the time that is left. */
export function startsFromBalance(sheet: Sheet): boolean {
  const { draft, scene } = sheet;
  if (!sheet.has("balance")) return false;
  const isDebt = scene.context.ask?.kind === "debts" || scene.context.ask?.kind === "consolidate";
  const wasBalance = (isDebt || scene.wasAbout("balance")) && !draft.statedBalances;
  if (!sheet.has("amount", "price") && (!draft.amount || (wasBalance && !draft.firstDue))) return true;
  if (draft.firstDue || draft.disbursedOn) return false;
  const isTimed = sheet.all("balanceOn").some(({ date }) => !date);
  return !isTimed && (sheet.has("left", "paid", "emi") || !(draft.tenure || sheet.has("tenure")));
}

/** The sum borrowed, or a price and what is paid down on it. */
export function readAmount(sheet: Sheet, fromBalance: boolean): void {
  const { draft } = sheet;
  const [loan, price] = fromBalance ? [sheet.one("balance"), undefined] : [sheet.one("amount"), sheet.one("price")];
  if (fromBalance) sheet.take("amount", "price", "down", "balanceOn", "firstDue", "paidOut");
  if (fromBalance && loan) sheet.tell(loan, { kind: "clear", terms: ["firstDue", "disbursedOn", "elapsed"] });
  if (loan) {
    if (DEAL.some((term) => draft[term])) sheet.tell(loan, { kind: "clear", terms: DEAL });
    const isPriceNeeded =
      sheet.has("down", "lent", "pmi") || sheet.all("propertyTax", "insurance").some(({ isPercent }) => isPercent);
    const [down] = !price && sheet.has("pmi", "propertyTax") ? sheet.take("down") : [];
    const share =
      down?.isPercent && sizeOf(down) < 100 ? (sizeOf(loan) * sizeOf(down)) / (100 - sizeOf(down)) : sizeOf(down);
    const paid = price ? minus(price.value, loan.value) : down && share.toFixed(0);
    if (price) sheet.take("down", "lent", "tradeIn", "tradeOwed", "rebate", "salesTax");
    else sheet.place(sheet.all("down").filter((down) => sizeOf(down) === 0));
    // Insurance and tax may be shares of the price, so it is kept.
    const keepsPrice = paid && Number(paid) > 0 && isPriceNeeded;
    sheet.set(
      loan,
      keepsPrice ? { amount: plus(loan.value, paid), downPayments: [{ amount: paid }] } : { amount: loan.value },
    );
    return;
  }
  if (price) sheet.set(price, { amount: price.value });
  const [down] = sheet.take("down", "lent");
  if (down) {
    const whole = Number(price?.value ?? draft.amount);
    const [step, old, parts] = [
      price ? 0 : stepOf(sheet, down),
      draft.downPayments ?? [],
      downPaymentsOf(sheet, whole),
    ];
    const rest = sumOn(whole, old) - sumOn(whole, parts);
    sheet.set(down, {
      downPayments: step < 0 && rest >= 0 ? [{ amount: rest.toFixed(2) }] : step > 0 ? [...old, ...parts] : parts,
    });
  }
  const [tradeIn, owed, rebate, tax] = (["tradeIn", "tradeOwed", "rebate", "salesTax"] as const).map((role) =>
    sheet.one(role),
  );
  const trade = tradeIn ?? owed;
  if (trade)
    sheet.tell(trade, { kind: "group", term: "tradeIn", fields: { value: tradeIn?.value, owed: owed?.value } });
  if (rebate)
    sheet.set(rebate, {
      rebate: rebate.isPercent ? over(times(sheet.draft.amount ?? "0", rebate.value), 100) : rebate.value,
    });
  if (tax)
    sheet.tell(tax, {
      kind: "group",
      term: "salesTax",
      fields: { size: portionOf(tax), afterTradeIn: isAfterTradeIn(sheet, tax) || undefined },
    });
  else readTaxBase(sheet);
}

const LAKH = 100_000;

const isWhole = ({ amount, annualRate, tenure }: Draft): boolean => Boolean(amount && annualRate && tenure);

/** What the person would pay is a budget, which is no quote, and has to cover any tax and insurance too. */
function readEmi(sheet: Sheet, emi: Figure, value: Decimal): void {
  const { draft, scene } = sheet;
  const { asked } = scene.labelling;
  const isOnlyBudget = asked === "down" || (asked === "budget" && isWhole(draft));
  if (isOnlyBudget && !draft.isAgreed) sheet.tell(emi, { kind: "clear", terms: ["instalment"] });
  const isBudget = isOnlyBudget || (draft.addOns && (asked === "budget" || asked === "amount"));
  sheet.set(emi, { budget: isBudget ? value : undefined, instalment: isOnlyBudget ? undefined : value });
}

/** A lender's figure is not for another down payment, nor is it what an income could carry. */
function dropOldQuote(sheet: Sheet): void {
  const { base, labelling, tokens } = sheet.scene;
  const isOther =
    (sheet.has("down") && base.downPayments && labelling.act !== "correct") ||
    (labelling.asked === "amount" && sheet.draft.income);
  if (isOther && base.instalment && isWhole(base) && !base.isAgreed && tokens[0])
    sheet.tell(tokens[0], { kind: "clear", terms: ["instalment"] });
}

/** A stated EMI. The total and the interest only restate the loan, unless it cannot be worked out without them. */
export function readInstalment(sheet: Sheet): void {
  const emi = sheet.one("emi");
  const [[total], [interest]] = [sheet.take("total"), sheet.take("interest")];
  if (total && interest && !sheet.draft.amount) sheet.set(total, { amount: minus(total.value, interest.value) });
  const { amount, annualRate, tenure } = sheet.draft;
  const isPerLakh = emi && amount && (is(emi.quantity.next, "perLakh") || isLedBy(emi.quantity, 2, "perLakh"));
  if (emi) readEmi(sheet, emi, isPerLakh ? over(times(emi.value, amount), LAKH) : emi.value);
  else dropOldQuote(sheet);
  const from = total ?? interest;
  if (!from || [amount, annualRate, tenure, sheet.draft.instalment].filter(Boolean).length > 2) return;
  const repaid = total?.value ?? (amount && plus(amount, from.value));
  if (repaid && !emi && (tenure || (amount && !annualRate))) sheet.set(from, { repaid });
  else if (repaid && emi && !tenure && sizeOf(emi) > 0)
    sheet.set(from, { tenure: { count: Math.round(Number(repaid) / sizeOf(emi)), unit: "instalment" } });
  else sheet.scene.placed.delete(from);
}
