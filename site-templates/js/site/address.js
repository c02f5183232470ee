// The page's address holds each calculator's inputs.

// Servers commonly refuse a request line over 8 KB. Longer inputs go after "#", which is never sent.
const LONGEST_QUERY = 6000;
const LONGEST_FRAGMENT = 500_000;
const IN_FRAGMENT = "#?";

/** @returns {URLSearchParams} */
export function parameters() {
  return new URLSearchParams(location.hash.startsWith(IN_FRAGMENT) ? location.hash.slice(1) : location.search);
}

/** @param {string} key @param {string} prefix @returns {boolean} */
const belongs = (key, prefix) => (prefix ? key.startsWith(prefix) : !key.includes("."));

/**
 * One calculator's part of the address.
 * @param {string} prefix Empty for a page's first calculator.
 * @returns {Record<string, string>}
 */
export function readInputs(prefix) {
  const own = [...parameters()].filter(([key]) => belongs(key, prefix));
  return Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value]));
}

/**
 * @param {string} prefix
 * @param {Record<string, string>} inputs
 * @returns {boolean} Whether the address could hold them.
 */
export function writeInputs(prefix, inputs) {
  const others = [...parameters()].filter(([key]) => !belongs(key, prefix));
  const own = Object.entries(inputs).map(([name, value]) => [prefix + name, value]);
  const query = new URLSearchParams([...own, ...others]).toString();
  const fits = query.length <= LONGEST_FRAGMENT;
  const tail = !query || !fits ? "" : (query.length <= LONGEST_QUERY ? "?" : IN_FRAGMENT) + query;
  try {
    history.replaceState(history.state, "", location.pathname + tail);
  } catch {
    return false; // Safari limits how often the address may change.
  }
  dispatchEvent(new Event("kv-address"));
  return fits;
}
