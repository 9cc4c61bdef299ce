import { randomBytes } from "node:crypto";
import type { AuditResult } from "../../audit/audit.js";
import { MEGABYTE, Unreadable } from "../../audit/refusal.js";
import { total } from "../../audit/statistics.js";
import { PERIODS_A_YEAR } from "../../core/loan.js";
import { isComplete } from "../../draft/draft.js";
import type { Message, Sender } from "../incoming.js";
import { replyOf } from "../reply.js";
import { asksForCopy, type Caption, readCaption, splitPassword } from "./caption.js";
import { readChoice } from "./choice.js";
import { Held } from "./held.js";
import { captionOfPasted, rowsPasted } from "./pasted.js";
import { type Audited, type AuditSetting, aboutLoan, declined, type Found, whichLoan } from "./replies.js";

interface Locked {
  data: Uint8Array;
  caption: Caption;
}

const COMMAND = /^\s*\/audit(?:@\w+)?\b/i;
const CANCEL = /^\s*\/?(?:cancel|never ?mind|stop)\s*$/i;
/** Fewer lines of figures that are no schedule may be offers or debts, which the calculator reads. */
const SURELY_A_TABLE = 8;

/** On Discord one channel holds both private and public turns. */
const keyOf = ({ person, chat, isPrivate }: Sender): string => `${person} ${chat} ${isPrivate}`;

async function audit({ data, caption }: Locked, password?: string): Promise<AuditResult> {
  const { frequency } = caption.stated;
  const { auditOnWorker } = await import("../../audit/pool.js");
  return auditOnWorker({ data, password, perYear: frequency && PERIODS_A_YEAR[frequency] });
}

/** Takes the messages and presses that are about a lender's schedule. What it remembers is in memory only. */
export class AuditDesk {
  private readonly locked = new Held<Locked>(10, 100 * MEGABYTE);
  /** Sized in rows. */
  private readonly found = new Held<Found>(60, 100_000);

  /** Whether this person's next private message may be a password, and so must be written nowhere. */
  awaitsPassword(person: string): boolean {
    return this.locked.get(person) !== undefined;
  }

  forget(sender: Sender): void {
    this.locked.delete(sender.person);
    for (const isPrivate of [true, false]) this.found.delete(keyOf({ ...sender, isPrivate }));
  }

  /** Undefined for a message that is about something else. */
  async answer({ sender, text, upload }: Message, setting: AuditSetting): Promise<Audited | undefined> {
    const { say, today } = setting;
    const words = text.replace(COMMAND, "").trim();
    if (upload) {
      this.forget(sender);
      const { password, isNamed, rest } = splitPassword(words);
      const data = await upload
        .read()
        .catch((error: unknown) => (error instanceof Unreadable ? error.reason : "download"));
      const file = { data: typeof data === "string" ? new Uint8Array() : data, caption: readCaption(rest, today) };
      const result = typeof data === "string" ? { cause: data } : await audit(file, password);
      // A picture that only comes with a whole question leaves the question to be answered.
      if ("cause" in result && result.cause === "picture" && isComplete(file.caption.stated) && !COMMAND.test(text))
        return undefined;
      const isUnasked = "cause" in result && result.cause === "wrongPassword" && !isNamed;
      return this.report(sender, isUnasked ? { cause: "locked" } : result, file, setting);
    }
    const rows = rowsPasted(words);
    if (rows >= 3) {
      const file = { data: Buffer.from(words), caption: readCaption(captionOfPasted(words), today) };
      const result = await audit(file);
      if ("audits" in result || rows >= SURELY_A_TABLE || COMMAND.test(text))
        return this.report(sender, result, file, setting);
    }
    const answered = words
      ? ((await this.unlock(sender, words, setting)) ?? this.followUp(sender, words, setting))
      : undefined;
    if (answered || !COMMAND.test(text)) return answered;
    return { reply: replyOf("info", say.audit.howTo, { lines: [say.audit.formats] }) };
  }

  /** Undefined for a button that is not an audit's. */
  press(sender: Sender, code: string, setting: AuditSetting): Audited | undefined {
    const [, action, id, place] = /^audit\.(copy|pick)\.(\w+)\.(\d+)$/.exec(code) ?? [];
    if (!action) return undefined;
    const found = this.found.get(keyOf(sender));
    const chosen = found && found.id === id ? this.choose(found, Number(place), setting, action === "copy") : undefined;
    return chosen ?? { reply: replyOf("info", setting.say.audit.gone) };
  }

  private choose(found: Found, place: number, setting: AuditSetting, wantsCopy = false): Audited | undefined {
    const chosen = found.audits[place];
    const audited = chosen && aboutLoan({ ...found, wantsCopy: wantsCopy || found.wantsCopy }, chosen, setting);
    found.chosen = place;
    return audited;
  }

  private followUp(sender: Sender, text: string, setting: AuditSetting): Audited | undefined {
    const found = this.found.get(keyOf(sender));
    if (!found) return undefined;
    if (found.chosen !== undefined)
      return asksForCopy(text) ? this.choose(found, Math.max(0, found.chosen), setting, true) : undefined;
    const place = readChoice(text, found.audits);
    // Only the next message answers "which one?"; a later "3" is about something else.
    found.chosen = -1;
    return place === undefined ? undefined : this.choose(found, place, setting);
  }

  private async unlock(sender: Sender, text: string, setting: AuditSetting): Promise<Audited | undefined> {
    const file = sender.isPrivate ? this.locked.get(sender.person) : undefined;
    if (!file) return undefined;
    this.locked.delete(sender.person);
    if (CANCEL.test(text)) return { reply: replyOf("info", setting.say.audit.dropped) };
    const { password = text, isNamed } = splitPassword(text);
    const result = await audit(file, password);
    const hasMovedOn = !isNamed && (/^\/[a-z]+$/.test(text) || text.split(/\s+/).length > 3);
    return hasMovedOn && "cause" in result ? undefined : this.report(sender, result, file, setting);
  }

  private report(sender: Sender, result: AuditResult, file: Locked, setting: AuditSetting): Audited {
    const { say } = setting;
    if ("audits" in result) {
      const found: Found = {
        ...file.caption,
        id: randomBytes(4).toString("hex"),
        audits: result.audits,
      };
      this.found.set(keyOf(sender), found, total(found.audits.map(({ rows }) => rows.length)));
      return (found.audits.length === 1 && this.choose(found, 0, setting)) || whichLoan(found, setting);
    }
    const { cause } = result;
    if (cause !== "locked" && cause !== "wrongPassword") return declined(say, cause);
    this.locked.set(sender.person, file, file.data.length);
    if (!sender.isPrivate) return { reply: replyOf("info", say.audit.passwordInPrivate) };
    const question = cause === "locked" ? say.audit.password : say.audit.wrongPassword;
    // Where only the reply is private, an answer typed in the channel would not be.
    const notes = [...(sender.group ? [say.audit.passwordByCommand] : []), say.audit.passwordNote];
    return { reply: replyOf("question", question, { notes }) };
  }
}
