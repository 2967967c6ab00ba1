// Zoom. The notes grow when the score is drawn for a narrower page, so that no line runs off the screen.

import { byId } from "./dom.js";
import { clamp, nearest } from "./search.js";

const USUAL_SCALE = 0.385; // pixels for a tenth of a millimetre
const STEP = Math.SQRT2;

/** @typedef {(width: number) => Promise<HTMLElement | undefined>} Draw gives the score at that width, inside #score */

export class Zoom {
  #frame = byId("score", HTMLElement);
  #buttons = [byId("zoom-out", HTMLButtonElement), byId("zoom-in", HTMLButtonElement)];
  #onDrawn;
  /** @type {{width: number, stretch: number}[]} from the smallest print to the largest */
  #stops = [];
  /** @type {Draw | undefined} */
  #draw;
  #steps = 0; // from the usual size
  #shown = -1;

  /** @param {(drawn: HTMLElement) => void} onDrawn */
  constructor(onDrawn) {
    this.#onDrawn = onDrawn;
    this.#buttons.forEach((button, at) => button.addEventListener("click", () => this.step(at ? 1 : -1)));
    new ResizeObserver(() => this.#redraw()).observe(this.#frame);
  }

  /** Past the widths that it can be drawn at, a picture is stretched. @param {number[]} widths @param {Draw} draw */
  load(widths, draw) {
    const [widest, narrowest] = [Math.max(...widths), Math.min(...widths)];
    this.#stops = [
      { width: widest, stretch: 1 / STEP },
      ...widths.map((width) => ({ width, stretch: 1 })),
      ...[STEP, 2].map((stretch) => ({ width: narrowest, stretch })),
    ];
    [this.#draw, this.#shown] = [draw, -1];
    return this.#update();
  }

  /** @param {number} steps */
  step(steps) {
    this.#steps = clamp(this.#shown + steps, 0, this.#stops.length - 1) - this.#usual();
    this.#redraw();
  }

  /** In the playground an edit may cut a drawing short. The one before then stays. */
  #redraw() {
    const before = this.#shown;
    this.#update().catch(() => (this.#shown = before));
  }

  #usual() {
    const room = this.#frame.clientWidth || innerWidth;
    const unstretched = [...this.#stops.keys()].filter((at) => this.#stops[at].stretch === 1);
    return nearest(unstretched, (at) => Math.abs(Math.log(room / this.#stops[at].width / USUAL_SCALE))) ?? 0;
  }

  async #update() {
    const [draw, wanted] = [this.#draw, clamp(this.#usual() + this.#steps, 0, this.#stops.length - 1)];
    if (!draw || wanted === this.#shown) return;
    this.#shown = wanted;
    const { width, stretch } = this.#stops[wanted];
    const drawn = await draw(width);
    if (!drawn || draw !== this.#draw || wanted !== this.#shown) return;
    for (const layout of this.#frame.querySelectorAll(".layout")) layout.classList.toggle("shown", layout === drawn);
    drawn.style.setProperty("--stretch", String(stretch));
    this.#buttons[0].ariaDisabled = String(wanted === 0);
    this.#buttons[1].ariaDisabled = String(wanted === this.#stops.length - 1);
    this.#onDrawn(drawn);
  }
}
