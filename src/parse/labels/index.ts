import type { Reading } from "../reading.js";
import { isNegated, neighbours, type Quantity, type Role, type Token } from "../token.js";
import { LABELS } from "./cues.js";
import { NEVER } from "./misfit.js";
import { sceneOf } from "./scene.js";

/** A label more often goes before its number than after it. */
const COST_OF_LOOKING_BACK = 0.3;
const COST_OF_A_RIVAL_CUE = 0.6;

interface Pairing {
  cue: Token;
  quantity: Quantity;
  role: Role;
  cost: number;
  isAdjacent: boolean;
}

function pairings(reading: Reading): Pairing[] {
  const scene = sceneOf(reading);
  const found: Pairing[] = [];
  for (const { cue: tag, role, reach, misfit, handicap = 0 } of LABELS) {
    for (const cue of reading.words(tag)) {
      if (cue.kind || (role !== "amount" && role !== "rate" && isNegated(cue))) continue;
      for (const { quantity, distance, isAhead } of neighbours(cue, ...reach)) {
        const gap = quantity.role ? NEVER : distance + misfit(quantity, scene, cue);
        if (gap > reach[isAhead ? 0 : 1]) continue;
        found.push({
          cue,
          quantity,
          role,
          cost: gap + handicap + (isAhead ? 0 : COST_OF_LOOKING_BACK),
          isAdjacent: distance <= 0.5,
        });
      }
    }
  }
  return found;
}

/** Gives each cue word at most one quantity and each quantity at most one role, the closest pairs first. */
export function readLabels(reading: Reading): void {
  const all = pairings(reading);
  const adjacentCues = new Map<Quantity, Token[]>();
  for (const { cue, quantity, isAdjacent } of all) {
    if (isAdjacent) adjacentCues.set(quantity, [...(adjacentCues.get(quantity) ?? []), cue]);
  }
  // In "80k salary 20k emi", the 20k has a cue of its own, so "salary" looks the other way.
  for (const pairing of all) {
    if (adjacentCues.get(pairing.quantity)?.some((cue) => cue !== pairing.cue)) pairing.cost += COST_OF_A_RIVAL_CUE;
  }
  for (const { cue, quantity, role } of all.sort((a, b) => a.cost - b.cost)) {
    if (cue.isSpent || quantity.role) continue;
    quantity.role = role;
    quantity.cue = cue;
    cue.isSpent = true;
  }
}
