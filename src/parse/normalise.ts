// The zero of each script whose digits are read: Arabic, Persian, then Devanagari to Malayalam, Thai and Burmese.
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0x1040];

const LOOKALIKES: Record<string, string> = { "٫": ".", "٬": ",", "،": ",", "٪": "%", "؟": "?", "⁄": "/", "−": "-" };

const ARABIC_SIGNS: Record<string, string> = {
  "د.إ": "aed",
  "ر.س": "sar",
  "ر.ق": "qar",
  "د.ك": "kwd",
  "ر.ع": "omr",
  "د.ب": "bhd",
};

function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  const zero = ZEROS.find((first) => code >= first && code < first + 10);
  return zero === undefined ? " " : String(code - zero);
}

/** Evens out case and the Devanagari marks that people use or leave out at will. */
export function foldSpelling(text: string): string {
  return text.normalize("NFKC").toLowerCase().replaceAll("\u093c", "").replaceAll("\u0901", "\u0902");
}

function plainCharacters(text: string): string {
  return foldSpelling(text.replace(/[¼-¾⅐-⅞]/g, " $&").replace(/[´‘’ʼ]/g, "'"))
    .replace(/\p{Cf}|\ufe0f|\u20e3/gu, "")
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/د\.إ|ر\.س|ر\.ق|د\.ك|ر\.ع|د\.ب/g, (sign) => ` ${ARABIC_SIGNS[sign]} `)
    .replace(/[٫٬،٪؟⁄−]/g, (mark) => LOOKALIKES[mark] ?? mark)
    .replace(/\p{Pd}/gu, "-");
}

/** The text as a plain keyboard would leave it, in lower case and without markup. */
export function normalise(typed: string): string {
  // Only its capitals tell the Turkish lira from the verb.
  const text = /[a-z]/.test(typed) ? typed.replace(/\bTRY(?= ?\d)|(?<=\d ?)TRY\b/g, "₺") : typed;
  return (/^[\n -~]*$/.test(text) ? text.toLowerCase() : plainCharacters(text))
    .replace(/https?:\/\/\S+|<[@#][!&]?\d{1,20}>|<\/?[a-z]{1,6}>/g, " ")
    .replace(/~~[^~\n]{1,40}~~/g, " ")
    .replace(/(?<=\d) ?\* ?(?=\d)/g, " x ")
    .replace(/[*_`]|~~|\|\|/g, " ")
    .replace(/(?<![a-z])p\.? ?([am])(?![a-z])\.?/g, (found, letter) => (found.includes(".") ? ` p${letter} ` : found))
    .replace(/(?<![a-z])(e\.m\.i|r\.o\.i|a\.p\.r)\.?/g, (initials) => initials.replaceAll(".", ""))
    .replace(/\bwe're\b/g, "we are")
    .replace(/(?<=[a-z])'(?=[a-z])/g, "")
    .replace(/(?<=[a-z])-(?=[a-z])|(?<=\d)-(?=[a-z])/g, " ")
    .replace(
      /(?<![a-z])(rs|kshs?|tk|rp|rm|dhs?|(?<!said |say |is |was |^)no|approx|vs|amt|int|sq|ref|mr|dr|inr|tys|mil|tsd|mio|रु)\./g,
      "$1 ",
    )
    .replace(/(?<![a-z])a\$/g, "aud ")
    .replace(/(?<=\p{Sc})\.(?=\d+,)/gu, "")
    .replace(/->|=>/g, "→")
    .replace(/(?<=\d),-{1,2}(?![\d-])/g, "")
    .replace(/(?<![a-z])m2(?![.,]?\d|%)/g, "sqm")
    .replaceAll("&", " and ");
}
