import js from "@eslint/js";
import globals from "globals";

/** Scripts that a jar serves to a browser. All others run on Node. */
const PAGE_SCRIPTS = ["**/src/main/resources/**/*.js"];

export default [
  { ignores: ["**/target/", "**/vendor/", "out/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: PAGE_SCRIPTS, languageOptions: { globals: { ...globals.browser, d3: "readonly", topojson: "readonly" } } },
  // These drive a browser, and hold functions that run in it.
  { files: ["**/src/test/js/*.js", "benchmarks/*.js"], languageOptions: { globals: globals.browser } },
  { ignores: PAGE_SCRIPTS, languageOptions: { globals: globals.node } },
];
