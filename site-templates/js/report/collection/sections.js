// A work's entries as the sections of its file, and the edits that keep each section whole.
import { filledIn, problemOf } from "./format.js";

/**
 * @typedef {import("./format.js").Collection} Collection
 * @typedef {import("./format.js").Entry} Entry
 * @typedef {{titles: Record<string, string>, labs: string[]}} Kinship From `kinship` in calc/kvalitet/report/sections.py.
 * @typedef {{section: Entry[], earlier: Entry[], later: Entry[]}} Removal A section, and the entries around it when it went.
 */

/** @param {Entry[]} entries @returns {Entry[][]} */
export function sectionsOf(entries) {
  /** @type {Entry[][]} */
  const sections = [];
  for (const entry of entries) {
    if (entry.joins && sections.length) sections.at(-1).push(entry);
    else sections.push([entry]);
  }
  return sections;
}

/** @param {Entry[][]} sections @param {string} id An entry's. @returns {number} Which section holds it, or −1. */
export const placeOf = (sections, id) => sections.findIndex((section) => section.some((entry) => entry.id === id));

/** @param {Kinship} kinship @param {Entry} entry @returns {string} The title that its calculator shares with others, if any. */
export const sharedTitle = ({ titles }, { calculator }) => (Object.hasOwn(titles, calculator) ? titles[calculator] : "");

/** @param {Collection} work @param {Kinship} kinship @returns {boolean} Whether its entries are a lab's specimens. */
export function isLab({ entries, options }, kinship) {
  if (options?.kind) return options.kind === "lab";
  const subjects = new Set(entries.map((entry) => sharedTitle(kinship, entry) || entry.calculator));
  return subjects.size === 1 && entries.every(({ calculator }) => kinship.labs.includes(calculator));
}

/**
 * Have every entry say whether it joins the one before it, as `sections_of` in Python would decide for those that do not.
 * From then on a section changes only when the student changes it.
 * @param {Collection} work
 * @param {Kinship} kinship
 */
export function settle(work, kinship) {
  const specimens = isLab(work, kinship);
  /** @type {Entry[]} */
  let section = [];
  for (const entry of work.entries) {
    const title = sharedTitle(kinship, entry);
    const isKin = (/** @type {Entry} */ other) => sharedTitle(kinship, other) === title && other.calculator !== entry.calculator;
    entry.joins = Boolean(section.length && (entry.joins ?? (!specimens && title && !entry.heading.trim() && section.every(isKin))));
    section = entry.joins ? [...section, entry] : [entry];
  }
}

/** @param {Collection} work @param {Entry[][]} sections */
function lay(work, sections) {
  work.entries = sections.flatMap((section) => section.map((entry, index) => ({ ...entry, joins: index > 0 })));
}

/** Move the section that holds an entry. @param {Collection} work @param {string} id @param {number} by */
export function move(work, id, by) {
  const sections = sectionsOf(work.entries);
  const place = placeOf(sections, id);
  if (place >= 0 && sections[place + by]) sections.splice(place + by, 0, ...sections.splice(place, 1));
  lay(work, sections);
}

/** @param {Collection} work @param {string} id @returns {Removal | null} What it takes to put that entry's section back. */
export function removalOf({ entries }, id) {
  const sections = sectionsOf(entries);
  const place = placeOf(sections, id);
  return place < 0 ? null : { section: sections[place], earlier: sections.slice(0, place).flat(), later: sections.slice(place + 1).flat() };
}

/** @param {Collection} work @param {Entry[]} entries */
export function takeOut(work, entries) {
  lay(work, sectionsOf(work.entries).map((section) => section.filter(({ id }) => !entries.some((entry) => entry.id === id))));
}

/**
 * Put a section back after those that stood before it. An entry that has been collected again meanwhile is taken
 * into it, with whatever was typed into either.
 * @param {Collection} work
 * @param {Removal} removal
 * @returns {string} The id that the section's first entry has now.
 */
export function putBack(work, { section, earlier, later }) {
  const bystanders = new Set([...earlier, ...later].map(({ id }) => id));
  /** @type {(entry: Entry, old: Entry) => boolean} */
  const standsFor = (entry, old) => entry.id === old.id || (!bystanders.has(entry.id) && problemOf(entry) === problemOf(old));
  /** @type {Entry[]} */
  const twins = [];
  const restored = section.map((old) => {
    const twin = work.entries.find((entry) => !twins.includes(entry) && standsFor(entry, old));
    if (!twin) return old;
    twins.push(twin);
    return { ...old, id: twin.id, heading: old.heading || twin.heading, observed: { ...old.observed, ...filledIn(twin.observed) } };
  });
  // A course puts its tasks back in their order, so those that it put before this one stay before it.
  const ahead = work.entries.slice(0, Math.max(0, work.entries.indexOf(twins[0])));
  const collected = ahead.filter(({ id, statement }) => statement !== undefined && !bystanders.has(id));
  const before = [...earlier, ...collected];
  takeOut(work, twins);
  const sections = sectionsOf(work.entries);
  const place = sections.findLastIndex((each) => each.some((entry) => before.some((old) => standsFor(entry, old))));
  lay(work, sections.toSpliced(place + 1, 0, restored));
  return restored[0].id;
}
