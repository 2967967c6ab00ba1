// usage, in playground/: node build/build.js FOLDER

import { copyFileSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { examples } from "./examples.js";
import { licences } from "./licences.js";
import { packagesZip } from "./packages.js";
import { soundBanks } from "./sounds.js";

const folder = resolve(process.argv[2]);

/** By the names that they get. */
const COPIED = {
  "pyodide/pyodide.js": "pyodide/pyodide.mjs",
  "pyodide/runtime.js": "pyodide/pyodide.asm.mjs",
  "pyodide/pyodide.asm.wasm": "pyodide/pyodide.asm.wasm",
  "pyodide/python_stdlib.zip": "pyodide/python_stdlib.zip",
  "pyodide/pyodide-lock.json": "pyodide/pyodide-lock.json",
  "verovio.js": "verovio/dist/verovio-module.mjs",
};
/** What the progress bar measures: all but Pyodide's scripts, which are imported rather than fetched. */
const COUNTED = [...Object.keys(COPIED).filter((name) => !/^pyodide.*\.js$/.test(name)), "packages.zip"];

/** @param {string[]} names */
function sizeOf(names) {
  return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
}

/** @param {string} path @param {Record<string, string>} values for its `$names` */
function filled(path, values) {
  return readFileSync(path, "utf8").replace(/\$(\w+)/g, (_, name) => values[name] ?? "");
}

for (const part of ["pyodide", "sounds"]) {
  rmSync(join(folder, part), { recursive: true, force: true });
  mkdirSync(join(folder, part), { recursive: true });
}
for (const [name, from] of Object.entries(COPIED)) copyFileSync(join("node_modules", from), join(folder, name));
for (const [name, bank] of soundBanks()) writeFileSync(join(folder, "sounds", `${name}.sf2`), bank);
writeFileSync(join(folder, "packages.zip"), await packagesZip());

const { metafile } = await build({
  entryPoints: ["src/main.js", "src/playground.css", "src/workers/python.js", "src/workers/sound.js"],
  entryNames: "[name]",
  outdir: folder,
  bundle: true,
  format: "esm",
  minify: true,
  metafile: true,
  define: { BYTES_TO_START: String(sizeOf(COUNTED)), EXAMPLES: JSON.stringify(examples()) },
});
writeFileSync(join(folder, "licences.txt"), licences(Object.keys(metafile.inputs)));

const player = "../jsbach/output/web/player";
const page = filled("src/index.html", {
  sheet: filled(`${player}/sheet.html`, {}),
  controls: filled(`${player}/controls.html`, {}),
  megabytes: (sizeOf([...Object.keys(COPIED), "packages.zip", "main.js"]) / 1e6).toFixed(),
});
writeFileSync(join(folder, "index.html"), page);
console.log(`built ${folder}`);
