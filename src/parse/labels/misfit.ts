import { isMoment } from "../reading.js";
import type { Quantity, Token } from "../token.js";
import type { Scene } from "./scene.js";

/** How badly a quantity suits a role, in the units of distance: 0 fits, and NEVER rules it out. */
export type Misfit = (quantity: Quantity, scene: Scene, cue: Token) => number;
export type Test = (quantity: Quantity, scene: Scene, cue: Token) => boolean;

export const NEVER = Number.POSITIVE_INFINITY;

export function only(test: Test): Misfit {
  return (quantity, scene, cue) => (test(quantity, scene, cue) ? 0 : NEVER);
}

export function unless(test: Test, misfit: Misfit): Misfit {
  return (quantity, scene, cue) => (test(quantity, scene, cue) ? NEVER : misfit(quantity, scene, cue));
}

export function either(first: Misfit, second: Misfit): Misfit {
  return (quantity, scene, cue) => Math.min(first(quantity, scene, cue), second(quantity, scene, cue));
}

export function isPlain(quantity: Quantity): boolean {
  return quantity.kind === "bare" && !quantity.isMonthsOrMillions && !isMoment(quantity);
}

export const recurs: Test = ({ per }) => per !== undefined;
export const comesAfterCue: Test = (quantity, _, cue) => cue.start < quantity.start;
