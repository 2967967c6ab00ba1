// The sound of a piece: samples for the player, and a WAV file.

import { Sample } from "../../jsbach/output/web/player/samples.js";
import { playPatch } from "../../jsbach/output/web/player/waveforms.js";
import { Remote } from "./remote.js";
import { wavFile } from "./wav.js";

/** @import { Piece, Slot } from "../../jsbach/output/web/player/piece.d.ts" */

const RATE = 44100;
const MOST_SAMPLES_KEPT = 300;
const LONGEST_WAV_MINUTES = 20; // it is made in memory

export class Instruments {
  #worker = new Remote("sound.js");
  /** @type {Map<string, Sample>} */
  #kept = new Map();

  /** @param {Piece} piece */
  async fetchFor(piece) {
    if (this.#kept.size > MOST_SAMPLES_KEPT) this.#kept.clear();
    const missing = slotsOf(piece).filter((slot) => !this.#kept.has(keyOf(slot)));
    /** @type {{sound: Float32Array, rate: number}[]} */
    const notes = missing.length ? await this.#worker.call("notes", missing) : [];
    notes.forEach(({ sound, rate }, at) => this.#kept.set(keyOf(missing[at]), new Sample(missing[at], sound, rate)));
  }

  /** Those that have arrived. @param {Piece} piece */
  samplesFor(piece) {
    return new Map(
      slotsOf(piece).flatMap((slot) => {
        const sample = this.#kept.get(keyOf(slot));
        return sample ? [[slot, sample]] : [];
      }),
    );
  }

  /** @param {Piece} piece @param {ArrayBuffer} midi @returns {Promise<Blob>} */
  async wav(piece, midi) {
    const { duration, sounds } = piece.takes[piece.verses[piece.verse].take];
    if (duration > 60 * LONGEST_WAV_MINUTES) {
      throw new Error(
        `the playground makes at most ${LONGEST_WAV_MINUTES} minutes of WAV; the jsbach command makes more`,
      );
    }
    if (slotsOf(piece).length) return this.#worker.call("wav", midi, slotsOf(piece), duration);
    const context = new OfflineAudioContext(2, Math.ceil(duration * RATE), RATE);
    for (const [start, end, pitch, level, part, number] of sounds) {
      const patch = piece.timbres[number];
      if ("gains" in patch && !piece.parts[part].muted) playPatch(patch, context.destination, pitch, level, start, end);
    }
    const recording = await context.startRendering();
    return wavFile([recording.getChannelData(0), recording.getChannelData(1)], RATE);
  }
}

/** @param {Piece} piece */
function slotsOf(piece) {
  return piece.timbres.filter((timbre) => "pitch" in timbre);
}

/** @param {Slot} slot */
function keyOf({ program, drums, pitch }) {
  return `${program} ${drums} ${pitch}`;
}
