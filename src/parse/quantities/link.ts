import { is, type Token } from "../token.js";
import type { Tag } from "../vocabulary/language.js";

const UNKNOWN: Tag[] = ["unknown"];

/** Gives every token its neighbours, its clause and its sentence. */
export function linkTokens(tokens: Token[]): void {
  let [clause, sentence] = [new Set<Tag>(), new Set<Tag>()];
  tokens.forEach((token, at) => {
    token.prev = at > 0 ? tokens[at - 1] : undefined;
    token.next = tokens[at + 1];
    token.clause = clause;
    token.sentence = sentence;
    for (const tag of token.isKnown ? token.tags : UNKNOWN) {
      clause.add(tag);
      sentence.add(tag);
    }
    if (is(token, "stop")) sentence = new Set();
    if (is(token, "stop", "pause", "and")) clause = new Set();
  });
}
