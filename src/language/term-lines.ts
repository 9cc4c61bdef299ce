import { decimalsOf } from "../core/currency.js";
import type { Fee, Keep, LatePayment, Loan, Moment, Moratorium, Portion, Prepayment } from "../core/loan.js";
import { portionOf, sum, toMinor } from "../core/money.js";
import type { Catalogue } from "./catalogue.js";
import { rateText } from "./loan.js";
import { momentOf, spanOf } from "./time.js";

type Terms = Partial<Loan>;
type Line = string | false | undefined;

function sizeText(say: Catalogue, size: Portion, { currency }: Terms): string {
  return "amount" in size ? say.roundMoney(size.amount, currency) : say.percent(size.percent);
}

function priceLines(say: Catalogue, loan: Terms): Line[] {
  const { terms } = say;
  const { amount, currency, downPayments = [], salesTax, rebate, tradeIn } = loan;
  const money = (value: bigint | string): string => say.roundMoney(value, currency);
  const decimals = decimalsOf(currency);
  const down = amount ? sum(downPayments.map((each) => portionOf(toMinor(amount, decimals), each, decimals))) : 0n;
  return [
    ...(amount ? [] : downPayments.map((size) => terms.downAlone(sizeText(say, size, loan)))),
    amount && down > 0n && terms.down(money(amount), money(down)),
    amount && down === 0n && (salesTax || rebate || tradeIn) && terms.price(money(amount)),
    amount && loan.noCost && terms.noCost(money(amount)),
    salesTax && (salesTax.upfront ? terms.salesTaxUpfront : terms.salesTax)(sizeText(say, salesTax.size, loan)),
    salesTax?.afterTradeIn && terms.taxAfterTradeIn,
    salesTax && "percent" in salesTax.size && tradeIn && !salesTax.afterTradeIn && terms.taxOnFullPrice,
    rebate && terms.rebate(money(rebate)),
    tradeIn?.owed && terms.tradeInOwing(money(tradeIn.value), money(tradeIn.owed)),
    tradeIn && !tradeIn.owed && terms.tradeIn(money(tradeIn.value)),
  ];
}

function feeLine(say: Catalogue, { name, size, financed, taxPercent }: Fee, loan: Terms): string {
  const text = sizeText(say, size, loan);
  const taxed = taxPercent ? say.terms.plusTax(text, say.percent(taxPercent)) : text;
  if (name) return (financed ? say.terms.financedCost : say.terms.cost)(say.terms.feeNames[name], taxed);
  return financed ? say.terms.financedFee(taxed) : say.terms.fee(taxed);
}

function moratoriumLine(say: Catalogue, { length, interest, paidMonthly }: Moratorium, loan: Terms): string {
  const span = spanOf(say, length, loan.frequency);
  if (!paidMonthly || interest === "paid") return say.terms.moratorium[interest](span);
  return say.terms.partPaid[interest](say.time.per.monthly(say.roundMoney(paidMonthly, loan.currency)), span);
}

function shapeLines(say: Catalogue, loan: Terms): Line[] {
  const { terms } = say;
  const { moratorium, balloon, stepUp, rounding, frequency, currency } = loan;
  return [
    loan.method === "equalPrincipal" && terms.equalPrincipal,
    loan.ruleOf78 && terms.ruleOf78,
    loan.accelerated && (frequency === "weekly" ? terms.acceleratedQuarter : terms.acceleratedHalf),
    moratorium && moratoriumLine(say, moratorium, loan),
    balloon && "amortisedOver" in balloon && terms.sizedOver(spanOf(say, balloon.amortisedOver, frequency)),
    balloon && !("amortisedOver" in balloon) && terms.balloon(sizeText(say, balloon, loan)),
    stepUp && terms.stepUp(sizeText(say, stepUp.rise, loan)),
    loan.inAdvance && terms.inAdvance,
    loan.compounding && terms.compounding[loan.compounding],
    loan.dayCount && terms.dayCount(loan.dayCount),
    rounding && terms.rounding[rounding.direction](say.roundMoney(rounding.multiple ?? "1", currency)),
    loan.roundToWhole && !rounding && terms.roundToWhole,
    loan.interestTaxPercent && terms.interestTax(say.percent(loan.interestTaxPercent)),
    loan.disbursedOn && terms.paidOut(say.date(loan.disbursedOn)),
    loan.oddDaysAdded && terms.oddDaysAdded,
    loan.offset && terms.offset(say.roundMoney(loan.offset, currency)),
  ];
}

function fixLines(say: Catalogue, { fix, frequency }: Terms): Line[] {
  if (!fix) return [];
  const { length, resetsEvery, step, caps, ceiling } = fix;
  const span = spanOf(say, length, frequency);
  const every = resetsEvery ?? (step || caps ? { count: 12, unit: "month" as const } : undefined);
  const capList = [caps?.first ?? caps?.later, caps?.later ?? caps?.first, caps?.total];
  return [
    every ? say.terms.fixThenResets(span, say.time.every(spanOf(say, every, frequency))) : say.terms.fix(span),
    step && say.terms.step((Number(step) > 0 ? "+" : "") + say.percent(step)),
    caps && say.terms.caps(capList.map((cap) => (cap ? say.number(cap) : "-")).join("/")),
    ceiling && say.terms.ceiling(say.percent(ceiling)),
  ];
}

function fromText({ terms, date }: Catalogue, at: Moment): string {
  return "date" in at ? terms.fromDate(date(at.date)) : terms.from[at.unit](at.count);
}

function prepaymentLine(say: Catalogue, { size, at, every, until }: Prepayment, loan: Terms): string {
  const { terms } = say;
  const amount = "instalments" in size ? terms.instalments(size.instalments) : sizeText(say, size, loan);
  const when = [
    every && say.time.every(spanOf(say, every, loan.frequency)),
    at && (every ? fromText(say, at) : momentOf(say, at)),
    until && terms.until(momentOf(say, until)),
  ];
  return terms.prepay("percent" in size ? terms.ofBalance(amount) : amount, when.filter(Boolean).join(" ")).trim();
}

function lateLine(say: Catalogue, { which, days, paidOn, fee, penalRate }: LatePayment, loan: Terms): string {
  const { terms } = say;
  const named = which && ("date" in which ? terms.paymentDue(say.date(which.date)) : terms.paymentNumber(which.count));
  const name = named ?? terms.somePayment;
  const parts = [
    days !== undefined && terms.late(name, say.time.days(days)),
    days === undefined && (paidOn ? terms.paidLate(name, say.date(paidOn)) : terms.missed(name)),
    fee && terms.lateFee(sizeText(say, fee, loan)),
    penalRate && terms.penalRate(say.percent(penalRate)),
  ];
  return parts.filter(Boolean).join(". ");
}

/** One line for each term beyond amount, rate and tenure, and for each event. Lists longer than `most` are cut short. */
export function termLines(say: Catalogue, loan: Terms, most = Number.POSITIVE_INFINITY): string[] {
  const { terms } = say;
  const { allowance, prepaymentPenalty, mortgageInsuranceEndsAt, currency } = loan;
  const list = <Item>(items: Item[] | undefined, line: (item: Item) => string, room = most): string[] => {
    if (!items || items.length <= room) return items?.map(line) ?? [];
    return [...items.slice(0, room - 1).map(line), terms.more(items.length - room + 1)];
  };
  const keeping = (line: string, keeps: Keep | undefined): string => (keeps ? terms.keeping[keeps](line) : line);
  const lines = [
    ...priceLines(say, loan),
    ...list(loan.fees, (fee) => feeLine(say, fee, loan), most * 2),
    ...list(loan.stages, ({ size, at }) =>
      at && ("date" in at || at.count > 0)
        ? terms.stage(sizeText(say, size, loan), momentOf(say, at))
        : terms.firstStage(sizeText(say, size, loan)),
    ),
    ...shapeLines(say, loan),
    ...fixLines(say, loan),
    ...list(loan.rateChanges, ({ annualRate, after, keeps }) =>
      keeping(terms.rateChange(rateText(say, annualRate), momentOf(say, after)), keeps),
    ),
    ...list(loan.prepayments, (prepayment) => keeping(prepaymentLine(say, prepayment, loan), prepayment.keeps)),
    ...list(loan.emiChanges, ({ amount, at }) => terms.newEmi(say.roundMoney(amount, currency), fromText(say, at))),
    ...list(loan.holidays, ({ length, after, keeps = "emi" }) =>
      keeping(terms.holiday(spanOf(say, length, loan.frequency), momentOf(say, after)), keeps),
    ),
    ...list(loan.statedBalances, ({ amount, at }) =>
      terms.statedBalance(say.roundMoney(amount, currency), momentOf(say, at)),
    ),
    ...list(loan.latePayments, (late) => lateLine(say, late, loan)),
    allowance &&
      terms.allowance(
        "percent" in allowance ? terms.ofBalance(say.percent(allowance.percent)) : sizeText(say, allowance, loan),
      ),
    prepaymentPenalty && terms.penalty(say.percent(prepaymentPenalty)),
    ...list(loan.addOns, ({ name, size, per }) =>
      terms.addOn[name](say.time.per[per === "year" ? "yearly" : "monthly"](sizeText(say, size, loan))),
    ),
    mortgageInsuranceEndsAt && terms.insuranceEnds(say.percent(mortgageInsuranceEndsAt)),
  ];
  return lines.filter((line): line is string => Boolean(line));
}
