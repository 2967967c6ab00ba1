// Calling the functions that a worker serves.

export class Remote {
  #worker;
  /** @type {Map<number, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  #calls = 0;
  /** @type {Error | undefined} */
  #end;

  /** @param {string} script @param {Record<string, (value: any) => void>} listeners for what it announces */
  constructor(script, listeners = {}) {
    this.#worker = new Worker(script, { type: "module" });
    this.#worker.onerror = (event) => this.end(new Error(event.message ?? `${script} could not be fetched`));
    this.#worker.onmessage = ({ data }) => {
      if (data.event) return listeners[data.event](data.value);
      const call = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if ("failure" in data) call?.reject(new Error(data.failure));
      else call?.resolve(data.result);
    };
  }

  /** @param {string} name @param {unknown[]} values @returns {Promise<any>} */
  call(name, ...values) {
    return new Promise((resolve, reject) => {
      if (this.#end) return reject(this.#end);
      this.#waiting.set(++this.#calls, { resolve, reject });
      this.#worker.postMessage({ id: this.#calls, name, values });
    });
  }

  /** @param {Error} reason what the calls under way, and any later ones, fail with */
  end(reason) {
    this.#end = reason;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
  }
}
