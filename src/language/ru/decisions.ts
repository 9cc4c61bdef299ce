import type { Catalogue } from "../shape.js";

export const decisions: Catalogue["decisions"] = {
  costsLeast: (offer, lead) => `Выгоднее всего ${offer}: дешевле на ${lead}`,
  costSame: (offer, other) => `${offer} и ${other} в итоге стоят одинаково`,
  costsLeastBy: (offer, when, lead) => `Если подвести итог ${when}, выгоднее всего ${offer}: дешевле на ${lead}`,
  costSameBy: (offer, other, when) => `Если подвести итог ${when}, ${offer} и ${other} стоят одинаково`,
  hasCost: (when, cost) => `Если подвести итог ${when}, кредит обойдётся в ${cost}`,
  horizonRule: "Это комиссии, проценты и ипотечная страховка (если есть) к тому моменту.",
  shortestFix: "Сравниваю на момент, когда кончится первая фиксированная ставка: дальнейшие ставки неизвестны.",
  eachApr: (list) => `Полная стоимость: ${list}`,
  eachShare: (list) => `Доля дохода: ${list}`,
  eachOwed: (list) => `Остаток долга к тому моменту: ${list}`,
  eachHighest: (list) => `Наибольший платёж: ${list}`,
  eachMonthlyTotal: (list) => `Всего в месяц: ${list}`,
  eachAtFixEnd: (when, list) => `Расходы ${when}: ${list}`,
  breaksEven: (offer, payments, span, fees) =>
    `Вариант ${offer} окупит лишние комиссии (${fees}) за ${payments} (${span})`,
  neverBreaksEven: (offer, fees) => `Вариант ${offer} не окупит лишние комиссии (${fees})`,
  pickOne: "Выберите вариант ниже и спросите ещё раз.",

  longer: (span, each, interest) => `Если взять на ${span}, платёж ниже на ${each}, но переплата больше на ${interest}`,
  shorter: (span, each, interest) =>
    `Если взять на ${span}, платёж выше на ${each}, зато переплата меньше на ${interest}`,
  onePointMore: (each) => `Ставка на один пункт выше добавит ${each}`,
  orPayments: "В последнем столбце — сколько будет платежей, если платёж не менять.",

  ownPrepayment: (one, other) => `Напишите свой вариант: «${one}» или «${other}».`,
  freeToPrepay: (amount) => `В этом году кредита без комиссии можно погасить ${amount}`,
  withinAllowance: "Это в пределах лимита без комиссии",
  withinAllowanceUntil: (year) => `Это в пределах лимита без комиссии по ${year}-й год кредита`,
  overAllowance: (amount, year) => `Это на ${amount} больше лимита без комиссии в ${year}-м году кредита`,
  askPrepayment: "Сколько внесёте досрочно?",
  noExtra: (span) => `Доплата не нужна: кредит закроется за ${span}`,
  payExtra: (each, span) => `Доплачивайте ${each}, чтобы закрыть кредит за ${span}`,
  prepayingWins: (lead) => `Гасить досрочно выгоднее на ${lead}`,
  investingWins: (rate, lead) => `Вложить под ${rate} выгоднее на ${lead}`,
  investRule: (date, rate) =>
    `Обе суммы — ваши накопления на ${date}, когда закончился бы кредит. Платежи, которые освободит досрочное погашение, тоже вкладываются под ${rate}.`,
  investTax: "Налог на доход и налоговый вычет по кредиту не учтены.",

  switchSaves: (amount) => `Рефинансирование в итоге сэкономит ${amount}`,
  switchCosts: (amount) => `Рефинансирование в итоге дороже на ${amount}`,
  switchBreaksEven: (span) => `Оно окупится через ${span}.`,
  from: (loan) => `Было: ${loan}`,
  fromAfter: (loan, number) => `Было: ${loan}, переход после ${number}-го платежа`,
  to: (loan) => `Станет: ${loan}`,

  withinBudget: (each, budget) => `Платёж ${each} укладывается в ваш бюджет ${budget}`,
  overBudget: (each, budget) => `Платёж ${each} превышает ваш бюджет ${budget}`,
  budgetRepays: (amount) => `Этого бюджета хватит на кредит до ${amount}.`,
  income: (income) => `Доход ${income} в месяц`,
  incomeWith: (income, others) => `Доход ${income} в месяц, другие платежи ${others}`,
  borrowUpTo: (amount) => `Можно взять до ${amount}`,
  keepsWithin: (share) => `Так все платежи не превысят ${share} дохода. У банков свои лимиты.`,
  verdicts: { affordable: "Посильно", stretched: "Тяжеловато", risky: "Рискованно" },
  emiTakes: (verdict, share) => `${verdict}: на платёж уходит ${share} дохода`,
  emisTake: (verdict, share) => `${verdict}: на платежи уходит ${share} дохода`,
  largestLoan: (share, amount) => `Чтобы все платежи не превышали ${share} дохода, можно взять не больше ${amount}.`,
  noLoanFits: (share) => `С любым новым кредитом платежи превысят ${share} дохода.`,
  extrasNotCounted: "Налог на имущество и страховка здесь не учтены.",

  debts: {
    unnamed: (number) => `Долг ${number}`,
    line: (name, balance, rate, payment) => `${name}: ${balance} под ${rate}, платёж ${payment} в месяц`,
    monthly: (total) => `Всего ${total} в месяц`,
    monthlyAndLump: (total, lump) => `Всего ${total} в месяц и ${lump} сейчас`,
    askPayment: (name) => `${name}: сколько вы платите в месяц?`,
    askRate: (name) => `${name}: какая ставка?`,
    askBalance: (name) => `${name}: какой остаток долга?`,
    payFirst: (name, month, span) => `Сначала гасите «${name}»: закроете всё за ${span} (${month})`,
    payFirstSaving: (name, month, span, saved) =>
      `Сначала гасите «${name}»: закроете всё за ${span} (${month}) и сэкономите ${saved}`,
    clearedNow: "После этого платить нечего",
    highestFirst: (interest) =>
      `По каждому долгу вносится его платёж, остальное идёт на долг с самой высокой ставкой. Переплата ${interest}.`,
    smallestFirst: (interest) =>
      `По каждому долгу вносится его платёж, остальное идёт на самый маленький. Переплата ${interest}.`,
    ifSmallestFirst: (span, interest) => `Если начать с самого маленького: ${span}, переплата ${interest}.`,
    ifHighestFirst: (span, interest) => `Если начать с самой высокой ставки: ${span}, переплата ${interest}.`,
    sameOrder: "По размеру долга и по ставке порядок выходит один и тот же.",
    ifNothing: (span, interest) => `Если вносить только обычные платежи: ${span}, переплата ${interest}.`,
    ifNothingNever: "Одними обычными платежами все долги не закрыть.",
    consolidatingSaves: (amount) => `Объединение долгов в итоге сэкономит ${amount}`,
    consolidatingCosts: (amount) => `Объединение долгов в итоге дороже на ${amount}`,
    consolidatingClears: "Объединение закроет долги, которые нынешними платежами не погасить",
    keepingUp: (each, span, cost) =>
      `Если платить по новому кредиту ${each} в месяц, закроете его за ${span}; проценты и комиссии составят ${cost}.`,
    against: (span) =>
      `Если не объединять, а освободившиеся платежи направлять на следующий долг, закроете всё за ${span}.`,
  },
};
