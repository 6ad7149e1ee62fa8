import { sum } from "d3-array";
import { distanceKm } from "./distance.js";
import { stateCode } from "./fips.js";
import { fillGaps } from "./gaps.js";
import { lookUp } from "./lookup.js";
import { readCensus1980 } from "./sources/census-1980.js";
import { readStateIncome } from "./sources/vega.js";

/** @import { SettledCounty } from "./population.js" */

/** @typedef {Record<string, number>} Terms predictors, or their coefficients, by name */

/** A neighbour's people count 1/e as much at this distance. */
const NEARBY_KM = 50;

/**
 * What the wage and rent regressions know of each county.
 *
 * @param {SettledCounty[]} counties
 * @returns {Terms[]} in the order of `counties`
 */
export function readPredictors(counties) {
  const stateIncome = readStateIncome();
  const census = readCensus1980();
  const income = fillGaps(counties, census.income);
  const schooling = fillGaps(counties, census.schooling);
  return counties.map((county, i) => ({
    constant: 1,
    logDensity: county.logDensity,
    logDensitySquared: county.logDensity ** 2,
    logPopulation: Math.log(county.population),
    logNearbyPopulation: Math.log(
      sum(counties, (other) => other.population * Math.exp(-distanceKm(county, other) / NEARBY_KM)),
    ),
    logStateIncome: Math.log(lookUp(stateIncome, stateCode(county.id), "state income")),
    logIncome1980: Math.log(income[i]),
    schooling1980: schooling[i],
  }));
}

/**
 * The level that a log-linear regression predicts.
 *
 * @param {Terms} coefficients
 * @param {Terms} predictors
 */
export function predict(coefficients, predictors) {
  return Math.exp(Object.keys(predictors).reduce((total, name) => total + coefficients[name] * predictors[name], 0));
}
