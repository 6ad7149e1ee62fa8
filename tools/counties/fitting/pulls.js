import { cross, least, sum } from "d3-array";
import { settle } from "../population.js";

/** @import { Pulls } from "../population.js" */
/** @import { Shape } from "../sources/shapes.js" */
/** @import { Zip } from "../sources/zips.js" */
/** @import { Observed } from "./observed.js" */

const POWERS_OF_TWO = [1, 2, 4, 8, 16, 32];

/**
 * The pulls, among powers of two, that give the least squared error in log(1 + population).
 *
 * @param {Shape[]} shapes
 * @param {Zip[]} zips
 * @param {Observed[]} observed in the order of `shapes`
 */
export function fitPulls(shapes, zips, observed) {
  const loss = (/** @type {Pulls} */ pulls) =>
    sum(
      settle(shapes, zips, pulls),
      ({ population }, i) => (Math.log1p(population) - Math.log1p(observed[i].population)) ** 2,
    );
  const candidates = cross(POWERS_OF_TWO, POWERS_OF_TWO, (postOffice, city) => ({ postOffice, city }));
  return least(candidates, loss) ?? candidates[0];
}
