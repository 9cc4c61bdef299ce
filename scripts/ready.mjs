// Installs and builds, each only when what it makes is missing or older than what it is made from.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command) {
  // Standard output is kept for the bot's own replies.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const sources = readdirSync("src", { recursive: true }).map((file) => join("src", file));
const inputs = [...sources, "package.json", "package-lock.json", "scripts/build.mjs"];

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) run("npm ci --include=dev");
if (process.argv.includes("--build") || inputs.some((file) => changedAt(file) > changedAt("dist/main.js"))) {
  run("node scripts/build.mjs");
}
