import Big from "big.js";
import { periodsIn } from "../../core/calendar.js";
import { PERIODS_A_YEAR } from "../../core/loan.js";
import { plus } from "../../core/money.js";
import type { Draft } from "../../draft/draft.js";
import { buttonsOf, type Slider } from "../actions.js";
import type { Case } from "../case.js";
import type { Reply } from "../reply.js";
import { summary } from "./summary.js";

const RATE_STEP = 0.25;

/** A round step of some 5 to 10%, the same up as down so that one press undoes another. */
function amountStep(amount: string, direction: number): string {
  const { e: exponent, c: digits } = new Big(amount).minus(direction < 0 ? 0.001 : 0);
  const lead = digits[0] ?? 1;
  return new Big(lead < 2 ? 1 : lead < 5 ? 2.5 : 5).times(`1e${exponent - 1}`).toFixed();
}

/** The draft with one slider moved a notch, or as it was at the end of its travel. */
export function slide({ draft, loan }: Case, slider: Slider, direction: 1 | -1): Draft {
  const { amount, tenure } = loan;
  const annualRate = new Big(loan.annualRate).round(6).toFixed();
  const moved: Draft = {
    ...draft,
    amount,
    annualRate,
    tenure,
    instalment: undefined,
    tenureIncludesMoratorium: undefined,
  };
  if (slider === "amount")
    return { ...moved, amount: plus(amount, `${direction < 0 ? "-" : ""}${amountStep(amount, direction)}`) };
  if (slider === "rate") {
    const rate = plus(annualRate, direction * RATE_STEP);
    return { ...moved, annualRate: Number(rate) < 0 ? "0" : rate, quotedRate: undefined };
  }
  const perYear = PERIODS_A_YEAR[loan.frequency ?? "monthly"];
  const count = periodsIn(tenure, loan.frequency);
  const step = count + direction > 2 * perYear ? perYear : Math.ceil(perYear / 4);
  const next = count + direction * step;
  return { ...moved, tenure: { count: next > 0 ? next : count, unit: "instalment" } };
}

export function adjust(found: Case): Reply {
  const { say } = found;
  const { rateRise, back } = buttonsOf(say);
  const row = (slider: Slider): Reply["buttons"][number] => [
    { label: `${say.buttons.sliders[slider]} −`, data: `slide.${slider}.down` },
    { label: `${say.buttons.sliders[slider]} +`, data: `slide.${slider}.up` },
  ];
  return { ...summary(found), buttons: [row("amount"), row("rate"), row("tenure"), [rateRise, back]] };
}
