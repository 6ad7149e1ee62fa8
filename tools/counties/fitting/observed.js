import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { csvParse } from "d3-dsv";
import { currentId } from "../fips.js";
import { lookUp } from "../lookup.js";

/**
 * The agencies' figures for one county, named as in the built-in table. NaN is unknown.
 *
 * @typedef {Record<"population" | "workers" | "wage" | "unemployment_rate" | "rent", number>} Observed
 */

/** @typedef {{origin: string, destination: string, count: number}} Flow */

export const FILES = {
  counties: "us-counties.csv",
  commuting: "commuting-flows.csv.gz",
  migration: "migration-flows.csv.gz",
};

/** Assumed: rents grew 3.5% a year from 2013 to 2019. */
const RENT_GROWTH = 1.035 ** 6;
const MIGRATION_YEAR = "2006";

/**
 * @param {string} folder
 * @param {string[]} ids
 * @returns {Observed[]} in the order of `ids`
 */
export function readObserved(folder, ids) {
  const rows = readTable(folder, FILES.counties, [
    "fips",
    "population",
    "labor_force",
    "unemployed",
    "mean_wage",
    "median_rent_2013",
  ]);
  const byId = new Map(rows.map((row) => [row.fips, row]));
  return ids.map((id) => {
    const row = lookUp(byId, id, `row of ${FILES.counties}`);
    return {
      population: parseFloat(row.population),
      workers: parseFloat(row.labor_force),
      wage: parseFloat(row.mean_wage),
      unemployment_rate: parseFloat(row.unemployed) / parseFloat(row.labor_force),
      rent: parseFloat(row.median_rent_2013) * RENT_GROWTH,
    };
  });
}

/**
 * @param {string} folder
 * @returns {Flow[]} workers from home to workplace, their own county included
 */
export function readCommuting(folder) {
  return readTable(folder, FILES.commuting, ["home_fips", "work_fips", "workers"]).map((row) => ({
    origin: row.home_fips,
    destination: row.work_fips,
    count: Number(row.workers),
  }));
}

/**
 * @param {string} folder
 * @returns {Flow[]} tax returns that moved between two counties
 */
export function readMigration(folder) {
  return readTable(folder, FILES.migration, ["year", "origin_fips", "dest_fips", "returns"])
    .filter((row) => row.year === MIGRATION_YEAR && row.dest_fips !== "ALLUS" && row.dest_fips !== row.origin_fips)
    .map((row) => ({
      origin: currentId(row.origin_fips),
      destination: currentId(row.dest_fips),
      count: Number(row.returns),
    }));
}

/**
 * @param {string} folder
 * @param {string} file
 * @param {string[]} required column names
 */
function readTable(folder, file, required) {
  const bytes = readFileSync(join(folder, file));
  const rows = csvParse((file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("utf8"));
  const missing = required.filter((column) => !rows.columns.includes(column));
  if (missing.length > 0) throw new Error(`${file} lacks the columns ${missing.join(", ")}`);
  return rows;
}
