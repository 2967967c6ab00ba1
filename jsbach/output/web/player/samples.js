// Playing any note from a recorded one that is near it in pitch.

/** @import { Slot } from "./piece.d.ts" */

const RELEASE = 0.05; // the time constant with which a note dies away
const LOOP_SECONDS = 0.8;
const BLEND_SECONDS = 0.3;
const LONGEST_PERIOD = 1 / 27; // of the lowest A
const LONGEST_SILENCE = 0.08; // that an MP3 decoder or a synthesizer puts before a note
const STEADY = 0.85; // a sound that keeps this much of its level over a loop is not dying away

export class Sample {
  #slot;
  #buffer;
  /** @type {{start: number, fading: number} | undefined} */
  #loop;

  /** @param {Slot} slot @param {Float32Array} sound @param {number} sampleRate */
  constructor(slot, sound, sampleRate) {
    const audible = sound.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0) / 100;
    const onset = sound.findIndex((value) => Math.abs(value) >= audible);
    const heard = sound.subarray(Math.min(onset, LONGEST_SILENCE * sampleRate));
    this.#slot = slot;
    this.#buffer = new AudioBuffer({ length: heard.length, sampleRate });
    this.#buffer.getChannelData(0).set(heard);
    this.loudness = loudness(heard.subarray(0, sampleRate / 2));
  }

  /** @param {AudioNode} output @param {number} pitch @param {number} level @param {number} start @param {number} end */
  play(output, pitch, level, start, end) {
    const playbackRate = 2 ** ((pitch - this.#slot.pitch) / 12);
    const lasts = this.#buffer.duration / playbackRate;
    const released = this.#slot.drums ? start + lasts - 4 * RELEASE : end;
    if (released + 4 * RELEASE > start + lasts && !this.#slot.drums) this.#loop ??= this.#makeLoop();
    const source = new AudioBufferSourceNode(output.context, { buffer: this.#buffer, playbackRate });
    const volume = new GainNode(output.context, { gain: level });
    if (this.#loop) {
      Object.assign(source, { loop: true, loopStart: this.#loop.start, loopEnd: this.#buffer.duration });
      const looped = start + this.#loop.start / playbackRate;
      if (this.#loop.fading && looped < released) volume.gain.setTargetAtTime(0, looped, 1 / this.#loop.fading);
    }
    volume.gain.setTargetAtTime(0, released, RELEASE);
    source.connect(volume).connect(output);
    source.start(start);
    source.stop(released + 8 * RELEASE);
  }

  /** Makes the end of the sound level and seamless, so that it can repeat. `play` puts its fading back. */
  #makeLoop() {
    const sound = this.#buffer.getChannelData(0).slice();
    const rate = this.#buffer.sampleRate;
    const [length, blend] = [loopLength(sound, rate), Math.round(BLEND_SECONDS * rate)];
    const start = sound.length - length;
    const kept = loudness(sound.subarray(-blend)) / loudness(sound.subarray(start - blend, start));
    const fading = kept > 0 && kept < STEADY ? -Math.log(kept) / length : 0;
    for (let at = start; at < sound.length; at++) {
      const earlier = Math.max(0, 1 - (sound.length - at) / blend);
      sound[at] = sound[at] * Math.exp(fading * (at - start)) * (1 - earlier) + sound[at - length] * earlier;
    }
    this.#buffer = new AudioBuffer({ length: sound.length, sampleRate: rate }); // the old one may be playing
    this.#buffer.copyToChannel(sound, 0);
    return { start: start / rate, fading: fading * rate };
  }
}

/** The root mean square. @param {Float32Array} sound */
function loudness(sound) {
  return Math.sqrt(sound.reduce((sum, value) => sum + value * value, 0) / sound.length);
}

/** A whole number of the sound's periods, or else the blend would cancel it. @param {Float32Array} sound @param {number} rate */
function loopLength(sound, rate) {
  const period = Math.round(LONGEST_PERIOD * rate);
  const from = sound.length - Math.round((BLEND_SECONDS * rate) / 2);
  const shortest = Math.round(LOOP_SECONDS * rate);
  let [best, bestLikeness] = [shortest, 0];
  for (let length = shortest; length < shortest + period; length++) {
    let likeness = 0;
    for (let at = from; at < from + period; at += 2) likeness += sound[at] * sound[at - length];
    if (likeness > bestLikeness) [best, bestLikeness] = [length, likeness];
  }
  return best;
}
