// The tabs. On a narrow screen the text is one of them; on a wide one it always shows.

import { byId } from "../../jsbach/output/web/player/dom.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowRight: 1 };
const NARROW = matchMedia("(max-width: 52rem)"); // as in playground.css

export class Tabs {
  #list = byId("tabs", HTMLElement);
  #tabs = [...this.#list.querySelectorAll("button")];
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    for (const tab of this.#tabs) tab.addEventListener("click", () => this.show(tab.value));
    this.#list.addEventListener("keydown", ({ key }) => {
      const offered = this.#tabs.filter((tab) => tab.offsetWidth);
      const next = offered.at((offered.findIndex((tab) => tab.value === this.shown) + STEPS[key]) % offered.length);
      if (!(key in STEPS) || !next) return;
      next.focus();
      this.show(next.value);
    });
    NARROW.addEventListener("change", () => this.show(this.shown));
    this.#select("text");
  }

  get shown() {
    return document.body.dataset.tab ?? "";
  }

  /** @param {string} name */
  show(name) {
    this.#select(name);
    this.#onChange();
  }

  /** @param {string} wanted */
  #select(wanted) {
    const name = wanted === "text" && !NARROW.matches ? "score" : wanted;
    document.body.dataset.tab = name;
    for (const tab of this.#tabs) {
      tab.ariaSelected = String(tab.value === name);
      tab.tabIndex = tab.value === name ? 0 : -1;
    }
  }
}
