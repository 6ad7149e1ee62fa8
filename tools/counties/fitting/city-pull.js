import { least, range, sum } from "d3-array";
import { settle } from "../population.js";

/** @import { Shape } from "../sources/shapes.js" */
/** @import { Zip } from "../sources/zips.js" */
/** @import { Observed } from "./observed.js" */

const CANDIDATES = range(13).map((power) => 2 ** power);

/**
 * The power of two that, as the `cityPull` of `settle`, gives the least squared error in log(1 + population).
 *
 * @param {Shape[]} shapes
 * @param {Zip[]} zips
 * @param {Observed[]} observed in the order of `shapes`
 */
export function fitCityPull(shapes, zips, observed) {
  const loss = (/** @type {number} */ pull) =>
    sum(
      settle(shapes, zips, pull),
      ({ population }, i) => (Math.log1p(population) - Math.log1p(observed[i].population)) ** 2,
    );
  return Number(least(CANDIDATES, loss));
}
