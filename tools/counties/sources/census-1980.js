import { execFileSync } from "node:child_process";
import { csvParse } from "d3-dsv";
import { currentId } from "../fips.js";

const PRINT_ELECT80 = "suppressMessages(library(sp)); write.csv(spData::elect80@data, row.names = FALSE)";

/**
 * Income per adult (thousands of dollars) and the share of adults with the schooling that `elect80` calls college.
 * Alaska, Hawaii and counties founded since are missing.
 *
 * @returns {{income: Map<string, number>, schooling: Map<string, number>}} each by county id
 */
export function readCensus1980() {
  const rows = csvParse(printElect80());
  const column = (/** @type {string} */ name) => new Map(rows.map((row) => [currentId(row.FIPS), Number(row[name])]));
  return { income: column("pc_income"), schooling: column("pc_college") };
}

function printElect80() {
  try {
    return execFileSync("Rscript", ["-e", PRINT_ELECT80], { encoding: "utf8" });
  } catch (cause) {
    throw new Error("Cannot read R's spData package. Install it with: apt-get install r-cran-spdata", { cause });
  }
}
