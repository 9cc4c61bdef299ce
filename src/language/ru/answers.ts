import type { Cause } from "../en/answers.js";
import type { Catalogue } from "../shape.js";

const CAUSES: Record<Cause, string> = {
  prepaying: "Досрочное погашение",
  keepingEmi: "Вариант с прежним платежом",
  loweringEmi: "Вариант с уменьшением платежа",
  tenthMore: "Доплата 10% к каждому платежу",
  newEmi: "Изменение платежа",
  holiday: "Перерыв в платежах",
  offset: "Зачётный счёт",
  other: "Это",
};

export const answers: Catalogue["answers"] = {
  emi: (each) => `Платёж ${each}`,
  emiNow: (each) => `Теперь платёж ${each}`,
  emiFrom: (each, from) => `Платёж ${each}, начиная с ${from}`,
  emiThen: (each, then, from) => `Платёж ${each}, затем ${then}, начиная с ${from}`,
  paymentNumber: (number) => `${number}-го платежа`,
  interestFirst: (span, each, rise, then) =>
    `${span} только проценты: ${each}${rise ? `, с ростом до ${rise}` : ""}. Затем платёж ${then}`,
  emiAfter: (each, span) => `Платёж ${each}, начнётся через ${span}`,
  emiStarts: (each) => `Платёж вначале ${each}`,
  emiFalls: (first, last) => `Первый платёж ${first}, дальше снижается до ${last}`,
  emiFixed: (each, owed) => `Платёж ${each}; долг к концу фиксированной ставки ${owed}`,
  emiAtWorst: (first, each, from) => `В худшем случае платёж вырастет с ${first} до ${each}, начиная с ${from}`,
  clearedAtOnce: "Кредит закрывается до первого платежа",
  canBorrow: (amount) => `Можно взять ${amount}`,
  buysUpTo: (price) => `С первым взносом хватит на покупку ценой до ${price}.`,
  takes: (span, payments) => `Кредит будет погашен за ${span} (${payments})`,
  rateIs: (rate) => `Ставка ${rate}`,
  totalInterest: (amount) => `Переплата по процентам ${amount}`,
  totalPaid: (amount) => `Всего выплат ${amount}`,
  apr: (rate) => `Полная стоимость кредита ${rate}`,
  lastDate: (date, span) => `Последний платёж ${date}, через ${span} от начала`,
  lastDateFromNow: (date, span) => `Последний платёж ${date}, через ${span}`,
  endsEarly: (span, saved) => `Кредит закроется за ${span}, экономия на процентах ${saved}.`,

  effect: (cause, { isSaving, amount, sooner, later, lowerEmi, higherEmi }) => {
    const parts = [
      isSaving ? `экономит ${amount}` : `обойдётся в ${amount}`,
      sooner && `сокращает срок на ${sooner}`,
      later && `продлевает срок на ${later}`,
      lowerEmi && `снижает платёж до ${lowerEmi}`,
      higherEmi && `повышает платёж до ${higherEmi}`,
    ].filter(Boolean);
    return `${CAUSES[cause]} ${parts.length > 2 ? `${parts[0]}, ${parts[1]} и ${parts[2]}` : parts.join(" и ")}`;
  },
  asNote: (headline) => `${headline}.`,
  netOfPenalty: "Экономия указана за вычетом комиссии.",
  fallsDespiteRise:
    "Ставка выросла, а платёж снизился: последний платёж был бы небольшим, а теперь долг распределён поровну до той же даты.",
  keptLastTime:
    'При прошлой смене ставки платёж сохранился, а теперь он пересчитан. Если он снова прежний, напишите "тот же платёж".',
  runsAsLong: "При прежнем платеже срок не изменится",
  runsLonger: (span) => `При прежнем платеже срок вырастет на ${span}`,
  runsShorter: (span) => `При прежнем платеже срок сократится на ${span}`,
  fromLendersBalance: (date) => `Если считать от остатка банка, последний платёж ${date}`,
  lateCosts: (amount) => `Просрочка обойдётся в ${amount}`,
  missedCosts: (amount) => `Пропуск платежа уже обошёлся в ${amount}`,
  lateEachDay: (amount) => `Каждый день просрочки стоит около ${amount}, плюс возможный штраф`,
  insuranceEnds: (payments, date) => `Ипотечная страховка закончится через ${payments}, ${date}`,
  insuranceNeedless: "При первом взносе от 20% ипотечной страховки нет",
  askInsurance: "Сколько стоит ипотечная страховка?",
  askCaps: (example) => `Для худшего случая назовите лимиты роста ставки: «${example}».`,

  owe: (amount, when) => `Остаток долга ${when}: ${amount}`,
  closing: (when, amount) => `Чтобы закрыть кредит ${when}, нужно ${amount}`,
  closingAddsDays: "Банк добавит проценты за дни после последнего платежа.",
  daysInterest: (days, sum, total) => `За ${days} это около ${sum}, всего ${total}.`,
  closingAddsCharge: "Банк добавит проценты за дни после последнего платежа и комиссию за закрытие, если она есть.",
  flatSplit: "Проценты на всю сумму банки делят между платежами по-разному, поэтому их цифра может отличаться.",
  interestInYear: {
    loan: (year, amount) => `Проценты за ${year}-й год: ${amount}`,
    calendar: (year, amount) => `Проценты за ${year} год: ${amount}`,
    financial: (year, amount) => `Проценты за финансовый год ${year}: ${amount}`,
  },
  interestInFirst: (span, amount) => `Проценты за ${span} с начала кредита: ${amount}`,
  interestBy: (date, amount) => `Проценты по ${date}: ${amount}`,
  interestInPayments: (first, last, amount) =>
    `Проценты в ${last > first ? `платежах № ${first}–${last}` : `платеже № ${first}`}: ${amount}`,
  dueBetween: (payments, from, to) => `Это ${payments}, с ${from} по ${to}.`,
  dueSoFar: (amount, payments) => `Из них на сегодня начислено ${amount} (${payments}). Остальное ещё впереди.`,
  assumedStart: (date) => `Считаю, что первый платёж ${date}. Если это не так, напишите.`,

  quoteRight: (quote) => `${quote} — верно`,
  quoteRounded: (quote, exact) => `${quote} — верно: точный платёж ${exact}`,
  quoteHigh: (quote, exact) => `${quote} — слишком много: по этим условиям выходит ${exact}`,
  quoteLow: (quote, exact) => `${quote} — слишком мало: по этим условиям выходит ${exact}`,
  quoteUnused: (quote, used) => `Вы назвали платёж ${quote}; в этом расчёте он равен ${used}.`,
  couldComeFrom: (causes) => `Возможная причина: ${causes.join(" или ")}. Уточните в банке.`,
  noCause: "Обычными причинами эту цифру не объяснить. Попросите у банка график платежей.",
  causes: {
    flat: "проценты на всю сумму",
    reducing: "проценты на остаток",
    inAdvance: "платёж в начале каждого периода",
    effective: "эффективная годовая ставка вместо номинальной",
    halfYearly: "капитализация раз в полгода",
    accelerated: "деление месячного платежа на части",
    equalMonths: "равные месяцы вместо фактических дней",
    dayCount: (rule) => `проценты по фактическим дням (${rule})`,
    oddDays: (days) => `включённые в кредит проценты за ${days} до первого периода`,
    rounding: (multiple) => `округление с шагом ${multiple}`,
    fees: (amount) => `включённые в кредит комиссии или страховка примерно на ${amount}`,
  },

  why: (interest, payment) => `Из ближайшего платежа в ${payment} на проценты уйдёт ${interest}`,
  whyInAll: (span, interest, share) => `За ${span} набежит ${interest}, это ${share} суммы кредита.`,
  whyPoint: (each) => `Ставка на один пункт ниже сэкономила бы ${each}.`,

  working: {
    headline: (each) => `Платёж ${each}: расчёт по шагам`,
    principal: (amount) => `P = ${amount}, долг к началу выплат`,
    count: (count) => `n = ${count}, число платежей`,
    flat: (interest, less, result) =>
      `Проценты = P × r × n = ${interest}\nПлатёж = (P + проценты${less}) / n = ${result}`,
    equalPrincipal: (less, first) => `Каждый платёж = (P${less}) / n + r × остаток\nПервый = ${first}`,
    accelerated: (parts, result) => `Платёж = месячный платёж / ${parts} = ${result}`,
    weighted: (result) => `Платёж = P, делённое на сумму весов платежей с учётом дисконтирования = ${result}`,
    noFormula: "Одной формулой ПЛТ (PMT) эти условия не описать.",
    spreadsheet: (formula) => `В электронной таблице (английская запись): ${formula}`,
    level: (count) => `Это равный платёж при n = ${count}. Ваш чуть больше, поэтому последний будет меньше.`,
  },
};
