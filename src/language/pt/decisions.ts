import type { Catalogue } from "../shape.js";

export const decisions: Catalogue["decisions"] = {
  costsLeast: (offer, lead) => `${offer} é a mais barata no total: ${lead} a menos`,
  costSame: (offer, other) => `${offer} e ${other} custam o mesmo no total`,
  costsLeastBy: (offer, when, lead) => `${offer} é a mais barata ${when}: ${lead} a menos`,
  costSameBy: (offer, other, when) => `${offer} e ${other} terão custado o mesmo ${when}`,
  hasCost: (when, cost) => `O empréstimo terá custado ${cost} ${when}`,
  horizonRule: "Esse custo soma tarifas, juros e o seguro hipotecário, se houver, até lá.",
  shortestFix: "A comparação vai até o fim da primeira taxa fixa, pois as taxas seguintes não são conhecidas.",
  eachApr: (list) => `Custo anual: ${list}`,
  eachShare: (list) => `Parte da renda: ${list}`,
  eachOwed: (list) => `Saldo devedor nessa data: ${list}`,
  eachHighest: (list) => `Maior parcela: ${list}`,
  eachMonthlyTotal: (list) => `Total mensal: ${list}`,
  eachAtFixEnd: (when, list) => `Custo ${when}: ${list}`,
  breaksEven: (offer, payments, span, fees) =>
    `${offer} recupera ${fees} de tarifas a mais depois de ${payments} (${span})`,
  neverBreaksEven: (offer, fees) => `${offer} nunca recupera ${fees} de tarifas a mais`,
  pickOne: "Escolha uma oferta abaixo e pergunte de novo.",

  longer: (span, each, interest) => `Com prazo de ${span}, a parcela cai ${each}, mas os juros aumentam ${interest}`,
  shorter: (span, each, interest) =>
    `Com prazo de ${span}, a parcela sobe ${each} e você economiza ${interest} de juros`,
  onePointMore: (each) => `Um ponto a mais na taxa anual acrescenta ${each}`,
  orPayments: "A última coluna é o número de parcelas se o valor delas não mudar.",

  ownPrepayment: (one, other) => `Diga o seu plano: "${one}" ou "${other}".`,
  freeToPrepay: (amount) => `Você pode amortizar ${amount} sem multa neste ano do contrato`,
  withinAllowance: "Isso fica dentro do limite sem multa",
  withinAllowanceUntil: (year) => `Isso fica dentro do limite sem multa até o ano ${year} do contrato`,
  overAllowance: (amount, year) => `Isso passa ${amount} do limite sem multa no ano ${year} do contrato`,
  askPrepayment: "Quanto você amortizaria?",
  noExtra: (span) => `Não precisa pagar a mais: termina em ${span}`,
  payExtra: (each, span) => `Pague mais ${each} para quitar em ${span}`,
  prepayingWins: (lead) => `Amortizando, você fica com ${lead} a mais`,
  investingWins: (rate, lead) => `Investindo a ${rate}, você fica com ${lead} a mais`,
  investRule: (date, rate) =>
    `Os dois valores são o que você terá em ${date}, quando o empréstimo terminaria. As parcelas que a amortização libera também são investidas a ${rate}.`,
  investTax: "Não considerei imposto sobre o rendimento nem benefício fiscal do empréstimo.",

  switchSaves: (amount) => `A troca economiza ${amount} no total`,
  switchCosts: (amount) => `A troca custa ${amount} a mais no total`,
  switchBreaksEven: (span) => `Ela se paga depois de ${span}.`,
  from: (loan) => `De: ${loan}`,
  fromAfter: (loan, number) => `De: ${loan}, depois da parcela ${number}`,
  to: (loan) => `Para: ${loan}`,

  withinBudget: (each, budget) => `Parcela de ${each}, dentro do seu limite de ${budget}`,
  overBudget: (each, budget) => `Parcela de ${each}, acima do seu limite de ${budget}`,
  budgetRepays: (amount) => `Esse orçamento paga um empréstimo de até ${amount}.`,
  income: (income) => `Renda de ${income} por mês`,
  incomeWith: (income, others) => `Renda de ${income} por mês, com ${others} de outras parcelas`,
  borrowUpTo: (amount) => `Você pode financiar até ${amount}`,
  keepsWithin: (share) => `Assim, todas as parcelas ficam em até ${share} da renda. Cada banco tem seu limite.`,
  verdicts: { affordable: "Cabe no bolso", stretched: "Apertado", risky: "Arriscado" },
  emiTakes: (verdict, share) => `${verdict}: a parcela compromete ${share} da sua renda`,
  emisTake: (verdict, share) => `${verdict}: suas parcelas comprometem ${share} da sua renda`,
  largestLoan: (share, amount) =>
    `O maior empréstimo que mantém todas as parcelas em até ${share} da renda é de ${amount}.`,
  noLoanFits: (share) => `Nenhum novo empréstimo mantém todas as parcelas em até ${share} da renda.`,
  extrasNotCounted: "O imposto do imóvel e o seguro não entram nessa conta.",

  debts: {
    unnamed: (number) => `Dívida ${number}`,
    line: (name, balance, rate, payment) => `${name}: ${balance} a ${rate} ao ano, pagando ${payment} por mês`,
    monthly: (total) => `${total} por mês no total`,
    monthlyAndLump: (total, lump) => `${total} por mês no total, e ${lump} agora`,
    askPayment: (name) => `${name}: quanto você paga por mês?`,
    askRate: (name) => `${name}: qual é a taxa de juros?`,
    askBalance: (name) => `${name}: quanto você deve?`,
    payFirst: (name, month, span) => `Quite ${name} primeiro: sem dívidas em ${month}, daqui a ${span}`,
    payFirstSaving: (name, month, span, saved) =>
      `Quite ${name} primeiro: sem dívidas em ${month}, daqui a ${span}, economizando ${saved}`,
    clearedNow: "Assim não sobra nada a pagar",
    highestFirst: (interest) =>
      `Cada dívida recebe sua parcela, e o resto vai para a de maior taxa. Os juros somam ${interest}.`,
    smallestFirst: (interest) =>
      `Cada dívida recebe sua parcela, e o resto vai para a menor. Os juros somam ${interest}.`,
    ifSmallestFirst: (span, interest) => `Começar pela menor leva ${span}, com ${interest} de juros.`,
    ifHighestFirst: (span, interest) => `Começar pela maior taxa leva ${span}, com ${interest} de juros.`,
    sameOrder: "Começar pela menor ou pela maior taxa dá a mesma ordem.",
    ifNothing: (span, interest) => `Pagar só a parcela de cada uma leva ${span}, com ${interest} de juros.`,
    ifNothingNever: "Pagar só a parcela de cada uma nunca quita todas.",
    consolidatingSaves: (amount) => `Juntar as dívidas economiza ${amount} no total`,
    consolidatingCosts: (amount) => `Juntar as dívidas custa ${amount} a mais no total`,
    consolidatingClears: "Juntar as dívidas quita o que essas parcelas nunca quitariam",
    keepingUp: (each, span, cost) =>
      `Pagando ${each} por mês, o novo empréstimo é quitado em ${span}, com ${cost} de juros e tarifas.`,
    against: (span) => `Como estão, com cada parcela liberada indo para a próxima dívida, elas levam ${span}.`,
  },
};
