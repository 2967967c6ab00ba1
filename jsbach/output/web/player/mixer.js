// Which parts are heard: each has a switch, and a button to hear it alone.

import { byId, isPressed, make, setPressed } from "./dom.js";

/** @import { Part } from "./piece.d.ts" */

export class Mixer {
  #view = byId("parts", HTMLElement);
  #onChange;
  /** @type {{part: Part, on: HTMLButtonElement, solo: HTMLButtonElement}[]} */
  #rows = [];

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** A part that was there before stays as it was set. @param {Part[]} parts */
  load(parts) {
    const isKept = parts.length === this.#rows.length;
    this.#rows = parts.map((part, number) => {
      const before = this.#rows[number];
      if (isKept && before.part.name === part.name && before.part.muted === part.muted) return { ...before, part };
      const key = (/** @type {string} */ shift) => (number < 9 ? ` (${shift}${number + 1})` : "");
      const on = make("button", { class: "heard", title: `Mute or hear ${part.name}${key("")}` }, part.name);
      const solo = make(
        "button",
        { "aria-label": `Solo ${part.name}`, title: `Hear it alone${key("Shift+")}` },
        "Solo",
      );
      setPressed(on, !part.muted);
      setPressed(solo, false);
      on.addEventListener("click", () => this.toggle(number, "on"));
      solo.addEventListener("click", () => this.toggle(number, "solo"));
      return { part, on, solo };
    });
    this.#view.replaceChildren(...this.#rows.map(({ on, solo }) => make("span", { class: "joined" }, on, solo)));
    this.#view.classList.toggle("lone", parts.length === 1);
    this.#changed();
  }

  /** @param {number} part @param {"on" | "solo"} which */
  toggle(part, which) {
    const button = this.#rows[part]?.[which];
    if (button) setPressed(button, !isPressed(button));
    this.#changed();
  }

  /** For each part. */
  get heard() {
    const hasSolo = this.#rows.some(({ solo }) => isPressed(solo));
    return this.#rows.map(({ on, solo }) => isPressed(hasSolo ? solo : on));
  }

  /** The lines of the sheet that are not heard. */
  get silentLines() {
    const { heard } = this;
    return new Set(this.#rows.flatMap(({ part }, number) => (heard[number] ? [] : part.lines)));
  }

  #changed() {
    this.heard.forEach((isHeard, number) => this.#rows[number].on.classList.toggle("silent", !isHeard));
    this.#onChange();
  }
}
