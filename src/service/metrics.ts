import { Counter, collectDefaultMetrics, Histogram, Registry } from "prom-client";
import type { Assistant } from "../chat/incoming.js";
import type { Reply } from "../chat/reply.js";
import type { Outcome } from "./reminders.js";

const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5];

export interface Metrics {
  registry: Registry;
  /** The same assistant, with its replies counted and timed. */
  measured(assistant: Assistant, platform: string): Assistant;
  countError(): void;
  countReminder(platform: string, outcome: Outcome): void;
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const replies = new Counter({
    name: "emi_bot_replies_total",
    help: "Replies made, by kind",
    labelNames: ["platform", "kind"],
    registers,
  });
  const seconds = new Histogram({
    name: "emi_bot_reply_seconds",
    help: "Time taken to make a reply, without its files or its sending",
    labelNames: ["platform"],
    buckets: BUCKETS,
    registers,
  });
  const errors = new Counter({ name: "emi_bot_errors_total", help: "Failures that were logged", registers });
  const reminders = new Counter({
    name: "emi_bot_reminders_total",
    help: "Reminders that fell due, by what came of them",
    labelNames: ["platform", "outcome"],
    registers,
  });

  async function measure(platform: string, make: () => Promise<Reply>): Promise<Reply> {
    const stop = seconds.startTimer({ platform });
    const reply = await make();
    stop();
    replies.inc({ platform, kind: reply.kind });
    return reply;
  }

  return {
    registry,
    measured: (assistant, platform) => ({
      answer: (message) => measure(platform, () => assistant.answer(message)),
      press: (press) => measure(platform, () => assistant.press(press)),
    }),
    countError: () => errors.inc(),
    countReminder: (platform, outcome) => reminders.inc({ platform, outcome }),
  };
}
