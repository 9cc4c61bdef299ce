import type { LanguageTag } from "../language/tags.js";
import { settleLanguage } from "./language.js";
import { normalise } from "./normalise.js";
import { findQuantities } from "./quantities/index.js";
import { is, type Token } from "./token.js";
import { tokenise } from "./tokenise.js";

export interface Scanned {
  /** "unknown" for a script that is not read. */
  language: LanguageTag | "unknown";
  /** Whether the message itself showed its language. */
  isClear: boolean;
  /** The normalised text, which the tokens' spans count in. */
  clean: string;
  tokens: Token[];
}

let last: { text: string; hint: LanguageTag; typed?: string; scanned: Scanned } | undefined;

/**
 * Settles a message's language, and finds its words and quantities. The hint is the conversation's language.
 * One turn looks at its message many times, so the last result is shared, and must not be changed.
 */
export function scan(text: string, hints: { language?: LanguageTag; typed?: string } = {}): Scanned {
  const { language: hint = "en", typed } = hints;
  if (last?.text === text && last.hint === hint && last.typed === typed) return last.scanned;
  const clean = normalise(text);
  const { language, isClear, lexicon } = settleLanguage(typed ? normalise(typed) : clean, hint);
  const scanned = { language, isClear, clean, tokens: findQuantities(tokenise(clean, lexicon), clean) };
  last = { text, hint, typed, scanned };
  return scanned;
}

/** The language that a message asks for: "hindi me batao", "in Spanish, not English". */
export function languageNamed(tokens: Token[]): LanguageTag | undefined {
  const named = tokens.filter((token) => token.language);
  const isRefused = ({ prev, next }: Token): boolean =>
    is(prev, "no", "not") || (is(prev, "in") && is(prev?.prev, "no", "not")) || is(next, "notAfter");
  return named.findLast((token) => !isRefused(token))?.language;
}
