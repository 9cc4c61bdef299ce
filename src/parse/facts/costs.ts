import { type AddOn, type Decimal, FEE_NAMES, type Fee, type FeeName, type Portion } from "../../core/loan.js";
import { over, plus, times } from "../../core/money.js";
import { PRODUCTS } from "../../draft/fees.js";
import type { Extent } from "../labelling.js";
import type { Role } from "../roles.js";
import { is, type Token } from "../token.js";
import { type Figure, portionOf, sizeOf, TIMES_A_YEAR } from "./figure.js";
import { isLedBy, WIDTH } from "./scene.js";
import { distinct, type Sheet } from "./sheet.js";

const INDIAN_GST = "18";
/** Tax or insurance this large is more likely a year's than a month's. */
const YEARLY_COST_FROM = 700;
// Where pay is quoted by the year, a figure this large is not a month's.
const YEARLY_PAY_FROM: Record<string, number> = {
  USD: 18e3,
  GBP: 13e3,
  EUR: 15e3,
  CAD: 20e3,
  AUD: 20e3,
  NZD: 20e3,
  INR: 5e5,
};

const ADD_ONS: Partial<Record<Role, AddOn["name"]>> = {
  propertyTax: "tax",
  insurance: "insurance",
  pmi: "mortgageInsurance",
  dues: "dues",
};

export function perMonth({ value, period }: Figure, usual: Figure["period"] = "monthly"): Decimal {
  return over(times(value, TIMES_A_YEAR[period ?? usual]), 12);
}

export const totalOf = (sums: Decimal[]): Decimal => sums.reduce((total, sum) => plus(total, sum), "0");

/** GST that is named with no rate is India's, unless it is said to be included. */
export function taxOnFees(sheet: Sheet): Decimal | undefined {
  const { scene } = sheet;
  const fees = scene.labelling.parts.filter(({ role }) => role === "fee").map(({ quantity }) => quantity);
  const isOwn = (word: Token): boolean =>
    !scene.labelling.isSeveral || sheet.all("fee").some(({ quantity }) => quantity === sheet.nearest(word, fees));
  const isCharged = scene.tokens.some(
    (word) => is(word, "gst") && isOwn(word) && !isLedBy(word, 2, "no", "including") && !is(word.next, "including"),
  );
  const isIndian = (scene.currency ?? "INR") === "INR";
  const onCard = sheet.marked("cardEmi", "noCost").length > 0 ? sheet.all("interestTax")[0]?.value : undefined;
  return (
    sheet.one("feeTax")?.value ??
    onCard ??
    (isCharged && isIndian && !sheet.has("interestTax", "salesTax") ? INDIAN_GST : undefined)
  );
}

/** "0.5%, capped at 10k". */
function bounded(sheet: Sheet, fee: Figure, principal: number): Portion {
  if (!fee.isPercent || Number.isNaN(principal)) return portionOf(fee);
  const [cap, floor, size] = [sheet.one("feeCap"), sheet.one("feeFloor"), (principal * sizeOf(fee)) / 100];
  return portionOf((size > sizeOf(cap) && cap) || (size < sizeOf(floor) && floor) || fee);
}

/** What some sums, and shares of a whole, come to. */
export const sumOn = (whole: number, parts: Portion[] = []): number =>
  parts.reduce((sum, part) => sum + ("amount" in part ? Number(part.amount) : (whole * Number(part.percent)) / 100), 0);

export const feeNamesIn = (words: Token[]): FeeName[] =>
  FEE_NAMES.filter((name) => words.some((word) => is(word, name)));

/** Each fee's name is a word in its clause or, if the message has no other figure, anywhere. No name is given twice. */
function namesOf(sheet: Sheet, fees: Figure[]): (FeeName | undefined)[] {
  const { scene } = sheet;
  const isNear = (word: Token): boolean =>
    scene.labelling.parts.length === 1 || fees.some((fee) => scene.distance(word, fee) < WIDTH.clause);
  const words = scene.tokens.filter((word) => is(word, ...FEE_NAMES) && isNear(word) && !isLedBy(word, 2, "no", "not"));
  const names = sheet.share(fees, words).map((own, at) => {
    const word = own.find((each) => each === fees[at]?.quantity) ?? sheet.nearest(fees[at] as Figure, own);
    return word && feeNamesIn([word])[0];
  });
  return names.map((name, at) => (names.indexOf(name) === at ? name : undefined));
}

/** The fees of a message, each with its figure. "1% (8,000)" is one fee. */
export function feesOf(sheet: Sheet): [Figure, Fee][] {
  const { scene } = sheet;
  const price = Number(sheet.draft.amount);
  const principal = price - sumOn(price, sheet.draft.downPayments);
  const stated = sheet.take("fee");
  const isRestated = (fee: Figure, at: number): boolean =>
    stated.some((other, index) =>
      other.isPercent === fee.isPercent
        ? index < at && other.value === fee.value && scene.distance(other, fee) >= WIDTH.sentence
        : other.isPercent && Math.abs((principal * sizeOf(other)) / 100 - sizeOf(fee)) < 1,
    );
  const parts = stated.filter((fee, at) => !isRestated(fee, at));
  const total = sumOn(principal, parts.map(portionOf));
  const whole = parts.length > 2 && parts.findLast((fee) => !fee.isPercent && Math.abs(2 * sizeOf(fee) - total) < 1);
  const fees = parts.filter((fee) => fee !== whole);
  const costs = [...fees, ...sheet.all("salesTax")];
  const ways = costs.length > 0 ? sheet.place(sheet.marked("financed", "upfront")) : [];
  const names = namesOf(sheet, fees);
  // "A doc fee and a title fee, rolled in" is said of the list.
  const listed = scene.within({ start: fees[0]?.start ?? 0, end: fees.at(-1)?.end ?? 0 });
  const isOfList = (way: Extent): boolean =>
    names.length > 1 &&
    names.every((name) => name && name !== "point") &&
    !listed.some((word) => is(word, "stop") || word.start === scene.within(way)[0]?.start) &&
    (!listed.some((word) => is(word, "pause")) || fees.every((fee) => scene.distance(fee, way) >= WIDTH.clause));
  const isApart = (way: Extent): boolean => costs.every((cost) => scene.distance(cost, way) >= WIDTH.sentence);
  const isOfAll = ways.length === 1 && (scene.has("both") || ways.some(isApart) || ways.some(isOfList));
  const wayOf = (cost: Figure): string | undefined =>
    ways.findLast((way) => isOfAll || sheet.nearest(scene.narrowed(way), costs) === cost)?.qualifier;
  for (const tax of sheet.all("salesTax"))
    if (wayOf(tax) === "upfront") sheet.tell(tax, { kind: "group", term: "salesTax", fields: { upfront: true } });
  const taxPercent = fees.length > 0 ? taxOnFees(sheet) : undefined;
  const isPremium = ({ quantity }: Figure): boolean =>
    isLedBy(quantity, 3, "insurance") || is(quantity.next, "insurance") || is(quantity.next?.next, "insurance");
  return fees.map((fee, at) => [
    fee,
    {
      ...(names[at] && { name: names[at] }),
      size: bounded(sheet, fee, principal),
      ...(wayOf(fee) === "financed"
        ? { financed: true }
        : wayOf(fee) && (scene.base.fees || scene.has(...PRODUCTS)) && { financed: false }),
      ...(taxPercent && !isPremium(fee) && { taxPercent }),
    },
  ]);
}

/** What a seller or a lender gives toward the fees comes off the largest, if that covers it. */
function readCredit(sheet: Sheet): void {
  const [[credit], { fees = [] }] = [sheet.all("fee-"), sheet.draft];
  const sumOf = ({ size }: Fee): number => ("amount" in size ? Number(size.amount) : 0);
  const [fee] = credit ? fees.toSorted((a, b) => sumOf(b) - sumOf(a)) : [];
  if (!credit || !fee || sumOf(fee) < sizeOf(credit)) return;
  const rest = { ...fee, size: { amount: plus(String(sumOf(fee)), `-${credit.value}`) } };
  sheet.set(sheet.place([credit])[0] ?? credit, { fees: fees.map((each) => (each === fee ? rest : each)) });
}

export function readFees(sheet: Sheet): void {
  const { scene } = sheet;
  const fees = feesOf(sheet);
  const isMore =
    (scene.has("also") || is(scene.tokens[0], "and")) && !scene.has("followUp") && scene.labelling.act !== "correct";
  // "He put in a 1,900 warranty. Which is better without it?"
  const unwanted = sheet.marked("remove").flatMap((mark) => feeNamesIn(scene.within(mark)));
  for (const [figure, fee] of fees) {
    if (unwanted.some((name) => name === fee.name)) continue;
    if (sizeOf(figure) > 0) sheet.add(figure, "fees", fee, isMore && scene.base.fees !== undefined);
    else if (fees.length === 1)
      sheet.tell(figure, { kind: "clear", terms: ["fees"], feeNames: fee.name && [fee.name] });
  }
  // "5 lakh sanctioned, 4.88 credited": the rest went in fees.
  const received = sheet.one("received");
  const { amount } = sheet.draft;
  if (received && !amount)
    sheet.set(received, {
      amount: totalOf([received.value, ...fees.flatMap(([fee]) => (fee.isPercent ? [] : [fee.value]))]),
    });
  const shortfall = received && amount && fees.length === 0 ? plus(amount, `-${received.value}`) : "0";
  if (received && Number(shortfall) > 0) sheet.add(received, "fees", { size: { amount: shortfall } });
  readCredit(sheet);
  const [said] = sheet.marked("financed", "upfront");
  const named =
    said &&
    sheet.nearest(
      said,
      scene.tokens.filter((word) => is(word, "tax", "fee", ...FEE_NAMES)),
    );
  const isOfTax = sheet.draft.salesTax && !sheet.has("salesTax", "fee") && (is(named, "tax") || !sheet.draft.fees);
  const paid = isOfTax && sheet.mark("financed", "upfront");
  if (paid) sheet.tell(paid, { kind: "group", term: "salesTax", fields: { upfront: paid.qualifier === "upfront" } });
  if (paid || fees.length > 0 || !sheet.draft.fees) return;
  const [way, taxPercent] = [sheet.mark("financed", "upfront"), taxOnFees(sheet)];
  const [from, names] = [way ?? scene.tokens[0], feeNamesIn(scene.tokens)];
  const item = { financed: way && way.qualifier === "financed", taxPercent };
  if (from && (way || taxPercent))
    for (const name of names[0] ? names : [undefined])
      sheet.tell(from, { kind: "item", list: "fees", item: { ...item, name } });
}

/** What is paid beside each instalment. */
export function readAddOns(sheet: Sheet): void {
  const { scene } = sheet;
  for (const [role, name] of Object.entries(ADD_ONS)) {
    // Of a share and a sum, the sum restates the share.
    const costs = distinct(sheet.take(role as Role));
    const cost = costs.find(({ isPercent }) => !isPercent) ?? costs[0];
    if (!cost) continue;
    const seemsYearly = (name === "tax" || name === "insurance") && sizeOf(cost) >= YEARLY_COST_FROM;
    const [taken, other] = seemsYearly ? ["yearly", "monthly"] : ["monthly", "yearly"];
    const period = cost.period ?? (cost.isPercent ? "yearly" : scene.assume(cost, "costPeriod", taken, other));
    const value = period === "yearly" || period === "monthly" ? cost.value : times(perMonth(cost), 12);
    sheet.add(cost, "addOns", {
      name,
      size: portionOf({ ...cost, value }),
      per: period === "monthly" ? "month" : "year",
    });
    for (const more of costs)
      if (more !== cost && !more.isPercent && more.period === cost.period) scene.placed.delete(more);
  }
  const card = sheet.mark("cardEmi", "noCost");
  const isIndian = scene.currency === "INR" || (!scene.currency && scene.has("gst"));
  if (card && isIndian) sheet.tell(card, { kind: "default", terms: { interestTaxPercent: INDIAN_GST } });
}

/** What the person earns, and already pays. */
export function readIncome(sheet: Sheet): void {
  const { scene } = sheet;
  const monthly = (pay: Figure): Decimal => {
    const seemsYearly =
      !pay.period && sizeOf(pay) >= (YEARLY_PAY_FROM[scene.currency ?? ""] ?? Number.POSITIVE_INFINITY);
    return perMonth(
      pay,
      seemsYearly && scene.assume(pay, "costPeriod", "yearly", "monthly") === "yearly" ? "yearly" : "monthly",
    );
  };
  const pays = sheet.take("income");
  // Gross pay beside take-home pay is the same income twice.
  const isGross = ({ quantity }: Figure): boolean => isLedBy(quantity, 2, "grossPay") || is(quantity.next, "grossPay");
  const counted = pays.every(isGross) ? pays : pays.filter((pay) => !isGross(pay));
  const sums = counted.map(monthly);
  const total = totalOf(sums);
  const isRestated = sums.length > 2 || counted[0]?.period !== counted[1]?.period;
  const income = (isRestated && sums.find((sum) => Math.abs(2 * Number(sum) - Number(total)) < 2)) || total;
  if (pays[0]) sheet.set(pays[0], { income });
  const emis = sheet.take("otherEmi");
  if (emis[0]) sheet.set(emis[0], { existingEmis: totalOf(emis.map((emi) => perMonth(emi))) });
}
