// The start of the playground, and its toolbar.

import { byId } from "../../jsbach/output/web/player/dom.js";
import { Desk } from "./desk.js";
import { download, textOf } from "./downloads.js";
import { linkTo } from "./link.js";
import { Runner } from "./runner.js";
import { Tabs } from "./tabs.js";

const notice = byId("notice", HTMLElement);
const tabs = new Tabs(() => runner.showListing());
const desk = new Desk({
  opened() {
    runner.stand.clear("");
    runner.run();
  },
  edited: () => runner.runSoon(),
  trouble: tell,
});
const runner = new Runner(desk, tabs, tell);

/** @param {string} text */
function tell(text) {
  byId("notice-text", HTMLElement).textContent = text;
  notice.hidden = false;
}

/** @param {string} id @param {() => unknown} action */
function onClick(id, action) {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

/** Unlike an edit, it throws the dice anew. */
function run() {
  desk.rollDice();
  runner.run();
}

async function share() {
  const [field, copied] = [byId("link", HTMLInputElement), byId("copied", HTMLElement)];
  field.value = await linkTo(desk.work, desk.seed);
  copied.hidden = true;
  byId("sharing", HTMLDialogElement).showModal();
  field.select();
  // Without https, or without leave, there is no clipboard, and the link is copied from the field.
  navigator.clipboard?.writeText(field.value).then(
    () => (copied.hidden = false),
    () => {},
  );
}

onClick("run", run);
onClick("stop", () => runner.engine.stop());
onClick("share", share);
onClick("dismiss", () => (notice.hidden = true));
document.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && run());

const fileMenu = byId("file-menu", HTMLElement);
const chooser = byId("chooser", HTMLInputElement);
fileMenu.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  const { value } = target;
  fileMenu.hidePopover();
  if (value === "open") chooser.click();
  else if (value === "text") download(value, desk.work, runner.engine, runner.stand);
  else if (value === "print") runner.afterRun(() => runner.stand.print());
  else runner.afterRun(() => download(value, desk.work, runner.engine, runner.stand));
});
chooser.addEventListener("change", async () => {
  const [file] = chooser.files ?? [];
  runner.engine.interrupt();
  try {
    if (file) desk.openFile(file.name, await textOf(file, runner.engine));
  } catch (error) {
    tell(error instanceof Error ? error.message : String(error));
  }
  chooser.value = "";
});

await desk.resume();
