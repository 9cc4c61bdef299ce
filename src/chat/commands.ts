const COMMAND = /^\s*\/([a-z_]+)(?:@\w+)?(?![\w])\s*/i;

/** The words that a command stands for, or undefined for one that the bot lacks. */
export function asWords(text: string): string | undefined {
  const [matched, name] = COMMAND.exec(text) ?? [];
  if (!matched) return text;
  const rest = text.slice(matched.length);
  switch (name?.toLowerCase()) {
    case "emi":
      return rest || "calculate an emi";
    case "compare":
      return `compare ${rest}`;
    case "prepay":
      return rest ? `${rest}, prepay` : "can I prepay my loan";
    case "afford":
      return /^\D{0,4}[\d,.]+ ?\D{0,16}$/.test(rest) ? `I earn ${rest}. Can I afford it` : `${rest}. Can I afford it`;
    case "start":
    case "help":
      return "help";
    default:
      return undefined;
  }
}

const EXAMPLES = new Map([
  ["/compare", "30L at 8.5% for 15 vs 20 years"],
  ["/prepay", "600k at 12% for 5 years, prepay 150k after 18 months"],
]);

/** What to type after a command that came with nothing to work on. */
export function exampleFor(text: string): string | undefined {
  return EXAMPLES.get(text.trim().toLowerCase());
}
