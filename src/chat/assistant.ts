import { randomUUID } from "node:crypto";
import type { IsoDate } from "../core/loan.js";
import type { Draft } from "../parse/request.js";
import type { Preferences, Store } from "../store/store.js";
import type { Turn } from "../store/turns.js";
import { dateIn } from "./account/clock.js";
import { converse, emptyState, type Outcome, type Setting } from "./conversation.js";
import type { Assistant, Message, Press, Sender } from "./incoming.js";
import { pressButton } from "./press.js";
import { type Reply, replyOf } from "./reply.js";
import { readState, type State, writeState } from "./state.js";

export interface AssistantOptions {
  store: Store;
  now?: () => Date;
  /** Fixes the date, whatever the clock says. */
  today?: IsoDate;
  onError?: (error: unknown) => void;
}

const CONVERSATION_MS = 24 * 60 * 60 * 1000;

const EXPIRED = "That button has expired. Type the loan again, and I will work it out afresh.";

function localDate(now: Date): IsoDate {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The loan without what is the asker's own business; undefined if it cannot stand without that. */
function forOthers({ drafts, askedOn }: State): State | undefined {
  if (drafts.some((draft) => draft.amount === undefined && draft.instalment === undefined)) return undefined;
  const impersonal = ({ income, existingEmis, incomeShare, ...draft }: Draft): Draft => draft;
  return { drafts: drafts.map(impersonal), askedOn };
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

  async function record({ reply, state }: Outcome, { person, chat }: Sender, message: string | null): Promise<Reply> {
    const id = randomUUID().replaceAll("-", "");
    const turn: Turn = { id, person, chat, message, state: writeState(state), at: now().getTime() };
    const isStored = await tolerating(store.turns.add(turn).then(() => true));
    if (!isStored) return { ...reply, buttons: [], insteadOfFiles: undefined };
    const buttons = reply.buttons.map((row) => row.map(({ label, data }) => ({ label, data: `${id}:${data}` })));
    return { ...reply, buttons, insteadOfFiles: reply.insteadOfFiles && `${id}:${reply.insteadOfFiles}` };
  }

  async function answer({ sender, text, id, isEdit, isPreview }: Message): Promise<Reply> {
    const setting = await settingOf(sender);
    if (isPreview) return { ...converse(text, emptyState(setting), setting).reply, buttons: [], files: [] };
    const { person, chat } = sender;
    const turn = await tolerating(
      isEdit && id ? store.turns.before(person, chat, id) : store.turns.latest(person, chat),
    );
    const state = turn && now().getTime() - turn.at < CONVERSATION_MS ? readState(turn.state) : undefined;
    return record(converse(text, state ?? emptyState(setting), setting), sender, id ?? null);
  }

  async function press({ sender, data }: Press): Promise<Reply> {
    const [id = "", code = ""] = data.split(":");
    const turn = /^[0-9a-f]{32}$/.test(id) ? await store.turns.find(id) : undefined;
    const stored = turn?.chat === sender.chat ? readState(turn.state) : undefined;
    if (!turn || !stored) return replyOf("info", EXPIRED);
    const isOwn = turn.person === sender.person;
    const state = isOwn ? stored : forOthers(stored);
    const outcome = state && pressButton(code, state, await settingOf(sender));
    if (!outcome)
      return replyOf(
        "info",
        isOwn ? EXPIRED : "That button is for the person who asked. Type your own loan to get yours.",
      );
    return record({ ...outcome, reply: { ...outcome.reply, replaces: isOwn && outcome.reply.replaces } }, sender, null);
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
