import type { Host, Platform } from "../platform.js";

export interface DiscordOptions {
  token: string;
  apiRoot?: string;
  /** This replica's shards, out of `count`. By default it runs as many as Discord recommends. */
  shards?: { ids: number[]; count: number };
}

export function discordPlatform(_host: Host, _options: DiscordOptions): Platform {
  throw new Error("The Discord adapter is not written yet");
}
