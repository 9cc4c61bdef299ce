import type { Decimal, Moment, RateChange, Span } from "../../../core/loan.js";
import { times } from "../../../core/money.js";
import { type Reading, rateOf, shifted, takeMoment } from "../../reading.js";
import { follows, type Quantity, recast, use } from "../../token.js";
import { steppedRate } from "../direction.js";
import { borrowUnit } from "../units.js";
import { momentNear, stretchOf } from "./timing.js";

export function annualRateOf(rate: Quantity): Decimal {
  return times(rateOf(rate), rate.per === "monthly" ? 12 : 1);
}

/** Follows the rates of a message in order, and finds when each takes over. */
export class RateSequence {
  readonly changes: RateChange[] = [];
  /** The time up to the latest change. */
  elapsed: Span | undefined;
  lastStretch: Quantity | undefined;
  private current: Decimal;
  /** For a rate with no time beside it; the next is last. */
  private readonly spareTimes: Quantity[];

  constructor(
    private readonly reading: Reading,
    private readonly tenure: Quantity | undefined,
    /** The rate that holds so far, unless it is that of the loan under discussion. */
    private previous: Quantity | undefined,
  ) {
    this.current = previous ? annualRateOf(previous) : (reading.base.annualRate ?? "0");
    this.spareTimes = [...reading.moments, ...reading.withRole("paid")].reverse();
  }

  add(rate: Quantity, next: Quantity | undefined): void {
    const annualRate = steppedRate(rate, this.current) ?? annualRateOf(rate);
    if (Number(annualRate) === Number(this.current)) return;
    const moment = this.startOf(rate, next, annualRate);
    if (!moment) return;
    if ("count" in moment) this.elapsed = moment;
    this.changes.push({ after: moment, annualRate });
    this.previous = use(rate);
    this.current = annualRate;
  }

  private startOf(rate: Quantity, next: Quantity | undefined, annualRate: Decimal): Moment | undefined {
    const stretch = this.previous && stretchOf(this.previous, rate, this.tenure);
    const stated = stretch?.isOrdinal ? undefined : momentNear(rate, this.previous, next);
    const own = stated?.clause === rate.clause ? use(stated) : undefined;
    if (stretch && (!own || this.changes.length === 0)) return this.endOf(stretch);
    const time = stated ?? this.spareTime();
    if (time) return takeMoment(time, true);
    this.askWhen(rate, annualRate);
    return undefined;
  }

  private spareTime(): Quantity | undefined {
    while (this.spareTimes.at(-1)?.role === "used") this.spareTimes.pop();
    return this.spareTimes.at(-1);
  }

  /** "for the next 3" adds to the time gone; "to year 5" does not. */
  private endOf(stretch: Quantity): Moment {
    const model = this.lastStretch ?? this.tenure;
    if (model) borrowUnit(stretch, model);
    this.lastStretch = stretch;
    const end = takeMoment(stretch);
    return stretch.isOrdinal || follows(stretch, 0.5, "to") ? end : shifted(end, this.elapsed?.count ?? 0);
  }

  private askWhen(rate: Quantity, annualRate: Decimal): void {
    if (!follows(rate, 4, "rateMove", "more", "less", "afterwards") || this.reading.has("or")) return;
    if (this.reading.choose("rateWhen", rate, ["fromStart"], ". after ") !== "fromStart" || !this.previous) return;
    use(this.previous);
    recast(rate, { kind: "percent", value: annualRate, per: undefined, role: "rate" });
  }
}
