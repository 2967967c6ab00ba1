// The music stand: the score of the latest run that made one, and its player.

import { byId } from "../../jsbach/output/web/player/dom.js";
import { Player } from "../../jsbach/output/web/player/player.js";
import { Instruments } from "./instruments.js";

/** @import { Engine } from "./engine.js" */
/** @import { Music } from "./types.d.ts" */

export class Stand {
  instruments = new Instruments();
  /** @type {Music | null} */
  music = null;
  #panel = byId("score-panel", HTMLElement);
  #score = byId("score", HTMLElement);
  #player = new Player(this.#panel);
  #engine;
  #onTrouble;

  /** @param {Engine} engine @param {(text: string) => void} onTrouble */
  constructor(engine, onTrouble) {
    this.#engine = engine;
    this.#onTrouble = onTrouble;
  }

  /** While the text has an error, the last score stays, dimmed. */
  get isCurrent() {
    return !this.#panel.classList.contains("outdated");
  }

  set isCurrent(isCurrent) {
    this.#panel.classList.toggle("outdated", !isCurrent);
  }

  /** @param {string} why what to show in its place */
  clear(why) {
    this.music = null;
    this.#player.reset();
    byId("no-score", HTMLElement).textContent = why;
    this.#setEmpty(true);
  }

  /** @param {Music} music */
  async show(music) {
    this.music = music;
    const drawn = this.#player.load(music.piece, music.widths, (width) => this.#draw(music, width));
    this.#player.band.setSamples(this.instruments.samplesFor(music.piece));
    await drawn;
    this.#fetchInstruments(music);
  }

  /** The first layout in the score is the one that prints. */
  async print() {
    if (this.music)
      this.#score.insertAdjacentHTML("afterbegin", await this.#engine.ask("pictures", this.music.widths[0]));
    print();
  }

  /** @param {Music} music @param {number} width */
  async #draw(music, width) {
    const pictures = await this.#engine.ask("pictures", width);
    if (music !== this.music || !pictures) return undefined; // a worker that was started again has none
    this.#score.innerHTML = pictures;
    for (const [name, html] of Object.entries(music.texts)) {
      for (const element of this.#panel.querySelectorAll(`[data-text=${name}]`)) element.innerHTML = html;
    }
    this.#setEmpty(false);
    return [...this.#score.children].find((child) => child instanceof HTMLElement);
  }

  /** @param {Music} music */
  async #fetchInstruments(music) {
    const note = byId("fetching", HTMLElement);
    note.hidden = false;
    try {
      await this.instruments.fetchFor(music.piece);
      if (music === this.music) this.#player.band.setSamples(this.instruments.samplesFor(music.piece));
    } catch {
      this.#onTrouble("The instruments could not be fetched, so a plain tone plays.");
    }
    note.hidden = true;
  }

  /** @param {boolean} isEmpty */
  #setEmpty(isEmpty) {
    document.body.classList.toggle("no-music", isEmpty);
    byId("play", HTMLButtonElement).disabled = isEmpty;
  }
}
