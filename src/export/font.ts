import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create } from "fontkit";
import { symbolOf } from "../format/money.js";
import { defaultName, distinct, type Offer, type Report } from "./report.js";

const { resolve } = createRequire(import.meta.url);

export const FONT_FILES = {
  regular: resolve("@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf"),
  bold: resolve("@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf"),
};

const font = create(readFileSync(FONT_FILES.regular));

function canPrint(text: string): boolean {
  return "characterSet" in font && [...text].every((char) => font.hasGlyphForCodePoint(char.codePointAt(0) ?? 0));
}

/** Rewrites text so that a currency whose symbol the font lacks shows as its ISO code. */
export function symbolFallback({ offers, baseline }: Report): (text: string) => string {
  const codes = [baseline, ...offers.map((offer) => offer.schedule)].map((schedule) => schedule?.loan.currency);
  const lacking = codes.filter((code) => !canPrint(symbolOf(code)));
  return (text) => lacking.reduce((result: string, code) => result.replaceAll(symbolOf(code), `${code} `), text);
}

/** Drops from names each word or sign that the font cannot draw. An offer left with none goes by its letter. */
export function withPrintableNames(report: Report): Report {
  const [first, ...others] = report.offers;
  const taken = new Set<string>();
  const renamed = ({ name, schedule }: Offer, index: number): Offer => {
    const kept = name.normalize().replace(/\p{L}[\p{L}\p{M}]*|./gu, (part) => (canPrint(part) ? part : ""));
    const isLost = kept !== name && !/\p{L}/u.test(kept);
    const fallback = others.length > 0 ? defaultName(index) : "";
    return { name: distinct(isLost ? fallback : kept.replace(/ +/g, " ").trim(), taken), schedule };
  };
  return { ...report, offers: [renamed(first, 0), ...others.map((other, index) => renamed(other, index + 1))] };
}
