// The lines of a rows field as cells, and back. What the cells mean is Python's business.
import { site } from "../../site/site.js";

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {string} heading
 * @property {[string, string][]} options Values with their labels; none for free text.
 * @property {boolean} optional Folded away while it is empty.
 * @property {boolean} paired Holds `a/b`, which a spreadsheet may give as two numbers.
 */

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/;

/** @param {string} text @returns {string} With one kind of dash and of space. */
const folded = (text) => [...text].map((character) => site.notation.signs[character] ?? character).join("");

/** @param {string} text @returns {boolean} */
const isNumber = (text = "") => NUMBER.test(folded(text));

/** @param {string} text @returns {string[]} */
export const linesOf = (text) => text.split(/\r\n|[\r\n]/);

/**
 * The option that a cell names by its value, its label or a word of its label.
 * @param {Column} column
 * @param {string} cell
 * @returns {string | undefined}
 */
function optionOf(column, cell = "") {
  const wanted = folded(cell).toLowerCase();
  const names = (option) => [...option, ...option[1].split(" ")].map((name) => folded(name).toLowerCase());
  const found = column.options.filter((option) => names(option).includes(wanted));
  return found.length === 1 ? found[0][0] : undefined;
}

export class Layout {
  /** @param {Column[]} columns */
  constructor(columns) {
    this.columns = columns;
    // A choice in the second column shows where a first cell with spaces in it ends.
    this.anchor = columns[1]?.options.length ? columns[1] : null;
  }

  /** @param {string} line @returns {string[] | null} A cell for each column; null where the line does not split. */
  split(line) {
    if (!line.trim()) return this.columns.map(() => "");
    const delimited = this.#delimited(line);
    const cells = delimited ?? this.#words(line);
    if (!cells) return null;
    this.columns.forEach((column, at) => {
      const isPair = column.paired && isNumber(cells[at]) && isNumber(cells[at + 1]);
      if (isPair) cells.splice(at, 2, `${cells[at]}/${cells[at + 1]}`);
      // Among words, a later column's option may stand early.
      const early = !delimited && column.optional && this.columns.slice(at + 1).some((later) => optionOf(later, cells[at]));
      if (early) cells.splice(at, 0, "");
    });
    if (cells.slice(this.columns.length).some(Boolean)) return null;
    const fits = (column, at) => !column.options.length || !cells[at] || optionOf(column, cells[at]);
    if (!delimited && !this.columns.every(fits)) return null;
    return this.columns.map((column, at) => optionOf(column, cells[at]) ?? cells[at] ?? "");
  }

  /** @param {string[]} cells @returns {string} Parted by spaces where that reads back the same, else by tabs. */
  join(cells) {
    const tidy = cells.map((cell) => cell.replace(/\s+/g, " ").trim());
    const count = tidy.findLastIndex(Boolean) + 1;
    const spaced = tidy.slice(0, count).join(" ");
    const same = this.split(spaced)?.every((cell, at) => cell === (tidy[at] ?? ""));
    return same ? spaced : [...tidy, ""].slice(0, Math.max(count, 2)).join("\t");
  }

  /** Whether a line is a whole row, and not a few cells of one. @param {string} line @returns {boolean} */
  isRow(line) {
    const cells = this.split(line);
    return Boolean(cells && (this.anchor ? optionOf(this.anchor, cells[1]) && cells[2] : cells.at(-1)));
  }

  /** Whether a line is a spreadsheet's row of headings. @param {string} line @returns {boolean} */
  isHeading(line) {
    const cells = line.split(/[\t;]/).map((cell) => cell.trim()).filter(Boolean);
    const isData = (cell) => /^\d/.test(cell) || isNumber(cell) || (this.anchor && optionOf(this.anchor, cell));
    return cells.length > 2 && !cells.some(isData) && !this.isRow(line);
  }

  /**
   * Lines after a paste at one cell. As in a spreadsheet, it overwrites downwards from there; whole rows start in
   * the first column wherever they are pasted.
   * @param {string[]} lines
   * @param {string[]} pasted
   * @param {number} row
   * @param {number} column
   * @returns {string[]}
   */
  pasteInto(lines, pasted, row, column) {
    const areRows = pasted.some((line) => this.isRow(line));
    const fresh = pasted.map((line, offset) => {
      if (areRows || (column === 0 && line.includes("\t"))) return this.#rejoined(line);
      const old = lines[row + offset] ?? "";
      const cells = this.split(old);
      if (!cells) return `${old} ${line}`;
      const block = line.split("\t");
      cells.splice(column, block.length, ...block);
      return this.#rejoined(cells.join("\t"));
    });
    return [...lines.slice(0, row), ...fresh, ...lines.slice(row + fresh.length)];
  }

  /** @param {string} line @returns {string} */
  #rejoined(line) {
    const cells = this.split(line);
    return cells ? this.join(cells) : line;
  }

  /** @param {string} line @returns {string[] | null} Null where only spaces part the line. */
  #delimited(line) {
    const cells = line.split(line.includes("\t") ? "\t" : ";").map((cell) => cell.trim());
    if (this.anchor && optionOf(this.anchor, cells[0]) && isNumber(cells[1])) return ["", ...cells];
    const bySemicolons = cells.length > 2 && (!this.anchor || optionOf(this.anchor, cells[1]));
    return line.includes("\t") || bySemicolons ? cells : null;
  }

  /** @param {string} line @returns {string[] | null} */
  #words(line) {
    const words = line.trim().split(/\s+/);
    if (!this.anchor) return words;
    const isAnchor = (word) => this.anchor.options.some(([value]) => value === folded(word));
    if (words.filter(isAnchor).length !== 1) return null;
    const at = words.findIndex(isAnchor);
    const rest = words.slice(at + 1).join(" ").replace(/ ?\/ ?/g, "/").replace(/± /g, "±");
    return [words.slice(0, at).join(" "), words[at], ...rest.split(" ")];
  }
}
