import { type Draft, missingFrom } from "../draft/draft.js";
import type { Catalogue } from "../language/catalogue.js";
import { termLines } from "../language/term-lines.js";
import { basicsLine } from "./conversation/changes.js";
import { type Reply, replyOf } from "./reply.js";

const MOST_LISTED = 3;

export function askForMissing(say: Catalogue, draft: Draft): Reply {
  const { talk, examples } = say;
  const missing = missingFrom(draft);
  const known = basicsLine(say, draft);
  const parts = missing.map((part) => examples[part === "principal" ? "amount" : part]);
  return replyOf("question", talk.missing[missing.join(" ") as keyof typeof talk.missing], {
    lines: [
      ...(known ? [talk.soFar(known)] : []),
      ...termLines(say, draft, MOST_LISTED),
      talk.forExample(missing.length === 3 ? examples.loan : parts.join(", ")),
    ],
    missing,
  });
}
