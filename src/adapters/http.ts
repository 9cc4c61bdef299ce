import http from "node:http";
import https from "node:https";
import { TransientError } from "./retry.js";

export interface Outgoing {
  /** What errors call the request. Its address holds a token, so they never quote that. */
  name: string;
  method: string;
  headers: Record<string, string>;
  body?: string | FormData;
  timeoutMs: number;
  signal?: AbortSignal;
}

export interface Received {
  status: number;
  headers: http.IncomingHttpHeaders;
  body: Buffer;
}

const UPLOAD_SLOWNESS = 3;
const KEEP_ALIVE = { keepAlive: true, timeout: 50_000 };
const plain = { request: http.request, agent: new http.Agent(KEEP_ALIVE) };
const secure = { request: https.request, agent: new https.Agent(KEEP_ALIVE) };

async function asMultipart(outgoing: Outgoing, form: FormData): Promise<[Outgoing, Buffer]> {
  const encoded = new Response(form);
  const headers = { ...outgoing.headers, "content-type": encoded.headers.get("content-type") ?? "" };
  const timeoutMs = outgoing.timeoutMs * UPLOAD_SLOWNESS;
  return [{ ...outgoing, headers, timeoutMs }, Buffer.from(await encoded.arrayBuffer())];
}

function transmit(url: string, outgoing: Outgoing, body?: string | Buffer): Promise<Received> {
  const { name, method, headers, timeoutMs, signal } = outgoing;
  const { request, agent } = url.startsWith("https:") ? secure : plain;
  return new Promise((resolve, reject) => {
    function fail(cause: string): void {
      clearTimeout(timer);
      sending.destroy();
      reject(new TransientError(`${name} failed: ${cause}`));
    }
    const broke = (error: NodeJS.ErrnoException): void => fail(error.code ?? "the connection broke");
    const sending = request(url, { method, headers, agent, signal }, (response) => {
      const chunks: Buffer[] = [];
      const status = response.statusCode ?? 0;
      response.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", broke);
      response.on("end", () => {
        clearTimeout(timer);
        if (status >= 500) reject(new TransientError(`${name} failed: HTTP ${status}`));
        else resolve({ status, headers: response.headers, body: Buffer.concat(chunks) });
      });
    });
    const timer = setTimeout(fail, timeoutMs, "no answer in time");
    sending.on("error", broke).end(body);
  });
}

/**
 * One request, for both libraries: their own time limits end when the headers arrive, so a response that stops in
 * mid-body would hang them. A 5xx, a broken connection and a timeout reject with a TransientError.
 */
export async function send(url: string, outgoing: Outgoing): Promise<Received> {
  const { body } = outgoing;
  if (typeof body === "object") return transmit(url, ...(await asMultipart(outgoing, body)));
  return transmit(url, outgoing, body);
}
