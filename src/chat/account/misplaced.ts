// An event that was recorded on the wrong saved loan.

import { EVENTS, type Fact, type Item } from "../../draft/fact.js";
import { confirm } from "../conversation/questions.js";
import { type Outcome, type Scene, savedIn } from "../conversation/scene.js";
import { type Intent, intentOf } from "../conversation/state.js";
import { draftOf } from "../conversation/threads.js";
import { namedIn } from "./choosing.js";
import { undoLastChange } from "./undo.js";

/** "No, that was the home loan" takes back the events just recorded, and offers them to that loan. */
export function toOtherLoan(scene: Scene, intent: Intent): Outcome | undefined {
  const { say, state } = scene;
  const [wrong, [right, third]] = [savedIn(scene), namedIn(scene, intent)];
  const isJustRecorded = state.offered?.[0]?.data === "undo" && state.steps.at(-1)?.reversal?.kind === "change";
  const isBare = intent.act === "correct" && intent.offers.length === 0 && !intent.ask;
  const earlier = wrong?.earlier.at(-1);
  if (!isJustRecorded || !isBare || !wrong || !earlier || !right || third || right === wrong) return undefined;
  const [before, after] = [draftOf({ ...wrong, loan: earlier }), draftOf(wrong)];
  const facts = EVENTS.flatMap((list) =>
    (after[list] ?? [])
      .slice(before[list]?.length)
      .map((item: Item): Fact => ({ kind: "item", list, item, start: 0, end: 0 })),
  );
  if (facts.length === 0) return undefined;
  const undone = undoLastChange(scene, wrong);
  const moved = intentOf("tell", { offers: [facts], saved: [right.name] });
  const { reply, ...asking } = confirm({ ...scene, state: undone.state }, moved, say.account.confirmLoan(right.name));
  return { ...asking, reply: { ...reply, notes: [undone.reply.headline] } };
}
