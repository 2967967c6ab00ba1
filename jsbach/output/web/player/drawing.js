// The score as it is drawn at one width: where its symbols and measures are, and the marks laid over them.

import { nearest } from "./search.js";

const CLICK_REACH = 40; // pixels: a finger is wider than a note
const MARGIN = 260; // of a mark, above and below the staves, in the drawing's units

/** @param {string} id of a symbol */
export function placeOf(id) {
  const [line, measure] = id.slice(1).split("-").map(Number);
  return { line, measure };
}

export class Drawing {
  /** @type {Map<string, SVGGraphicsElement[]>} the heads of a chord share its id */
  #symbols = new Map();
  /** @type {SVGGraphicsElement[]} one that stands for several bars of rest is there several times */
  measures = [];

  /** @param {Element} element */
  constructor(element) {
    this.element = element;
    for (const measure of graphics(element, ".measure")) {
      let number = this.measures.length;
      for (const symbol of graphics(measure, "[data-note]")) {
        const id = symbol.dataset.note ?? "";
        this.#symbols.set(id, [...this.symbol(id), symbol]);
        number = placeOf(id).measure;
      }
      while (this.measures.length < number) this.measures.push(this.measures.at(-1) ?? measure);
      this.measures[number] = measure;
    }
  }

  /** @param {string} id */
  symbol(id) {
    return this.#symbols.get(id) ?? [];
  }

  /** @param {number} number */
  measure(number) {
    return this.measures[Math.min(number, this.measures.length - 1)];
  }

  /** The line of music that holds a measure. @param {number} number */
  system(number) {
    return this.measure(number).closest("div > svg") ?? this.element;
  }

  /** Where a note or rest is, from left to right. A bar's rest is not where its time begins. @param {string} id */
  left(id) {
    const [symbol] = this.symbol(id);
    if (!symbol || symbol.matches(".mRest, .multiRest")) return undefined;
    const { x, width } = head(symbol).getBBox();
    return width ? x + width / 2 : undefined;
  }

  /** Around a measure's staves. @param {number} number */
  box(number) {
    const lines = graphics(this.measure(number), ":scope > .staff > path").map((line) => line.getBBox());
    const [first, last] = [lines[0] ?? this.measure(number).getBBox(), lines.at(-1) ?? new DOMRect()];
    return new DOMRect(first.x, first.y - MARGIN, first.width, Math.max(0, last.y - first.y) + 2 * MARGIN);
  }

  /** A rectangle behind a measure's notes. @param {number} number @param {string} name its class */
  mark(number, name) {
    const mark = document.createElementNS("http://www.w3.org/2000/svg", "rect");
    const { x, y, width, height } = this.box(number);
    for (const [key, value] of Object.entries({ x, y, width, height, class: name })) mark.setAttribute(key, `${value}`);
    this.measure(number).prepend(mark);
    return mark;
  }

  /** The other verses fade, where it has words of its own. @param {string} number */
  showVerse(number) {
    for (const verse of graphics(this.element, ".verse")) {
      const isWanted = (/** @type {Element} */ words) => words.getAttribute("data-n") === number;
      verse.classList.toggle("other", !isWanted(verse) && [...(verse.parentElement?.children ?? [])].some(isWanted));
    }
  }

  /** @param {MouseEvent} event */
  measureAt(event) {
    const system = event.target instanceof Element ? event.target.closest("div > svg") : null;
    const numbers = [...this.measures.keys()].filter((number) => system?.contains(this.measures[number]));
    return nearest(numbers, (number) => {
      const { left, right } = (
        this.measures[number].querySelector(".staff > path") ?? this.element
      ).getBoundingClientRect();
      return Math.max(left - event.clientX, event.clientX - right);
    });
  }

  /** The id of the symbol under the pointer, or near it. @param {MouseEvent} event @param {number} measure */
  symbolAt(event, measure) {
    const distance = (/** @type {SVGGraphicsElement} */ symbol) => {
      const { x, y, width, height } = head(symbol).getBoundingClientRect();
      return Math.hypot(x + width / 2 - event.clientX, y + height / 2 - event.clientY);
    };
    const symbols = graphics(this.measure(measure), "[data-note]");
    const hit = symbols.find((symbol) => event.target instanceof Node && symbol.contains(event.target));
    return (
      hit ??
      nearest(
        symbols.filter((symbol) => distance(symbol) < CLICK_REACH),
        distance,
      )
    )?.dataset.note;
  }
}

/** @param {Element} parent @param {string} selector */
function graphics(parent, selector) {
  return [...parent.querySelectorAll(selector)].filter((element) => element instanceof SVGGraphicsElement);
}

/** @param {SVGGraphicsElement} symbol */
function head(symbol) {
  return graphics(symbol, ".notehead")[0] ?? symbol;
}
