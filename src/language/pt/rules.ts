import type { Catalogue } from "../shape.js";

export const rules: Catalogue["rules"] = {
  flatEquals: (rate, apr) => `Uma taxa flat de ${rate} ao ano custa o mesmo que ${apr} sobre o saldo devedor.`,
  flatEqualsWithFees: (rate, apr) =>
    `Uma taxa flat de ${rate} ao ano custa o mesmo que ${apr} sobre o saldo devedor, com as tarifas.`,
  interestTax: (amount) => `O imposto soma ${amount} à primeira parcela, e menos a cada uma das seguintes.`,
  noCost:
    "Em geral o banco cobra juros mesmo assim: a loja os paga, e você paga o imposto sobre eles. Diga a taxa do banco para ver isso.",
  brokenPeriod: (days) =>
    `Os juros de acerto cobrem ${days} antes do primeiro período e são cobrados à parte das parcelas.`,
  oddDays: (days, amount) => `Por ${days} antes do primeiro período, a dívida aumenta ${amount} em juros.`,
  noOddDays: "Não somei juros de acerto. Para contá-los, diga a data da liberação e a do primeiro vencimento.",
  shortFirst: (days) =>
    `O primeiro período tem só ${days} de juros. A parcela não muda, então o último pagamento é menor.`,
  capped: (amount) => `A amortização é maior que a dívida nessa data, então fica limitada a ${amount}.`,
  unreached: "Algo que você informou ocorre depois da quitação, então não entra na conta.",
  datedPrepayment: "Uma amortização extra conta com a primeira parcela que vence nessa data ou depois.",
  datedRate: "Uma nova taxa vale para todo o período em que começa.",
  splitPeriod: "Cada mudança conta a partir do próprio dia.",
  holiday: "Os juros continuam durante a pausa e são somados ao saldo.",
  stages: "Cada parte gera juros desde o início do período em que é liberada.",
  offset: "Os juros incidem sobre o saldo menos a conta de compensação. A parcela não muda.",
  lenderAgrees: "O saldo do banco é igual ao meu.",
  lenderAbove: (gap, ours) => `O saldo do banco está ${gap} acima do meu, de ${ours}.`,
  lenderBelow: (gap, ours) => `O saldo do banco está ${gap} abaixo do meu, de ${ours}.`,
  fromTheirs: "Sigo a partir do dele, com a mesma parcela.",
  late: (amount) =>
    `O atraso soma ${amount}, à parte da tabela: juros diários sobre a parcela vencida e a multa, se houver.`,
  missed: (amount) => `Há ${amount} em atraso até você pagar.`,
  afterFixUnknown: "Os totais supõem que a taxa não muda depois do período fixo.",
  afterFixWorst: "Os valores são o pior caso: a taxa sobe o mais rápido que os limites permitem.",
  insurance: (each, payments, share) =>
    `O seguro hipotecário de ${each} é pago com ${payments}, até você dever ${share} do preço.`,
  allowance: "A multa incide só sobre o que for amortizado acima do limite isento.",
  rbi: "Se a sua taxa é variável: o banco central da Índia (RBI) proíbe multa por antecipação na maioria desses empréstimos a pessoas físicas. Pergunte ao banco.",
  remainder: (owed) => `Isto vale para o saldo restante de ${owed}.`,
  rounded: (result) => `Parcela arredondada = ${result}`,
};
