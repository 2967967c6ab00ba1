// What the page and bridge.py tell each other.

import type { Piece } from "../../jsbach/output/web/player/piece.d.ts";

/** All that the user has typed: what is kept as a draft, and what a link holds. */
export interface Work {
  name: string;
  text: string;
  input: string;
  /** What would follow the file's name on the command line. */
  words: string;
}

export interface Job extends Work {
  seed: number;
  /** The other drafts that it names, by name. */
  files: Record<string, string>;
}

/** Lines and columns count from 1, in Unicode characters. */
export interface Place {
  line: number;
  column: number;
}

export interface Message {
  severity: "error" | "warning" | "info";
  /** As the command would print it. */
  report: string;
  /** These are for a message about a place in the text. */
  place?: Place;
  brief?: string;
  fix?: Place & { length: number; text: string };
}

export interface Music {
  piece: Piece;
  /** HTML, for the elements of sheet.html. */
  texts: Record<string, string>;
  widths: number[];
}

export interface Result {
  /** The file's, with the extension that its text calls for. */
  name: string;
  messages: Message[];
  outcome: "done" | "failed" | "stopped";
  music: Music | null;
}

export interface Builtin {
  name: string;
  usage: string;
  help: string;
}
