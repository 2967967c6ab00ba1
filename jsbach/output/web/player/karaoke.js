// The line that is being sung, and the next.

import { byId, make } from "./dom.js";
import { countWhile } from "./search.js";

/** @import { Syllable } from "./piece.d.ts" */

export class Karaoke {
  #view = byId("karaoke", HTMLElement);
  #line = byId("line", HTMLElement);
  #nextLine = byId("next-line", HTMLElement);
  /** @type {Syllable[][]} */
  #lines = [];
  #shown = -1;

  /** @param {Syllable[][]} lines */
  load(lines) {
    [this.#lines, this.#shown] = [lines, -1];
    this.#view.hidden = !lines.length;
  }

  /** @param {number} time */
  show(time) {
    const lines = this.#lines;
    if (!lines.length) return;
    const number = Math.max(0, countWhile(lines, ([[start]]) => start <= time) - 1);
    if (number !== this.#shown) {
      this.#shown = number;
      this.#line.replaceChildren(...lines[number].flatMap(([, text, gap]) => [make("span", {}, text), gap]));
      this.#nextLine.textContent = (lines[number + 1] ?? []).map(([, text, gap]) => text + gap).join("");
    }
    const current = countWhile(lines[number], ([start]) => start <= time) - 1;
    [...this.#line.children].forEach((syllable, at) => {
      syllable.classList.toggle("sung", at < current);
      syllable.classList.toggle("sounding", at === current);
    });
  }
}
