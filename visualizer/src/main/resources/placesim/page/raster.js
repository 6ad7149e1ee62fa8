/** @import {Point} from "./types.js" */

/** @typedef {{k: number, x: number, y: number}} Transform from the plane to pixels */

/**
 * Notes which place covers each pixel. A year is then drawn by looking colours up, which is many times faster than
 * filling thousands of shapes, and the same table tells what is under the pointer.
 *
 * @param {Point[][][]} shapes
 * @param {Transform} transform
 * @param {number} width
 * @param {number} height
 * @returns {Uint16Array} the place's index plus 1, or 0
 */
export function rasterize(shapes, transform, width, height) {
  const owners = new Uint16Array(width * height);
  // Small shapes go last, so that a city inside a county stays in sight.
  const areas = shapes.map((rings) => Math.abs(d3.polygonArea(rings[0])));
  for (const place of d3.range(shapes.length).sort((a, b) => areas[b] - areas[a])) {
    for (const [row, xs] of crossings(shapes[place], transform, height)) {
      xs.sort((a, b) => a - b);
      for (let k = 0; k + 1 < xs.length; k += 2) {
        const from = Math.max(0, Math.round(xs[k]));
        const to = Math.min(width, Math.round(xs[k + 1]));
        if (from < to) owners.fill(place + 1, row * width + from, row * width + to);
      }
    }
  }
  return owners;
}

/**
 * For each row of pixels, where the rings cross its middle.
 *
 * @param {Point[][]} rings
 * @param {Transform} transform
 * @param {number} height
 */
function crossings(rings, { k, x, y }, height) {
  /** @type {Map<number, number[]>} */
  const rows = new Map();
  for (const ring of rings) {
    for (let a = ring.length - 1, b = 0; b < ring.length; a = b++) {
      const ya = ring[a][1] * k + y;
      const yb = ring[b][1] * k + y;
      const end = Math.min(height, Math.round(Math.max(ya, yb)));
      for (let row = Math.max(0, Math.round(Math.min(ya, yb))); row < end; row++) {
        const along = (row + 0.5 - ya) / (yb - ya);
        const xs = rows.get(row) ?? [];
        xs.push((ring[a][0] + along * (ring[b][0] - ring[a][0])) * k + x);
        rows.set(row, xs);
      }
    }
  }
  return rows;
}

/**
 * Adds lines to a canvas's path.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {Point[][]} lines
 * @param {Transform} transform
 */
export function trace(context, lines, { k, x, y }) {
  const { width, height } = context.canvas;
  for (const line of lines) {
    const inSight = line.some(
      ([px, py]) => Math.abs(px * k + x - width / 2) < 1.5 * width && Math.abs(py * k + y - height / 2) < 1.5 * height,
    );
    if (inSight) line.forEach(([px, py], step) => context[step === 0 ? "moveTo" : "lineTo"](px * k + x, py * k + y));
  }
}
