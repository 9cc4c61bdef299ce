import { toMinor } from "../../core/money.js";
import { ifPossible } from "../../core/problem.js";
import { buildSchedule } from "../../core/schedule.js";
import { rateText } from "../../format/loan.js";
import { money, roundMoney } from "../../format/money.js";
import { amountOf, isSum } from "../../parse/reading.js";
import { readCurrency } from "../../parse/rules/currency.js";
import { readPeriods } from "../../parse/rules/periods.js";
import type { Account } from "../../store/accounts.js";
import { figuresOf } from "../case.js";
import { replyOf } from "../reply.js";
import { inCurrency } from "./calculate.js";
import { effectOf, prepaying, savingOf, withEvents } from "./events.js";
import { rateOn, standingOf } from "./standing.js";
import { caseOfSaved, NOTHING_SAVED } from "./views.js";
import { type Result, say, type Visit } from "./visit.js";
import { readingOf } from "./words.js";

/** Ranks the saved loans by the interest that a spare sum would save on each. */
export function rank(visit: Visit, account: Account, words: string): Result {
  const { today } = visit.setting;
  const running = account.loans.filter((saved) => standingOf(saved, today).next);
  if (running.length === 0) return say(visit, { ...NOTHING_SAVED, headline: "You have no saved loans left to pay." });

  const [only, other] = new Set(running.flatMap(({ loan }) => loan.currency ?? []));
  const reading = readingOf(words, { today, currency: other ? visit.setting.currency : only });
  readPeriods(reading);
  readCurrency(reading);
  const { currency } = reading.draft;
  const [spare, second] = reading.quantities.filter(({ isOrdinal }) => !isOrdinal);
  if (
    !spare ||
    second ||
    spare.per ||
    !(isSum(spare) || spare.kind === "bare") ||
    !(Number(amountOf(spare)) > 0) ||
    (other && !currency)
  ) {
    const question = `What one sum can you prepay today${other ? ", and in which currency" : ""}?`;
    return say(visit, replyOf("question", question), { awaited: { kind: "spare" } });
  }

  const amount = amountOf(spare);
  const options = inCurrency(running, currency).flatMap((saved) => {
    const after = ifPossible(() => buildSchedule(withEvents(saved.loan, prepaying(amount, today))));
    return after ? { saved, after, saving: savingOf(saved.loan, after) } : [];
  });
  const size = ({ saving, after }: (typeof options)[number]): number => Number(saving) / 10 ** after.decimals;
  const [best] = options.sort((a, b) => size(b) - size(a));
  const left = running.filter((saved) => !options.some((option) => option.saved === saved)).map(({ name }) => name);
  const notes = left.length > 0 ? [`Not ranked, being flat-rate or in another currency: ${left.join(", ")}.`] : [];
  if (!best) return say(visit, replyOf("info", "None of your loans can take that prepayment.", { notes }));

  const lines = options.map(({ saved, after }, at) => {
    const { balance } = standingOf(saved, today);
    const over = toMinor(amount, after.decimals) - balance;
    const rest = over > 0n ? `, with ${money(over, saved.loan.currency)} left over` : "";
    return `${at + 1}. ${saved.name} (${rateText(rateOn(saved.loan, today))}) ${effectOf(saved.loan, after)}${rest}`;
  });
  const rates = options.map(({ saved }) => Number(rateOn(saved.loan, today)));
  if (rates.some((rate) => rate > (rates[0] ?? 0))) {
    notes.push(
      `${best.saved.name} leads because it runs longer or takes more of the sum. The highest rate saves most each year.`,
    );
  }
  const headline = `Prepay ${best.saved.name} first: ${roundMoney(amount, currency)} saves ${money(best.saving, best.saved.loan.currency)} of interest`;
  const loans = options.map(({ saved, after }) => figuresOf(caseOfSaved(saved.name, after)));
  return say(visit, replyOf("answer", headline, { lines, notes, loans }));
}
