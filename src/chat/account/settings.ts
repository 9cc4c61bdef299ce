import { isCurrency } from "../../core/currency.js";
import type { Account } from "../../store/accounts.js";
import type { Preferences } from "../../store/preferences.js";
import { type Reply, replyOf } from "../reply.js";
import { plan } from "./reminder-plan.js";
import { readTimeZone, zoneName } from "./time-zone.js";
import { Declined, type Result, say, type Visit } from "./visit.js";
import { readingOf } from "./words.js";

const FOR_GROUP = /\b(?:for )?(?:this |the )?(?:group|server|chat)(?:'s)?\b:?/i;
const KEYS = /\b(currency|date (?:order|format)|dates?|time ?zone|tz)\b/i;
const CLEARS = /^(?:none|off|clear|reset|unset|auto)$/i;

function readCurrency(words: string): string | undefined {
  if (isCurrency(words.toUpperCase())) return words.toUpperCase();
  const { tokens } = readingOf(words, { today: "2000-01-01" });
  const codes = tokens.find(({ currencies }) => currencies)?.currencies;
  return tokens.length <= 2
    ? (codes?.find((code) => tokens.some(({ place }) => place === code)) ?? codes?.[0])
    : undefined;
}

function readDateOrder(words: string): Preferences["dateOrder"] {
  const letters = words.toLowerCase().replace(/[^a-z]/g, "");
  if (/^(?:dayfirst|daymonth(?:year)?|d+m+y*)$/.test(letters)) return "dayFirst";
  return /^(?:monthfirst|monthday(?:year)?|m+d+y*|us|american)$/.test(letters) ? "monthFirst" : undefined;
}

const FIELDS = [
  {
    key: "dateOrder",
    names: /^date/i,
    read: readDateOrder,
    problem: 'The date order is "day first" or "month first".',
  },
  {
    key: "currency",
    names: /^currency/i,
    read: readCurrency,
    problem: "I do not know that currency. Give its code, such as INR or USD.",
  },
  {
    key: "timeZone",
    names: /^t/i,
    read: readTimeZone,
    problem: "I do not know that time zone. Give a large city or an offset, such as New York or UTC+8.",
  },
] as const;

const HOW = [
  "To change one: /settings currency INR, /settings date order month first, /settings time zone Kolkata",
  "To clear them: /settings reset",
];

/** A key that is present but undefined clears that setting. */
function readChanges(words: string): Preferences {
  if (CLEARS.test(words)) return { currency: undefined, dateOrder: undefined, timeZone: undefined };
  const [unlabelled = "", ...labelled] = words
    .split(KEYS)
    .map((part) => part.replace(/^(?:[\s:=,]|to\b|is\b|as\b|set\b|my\b|default\b)+|(?:[\s,;]|\band\b)+$/gi, ""));
  const changes: Preferences = {};
  if (unlabelled) {
    const field = FIELDS.find(({ read }) => read(unlabelled));
    if (!field) throw new Declined("refusal", "I could not read that setting.", ...HOW);
    Object.assign(changes, { [field.key]: field.read(unlabelled) });
  }
  for (let at = 0; at < labelled.length; at += 2) {
    const [label = "", value = ""] = labelled.slice(at);
    const { key, read, problem } = FIELDS.find(({ names }) => names.test(label)) ?? FIELDS[0];
    if (!value) continue;
    if (!read(value) && !CLEARS.test(value)) throw new Declined("refusal", problem);
    Object.assign(changes, { [key]: CLEARS.test(value) ? undefined : read(value) });
  }
  return changes;
}

function describe(headline: string, { currency, dateOrder, timeZone }: Preferences, notes: string[] = []): Reply {
  const order =
    dateOrder && { dayFirst: "day first (5/3 is 5 March)", monthFirst: "month first (5/3 is 3 May)" }[dateOrder];
  const lines = [
    `Currency: ${currency ?? "not set"}`,
    `Date order: ${order ?? "not set"}`,
    `Time zone: ${timeZone ? zoneName(timeZone) : "not set"}`,
  ];
  return replyOf("info", headline, { lines, notes });
}

export function applyChanges(account: Account, changes: Preferences, now: Date): void {
  const reminded = account.loans.filter(({ reminder }) => reminder);
  const { timeZone } = account.preferences;
  Object.assign(account.preferences, changes);
  // Reminders cannot do without a zone.
  if (reminded.length > 0 || account.reminderDays !== undefined) account.preferences.timeZone ??= timeZone;
  if (account.preferences.timeZone === timeZone) return;
  for (const saved of reminded) plan(saved, account, now, saved.reminder?.daysBefore ?? 0, saved.reminder?.dueOn);
}

export async function settings(visit: Visit, words = ""): Promise<Result> {
  const { store, sender, now } = visit;
  const isForGroup = FOR_GROUP.test(words);
  const owner = isForGroup ? sender.group : sender.person;
  if (!owner) throw new Declined("info", "A group's defaults are set in that group.");
  const changes = readChanges(words.replace(FOR_GROUP, "").trim());

  if (Object.keys(changes).length === 0) {
    // A person's own time zone says where they live, so a group sees only its defaults.
    const shown = sender.isPrivate ? owner : (sender.group ?? owner);
    const headline = shown === sender.person ? "Your settings" : "This group's defaults";
    const notes = sender.group ? [...HOW, "An admin sets the group's defaults: /settings group currency INR"] : HOW;
    return say(visit, describe(headline, await store.preferences.of(shown), notes));
  }
  if (isForGroup && !(await sender.isAdmin?.())) {
    throw new Declined(
      "refusal",
      "Only an admin can change this group's defaults.",
      "For your own: /settings currency INR",
    );
  }
  const preferences = await store.accounts.change(owner, (account) => {
    applyChanges(account, changes, now);
    return account.preferences;
  });
  if (isForGroup) return say(visit, describe("Saved this group's defaults", preferences));
  if (sender.isPrivate) return say(visit, describe("Saved your settings", preferences));
  const lines = ["An admin sets the group's defaults: /settings group currency INR"];
  return say(visit, replyOf("info", "Saved your own settings", { lines }));
}
