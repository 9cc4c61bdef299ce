export interface Heard {
  text: string;
  isFromBot: boolean;
  /** A private chat, a reply to the bot or one of its commands: meant for it even without its name. */
  isDirected: boolean;
  /** Matches the bot's name wherever it stands; global. */
  mention: RegExp;
}

/** What a message asks of the bot, without its name, or nothing if it is not being spoken to. */
export function questionIn({ text, isFromBot, isDirected, mention }: Heard): string | undefined {
  if (isFromBot) return undefined;
  const rest = text.replace(mention, " ");
  if (rest === text) return isDirected ? text.trim() : undefined;
  return rest.replace(/^[\s,:]+/, "").trim() || "/help";
}
