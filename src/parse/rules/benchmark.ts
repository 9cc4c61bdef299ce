import { plus, times } from "../../core/money.js";
import { type Reading, rateOf } from "../reading.js";
import { after, follows, inSentence, is, isUnknown, type Quantity, recast, sizeOf, use } from "../token.js";

function signOfSpread(quantity: Quantity): 1 | -1 | undefined {
  const spread = after(quantity, 0, "spread");
  const hasMinus = quantity.sign === "-" || quantity.prev?.text === "-";
  if (hasMinus || follows(quantity, 0, "under") || is(spread, "under")) return -1;
  return quantity.sign || spread || follows(quantity, 1.5, "plus", "spread") ? 1 : undefined;
}

function couldBeSpread(quantity: Quantity): boolean {
  const isSmall = quantity.kind === "percent" || (quantity.kind === "bare" && sizeOf(quantity) < 20);
  return isSmall && (!quantity.role || quantity.role === "rate") && signOfSpread(quantity) !== undefined;
}

/** "8% + 2% spread" and "50 bps above 8%", with no benchmark named. */
function addPairs({ rates: [first, second, ...others] }: Reading): void {
  if (!first || !second || others.length > 0 || first.next?.next !== second || is(second, "point")) return;
  if (!is(first.next, "plus", "spread") || (isUnknown(second.next) && !is(first.next, "spread"))) return;
  first.value = plus(rateOf(second), times(rateOf(first), is(first.next, "under") ? -1 : 1));
  recast(first, { kind: "percent", tags: [] });
  use(second);
}

/** "repo 5.25% + 2.6%" is one rate. A benchmark's level is never assumed. */
export function readBenchmark(reading: Reading): void {
  const [name] = reading.words("benchmark");
  if (!name) {
    addPairs(reading);
    return;
  }
  const [level] = reading.withRole("benchmark");
  const spread = reading.quantities.find(
    (quantity) => couldBeSpread(quantity) && (level || inSentence(quantity, "benchmark")),
  );
  const others = reading.rates.filter((rate) => rate !== spread);
  if (level && !spread)
    level.role = others.length > 0 && !reading.has("afterwards", "rateMove", "or") ? "noise" : "rate";
  if (!spread) return;
  use(spread);
  if (level) {
    const value = plus(rateOf(level), times(rateOf(spread), signOfSpread(spread) ?? 1));
    recast(level, { kind: "percent", role: "rate", value });
  } else if (others.length === 0) reading.choose("benchmark", name, [], `. ${name.text} `);
}
