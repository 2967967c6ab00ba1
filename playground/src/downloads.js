// Files in and out.

import { make } from "../../jsbach/output/web/player/dom.js";

/** @import { Engine } from "./engine.js" */
/** @import { Stand } from "./stand.js" */
/** @import { Work } from "./types.d.ts" */

const MOST_BYTES = 4 * 1024 * 1024;

/** @param {string} format @param {Work} work @param {Engine} engine @param {Stand} stand */
export async function download(format, work, engine, stand) {
  if (format === "text") return save(work.name, new Blob([work.text]));
  const file = await (
    await fetch(`data:;base64,${await engine.ask("file", format === "wav" ? "midi" : format)}`)
  ).arrayBuffer();
  const name = `${work.name.replace(/\.\w+$/, "")}.${format}`;
  if (format !== "wav") return save(name, new Blob([file]));
  if (!stand.music || !stand.isCurrent)
    throw new Error("a piece that is too long to show is too long for a WAV file here");
  return save(name, await stand.instruments.wav(stand.music.piece, file));
}

/** In whatever encoding it was saved. @param {File} file @param {Engine} engine @returns {Promise<string>} */
export async function textOf(file, engine) {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is too large: the limit here is 4 MB`);
  return engine.ask("decoded", file.name, [...new Uint8Array(await file.arrayBuffer())]);
}

/** @param {string} name @param {Blob} content */
function save(name, content) {
  // With a type that says nothing, no browser adds an extension of its own.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
