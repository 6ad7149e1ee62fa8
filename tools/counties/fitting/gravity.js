import { rollup, sum } from "d3-array";
import { distanceKm } from "../distance.js";
import { weightedMean } from "../statistics.js";
import { percent } from "./accuracy.js";
import { fitLogit, overlap, probabilities } from "./logit.js";

/** @import { ChoiceSet } from "./logit.js" */
/** @import { Flow } from "./observed.js" */

/** @typedef {{id: string, lat: number, lon: number, workers: number}} Place */

const COMMUTING_RANGE_KM = 160;
/** Keeps the weight finite between a city and the county around it, whose centroids nearly coincide. */
const SOFTENING_KM = 10;
const KEPT_DESTINATIONS = 80;

/**
 * A worker of county n picks it with weight exp(c) W_n^a0, and a county i in range with weight
 * W_i^a (d² + 10²)^(-b/2).
 *
 * @param {Place[]} observed counties with the agencies' labor force
 * @param {Place[]} derived the built-in table
 * @param {Flow[]} flows
 */
export function fitCommuting(observed, derived, flows) {
  const sets = commutingSets(observed, flows);
  const beta = fitLogit(sets, [0, 1, 1, 2]);
  const [c, a0, a, b] = beta;
  const total = sum(flows, ({ count }) => count);
  const stayers = sum(flows, ({ origin, destination, count }) => (origin === destination ? count : 0));
  const inRange = sum(sets, ({ counts }) => sum(counts));
  const ownShare = (/** @type {ChoiceSet} */ set) => probabilities(set, beta)[0];
  const ownShareError = weightedMean(
    sets,
    (set) => Math.abs(ownShare(set) - set.counts[0] / sum(set.counts)),
    ({ counts }) => sum(counts),
  );
  const derivedOwnShare = weightedMean(commutingSets(derived, []), ownShare, (_, n) => derived[n].workers);
  return {
    coefficients: { c, a0, a, b },
    findings: [
      `workers dropped as out of range: ${percent(1 - inRange / total)}`,
      `own-county share: observed ${percent(stayers / total)}, in range ${percent(stayers / inRange)}, on the built-in table ${percent(derivedOwnShare)}`,
      `mean error of a county's own share, weighted by workers: ${percent(ownShareError)}`,
      `workers placed on the right pair: ${percent(overlap(sets, beta))}`,
    ],
  };
}

/**
 * A mover picks any other county m with weight W_m^a (d² + 10²)^(-b/2).
 *
 * @param {Place[]} observed counties with the agencies' labor force
 * @param {Flow[]} flows
 */
export function fitMigration(observed, flows) {
  const sets = migrationSets(observed, flows).filter(({ counts }) => sum(counts) > 0);
  const beta = fitLogit(sets, [1, 1.5]);
  const [a, b] = beta;
  const keptShare = weightedMean(
    sets,
    (set) => sum(probabilities(set, beta).sort().slice(-KEPT_DESTINATIONS)),
    ({ counts }) => sum(counts),
  );
  return {
    coefficients: { a, b },
    findings: [
      `returns dropped for an unknown county: ${percent(1 - sum(sets, ({ counts }) => sum(counts)) / sum(flows, ({ count }) => count))}`,
      `weight held by an origin's ${KEPT_DESTINATIONS} heaviest destinations, mean over movers: ${percent(keptShare)}`,
      `movers placed on the right pair: ${percent(overlap(sets, beta))}`,
    ],
  };
}

/**
 * @param {Place[]} places
 * @param {Flow[]} flows
 * @returns {ChoiceSet[]} with the home county first in each
 */
function commutingSets(places, flows) {
  const countOf = flowCounter(flows);
  return places.map((home) => {
    const workplaces = [
      home,
      ...places.filter((place) => place !== home && distanceKm(home, place) <= COMMUTING_RANGE_KM),
    ];
    const column = (/** @type {(place: Place) => number} */ term) => Float64Array.from(workplaces, term);
    return {
      terms: [
        column((place) => (place === home ? 1 : 0)),
        column((place) => (place === home ? Math.log(place.workers) : 0)),
        column((place) => (place === home ? 0 : Math.log(place.workers))),
        column((place) => (place === home ? 0 : logCloseness(home, place))),
      ],
      counts: column((place) => countOf(home, place)),
    };
  });
}

/**
 * @param {Place[]} places
 * @param {Flow[]} flows
 * @returns {ChoiceSet[]}
 */
function migrationSets(places, flows) {
  const countOf = flowCounter(flows);
  return places.map((origin) => {
    const destinations = places.filter((place) => place !== origin);
    const column = (/** @type {(place: Place) => number} */ term) => Float64Array.from(destinations, term);
    return {
      terms: [column((place) => Math.log(place.workers)), column((place) => logCloseness(origin, place))],
      counts: column((place) => countOf(origin, place)),
    };
  });
}

/**
 * @param {Place} from
 * @param {Place} to
 */
function logCloseness(from, to) {
  return -Math.log(distanceKm(from, to) ** 2 + SOFTENING_KM ** 2) / 2;
}

/**
 * @param {Flow[]} flows
 * @returns {(from: Place, to: Place) => number} zero for an unlisted pair
 */
function flowCounter(flows) {
  const counts = rollup(
    flows,
    (pair) => sum(pair, ({ count }) => count),
    ({ origin }) => origin,
    ({ destination }) => destination,
  );
  return (from, to) => counts.get(from.id)?.get(to.id) ?? 0;
}
