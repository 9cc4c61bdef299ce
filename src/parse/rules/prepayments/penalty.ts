import { over, times } from "../../../core/money.js";
import { amountOf, type Reading } from "../../reading.js";
import { is, type Quantity, use } from "../../token.js";

/** The penalty as a percentage of what is prepaid. After a prepayment, "they charge 2%" is one too. */
export function readPenalty(reading: Reading, firstSum: Quantity | undefined): void {
  const { draft } = reading;
  const isCharge = ({ kind, cue, start }: Quantity): boolean =>
    kind === "percent" && is(cue, "charge") && firstSum !== undefined && start > firstSum.start;
  const penalty = reading.withRole("penalty", "fee").find((cost) => cost.role === "penalty" || isCharge(cost));
  if (!penalty) return;
  const [first] = draft.prepayments ?? [];
  const lumpSum = first && !first.every && "amount" in first.size ? first.size.amount : "0";
  if (penalty.kind === "percent") draft.prepaymentPenalty = use(penalty).value;
  else if (Number(lumpSum) > 0) draft.prepaymentPenalty = over(times(amountOf(use(penalty)), 100), lumpSum);
}
