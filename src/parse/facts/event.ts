import type { Item, List } from "../../draft/fact.js";
import type { Extent } from "../labelling.js";
import { is } from "../token.js";
import { WIDTH } from "./scene.js";
import type { Sheet } from "./sheet.js";

export interface Event extends Extent {
  list: List;
  item: Item;
  isAnother?: boolean;
}

export function eventOf(list: List, item: Item, ...pieces: (Extent | undefined)[]): Event {
  const given = pieces.filter((piece) => piece !== undefined);
  return {
    list,
    item,
    start: Math.min(...given.map(({ start }) => start)),
    end: Math.max(...given.map(({ end }) => end)),
  };
}

export function saysNow({ scene }: Sheet, head: Extent): boolean | undefined {
  return scene.tokens.some((word) => is(word, "now") && scene.distance(word, head) < WIDTH.sentence) || undefined;
}
