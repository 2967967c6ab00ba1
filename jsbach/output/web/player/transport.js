// Playing in time. Notes are handed to the band a little ahead, each with its moment on the sound card's clock,
// so that voices cannot drift apart and a loop has no gap.

import { clamp, countWhile } from "./search.js";

/** @import { Band } from "./band.js" */
/** @import { Span, Take } from "./piece.d.ts" */

const LEAD = 0.08; // seconds from a start to its first sound
const AHEAD = 1.5; // a tab in the background may be woken only once a second
const TICK_MILLISECONDS = 200;
const SHORTEST_REMNANT = 0.03; // of a note that began before the point where playing begins

export class Transport {
  /** @type {Take} */
  take = { duration: 0, sounds: [], symbols: [], bars: [] };
  /** @type {Span | null} */
  loop = null;
  speed = 1;
  #band;
  #onChange;
  #timer = 0;
  #from = 0; // where in the piece playing began, or will
  #began = 0; // when, on the clock
  #origin = 0; // when the piece would have begun, to be where it is in this lap of the loop
  #handedOver = 0; // up to where in the piece
  #isNewLap = true;

  /** @param {Band} band @param {() => void} onChange */
  constructor(band, onChange) {
    this.#band = band;
    this.#onChange = onChange;
  }

  get isPlaying() {
    return this.#timer !== 0;
  }

  get span() {
    return this.loop ?? { start: 0, end: this.take.duration };
  }

  /** What is being heard now. */
  get position() {
    if (!this.isPlaying) return this.#from;
    const { currentTime, outputLatency } = this.#band.context;
    const reached = this.#from + Math.max(0, currentTime - (outputLatency || 0) - this.#began) * this.speed;
    const { start, end } = this.span;
    return this.loop ? start + ((reached - start) % (end - start)) : Math.min(reached, end);
  }

  /** The number, among the take's bars, of the one at that time. */
  barAt(time = this.position) {
    return Math.max(0, countWhile(this.take.bars, (bar) => bar.start <= time) - 1);
  }

  /** With a count-in, it starts with the bar. @param {boolean} countsIn */
  play(countsIn) {
    this.#band.wake();
    if (this.#from >= this.span.end) this.#from = this.span.start;
    const bar = countsIn ? this.take.bars[this.barAt()] : undefined;
    this.#from = bar?.start ?? this.#from;
    this.#start(bar?.countIn);
    this.#onChange();
  }

  pause() {
    this.#stop();
    this.#onChange();
  }

  /** @param {{take?: Take, loop?: Span | null, speed?: number, position?: number}} changes */
  change({ position, ...settings }) {
    const wasPlaying = this.isPlaying;
    this.#stop();
    Object.assign(this, settings);
    const { start, end } = this.span;
    const wanted = position ?? this.#from;
    this.#from = this.loop && wanted >= end ? start : clamp(wanted, start, end);
    if (wasPlaying) this.#start();
    this.#onChange();
  }

  #stop() {
    if (this.isPlaying) this.#band.hush();
    this.#rest();
  }

  #rest() {
    this.#from = this.position;
    clearInterval(this.#timer);
    this.#timer = 0;
  }

  /** @param {Take["bars"][0]["countIn"]} countIn */
  #start(countIn = []) {
    this.#band.hush();
    this.#began = this.#band.context.currentTime + LEAD - (countIn[0]?.[0] ?? 0) / this.speed;
    for (const [time, isAccented] of countIn) this.#band.click(this.#began + time / this.speed, isAccented, true);
    this.#origin = this.#began - this.#from / this.speed;
    [this.#handedOver, this.#isNewLap] = [this.#from, true];
    this.#timer = window.setInterval(() => this.#tick(), TICK_MILLISECONDS);
    this.#tick();
  }

  #tick() {
    const { start, end } = this.span;
    for (;;) {
      const until = Math.min(end, (this.#band.context.currentTime + AHEAD - this.#origin) * this.speed);
      if (until > this.#handedOver) this.#handOver(this.#handedOver, until);
      if (until < end || !this.loop) break;
      this.#origin += (end - start) / this.speed;
      [this.#handedOver, this.#isNewLap] = [start, true];
    }
    if (!this.loop && this.position >= end) {
      this.#rest(); // and the last notes ring on
      this.#onChange();
    }
  }

  /** @param {number} from @param {number} until */
  #handOver(from, until) {
    const { sounds, bars } = this.take;
    const onClock = (/** @type {number} */ time) => this.#origin + time / this.speed;
    const [first, last] = [from, until].map((time) => countWhile(sounds, ([start]) => start < time));
    const held = this.#isNewLap ? sounds.slice(0, first).filter(([, end]) => end > from + SHORTEST_REMNANT) : [];
    for (const sound of [...held, ...sounds.slice(first, last)]) {
      this.#band.play(sound, onClock(Math.max(sound[0], from)), onClock(Math.min(sound[1], this.span.end)));
    }
    for (const { clicks } of bars.slice(this.barAt(from), this.barAt(until) + 1)) {
      for (const [time, isAccented] of clicks) {
        if (from <= time && time < until) this.#band.click(onClock(time), isAccented, false);
      }
    }
    [this.#handedOver, this.#isNewLap] = [until, false];
  }
}
