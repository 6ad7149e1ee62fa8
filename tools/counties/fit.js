// Refits coefficients.json to the agencies' figures in DATA_DIR, and prints how well everything fits.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeAccuracy, rSquared } from "./fitting/accuracy.js";
import { fitPulls } from "./fitting/pulls.js";
import { fitCommuting, fitMigration } from "./fitting/gravity.js";
import { FILES, readCommuting, readMigration, readObserved } from "./fitting/observed.js";
import { fitLogLinear, predictHeldOutStates } from "./fitting/regression.js";
import { restoreConnecticut, settle } from "./population.js";
import { readPredictors } from "./predictors.js";
import { readShapes } from "./sources/shapes.js";
import { readZips } from "./sources/zips.js";
import { buildTable } from "./table.js";

/** @import { Observed } from "./fitting/observed.js" */

const SIGNIFICANT_DIGITS = 7;

const folder = dataFolder(process.argv.slice(2));
const shapes = readShapes();
const zips = restoreConnecticut(readZips(), shapes);
const observed = readObserved(
  folder,
  shapes.map(({ id }) => id),
);

const pulls = fitPulls(shapes, zips, observed);
const counties = settle(shapes, zips, pulls);
const predictors = readPredictors(counties);
const wage = fitLogLinear(samplesOf("wage"));
const rent = fitLogLinear(samplesOf("rent"));
const table = buildTable(counties, predictors, { wage, rent });

for (const column of /** @type {const} */ (["population", "workers", "unemployment_rate", "wage", "rent"])) {
  const samples = samplesOf(column);
  const findings = describeAccuracy(
    samples.map(({ index, ...sample }) => ({
      ...sample,
      estimate: table[index][column],
      label: `${table[index].name}, ${sample.state}`,
    })),
  );
  if (column === "wage" || column === "rent") {
    findings.push(`R² with each state held out: ${rSquared(predictHeldOutStates(samples)).toFixed(3)}`);
  }
  print(column, findings);
}

const places = table.map((row, i) => ({ ...row, workers: observed[i].workers })).filter(({ workers }) => workers > 0);
const commuting = fitCommuting(places, table, readCommuting(folder));
print("commuting", [toJson(commuting.coefficients), ...commuting.findings]);
const migration = fitMigration(places, readMigration(folder));
print("migration", [toJson(migration.coefficients), ...migration.findings]);

const coefficients = { pulls, wage, rent, commuting: commuting.coefficients, migration: migration.coefficients };
writeFileSync(new URL("coefficients.json", import.meta.url), `${toJson(coefficients, 2)}\n`);
console.error("Wrote coefficients.json; run derive.js to rebuild the table.");

/** @param {string[]} args */
function dataFolder(args) {
  const needed = Object.values(FILES);
  if (args.length !== 1 || !needed.every((file) => existsSync(join(args[0], file)))) {
    console.error(`Usage: node fit.js DATA_DIR\nDATA_DIR must hold ${needed.join(", ")}.`);
    process.exit(2);
  }
  return args[0];
}

/**
 * The counties for which the agencies give both this column and the labor force, its weight.
 *
 * @param {keyof Observed} column
 */
function samplesOf(column) {
  return counties
    .map(({ state }, index) => ({
      index,
      state,
      predictors: predictors[index],
      value: observed[index][column],
      weight: observed[index].workers,
    }))
    .filter(({ value, weight }) => value > 0 && weight > 0);
}

/**
 * @param {object} numbers
 * @param {number} [indent]
 */
function toJson(numbers, indent) {
  return JSON.stringify(
    numbers,
    (_, value) => (typeof value === "number" ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : value),
    indent,
  );
}

/**
 * @param {string} heading
 * @param {string[]} lines
 */
function print(heading, lines) {
  console.log([heading, ...lines].join("\n  "));
}
