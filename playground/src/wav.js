const HEADER_BYTES = 44;
const PEAK = 0.89 * 0x7fff; // −1 dB

/** A WAV file of 16 bits, as loud as it can be. @param {Float32Array[]} channels @param {number} rate */
export function wavFile(channels, rate) {
  const peak = Math.max(
    1e-3,
    ...channels.map((sound) => sound.reduce((most, value) => Math.max(most, Math.abs(value)), 0)),
  );
  const samples = new Int16Array(channels[0].length * channels.length);
  channels.forEach((sound, channel) => {
    sound.forEach((value, at) => (samples[at * channels.length + channel] = (value * PEAK) / peak));
  });
  const frameBytes = 2 * channels.length;
  const header = [
    ["RIFF", Uint32Array.of(HEADER_BYTES - 8 + samples.byteLength), "WAVE"],
    ["fmt ", Uint32Array.of(16), Uint16Array.of(1, channels.length), Uint32Array.of(rate, rate * frameBytes)],
    [Uint16Array.of(frameBytes, 16), "data", Uint32Array.of(samples.byteLength)],
  ];
  return new Blob([...header.flat(), samples], { type: "audio/wav" });
}
