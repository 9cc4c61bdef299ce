import type { Cause } from "../en/answers.js";
import type { Catalogue } from "../shape.js";
import { counted, firstOf } from "./time.js";

const CAUSES: Record<Cause, string> = {
  prepaying: "Abonar",
  keepingEmi: "En cambio, mantener la cuota",
  loweringEmi: "En cambio, reducir la cuota",
  tenthMore: "Pagar 10% más en cada cuota",
  newEmi: "Cambiar la cuota",
  holiday: "La pausa",
  offset: "La cuenta de compensación",
  other: "Eso",
};

export const answers: Catalogue["answers"] = {
  emi: (each) => `Cuota de ${each}`,
  emiNow: (each) => `La cuota ahora es de ${each}`,
  emiFrom: (each, from) => `Cuota de ${each} desde el ${from}`,
  emiThen: (each, then, from) => `Cuota de ${each}, y de ${then} desde el ${from}`,
  paymentNumber: (number) => `pago ${number}`,
  interestFirst: (span, each, rise, then) =>
    `Solo intereses durante ${span}: ${each}${rise ? `, que suben a ${rise}` : ""}. Después, cuota de ${then}`,
  emiAfter: (each, span) => `Cuota de ${each}, tras ${firstOf(span)}`,
  emiStarts: (each) => `La cuota empieza en ${each}`,
  emiFalls: (first, last) => `Primera cuota de ${first}, que baja hasta ${last}`,
  emiFixed: (each, owed) => `Cuota de ${each}, con un saldo de ${owed} al terminar la tasa fija`,
  emiAtWorst: (first, each, from) => `En el peor caso la cuota sube de ${first} a ${each}, desde el ${from}`,
  clearedAtOnce: "El préstamo queda liquidado antes de la primera cuota",
  canBorrow: (amount) => `Puedes pedir ${amount}`,
  buysUpTo: (price) => `Con el pago inicial, alcanza para un precio de hasta ${price}.`,
  takes: (span, payments) => `Terminas en ${span} (${payments})`,
  rateIs: (rate) => `La tasa es de ${rate}`,
  totalInterest: (amount) => `Interés total: ${amount}`,
  totalPaid: (amount) => `Total a pagar: ${amount}`,
  apr: (rate, effective) => `Costo anual: ${effective} efectivo${rate === effective ? "" : ` (${rate} nominal)`}`,
  lastDate: (date, span) => `Última cuota el ${date}, después de ${span}`,
  lastDateFromNow: (date, span) => `Última cuota el ${date}, dentro de ${span}`,
  endsEarly: (span, saved) => `Termina en ${span} y ahorras ${saved} de intereses.`,

  effect: (cause, { isSaving, amount, sooner, later, lowerEmi, higherEmi }) => {
    const parts = [
      `${isSaving ? "te ahorra" : "te cuesta"} ${amount}`,
      sooner && `acorta el plazo en ${sooner}`,
      later && `alarga el plazo en ${later}`,
      lowerEmi && `baja la cuota a ${lowerEmi}`,
      higherEmi && `sube la cuota a ${higherEmi}`,
    ].filter(Boolean);
    return `${CAUSES[cause]} ${parts.length > 2 ? `${parts[0]}, ${parts[1]} y ${parts[2]}` : parts.join(" y ")}`;
  },
  asNote: (headline) => `${headline}.`,
  netOfPenalty: "El ahorro ya descuenta la comisión por prepago.",
  fallsDespiteRise:
    "La tasa subió pero la cuota baja: la última iba a ser pequeña, y ahora el saldo se reparte por igual hasta esa fecha.",
  keptLastTime: 'El cambio de tasa anterior mantuvo la cuota, y este no. Si tampoco cambió, di "misma cuota".',
  runsAsLong: "Con la misma cuota, el préstamo dura lo mismo",
  runsLonger: (span) => `Con la misma cuota, el préstamo dura ${span} más`,
  runsShorter: (span) => `Con la misma cuota, el préstamo dura ${span} menos`,
  fromLendersBalance: (date) => `Con el saldo del banco, la última cuota es el ${date}`,
  lateCosts: (amount) => `Pagar tarde cuesta ${amount}`,
  missedCosts: (amount) => `No pagarla ha costado ${amount} hasta ahora`,
  lateEachDay: (amount) => `Cada día de atraso cuesta cerca de ${amount}, más el cargo por mora si lo hay`,
  insuranceEnds: (payments, date) => `El seguro hipotecario termina después de ${payments}, el ${date}`,
  insuranceNeedless: "Con 20% o más de pago inicial no hay seguro hipotecario",
  askInsurance: "¿Cuánto cuesta el seguro hipotecario?",
  askCaps: (example) => `Para el peor caso, dime los topes: "${example}".`,

  owe: (amount, when) => `Debes ${amount} ${when}`,
  closing: (when, amount) => `Liquidarlo ${when} cuesta ${amount}`,
  closingAddsDays: "El banco suma el interés de los días desde la última cuota.",
  daysInterest: (days, sum, total) => `Por ${days} son unos ${sum}, o ${total} en total.`,
  closingAddsCharge:
    "El banco suma el interés de los días desde la última cuota, y la comisión por liquidar si la hay.",
  flatSplit:
    "Con tasa plana, cada banco reparte el interés entre las cuotas a su manera, así que su cifra puede variar.",
  interestInYear: {
    loan: (year, amount) => `Intereses del año ${year}: ${amount}`,
    calendar: (year, amount) => `Intereses de ${year}: ${amount}`,
    financial: (year, amount) => `Intereses del año fiscal ${year}: ${amount}`,
  },
  interestInFirst: (span, amount) => `Intereses en ${firstOf(span)}: ${amount}`,
  interestBy: (date, amount) => `Intereses hasta el ${date}: ${amount}`,
  interestInPayments: (first, last, amount) =>
    `Intereses de ${last > first ? `las cuotas ${first} a ${last}` : `la cuota ${first}`}: ${amount}`,
  dueBetween: (payments, from, to) => `Abarca ${payments}, del ${from} al ${to}.`,
  dueSoFar: (amount, payments) =>
    `De eso, ${amount} corresponde a lo vencido hasta hoy (${payments}). El resto está por venir.`,
  assumedStart: (date) => `Supuse que la primera cuota es el ${date}. Dime si no es así.`,

  quoteRight: (quote) => `${quote} es correcto`,
  quoteRounded: (quote, exact) => `${quote} es correcto: la cuota exacta es ${exact}`,
  quoteHigh: (quote, exact) => `${quote} es demasiado: estas condiciones dan ${exact}`,
  quoteLow: (quote, exact) => `${quote} se queda corto: estas condiciones dan ${exact}`,
  quoteUnused: (quote, used) => `Indicaste una cuota de ${quote}; estas cifras usan ${used}.`,
  couldComeFrom: (causes) => `Podría deberse a ${causes.join(", o a ")}. Pregunta al banco.`,
  noCause: "Ninguna causa habitual da esa cifra. Pide al banco su tabla de amortización.",
  causes: {
    flat: "una tasa plana",
    reducing: "una tasa sobre saldo",
    inAdvance: "que se paga al inicio de cada período",
    effective: "que la tasa es efectiva anual",
    halfYearly: "la capitalización semestral",
    accelerated: "que se divide la cuota mensual",
    equalMonths: "meses iguales en vez de días reales",
    dayCount: (rule) => `intereses por días reales (${rule})`,
    oddDays: (days) => `${days} de intereses antes del primer período, sumados al préstamo`,
    rounding: (multiple) => `un redondeo a múltiplos de ${multiple}`,
    fees: (amount) => `cerca de ${amount} de comisiones o seguros sumados al préstamo`,
  },

  why: (interest, payment) => `El interés de lo que debes se lleva ${interest} de tu próxima cuota de ${payment}`,
  whyInAll: (span, interest, share) => `En ${span} eso suma ${interest}, el ${share} del préstamo.`,
  whyPoint: (each) => `Un punto menos de tasa anual te ahorraría ${each}.`,

  working: {
    headline: (each) => `Cuota de ${each}, paso a paso`,
    principal: (amount) => `P = ${amount}, la deuda al empezar a pagar`,
    count: (count) => `n = ${counted(count, "cuota")}`,
    flat: (interest, less, result) => `Interés = P × r × n = ${interest}\nCuota = (P + interés${less}) / n = ${result}`,
    equalPrincipal: (less, first) => `Cada cuota = (P${less}) / n + r × el saldo\nLa primera = ${first}`,
    accelerated: (parts, result) => `Cuota = la cuota mensual / ${parts} = ${result}`,
    weighted: (result) => `Cuota = P entre la suma del peso de cada pago por su factor de descuento = ${result}`,
    noFormula: "Ninguna fórmula PAGO (PMT) cubre por sí sola estas condiciones.",
    spreadsheet: (formula) => `En una hoja de cálculo en inglés: ${formula}`,
    level: (count) =>
      `Esa es la cuota fija para ${count} pagos. La tuya es un poco mayor, así que tu último pago es menor.`,
  },
};
