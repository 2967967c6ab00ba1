// A worker's end of remote.js.

/** Answers calls of those functions, one after another. @param {Record<string, (...values: any[]) => unknown>} functions */
export function serve(functions) {
  let queue = Promise.resolve();
  self.onmessage = ({ data: { id, name, values } }) => {
    queue = queue.then(async () => {
      try {
        self.postMessage({ id, result: await functions[name](...values) });
      } catch (error) {
        self.postMessage({ id, failure: error instanceof Error ? error.message : String(error) });
      }
    });
  };
}

/** Tells the page something while a call is under way. @param {string} event @param {unknown} value */
export function announce(event, value) {
  self.postMessage({ event, value });
}

/** A file of the playground. @param {string} path */
export async function fetched(path) {
  const response = await fetch(new URL(path, self.location.href));
  if (!response.ok) throw new Error(`${path} could not be fetched (${response.status})`);
  return response;
}
