// What a student has typed, kept in this browser for each problem.
import { top } from "../site/site.js";

/** @typedef {Record<string, string>} Typed */

/** Serves until the page is closed where storage is blocked or full. @type {Map<string, Typed>} */
const unsaved = new Map();

/** @param {string} calculator @param {Record<string, string>} inputs @returns {string} */
export const problemKey = (calculator, inputs) => `kvalitet.self-check.1 ${top.pathname} ${calculator}?${new URLSearchParams(inputs)}`;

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
