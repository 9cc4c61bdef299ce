import { readMessage } from "../../parse/read.js";
import { replyOf } from "../reply.js";
import { talking } from "./by-name.js";
import { calculate } from "./calculate.js";
import { called } from "./names.js";
import { askToForget, exportAll, forget, keepAll } from "./privacy.js";
import { rank } from "./ranking.js";
import { remind, startReminders, stop, ZONE_QUESTION } from "./reminders.js";
import { remove, rename, save } from "./saving.js";
import { applyChanges, settings } from "./settings.js";
import { readTimeZone } from "./time-zone.js";
import { takeBack } from "./undo.js";
import { loanList } from "./views.js";
import { type Awaited, checkPrivate, Declined, type Result, say, type Visit } from "./visit.js";
import { type Order, withoutCourtesy } from "./words.js";

const YES = /^(?:y|yes|yeah|yep|confirm|haan)(?:,? (?:erase|delete|forget|do)(?: it| me| everything)?(?: all)?)?$/i;
const NO = /^(?:n|no|nope|cancel|never ?mind|stop)$/i;
const MOST_WORDS_IN_NAME = 5;

/** Whether words that could be for the account are rather about the unsaved loan under discussion. */
const hasUnsaved = ({ state }: Visit): boolean => state.drafts.length > 0 && !state.account?.current;

async function saveWith(visit: Visit, { loan, name }: Order["parts"]): Promise<Result | undefined> {
  const request = readMessage(name ?? "", visit.setting);
  const isFile = request.kind === "loan" && request.file && /^(?:an? )?\S+(?: file| sheet)?$/.test(name ?? "");
  if (isFile) return undefined;
  if (!loan) return save(visit, name);
  const { reply, state } = await calculate(visit, talking(loan, false));
  const unsaved = (note: string): Result => ({ reply: { ...reply, notes: [...reply.notes, note] }, state });
  const isSure = reply.kind === "answer" && !reply.hasCaveats;
  if (!isSure) return unsaved("Nothing is saved yet. Once the loan is right, ask again.");
  return save({ ...visit, state }, name).catch((error: unknown) => {
    if (error instanceof Declined) return unsaved(`Nothing is saved yet. ${error.reply.headline}`);
    visit.onError(error);
    return unsaved("Saving failed on my side, so nothing was saved. Please try again in a minute.");
  });
}

/** Whether the words are the account's after all: "remove the fee" is not, though "remove scooter" is. */
function isMeant(visit: Visit, { kind, parts }: Order, text: string, names: string[]): boolean {
  const { state, setting } = visit;
  const { name, isLoose } = parts;
  const isSaved =
    name !== undefined &&
    called(
      names.map((each) => ({ name: each })),
      name,
    ) !== undefined;
  switch (kind) {
    case "delete":
      if (/^(?:it|this|that)(?: loan| one)?$/i.test(name ?? ""))
        return Boolean(state.account?.current) && /delete|remove/i.test(text);
      return (
        isSaved || (/delete/i.test(text) && readMessage(text, { ...setting, drafts: state.drafts }).kind === "offTopic")
      );
    case "undo":
      return name === undefined ? state.account?.undo !== undefined || !hasUnsaved(visit) : isSaved;
    case "rank":
      return state.drafts.length < 2 && (names.length > 0 || !hasUnsaved(visit));
    default:
      return !(isLoose && hasUnsaved(visit));
  }
}

/** Undefined if the order turns out to be a question for the calculator. */
export async function carryOut(visit: Visit, order: Order, text: string, names: string[]): Promise<Result | undefined> {
  const { store, sender, setting } = visit;
  const { name, from, words } = order.parts;
  if (!isMeant(visit, order, text, names)) return undefined;
  if (order.kind === "save") return saveWith(visit, order.parts);
  if (order.kind === "settings") return settings(visit, words);
  checkPrivate(visit);
  switch (order.kind) {
    case "list":
      return say(visit, loanList(await store.accounts.of(sender.person), setting.today));
    case "rank":
      return rank(visit, await store.accounts.of(sender.person), words ?? "");
    case "rename":
      return rename(visit, from, name ?? "");
    case "delete":
      return remove(visit, name ?? "");
    case "undo":
      return takeBack(visit, name);
    case "remind":
      return remind(visit, words ?? "");
    case "stopReminders":
      return stop(visit, name);
    case "export":
      return exportAll(visit);
    case "forget":
      return askToForget(visit);
  }
}

/** The message as the answer to what the bot has just asked, or undefined if the person has moved on. */
export async function answerAwaited(visit: Visit, awaited: Awaited, text: string): Promise<Result | undefined> {
  const { store, sender, setting, now } = visit;
  const words = withoutCourtesy(text);
  if (NO.test(words)) return awaited.kind === "forget" ? keepAll(visit) : say(visit, replyOf("info", "Left as it is."));
  const request = readMessage(words, setting);
  const [draft = {}] = request.kind === "loan" ? request.drafts : [];
  const isLoan = request.kind === "loan" && Boolean(draft.annualRate ?? draft.tenure ?? request.ask ?? request.file);
  switch (awaited.kind) {
    case "forget":
      return YES.test(words) ? forget(visit) : undefined;
    case "spare":
      return draft.amount && !isLoan ? rank(visit, await store.accounts.of(sender.person), words) : undefined;
    case "name": {
      const isName =
        !isLoan &&
        !draft.amount &&
        words.split(" ").length <= MOST_WORDS_IN_NAME &&
        !/^\/|\?|^help$/i.test(text.trim());
      return isName ? save(visit, words.replace(/^as /i, "")) : undefined;
    }
    case "timeZone": {
      const timeZone = readTimeZone(words);
      if (!timeZone && (request.kind !== "offTopic" || words.startsWith("/"))) return undefined;
      if (!timeZone)
        return say(
          visit,
          { ...ZONE_QUESTION, headline: "I do not know that time zone. Which large city shares it?" },
          { awaited },
        );
      return store.accounts.change(sender.person, (account) => {
        applyChanges(account, { timeZone }, now);
        return startReminders(visit, account, awaited.days, awaited.id);
      });
    }
  }
}
