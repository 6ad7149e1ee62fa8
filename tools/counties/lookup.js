/**
 * Like `map.get`, but a missing key is an error.
 *
 * @template K, V
 * @param {Map<K, V>} map
 * @param {K} key
 * @param {string} what names the values, for the message
 * @returns {V}
 */
export function lookUp(map, key, what) {
  const value = map.get(key);
  if (value === undefined) throw new Error(`Found no ${what} for ${key}`);
  return value;
}
