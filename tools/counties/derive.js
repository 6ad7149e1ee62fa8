// Writes the built-in county table from the installed packages and coefficients.json.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { csvFormat } from "d3-dsv";
import { restoreConnecticut, settle } from "./population.js";
import { readPredictors } from "./predictors.js";
import { readShapes } from "./sources/shapes.js";
import { readZips } from "./sources/zips.js";
import { buildTable } from "./table.js";

const TABLE = new URL("../../scenarios/src/main/resources/placesim/geography/us-counties.csv", import.meta.url);

const coefficients = JSON.parse(readFileSync(new URL("coefficients.json", import.meta.url), "utf8"));
const shapes = readShapes();
const counties = settle(shapes, restoreConnecticut(readZips(), shapes), coefficients.pulls);
const rows = buildTable(counties, readPredictors(counties), coefficients);

mkdirSync(new URL(".", TABLE), { recursive: true });
writeFileSync(TABLE, `${csvFormat(rows)}\n`);
console.error(`Wrote ${rows.length} counties to ${fileURLToPath(TABLE)}`);
