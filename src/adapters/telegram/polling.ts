import { setTimeout as sleep } from "node:timers/promises";
import type { Update } from "telegraf/types";
import type { Lanes } from "../lanes.js";
import type { Api } from "./api.js";
import type { Journal } from "./journal.js";

export const UPDATE_KINDS = ["message", "edited_message", "callback_query", "inline_query"] as const;

const POLL_SECONDS = 30;
const SHORTEST_EMPTY_POLL_MS = 50;
// Past these, updates wait on Telegram's side instead of in memory.
const MOST_BUSY_CHATS = 200;
const MOST_TASKS = 10_000;

/** Long polling that never waits for a handler: telegraf's own holds every chat until the slowest is answered. */
export class Poller {
  private offset = 0;
  private leftovers?: Set<Update>;

  constructor(
    private readonly api: Api,
    private readonly lanes: Lanes,
    private readonly journal: Journal,
    private readonly answer: (update: Update) => Promise<void>,
  ) {}

  /** Whether a crash left this update behind, perhaps half answered. */
  isLeftover(update: Update): boolean {
    return this.leftovers?.has(update) === true;
  }

  /** Runs until `signal` aborts or a poll fails. */
  async run(signal: AbortSignal, onHealthy: () => void): Promise<void> {
    const { api, lanes } = this;
    const once = { ...api.patience, attemptMs: api.patience.attemptMs + POLL_SECONDS * 1000, deadlineMs: 0 };
    if (!this.leftovers) {
      this.leftovers = new Set(await this.journal.takeLeftovers());
      for (const update of this.leftovers) this.take(update);
    }
    while (!signal.aborted) {
      const start = Date.now();
      const request = { offset: this.offset, timeout: POLL_SECONDS, allowed_updates: UPDATE_KINDS };
      const updates = await api.call("getUpdates", request, signal, once);
      onHealthy();
      await this.journal.add(updates);
      for (const update of updates) {
        this.offset = update.update_id + 1;
        this.take(update);
      }
      // A server that ignores `timeout` would otherwise be polled in a tight loop.
      if (updates.length === 0) await sleep(Math.max(0, start + SHORTEST_EMPTY_POLL_MS - Date.now()));
      await lanes.until(() => lanes.busy < MOST_BUSY_CHATS && lanes.tasks < MOST_TASKS);
    }
  }

  /** Tells Telegram what was taken. If that fails, the next start gets it again and knows it for a duplicate. */
  async confirm(): Promise<void> {
    if (this.offset === 0) return;
    const request = { offset: this.offset, limit: 1, timeout: 0 };
    await this.api.call("getUpdates", request, AbortSignal.timeout(1000)).catch(() => {});
  }

  private take(update: Update): void {
    void this.answer(update).finally(() => {
      this.leftovers?.delete(update);
      this.journal.remove(update);
    });
  }
}
