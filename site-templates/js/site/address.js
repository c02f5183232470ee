// The page's address holds each calculator's inputs.

// Servers commonly refuse a request line over 8 KB. Longer inputs go after "#", which is never sent.
const LONGEST_QUERY = 6000;
const LONGEST_FRAGMENT = 500_000;
const IN_FRAGMENT = "#?";
const RETRY_MS = 500;

/** An address that the browser has not taken yet. @type {URL | null} */
let wanted = null;
let retry = 0;
for (const type of ["popstate", "kv-page"]) addEventListener(type, () => (wanted = null));

/** @returns {URL | Location} The page's address, with the inputs that were written last. */
export const address = () => (wanted?.pathname === location.pathname ? wanted : location);

/** @param {string} query @returns {string} What follows a page's path to carry these inputs. */
export const tailOf = (query) => (query.length <= LONGEST_QUERY ? "?" : IN_FRAGMENT) + query;

/** @returns {URLSearchParams} */
export function parameters() {
  const { hash, search } = address();
  return new URLSearchParams(hash.startsWith(IN_FRAGMENT) ? hash.slice(1) : search);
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
  const tail = !query || !fits ? "" : tailOf(query);
  wanted = new URL(location.pathname + tail, location.href);
  settle();
  dispatchEvent(new Event("kv-address"));
  return fits;
}

/** Leave the present address in the history, so that inputs which are written next do not replace it. */
export function pushAddress() {
  try {
    history.pushState(null, "", address().href);
  } catch {
    // Over WebKit's limit, described below, the inputs get no place of their own.
  }
}

/** Browsers limit how often the address may change: WebKit throws, Chromium does nothing. Either way, try again. */
function settle() {
  clearTimeout(retry);
  const { href } = address();
  try {
    if (href !== location.href) history.replaceState(history.state, "", href);
  } catch {
    // Handled below.
  }
  if (href === location.href) wanted = null;
  else retry = setTimeout(() => (settle(), dispatchEvent(new Event("kv-address"))), RETRY_MS);
}
