// The work that is open: its fields, where it came from, and keeping it.

import { byId, make } from "../../jsbach/output/web/player/dom.js";
import { continueDraft, drafts, saveDraft } from "./drafts.js";
import { Editor } from "./editor.js";
import { isLinked, linkedWork } from "./link.js";

/** @import { Job, Work } from "./types.d.ts" */

const FIRST_EXAMPLE = "round.jsb";
/** @type {Work} */
const NEW = { name: "my_piece.jsb", text: "Main |:\n    <:> {C D E F G}\n:|\n", input: "", words: "" };

export class Desk {
  editor = new Editor(byId("editor", HTMLElement), () => this.#edited());
  seed = 0;
  #menu = byId("files", HTMLSelectElement);
  #name = byId("name", HTMLInputElement);
  #input = byId("input", HTMLTextAreaElement);
  #words = byId("words", HTMLInputElement);
  #listeners;
  #isKept = true;
  #key = ""; // of the draft or example that is open

  /** @param {{opened: () => void, edited: () => void, trouble: (text: string) => void}} listeners */
  constructor(listeners) {
    this.#listeners = listeners;
    for (const field of [this.#input, this.#words]) field.addEventListener("input", () => this.#edited());
    this.#name.addEventListener("change", () => {
      this.editor.rename(this.#name.value);
      this.#edited();
    });
    this.#menu.addEventListener("change", () => (this.#mayLeave() ? this.#openKey(this.#menu.value) : this.#list()));
    addEventListener("storage", () => this.#list());
    addEventListener("hashchange", () => isLinked() && this.#mayLeave() && this.resume());
    addEventListener("beforeunload", (event) => this.#isKept || event.preventDefault());
  }

  /** @returns {Work} */
  get work() {
    return { name: this.#name.value, text: this.editor.text, input: this.#input.value, words: this.#words.value };
  }

  /** With the drafts that it may use or load. @returns {Job} */
  get job() {
    const { work, seed } = this;
    const named = drafts().filter(({ name }) => work.text.includes(`"${name}"`));
    return { ...work, seed, files: Object.fromEntries(named.reverse().map(({ name, text }) => [name, text])) };
  }

  rollDice() {
    this.seed = Math.floor(Math.random() * 10_000);
  }

  /** Opens what the link holds, or else what was open before. */
  async resume() {
    if (!isLinked()) return this.#openKey(history.state?.key);
    try {
      const { seed, ...work } = await linkedWork();
      this.#open(work, "", seed);
    } catch {
      this.#openKey(undefined);
      this.#listeners.trouble("This link is damaged, perhaps cut short. Ask for it again.");
    }
  }

  /** @param {string} name @param {string} text */
  openFile(name, text) {
    if (!this.#mayLeave()) return;
    this.#open({ name, text, input: "", words: "" }, "");
    this.#keep();
  }

  /** @param {string} name */
  rename(name) {
    if (name === this.#name.value || document.activeElement === this.#name) return;
    this.#name.value = name;
    this.editor.rename(name);
    if (drafts().some(({ key }) => key === this.#key)) this.#keep();
  }

  /** @param {string | undefined} wanted */
  #openKey(wanted) {
    const known = [...drafts(), ...[NEW, ...EXAMPLES].map((work) => ({ ...work, key: work.name }))];
    const [work] = [wanted, drafts()[0]?.key, FIRST_EXAMPLE].flatMap((key) => known.filter((one) => one.key === key));
    this.#open(work, work.key);
    this.#remember(work.key);
  }

  /** @param {Work} work @param {string} key @param {number} [seed] */
  #open({ name, text, input, words }, key, seed) {
    [this.#name.value, this.#input.value, this.#words.value] = [name, input, words];
    [this.#key, this.#isKept] = [key, true];
    if (seed === undefined) this.rollDice();
    else this.seed = seed;
    continueDraft(drafts().find((draft) => draft.key === key));
    this.editor.open(name, text);
    this.#list();
    this.#listeners.opened();
  }

  #edited() {
    this.#keep();
    this.#listeners.edited();
  }

  #keep() {
    try {
      const key = saveDraft(this.work);
      this.#isKept = true;
      if (key !== this.#key) this.#remember(key);
      this.#list();
    } catch {
      if (this.#isKept) this.#listeners.trouble("This browser cannot keep your text. Download it before you leave.");
      this.#isKept = false;
    }
  }

  /** For a reload. A link leaves the address, as it no longer says what is open. @param {string} key */
  #remember(key) {
    this.#key = key;
    history.replaceState({ key }, "", location.pathname + location.search);
  }

  #mayLeave() {
    return this.#isKept || confirm("Your text could not be kept in this browser. Leave it all the same?");
  }

  #list() {
    const when = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });
    const yours = drafts().map(({ name, saved, key }) => new Option(`${name} (${when.format(saved)})`, key));
    this.#menu.replaceChildren(
      new Option("New piece", NEW.name),
      ...(yours.length ? [make("optgroup", { label: "Yours" }, ...yours)] : []),
      make("optgroup", { label: "Examples" }, ...EXAMPLES.map(({ name }) => new Option(name))),
    );
    this.#menu.value = this.#key;
    if (this.#menu.selectedIndex < 0) this.#menu.prepend(new Option(this.#name.value, this.#key, true, true));
  }
}
