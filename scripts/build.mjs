import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

// Node loads these libraries' hundreds of files more slowly than it starts, so they go into the bundle.
const BUNDLED = ["big.js", "kysely", "zod"];

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/main.ts", "src/service/copy-database.ts", "src/index.ts", "src/export/file-worker.ts"],
  outdir: "dist",
  entryNames: "[name]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
});
