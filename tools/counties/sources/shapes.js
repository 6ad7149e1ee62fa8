import { geoCentroid } from "d3-geo";
import { feature } from "topojson-client";
import { readPackageFile } from "./package-file.js";

/**
 * @typedef {object} Shape
 * @property {string} id five-character FIPS code
 * @property {string} shortName without "County", "Parish" and the like
 * @property {number} lat of the centroid, degrees
 * @property {number} lon of the centroid, degrees
 * @property {import("geojson").Geometry} outline
 */

/** Higher state codes are territories. */
const LAST_STATE = "56";

/** @returns {Shape[]} the counties of the 50 states and DC, sorted by id */
export function readShapes() {
  /** @type {import("topojson-specification").Topology<{counties: import("topojson-specification").GeometryCollection<{name: string}>}>} */
  const atlas = JSON.parse(readPackageFile("us-atlas/counties-10m.json"));
  return feature(atlas, atlas.objects.counties)
    .features.map(({ id, properties, geometry }) => {
      // Falls Church has no area in the atlas; geoCentroid then takes the centre of its outline.
      const [lon, lat] = geoCentroid(geometry);
      return { id: String(id), shortName: properties.name, lat, lon, outline: geometry };
    })
    .filter(({ id }) => id.slice(0, 2) <= LAST_STATE)
    .sort((a, b) => Number(a.id) - Number(b.id));
}
