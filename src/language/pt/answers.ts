import type { Cause } from "../en/answers.js";
import type { Catalogue } from "../shape.js";
import { counted, firstOf } from "./time.js";

const CAUSES: Record<Cause, string> = {
  prepaying: "Amortizar",
  keepingEmi: "Em vez disso, manter a parcela",
  loweringEmi: "Em vez disso, reduzir a parcela",
  tenthMore: "Pagar 10% a mais em cada parcela",
  newEmi: "Mudar a parcela",
  holiday: "A pausa",
  offset: "A conta de compensação",
  other: "Isso",
};

/** "De 5 mar 2027", "da parcela 13". */
const since = (from: string): string => `${/^\d/.test(from) ? "de" : "da"} ${from}`;

export const answers: Catalogue["answers"] = {
  emi: (each) => `Parcela de ${each}`,
  emiNow: (each) => `A parcela agora é de ${each}`,
  emiFrom: (each, from) => `Parcela de ${each} a partir ${since(from)}`,
  emiThen: (each, then, from) => `Parcela de ${each}, e de ${then} a partir ${since(from)}`,
  paymentNumber: (number) => `parcela ${number}`,
  interestFirst: (span, each, rise, then) =>
    `Só juros por ${span}: ${each}${rise ? `, subindo para ${rise}` : ""}. Depois, parcela de ${then}`,
  emiAfter: (each, span) => `Parcela de ${each}, após ${firstOf(span)}`,
  emiStarts: (each) => `A parcela começa em ${each}`,
  emiFalls: (first, last) => `Primeira parcela de ${first}, caindo até ${last}`,
  emiFixed: (each, owed) => `Parcela de ${each}, com saldo de ${owed} no fim da taxa fixa`,
  emiAtWorst: (first, each, from) => `No pior caso, a parcela sobe de ${first} para ${each}, a partir ${since(from)}`,
  clearedAtOnce: "O empréstimo é quitado antes da primeira parcela",
  canBorrow: (amount) => `Você pode financiar ${amount}`,
  buysUpTo: (price) => `Com a entrada, dá para um preço de até ${price}.`,
  takes: (span, payments) => `Você quita em ${span} (${payments})`,
  rateIs: (rate) => `A taxa é de ${rate}`,
  totalInterest: (amount) => `Total de juros: ${amount}`,
  totalPaid: (amount) => `Total a pagar: ${amount}`,
  apr: (rate, effective) => `Custo anual: ${effective} efetivo${rate === effective ? "" : ` (${rate} nominal)`}`,
  lastDate: (date, span) => `Última parcela em ${date}, depois de ${span}`,
  lastDateFromNow: (date, span) => `Última parcela em ${date}, daqui a ${span}`,
  endsEarly: (span, saved) => `Termina em ${span} e economiza ${saved} de juros.`,

  effect: (cause, { isSaving, amount, sooner, later, lowerEmi, higherEmi }) => {
    const parts = [
      `${isSaving ? "economiza" : "custa"} ${amount}`,
      sooner && `encurta o prazo em ${sooner}`,
      later && `alonga o prazo em ${later}`,
      lowerEmi && `baixa a parcela para ${lowerEmi}`,
      higherEmi && `aumenta a parcela para ${higherEmi}`,
    ].filter(Boolean);
    return `${CAUSES[cause]} ${parts.length > 2 ? `${parts[0]}, ${parts[1]} e ${parts[2]}` : parts.join(" e ")}`;
  },
  asNote: (headline) => `${headline}.`,
  netOfPenalty: "A economia já desconta a multa.",
  fallsDespiteRise:
    "A taxa subiu, mas a parcela cai: a última seria pequena, e agora o saldo é dividido por igual até essa data.",
  keptLastTime:
    'A mudança de taxa anterior manteve a parcela, e esta não. Se ela também não mudou, diga "mesma parcela".',
  runsAsLong: "Com a mesma parcela, o prazo não muda",
  runsLonger: (span) => `Com a mesma parcela, o prazo aumenta em ${span}`,
  runsShorter: (span) => `Com a mesma parcela, o prazo diminui em ${span}`,
  fromLendersBalance: (date) => `Pelo saldo do banco, a última parcela é em ${date}`,
  lateCosts: (amount) => `Pagar com atraso custa ${amount}`,
  missedCosts: (amount) => `Não pagar já custou ${amount} até agora`,
  lateEachDay: (amount) => `Cada dia de atraso custa cerca de ${amount}, mais a multa, se houver`,
  insuranceEnds: (payments, date) => `O seguro hipotecário termina depois de ${payments}, em ${date}`,
  insuranceNeedless: "Com 20% ou mais de entrada não há seguro hipotecário (PMI)",
  askInsurance: "Quanto custa o seguro hipotecário?",
  askCaps: (example) => `Para o pior caso, diga os limites: "${example}".`,

  owe: (amount, when) => `Você deve ${amount} ${when}`,
  closing: (when, amount) => `Quitar ${when} custa ${amount}`,
  closingAddsDays: "O banco soma os juros dos dias desde a última parcela.",
  daysInterest: (days, sum, total) => `Por ${days}, são cerca de ${sum}, ou ${total} no total.`,
  closingAddsCharge: "O banco soma os juros dos dias desde a última parcela e a tarifa de quitação, se houver.",
  flatSplit:
    "Com taxa flat, cada banco divide os juros entre as parcelas do seu jeito, então o valor dele pode ser outro.",
  interestInYear: {
    loan: (year, amount) => `Juros no ano ${year}: ${amount}`,
    calendar: (year, amount) => `Juros em ${year}: ${amount}`,
    financial: (year, amount) => `Juros no ano fiscal ${year}: ${amount}`,
  },
  interestInFirst: (span, amount) => `Juros durante ${firstOf(span)}: ${amount}`,
  interestBy: (date, amount) => `Juros até ${date}: ${amount}`,
  interestInPayments: (first, last, amount) =>
    `Juros ${last > first ? `das parcelas ${first} a ${last}` : `da parcela ${first}`}: ${amount}`,
  dueBetween: (payments, from, to) => `Abrange ${payments}, de ${from} a ${to}.`,
  dueSoFar: (amount, payments) =>
    `Desse total, ${amount} corresponde ao que venceu até hoje (${payments}). O resto ainda vai vencer.`,
  assumedStart: (date) => `Considerei a primeira parcela em ${date}. Avise se não for.`,

  quoteRight: (quote) => `${quote} está certo`,
  quoteRounded: (quote, exact) => `${quote} está certo: a parcela exata é ${exact}`,
  quoteHigh: (quote, exact) => `${quote} está alto demais: essas condições dão ${exact}`,
  quoteLow: (quote, exact) => `${quote} está baixo demais: essas condições dão ${exact}`,
  quoteUnused: (quote, used) => `Você informou uma parcela de ${quote}; estes valores usam ${used}.`,
  couldComeFrom: (causes) => `A causa pode ser ${causes.join(", ou ")}. Pergunte ao banco.`,
  noCause: "Nenhuma causa comum dá esse valor. Peça ao banco a planilha das parcelas.",
  causes: {
    flat: "uma taxa flat",
    reducing: "uma taxa sobre o saldo devedor",
    inAdvance: "o pagamento no início de cada período",
    effective: "uma taxa anual efetiva",
    halfYearly: "a capitalização semestral",
    accelerated: "a divisão da parcela mensal",
    equalMonths: "o uso de meses iguais, não de dias corridos",
    dayCount: (rule) => `o cálculo por dias corridos (${rule})`,
    oddDays: (days) => `a soma ao empréstimo de ${days} de juros antes do primeiro período`,
    rounding: (multiple) => `o arredondamento para um múltiplo de ${multiple}`,
    fees: (amount) => `cerca de ${amount} de tarifas, impostos ou seguros somados ao empréstimo`,
  },

  why: (interest, payment) => `Os juros sobre o saldo levam ${interest} da sua próxima parcela de ${payment}`,
  whyInAll: (span, interest, share) => `Em ${span}, isso soma ${interest}, ou ${share} do empréstimo.`,
  whyPoint: (each) => `Um ponto a menos na taxa anual economizaria ${each}.`,

  working: {
    headline: (each) => `Parcela de ${each}, passo a passo`,
    principal: (amount) => `P = ${amount}, a dívida no início dos pagamentos`,
    count: (count) => `n = ${counted(count, "parcela")}`,
    flat: (interest, less, result) => `Juros = P × r × n = ${interest}\nParcela = (P + juros${less}) / n = ${result}`,
    equalPrincipal: (less, first) => `Cada parcela = (P${less}) / n + r × o saldo\nA primeira = ${first}`,
    accelerated: (parts, result) => `Parcela = a parcela mensal / ${parts} = ${result}`,
    weighted: (result) =>
      `Parcela = P dividido pela soma do peso de cada pagamento vezes seu fator de desconto = ${result}`,
    noFormula: "Nenhuma fórmula PGTO (PMT) cobre sozinha essas condições.",
    spreadsheet: (formula) => `Em uma planilha em inglês: ${formula}`,
    level: (count) =>
      `Essa é a parcela fixa para ${count} pagamentos. A sua é um pouco maior, então o último pagamento é menor.`,
  },
};
