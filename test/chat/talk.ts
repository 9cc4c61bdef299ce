import { emptyState } from "../../src/chat/conversation/state.js";
import { understand, understandPress } from "../../src/chat/conversation/understanding.js";
import { plainText } from "../../src/chat/reply.js";
import { readState, writeState } from "../../src/chat/stored-state.js";
import { withoutStore } from "../../src/chat/turn.js";

export const TODAY = "2026-12-21";

/** One message, or with `code` one press. Undefined for a button that does nothing there. */
export function step(state, { text, code }: { text?: string; code?: string }, preferences = {}) {
  const setting = { today: TODAY, loans: [], ...preferences };
  const understood = code === undefined ? understand(text, state, setting) : understandPress(code, state, setting);
  const outcome = understood && withoutStore(understood, setting, { asked: setting.language });
  return outcome && { reply: outcome.reply, state: readState(writeState(outcome.state)) };
}

/** Holds a conversation and gives its last reply. "[Label]" presses the button of that name. */
export function talkWith(preferences, ...messages) {
  let state = emptyState(preferences.today ?? TODAY);
  let reply = { buttons: [] };
  for (const text of messages) {
    const button = reply.buttons.flat().find(({ label }) => `[${label}]` === text);
    if (!button && /^\[.+\]$/.test(text)) throw new Error(`No button ${text} under: ${plainText(reply)}`);
    ({ reply, state } = step(state, { text, code: button?.data }, preferences));
  }
  return { ...reply, text: plainText(reply), loan: reply.loans[0] };
}

export const talk = (...messages) => talkWith({}, ...messages);
