// Lists that last as long as the tab does, through reloads and changes of language.
import { top } from "./site.js";

/** Serves until the page is closed where storage is blocked or full. @type {Map<string, unknown[]>} */
const unsaved = new Map();

/** @param {string} name @returns {string} */
const keyOf = (name) => `kvalitet.tab ${top.pathname} ${name}`;

/** @param {string} name @returns {any[]} */
export function recallList(name) {
  try {
    return unsaved.get(name) ?? JSON.parse(sessionStorage.getItem(keyOf(name))) ?? [];
  } catch {
    return [];
  }
}

/** @param {string} name @param {unknown[]} list */
export function keepList(name, list) {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(list));
    unsaved.delete(name);
  } catch {
    unsaved.set(name, list);
  }
}
