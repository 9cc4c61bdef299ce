import { type Reading, takeMoment } from "../../reading.js";
import { MOST_EVENTS_READ } from "../../sizes.js";
import { use } from "../../token.js";
import { keepOf } from "../keeps.js";
import { readPenalty } from "./penalty.js";
import { timePrepayments } from "./timing.js";

/** "and after 3 years?", of the prepayment just discussed. */
function movePrepayment(reading: Reading): void {
  const [only, another] = reading.draft.prepayments ?? [];
  if (!only || another || reading.has("balance", "close", "rate", "wantsInterest")) return;
  const [moment] = reading.moments;
  if (moment) reading.draft.prepayments = [{ ...only, at: takeMoment(moment) }];
}

export function readPrepayments(reading: Reading): void {
  const { draft, base, findings, context } = reading;
  const sizes = reading.withRole("prepay").slice(0, MOST_EVENTS_READ);
  if (sizes.length > 0) {
    const kept = reading.has("also", "afterwards") ? (draft.prepayments ?? []) : [];
    draft.prepayments = [...kept, ...timePrepayments(reading, sizes)];
    for (const size of sizes) use(size);
  } else if (context.lastAsk === "prepay") movePrepayment(reading);
  const isTheSubject = sizes.length > 0 || context.lastAsk === "prepay" || !base.rateChanges;
  if (draft.prepayments?.length && isTheSubject) draft.prepaymentKeeps = keepOf(reading) ?? draft.prepaymentKeeps;
  readPenalty(reading, sizes[0]);
  if (!draft.prepayments && reading.says("prepayProper") && !reading.has("close"))
    findings.ask ??= { kind: "prepayIdeas" };
}
