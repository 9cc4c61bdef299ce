import type { Readable } from "node:stream";
import { TextDecoder } from "node:util";

// Far past the longest message, even with every character escaped. The rest of a longer line is dropped unread.
export const LONGEST_LINE = 100_000;

/** Windows tools write UTF-16, with or without a byte-order mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** The lines of a stream that are not blank, each cut at one character past LONGEST_LINE. */
export async function* linesOf(input: Readable): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let partial = "";
  for await (const chunk of input as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const lines = (partial + decoder.decode(chunk, { stream: true }))
      .split(/[\r\n]/)
      .map((line) => line.slice(0, LONGEST_LINE + 1));
    partial = lines.pop() ?? "";
    for (const line of lines) if (line.trim()) yield line;
  }
  if (partial.trim()) yield partial;
}
