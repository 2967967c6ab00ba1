// The start of the page that `-f html` writes, which holds its piece, its pictures and its recording.

import { byId } from "./dom.js";
import { Player } from "./player.js";

const player = new Player(document.documentElement);
const layouts = [...document.querySelectorAll(".layout")].filter((layout) => layout instanceof HTMLElement);
const widths = layouts.map((layout) => Number(layout.dataset.width));
const recording = atob(byId("recording", HTMLScriptElement).text);

player.load(JSON.parse(byId("piece", HTMLScriptElement).text), widths, async (width) => layouts[widths.indexOf(width)]);
if (recording) await player.band.loadRecording(Uint8Array.from(recording, (byte) => byte.charCodeAt(0)).buffer);
byId("play", HTMLButtonElement).disabled = false;
