import { plus, times } from "../../core/money.js";
import { type Reading, rateOf } from "../reading.js";
import { after, before, is, type Quantity } from "../token.js";

function signOfSpread(quantity: Quantity): 1 | -1 | undefined {
  if (
    quantity.sign === "-" ||
    before(quantity, 0, "under") ||
    is(after(quantity, 0, "spread"), "under") ||
    quantity.prev?.text === "-"
  )
    return -1;
  return quantity.sign || before(quantity, 1.5, "plus", "spread") || after(quantity, 0, "spread") ? 1 : undefined;
}

/** "8% + 2% spread" and "50 bps above 8%", with no benchmark named. */
function addPairs({ rates: [first, second, ...others] }: Reading): void {
  if (!first || !second || others.length > 0 || first.next?.next !== second || is(second, "point")) return;
  if (!is(first.next, "plus", "spread") || (second.next?.isKnown === false && !is(first.next, "spread"))) return;
  first.value = plus(rateOf(second), times(rateOf(first), is(first.next, "under") ? -1 : 1));
  Object.assign(first, { kind: "percent", tags: [] });
  second.role = "used";
}

/** "repo 5.25% + 2.6%" is one rate. A benchmark's level is never assumed. */
export function readBenchmark(reading: Reading): void {
  const [name] = reading.words("benchmark");
  if (!name) {
    addPairs(reading);
    return;
  }
  const [level] = reading.withRole("benchmark");
  const candidates = reading.quantities.filter(
    (q) => (!q.role || q.role === "rate") && (q.kind === "percent" || (q.kind === "bare" && Number(q.value) < 20)),
  );
  const spread = candidates.find((quantity) => signOfSpread(quantity) && (level || quantity.sentence.has("benchmark")));
  const others = reading.rates.filter((rate) => rate !== spread);
  if (level && !spread)
    level.role = others.length > 0 && !reading.has("afterwards", "rateMove", "or") ? "noise" : "rate";
  if (!spread) return;
  spread.role = "used";
  if (level) {
    const value = plus(rateOf(level), times(rateOf(spread), signOfSpread(spread) ?? 1));
    Object.assign(level, { kind: "percent", role: "rate", value });
  } else if (others.length === 0) reading.choose("benchmark", name, [], `. ${name.text} `);
}
