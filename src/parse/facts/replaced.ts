import { withFacts } from "../../draft/apply.js";
import { type Labelling, magnitudeOf } from "../labelling.js";
import type { Context, Meaning } from "../meaning.js";
import type { Quantity } from "../token.js";

function numbersIn(value: unknown): number[] {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(numbersIn);
  return typeof value === "string" || typeof value === "number" ? [Number(value)] : [];
}

/** The numbers set aside that only name what the message replaces: the first in "not 10.5 but 11.5". */
export function replacedAmong(
  { parts }: Labelling,
  { offers, act }: Meaning,
  { drafts = [], today }: Context,
): Quantity[] {
  const gone = drafts.flatMap((draft) => {
    const after = withFacts(draft, offers.flat(), { today, corrects: act === "correct" }).draft;
    return Object.entries(draft).flatMap(([term, value]) => {
      const kept = numbersIn(Reflect.get(after, term));
      return numbersIn(value).filter((number) => !kept.includes(number));
    });
  });
  // "Not 5 but 6 years" says the unit once.
  const units = parts.map(({ quantity }) => Number(quantity.scale ?? quantity.unitSize ?? 1));
  const isGone = (quantity: Quantity): boolean =>
    (quantity.kind === "bare" ? [1, ...units] : [1]).some((unit) =>
      gone.some((number) => Math.abs(number - magnitudeOf(quantity) * unit) < 1e-6),
    );
  return parts.flatMap(({ role, quantity }) =>
    role === "aside" && quantity.kind !== "date" && isGone(quantity) ? quantity : [],
  );
}
