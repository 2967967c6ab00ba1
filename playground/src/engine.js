// The page's hold on the Python worker: starting it, asking it, stopping it, and starting it again if need be.

import { Remote } from "./remote.js";

const PATIENCE = 2000; // milliseconds that a worker has to obey Stop

export class Stopped extends Error {}

export class Engine {
  #listeners;
  /** @type {{remote: Remote, started: Promise<unknown>} | undefined} */
  #worker;
  /** @type {Set<string>} one for each call under way; workers/python.js says how they stop it */
  #tickets = new Set();

  /** @param {{progress: (fraction: number) => void, output: (text: string) => void}} listeners */
  constructor(listeners) {
    this.#listeners = listeners;
  }

  /** Calls a function of bridge.py. @param {string} name @param {unknown[]} values */
  async ask(name, ...values) {
    const worker = (this.#worker ??= this.#start());
    const ticket = URL.createObjectURL(new Blob());
    try {
      await worker.started;
      this.#tickets.add(ticket);
      const { result, failure, stopped } = await worker.remote.call("bridge", ticket, name, values);
      if (failure || stopped) return Promise.reject(stopped ? new Stopped() : new Error(failure));
      return result;
    } catch (error) {
      // bridge.py answers for its own errors, so the worker itself is broken.
      if (worker === this.#worker) this.#end(new Stopped());
      throw isOverflow(error)
        ? new Error("this is nested too deeply for a browser; the jsbach command has more room")
        : error;
    } finally {
      this.#tickets.delete(ticket);
      URL.revokeObjectURL(ticket);
    }
  }

  /** As Ctrl-C would. */
  interrupt() {
    for (const ticket of this.#tickets) URL.revokeObjectURL(ticket);
  }

  /** Verovio, or one huge sum, cannot be interrupted: then the worker is ended. */
  stop() {
    const told = [...this.#tickets];
    this.interrupt();
    setTimeout(() => told.some((ticket) => this.#tickets.has(ticket)) && this.#end(new Stopped()), PATIENCE);
  }

  #start() {
    const remote = new Remote("python.js", this.#listeners);
    return { remote, started: remote.call("start") };
  }

  /** @param {Error} reason */
  #end(reason) {
    this.#worker?.remote.end(reason);
    this.#worker = undefined;
  }
}

/** Browsers word it in one of two ways. @param {unknown} error */
function isOverflow(error) {
  return /call stack size|too much recursion/.test(String(error));
}
