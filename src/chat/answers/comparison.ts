import { periodsIn } from "../../core/calendar.js";
import { totalCost } from "../../core/costs.js";
import { PERIODS_A_YEAR } from "../../core/loan.js";
import { ifPossible } from "../../core/problem.js";
import { aprText, offerLetter, rateText } from "../../format/loan.js";
import { money, percent } from "../../format/money.js";
import { spanOf } from "../../format/time.js";
import { BUTTONS } from "../actions.js";
import { type Case, figuresOf, incomeShareOf, varied } from "../case.js";
import { type Reply, replyOf } from "../reply.js";
import { type Cell, grid } from "../table.js";
import { answerOf, briefly, perPeriod, understood } from "./summary.js";

const LONGEST_LINE = 220;
const USUAL_MONTHS = [3, 6, 9, 12, 18, 24, 36, 48, 60, 84, 120, 180, 240, 300, 360];

/** Everything that leaves the person's pocket, so that offers of different sizes compare fairly. */
function outlay({ schedule }: Case): bigint {
  return schedule.principal + schedule.downPayment + totalCost(schedule);
}

/** What tells an offer apart in a word: its name, or the one value that varies. */
function titleOf(offer: Case, offers: Case[]): string | undefined {
  const isUnique = (text: (each: Case) => string): boolean => new Set(offers.map(text)).size === offers.length;
  const parts = [
    ({ loan }: Case): string => spanOf(loan.tenure, loan.frequency),
    ({ loan }: Case): string => rateText(loan.annualRate),
  ];
  return offer.draft.name ?? parts.find(isUnique)?.(offer);
}

export function comparison(offers: [Case, ...Case[]]): Reply {
  const [first] = offers;
  const { currency } = first.loan;
  const [best = first, second = first] = offers.toSorted((a, b) => Number(outlay(a) - outlay(b)));
  const title = titleOf(best, offers);
  const lead = outlay(second) - outlay(best);
  const winner = `${offerLetter(offers.indexOf(best))}${title ? ` (${title})` : ""}`;
  const headline =
    lead === 0n
      ? `${winner} and ${offerLetter(offers.indexOf(second))} cost the same in all`
      : `${winner} costs least in all, by ${money(lead, currency)}`;

  const isSameSize = offers.every(
    ({ schedule }) =>
      schedule.principal + schedule.downPayment === first.schedule.principal + first.schedule.downPayment,
  );
  const hasExtras = offers.some(({ schedule }) => totalCost(schedule) !== schedule.totalInterest);
  const cost = (offer: Case): bigint => (isSameSize ? totalCost(offer.schedule) : outlay(offer));
  const rows = offers.flatMap((offer, index): Cell[][] => {
    const own = [offerLetter(index), offer.schedule.emi, cost(offer)];
    return offer === best
      ? [own]
      : [own, ["", { change: offer.schedule.emi - best.schedule.emi }, { change: cost(offer) - cost(best) }]];
  });
  const each = (label: string, text: (offer: Case) => string): string =>
    `${label}: ${offers.map((offer, index) => `${offerLetter(index)} ${text(offer)}`).join(", ")}`;
  const showsApr = hasExtras || offers.some(({ loan }) => loan.method === "flat");
  const lines = offers.map(
    (offer, index) =>
      `${offerLetter(index)}${offer.draft.name ? ` (${offer.draft.name})` : ""}: ${understood(offer).join(". ")}`,
  );
  const details = offers
    .slice(0, 5)
    .map((_, index) => ({ label: `Offer ${offerLetter(index)}`, data: `offer.${index}` }));
  return replyOf("answer", headline, {
    lines: lines.map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line)),
    table: grid([["", "EMI", !isSameSize ? "Paid in all" : hasExtras ? "Total cost" : "Interest"], ...rows], currency),
    notes: [
      ...(showsApr ? [each("APR", (offer) => aprText(offer.schedule))] : []),
      ...(first.draft.income ? [each("Share of income", (offer) => percent(incomeShareOf(offer) ?? 0, 1))] : []),
    ],
    buttons: [[BUTTONS.chart, BUTTONS.excel, BUTTONS.pdf], details],
    loans: offers.map(figuresOf),
    subjects: offers.map(({ draft, loan }) => ({ name: draft.name, loan })),
  });
}

/** The same loan over the usual shorter and longer tenures. */
export function otherTenures(found: Case): Reply {
  const { loan, schedule } = found;
  const months = Math.round(
    (periodsIn(loan.tenure, loan.frequency) * 12) / PERIODS_A_YEAR[loan.frequency ?? "monthly"],
  );
  const over = (count: number): Case[] =>
    ifPossible(() => [varied(found, { tenure: { count, unit: "month" }, instalment: undefined })]) ?? [];
  const shorter = USUAL_MONTHS.filter((count) => count < months)
    .slice(-2)
    .flatMap(over);
  const longer = USUAL_MONTHS.filter((count) => count > months)
    .slice(0, 2)
    .flatMap(over);
  const label = (offer: Case): string => briefly(spanOf(offer.loan.tenure, loan.frequency));
  const rows = [...shorter, found, ...longer].map((offer) => [
    label(offer) + (offer === found ? "*" : ""),
    offer.schedule.emi,
    offer.schedule.totalInterest,
  ]);
  const other = longer[0] ?? shorter.at(-1) ?? found;
  const [emiGap, interestGap] = [
    schedule.emi - other.schedule.emi,
    other.schedule.totalInterest - schedule.totalInterest,
  ];
  const name = spanOf(other.loan.tenure, loan.frequency);
  const headline =
    longer.length > 0
      ? `${name} lowers the EMI by ${perPeriod(schedule, emiGap)} but adds ${money(interestGap, loan.currency)} of interest`
      : `${name} raises the EMI by ${perPeriod(schedule, -emiGap)} and saves ${money(-interestGap, loan.currency)} of interest`;
  return answerOf(found, headline, {
    table: grid([["Tenure", "EMI", "Interest"], ...rows], loan.currency),
    buttons: [],
  });
}
