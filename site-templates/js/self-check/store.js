// What a student has typed, kept in this browser for each problem.
import { withFormerInputs } from "../site/migration.js";
import { top } from "../site/site.js";

/** @typedef {Record<string, string>} Typed */

export const STORED_UNDER = "kvalitet.self-check.";

/** Serves until the page is closed where storage is blocked or full. @type {Map<string, Typed>} */
const unsaved = new Map();

/** @param {Iterable<[string, string]>} inputs @param {Record<string, string>} defaults @returns {string} */
const essence = (inputs, defaults) => JSON.stringify([...inputs].filter(([name, text]) => text !== defaults[name]).sort());

/** @returns {string[]} */
function storedKeys() {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

/**
 * Where a problem's values are kept. A key that differs only in the inputs' order, or in choices left at their
 * defaults, is the same problem's: forms gain such choices, and a course states none of them. A key of version 1
 * stands for its inputs with the former defaults.
 * @param {{calculator: string, inputs: Record<string, string>, defaults: Record<string, string>}} problem
 * @returns {string}
 */
export function problemKey({ calculator, inputs, defaults }) {
  const [former, start] = [1, 2].map((version) => `${STORED_UNDER}${version} ${top.pathname} ${calculator}?`);
  const wanted = essence(Object.entries(inputs), defaults);
  const keys = [...unsaved.keys(), ...storedKeys()];
  const under = (/** @type {string} */ prefix, /** @type {(stored: Typed) => Typed} */ meant) =>
    keys
      .filter((key) => key.startsWith(prefix))
      .find((key) => essence(Object.entries(meant(Object.fromEntries(new URLSearchParams(key.slice(prefix.length))))), defaults) === wanted);
  return under(start, (stored) => stored) ?? under(former, (stored) => withFormerInputs(calculator, stored)) ?? start + new URLSearchParams(inputs);
}

/** @param {string} key @returns {Typed | null} */
export function recall(key) {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    const entries = Object.entries(JSON.parse(localStorage.getItem(key)));
    return Object.fromEntries(entries.filter(([, text]) => typeof text === "string"));
  } catch {
    return null;
  }
}

/** @param {string} key @param {Typed} typed @returns {boolean} Whether it will outlast the page. */
export function remember(key, typed) {
  unsaved.set(key, { ...typed });
  try {
    if (Object.values(typed).some(Boolean)) localStorage.setItem(key, JSON.stringify(typed));
    else localStorage.removeItem(key);
  } catch {
    return false;
  }
  unsaved.delete(key);
  return true;
}
