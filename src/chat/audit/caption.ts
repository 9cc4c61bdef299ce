import type { IsoDate } from "../../core/loan.js";
import { withFacts } from "../../draft/apply.js";
import type { Draft } from "../../draft/draft.js";
import { readMeaning } from "../../parse/reader.js";

const PASSWORD = /\b(?:password|passcode|pwd|pass|contraseña|clave|senha|sandi)\b(?: is\b)?[\s:=]*(\S+)/i;

export interface Caption {
  /** The terms that the person says were agreed. */
  stated: Draft;
  wantsCopy: boolean;
}

/** A password, named as one or standing alone, and the words without it. */
export function splitPassword(caption: string): { password?: string; isNamed: boolean; rest: string } {
  const [named, password] = PASSWORD.exec(caption) ?? [];
  if (named) return { password, isNamed: true, rest: caption.replace(named, " ") };
  const isAlone = /^\S+$/.test(caption);
  // A lone word with digits would be read as an amount, and so be repeated in the reply.
  return {
    password: isAlone ? caption : undefined,
    isNamed: false,
    rest: isAlone && /\d/.test(caption) && !/^[\d.,]+%$/.test(caption) ? "" : caption,
  };
}

export function asksForCopy(text: string): boolean {
  return /\bmark(?:ed)?[- ]?up\b/i.test(text);
}

export function readCaption(text: string, today: IsoDate): Caption {
  const meaning = /\d/.test(text) ? readMeaning(text, { today }) : undefined;
  // Beside a file it is clear what the person wants, so only a doubt about a figure leaves the terms unread.
  const isSure = ["act", "asked", "qualifier", undefined].includes(meaning?.doubt?.about) && !meaning?.refusal;
  const facts = isSure ? meaning?.offers[0] : undefined;
  const stated = withFacts({}, facts ?? [], { today }).draft;
  return { stated, wantsCopy: asksForCopy(text) || /\b(?:excel|xlsx)\b/i.test(text) };
}
