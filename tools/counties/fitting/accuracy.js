import { quantile, sort } from "d3-array";
import { weightedMean } from "../statistics.js";

/** @typedef {{estimate: number, value: number, weight: number}} Comparison */

const WORST_SHOWN = 3;
const LARGE_COUNTY_WORKERS = 250_000;

/** @param {number} fraction */
export function percent(fraction) {
  return `${(100 * fraction).toFixed(1)}%`;
}

/**
 * Weighted R² in logs.
 *
 * @param {Comparison[]} comparisons
 */
export function rSquared(comparisons) {
  const mean = (/** @type {(comparison: Comparison) => number} */ term) =>
    weightedMean(comparisons, term, ({ weight }) => weight);
  const centre = mean(({ value }) => Math.log(value));
  return (
    1 -
    mean(({ estimate, value }) => Math.log(estimate / value) ** 2) /
      mean(({ value }) => (Math.log(value) - centre) ** 2)
  );
}

/**
 * @param {(Comparison & {label: string})[]} comparisons weighted by workers
 * @returns {string[]} lines that say how far one column is from the agencies' figures
 */
export function describeAccuracy(comparisons) {
  const errors = comparisons.map(({ estimate, value }) => Math.abs(estimate / value - 1));
  const at = (/** @type {number} */ p) => percent(Number(quantile(errors, p)));
  const ranked = sort(comparisons, ({ estimate, value }) => estimate / value);
  const large = ranked.filter(({ weight }) => weight > LARGE_COUNTY_WORKERS);
  const list = (/** @type {typeof comparisons} */ some) =>
    some.map(({ label, estimate, value }) => `${label} x${(estimate / value).toPrecision(2)}`).join("; ");
  const bias = weightedMean(
    comparisons,
    ({ estimate, value }) => estimate / value - 1,
    ({ weight }) => weight,
  );
  return [
    `error: median ${at(0.5)}, 90th percentile ${at(0.9)}, 99th ${at(0.99)}`,
    `weighted by workers: mean error ${percent(
      weightedMean(
        errors,
        (error) => error,
        (_, i) => comparisons[i].weight,
      ),
    )}, bias ${percent(bias)}, R² in logs ${rSquared(comparisons).toFixed(3)}`,
    `lowest: ${list(ranked.slice(0, WORST_SHOWN))}`,
    `highest: ${list(ranked.slice(-WORST_SHOWN).reverse())}`,
    `worst with over ${LARGE_COUNTY_WORKERS} workers: ${list([...large.slice(0, 1), ...large.slice(-1)])}`,
  ];
}
