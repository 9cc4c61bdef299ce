import { converse, emptyState } from "../../src/chat/conversation.js";
import { pressButton } from "../../src/chat/press.js";
import { plainText } from "../../src/chat/reply.js";
import { readState, writeState } from "../../src/chat/state.js";

export const TODAY = "2026-12-21";

/** Holds a conversation and gives its last reply. "[Label]" presses the button of that name. */
export function talkWith(preferences, ...messages) {
  const setting = { today: TODAY, ...preferences };
  let state = emptyState(setting);
  let reply = { buttons: [] };
  for (const message of messages) {
    const button = reply.buttons.flat().find(({ label }) => `[${label}]` === message);
    if (!button && /^\[.+\]$/.test(message)) throw new Error(`No button ${message} under: ${plainText(reply)}`);
    const outcome = button ? pressButton(button.data, state, setting) : converse(message, state, setting);
    reply = outcome.reply;
    state = readState(writeState(outcome.state));
  }
  return { ...reply, text: plainText(reply), loan: reply.loans[0] };
}

export const talk = (...messages) => talkWith({}, ...messages);
