// The page loads these two as plain scripts.
declare const topojson: typeof import("topojson-client");
declare const d3: typeof import("d3");
