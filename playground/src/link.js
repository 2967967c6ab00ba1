// A share link. The work is in its fragment, which no server sees: JSON, deflated, in URL-safe Base64.

/** @import { Work } from "./types.d.ts" */

const MARK = "#v1=";
const MOST_BYTES = 8 * 1024 * 1024;

/** @param {Work} work @param {number} seed */
export async function linkTo(work, seed) {
  const json = new Blob([JSON.stringify({ ...work, seed })]).stream();
  const bytes = new Uint8Array(await new Response(json.pipeThrough(new CompressionStream("deflate"))).arrayBuffer());
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(MARK + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location.href).href;
}

export function isLinked() {
  return location.hash.startsWith(MARK);
}

/** It throws if the link is damaged. @returns {Promise<Work & {seed: number}>} */
export async function linkedWork() {
  const code = /^[\w-]*/.exec(location.hash.slice(MARK.length))?.[0] ?? ""; // a mail may leave a full stop on its end
  const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform: (chunk, next) => ((size += chunk.length) > MOST_BYTES ? next.error() : next.enqueue(chunk)),
  });
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
  const { name, text, input, words, seed } = await new Response(json).json();
  if (![name, text, input, words].every((value) => typeof value === "string")) throw new Error("it holds no work");
  return { name, text, input, words, seed: Number.isSafeInteger(seed) ? seed : 0 };
}
