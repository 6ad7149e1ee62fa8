import { el, labelled, menu } from "./dom.js";

/** @import {Explorer} from "./explorer.js" */
/** @import {Row} from "./types.js" */

/** An arrow thinner than this share of the thickest is left out. */
const FAINTEST = 0.04;

/**
 * Draws the largest flows to and from the shocked places as arrows: their level, or how the shock changes them.
 *
 * @param {Explorer} explorer
 */
export function addFlows(explorer) {
  const kinds = menu("flows", [
    ["movers", "Movers"],
    ["commuters", "Commuters"],
    ["none", "None"],
  ]);
  const note = el("p", { id: "flow-note", class: "note" });
  const indexOf = new Map(explorer.study.places.map((place, k) => [place.id, k]));
  const draw = () => {
    const level = explorer.viewMenu.value === "level";
    const amount = (/** @type {Row} */ row) => Number(row.policy) - (level ? 0 : Number(row.baseline));
    const rows = explorer.study.flows.filter((row) => row.kind === kinds.value);
    const largest = d3.max(rows, (row) => Math.abs(amount(row))) ?? 0;
    const arrows = rows
      .filter(
        (row) =>
          Number(row.year) === explorer.study.summary.start + explorer.year &&
          Math.abs(amount(row)) > FAINTEST * largest,
      )
      .map((row) => ({
        from: indexOf.get(row.origin) ?? 0,
        to: indexOf.get(row.destination) ?? 0,
        weight: Math.abs(amount(row)) / largest,
        color: level || amount(row) > 0 ? "#1d1d1b" : "#e08a00",
      }));
    explorer.map.mark({ arrows });
    const meaning = level
      ? `${kinds.value} with the shock`
      : `more ${kinds.value} than in the baseline (black) or fewer (orange)`;
    note.textContent =
      largest > 0
        ? `Arrows: ${meaning}, on the main routes between modelled places. The thickest is ${d3.format(",")(largest)} households.`
        : "";
  };
  kinds.addEventListener("change", draw);
  explorer.listeners.push(draw);
  explorer.controls.append(labelled("Flows", kinds));
  explorer.mapColumn.append(note);
}
