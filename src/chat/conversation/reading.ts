import { withFacts } from "../../draft/apply.js";
import { type Draft, isComplete, missingFrom } from "../../draft/draft.js";
import { isEvent } from "../../draft/fact.js";
import type { Context, Meaning } from "../../parse/meaning.js";
import { KEYS } from "../../parse/model/label.js";
import { readMeaning } from "../../parse/reader.js";
import { ROLES, type Role } from "../../parse/roles.js";
import { scan } from "../../parse/scan.js";
import { is } from "../../parse/token.js";
import type { SavedLoan } from "../../store/saved-loan.js";
import { describesAnother, isStrange, shortNamesIn } from "../account/mentions.js";
import { isCommon, withoutMy } from "../account/names.js";
import { applied, factsIn } from "./applying.js";
import type { Intent, Source, State } from "./state.js";
import { askBefore } from "./switches.js";
import { draftOf, isPlan, isWhole, namedAmong, opensLoan, shownIn } from "./threads.js";

/** What a message is read against. */
export interface Setting extends Pick<Context, "today" | "currency" | "dateOrder" | "language"> {
  loans: SavedLoan[];
}

function awaitedIn({ pending, thread }: State): Role[] {
  if (pending?.kind === "gap") return [pending.gap];
  if (pending?.kind === "debt") return ["which"];
  if (pending?.kind !== "missing") return [];
  const draft = thread.drafts.find((each) => !isComplete(each)) ?? thread.drafts[0] ?? {};
  if (pending.ask?.kind === "afford" && !draft.income) return ["income"];
  const missing = missingFrom(draft).map((part) => (part === "principal" ? "amount" : part));
  if ((pending.wantsEmi || isPlan(pending.ask)) && missing.join() === "tenure") return ["emi", "tenure"];
  return missing.length === 0 && pending.ask?.kind === "invest" ? ["prepay"] : missing;
}

/** A lone quantity answers the question that was put, if it can. A lone essential is left to the reader, since it may be an EMI. */
function picksOfAnswer(text: string, [role]: Role[], { pending }: State): Record<string, string> {
  if (!role || (pending?.kind === "missing" && role !== "emi" && role !== "income")) return {};
  const [only, other] = scan(text).tokens.filter((token) => !is(token, "stop", "question"));
  const fits = only?.kind && !other && ROLES[role].some((kind) => kind === only.kind);
  if (!fits) return {};
  const held = pending?.kind === "gap" ? pending.intent : undefined;
  const completesAsk = held?.gap === role && role !== "firstDue";
  return { [KEYS.act]: "tell", [KEYS.role(only.start)]: role, ...(completesAsk && { [KEYS.asked]: held.asked }) };
}

/** The reader weighs a number against the first draft, so that should be the one that the message names. */
function namedFirst(drafts: Draft[], text: string): Draft[] {
  const named = drafts.length > 1 ? namedAmong(drafts, text) : undefined;
  return named ? [named, ...drafts.filter((draft) => draft !== named)] : drafts;
}

const asNew = (meaning: Meaning): Meaning => (meaning.act === "tell" ? { ...meaning, act: "new" } : meaning);

/** A message as the reader makes it out in this conversation. */
export function read(source: Source, state: State, { loans, ...setting }: Setting): Intent {
  const { text, typed, trace, later = [] } = source;
  const awaited = awaitedIn(state);
  const picks = { ...picksOfAnswer(text, awaited, state), ...source.picks };
  const { thread, pending } = state;
  const { today } = setting;
  const held = pending?.kind === "gap" || pending?.kind === "doubt" ? pending.intent : undefined;
  const isOfHeld = held && (opensLoan(held, today) || thread.drafts.length === 0);
  const drafts = isOfHeld
    ? applied({ ...thread, drafts: [] }, held, today).thread.drafts
    : namedFirst(shownIn(thread), text);
  const alone = { ...setting, language: state.language ?? setting.language, typed, picks };
  const within = { ...alone, trace, drafts, ask: askBefore(thread, text), awaited };
  const whole = loans.map(({ name }) => name);
  const short = shortNamesIn(text, whole);
  const names = [...whole, ...short.map(({ word }) => word)];
  const inFull = ({ saved }: Meaning): string[] => [
    ...new Set(short.length > 0 ? short.filter(({ word }) => saved.includes(word)).map(({ name }) => name) : saved),
  ];
  let meaning = readMeaning(text, { ...within, names });
  // A new name may share a word with an old one.
  if (short.length > 0 && meaning.act === "save") meaning = readMeaning(text, within);
  const isTelling = meaning.doubt || meaning.act === "show" || meaning.offers.flat().some(isEvent);
  if (isTelling && !isStrange(meaning.saved.join(" "))) {
    // A name such as "home" turns up in remarks, and in loans of their own.
    const plain = readMeaning(text, within);
    const isRemark = plain.act === "offTopic" || plain.act === "thanks";
    const { amount, annualRate, tenure } = withFacts({}, plain.offers.flat(), { today }).draft;
    if (!plain.doubt && (isRemark || (amount && (meaning.doubt || annualRate || tenure)))) meaning = plain;
  }
  const named = loans.find(({ name }) => name === inFull(meaning)[0]);
  // "And home?" asks the last question of that loan.
  const asksAgain = thread.saved && thread.ask && meaning.asked === "none" && meaning.offers.length === 0;
  if (named && describesAnother(text, meaning, today) && !(asksAgain && readMeaning(text, within).act !== "new")) {
    // Nor is it about the saved loan in view, unless that is the one that it names.
    const isInView = named.id === thread.saved?.id && !opensLoan(meaning, today);
    if (!isInView) meaning = thread.saved ? asNew(readMeaning(text, alone)) : readMeaning(text, within);
  } else if (named && named.id !== thread.saved?.id) {
    meaning = readMeaning(text, { ...alone, names, drafts: [draftOf(named)] });
  }
  // "Save this as pdf" names a file.
  if (meaning.act === "save" && meaning.file && isCommon(meaning.name ?? meaning.file))
    meaning = { ...meaning, act: "tell", name: undefined };
  // An event needs a loan to befall, so by itself it begins none.
  const facts = factsIn(meaning);
  if (meaning.act === "new" && isWhole(thread) && facts.length > 0 && facts.every(isEvent) && !picks[KEYS.act])
    return read(picking(source, KEYS.act, "suppose"), state, { loans, ...setting });
  if (drafts.length > 0 && opensLoan(meaning, today)) {
    // A loan of its own owes nothing to the conversation, not even its currency.
    const own = readMeaning(text, alone);
    const ask = meaning.ask?.kind === "compareLast" ? meaning.ask : own.ask;
    meaning = { ...(meaning.act === "new" ? asNew(own) : own), ask };
  }
  // "Why is it so high?" names nothing to define.
  if (meaning.act === "define" && !meaning.topic && ["why", "working"].includes(meaning.asked) && isWhole(thread))
    return read(picking(source, KEYS.act, "tell"), state, { loans, ...setting });
  // A saved loan has dates, so "what do I owe?" means today.
  const isOfSaved = named ?? thread.saved ?? (drafts.length === 0 && loans.length > 0 && meaning.offers.length === 0);
  if (meaning.gap === "at" && isOfSaved && !opensLoan(meaning, today)) {
    const ask = { kind: "balance", at: { date: today }, isClosing: meaning.asked === "close" } as const;
    meaning = { ...meaning, ask, gap: undefined };
  }
  return {
    ...meaning,
    saved: inFull(meaning),
    name: meaning.name && withoutMy(meaning.name),
    offers: meaning.offers.map((facts) => [...facts, ...later]),
    ask: source.ask ?? meaning.ask,
    source,
  };
}

export function picking(source: Source, key: string, option: string): Source {
  return { ...source, picks: { ...source.picks, [key]: option } };
}
