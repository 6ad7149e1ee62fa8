import { greatest, group, least, sum } from "d3-array";
import { geoContains } from "d3-geo";
import { distanceKm } from "./distance.js";
import { isIndependentCity, stateCode } from "./fips.js";
import { lookUp } from "./lookup.js";
import { namesCounty } from "./names.js";
import { weightedMean } from "./statistics.js";

/** @import { Shape } from "./sources/shapes.js" */
/** @import { Zip } from "./sources/zips.js" */

/**
 * @typedef {object} Settlement
 * @property {string} state postal code
 * @property {number} population
 * @property {number} logDensity mean over residents of log(1 + people per square km in their ZIP)
 */

/** @typedef {Shape & Settlement} SettledCounty */

/**
 * A ZIP's people crowd into its town, which the county weights understate. These multiply a county's weight.
 *
 * @typedef {object} Pulls
 * @property {number} postOffice for the county that holds the ZIP's post office
 * @property {number} city for an independent city, a town with no countryside
 */

const CONNECTICUT = 9;

/**
 * The ZIP file gives Connecticut's planning regions of 2022. This puts each of its ZIPs in one of the eight counties.
 *
 * @param {Zip[]} zips
 * @param {Shape[]} shapes
 * @returns {Zip[]}
 */
export function restoreConnecticut(zips, shapes) {
  const counties = shapes.filter(({ id }) => stateCode(id) === CONNECTICUT);
  return zips.map((zip) => {
    if (zip.state !== "CT") return zip;
    // Some coastal ZIPs lie just outside the simplified outlines.
    const home =
      counties.find(({ outline }) => geoContains(outline, [zip.lon, zip.lat])) ??
      least(counties, (county) => distanceKm(county, zip));
    if (!home) throw new Error("The atlas has no county in Connecticut");
    return { ...zip, parts: [{ id: home.id, percent: 100 }] };
  });
}

/**
 * Shares each ZIP's people among its counties by their weights, multiplied by the pulls.
 *
 * @param {Shape[]} shapes
 * @param {Zip[]} zips
 * @param {Pulls} pulls
 * @returns {SettledCounty[]}
 */
export function settle(shapes, zips, pulls) {
  const shortNames = new Map(shapes.map(({ id, shortName }) => [id, shortName]));
  const pieces = zips.flatMap((zip) => {
    const weights = zip.parts.map(({ id, percent }) => {
      const hasPostOffice = namesCounty(zip.postOfficeCounty, { id, shortName: shortNames.get(id) ?? id });
      return percent * (hasPostOffice ? pulls.postOffice : 1) * (isIndependentCity(id) ? pulls.city : 1);
    });
    return zip.parts.map(({ id }, k) => ({ id, zip, people: (zip.population * weights[k]) / sum(weights) }));
  });
  const piecesByCounty = group(pieces, ({ id }) => id);
  return shapes.map((shape) => {
    const own = lookUp(piecesByCounty, shape.id, "ZIP code");
    const largest = greatest(own, ({ people }) => people) ?? own[0];
    return {
      ...shape,
      state: largest.zip.state,
      population: Math.round(sum(own, ({ people }) => people)),
      logDensity: weightedMean(
        own,
        ({ zip }) => Math.log1p(zip.density),
        ({ people }) => people,
      ),
    };
  });
}
