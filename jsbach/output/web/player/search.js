/**
 * How many items, from the first on, pass a test that a sorted list passes up to some point.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => boolean} passes
 */
export function countWhile(items, passes) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} distance
 * @returns {Item | undefined}
 */
export function nearest(items, distance) {
  return items.map((item) => ({ item, away: distance(item) })).sort((a, b) => a.away - b.away)[0]?.item;
}

/** @param {number} value @param {number} low @param {number} high */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}
