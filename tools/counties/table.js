import { fillGaps } from "./gaps.js";
import { legalName } from "./names.js";
import { predict } from "./predictors.js";
import { readUnemployment } from "./sources/vega.js";
import { toNormalYear } from "./unemployment.js";

/** @import { SettledCounty } from "./population.js" */
/** @import { Terms } from "./predictors.js" */

/**
 * @typedef {object} Row
 * @property {string} id
 * @property {string} name
 * @property {string} state
 * @property {number} lat
 * @property {number} lon
 * @property {number} population
 * @property {number} workers labor force, by residence
 * @property {number} wage 2019 dollars a year
 * @property {number} unemployment_rate
 * @property {number} rent 2019 dollars a month
 */

/** The national labor force over the population in 2019. */
const WORKERS_PER_PERSON = 0.497;
const COUNTY_COUNT = 3142;

/**
 * @param {SettledCounty[]} counties
 * @param {Terms[]} predictors in the order of `counties`
 * @param {{wage: Terms, rent: Terms}} coefficients
 * @returns {Row[]}
 */
export function buildTable(counties, predictors, coefficients) {
  const workers = counties.map(({ population }) => Math.round(WORKERS_PER_PERSON * population));
  const unemployment = toNormalYear(fillGaps(counties, readUnemployment()), workers);
  const rows = counties.map((county, i) => ({
    id: county.id,
    name: legalName(county, county.state),
    state: county.state,
    lat: Number(county.lat.toFixed(4)),
    lon: Number(county.lon.toFixed(4)),
    population: county.population,
    workers: workers[i],
    wage: Math.round(predict(coefficients.wage, predictors[i])),
    unemployment_rate: Number(unemployment[i].toFixed(5)),
    rent: Math.round(predict(coefficients.rent, predictors[i])),
  }));
  requireComplete(rows);
  return rows;
}

/** @param {Row[]} rows */
function requireComplete(rows) {
  const names = new Set(rows.map(({ name, state }) => `${name}, ${state}`));
  if (rows.length !== COUNTY_COUNT || names.size !== COUNTY_COUNT) {
    throw new Error(`Expected ${COUNTY_COUNT} counties, got ${rows.length} with ${names.size} distinct names`);
  }
  for (const row of rows) {
    if (!(Number.isFinite(row.lat + row.lon) && row.workers > 0 && row.wage > 0 && row.rent > 0)) {
      throw new Error(`Incomplete county: ${JSON.stringify(row)}`);
    }
  }
}
