// Tells whether a query is a designation, by the same tables and patterns as the Python package.
import { home, site } from "../site/site.js";

const { signs, lookAlikes, dropped } = site.notation;

/** @param {string} text @param {(char: string) => string} change @returns {string} */
const respelt = (text, change) => [...text].map(change).join("").trim().split(/\s+/).join(" ");

/** @param {string} text @returns {string} */
const fold = (text) => respelt(text, (char) => signs[char] ?? lookAlikes[char] ?? char);

/**
 * The calculators that can take a query, with the address of each answer.
 * @param {string} query
 * @returns {{title: string, text: string, url: URL}[]}
 */
export function offers(query) {
  const spaced = respelt(query, (char) => (["-", " ", ""].includes(signs[char]) ? signs[char] : char));
  const folded = fold(dropped.reduce((text, pattern) => text.replace(new RegExp(pattern, "i"), ""), spaced));
  return site.shortcuts
    .filter(({ pattern }) => new RegExp(`^(?:${pattern})$`).test(folded))
    .sort((a, b) => Boolean(a.prefix) - Boolean(b.prefix)) // M10 is a thread before it is a class that lacks its size
    .map(({ calculator, title, field, prefix, inputs }) => {
      const text = prefix + query.trim();
      return { title, text, url: new URL(`calc/${calculator}/?${new URLSearchParams({ [field]: text, ...inputs })}`, home) };
    });
}

/**
 * A query as the index spells it: Latin letters in designations, which have digits; words are left alone.
 * @param {string} query
 * @returns {string}
 */
export function searchTerms(query) {
  const words = query.replace(/(ГОСТ|GOST|ISO)(?=\d)/gi, "$1 ").trim().split(/\s+/);
  return words.map((word) => (/\d/.test(word) ? fold(word).replace("Ø", "") : word)).join(" ");
}
