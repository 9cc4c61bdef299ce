import type { Host, Platform } from "../platform.js";

export interface TelegramOptions {
  token: string;
  apiRoot?: string;
  /** With it, Telegram posts updates to `url` and nothing is polled. */
  webhook?: { url: string; secret: string };
}

export interface TelegramPlatform extends Platform {
  /** Answers one update that came by webhook. */
  receive(update: unknown): Promise<void>;
}

export function telegramPlatform(_host: Host, _options: TelegramOptions): TelegramPlatform {
  throw new Error("The Telegram adapter is not written yet");
}
