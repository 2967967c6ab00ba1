// The keyboard's shortcuts.

/** @import { Player } from "./player.js" */

const SEEK_SECONDS = 5;

/** @type {Record<string, (player: Player) => void>} */
const SHORTCUTS = {
  " ": (player) => player.togglePlay(),
  ArrowLeft: (player) => player.skip(-SEEK_SECONDS),
  ArrowRight: (player) => player.skip(SEEK_SECONDS),
  Home: (player) => player.skip(-Infinity),
  ",": (player) => player.skipBars(-1),
  ".": (player) => player.skipBars(1),
  "-": (player) => player.stepSpeed(-1),
  "+": (player) => player.stepSpeed(1),
  l: (player) => player.loop.toggle(),
  "[": (player) => player.loop.setEnd(0, player.loop.currentMeasure),
  "]": (player) => player.loop.setEnd(1, player.loop.currentMeasure),
  Escape: (player) => player.loop.set(null),
  m: (player) => player.metronome.click(),
  c: (player) => player.countIn.click(),
  i: (player) => player.zoom.step(1),
  o: (player) => player.zoom.step(-1),
};

/** @param {Player} player */
export function listenToKeys(player) {
  document.addEventListener("keydown", (event) => {
    const isTyped = event.getModifierState("AltGraph") || !(event.ctrlKey || event.metaKey || event.altKey);
    if (!isTyped || event.defaultPrevented || isForItsTarget(event)) return;
    const shortcut = SHORTCUTS[event.key] ?? SHORTCUTS[event.key.toLowerCase()];
    const digit = /^Digit([1-9])$/.exec(event.code);
    if (shortcut) shortcut(player);
    else if (digit) player.mixer.toggle(Number(digit[1]) - 1, event.shiftKey ? "solo" : "on");
    else return;
    event.preventDefault();
  });
}

/** @param {KeyboardEvent} event */
function isForItsTarget({ target, key }) {
  const typedInto = "select, textarea, input:not([type=range]), [role=tab], [data-keeps-keys]";
  return (
    target instanceof Element && target.closest(key === " " ? `${typedInto}, button, summary` : typedInto) !== null
  );
}
