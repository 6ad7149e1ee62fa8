import { rollup, sum } from "d3-array";
import { csvParse, tsvParse } from "d3-dsv";
import { currentId } from "../fips.js";
import { readPackageFile } from "./package-file.js";

/** Dollars a year assumed for the open bracket "200000+". */
const TOP_BRACKET_INCOME = 300_000;

/** @returns {Map<string, number>} the unemployment rate of 2009, a fraction, by county id */
export function readUnemployment() {
  const rows = tsvParse(readPackageFile("vega-datasets/data/unemployment.tsv"));
  return new Map(rows.map((row) => [currentId(row.id), Number(row.rate)]));
}

/** @returns {Map<number, number>} mean household income in 2011-13, dollars a year, by state FIPS code */
export function readStateIncome() {
  /** @type {{id: number, pct: number, group: string}[]} */
  const brackets = JSON.parse(readPackageFile("vega-datasets/data/income.json"));
  return rollup(
    brackets,
    (state) => sum(state, ({ pct, group }) => pct * midpoint(group)),
    ({ id }) => id,
  );
}

/** @returns {Map<string, string>} the short name of the county that holds each ZIP code's post office */
export function readPostOfficeCounties() {
  const rows = csvParse(readPackageFile("vega-datasets/data/zipcodes.csv"));
  return new Map(rows.map((row) => [row.zip_code, row.county]));
}

/** @param {string} bracket such as "<10000", "10000 to 14999" or "200000+" */
function midpoint(bracket) {
  if (bracket.endsWith("+")) return TOP_BRACKET_INCOME;
  const [low, high] = bracket.replace("<", "0 to ").split(" to ").map(Number);
  return (low + high) / 2;
}
