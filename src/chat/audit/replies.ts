import type { Audit } from "../../audit/checks/judge.js";
import { loanOf } from "../../audit/loan.js";
import { type Cause, UPLOAD_LIMITS } from "../../audit/refusal.js";
import type { IsoDate } from "../../core/loan.js";
import type { Draft } from "../../draft/draft.js";
import { type Catalogue, voiceOf } from "../../language/catalogue.js";
import type { Trace } from "../../parse/labelling.js";
import { type Button, type PendingFile, type Reply, replyOf } from "../reply.js";
import type { Caption } from "./caption.js";
import { verdictOn } from "./verdict.js";
import { type Subject, termsLine } from "./wording.js";

export interface AuditSetting {
  say: Catalogue;
  today: IsoDate;
  /** The person's, for a file that names none. */
  currency?: string;
}

export interface Audited {
  reply: Reply;
  /** With a verdict: the loan that is now under discussion, or none if the engine has no such loan. */
  drafts?: Draft[];
  /** As if that loan had been typed, so that a follow-up is read in the same way. */
  trace?: Trace;
}

/** What is remembered of a file for its buttons. */
export interface Found extends Caption {
  /** Ties the buttons to this file. */
  id: string;
  audits: Audit[];
  chosen?: number;
}

/** The button that saves the audited loan, as "/save" does. */
export const TRACK = "audit.track";

const MOST_LISTED = 10;

function subjectOf(audit: Audit, { stated }: Found, { say, currency }: AuditSetting): Subject {
  return { say, audit, currency: stated.currency ?? audit.currency ?? currency };
}

function copyOf({ say, audit }: Subject, { headline, lines }: Reply): PendingFile {
  const order = { audit, voice: voiceOf(say), summary: [headline, ...lines] };
  return {
    label: say.audit.buttons.copy,
    make: async () => ({
      name: "schedule-audit.xlsx",
      mimeType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      data: await (await import("../../audit/pool.js")).markUpOnWorker(order),
    }),
  };
}

export function aboutLoan(found: Found, audit: Audit, setting: AuditSetting): Audited {
  const isRepeat = found.wantsCopy && found.chosen !== undefined && found.chosen >= 0;
  const subject = subjectOf(audit, found, setting);
  const reply = verdictOn(subject, found.stated);
  const loan = loanOf(audit, subject.currency, setting.today);
  const { copy, track, prepay } = setting.say.audit.buttons;
  const buttons: Button[] = [
    ...(found.wantsCopy ? [] : [{ label: copy, data: `audit.copy.${found.id}.${found.audits.indexOf(audit)}` }]),
    ...(loan
      ? [
          { label: track, data: TRACK },
          { label: prepay, data: "prepayIdeas" },
        ]
      : []),
  ];
  const files = found.wantsCopy ? [copyOf(subject, reply)] : [];
  // The findings have been shown once, and are in the copy.
  const details = isRepeat ? { table: [], notes: [] } : {};
  return {
    reply: { ...reply, ...details, buttons: [buttons].filter(({ length }) => length > 0), files },
    drafts: isRepeat ? undefined : loan ? [{ ...loan, isAgreed: true }] : [],
    trace: loan && {
      "!new": 0,
      amount: audit.principal,
      rate: Number(loan.annualRate),
      tenure: (12 * audit.rows.length) / audit.perYear,
    },
  };
}

/** Loans are listed by their terms alone, since their titles may be people's names. */
export function whichLoan(found: Found, setting: AuditSetting): Audited {
  const { say } = setting;
  const listed = found.audits.slice(0, MOST_LISTED);
  const buttons = listed.map((_, at) => ({
    label: say.audit.buttons.loan(at + 1),
    data: `audit.pick.${found.id}.${at}`,
  }));
  const reply = replyOf("question", say.audit.which(found.audits.length), {
    lines: listed.map((audit, at) => `${at + 1}. ${termsLine(subjectOf(audit, found, setting))}`),
    notes:
      listed.length < found.audits.length
        ? [say.terms.more(found.audits.length - listed.length), say.audit.typeNumber]
        : [],
    buttons: [buttons.slice(0, 5), buttons.slice(5)].filter(({ length }) => length > 0),
  });
  return { reply };
}

export function declined(say: Catalogue, cause: Exclude<Cause, "locked" | "wrongPassword">): Audited {
  const isLimit = (name: Cause): name is keyof typeof UPLOAD_LIMITS => name in UPLOAD_LIMITS;
  const most = (limit: number): string => say.figure(BigInt(limit), "JPY");
  return {
    reply: replyOf(
      "refusal",
      isLimit(cause) ? say.audit.limits[cause](most(UPLOAD_LIMITS[cause])) : say.audit.causes[cause],
    ),
  };
}
