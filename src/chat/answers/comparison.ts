import { addOnsAt, mortgageInsuranceOf } from "../../core/add-ons.js";
import { balanceAfter, monthly, totalCost } from "../../core/costs.js";
import { afterFix } from "../../core/fix.js";
import { costAt } from "../../core/horizon.js";
import type { Moment } from "../../core/loan.js";
import { fromMinor, toMinor } from "../../core/money.js";
import { salesTaxOf } from "../../core/plan.js";
import { highestEmi } from "../../core/regular.js";
import { rowsBy } from "../../core/timeline.js";
import { offerLetter } from "../../format/loan.js";
import { aprText, rateText } from "../../language/loan.js";
import { momentOf, spanOf } from "../../language/time.js";
import type { Ask } from "../../parse/request.js";
import { buttonsOf } from "../actions.js";
import { type Case, figuresOf, incomeShareOf } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { type Cell, grid } from "../table.js";
import { understood } from "./frame.js";
import { breakEvens, firstFixEnd, fromToday } from "./horizon.js";
import { money, present } from "./phrases.js";

const LONGEST_LINE = 220;
const MOST_BREAK_EVENS = 3;

type Offers = [Case, ...Case[]];

/** What the thing itself takes, borrowed or not. */
function sizeOf({ loan, schedule }: Case): bigint {
  const { principal, downPayment, decimals } = schedule;
  const equity = toMinor(loan.tradeIn?.value ?? "0", decimals) - toMinor(loan.tradeIn?.owed ?? "0", decimals);
  return principal + downPayment + equity + (loan.salesTax?.upfront ? salesTaxOf(loan, decimals) : 0n);
}

function creditCost({ schedule }: Case): bigint {
  const insurance = mortgageInsuranceOf(schedule);
  return totalCost(schedule) + (insurance ? insurance.each * BigInt(insurance.rows.length) : 0n);
}

function costBy({ loan, schedule }: Case, at: Moment): bigint {
  return costAt(schedule, rowsBy(loan, at));
}

/** "B (15 years)": an offer's letter, with its name or the one value that varies. */
function nameOf(offer: Case, offers: Offers): string {
  const isUnique = (text: (each: Case) => string): boolean => new Set(offers.map(text)).size === offers.length;
  const parts = [
    ({ say, loan }: Case): string => spanOf(say, loan.tenure, loan.frequency),
    ({ say, loan }: Case): string => rateText(say, loan.annualRate),
  ];
  const title = offer.draft.name ?? parts.find(isUnique)?.(offer);
  return offerLetter(offers.indexOf(offer)) + (title ? ` (${title})` : "");
}

/** What the offers are ranked by: their cost up to a horizon, or everything that leaves the person's pocket. */
function measureOf(offers: Offers, at: Moment | undefined): { heading: string; costs: bigint[] } {
  const [first] = offers;
  const { columns } = first.say.figures;
  if (at) return { heading: columns.costByThen, costs: offers.map((offer) => costBy(offer, at)) };
  if (offers.some((offer) => sizeOf(offer) !== sizeOf(first)))
    return { heading: columns.paidInAll, costs: offers.map((offer) => sizeOf(offer) + creditCost(offer)) };
  const costs = offers.map(creditCost);
  const hasExtras = offers.some(({ schedule }, index) => costs[index] !== schedule.totalInterest);
  return { heading: hasExtras ? columns.totalCost : columns.interest, costs };
}

/** The figures beside the ranking in which the offers may differ. */
function sideNotes(offers: Offers, at: Moment | undefined, fixEnd: Moment | undefined): (string | false | undefined)[] {
  const [{ say, draft }] = offers;
  const { decisions } = say;
  const each = (text: (offer: Case) => string): string =>
    offers.map((offer, index) => `${offerLetter(index)} ${text(offer)}`).join(", ");
  const amounts = (amount: (offer: Case) => bigint): string => each((offer) => money(offer, amount(offer)));
  const hasApr = offers.some(
    ({ loan, schedule }) => loan.method === "flat" || totalCost(schedule) !== schedule.totalInterest,
  );
  const highest = ({ schedule }: Case): bigint => highestEmi(schedule)?.emi ?? schedule.emi;
  return [
    at && decisions.eachOwed(amounts(({ loan, schedule }) => balanceAfter(schedule, rowsBy(loan, at)))),
    !at &&
      fixEnd &&
      decisions.eachAtFixEnd(
        momentOf(say, fixEnd),
        amounts((offer) => costBy(offer, fixEnd)),
      ),
    !at && hasApr && decisions.eachApr(each((offer) => aprText(say, offer.schedule))),
    offers.some((offer) => highest(offer) > offer.schedule.emi) && decisions.eachHighest(amounts(highest)),
    offers.some(({ loan }) => afterFix(loan) === "worst") && say.rules.afterFixWorst,
    offers.some(({ loan }) => loan.addOns?.length) &&
      decisions.eachMonthlyTotal(
        amounts(({ loan, schedule }) => monthly(schedule.emi, loan) + addOnsAt(schedule, schedule.moratorium + 1)),
      ),
    offers.some(({ schedule }) => mortgageInsuranceOf(schedule)?.rows.length) &&
      decisions.eachInsuredUntil(each(({ schedule }) => String(mortgageInsuranceOf(schedule)?.rows.at(-1) ?? 0))),
    draft.income && decisions.eachShare(each((offer) => say.percent(incomeShareOf(offer) ?? 0, 1))),
  ];
}

function verdictOf(offers: Offers, [best, second]: [Case, Case], lead: bigint, at: Moment | undefined): string {
  const { say } = best;
  const { decisions } = say;
  const [winner, other, by] = [nameOf(best, offers), offerLetter(offers.indexOf(second)), money(best, lead)];
  if (!at) return lead === 0n ? decisions.costSame(winner, other) : decisions.costsLeast(winner, by);
  const when = momentOf(say, at);
  return lead === 0n ? decisions.costSameBy(winner, other, when) : decisions.costsLeastBy(winner, when, by);
}

/** A line for each offer. Where they would be too long, what all share is said once, and then whole terms are left off. */
function linesOf(offers: Offers): string[] {
  const longest = offers.length > 5 ? LONGEST_LINE / 2 : LONGEST_LINE;
  const lineOf = (title: string, terms: string[]): string => {
    const line = (count: number): string => `${title}: ${terms.slice(0, count).join(". ")}`;
    const count = Math.max(1, terms.findLastIndex((_, at) => line(at + 1).length <= longest) + 1);
    return count < terms.length ? `${line(count)}. …` : line(count);
  };
  const all = offers.map(understood);
  const titles = offers.map(({ draft }, index) => offerLetter(index) + (draft.name ? ` (${draft.name})` : ""));
  const isLong = all.some((terms, index) => `${titles[index]}: ${terms.join(". ")}`.length > longest);
  const shared = isLong ? (all[0] ?? []).slice(1).filter((term) => all.every((terms) => terms.includes(term))) : [];
  const own = all.map((terms) => terms.filter((term) => !shared.includes(term)));
  const letters = offers.map((_, index) => offerLetter(index)).join(", ");
  return [
    ...own.map((terms, index) => lineOf(titles[index] ?? "", terms)),
    ...(shared.length > 0 ? [`${letters}: ${shared.join(". ")}`] : []),
  ];
}

export function comparison(offers: Offers, ask?: Ask): Reply {
  const [first] = offers;
  const { say, loan } = first;
  const buttons = buttonsOf(say);
  const openFix = firstFixEnd(offers, true);
  const at = ask?.kind === "horizon" ? fromToday(first, ask.at) : openFix;
  const fixEnd = offers.filter((offer) => offer.loan.fix).length > 1 ? firstFixEnd(offers, false) : undefined;
  const { heading, costs } = measureOf(offers, at);
  const cost = (offer: Case): bigint => costs[offers.indexOf(offer)] ?? 0n;
  const [best = first, second = first] = offers.toSorted((a, b) => Number(cost(a) - cost(b)));
  const verdict = verdictOf(offers, [best, second], cost(second) - cost(best), at);

  // Past the end of a fix, a break-even would rest on a rate that nobody knows.
  const known = openFix ? rowsBy(loan, openFix) : Number.POSITIVE_INFINITY;
  const evens = breakEvens(offers, (offer) => nameOf(offer, offers)).slice(0, MOST_BREAK_EVENS);
  const isAsked = ask?.kind === "breakEven";
  // A switch has given its break-even by its own rule, and a second figure would seem to contradict it.
  const isSwitch = first.draft.name === say.decisions.staying;
  const shown = evens
    .filter(({ row }) => isAsked || (!isSwitch && row !== undefined && row <= known))
    .map(({ text }) => text);
  const [headline = verdict, ...others] = isAsked ? [...shown, verdict] : [verdict, ...shown];
  const outrunsFix = openFix && (isAsked ? evens.some(({ row = 0 }) => row > known) : at && rowsBy(loan, at) > known);

  const rows = offers.flatMap((offer, index): Cell[][] => {
    const own = [offerLetter(index), offer.schedule.emi, cost(offer)];
    const gaps = ["", { change: offer.schedule.emi - best.schedule.emi }, { change: cost(offer) - cost(best) }];
    return offer === best ? [own] : [own, gaps];
  });
  const reported = at ?? fixEnd;
  return replyOf("answer", headline, {
    lines: linesOf(offers),
    table: grid(say, [["", say.figures.emi, heading], ...rows], loan.currency),
    notes: present([
      ...others.map(say.answers.asNote),
      at && say.decisions.horizonRule,
      at && at === openFix && say.decisions.shortestFix,
      outrunsFix && say.rules.afterFixUnknown,
      ...sideNotes(offers, at, fixEnd),
    ]),
    buttons: [
      [buttons.chart, buttons.excel, buttons.pdf],
      offers.slice(0, 5).map((_, index) => ({ label: say.buttons.offer(offerLetter(index)), data: `offer.${index}` })),
    ],
    loans: offers.map((offer) => ({
      ...figuresOf(offer),
      ...(reported && { costAtHorizon: fromMinor(costBy(offer, reported), offer.schedule.decimals) }),
    })),
    subjects: offers.map((offer) => ({ name: offer.draft.name, loan: offer.loan })),
  });
}
