import { ARABIC } from "../language/ar/vocabulary.js";
import { BENGALI } from "../language/bn/vocabulary.js";
import { GERMAN } from "../language/de/vocabulary.js";
import { SPANISH } from "../language/es/vocabulary.js";
import { FRENCH } from "../language/fr/vocabulary.js";
import { HINDI } from "../language/hi/vocabulary.js";
import { INDONESIAN } from "../language/id/vocabulary.js";
import { PORTUGUESE } from "../language/pt/vocabulary.js";
import { RUSSIAN } from "../language/ru/vocabulary.js";
import type { LanguageTag } from "../language/tags.js";
import { URDU } from "../language/ur/vocabulary.js";
import type { Vocabulary } from "../language/vocabulary.js";
import { ENGLISH_LEXICON } from "./vocabulary/english.js";
import { withForeignCurrencies } from "./vocabulary/foreign-currencies.js";
import { entries, type Lexicon } from "./vocabulary/lexicon.js";
import { OwnLexicon, SHORT_LOANS, unaccented } from "./vocabulary/own.js";

const VOCABULARIES: Record<Exclude<LanguageTag, "en">, Vocabulary> = {
  hi: HINDI,
  es: SPANISH,
  pt: PORTUGUESE,
  ru: RUSSIAN,
  id: INDONESIAN,
  bn: BENGALI,
  ur: URDU,
  ar: ARABIC,
  fr: FRENCH,
  de: GERMAN,
};

/** A tie goes to the earlier. */
const LATIN: LanguageTag[] = ["en", "es", "pt", "id", "fr", "de"];

/** Each script that is read, its languages, and letters of it that none of them has. */
const SCRIPTS: { letter: RegExp; languages: LanguageTag[]; foreign?: RegExp }[] = [
  { letter: /[\u0900-\u097f]/, languages: ["hi"], foreign: /ळ/ },
  { letter: /[\u0980-\u09ff]/, languages: ["bn"] },
  { letter: /[\u0400-\u04ff]/, languages: ["ru"], foreign: /[\u0452-\u04ff]/ },
  { letter: /[\u0600-\u06ff]/, languages: ["ar", "ur"] },
];
const LATIN_LETTER = /[a-z\u00df-\u024f\u1e00-\u1eff]/;
/** The lead, in words, that shows a language beyond doubt. */
const CLEAR_LEAD = 2;

export interface Settled {
  language: LanguageTag | "unknown";
  isClear: boolean;
  lexicon: Lexicon;
}

function signsOf(language: LanguageTag): string[] {
  return language === "en" ? [] : entries(VOCABULARIES[language].signs);
}

const LATIN_SIGNS = LATIN.flatMap(signsOf);

const lexicons = new Map<LanguageTag, Lexicon>();

/** Built on first use. */
function lexiconOf(language: LanguageTag): Lexicon {
  if (language === "en") return ENGLISH_LEXICON;
  const lexicon =
    lexicons.get(language) ??
    new OwnLexicon(withForeignCurrencies(VOCABULARIES[language], language), LATIN.includes(language));
  lexicons.set(language, lexicon);
  return lexicon;
}

function votesFor(language: LanguageTag, words: string[], clean: string): number {
  const lexicon = lexiconOf(language);
  let votes = signsOf(language).filter((sign) => clean.includes(sign)).length;
  for (const word of words) {
    if (lexicon.knows(word)) votes += word.length > 1 ? 1 : 0.5;
  }
  return votes;
}

/** The language that knows most of the words. The conversation's own stands until another is well ahead. */
function vote(languages: LanguageTag[], words: string[], clean: string, hint: LanguageTag): Settled {
  const ranked = languages
    .map((tag) => ({ tag, votes: votesFor(tag, words, clean) }))
    .sort((a, b) => b.votes - a.votes);
  const [{ tag: best, votes } = { tag: "en" as const, votes: 0 }, second] = ranked;
  const usualVotes = ranked.find(({ tag }) => tag === hint)?.votes ?? 0;
  // English words turn up in every language, where a word of any other is a sign of it.
  const needed = hint !== "en" && languages === LATIN && (best === "en" || usualVotes > 0) ? CLEAR_LEAD : 1;
  const language = votes - usualVotes < needed ? hint : best;
  const lead = votes - (second?.votes ?? 0);
  const isClear = language === best && (lead >= CLEAR_LEAD || (lead >= 1 && votes >= CLEAR_LEAD));
  return { language, isClear, lexicon: lexiconOf(language) };
}

const openings = new Map<LanguageTag, Set<string>>();

/** How a vocabulary's words begin, which is far quicker to gather than its lexicon. */
function openingsOf(language: Exclude<LanguageTag, "en">): Set<string> {
  const found =
    openings.get(language) ??
    new Set(unaccented(JSON.stringify(VOCABULARIES[language])).match(/(?<![a-z])[a-z]{1,4}/g));
  openings.set(language, found);
  return found;
}

/** Whether English knows more of the words than any other language could. */
function isBeyondReach(words: string[]): boolean {
  const known = words.filter((word) => ENGLISH_LEXICON.knows(word));
  if (known.length === words.length) return true;
  const starts = words.map((word) => unaccented(word).slice(0, 4));
  return LATIN.every(
    (tag) => tag === "en" || starts.filter((start) => openingsOf(tag).has(start)).length < known.length,
  );
}

function isEnglishWord(word: string): boolean {
  const meaning = word.length > 2 ? ENGLISH_LEXICON.meaningOf(word) : undefined;
  return meaning !== undefined && meaning.origin !== "borrowed" && !meaning.currencies;
}

function settleLatin(all: string[], clean: string, hint: LanguageTag): Settled {
  const words = all.filter((word) => !SHORT_LOANS.has(word));
  // Most messages are plainly English, and need no other vocabulary to be built.
  const english = hint === "en" ? words.filter(isEnglishWord).length : 0;
  if (
    hint === "en" &&
    !LATIN_SIGNS.some((sign) => clean.includes(sign)) &&
    (english * 2 > words.length || isBeyondReach(words))
  )
    return { language: "en", isClear: english >= CLEAR_LEAD, lexicon: ENGLISH_LEXICON };
  return vote(LATIN, words, clean, hint);
}

/** Settles a normalised message's language, by its script and then by its words. */
export function settleLanguage(clean: string, hint: LanguageTag): Settled {
  if (/^[\n -~]*$/.test(clean)) return settleLatin([...new Set(clean.match(/[a-z]+/g))], clean, hint);
  const words = [...new Set(clean.match(/[\p{L}\p{M}]+/gu))];
  const latin = words.filter((word) => LATIN_LETTER.test(word));
  if (latin.length === words.length) return settleLatin(words, clean, hint);
  const others = words.filter((word) => !LATIN_LETTER.test(word));
  const [script] = SCRIPTS.map((each) => ({ ...each, own: others.filter((word) => each.letter.test(word)) })).sort(
    (a, b) => b.own.length - a.own.length,
  );
  const unread = others.filter(
    (word) => !SCRIPTS.some(({ letter }) => letter.test(word)) && !ENGLISH_LEXICON.knows(word),
  );
  const isForeign = script?.own.some((word) => script.foreign?.test(word)) && script.own.length > latin.length;
  if (isForeign || (unread.length * 2 >= words.length && unread.join("").length > 1))
    return { language: "unknown", isClear: true, lexicon: ENGLISH_LEXICON };
  if (!script?.own.length) return settleLatin(latin, clean, hint);
  const [usual = hint] = script.languages.includes(hint) ? [] : script.languages;
  const { language, lexicon } = vote(script.languages, script.own, clean, usual);
  // A word or two of another script are read in their language, but do not make it the message's.
  const isMostly = script.own.length * 2 >= latin.length && !script.own.every((word) => ENGLISH_LEXICON.knows(word));
  if (isMostly) return { language, isClear: true, lexicon };
  const rest = settleLatin(latin, clean, hint);
  return script.own.every((word) => ENGLISH_LEXICON.knows(word)) && rest.language === "en"
    ? rest
    : { ...rest, lexicon };
}
