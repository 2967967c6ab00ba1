// The loop: which bars it holds, and how they are picked.

import { byId, offer, setPressed } from "./dom.js";
import { nearest } from "./search.js";

/** @import { Drawing } from "./drawing.js" */
/** @import { Take } from "./piece.d.ts" */
/** @import { Transport } from "./transport.js" */

const PROMPTS = { first: "Pick the loop’s first bar on the score.", last: "Now pick its last bar." };

export class Loop {
  #button = byId("loop", HTMLButtonElement);
  #range = byId("loop-range", HTMLElement);
  #menus = [byId("loop-first", HTMLSelectElement), byId("loop-last", HTMLSelectElement)];
  #prompt = byId("prompt", HTMLElement);
  #transport;
  /** @type {Drawing | undefined} */
  #drawing;
  /** @type {Element[]} */
  #marks = [];
  /** @type {number[] | null} the first and the last */
  #measures = null;
  /** @type {"first" | "last" | null} which a click on the score picks */
  #awaited = null;

  /** @param {Transport} transport */
  constructor(transport) {
    this.#transport = transport;
    this.#button.addEventListener("click", () => this.toggle());
    this.#menus.forEach((menu, end) => menu.addEventListener("change", () => this.setEnd(end, menu.selectedIndex)));
  }

  get isBeingPicked() {
    return this.#awaited !== null;
  }

  get currentMeasure() {
    return this.#transport.take.bars[this.#transport.barAt()]?.measure ?? 0;
  }

  /** @param {Drawing} drawing */
  showOn(drawing) {
    this.#drawing = drawing;
    const names = drawing.measures.map((measure, at) => measure.dataset.n ?? String(at + 1));
    for (const menu of this.#menus) offer(menu, names, 0);
    this.#show();
  }

  /** The same bars of another take, if it has them. @param {Take} take */
  spanIn(take) {
    const span = this.#measures && spanOf(take, this.#measures, this.#transport.position);
    if (!span) [this.#measures, this.#awaited] = [null, null];
    this.#show();
    return span;
  }

  /** It starts as the bar that is playing, until others are picked. */
  toggle() {
    if (this.#measures) this.set(null);
    else this.set([this.currentMeasure, this.currentMeasure], "first");
  }

  /** @param {number[] | null} measures the two ends, in any order @param {"first" | "last" | null} awaited */
  set(measures, awaited = null) {
    this.#measures = measures && [Math.min(...measures), Math.max(...measures)];
    this.#awaited = awaited;
    const loop = this.spanIn(this.#transport.take);
    if (loop || this.#transport.loop) this.#transport.change({ loop });
  }

  /** The other end gives way if it must. @param {number} end 0 for the first, 1 for the last @param {number} measure */
  setEnd(end, measure) {
    const [first, last] = this.#measures ?? [0, (this.#drawing?.measures.length ?? 1) - 1];
    this.set(end ? [Math.min(first, measure), measure] : [measure, Math.max(last, measure)]);
  }

  /** Whether a click on that measure was for the loop. @param {number} measure @param {boolean} extend */
  pick(measure, extend) {
    if (extend || this.#awaited === "last") this.set([this.#measures?.[0] ?? this.currentMeasure, measure]);
    else if (this.#awaited) this.set([measure, measure], "last");
    else return false;
    return true;
  }

  #show() {
    const [drawing, measures] = [this.#drawing, this.#measures];
    setPressed(this.#button, Boolean(measures));
    this.#range.hidden = !measures;
    this.#prompt.textContent = this.#awaited && PROMPTS[this.#awaited];
    for (const mark of this.#marks.splice(0)) mark.remove();
    if (!drawing || !measures) return;
    this.#menus.forEach((menu, end) => (menu.selectedIndex = measures[end]));
    for (let at = measures[0]; at <= measures[1] && at < drawing.measures.length; at++) {
      if (at === measures[0] || drawing.measure(at) !== drawing.measure(at - 1))
        this.#marks.push(drawing.mark(at, "looped"));
    }
  }
}

/**
 * The time from one measure to another. Of the passes that repeats make, it is the one nearest to `now`.
 * @param {Take} take @param {number[]} measures @param {number} now
 */
function spanOf({ bars, duration }, [first, last], now) {
  const spans = [];
  let start;
  for (const [at, bar] of bars.entries()) {
    if (bar.measure === first) start = bar.start;
    if (bar.measure !== last || start === undefined) continue;
    spans.push({ start, end: bars[at + 1]?.start ?? duration });
    start = undefined;
  }
  const distance = (/** @type {{start: number, end: number}} */ { start, end }) =>
    start <= now && now < end ? -1 : Math.abs(start - now);
  return (
    nearest(
      spans.filter(({ start, end }) => end > start),
      distance,
    ) ?? null
  );
}
