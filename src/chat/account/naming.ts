import { scan } from "../../parse/scan.js";
import { savedIn as placesOf } from "../../parse/typed.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { accountOf, type Outcome, replying, type Scene, savedIn } from "../conversation/scene.js";
import { emptyState, type Intent } from "../conversation/state.js";
import { tell } from "../conversation/telling.js";
import { isWhole, turningTo, withStep } from "../conversation/threads.js";
import { replyOf } from "../reply.js";
import { namedIn, whichLoan } from "./choosing.js";
import { isStrange } from "./mentions.js";
import { called, checkedName } from "./names.js";
import { undoable, undoButton } from "./revising.js";

import { askName, checkFree, saveAs } from "./saving.js";

const MOST_WORDS_IN_NAME = 5;

export function save(scene: Scene, intent: Intent): Outcome {
  const name = intent.name ?? intent.saved[0];
  if (intent.file && name === undefined) return tell(scene, { ...intent, act: "tell" });
  if (intent.offers.length > 0) {
    return tell(scene, { ...intent, name });
  }
  return saveAs(scene, name);
}

/** The saved loan that is named or, with no name, the one in view. */
function meant(scene: Scene, intent: Intent): SavedLoan | undefined {
  return namedIn(scene, intent)[0] ?? savedIn(scene);
}

export function rename(scene: Scene, intent: Intent): Outcome {
  const { say, state } = scene;
  const saved = meant(scene, intent);
  // "Call it scooter" names a loan that is not saved yet.
  if (!saved && isWhole(state.thread)) return saveAs(scene, intent.name);
  if (!saved) return whichLoan(scene, intent, say.account.whichLoan);
  const typed = intent.name ?? intent.saved[1];
  if (typed === undefined) return askName(turningTo(scene, saved), "rename");
  const [old, name] = [saved.name, checkedName(say, typed)];
  checkFree(scene, name, saved);
  Object.assign(saved, { name, revision: saved.revision + 1 });
  const { id, revision } = saved;
  return undoable(scene, saved, replyOf("info", say.account.renamed(old, name)), {
    kind: "rename",
    id,
    revision,
    name: old,
  });
}

export function remove(scene: Scene, intent: Intent): Outcome {
  const { say, state, today } = scene;
  const account = accountOf(scene);
  const { name } = intent;
  const named = namedIn(scene, intent);
  if (named.length > 1) return whichLoan(scene, intent, say.account.oneAtATime, named);
  // The reader is not told the names of loans that cannot be read.
  const [typed] = placesOf(
    scan(intent.source?.text ?? "").clean,
    account.unreadable.map((each) => each.name),
  );
  const unreadable = called(account.unreadable, name ?? intent.saved[0] ?? typed?.name ?? "");
  if (unreadable) {
    account.unreadable = account.unreadable.filter((other) => other !== unreadable);
    return replying(scene, replyOf("info", say.account.deleted(unreadable.name)));
  }
  const saved = name === undefined ? meant(scene, intent) : (named[0] ?? called(account.loans, name));
  if (!saved) return whichLoan(scene, intent, name === undefined ? say.account.whichLoan : say.account.noSuchLoan);
  account.loans = account.loans.filter((other) => other !== saved);
  const { savedAt, ...kept } = saved;
  const thread = state.thread.saved?.id === saved.id ? emptyState(today).thread : state.thread;
  const reply = replyOf("info", say.account.deleted(saved.name), { buttons: [[undoButton(scene)]] });
  return {
    reply,
    state: { ...withStep(state, thread, { kind: "delete", ...kept }), pending: undefined, isPersonal: true },
  };
}

/** The message as the name that was asked for, or undefined if the person has moved on. */
export function answerName(scene: Scene, intent: Intent, kind: "name" | "rename"): Outcome | undefined {
  const text = intent.source?.text.trim() ?? "";
  const isRemark =
    ["tell", "offTopic", "unclear", "foreign", "show", "save", "new", "define"].includes(intent.act) || isStrange(text);
  const isBare =
    isRemark && text !== "" && intent.offers.length === 0 && !intent.ask && !intent.file && !text.endsWith("?");
  const name = intent.name ?? (isBare && text.split(/\s+/).length <= MOST_WORDS_IN_NAME ? text : undefined);
  if (name === undefined || intent.offers.length > 0) return undefined;
  return kind === "name" ? saveAs(scene, name) : rename(scene, { ...intent, saved: [], name });
}
