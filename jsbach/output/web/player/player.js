// The controls of controls.html, and what they do to the sound and the score.

import { Band } from "./band.js";
import { Cursor } from "./cursor.js";
import { byId, isPressed, offer, setPressed } from "./dom.js";
import { Drawing } from "./drawing.js";
import { Karaoke } from "./karaoke.js";
import { listenToKeys } from "./keys.js";
import { Loop } from "./loop.js";
import { Mixer } from "./mixer.js";
import { clamp, nearest } from "./search.js";
import { Transport } from "./transport.js";
import { Zoom } from "./zoom.js";

/** @import { Piece } from "./piece.d.ts" */

const SPEED_STEP = 0.25; // of the keys; the menu has finer ones

export class Player {
  band = new Band();
  #transport = new Transport(this.band, () => this.#animate());
  loop = new Loop(this.#transport);
  mixer = new Mixer(() => this.#mix());
  zoom = new Zoom((drawn) => this.#showOn(new Drawing(drawn)));
  metronome = byId("metronome", HTMLButtonElement);
  countIn = byId("count-in", HTMLButtonElement);
  #karaoke = new Karaoke();
  #controls = byId("controls", HTMLElement);
  #playButton = byId("play", HTMLButtonElement);
  #seekBar = byId("seek", HTMLInputElement);
  #time = byId("time", HTMLElement);
  #speedMenu = byId("speed", HTMLSelectElement);
  #verseMenu = byId("verse", HTMLSelectElement);
  #singerMenu = byId("singer", HTMLSelectElement);
  #scroller;
  /** @type {Piece | undefined} */
  #piece;
  /** @type {Drawing | undefined} */
  #drawing;
  /** @type {Cursor | undefined} */
  #cursor;
  #hasBegun = false; // until then the score is left clean, and where it is
  #frame = 0;

  /** @param {Element} scroller what scrolls the score */
  constructor(scroller) {
    this.#scroller = scroller;
    this.#playButton.addEventListener("click", () => this.togglePlay());
    this.#seekBar.addEventListener("input", () => this.#goTo(Number(this.#seekBar.value)));
    this.#speedMenu.addEventListener("change", () => this.stepSpeed(0));
    this.#verseMenu.addEventListener("change", () => this.#chooseVerse());
    this.#singerMenu.addEventListener("change", () => this.#chooseSinger());
    for (const button of [this.metronome, this.countIn]) {
      button.addEventListener("click", () => {
        setPressed(button, !isPressed(button));
        this.#mix();
      });
    }
    const more = byId("more", HTMLButtonElement);
    more.addEventListener("click", () => (more.ariaExpanded = String(this.#controls.classList.toggle("open"))));
    // After a click with the mouse, Space should still mean play.
    this.#controls.addEventListener("click", ({ detail, target }) => {
      if (detail && target instanceof HTMLButtonElement) target.blur();
    });
    this.#listenToScore(byId("score", HTMLElement));
    listenToKeys(this);
  }

  /**
   * Takes a piece, or an edit of the one that it has, which then plays on.
   * @param {Piece} piece @param {number[]} widths @param {import("./zoom.js").Draw} draw
   */
  load(piece, widths, draw) {
    const isSameChoice = piece.verses.length === this.#piece?.verses.length;
    this.#piece = piece;
    this.#hasBegun &&= this.#transport.isPlaying;
    this.band.setTimbres(piece.timbres);
    this.mixer.load(piece.parts);
    const names = piece.verses.map(({ name }) => name);
    offer(this.#verseMenu, names, isSameChoice ? this.#verseMenu.selectedIndex : piece.verse);
    this.#chooseVerse();
    return this.zoom.load(widths, draw);
  }

  /** Back to the start, for another piece. */
  reset() {
    this.#transport.pause();
    this.loop.set(null);
    this.#hasBegun = false;
    this.#transport.change({ position: 0 });
    this.#markScore();
  }

  togglePlay() {
    this.#hasBegun = true;
    if (this.#transport.isPlaying) this.#transport.pause();
    else this.#transport.play(isPressed(this.countIn));
  }

  /** It stays inside the loop. @param {number} seconds */
  skip(seconds) {
    this.#hasBegun = true;
    this.#transport.change({ position: this.#transport.position + seconds });
  }

  /** @param {number} count */
  skipBars(count) {
    const { bars } = this.#transport.take;
    if (bars.length) this.#goTo(bars[clamp(this.#transport.barAt() + count, 0, bars.length - 1)].start);
  }

  /** @param {number} direction -1, 1, or 0 for the speed that the menu shows */
  stepSpeed(direction) {
    const now = Number(this.#speedMenu.value);
    const speeds = [...this.#speedMenu.options].map((option) => Number(option.value));
    const beyond = speeds.filter((speed) => (speed - now) * direction > 0 && speed % SPEED_STEP === 0);
    const speed = nearest(beyond, (speed) => Math.abs(speed - now)) ?? now;
    this.#speedMenu.value = String(speed);
    this.#transport.change({ speed });
  }

  /** Going outside the loop ends it. @param {number} position */
  #goTo(position) {
    const { loop } = this.#transport;
    if (loop && (position < loop.start || position >= loop.end)) this.loop.set(null);
    this.#hasBegun = true;
    this.#transport.change({ position });
  }

  /** @param {HTMLElement} score */
  #listenToScore(score) {
    /** @type {number | undefined} */
    let pressed;
    score.addEventListener("mousedown", (event) => (pressed = this.#drawing?.measureAt(event)));
    score.addEventListener("mouseup", (event) => {
      const measure = this.#drawing?.measureAt(event);
      if (event.button || measure === undefined || pressed === undefined) return;
      if (measure !== pressed) this.loop.set([pressed, measure]);
      else if (!this.loop.pick(measure, event.shiftKey))
        this.#goToSymbol(this.#drawing?.symbolAt(event, measure), measure);
    });
  }

  /** One inside a repeat sounds more than once: the nearest time wins. @param {string | undefined} id @param {number} measure */
  #goToSymbol(id, measure) {
    const { take, position, span } = this.#transport;
    const starts = id
      ? take.symbols.filter((symbol) => symbol[2] === id).map(([start]) => start)
      : take.bars.filter((bar) => bar.measure === measure).map(({ start }) => start);
    const looped = starts.filter((start) => span.start <= start && start < span.end);
    const start = nearest(looped.length ? looped : starts, (start) => Math.abs(start - position));
    if (start !== undefined) this.#goTo(start);
  }

  #mix() {
    this.band.setMix(this.mixer.heard, isPressed(this.metronome));
    this.#animate();
  }

  #chooseVerse() {
    if (!this.#piece) return;
    const verse = this.#piece.verses[this.#verseMenu.selectedIndex];
    const take = this.#piece.takes[verse.take];
    const names = verse.singers.map(({ name }) => name);
    offer(this.#singerMenu, names, names.indexOf(this.#singerMenu.value));
    this.#seekBar.max = String(take.duration);
    if (take !== this.#transport.take) this.#transport.change({ take, loop: this.loop.spanIn(take) });
    this.#markScore();
    this.#chooseSinger();
  }

  #chooseSinger() {
    const verse = this.#piece?.verses[this.#verseMenu.selectedIndex];
    this.#karaoke.load(verse?.singers[this.#singerMenu.selectedIndex]?.lines ?? []);
    this.#animate();
  }

  /** @param {Drawing} drawing */
  #showOn(drawing) {
    this.#drawing = drawing;
    this.loop.showOn(drawing);
    this.#markScore();
    this.#animate();
  }

  #markScore() {
    this.#drawing?.showVerse(this.#verseMenu.value);
    this.#cursor?.remove();
    this.#cursor = this.#drawing && new Cursor(this.#drawing, this.#transport, this.#scroller, this.#controls);
  }

  #animate() {
    const { position, isPlaying, take } = this.#transport;
    cancelAnimationFrame(this.#frame);
    if (isPlaying) this.#frame = requestAnimationFrame(() => this.#animate());
    this.#seekBar.value = String(position);
    this.#karaoke.show(this.#hasBegun ? position : -1);
    if (this.#hasBegun) this.#cursor?.show(position, this.mixer.silentLines, !this.loop.isBeingPicked);
    setText(this.#playButton, isPlaying ? "Pause" : "Play");
    setText(this.#time, `${clock(position)} / ${clock(take.duration)}`);
    const bar = this.#drawing?.measure(this.loop.currentMeasure)?.dataset.n;
    this.#seekBar.ariaValueText = bar ? `${clock(position)}, bar ${bar}` : clock(position);
  }
}

/** Only if it differs, as a screen reader would say it again. @param {Element} element @param {string} text */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {number} seconds */
function clock(seconds) {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}
