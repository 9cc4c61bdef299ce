import { times } from "../../core/money.js";
import { type Quantity, recast, sizeOf } from "../token.js";

/** Gives a plain number the unit of the quantity that it corrects or is listed with. */
export function borrowUnit(bare: Quantity, from: Quantity): void {
  if (bare.kind !== "bare" || from.kind === "bare" || from.kind === "date") return;
  const scale = sizeOf(bare) < 1000 ? from.scale : undefined;
  const value = from.kind === "percent" ? (bare.literal?.asRate ?? bare.value) : bare.value;
  recast(bare, { kind: from.kind, per: from.per, currencies: from.currencies, unitSize: from.unitSize, scale });
  bare.value = scale ? times(value, scale) : value;
  if (from.span) bare.span = { count: Number(times(value, from.unitSize ?? 1)), unit: from.span.unit };
}
