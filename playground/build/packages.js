// The Python that the playground runs. Pyodide packs it, so that the bytecode is of its own version.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadPyodide } from "pyodide";

/** @returns {Promise<Uint8Array>} */
export async function packagesZip() {
  const pyodide = await loadPyodide();
  pyodide.mountNodeFS("/project", resolve(".."));
  pyodide.runPython(readFileSync("build/pack.py", "utf8"));
  return pyodide.FS.readFile("/packages.zip");
}
