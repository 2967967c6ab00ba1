"use strict";

// notes: [from, until, id] in order of time. lines: rows of [from, text, gap]. Times are in seconds.
const { duration, notes, lines } = JSON.parse(document.getElementById("piece").textContent);
const [sound, score, playButton, seekBar, timeLabel, speedMenu, karaoke, lineView, nextLineView] = [
  "sound", "score", "play", "seek", "time", "speed", "karaoke", "line", "next-line",
].map((id) => document.getElementById(id));

const SEEK_STEP = 5;
const EARLY = 0.002; // a seek may land just short of its target
const CLICK_REACH = 40; // pixels: a finger is wider than a note

const drawn = new Map(); // a symbol's note heads, in both layouts
for (const element of score.querySelectorAll("[data-note]")) {
  drawn.set(element.dataset.note, [...(drawn.get(element.dataset.note) ?? []), element]);
}
const longestNote = notes.reduce((longest, [from, until]) => Math.max(longest, until - from), 0);

let lit = [];
let shownLine = -1;
let followedSystem = null;
let hasBegun = false;

function countStarted(items, time, startOf) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(items[middle]) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function lightNotes(time) {
  const sounding = [];
  for (let at = countStarted(notes, time, (note) => note[0]) - 1; at >= 0 && notes[at][0] > time - longestNote; at--) {
    if (notes[at][1] > time) sounding.push(...(drawn.get(notes[at][2]) ?? []));
  }
  for (const element of lit) element.classList.toggle("sounding", sounding.includes(element));
  for (const element of sounding) element.classList.add("sounding");
  lit = sounding;
}

// Only when the music reaches another system, so that the reader may scroll away meanwhile.
function follow() {
  const system = lit.find((element) => element.getClientRects().length)?.closest("#score > div > svg");
  if (!system || system === followedSystem) return;
  followedSystem = system;
  const box = system.getBoundingClientRect();
  const room = document.querySelector("footer").getBoundingClientRect().top;
  if (box.top < 0 || box.bottom > room) {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    scrollBy({ top: box.top - Math.max(0, (room - box.height) / 5), behavior: calm ? "auto" : "smooth" });
  }
}

function showWords(time) {
  const number = Math.max(0, countStarted(lines, time, (line) => line[0][0]) - 1);
  if (number !== shownLine) {
    shownLine = number;
    lineView.replaceChildren(...lines[number].flatMap(([, text, gap]) => {
      const syllable = document.createElement("span");
      syllable.textContent = text;
      return [syllable, gap];
    }));
    nextLineView.textContent = (lines[number + 1] ?? []).map(([, text, gap]) => text + gap).join("");
  }
  const current = countStarted(lines[number], time, (syllable) => syllable[0]) - 1;
  [...lineView.children].forEach((syllable, at) => {
    syllable.className = at < current ? "sung" : at === current ? "sounding" : "";
  });
}

function clock(seconds) {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

function refresh() {
  const position = Math.min(sound.currentTime, duration);
  const time = hasBegun ? sound.currentTime + EARLY : -1;
  playButton.textContent = sound.paused ? "Play" : "Pause";
  seekBar.value = position;
  timeLabel.textContent = `${clock(position)} / ${clock(duration)}`;
  seekBar.setAttribute("aria-valuetext", clock(position));
  lightNotes(time);
  follow();
  if (lines.length) showWords(time);
}

let frame = 0;
function animate() {
  cancelAnimationFrame(frame);
  refresh();
  if (!sound.paused) frame = requestAnimationFrame(animate);
}

function togglePlay() {
  if (sound.paused) sound.play();
  else sound.pause();
}

function seekTo(time) {
  hasBegun = true;
  sound.currentTime = Math.max(0, Math.min(duration, time));
  refresh();
}

function changeSpeed(steps) {
  speedMenu.selectedIndex = Math.max(0, Math.min(speedMenu.length - 1, speedMenu.selectedIndex + steps));
  sound.playbackRate = Number(speedMenu.value);
}

function noteAt(event) {
  let [nearest, least] = [event.target.closest("[data-note]"), CLICK_REACH];
  if (nearest) return nearest;
  for (const element of event.target.closest("#score > div > svg")?.querySelectorAll("[data-note]") ?? []) {
    const box = (element.querySelector(".notehead") ?? element).getBoundingClientRect();
    const distance = Math.hypot(box.x + box.width / 2 - event.clientX, box.y + box.height / 2 - event.clientY);
    if (distance < least) [nearest, least] = [element, distance];
  }
  return nearest;
}

// A note inside a repeat sounds more than once: go to the time that is nearest to now.
score.addEventListener("click", (event) => {
  const id = noteAt(event)?.dataset.note;
  const starts = notes.filter((note) => note[2] === id).map((note) => note[0]);
  starts.sort((a, b) => Math.abs(a - sound.currentTime) - Math.abs(b - sound.currentTime));
  if (starts.length) seekTo(starts[0]);
});

const KEYS = {
  " ": togglePlay,
  ArrowLeft: () => seekTo(sound.currentTime - SEEK_STEP),
  ArrowRight: () => seekTo(sound.currentTime + SEEK_STEP),
  Home: () => seekTo(0),
  "-": () => changeSpeed(-1),
  "+": () => changeSpeed(1),
};

document.addEventListener("keydown", (event) => {
  const isTaken = event.target === speedMenu || (event.target === playButton && event.key === " ");
  if (isTaken || event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
  event.preventDefault();
  KEYS[event.key]();
});

playButton.addEventListener("click", togglePlay);
seekBar.addEventListener("input", () => seekTo(Number(seekBar.value)));
speedMenu.addEventListener("change", () => changeSpeed(0));
for (const name of ["play", "seeking"]) sound.addEventListener(name, () => { hasBegun = true; });
for (const name of ["play", "pause", "seeked", "ended"]) sound.addEventListener(name, animate);

seekBar.max = duration;
karaoke.hidden = !lines.length;
refresh();
