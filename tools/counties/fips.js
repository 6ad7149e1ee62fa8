/** Codes that a source uses for a county that had another code in 2019. */
const RECODED = new Map([
  ["02063", "02261"], // Chugach, since split from Valdez-Cordova
  ["02066", "02261"], // Copper River, likewise
  ["02270", "02158"], // Wade Hampton, renamed Kusilvak
  ["12025", "12086"], // Dade, renamed Miami-Dade
  ["46113", "46102"], // Shannon, renamed Oglala Lakota
]);

/**
 * @param {string} code a county FIPS code of any year, with or without its leading zero
 * @returns {string} the five-character code of 2019
 */
export function currentId(code) {
  const id = code.padStart(5, "0");
  return RECODED.get(id) ?? id;
}

/** @param {string} id */
export function stateCode(id) {
  return Number(id.slice(0, 2));
}

/**
 * FIPS numbers the cities that belong to no county from 510 up.
 *
 * @param {string} id
 */
export function isIndependentCity(id) {
  return Number(id.slice(2)) >= 510;
}
