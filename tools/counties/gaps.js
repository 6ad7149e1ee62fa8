import { weightedMean } from "./statistics.js";

/** @import { SettledCounty } from "./population.js" */

/**
 * A value for every county: its own, else its state's population-weighted mean, else the nation's.
 *
 * @param {SettledCounty[]} counties
 * @param {Map<string, number>} known by county id
 * @returns {number[]} in the order of `counties`
 */
export function fillGaps(counties, known) {
  const nation = counties.filter(({ id }) => known.has(id));
  const meanAround = (/** @type {SettledCounty} */ county) => {
    const state = nation.filter((other) => other.state === county.state);
    return weightedMean(
      state.length > 0 ? state : nation,
      ({ id }) => Number(known.get(id)),
      ({ population }) => population,
    );
  };
  return counties.map((county) => known.get(county.id) ?? meanAround(county));
}
