import { type Answer, Refusal } from "./loopback.js";

const TAGS = new Set("b strong i em u ins s strike del span tg-spoiler a code pre blockquote".split(" "));
const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"' };

export function telegramError(status: number, description: string, parameters?: object): Answer {
  return { status, body: { ok: false, error_code: status, description, parameters } };
}

export function tooManyRequests(seconds: number): Answer {
  return telegramError(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds });
}

export function refuse(status: number, description: string, parameters?: object): never {
  throw new Refusal(status, telegramError(status, description, parameters).body);
}

export function demand(condition: unknown, description: string): asserts condition {
  if (!condition) refuse(400, `Bad Request: ${description}`);
}

function withoutMarkup(html: string): string {
  const open: string[] = [];
  const text = html.replace(/<(\/?)([\w-]*)[^<>]*>|&(\w+);|[<>&]/g, (found, closing, tag, entity) => {
    if (entity in ENTITIES) return ENTITIES[entity];
    demand(TAGS.has(tag), `can't parse entities: unexpected ${found}`);
    if (closing) demand(open.pop() === tag, `can't parse entities: unmatched end tag ${tag}`);
    else open.push(tag);
    return "";
  });
  demand(open.length === 0, `can't parse entities: can't find end tag for ${open[0]}`);
  return text;
}

/** The text as a person sees it. */
export function checkText(source: unknown, parseMode: unknown, limit = 4096): string {
  demand(typeof source === "string", "message text is empty");
  demand(!/\p{Surrogate}/u.test(source), "strings must be encoded in UTF-8");
  const text = parseMode === "HTML" ? withoutMarkup(source) : source;
  demand(text.trim(), "message text is empty");
  demand(text.length <= limit, "message is too long");
  return text;
}

export function checkKeyboard(markup): { text: string; callback_data: string }[] {
  const rows = markup?.inline_keyboard ?? [];
  const buttons = rows.flat();
  demand(buttons.length <= 100 && rows.every((row) => row.length <= 8), "reply markup is too long");
  for (const { text, callback_data: data } of buttons) {
    demand(text, "text buttons are unallowed in the inline keyboard");
    demand(data && Buffer.byteLength(data) <= 64, "BUTTON_DATA_INVALID");
  }
  return buttons;
}

export function checkCommands(commands): void {
  demand(commands.length <= 100, "BOT_COMMANDS_TOO_MUCH");
  for (const { command, description } of commands) {
    demand(/^[a-z0-9_]{1,32}$/.test(command), "BOT_COMMAND_INVALID");
    demand(description && description.length <= 256, "BOT_COMMAND_DESCRIPTION_INVALID");
  }
}

export function checkInlineAnswer({ results, button }): void {
  demand(results.length <= 50, "RESULTS_TOO_MUCH");
  demand(!button || (button.text && /^[\w-]{1,64}$/.test(button.start_parameter)), "START_PARAM_INVALID");
  for (const { id, title, input_message_content: content, reply_markup: markup } of results) {
    demand(id && Buffer.byteLength(id) <= 64, "RESULT_ID_INVALID");
    demand(title, "ARTICLE_TITLE_EMPTY");
    checkText(content?.message_text, content?.parse_mode);
    checkKeyboard(markup);
  }
}

export function checkWebhook({ url, secret_token: secret }): void {
  // Plain HTTP to loopback is what a self-hosted Bot API server allows.
  const isAllowed = /^https:\/\/[^/:]+(:(443|80|88|8443))?(\/|$)/.test(url) || isLoopback(url);
  demand(isAllowed, "bad webhook: An HTTPS URL on port 80, 88, 443 or 8443 must be provided for webhook");
  demand(secret === undefined || /^[\w-]{1,256}$/.test(secret), "secret token contains unallowed characters");
}

export function isLoopback(url: string): boolean {
  return /^http:\/\/127\.0\.0\.1:\d+(\/|$)/.test(url);
}
