// The deviations of a plain size and class, from the files that the build writes (`assets/deviations.py`).
// This only looks them up. Every other spelling, and every refusal, is left to Python.
import { element, say, site } from "../site/site.js";

const PLAIN = /^[Ø⌀]? ?((?:0|[1-9]\d{0,3})(?:[.,]\d{1,4})?) ?([A-Z]{1,2}|[a-z]{1,2})(\d\d?)(?: ?\/ ?([a-z]{1,2})(\d\d?))?$/;
const LETTERS = /^(?:[a-hjkmnpr-vx-z]|cd|ef|fg|js|z[abc])$/i;
const SYMBOLS = { hole: { upper: "ES", lower: "EI" }, shaft: { upper: "es", lower: "ei" } };
const LIMITS = /** @type {const} */ (["upper", "lower"]);

/** @typedef {{role: "hole" | "shaft", upper: number, lower: number}} Part */
/** @typedef {{calculator: "limits" | "fit", designation: string, parts: Part[]}} Found */

/** For each grade, its size ranges in order: [up to, upper, lower]. @type {Map<string, Promise<Record<string, number[][]>>>} */
const files = new Map();

/** @param {string} name @returns {Promise<Record<string, number[][]>>} */
async function fetchFile(name) {
  try {
    return await (await fetch(new URL(`../deviations/${name}.json`, import.meta.url), { priority: "high" })).json();
  } catch {
    files.delete(name);
    return {};
  }
}

/** @param {number} size @param {string} letter @param {string} grade @returns {Promise<Part | null>} */
async function partOf(size, letter, grade) {
  if (!LETTERS.test(letter)) return null;
  const role = letter === letter.toUpperCase() ? "hole" : "shaft";
  const name = `${role}-${letter.toLowerCase()}`;
  if (!files.has(name)) files.set(name, fetchFile(name));
  const [, upper, lower] = (await files.get(name))[grade]?.find(([upTo]) => size <= upTo) ?? [];
  return size > 0 && upper !== undefined ? { role, upper, lower } : null;
}

/**
 * @param {string} text Such as `50 H7` or `Ø12,5 H7/g6`.
 * @returns {Promise<Found | null>} Null for anything else, and where the standard has no such class.
 */
export async function lookUp(text) {
  const [, typed, ...classes] = PLAIN.exec(text.trim()) ?? [];
  if (!typed) return null;
  const size = Number(typed.replace(",", "."));
  const names = [classes.slice(0, 2), classes.slice(2)].filter(([letter]) => letter);
  const parts = await Promise.all(names.map(([letter, grade]) => partOf(size, letter, grade)));
  if (parts.includes(null) || parts[0].role === parts[1]?.role) return null;
  const designation = `Ø${written(size)}\u00a0${names.map((name) => name.join("")).join("/")}`;
  return { calculator: parts[1] ? "fit" : "limits", designation, parts };
}

/** A number as Python writes it. @param {number} value @param {string} [plus] @returns {string} */
function written(value, plus = "") {
  const digits = String(Math.abs(value)).replace(/^(\d{2,3})(\d{3})\b/, "$1\u00a0$2");
  return (value < 0 ? "−" : value > 0 ? plus : "") + (site.lang === "ru" ? digits.replace(".", ",") : digits);
}

/**
 * The deviations under the names that Python gives them.
 * @param {Found} found
 * @param {"kv-headline" | "kv-deviations"} className The first has labels in words, the second symbols.
 * @returns {HTMLElement}
 */
export function resultList({ calculator, parts }, className) {
  const items = parts.flatMap((part) =>
    LIMITS.map((limit) => {
      const label = say(`look_up.${part.role}.${limit}`);
      const value = element("dd", {}, `${written(part[limit], "+")}\u00a0${say("look_up.unit")}`);
      value.dataset.result = `${calculator === "fit" ? `${part.role}_` : ""}${limit}_um`;
      value.dataset.value = String(part[limit]);
      const term = className === "kv-headline" ? element("dt", {}, label) : element("dt", { title: label }, SYMBOLS[part.role][limit]);
      return element("div", {}, term, value);
    }),
  );
  return element("dl", { className }, ...items);
}

/** One line of deviations, for the home box. @param {string} query @returns {Promise<HTMLElement | null>} */
export async function deviationsOf(query) {
  const found = await lookUp(query);
  return found && resultList(found, "kv-deviations");
}

/**
 * What stands for a calculator's answer until Python gives it.
 * @param {string} calculator
 * @param {string} [designation]
 * @returns {Promise<HTMLElement | null>}
 */
export async function firstAnswer(calculator, designation = "") {
  const found = ["limits", "fit"].includes(calculator) ? await lookUp(designation) : null;
  if (found?.calculator !== calculator) return null;
  const words = element("p", { className: "kv-conclusion" }, say("look_up.found", { designation: found.designation }));
  const coming = element("p", { className: "kv-leading kv-coming" }, say("look_up.coming"));
  return element(
    "section",
    { className: "kv-answer kv-looked-up" },
    element("h2", {}, say("look_up.answer")),
    element("div", { className: "kv-conclusions" }, words),
    element("div", { className: "kv-glance kv-abreast" }, resultList(found, "kv-headline"), coming),
  );
}
