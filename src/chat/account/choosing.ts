// Which saved loans a message is about.

import { isEvent } from "../../draft/fact.js";
import type { Ask } from "../../parse/request.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { confirm } from "../conversation/questions.js";
import { checkPrivate, Declined, loansIn, type Outcome, replying, type Scene, savedIn } from "../conversation/scene.js";
import type { Intent, Thread } from "../conversation/state.js";
import { draftOf, isPlan, nextNumber, opensLoan, turningTo } from "../conversation/threads.js";
import { replyOf, rowsOf } from "../reply.js";
import { called } from "./names.js";
import { positionOf } from "./position.js";

/** A button's data has room for only the start of an id. */
const ID_LENGTH = 16;

export function namedIn(scene: Scene, { saved }: Intent): SavedLoan[] {
  return saved.flatMap((name) => called(loansIn(scene), name) ?? []);
}

export function noneSaved({ say }: Scene): Declined {
  return new Declined("info", say.account.none, say.account.howToSave);
}

export function whichLoan(scene: Scene, intent: Intent, headline: string, loans = loansIn(scene)): Outcome {
  checkPrivate(scene);
  if (loans.length === 0) throw noneSaved(scene);
  const buttons = loans.slice(0, 9).map(({ id, name }) => ({ label: name, data: `loan.${id.slice(0, ID_LENGTH)}` }));
  const none = { label: scene.say.labels.noneOfThese, data: "cancel" };
  const reply = replyOf("question", headline, { buttons: [...rowsOf(buttons), [none]], isPersonal: true });
  return replying(scene, reply, { kind: "loan", intent });
}

const seenToday = ({ state: { thread }, today }: Scene): Thread =>
  thread.saved ? { ...thread, askedOn: today } : thread;

/** The loan that was in view on an earlier day is no likelier than another to be the one that news is about. */
function isUnplaced(scene: Scene, { act, offers, isSure }: Intent): boolean {
  const {
    today,
    state: { thread },
  } = scene;
  const isNews = act === "paid" || act === "paidOff" || (act === "tell" && offers.flat().some(isEvent));
  if (!isNews || isSure || !thread.saved || thread.askedOn >= today) return false;
  const inView = savedIn(scene);
  if (act === "paid" && inView && positionOf(inView, today).overdue > 0n) return false;
  return loansIn(scene).some((saved) => saved !== inView && positionOf(saved, today).next);
}

/** Turns to the saved loan that a message names, or asks which one it means. */
export function focusing(given: Scene, intent: Intent): Scene | Outcome {
  const { among, ...thread } = given.state.thread;
  const scene = { ...given, state: { ...given.state, thread } };
  const { say, state } = scene;
  const { act, ask, gap, file, name } = intent;
  const loans = loansIn(scene);
  const needsSaved = act === "show" || act === "paid" || act === "paidOff";
  const isAboutAll = isPlan(ask);
  if (opensLoan(intent, scene.today) || isAboutAll) return scene;
  const [named, other] = namedIn(scene, intent);
  if (named && other) return whichLoan(scene, intent, say.account.oneAtATime, namedIn(scene, intent));
  if (named) return turningTo({ ...scene, state: { ...state, thread: seenToday(scene) } }, named);
  const isStranger = name !== undefined && (needsSaved || savedIn(scene) !== undefined);
  // After an answer about several, no one of them is in view.
  if ((among || isUnplaced(scene, intent)) && !isStranger) return whichLoan(given, intent, say.account.whichLoan);
  if (isStranger) return whichLoan(scene, intent, say.account.noSuchLoan);
  if (state.thread.drafts.length > 0 || (loans.length === 0 && !needsSaved)) return scene;

  const changes = intent.offers.flat().some(isEvent) && act !== "suppose";
  const asks = Boolean((ask && ask.kind !== "afford") || gap || file) || act === "suppose" || act === "events";
  if (!changes && !asks && !needsSaved && act !== "removeEvent") return scene;
  const [only, second] = loans;
  const isOfInstalment =
    act === "paid" || intent.offers.flat().some((fact) => fact.kind === "item" && fact.list === "latePayments");
  if (!only || second || act === "paidOff") return whichLoan(scene, intent, say.account.whichLoan);
  if (!changes || isOfInstalment) return turningTo(scene, only);
  checkPrivate(scene);
  const { reply, ...asking } = confirm(scene, { ...intent, saved: [only.name] }, say.account.confirmLoan(only.name));
  return { ...asking, reply: { ...reply, isPersonal: true } };
}

/** The loans whose amounts can be added to a sum in that currency. A loan with no currency is in the person's own. */
export function inCurrency(loans: SavedLoan[], currency: string | undefined): SavedLoan[] {
  const codes = loans.flatMap(({ loan }) => loan.currency ?? []);
  const count = (code: string): number => codes.filter((each) => each === code).length;
  const wanted = currency ?? codes.toSorted((a, b) => count(b) - count(a))[0];
  return loans.filter(({ loan }) => !loan.currency || loan.currency === wanted);
}

/** The saved loans as they stand today, as debts to plan. Paying more on a flat-rate one saves nothing. */
export function debtsOf(scene: Scene, ask: Ask | undefined): { thread: Thread; left: string[] } {
  const { today, state, say } = scene;
  const running = loansIn(scene).filter((saved) => positionOf(saved, today).next);
  const counted = inCurrency(
    running.filter(({ loan }) => loan.method !== "flat"),
    undefined,
  );
  if (counted.length === 0) throw new Declined("info", say.account.nothingToPlan);
  const drafts = counted.map(draftOf);
  const left = running.filter((saved) => !counted.includes(saved)).map(({ name }) => name);
  return { thread: { number: nextNumber(state), drafts, askedOn: today, ask }, left };
}
