// The money that goes to several debts, as it is told, supposed, moved and taken back.

import { magnitudeOf } from "../../parse/labelling.js";
import type { Ask, DebtOptions } from "../../parse/request.js";
import { scan } from "../../parse/scan.js";
import { is, isQuantity, type Token } from "../../parse/token.js";
import { isConditional } from "../account/mentions.js";
import { type Lump, lumpsOf } from "../answers/debt-list.js";
import { factsIn } from "./applying.js";
import type { Intent, Thread } from "./state.js";
import { isPlan, isSame } from "./threads.js";

type Money = "budget" | "extra" | Lump;

const MOST_LUMPS = 6;

/** Only the money, in one form, so that two can be compared. */
export function moneyOf(given: Ask | DebtOptions = {}): DebtOptions {
  const options: DebtOptions =
    !("kind" in given) || given.kind === "debts" || given.kind === "consolidate" ? given : {};
  const [{ budget, extra, extraFrom, extraUntil }, lumps] = [options, lumpsOf(options)];
  return { budget, extra, extraFrom, extraUntil, lumps: lumps.length > 0 ? lumps : undefined };
}

export const isSupposed = ({ ask, spare }: Thread): boolean => !isSame(moneyOf(ask), moneyOf(spare));

/** In "I won't take it. What do I pay each month?" the question names no money. */
function wordsTold({ source, ask }: Intent): Token[] {
  const { tokens } = scan(source?.text ?? "");
  const end = ask && !isPlan(ask) ? tokens.findLastIndex((word) => word.next && is(word, "stop", "pause")) : -1;
  return end > 0 ? tokens.slice(0, end) : tokens;
}

/** The money that a message speaks of first, by its size or by a word for it. For "it", that is the latest. */
function meantIn(held: DebtOptions, intent: Intent, isIt: boolean): Money | undefined {
  const lumps = lumpsOf(held);
  const monthly = held.extra ? "extra" : held.budget ? "budget" : undefined;
  const from = factsIn(intent).find(({ kind }) => kind === "clear")?.start ?? 0;
  for (const word of wordsTold(intent).filter(({ end }) => end > from)) {
    const fits = (sum: string | undefined): boolean => isQuantity(word) && magnitudeOf(word) === Number(sum);
    const lump = lumps.find(
      ({ amount, words }) => fits(amount) || words?.some((name) => word.text.split(" ").includes(name)),
    );
    if (lump) return lump;
    if (fits(held.extra)) return "extra";
    if (isQuantity(word) && word.kind === "money" && !fits(held.budget)) return undefined;
    if (fits(held.budget) || (held.budget && is(word, "pay", "willPay") && !is(word, "prepay"))) return "budget";
    if (is(word, "extra", "monthly")) return monthly ?? lumps.at(-1);
    if (is(word, "prepay", "oneOff")) return lumps.at(-1);
  }
  return isIt ? (lumps.at(-1) ?? monthly) : undefined;
}

export const namesMoney = ({ ask }: Thread, intent: Intent): boolean =>
  meantIn(moneyOf(ask), intent, false) !== undefined ||
  wordsTold(intent).some((word) => is(word, "prepay", "extra", "oneOff"));

/** Whether a message takes away spare money, and not a fee or a term of one debt. */
export function removesMoney(intent: Intent): boolean {
  const isOfFee = scan(intent.source?.text ?? "").tokens.some((word) => is(word, "fee"));
  return intent.qualifiers.includes("remove") && !isOfFee && factsIn(intent).every(({ kind }) => kind === "clear");
}

function without(held: DebtOptions, gone: Money | undefined): DebtOptions {
  if (gone === "budget") return { ...held, budget: undefined };
  if (gone === "extra") return { budget: held.budget, lumps: held.lumps };
  return { ...held, lumps: held.lumps?.filter((lump) => !isSame(lump, gone)) };
}

/** A lump sum takes the place of one of the same size, month or name, or of the one that it corrects. */
function withLump(held: Lump[], lump: Lump, corrects: boolean): Lump[] {
  const isOfMonth = ({ on }: Lump): boolean => on?.slice(0, 7) === lump.on?.slice(0, 7);
  const sharesName = (words: string[] = []): boolean => words.some((word) => lump.words?.includes(word));
  const isNamed = ({ words }: Lump): boolean => !lump.on && sharesName(words);
  const isOfName = ({ words }: Lump): boolean => !words?.length || !lump.words?.length || sharesName(words);
  const old =
    held.find(isNamed) ??
    held.find((each) => isOfName(each) && (Number(each.amount) === Number(lump.amount) || isOfMonth(each))) ??
    (corrects ? held.at(-1) : undefined);
  const words = lump.words?.length ? lump.words : old?.words;
  return [...held.filter((each) => each !== old), { amount: lump.amount, on: lump.on ?? old?.on, words }].slice(
    -MOST_LUMPS,
  );
}

function withTold(held: DebtOptions, told: DebtOptions, intent: Intent): DebtOptions {
  const { budget, extraFrom, extraUntil, movedTo } = told;
  // The budget, said again, is not as much again on top.
  const extra = Number(told.extra) === Number(held.budget) ? undefined : told.extra;
  const corrects = intent.act === "correct";
  // A budget is all that there is, so spare money that was told before it does not go on top.
  const next = budget ? { budget, lumps: held.lumps } : { ...held };
  if (extra && !corrects) Object.assign(next, { extra, extraFrom, extraUntil });
  else Object.assign(next, extra && { extra }, extraFrom && { extraFrom }, extraUntil && { extraUntil });
  // "The extra 250" is the one that is paid each month.
  const lumps = lumpsOf(told).filter(({ amount, on }) => on || Number(amount) !== Number(next.extra));
  // "The extra is only 125" does not say again that it is monthly.
  if (corrects && told.lumpSum && meantIn(held, intent, true) === "extra") return { ...next, extra: told.lumpSum };
  const names = scan(intent.source?.text ?? "").tokens.filter((word) => is(word, "prepay"));
  const words = lumps.length === 1 ? names.flatMap(({ text }) => text.split(" ")) : [];
  const [only, other] = lumps;
  if (only) next.lumps = other ? lumps : withLump(held.lumps ?? [], { ...only, words }, corrects);
  const moved = movedTo && meantIn(held, intent, true);
  if (moved === "extra") return { ...next, extraFrom: movedTo };
  return { ...next, lumps: next.lumps?.map((lump) => (lump === moved ? { ...lump, on: movedTo } : lump)) };
}

/**
 * What is told holds from a plan to a consolidation and back. What is supposed holds while it is looked at or altered,
 * and ends when other money is told, or the other of those two questions is asked.
 */
export function withSpare(thread: Thread, last: Ask | undefined, intent: Intent): Thread {
  const { ask } = thread;
  if (ask?.kind !== "debts" && ask?.kind !== "consolidate") return thread;
  const { act, qualifiers, source } = intent;
  const told: DebtOptions = intent.ask?.kind === ask.kind ? intent.ask : {};
  const before = last?.kind === "debts" || last?.kind === "consolidate" ? last : undefined;
  let [real, shown] = [moneyOf(thread.spare ?? before), moneyOf(before)];
  // After a consolidation, "it" is the new loan.
  const gone = removesMoney(intent) ? meantIn(shown, intent, before?.kind !== "consolidate") : undefined;
  const supposes = before !== undefined && (act === "suppose" || isConditional(source?.text ?? ""));
  const isSizeOf = (money: Lump, lump: Lump): boolean => Number(money.amount) === Number(lump.amount);
  const alters =
    act === "correct" || told.movedTo || lumpsOf(told).some((lump) => shown.lumps?.some((old) => isSizeOf(old, lump)));
  const isOther = !isSame(moneyOf(told), moneyOf()) && !alters && !gone && !qualifiers.includes("also");
  if (before?.kind !== ask.kind || qualifiers.includes("asIs") || isOther) shown = real;
  const staysSupposed = supposes || (alters && !isSame(real, shown));
  const changed = (held: DebtOptions): DebtOptions => {
    const next = withTold(held, told, intent);
    const lump = typeof gone === "object" ? next.lumps?.find((each) => isSizeOf(each, gone)) : undefined;
    return moneyOf(without(next, lump ?? gone));
  };
  shown = changed(shown);
  if (!staysSupposed) real = changed(real);
  const smallestFirst = told.smallestFirst ?? thread.spare?.smallestFirst ?? before?.smallestFirst;
  const { lumpSum, movedTo, ...question } = ask;
  return { ...thread, spare: { ...real, smallestFirst }, ask: { ...question, ...shown, smallestFirst } };
}
