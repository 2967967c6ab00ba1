// Whatever is typed is kept in the browser, as a draft of its own: no example, link or other tab can overwrite it.

/** @import { Work } from "./types.d.ts" */
/** @typedef {Work & {key: string, saved: number}} Draft */

const PREFIX = "jsbach draft ";

/** The draft that this tab is writing, and what it last saw there. */
let current = { key: "", stored: "" };

/** The latest first. @returns {Draft[]} */
export function drafts() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => ({ ...JSON.parse(localStorage[key]), key })).sort((a, b) => b.saved - a.saved);
  } catch {
    return []; // the browser forbids storage
  }
}

/** Later edits go to that draft, or with none to a new one. @param {Draft} [draft] */
export function continueDraft(draft) {
  current = draft ? { key: draft.key, stored: localStorage[draft.key] } : { key: "", stored: "" };
}

/** Gives the draft's key, or throws if the browser has no room. A draft that is emptied is dropped. @param {Work} work */
export function saveDraft(work) {
  const isOurs = localStorage.getItem(current.key) === current.stored;
  const key = isOurs ? current.key : `${PREFIX}${Date.now()} ${Math.random()}`;
  const stored = JSON.stringify({ ...work, saved: Date.now() });
  if (work.text.trim()) localStorage.setItem(key, stored);
  else localStorage.removeItem(key);
  current = { key, stored };
  return key;
}
