import { sum } from "d3-array";
import { Matrix, solve } from "ml-matrix";

/**
 * The alternatives open to one origin. Alternative j is chosen in proportion to exp(sum over k of beta[k] * terms[k][j]).
 *
 * @typedef {object} ChoiceSet
 * @property {Float64Array[]} terms one column for each coefficient
 * @property {Float64Array} counts how many chose each alternative
 */

const TOLERANCE = 1e-7;
const MAX_STEPS = 100;
/** A full Newton step from far away can overshoot to where the likelihood is flat. */
const LONGEST_STEP = 1;

/**
 * @param {ChoiceSet} set
 * @param {number[]} beta
 * @returns {Float64Array} the probability of each alternative
 */
export function probabilities({ terms, counts }, beta) {
  const utility = new Float64Array(counts.length);
  terms.forEach((term, k) => {
    for (let j = 0; j < utility.length; j++) utility[j] += beta[k] * term[j];
  });
  const highest = Math.max(...utility);
  const weights = utility.map((value) => Math.exp(value - highest));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/**
 * Maximum likelihood by Newton's method.
 *
 * @param {ChoiceSet[]} sets
 * @param {number[]} start
 * @returns {number[]} beta
 */
export function fitLogit(sets, start) {
  let beta = start;
  for (let round = 0; round < MAX_STEPS; round++) {
    const step = newtonStep(sets, beta);
    const length = Math.hypot(...step);
    if (length < TOLERANCE) return beta;
    beta = beta.map((value, k) => value + step[k] * Math.min(1, LONGEST_STEP / length));
  }
  throw new Error(`The logit did not converge in ${MAX_STEPS} steps; it reached ${beta.join(", ")}`);
}

/**
 * The share of the observed flows that the model puts on the right pair (the "common part of commuters").
 *
 * @param {ChoiceSet[]} sets
 * @param {number[]} beta
 */
export function overlap(sets, beta) {
  const matched = sum(sets, (set) => {
    const choosers = sum(set.counts);
    return sum(probabilities(set, beta), (share, j) => Math.min(share * choosers, set.counts[j]));
  });
  return matched / sum(sets, ({ counts }) => sum(counts));
}

/**
 * The score is the terms' observed total less its expectation; the information is their covariance.
 *
 * @param {ChoiceSet[]} sets
 * @param {number[]} beta
 */
function newtonStep(sets, beta) {
  const score = beta.map(() => 0);
  const information = beta.map(() => beta.map(() => 0));
  for (const set of sets) {
    const shares = probabilities(set, beta);
    const choosers = sum(set.counts);
    const means = set.terms.map((term) => dot(term, shares));
    set.terms.forEach((term, k) => {
      score[k] += dot(term, set.counts) - choosers * means[k];
      const weighted = term.map((value, j) => value * shares[j]);
      set.terms.forEach((other, l) => {
        information[k][l] += choosers * (dot(weighted, other) - means[k] * means[l]);
      });
    });
  }
  return solve(new Matrix(information), Matrix.columnVector(score)).to1DArray();
}

/**
 * @param {Float64Array} left
 * @param {Float64Array} right
 */
function dot(left, right) {
  let total = 0;
  for (let j = 0; j < left.length; j++) total += left[j] * right[j];
  return total;
}
