// Showing where the music is: its notes are lit, a line moves through them, and the view keeps ahead of it.

import { placeOf } from "./drawing.js";
import { countWhile } from "./search.js";

/** @import { Drawing } from "./drawing.js" */
/** @import { Transport } from "./transport.js" */

const CURSOR_WIDTH = 70; // in the drawing's units
const WARNING_SECONDS = 1; // where two lines do not fit on the screen, the next is shown this early
const PADDING = 8; // pixels

export class Cursor {
  #drawing;
  #transport;
  #scroller;
  #controls;
  /** @type {Element[]} */
  #lit = [];
  #longestSymbol;
  #bar = -1;
  /** @type {SVGRectElement | undefined} */
  #line;
  /** @type {[time: number, left: number][]} the line's way through the bar */
  #stops = [];
  /** @type {Element[]} */
  #followed = [];

  /**
   * @param {Drawing} drawing
   * @param {Transport} transport
   * @param {Element} scroller what scrolls the score
   * @param {Element} controls what hides the score's lower end
   */
  constructor(drawing, transport, scroller, controls) {
    this.#drawing = drawing;
    this.#transport = transport;
    this.#scroller = scroller;
    this.#controls = controls;
    this.#longestSymbol = transport.take.symbols.reduce((most, [start, end]) => Math.max(most, end - start), 0);
  }

  /** @param {number} time @param {Set<number>} silentLines @param {boolean} follows */
  show(time, silentLines, follows) {
    if (!this.#transport.take.bars.length || !this.#drawing.measures.length) return;
    this.#light(time, silentLines);
    const bar = this.#transport.barAt(time);
    if (bar !== this.#bar) this.#enter(bar);
    const passed = Math.max(0, countWhile(this.#stops, ([when]) => when <= time) - 1);
    const [[since, from], [until, to] = [Infinity, from]] = this.#stops.slice(passed);
    const left = from + ((to - from) * Math.max(0, time - since)) / (until - since);
    this.#line?.setAttribute("x", String(left - CURSOR_WIDTH / 2));
    if (follows) this.#follow(time);
  }

  remove() {
    this.#line?.remove();
    this.#light(-1, new Set());
  }

  /** @param {number} time @param {Set<number>} silentLines */
  #light(time, silentLines) {
    /** @type {Element[]} */
    const sounding = this.#symbolsFrom(time - this.#longestSymbol, time + Number.EPSILON * (1 + time))
      .filter(([, end, id]) => end > time && !silentLines.has(placeOf(id).line))
      .flatMap(([, , id]) => this.#drawing.symbol(id).filter((symbol) => symbol.matches(".note")));
    for (const note of [...this.#lit, ...sounding]) note.classList.toggle("sounding", sounding.includes(note));
    this.#lit = sounding;
  }

  /** Those that start in that time. @param {number} from @param {number} until */
  #symbolsFrom(from, until) {
    const { symbols } = this.#transport.take;
    return symbols.slice(...[from, until].map((time) => countWhile(symbols, ([start]) => start < time)));
  }

  /** @param {number} number */
  #enter(number) {
    const { bars, duration } = this.#transport.take;
    const [drawing, { start, measure }, next] = [this.#drawing, bars[number], bars[number + 1]];
    const end = next?.start ?? duration;
    const runsOn = next?.measure === measure + 1 && drawing.system(measure) === drawing.system(next.measure);
    const box = drawing.box(measure);
    /** @type {Map<number, number>} */
    const stops = new Map();
    for (const [time, , id] of this.#symbolsFrom(start, end + 1e-6)) {
      const isOnTheWay = time < end ? placeOf(id).measure === measure : runsOn;
      const left = isOnTheWay && !stops.has(time) ? drawing.left(id) : undefined;
      if (left !== undefined) stops.set(time, left);
    }
    this.#stops = [...new Map([[start, box.left], [end, box.right], ...stops])].sort(([a], [b]) => a - b);
    this.#bar = number;
    this.#line?.remove();
    this.#line = drawing.mark(measure, "cursor");
    this.#line.setAttribute("width", String(CURSOR_WIDTH));
  }

  /** It scrolls only when other lines are wanted, so that the reader may look elsewhere meanwhile. @param {number} time */
  #follow(time) {
    const room = this.#room();
    const system = this.#drawing.system(this.#transport.take.bars[this.#bar].measure);
    const next = this.#nextSystem(system);
    const isDue = this.#transport.isPlaying && next.start - time < WARNING_SECONDS * this.#transport.speed;
    const both = [system, next.system];
    const wanted = extent(both).height <= room.height ? both : [isDue ? next.system : system];
    this.#followSideways();
    if (wanted.length === this.#followed.length && wanted.every((one, at) => one === this.#followed[at])) return;
    this.#followed = wanted;
    const { top, height } = extent(wanted);
    if (top >= room.top && top + height <= room.top + room.height) return;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const above = Math.max(0, Math.min(PADDING, room.height - height));
    this.#scroller.scrollBy({ top: top - room.top - above, behavior: isCalm ? "auto" : "smooth" });
  }

  /** For a score that is zoomed past the width of the screen. */
  #followSideways() {
    const frame = this.#drawing.element.parentElement;
    if (!frame || !this.#line || frame.scrollWidth <= frame.clientWidth) return;
    const { left, width } = frame.getBoundingClientRect();
    frame.scrollLeft += this.#line.getBoundingClientRect().left - left - width / 3;
  }

  /** The line that is played after this one, and when. @param {Element} system */
  #nextSystem(system) {
    const { take, span, loop } = this.#transport;
    const systemOf = (/** @type {number} */ bar) => this.#drawing.system(take.bars[bar].measure);
    for (let bar = this.#bar + 1; take.bars[bar]?.start < span.end; bar++) {
      if (systemOf(bar) !== system) return { system: systemOf(bar), start: take.bars[bar].start };
    }
    return { system: loop ? systemOf(this.#transport.barAt(loop.start)) : system, start: span.end };
  }

  #room() {
    const top = Math.max(0, this.#scroller.getBoundingClientRect().top);
    return { top, height: this.#controls.getBoundingClientRect().top - top };
  }
}

/** @param {Element[]} elements */
function extent(elements) {
  const boxes = elements.map((element) => element.getBoundingClientRect());
  const top = Math.min(...boxes.map((box) => box.top));
  return { top, height: Math.max(...boxes.map((box) => box.bottom)) - top };
}
