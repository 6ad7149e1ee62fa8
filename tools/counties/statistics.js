import { sum } from "d3-array";

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T, index: number) => number} value
 * @param {(item: T, index: number) => number} weight
 */
export function weightedMean(items, value, weight) {
  // Not d3's sum, which would skip a NaN in silence.
  return items.reduce((total, item, i) => total + value(item, i) * weight(item, i), 0) / sum(items, weight);
}
