// Real instruments: single notes for the player, and whole pieces for a WAV file. Each is fetched when first needed.

import { BasicMIDI, SoundBankLoader, SpessaSynthProcessor, SpessaSynthSequencer } from "spessasynth_core";
import { fetched, serve } from "./serve.js";
import { wavFile } from "../wav.js";

/** @import { BasicSoundBank } from "spessasynth_core" */
/** @import { Slot } from "../../../jsbach/output/web/player/piece.d.ts" */

const RATE = 44100;
const BLOCK = 128; // frames, the most that the synthesizer makes at once
const DRUM_CHANNEL = 9;
const VELOCITY = 90; // mf
const ECHO_SECONDS = 1.5;

/** @type {Map<string, BasicSoundBank>} */
const banks = new Map();

/** @param {Slot[]} slots @param {boolean} effectsEnabled */
async function synthesizerFor(slots, effectsEnabled) {
  const synthesizer = new SpessaSynthProcessor(RATE, { effectsEnabled, eventsEnabled: false });
  const names = new Set(slots.map((slot) => (slot.drums ? "drums" : String(slot.program))));
  await Promise.all(
    [...names].map(async (name) => {
      const bank =
        banks.get(name) ?? SoundBankLoader.fromArrayBuffer(await (await fetched(`sounds/${name}.sf2`)).arrayBuffer());
      banks.set(name, bank);
      synthesizer.soundBankManager.addSoundBank(bank, name);
    }),
  );
  await synthesizer.processorInitialized;
  return synthesizer;
}

/** @param {SpessaSynthProcessor} synthesizer @param {number} seconds @param {() => void} beforeBlock */
function record(synthesizer, seconds, beforeBlock = () => {}) {
  const frames = Math.ceil(seconds * RATE);
  const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
  for (let at = 0; at < frames; at += BLOCK) {
    beforeBlock();
    synthesizer.process(left, right, at, Math.min(BLOCK, frames - at));
  }
  return [left, right];
}

serve({
  /** @param {Slot[]} slots */
  async notes(slots) {
    const synthesizer = await synthesizerFor(slots, false);
    return slots.map(({ program, drums, pitch, seconds }) => {
      const channel = drums ? DRUM_CHANNEL : 0;
      synthesizer.stopAllChannels(true);
      synthesizer.programChange(channel, program);
      synthesizer.noteOn(channel, pitch, VELOCITY);
      const [left, right] = record(synthesizer, seconds);
      return { sound: left.map((value, at) => value + right[at]), rate: RATE };
    });
  },

  /** @param {ArrayBuffer} midi @param {Slot[]} slots that say which instruments it needs @param {number} seconds */
  async wav(midi, slots, seconds) {
    const sequencer = new SpessaSynthSequencer(await synthesizerFor(slots, true));
    Object.assign(sequencer, { skipToFirstNoteOn: false, loopCount: 0 });
    sequencer.loadNewSongList([BasicMIDI.fromArrayBuffer(midi)]);
    sequencer.play();
    return wavFile(
      record(sequencer.synth, seconds + ECHO_SECONDS, () => sequencer.processTick()),
      RATE,
    );
  },
});
