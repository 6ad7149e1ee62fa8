import { isIndependentCity } from "./fips.js";

/** Alaska's areas that are not plain boroughs. */
const ALASKA = {
  "Census Area": [
    "Aleutians West",
    "Bethel",
    "Dillingham",
    "Hoonah-Angoon",
    "Kusilvak",
    "Nome",
    "Prince of Wales-Hyder",
    "Southeast Fairbanks",
    "Valdez-Cordova",
    "Yukon-Koyukuk",
  ],
  "City and Borough": ["Juneau", "Sitka", "Wrangell", "Yakutat"],
  Municipality: ["Anchorage", "Skagway"],
};

/**
 * The name as the Census Bureau writes it, which tells Richmond city from Richmond County.
 *
 * @param {{id: string, shortName: string}} county
 * @param {string} state postal code
 */
export function legalName({ id, shortName }, state) {
  if (state === "DC" || shortName === "Carson City") return shortName;
  if (state === "LA") return `${shortName} Parish`;
  if (state === "AK") {
    const [kind] = Object.entries(ALASKA).find(([, names]) => names.includes(shortName)) ?? ["Borough"];
    return `${shortName} ${kind}`;
  }
  return `${shortName} ${isIndependentCity(id) ? "city" : "County"}`;
}

/**
 * Whether a loosely spelt name, such as "Saint Louis City" or "De Kalb", can mean this county.
 *
 * @param {string} name
 * @param {{id: string, shortName: string}} county
 */
export function namesCounty(name, { id, shortName }) {
  const spellings = isIndependentCity(id) ? [shortName, `${shortName} city`] : [shortName];
  return spellings.map(letters).includes(letters(name));
}

/** @param {string} name */
function letters(name) {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/^saint/, "st")
    .replace(/[^a-z]/g, "");
}
