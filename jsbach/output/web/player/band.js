// What makes the sound: a channel for each part, and one for the metronome.

import { Sample } from "./samples.js";
import { plainPatch, playPatch } from "./waveforms.js";

/** @import { Piece, Slot, Sound } from "./piece.d.ts" */

const SAMPLE_LOUDNESS = 0.085; // of an average note at mf, whichever synthesizer recorded it
const PATCH_LEVEL = 0.2;
const SPREAD = 0.35; // how far the outer parts stand from the middle
const FADE = 0.008; // the time constant of a mute or a stop: quick, but with no click
const CLICK = { patch: plainPatch("sine"), seconds: 0.04, pitch: 93, accentedPitch: 100, level: 0.4 };
const STAND_IN = plainPatch("triangle"); // for an instrument that has not arrived yet

export class Band {
  context = new AudioContext();
  #limiter = new DynamicsCompressorNode(this.context, { threshold: -6, knee: 3, ratio: 20, attack: 0.002 });
  /** @type {Piece["timbres"]} */
  #timbres = [];
  /** @type {Map<Slot, Sample>} */
  #samples = new Map();
  #sampleLevel = 1;
  /** @type {boolean[]} */
  #heard = [];
  #hasMetronome = false;
  /** @type {{all: GainNode, metronome: GainNode, parts: GainNode[]}} */
  #channels;

  constructor() {
    this.#limiter.connect(this.context.destination);
    this.#channels = this.#newChannels();
  }

  /** @param {Piece["timbres"]} timbres */
  setTimbres(timbres) {
    this.#timbres = timbres;
  }

  /** @param {Map<Slot, Sample>} samples */
  setSamples(samples) {
    const total = [...samples.values()].reduce((sum, sample) => sum + sample.loudness, 0);
    this.#samples = samples;
    this.#sampleLevel = total && (SAMPLE_LOUDNESS * samples.size) / total;
  }

  /** Takes the samples from one recording of all the slots. @param {ArrayBuffer} mp3 */
  async loadRecording(mp3) {
    const recording = await this.context.decodeAudioData(mp3);
    const [sound, rate] = [recording.getChannelData(0), recording.sampleRate];
    const cut = (/** @type {Slot} */ slot) => sound.subarray(slot.start * rate, (slot.start + slot.seconds) * rate);
    const slots = this.#timbres.filter((timbre) => "pitch" in timbre);
    this.setSamples(new Map(slots.map((slot) => [slot, new Sample(slot, cut(slot), rate)])));
  }

  /** @param {boolean[]} heard for each part @param {boolean} hasMetronome */
  setMix(heard, hasMetronome) {
    [this.#heard, this.#hasMetronome] = [heard, hasMetronome];
    this.#channels.parts.forEach((channel, part) => this.#fade(channel, heard[part]));
    this.#fade(this.#channels.metronome, hasMetronome);
  }

  /** Browsers keep a page silent until its user does something, so this must follow a click or a key. */
  wake() {
    // Otherwise an iPhone's ring switch mutes the music.
    if ("audioSession" in navigator) Object.assign(Object(navigator.audioSession), { type: "playback" });
    this.context.resume();
  }

  /** Ends all that sounds or is due to, by cutting off its channels. */
  hush() {
    const { all } = this.#channels;
    this.#fade(all, false);
    setTimeout(() => all.disconnect(), 200);
    this.#channels = this.#newChannels();
  }

  /** @param {Sound} sound @param {number} start @param {number} end on the context's clock */
  play([, , pitch, level, part, number], start, end) {
    const [timbre, channel] = [this.#timbres[number], this.#channels.parts[part]];
    const sample = "pitch" in timbre && this.#samples.get(timbre);
    if (sample) sample.play(channel, pitch, level * this.#sampleLevel, start, end);
    else playPatch("pitch" in timbre ? STAND_IN : timbre, channel, pitch, level * PATCH_LEVEL, start, end);
  }

  /** @param {number} time @param {boolean} isAccented @param {boolean} isCountIn */
  click(time, isAccented, isCountIn) {
    const channel = isCountIn ? this.#channels.all : this.#channels.metronome;
    const pitch = isAccented ? CLICK.accentedPitch : CLICK.pitch;
    playPatch(CLICK.patch, channel, pitch, CLICK.level, time, time + CLICK.seconds);
  }

  /** @param {GainNode} channel @param {boolean} isOn */
  #fade(channel, isOn) {
    channel.gain.setTargetAtTime(Number(isOn), this.context.currentTime, FADE);
  }

  #newChannels() {
    const { context } = this;
    const all = new GainNode(context);
    const metronome = new GainNode(context, { gain: Number(this.#hasMetronome) });
    metronome.connect(all).connect(this.#limiter);
    const isPlaced = this.#timbres.some((timbre) => "gains" in timbre); // by the piece's own mixer
    const parts = this.#heard.map((isHeard, part, { length }) => {
      const channel = new GainNode(context, { gain: Number(isHeard) });
      const pan = length > 1 && !isPlaced ? SPREAD * ((2 * part) / (length - 1) - 1) : 0;
      channel.connect(new StereoPannerNode(context, { pan })).connect(all);
      return channel;
    });
    return { all, metronome, parts };
  }
}
