// Running the work after each edit, and showing what comes of it.

import { byId, make } from "../../jsbach/output/web/player/dom.js";
import { Engine, Stopped } from "./engine.js";
import { Stand } from "./stand.js";

/** @import { Desk } from "./desk.js" */
/** @import { Tabs } from "./tabs.js" */
/** @import { Message, Result } from "./types.d.ts" */

const TYPING_PAUSE = 150; // milliseconds
const LISTINGS = ["tokens", "tree", "trace"];

export class Runner {
  engine = new Engine({
    progress: (fraction) => this.#showProgress(fraction),
    output: (text) => this.#output.append(text),
  });
  stand;
  #desk;
  #tabs;
  #output = byId("output", HTMLElement);
  #messages = byId("messages", HTMLElement);
  #listing = byId("listing", HTMLElement);
  #progress = byId("progress", HTMLProgressElement);
  #timer = 0;
  #version = 0; // of the work: what comes of an older one is dropped
  #queue = Promise.resolve();
  #tasks = 0;

  /** @param {Desk} desk @param {Tabs} tabs @param {(text: string) => void} onTrouble */
  constructor(desk, tabs, onTrouble) {
    this.#desk = desk;
    this.#tabs = tabs;
    this.stand = new Stand(this.engine, onTrouble);
  }

  runSoon() {
    this.#outdate();
    this.#timer = window.setTimeout(() => this.run(), TYPING_PAUSE);
  }

  run() {
    this.#outdate();
    const version = this.#version;
    this.#enqueue(async () => {
      try {
        if (version === this.#version) await this.#run(version);
      } catch (error) {
        this.stand.isCurrent = false;
        this.#show([]);
        throw error;
      }
    });
  }

  /** Does something with the music of the text as it is now. @param {() => Promise<unknown>} task */
  afterRun(task) {
    if (this.#timer) this.run();
    this.#enqueue(task);
  }

  showListing() {
    if (LISTINGS.includes(this.#tabs.shown)) this.#listing.textContent = "";
    this.#enqueue(() => this.#list());
  }

  #outdate() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#version++;
    this.engine.interrupt();
    document.body.ariaBusy = "true";
  }

  /** @param {() => Promise<unknown>} task */
  #enqueue(task) {
    this.#count(1);
    this.#queue = this.#queue.then(task).then(
      () => this.#count(-1),
      (error) => {
        const isStopped = error instanceof Stopped;
        if (!isStopped) this.#messages.append(this.#item({ severity: "error", report: `error: ${error.message}` }));
        this.#say(isStopped ? "Stopped" : "Failed: see the output");
        this.#count(-1);
      },
    );
  }

  /** @param {number} change in the number of tasks */
  #count(change) {
    this.#tasks += change;
    byId("stop", HTMLButtonElement).disabled = !this.#tasks;
    document.body.ariaBusy = String(Boolean(this.#tasks || this.#timer));
    if (!this.#tasks) this.#progress.hidden = true;
  }

  /** @param {number} version */
  async #run(version) {
    const { editor } = this.#desk;
    if (!editor.builtins.length) editor.builtins = await this.engine.ask("builtins");
    if (version !== this.#version) return;
    this.#progress.hidden = true;
    this.#say("Running…");
    this.#output.replaceChildren();
    /** @type {Result} */
    const { name, messages, outcome, music } = await this.engine.ask("run", this.#desk.job);
    if (version !== this.#version) return;
    this.#desk.rename(name);
    this.#show(messages);
    this.stand.isCurrent = outcome === "done";
    if (music) await this.stand.show(music);
    else if (outcome === "done") this.stand.clear("This plays no notes.");
    else if (!this.stand.music) this.stand.clear("The score will show here when the text runs to its end.");
    this.#say(outcome === "stopped" ? "Stopped" : summary(messages));
    if (outcome !== "stopped") this.#enqueue(() => this.#list());
  }

  async #list() {
    const kind = this.#tabs.shown;
    if (!LISTINGS.includes(kind) || this.#timer) return;
    const text = await this.engine.ask("listing", kind, this.#desk.job);
    if (kind === this.#tabs.shown) this.#listing.textContent = text;
  }

  /** @param {Message[]} messages */
  #show(messages) {
    this.#desk.editor.mark(messages);
    this.#messages.replaceChildren(...messages.map((message) => this.#item(message)));
    this.#messages.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Message} message */
  #item({ severity, report, place }) {
    const item = make(place ? "button" : "div", { class: severity }, report);
    if (place) item.addEventListener("click", () => this.#desk.editor.goTo(place));
    return item;
  }

  /** @param {number} fraction */
  #showProgress(fraction) {
    this.#progress.hidden = false;
    this.#progress.value = fraction;
    this.#say(fraction < 1 ? "Loading…" : "Starting…");
  }

  /** @param {string} text */
  #say(text) {
    const status = byId("status", HTMLElement);
    if (status.textContent !== text) status.textContent = text;
  }
}

/** @param {Message[]} messages */
function summary(messages) {
  const counts = ["error", "warning"].flatMap((kind) => {
    const { length } = messages.filter(({ severity }) => severity === kind);
    return length ? `${length} ${kind}${length > 1 ? "s" : ""}` : [];
  });
  return counts.join(", ") || "Done";
}
