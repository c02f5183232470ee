// Tells whether a query is a designation, by the same tables and patterns as the Python package.
import { home, site } from "../site/site.js";

/** @typedef {{calculator: string, title: string, text: string, url: URL}} Offer */

const { signs, lookAlikes } = site.notation;
const MOST_WORDS = 14;
const MOST_DROPS = 12;
const LOOSE_ENDS = /^[ ,;:-]+|[ ,;:-]+$|\( ?\)/g;

/** @param {string} text @param {(char: string) => string} change @returns {string} */
const respelt = (text, change) => [...text].map(change).join("").trim().split(/\s+/).join(" ");

/** @param {string} text @returns {string} */
const fold = (text) => respelt(text, (char) => signs[char] ?? lookAlikes[char] ?? char);

/** As `read_designation` drops it. @param {string} text @param {string} source @returns {string} */
function without(text, source) {
  const pattern = new RegExp(source, "i");
  for (let count = 0; count < MOST_DROPS && pattern.test(text); count += 1) {
    text = respelt(text.replace(pattern, " "), String).replace(LOOSE_ENDS, "").trim();
  }
  return text;
}

/** @param {string} query @param {import("./knowledge.js").Knowledge} known @returns {(Offer & {guessed: boolean})[]} */
function whole(query, { patterns, shortcuts }) {
  const spaced = respelt(query, (char) => (["-", " ", ""].includes(signs[char]) ? signs[char] : char));
  return shortcuts
    .filter(({ pattern, dropped }) => new RegExp(`^(?:${pattern})$`).test(fold(dropped.map((at) => patterns[at]).reduce(without, spaced))))
    .sort((a, b) => Boolean(a.prefix) - Boolean(b.prefix)) // M10 is a thread before it is a class that lacks its size
    .map(({ calculator, title, field, prefix, inputs }) => {
      const text = prefix + query.trim();
      const url = new URL(`calc/${calculator}/?${new URLSearchParams({ [field]: text, ...inputs })}`, home);
      return { calculator, title, text, url, guessed: Boolean(prefix) };
    });
}

/**
 * The calculators that can take a query, or else the longest designation within it, with the address of each answer.
 * @param {string} query
 * @param {import("./knowledge.js").Knowledge} known
 * @param {string[]} named The routes that the query's words name, the best first.
 * @returns {Offer[]}
 */
export function offers(query, known, named) {
  const words = query.trim().replace(/[?!]+$/, "").split(/\s+/);
  const place = ({ calculator }) => [...named, `calc/${calculator}/`].indexOf(`calc/${calculator}/`);
  const exact = whole(query, known);
  if (exact.length || words.length > MOST_WORDS) return exact;
  for (let length = words.length; length > 0; length -= 1) {
    for (let start = 0; start + length <= words.length; start += 1) {
      const piece = words.slice(start, start + length).join(" ").replace(/[.,;]$/, "");
      // A bare number, or a letter and a number apart, is a designation only where the words around it say so.
      const isSure = (offer) => (offer.guessed ? length === 1 : /\d\p{L}|\p{L}\d|[/×x-]/u.test(piece)) || place(offer) < named.length;
      const found = /\d/.test(piece) ? whole(piece, known).filter(isSure) : [];
      if (found.length) return found.sort((a, b) => place(a) - place(b));
    }
  }
  return [];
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
