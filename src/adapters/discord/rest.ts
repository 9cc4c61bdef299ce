import { RESTJSONErrorCodes as Code, DiscordAPIError, type RESTOptions } from "discord.js";
import { send } from "../http.js";
import { type Patience, withRetries } from "../retry.js";

/**
 * Discord waits three seconds for an acknowledgement. A later try still learns whether an earlier one got through,
 * and if so the answer can follow.
 */
const ACKNOWLEDGEMENT = { attemptMs: 1000, firstPauseMs: 50, deadlineMs: 60_000 };

function patienceFor(url: string, usual: Patience): Patience {
  if (url.includes("/callback")) return ACKNOWLEDGEMENT;
  // Connecting has its own backoff, and "typing" is only a courtesy.
  return /\/(gateway\/bot|typing)$/.test(url) ? { ...usual, deadlineMs: 0 } : usual;
}

/** discord.js keeps the rate limits and waits out a 429. Other retries are ours: its own come with no pause. */
export function restOptions(apiRoot: string | undefined, usual: Patience): Partial<RESTOptions> {
  return {
    ...(apiRoot && { api: apiRoot.replace(/(\/v10)?\/*$/, "") }),
    retries: 0,
    // It keeps a queue for every channel and interaction, by default for an hour.
    handlerSweepInterval: 60_000,
    async makeRequest(url, { method = "GET", headers, body }) {
      const patience = patienceFor(url, usual);
      const outgoing = {
        name: `Discord's ${method} ${/\/v10(\/[a-z]+)/.exec(url)?.[1]}`,
        method,
        headers: headers as Record<string, string>,
        body: (body ?? undefined) as string | FormData | undefined,
        timeoutMs: patience.attemptMs,
      };
      const received = await withRetries(() => send(url, outgoing), patience);
      const init = { status: received.status, headers: received.headers as Record<string, string> };
      return new Response(received.body.length > 0 ? received.body : null, init);
    },
  };
}

export function isRefusal(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

export function isForbidden(error: unknown): boolean {
  return error instanceof DiscordAPIError && error.status === 403;
}

/** The person blocked the bot, shares no server with it, or is gone. */
export function isUnreachable(error: unknown): boolean {
  const noMutualServer = 50278;
  return isRefusal(error, Code.CannotSendMessagesToThisUser, noMutualServer, Code.UnknownUser, Code.InvalidRecipients);
}

/** discord.js's errors carry the request: its address holds an interaction's token, and its body a person's figures. */
export function redacted(error: unknown): unknown {
  if (!(error instanceof DiscordAPIError)) return error;
  return new Error(`Discord refused a ${error.method} with code ${error.code}: ${error.message}`);
}
