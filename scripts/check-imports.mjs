// Fails if a source file imports from a layer that is not below its own, or if imports run in a circle.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

const LAYERS = [
  ["core"],
  ["format", "draft"],
  ["language"],
  ["parse", "export", "store", "audit"],
  ["chat"],
  ["adapters"],
  ["service", "cli"],
  ["main", "index"],
];

const folderOf = (file) => file.split(sep)[0].replace(/\.[jt]s$/, "");
const levelOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

const root = process.argv[2] ?? "src";
const importsOf = (file) =>
  [...readFileSync(join(root, file), "utf8").matchAll(/(?:from |import\(?\s*)"(\.[^"]+)"/g)].map(([, path]) =>
    join(dirname(file), path.replace(/\.js$/, ".ts")),
  );
const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".ts"));
const imports = new Map(files.sort().map((file) => [file, [...new Set(importsOf(file))]]));

const upwards = (file) =>
  imports
    .get(file)
    .map(folderOf)
    .filter((to) => to !== folderOf(file) && !(levelOf(to) >= 0 && levelOf(to) < levelOf(folderOf(file))))
    .map((to) => `${file} may not import from ${to}`);

const visited = new Set();

function circlesFrom(file, trail) {
  if (trail.includes(file)) return [`A circle: ${[...trail.slice(trail.indexOf(file)), file].join(" -> ")}`];
  if (visited.has(file)) return [];
  visited.add(file);
  return (imports.get(file) ?? []).flatMap((next) => circlesFrom(next, [...trail, file]));
}

const faults = [...files.flatMap(upwards), ...files.flatMap((file) => circlesFrom(file, []))];

console.log(faults.join("\n") || "Imports point one way.");
process.exitCode = faults.length > 0 ? 1 : 0;
