import { periodsIn } from "../../../core/calendar.js";
import { over, plus, times } from "../../../core/money.js";
import { amountOf, type Reading, sumSize, withSign } from "../../reading.js";
import { type Draft, isComplete } from "../../request.js";
import { follows, isNear, precedes, type Quantity, use } from "../../token.js";
import { setFrequency } from "../frequency.js";
import { periodOf } from "../periods.js";
import { soleOf } from "../rivals.js";

const LAKH = 100_000;

function hasAllThree({ amount, annualRate, tenure }: Draft): boolean {
  return Boolean(amount && annualRate && tenure);
}

/** A total below the amount is the interest alone. */
function readTotal({ draft }: Reading, total: Quantity): void {
  if (!draft.tenure || !draft.amount) return;
  const repaid = sumSize(total) < Number(draft.amount) ? plus(draft.amount, amountOf(total)) : amountOf(total);
  draft.instalment = over(repaid, Math.max(1, periodsIn(draft.tenure, draft.frequency)));
}

/** An earlier EMI no longer holds once the loan has changed, nor an amount once it is asked for again. */
function dropStale(reading: Reading): void {
  const { draft, base } = reading;
  if (!isComplete(base)) return;
  const hasChanged = (["amount", "annualRate", "tenure"] as const).some((part) => draft[part] !== base[part]);
  if (hasChanged && hasAllThree(draft)) delete draft.instalment;
  if (reading.has("wantsAmount") && draft.income && draft.amount === base.amount) delete draft.amount;
}

/** With all four known, one gives way to be solved for, unless the EMI is a quote to check or a budget. */
function makeRoom(reading: Reading, emi: Quantity): void {
  const { draft, base } = reading;
  const isOffered = follows(emi, 3, "willPay", "more", "less", "followUp") || precedes(emi, 1, "willPay");
  const offersToPay = isOffered && !reading.has("quote", "verify");
  const asksTenure = reading.has("wantsTenure") && !reading.has("verify");
  const movesTenure = offersToPay && (draft.tenure === base.tenure || follows(emi, 3, "more", "followUp"));
  if (reading.has("wantsAmount") && !asksTenure && draft.amount === base.amount) delete draft.amount;
  else if (reading.has("wantsRate") && draft.annualRate === base.annualRate) delete draft.annualRate;
  else if (asksTenure || movesTenure) delete draft.tenure;
  else if (offersToPay || follows(emi, 2, "afford")) reading.findings.ask ??= { kind: "budget" };
}

/** A stated EMI: with the other three it is a quote to check, and with two of them it gives the third. */
export function readInstalment(reading: Reading): void {
  const { draft } = reading;
  const emi = soleOf(reading, reading.withRole("emi"), sumSize);
  const [total] = reading.withRole("total");
  if (total && !emi) readTotal(reading, total);
  if (total && (emi || draft.instalment)) use(total);
  if (!emi) {
    dropStale(reading);
    return;
  }
  const stated = withSign(amountOf(emi), emi);
  draft.instalment = draft.amount && isNear(emi, 2, "perLakh") ? over(times(stated, draft.amount), LAKH) : stated;
  setFrequency(reading, periodOf(emi));
  if (hasAllThree(draft)) makeRoom(reading, emi);
  else if (!draft.tenure && reading.has("wantsTenure")) draft.sought = "tenure";
  else if (!draft.annualRate && reading.has("wantsRate")) draft.sought = "rate";
}
