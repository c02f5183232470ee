// A student's works in localStorage, each under a key of its own. Both languages share them.
import { say, top } from "../../site/site.js";
import { StoreFailure, blankWork, defaultName, filledIn, fromStored, newId } from "./format.js";

/**
 * @typedef {import("./format.js").Collection} Collection
 * @typedef {{id: string, name: string, work: Collection | null}} Listed `work` is null if it cannot be read.
 */

/** Every key starts with this, which differs for each handbook on an origin. */
export const KEY = `kvalitet.collection ${top.pathname}`;
const CURRENT = `${KEY} current`;
const WORK = `${KEY} work `;
/** The work that a student starts with. Until something is stored in it, it has their details alone. */
export const FIRST = "first";
/** Version 1.0 kept one course work and one single report. They are works that stay where they lie. */
const FIXED = new Map([
  [FIRST, KEY],
  ["single", `${KEY} single`],
]);
/** What stays the same on all of a student's title pages. */
const DETAILS = ["institution", "department", "student", "group", "city"];

/** @param {string} id @returns {string} */
const keyOf = (id) => FIXED.get(id) ?? WORK + id;

/** @template T @param {(storage: Storage) => T} action @returns {T} */
function withStorage(action) {
  try {
    return action(localStorage);
  } catch (error) {
    throw new StoreFailure(error.name === "QuotaExceededError" ? "full" : "blocked");
  }
}

/** @param {string} id @returns {string | null} A work as it is stored. */
export const storedText = (id) => withStorage((storage) => storage.getItem(keyOf(id)));

/** @param {string} id @returns {Collection} */
export function read(id) {
  const stored = storedText(id);
  if (stored === null && id !== FIRST) throw new StoreFailure("gone");
  const work = stored === null ? { ...blankWork(), title: details() } : fromStored(stored);
  return id === "single" ? { ...work, single: true } : work;
}

/**
 * Edit what is stored at this moment, so that two tabs do not undo each other. Unreadable data stops it.
 * @template T
 * @param {string} id
 * @param {(work: Collection) => T} edit
 * @returns {T}
 */
export function change(id, edit) {
  const work = read(id);
  const outcome = edit(work);
  withStorage((storage) => storage.setItem(keyOf(id), JSON.stringify(work)));
  return outcome;
}

/** Store a work beside the others. @param {string} text @param {string} [wanted] Its id, if that is free. @returns {string} Its id. */
export function put(text, wanted) {
  const id = wanted && storedText(wanted) === null ? wanted : newId();
  withStorage((storage) => storage.setItem(keyOf(id), text));
  return id;
}

/** @param {string} id */
export const remove = (id) => withStorage((storage) => storage.removeItem(keyOf(id)));

/** Take unreadable data out of the list, to a key of its own. @param {string} id */
export function setAside(id) {
  const stored = storedText(id);
  if (stored !== null) withStorage((storage) => storage.setItem(`${KEY} kept ${new Date().toISOString()}`, stored));
  remove(id);
}

/** @param {string} id @returns {Collection | null} */
function readable(id) {
  try {
    return read(id);
  } catch (error) {
    if (error.stored === undefined) throw error;
    return null;
  }
}

/** @returns {Listed[]} The stored works, the oldest first. Those of one name are numbered. */
export function list() {
  const made = withStorage(Object.keys).filter((key) => key.startsWith(WORK));
  const ids = [...FIXED.keys(), ...made.map((key) => key.slice(WORK.length)).sort()].filter((id) => storedText(id) !== null);
  /** @type {Map<string, number>} */
  const namesakes = new Map();
  return ids.map((id) => {
    const work = readable(id);
    const name = work ? work.name?.trim() || defaultName(work) : say("collection.unreadable");
    const number = (namesakes.get(name) ?? 0) + 1;
    namesakes.set(name, number);
    return { id, work, name: number > 1 ? `${name} (${number})` : name };
  });
}

/** @returns {string} The work that “Add to course work” adds to: the one opened last, but for single reports. */
export function current() {
  const ids = list().flatMap(({ id, work }) => (work?.single ? [] : [id]));
  const chosen = withStorage((storage) => storage.getItem(CURRENT));
  return ids.includes(chosen) ? chosen : (ids.at(-1) ?? FIRST);
}

/** @param {string} id */
export function setCurrent(id) {
  try {
    localStorage.setItem(CURRENT, id);
  } catch {
    // A full storage takes no new solution either, and the page's address names the work on show.
  }
}

/** @returns {Listed[]} The current work, then the others from the newest. */
export function latestFirst() {
  const chosen = current();
  return list().toReversed().toSorted((one, other) => Number(other.id === chosen) - Number(one.id === chosen));
}

/** @returns {import("./format.js").Texts} The student's own details, each from the latest work that has it. */
export function details() {
  const titles = latestFirst().toReversed().flatMap(({ work }) => Object.entries(filledIn(work?.title)));
  return Object.fromEntries(titles.filter(([name]) => DETAILS.includes(name)));
}

/** Start a work with the student's details on its title page. @param {Partial<Collection>} [given] @returns {string} Its id. */
export const create = (given = {}) => put(JSON.stringify({ ...blankWork(), ...given, title: { ...details(), ...given.title } }));
