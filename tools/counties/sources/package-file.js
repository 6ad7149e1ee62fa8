import { readFileSync } from "node:fs";

/**
 * Reads a data file of an installed package. It goes by path because vega-datasets does not export its files.
 *
 * @param {string} path the package's name, then the file's path inside it
 */
export function readPackageFile(path) {
  return readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
}
