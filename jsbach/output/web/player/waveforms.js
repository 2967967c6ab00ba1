// The waveforms and envelopes of a .score file, on the browser's oscillators. output/synth/tones.py defines them.

/** @import { Envelope, Patch, Waveform } from "./piece.d.ts" */

/**
 * @param {Patch} patch
 * @param {AudioNode} output @param {number} pitch @param {number} level @param {number} start @param {number} end
 */
export function playPatch({ waveform, envelope, gains }, output, pitch, level, start, end) {
  const { context } = output;
  const volume = new GainNode(context, { gain: 0 });
  volume.gain.setValueAtTime(0, start);
  for (const [time, height] of corners(envelope, end - start)) {
    volume.gain.linearRampToValueAtTime(height * level, start + time);
  }
  const speakers = new ChannelMergerNode(context, { numberOfInputs: 2 });
  (gains.length > 1 ? gains : [gains[0], gains[0]]).forEach((gain, channel) => {
    volume.connect(new GainNode(context, { gain })).connect(speakers, 0, channel % 2);
  });
  speakers.connect(output);
  for (const oscillator of oscillators(waveform, 440 * 2 ** ((pitch - 69) / 12), volume)) {
    oscillator.start(start);
    oscillator.stop(end);
  }
}

/** @param {Waveform} waveform @param {number} base @param {AudioNode} output @returns {OscillatorNode[]} */
function oscillators(waveform, base, output) {
  const { context } = output;
  const frequency = base * (1 + waveform.frequency_offset);
  const volume = new GainNode(context, { gain: waveform.amplitude });
  volume.connect(output);
  if (waveform.kind === "mixed") return waveform.parts.flatMap((part) => oscillators(part, frequency, volume));
  const isModulated = waveform.kind === "fm-synthesis";
  const type = /** @type {OscillatorType} */ (isModulated ? "sine" : waveform.kind);
  const carrier = new OscillatorNode(context, { type, frequency });
  carrier.connect(volume);
  if (!isModulated) return [carrier];
  // A sine added to the phase is a cosine added to the frequency.
  const rate = frequency / waveform.frequency_ratio;
  const periodicWave = new PeriodicWave(context, { real: [0, 1], imag: [0, 0] });
  const modulator = new OscillatorNode(context, { periodicWave, frequency: rate });
  modulator.connect(new GainNode(context, { gain: waveform.beta * rate })).connect(carrier.frequency);
  return [carrier, modulator];
}

/** Stages longer than the note shrink in proportion. @param {Envelope} envelope @param {number} seconds */
function corners(envelope, seconds) {
  const { kind, maximum_amplitude: peak, sustain_amplitude: sustain } = envelope;
  const stages = [
    envelope.attack_seconds,
    kind === "ADSR" ? envelope.decay_seconds : 0,
    kind === "AD" ? 0 : envelope.release_seconds,
  ];
  const fit = Math.min(1, seconds / (stages[0] + stages[1] + stages[2]));
  const [attack, decay, release] = stages.map((stage) => stage * fit);
  const held =
    kind === "AD"
      ? []
      : [
          [attack + decay, sustain],
          [Math.max(attack + decay, seconds - release), sustain],
        ];
  return [[attack, kind === "AR" ? sustain : peak], ...held, [seconds, 0]];
}

/** A short ping, or a plucked tone. @param {string} kind @returns {Patch} */
export function plainPatch(kind) {
  return {
    waveform: { kind, amplitude: 1, frequency_offset: 0, beta: 0, frequency_ratio: 1, parts: [] },
    envelope: {
      kind: "AD",
      maximum_amplitude: 1,
      attack_seconds: 0.002,
      decay_seconds: 0,
      sustain_amplitude: 0,
      release_seconds: 0,
    },
    gains: [1],
  };
}
