import { emptyState } from "../conversation.js";
import { replyOf } from "../reply.js";
import { CANCEL, ERASE } from "./buttons.js";
import { type Result, say, type Visit } from "./visit.js";

/** Columns that hold JSON are written as what they hold, unless they are damaged. */
function unpacked(key: string, value: unknown): unknown {
  try {
    return (key === "data" || key === "state") && typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

export async function exportAll(visit: Visit): Promise<Result> {
  const { store, sender, now } = visit;
  const rows = await store.people.everythingAbout(sender.person);
  const json = JSON.stringify({ person: sender.person, exportedAt: now, ...rows }, unpacked, 1);
  const file = { name: "emi-bot-data.json", mimeType: "application/json", data: Buffer.from(`${json}\n`) };
  const reply = replyOf("info", "This file has everything that I store about you.", {
    lines: ["/forget erases it all."],
    files: [{ label: "export", make: async () => file }],
  });
  return say(visit, reply);
}

export function askToForget(visit: Visit): Result {
  const reply = replyOf("question", 'Erase everything that I store about you? Say "yes" to go on.', {
    lines: ["That is your saved loans, reminders, settings and conversations. Old buttons stop working."],
    notes: ["It cannot be undone. /export gives you a copy first."],
    buttons: [[ERASE, CANCEL]],
  });
  return say(visit, reply, { awaited: { kind: "forget" } });
}

export function keepAll(visit: Visit): Result {
  return say(visit, replyOf("info", "Nothing was erased."));
}

export async function forget({ store, sender, setting }: Visit): Promise<Result> {
  await store.people.forget(sender.person);
  const reply = replyOf("info", "Erased. I store nothing about you now.", { isPersonal: true });
  return { reply, state: emptyState(setting), isUnrecorded: true };
}
