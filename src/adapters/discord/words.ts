import type { APIEmbed } from "discord.js";

interface Written {
  content?: string;
  embeds?: readonly APIEmbed[];
}

const dateOf = (seconds: string): string =>
  new Date(Number(seconds) * 1000).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** What the app draws as a name or a picture arrives as a long number, which would be read as an amount. */
export function asSeen(text: string): string {
  return text
    .replace(/<(?:@[!&]?|#|a?:\w+:|\/[\w -]+:)\d+>|~~.+?~~/g, " ")
    .replace(/<t:(\d{1,11})(?::\w)?>/g, (_tag, seconds: string) => dateOf(seconds));
}

function linesOf({ title, description, fields = [] }: APIEmbed): (string | undefined)[] {
  return [title, description, ...fields.map(({ name, value }) => `${name}: ${value}`)];
}

/** A message's text, or else that of its first embed, which is all that another bot's may have. */
export function wordsOf({ content, embeds: [embed] = [] }: Written = {}): string {
  return content || (embed ? linesOf(embed).filter(Boolean).join("\n") : "");
}
