import { geoDistance } from "d3-geo";

/** @typedef {{lat: number, lon: number}} Point */

const EARTH_RADIUS_KM = 6371;

/**
 * Great-circle distance.
 *
 * @param {Point} from
 * @param {Point} to
 */
export function distanceKm(from, to) {
  return EARTH_RADIUS_KM * geoDistance([from.lon, from.lat], [to.lon, to.lat]);
}
