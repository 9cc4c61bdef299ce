import { Telegram, TelegramError } from "telegraf";
import type { Telegram as Methods, Opts, ResponseParameters } from "telegraf/types";
import { type Received, send } from "../http.js";
import { type Patience, TransientError, withRetries } from "../retry.js";

type Result<M extends keyof Methods> = ReturnType<Methods[M]>;

type Envelope<T> =
  { ok: true; result: T } | { ok: false; error_code: number; description: string; parameters?: ResponseParameters };

interface Upload {
  source: Buffer;
  filename?: string;
}

const JSON_HEADERS = { "content-type": "application/json" };

function formOf(payload: object): FormData {
  const form = new FormData();
  for (const [field, value] of Object.entries(payload)) {
    if (field === "document" || field === "photo") {
      const { source, filename }: Upload = value;
      form.append(field, new Blob([source]), filename);
    } else if (value !== undefined) form.append(field, typeof value === "string" ? value : JSON.stringify(value));
  }
  return form;
}

function open<T>(name: string, { status, body }: Received): Envelope<T> {
  try {
    return JSON.parse(body.toString());
  } catch {
    // A proxy's error page may repeat the address, and with it the token.
    if (status >= 400 && status !== 429) return { ok: false, error_code: status, description: "not a Bot API answer" };
    throw new TransientError(`${name} failed: HTTP ${status} without JSON`);
  }
}

export function isRefusal(error: unknown, ...codes: number[]): error is TelegramError {
  return error instanceof TelegramError && codes.includes(error.code);
}

/**
 * telegraf's client on our transport. Its own never retries a 429, hangs on a truncated response and (on newer Node)
 * on uploads, drops an upload's `reply_parameters`, and puts the token and people's text into errors.
 */
export class Api extends Telegram {
  private readonly root: string;

  constructor(
    token: string,
    apiRoot: string | undefined,
    readonly patience: Patience,
  ) {
    super(token, { apiRoot, webhookReply: false });
    this.root = `${this.options.apiRoot.replace(/\/+$/, "")}/bot${token}/`;
  }

  override callApi<M extends keyof Methods>(method: M, payload: Opts<M>): Promise<Result<M>> {
    return this.call(method, payload);
  }

  call<M extends keyof Methods>(
    method: M,
    payload: Opts<M>,
    signal?: AbortSignal,
    patience: Patience = this.patience,
  ): Promise<Result<M>> {
    const name = `Telegram's ${method}`;
    const isUpload = method === "sendDocument" || method === "sendPhoto";
    const body = isUpload ? formOf(payload) : JSON.stringify(payload);
    const outgoing = { name, method: "POST", headers: JSON_HEADERS, body, timeoutMs: patience.attemptMs, signal };
    const attempt = async (): Promise<Result<M>> => {
      const envelope = open<Result<M>>(name, await send(this.root + method, outgoing));
      if (envelope.ok) return envelope.result;
      if (envelope.error_code !== 429) throw new TelegramError(envelope, { method });
      throw new TransientError(`${name} failed: too many requests`, (envelope.parameters?.retry_after ?? 1) * 1000);
    };
    return withRetries(attempt, patience, signal);
  }
}
