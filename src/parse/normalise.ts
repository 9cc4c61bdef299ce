// The zero of each script whose digits are read: Arabic, Persian, then Devanagari to Malayalam, Thai and Burmese.
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0x1040];

const LOOKALIKES: Record<string, string> = {
  "٫": ".",
  "٬": ",",
  "،": ",",
  "؛": ";",
  "۔": ".",
  "٪": "%",
  "؟": "?",
  "⁄": "/",
  "−": "-",
};

const ARABIC_SIGNS: Record<string, string> = {
  "د.إ": "aed",
  "ر.س": "sar",
  "ر.ق": "qar",
  "د.ك": "kwd",
  "ر.ع": "omr",
  "د.ب": "bhd",
};

/** The corpus puts these around a labelled span, to find it again in the normalised text. */
const SPAN_OPENS = "\ue000";
const SPAN_MARK = /[\ue000\ue001]/g;

type Rewrite = [pattern: RegExp, replacement: (found: string) => string];

function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? " " : String(code - zero);
}

/** Evens out case and the Devanagari marks that people use or leave out at will. */
export function foldSpelling(text: string): string {
  return text.normalize("NFKC").toLowerCase().replaceAll("\u093c", "").replaceAll("\u0901", "\u0902");
}

const CASE: Rewrite[] = [
  // Only its capitals tell the Turkish lira from the verb.
  [/\bTRY(?= ?\d)(?<=[a-z].*)|\bTRY(?= ?\d.*[a-z])|(?<=\d ?)TRY\b/gs, () => "₺"],
  [/\b[a-z]{3,}(?:[A-Z][a-z]+)+\b/g, (label) => label.replace(/[A-Z]/g, " $&")],
];

const CHARACTERS: Rewrite[] = [
  [/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction}`],
  [/[´‘’ʼ]/g, () => "'"],
  [/№/g, () => "#"],
];

const SCRIPTS: Rewrite[] = [
  // Invisible marks, and Arabic's optional vowels and stretching.
  [/\p{Cf}|\ufe0f|\u20e3|[\u064b-\u0652]|\u0670|\u0640/gu, () => ""],
  [/(?![0-9])\p{Nd}/gu, asciiDigit],
  [/(?<!\p{L})(?:د\.إ|ر\.س|ر\.ق|د\.ك|ر\.ع|د\.ب)(?!\p{L})/gu, (sign) => ` ${ARABIC_SIGNS[sign]} `],
  [/[٫٬،؛۔٪؟⁄−]/g, (mark) => LOOKALIKES[mark] ?? mark],
  [/\p{Pd}/gu, () => "-"],
];

const NOTATION: Rewrite[] = [
  [/https?:\/\/\S+|<[@#][!&]?\d{1,20}>|<\/?[a-z]{1,6}>/g, () => " "],
  [/~~[^~\n]{1,40}~~/g, () => " "],
  [/(?<=\d) ?\* ?(?=\d)/g, () => " x "],
  [/[*_`]|~~|\|\|/g, () => " "],
  [
    /(?<![a-z])p\.? ?[am](?![a-zà-ÿ])\.?/g,
    (found) => (found.includes(".") ? ` ${found.replace(/[. ]/g, "")} ` : found),
  ],
  [/(?<![a-z])(?:e\.m\.i|r\.o\.i|a\.p\.r)\.?|\b(?:e m i|r o i|a p r)\b/g, (initials) => initials.replace(/[. ]/g, "")],
  [/\bwe're\b/g, () => "we are"],
  [/(?<=[a-z])'(?=[a-z])/g, () => ""],
  [/(?<=[a-z])-(?=[a-z])|(?<=\d)-(?=[a-z])/g, () => " "],
  [
    /(?<![a-zà-ÿ])(?:rs|kshs?|tk|rp|rm|dhs?|(?<!said |say |is |was |^)no|approx|vs|amt|int|sq|ref|mr|dr|inr|tys|mil|tsd|mio|रु)\./g,
    (short) => short.replace(".", " "),
  ],
  [/(?<![a-z])a\$/g, () => "aud "],
  [/(?<=\p{Sc})\.(?=\d+,)/gu, () => ""],
  // The dots that lead from a label to its value.
  [/(?<=\p{L}:? ?)\.{4,} ?(?=[\p{Sc}\d])/gu, () => ": "],
  [/->|=>/g, () => "→"],
  [/(?<=\d),-{1,2}(?![\d$-]|[a-z]\d)/g, () => ""],
  [/(?<![a-z])m2(?![.,]?\d|%)/g, () => "sqm"],
  [/&/g, () => " and "],
];

/** Finding nothing is far quicker than replacing nothing. */
const rewritten = (text: string, [pattern, replacement]: Rewrite): string =>
  pattern.test(text) ? text.replace(pattern, replacement) : text;

/** Rewrites the text as if its span marks were absent, and puts each back beside what it stood beside. */
function rewriteAround(marked: string, [pattern, replacement]: Rewrite): string {
  const plain = marked.replace(SPAN_MARK, "");
  const found = [...plain.matchAll(pattern)];
  if (found.length === 0) return marked;
  const text = plain.replace(pattern, replacement);
  let [result, done] = ["", 0];
  for (const [count, { 0: mark, index }] of [...marked.matchAll(SPAN_MARK)].entries()) {
    const at = index - count;
    let moved = at;
    for (const { 0: old, index: start } of found.filter((match) => match.index < at)) {
      const isInside = at < start + old.length;
      if (isInside && mark === SPAN_OPENS) moved -= at - start;
      else moved += replacement(old).length - (isInside ? at - start : old.length);
    }
    result += text.slice(done, Math.max(done, moved)) + mark;
    done = Math.max(done, moved);
  }
  return result + text.slice(done);
}

/** The text as a plain keyboard would leave it, in lower case and without markup. It is the same in any language. */
export function normalise(typed: string): string {
  const isMarked = typed.includes(SPAN_OPENS);
  const apply = (text: string, rewrites: Rewrite[]): string =>
    rewrites.reduce(isMarked ? rewriteAround : rewritten, text);
  const text = apply(typed, CASE);
  const isAscii = /^[\n -~]*$/.test(text);
  return apply(isAscii ? text.toLowerCase() : apply(foldSpelling(apply(text, CHARACTERS)), SCRIPTS), NOTATION);
}
