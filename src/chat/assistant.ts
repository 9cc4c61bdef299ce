import { randomUUID } from "node:crypto";
import { localDate } from "../core/calendar.js";
import type { IsoDate } from "../core/loan.js";
import { type Draft, isComplete } from "../parse/request.js";
import type { Preferences, Store } from "../store/store.js";
import type { Turn } from "../store/turns.js";
import { isAccountButton } from "./account/buttons.js";
import { dateIn } from "./account/clock.js";
import { answerText, EXPIRED, pressOwn, pressSaved } from "./account/route.js";
import type { Conversation, Result, Visit } from "./account/visit.js";
import { converse, emptyState, type Setting } from "./conversation.js";
import type { Assistant, Message, Press, Sender } from "./incoming.js";
import { pressButton } from "./press.js";
import { type Button, type Reply, replyOf } from "./reply.js";
import { readState, type State, writeState } from "./state.js";

export interface AssistantOptions {
  store: Store;
  now?: () => Date;
  /** Fixes the date, whatever the clock says. */
  today?: IsoDate;
  onError?: (error: unknown) => void;
}

const CONVERSATION_MS = 24 * 60 * 60 * 1000;

/** The loan without what is the asker's own business; undefined if it cannot stand without that. */
function forOthers({ drafts, askedOn }: State): State | undefined {
  if (drafts.some((draft) => draft.amount === undefined && draft.instalment === undefined)) return undefined;
  const impersonal = ({ income, existingEmis, incomeShare, ...draft }: Draft): Draft => draft;
  return { drafts: drafts.map(impersonal), askedOn };
}

/** On Discord one channel holds both private and public turns, and saved loans must stay in the private ones. */
function stateFor({ person, isPrivate }: Sender, turn: Turn): Conversation | undefined {
  const state: Conversation | undefined = readState(turn.state);
  const isPersonal = state?.account?.isPersonal || (state?.account?.awaited && state.account.awaited.kind !== "name");
  return isPersonal && !(isPrivate && person === turn.person) ? undefined : state;
}

export function createAssistant({
  store,
  now = () => new Date(),
  today,
  onError = () => {},
}: AssistantOptions): Assistant {
  /** A loan question needs no database, so one that is down only costs the conversation and the buttons. */
  async function tolerating<Result>(call: Promise<Result>): Promise<Result | undefined> {
    try {
      return await call;
    } catch (error) {
      onError(error);
      return undefined;
    }
  }

  async function settingOf({ person, group }: Sender): Promise<Setting> {
    const { timeZone, ...preferences }: Preferences = (await tolerating(store.preferences.of(person, group))) ?? {};
    return { ...preferences, today: today ?? (timeZone ? dateIn(timeZone, now()) : localDate(now())) };
  }

  async function record(result: Result, { person, chat }: Sender, message: string | null): Promise<Reply> {
    const { reply, state, isUnrecorded } = result;
    if (isUnrecorded) return reply;
    const id = randomUUID().replaceAll("-", "");
    const turn: Turn = { id, person, chat, message, state: writeState(state), at: now().getTime() };
    const isStored = await tolerating(store.turns.add(turn).then(() => true));
    if (!isStored) return { ...reply, buttons: [], insteadOfFiles: undefined };
    const tied = ({ label, data }: Button): Button => ({ label, data: isAccountButton(data) ? data : `${id}:${data}` });
    const buttons = reply.buttons.map((row) => row.map(tied));
    return { ...reply, buttons, insteadOfFiles: reply.insteadOfFiles && `${id}:${reply.insteadOfFiles}` };
  }

  const isRecent = (turn: Turn): boolean => now().getTime() - turn.at < CONVERSATION_MS;

  async function visitOf(sender: Sender, last: Promise<Turn | undefined>): Promise<Visit> {
    const [setting, turn] = await Promise.all([settingOf(sender), tolerating(last)]);
    const state = turn && isRecent(turn) ? stateFor(sender, turn) : undefined;
    return { store, sender, setting, now: now(), state: state ?? emptyState(setting), onError };
  }

  async function answer({ sender, text, id, isEdit, isQuoted, isPreview }: Message): Promise<Reply> {
    if (isPreview) {
      const setting = await settingOf(sender);
      return { ...converse(text, emptyState(setting), setting).reply, buttons: [], files: [] };
    }
    const { person, chat } = sender;
    const [visit, names] = await Promise.all([
      visitOf(sender, isEdit && id ? store.turns.before(person, chat, id) : store.turns.latest(person, chat)),
      sender.isPrivate ? tolerating(store.accounts.loanNames(person)) : undefined,
    ]);
    const state = isQuoted && visit.state.drafts.some(isComplete) ? emptyState(visit.setting) : visit.state;
    return record(await answerText({ ...visit, state, isEdit }, text, names ?? []), sender, id ?? null);
  }

  async function press({ sender, data }: Press): Promise<Reply> {
    if (isAccountButton(data)) {
      const visit = await visitOf(sender, store.turns.latest(sender.person, sender.chat));
      return record(await pressSaved(visit, data), sender, null);
    }
    const [id = "", code = ""] = data.split(":");
    const turn = /^[0-9a-f]{32}$/.test(id) ? await store.turns.find(id) : undefined;
    const state = turn?.chat === sender.chat ? stateFor(sender, turn) : undefined;
    if (!turn || !state || (state.account?.awaited && !isRecent(turn))) return replyOf("info", EXPIRED);
    const setting = await settingOf(sender);
    if (turn.person === sender.person) {
      return record(await pressOwn({ store, sender, setting, now: now(), state, onError }, code), sender, null);
    }
    const shared = forOthers(state);
    const outcome = shared && pressButton(code, shared, setting);
    if (!outcome) return replyOf("info", "That button is for the person who asked. Type your own loan to get yours.");
    return record({ ...outcome, reply: { ...outcome.reply, replaces: false } }, sender, null);
  }

  const orApologise = (error: unknown): Reply => {
    onError(error);
    return replyOf("refusal", "Something went wrong on my side, so I have no figures for that. Please try again.");
  };
  return {
    answer: (message) => answer(message).catch(orApologise),
    press: (pressed) => press(pressed).catch(orApologise),
  };
}
