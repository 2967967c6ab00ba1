// The jsbach package under Pyodide, with Verovio beside it. The functions that it serves are those of bridge.py.

import { VerovioToolkit } from "verovio/esm";
import { announce, fetched, serve } from "./serve.js";

const FIRST_LOOK = 300; // milliseconds into a call, before which it is not stopped
const BETWEEN_LOOKS = 100;
const SIGINT = 2;
const PACKAGES = "/packages";

/** @type {import("pyodide").PyodideAPI} */
let pyodide;
/** @type {any} */
let bridge;
let unsent = "";
let ticket = "";
let nextLook = Infinity;

/** Counts the bytes of all that is fetched from now on, by Pyodide too. */
function reportProgress() {
  const plainFetch = self.fetch;
  let arrived = 0;
  self.fetch = async (...request) => {
    const response = await plainFetch(...request);
    const counter = new TransformStream({
      transform(chunk, next) {
        announce("progress", (arrived += chunk.length) / BYTES_TO_START);
        next.enqueue(chunk);
      },
    });
    // The type is set here, as some servers do not know WebAssembly's.
    const headers = { "Content-Type": response.url.endsWith(".wasm") ? "application/wasm" : "text/javascript" };
    return response.ok ? new Response(response.body?.pipeThrough(counter), { headers }) : response;
  };
}

/** As much of Verovio's Python module as drawing.py uses. */
async function startVerovio() {
  const script = URL.createObjectURL(await (await fetched("verovio.js")).blob());
  const toolkit = new VerovioToolkit(await (await import(script)).default({ print() {}, printErr() {} }));
  const setOptions = toolkit.setOptions.bind(toolkit);
  toolkit.setOptions = (options) => setOptions(options.toJs({ dict_converter: Object.fromEntries }));
  return { LOG_OFF: 0, enableLog() {}, toolkit: () => toolkit };
}

/** The build has renamed its modules to .js, which every server knows to be scripts. */
async function startPython() {
  const folder = new URL("pyodide/", self.location.href).href;
  const [{ loadPyodide }, runtime] = await Promise.all([import(`${folder}pyodide.js`), import(`${folder}runtime.js`)]);
  return loadPyodide({ indexURL: folder, createPyodideModule: runtime.default, env: { PYTHONPATH: PACKAGES } });
}

/** @param {string} address */
function exists(address) {
  const request = new XMLHttpRequest();
  try {
    request.open("GET", address, false);
    request.send();
  } catch {
    return false;
  }
  return true;
}

function sendOutput() {
  if (unsent) announce("output", unsent);
  unsent = "";
}

// A busy worker gets no messages, and shared memory needs headers that a plain server does not send. So each call
// comes with a ticket, the address of a blob, and the page revokes it to say stop. Python reads this for signals.
const signals = {
  get 0() {
    if (performance.now() < nextLook) return 0;
    sendOutput();
    nextLook = exists(ticket) ? performance.now() + BETWEEN_LOOKS : Infinity;
    return nextLook === Infinity ? SIGINT : 0;
  },
  set 0(_) {},
};

serve({
  async start() {
    reportProgress();
    const packages = fetched("packages.zip").then((response) => response.arrayBuffer());
    const [python, verovio, archive] = await Promise.all([startPython(), startVerovio(), packages]);
    pyodide = python;
    pyodide.unpackArchive(archive, "zip", { extractDir: PACKAGES });
    pyodide.pyimport("importlib").invalidate_caches();
    pyodide.registerJsModule("verovio", verovio);
    pyodide.registerJsModule("page", { show: (/** @type {string} */ text) => void (unsent += text) });
    if (exists(URL.createObjectURL(new Blob()))) pyodide.setInterruptBuffer(/** @type {any} */ (signals));
    bridge = pyodide.pyimport("bridge");
  },

  /** @param {string} newTicket @param {string} name @param {unknown[]} values */
  bridge(newTicket, name, values) {
    [ticket, nextLook] = [newTicket, performance.now() + FIRST_LOOK];
    try {
      return JSON.parse(bridge.answer(name, JSON.stringify(values)));
    } finally {
      nextLook = Infinity;
      sendOutput();
    }
  },
});
