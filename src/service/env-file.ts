import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Dotenv from "dotenv";

/** Notepad and PowerShell save UTF-16, with or without a byte order mark. */
function decode(bytes: Buffer): string {
  if (!bytes.includes(0)) return new TextDecoder().decode(bytes);
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(isBigEndian ? "utf-16be" : "utf-16le").decode(bytes);
}

export function readEnvFile(path: string): Record<string, string> {
  // A Python virtual environment is often a folder of this name.
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true) return {};
  const dotenv: typeof Dotenv = createRequire(import.meta.url)("dotenv");
  // Between double quotes dotenv would read the \n of "C:\new" as a line break.
  return dotenv.parse(decode(readFileSync(path)).replace(/"([^"'\n]*\\[^"'\n]*)"/g, "'$1'"));
}
