// The collected course work in localStorage. docs/manual/reports.md describes the stored format.
import { withFormerInputs } from "../../site/migration.js";
import { say, top } from "../../site/site.js";

/**
 * @typedef {{id: string, calculator: string, inputs: Record<string, string>, heading: string, observed?: Record<string, string>}} Entry
 * @typedef {{kind?: string, margins?: string, optional?: boolean, checked?: string[], sources?: Record<string, string>}} Options
 * @typedef {{format: number, title: Record<string, string>, entries: Entry[], options?: Options}} Collection
 */

const FORMAT = 2;
const MOST_ENTRIES = 50;

/** One for each handbook on an origin, and the same in both languages. */
export const KEY = `kvalitet.collection ${top.pathname}`;
/** A report of one solution is kept in the same format, apart from the course work. */
export const SINGLE = `${KEY} single`;

/** The collection could not be read or changed; `message` is in the reader's language. */
export class StoreFailure extends Error {
  /** @param {"blocked" | "full" | "damaged" | "newer" | "too_many"} reason @param {string} [stored] What was unreadable. */
  constructor(reason, stored) {
    super(say(`collection.${reason}`, { most: MOST_ENTRIES }));
    this.stored = stored;
  }
}

/** @template T @param {(storage: Storage) => T} action @returns {T} */
function withStorage(action) {
  try {
    return action(localStorage);
  } catch (error) {
    throw new StoreFailure(error.name === "QuotaExceededError" ? "full" : "blocked");
  }
}

/** @param {unknown} value @returns {boolean} */
const isText = (value) => typeof value === "string";

/** @param {any} value @returns {boolean} */
const isTexts = (value) => value instanceof Object && !Array.isArray(value) && Object.values(value).every(isText);

/** @param {any} entry @returns {boolean} */
const isEntry = (entry) => [entry?.id, entry?.calculator, entry?.heading].every(isText) && isTexts(entry.inputs);

/** @param {string} stored @returns {Collection} */
function parse(stored) {
  let data;
  try {
    data = JSON.parse(stored);
  } catch {
    throw new StoreFailure("damaged", stored);
  }
  if (data?.format > FORMAT) throw new StoreFailure("newer", stored);
  const shaped = [1, FORMAT].includes(data?.format) && isTexts(data.title) && Array.isArray(data.entries) && data.entries.every(isEntry);
  if (!shaped || new Set(data.entries.map(({ id }) => id)).size < data.entries.length) throw new StoreFailure("damaged", stored);
  if (data.format === 1) for (const entry of data.entries) entry.inputs = withFormerInputs(entry.calculator, entry.inputs);
  return { ...data, format: FORMAT };
}

/** @param {string} [key] @returns {Collection} */
export function read(key = KEY) {
  const stored = withStorage((storage) => storage.getItem(key));
  return stored === null ? { format: FORMAT, title: {}, entries: [] } : parse(stored);
}

/**
 * Edit what is stored at this moment, so that two tabs do not undo each other. Unreadable data stops it.
 * @template T
 * @param {(collection: Collection) => T} edit
 * @param {string} [key]
 * @returns {T}
 */
export function change(edit, key = KEY) {
  const collection = read(key);
  const outcome = edit(collection);
  withStorage((storage) => storage.setItem(key, JSON.stringify(collection)));
  return outcome;
}

/** @returns {string} */
const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** @param {Record<string, string>} inputs @returns {string} */
const canonical = (inputs) => JSON.stringify(Object.entries(inputs).sort());

/**
 * Add a solution, unless it is there already.
 * @param {string} calculator
 * @param {Record<string, string>} inputs
 * @returns {{number: number, isNew: boolean}}
 */
export function add(calculator, inputs) {
  return change(({ entries }) => {
    const twin = entries.findIndex((entry) => entry.calculator === calculator && canonical(entry.inputs) === canonical(inputs));
    if (twin >= 0) return { number: twin + 1, isNew: false };
    if (entries.length >= MOST_ENTRIES) throw new StoreFailure("too_many");
    return { number: entries.push({ id: newId(), calculator, inputs, heading: "" }), isNew: true };
  });
}

/**
 * Put a solution into the report of one. The title page stays, and so do the observations if the calculator is the same.
 * @param {string} calculator
 * @param {Record<string, string>} inputs
 */
export function setSingle(calculator, inputs) {
  change((collection) => {
    const kept = collection.entries.find((entry) => entry.calculator === calculator);
    collection.entries = [{ id: "single", heading: "", ...kept, calculator, inputs }];
  }, SINGLE);
}

/** Move what is stored to a key of its own, which leaves the collection empty. @param {string} [key] */
export function setAside(key = KEY) {
  withStorage((storage) => {
    const stored = storage.getItem(key);
    if (stored !== null) storage.setItem(`${key} kept ${new Date().toISOString()}`, stored);
    storage.removeItem(key);
  });
}

/**
 * Add a variant's tasks, less those that are there already. What the student has typed on the title page stays.
 * @param {{kind: string, title: Record<string, string>, sources: Record<string, string>, entries: Omit<Entry, "id">[]}} work
 */
export function addWork({ kind, title, sources, entries }) {
  change((collection) => {
    const keyOf = (/** @type {Omit<Entry, "id">} */ entry) => entry.calculator + canonical(entry.inputs);
    const held = new Set(collection.entries.map(keyOf));
    const added = entries.filter((entry) => !held.has(keyOf(entry)));
    if (collection.entries.length + added.length > MOST_ENTRIES) throw new StoreFailure("too_many");
    collection.entries.push(...added.map((entry) => ({ ...entry, id: newId() })));
    for (const [name, text] of Object.entries(title)) if (!collection.title[name] || name === "variant") collection.title[name] = text;
    collection.options = { ...collection.options, kind, sources: { ...sources, ...collection.options?.sources } };
  });
}
