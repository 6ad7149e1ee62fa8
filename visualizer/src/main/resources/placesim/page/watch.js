import { el } from "./dom.js";
import { Explorer } from "./explorer.js";
import { addFlows } from "./flows.js";
import { Player } from "./player.js";
import { badges, cautions, findings, section } from "./sections.js";
import { Series, inflate, packed } from "./series.js";
import { shockForm } from "./shock-form.js";
import { eventFeed, follower } from "./stories.js";

/** @import {Study} from "./types.js" */

/** The least time between two refreshes, which leaves the processor to the run. */
const BREATH_MS = 250;

/** @returns {Promise<Study>} */
async function fetchStudy() {
  return (await fetch("/api/study")).json();
}

/**
 * @param {Study} study
 * @param {number} measure
 */
async function load(study, measure) {
  const response = await fetch(`/api/measure?index=${measure}&generation=${study.generation}`);
  return response.status === 200
    ? new Series(study, measure, await inflate(await response.blob()).arrayBuffer())
    : null;
}

const first = await fetchStudy();
const status = el("span", { id: "status", class: "note" });
const marks = el("span");
const conclusions = el("div");
const explorer = new Explorer(first, await packed("outlines").json(), load, true);
addFlows(explorer);
const player = new Player(explorer);
const panels = [
  eventFeed(explorer),
  follower(explorer),
  ...(first.forms?.length ? [shockForm(explorer, first.forms)] : []),
];
const main = /** @type {HTMLElement} */ (document.querySelector("main"));
main.className = "live";
main.replaceChildren(
  el("header", {}, el("h1", {}, first.summary.name), el("p", {}, marks, status)),
  explorer.element,
  el("div", { class: "panels" }, ...panels),
  conclusions,
);

/** @param {Study} study */
async function show(study) {
  await explorer.show(study);
  const { summary } = study;
  status.textContent = study.status ?? "";
  marks.replaceChildren(...badges(summary));
  conclusions.replaceChildren(
    ...(summary.findings ? [section("findings", "Findings", ...findings(summary), ...cautions(summary))] : []),
  );
  document.body.dataset.running = String(study.running);
  document.body.dataset.generation = String(study.generation);
}

function lostTouch() {
  status.textContent = "placesim has stopped. Start it again with placesim watch.";
}

let newest = "";
let refreshing = false;

/** Fetches the state until it is the newest announced. Announcements that come meanwhile cost nothing. */
async function catchUp() {
  refreshing = true;
  try {
    for (let shown = ""; shown !== newest;) {
      shown = newest;
      await show(await fetchStudy());
      await new Promise((resolve) => setTimeout(resolve, BREATH_MS));
    }
  } catch (failure) {
    lostTouch();
    throw failure;
  } finally {
    refreshing = false;
  }
}

await show(first);
const changes = new EventSource("/api/changes");
changes.addEventListener("state", ({ data }) => {
  if (data === newest) return;
  newest = data;
  if (!refreshing) catchUp();
});
changes.addEventListener("error", () => {
  newest = "";
  lostTouch();
});
if (!window.matchMedia("(prefers-reduced-motion: reduce)").matches) player.play();
document.body.dataset.ready = "true";
