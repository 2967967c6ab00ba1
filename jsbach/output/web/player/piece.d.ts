// What practice.py tells the player. Times are in seconds, at the written tempo.

export interface Piece {
  parts: Part[];
  timbres: (Slot | Patch)[];
  takes: Take[];
  verses: Verse[];
  /** The one to begin with. */
  verse: number;
}

/** A row of the mixer: a voice, or the accompaniment. */
export interface Part {
  name: string;
  muted: boolean;
  /** Its lines on the sheet: the first number in a symbol's id. */
  lines: number[];
}

/** One recorded note, and where it lies in the recording. */
export interface Slot {
  program: number;
  drums: boolean;
  pitch: number;
  start: number;
  seconds: number;
}

/** These three mirror music/timbre.py. */
export interface Patch {
  waveform: Waveform;
  envelope: Envelope;
  gains: number[];
}

export interface Waveform {
  kind: string;
  amplitude: number;
  frequency_offset: number;
  beta: number;
  frequency_ratio: number;
  parts: Waveform[];
}

export interface Envelope {
  kind: string;
  maximum_amplitude: number;
  attack_seconds: number;
  decay_seconds: number;
  sustain_amplitude: number;
  release_seconds: number;
}

/** The piece played through. Each list is in order of time. */
export interface Take {
  duration: number;
  sounds: Sound[];
  symbols: Moment[];
  bars: Bar[];
}

export type Sound = [start: number, end: number, pitch: number, level: number, part: number, timbre: number];
export type Moment = [start: number, end: number, id: string];
export type Click = [time: number, isAccented: boolean];

export interface Bar {
  start: number;
  /** Its place on the sheet: the second number in a symbol's id. */
  measure: number;
  clicks: Click[];
  /** Timed from the bar's start, so below zero. */
  countIn: Click[];
}

export interface Verse {
  name: string;
  take: number;
  singers: { name: string; lines: Syllable[][] }[];
}

export type Syllable = [start: number, text: string, gap: string];

export interface Span {
  start: number;
  end: number;
}
