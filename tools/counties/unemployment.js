import { weightedMean } from "./statistics.js";

const NORMAL_RATE = 0.045;
const LOWEST_RATE = 0.015;
const TOLERANCE = 1e-12;
const MAX_ROUNDS = 100;

/**
 * Scales a recession's rates so that their worker-weighted mean, after the floor, is that of a normal year.
 *
 * @param {number[]} rates
 * @param {number[]} workers
 */
export function toNormalYear(rates, workers) {
  let scale = 1;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const scaled = rates.map((rate) => Math.max(LOWEST_RATE, scale * rate));
    const mean = weightedMean(
      scaled,
      (rate) => rate,
      (_, i) => workers[i],
    );
    if (Math.abs(mean - NORMAL_RATE) < TOLERANCE) return scaled;
    scale *= NORMAL_RATE / mean;
  }
  throw new Error(`Unemployment rates could not be scaled to a mean of ${NORMAL_RATE}`);
}
