import { group } from "d3-array";
import { Matrix, solve } from "ml-matrix";
import { predict } from "../predictors.js";
import { weightedMean } from "../statistics.js";

/** @import { Terms } from "../predictors.js" */

/** @typedef {{state: string, predictors: Terms, value: number, weight: number}} Sample */

/**
 * Weighted least squares of log(value). The constant is then shifted so that the predicted levels have the observed
 * weighted mean.
 *
 * @param {Sample[]} samples
 * @returns {Terms}
 */
export function fitLogLinear(samples) {
  const names = Object.keys(samples[0].predictors);
  const design = new Matrix(
    samples.map(({ predictors, weight }) => names.map((name) => Math.sqrt(weight) * predictors[name])),
  );
  const target = Matrix.columnVector(samples.map(({ value, weight }) => Math.sqrt(weight) * Math.log(value)));
  const solution = solve(design, target).to1DArray();
  const coefficients = Object.fromEntries(names.map((name, k) => [name, solution[k]]));

  const observed = weightedMean(
    samples,
    ({ value }) => value,
    ({ weight }) => weight,
  );
  const predicted = weightedMean(
    samples,
    ({ predictors }) => predict(coefficients, predictors),
    ({ weight }) => weight,
  );
  return { ...coefficients, constant: coefficients.constant + Math.log(observed / predicted) };
}

/**
 * Predicts each state's counties from a fit to the other states.
 *
 * @param {Sample[]} samples
 * @returns {(Sample & {estimate: number})[]}
 */
export function predictHeldOutStates(samples) {
  return [...group(samples, ({ state }) => state)].flatMap(([state, heldOut]) => {
    const coefficients = fitLogLinear(samples.filter((sample) => sample.state !== state));
    return heldOut.map((sample) => ({ ...sample, estimate: predict(coefficients, sample.predictors) }));
  });
}
