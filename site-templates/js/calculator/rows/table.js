// The table that shows a rows field's lines. A line that does not split gets one wide cell.
import { element, say } from "../../site/site.js";

const TYPED = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false, enterKeyHint: "next" };

/**
 * @typedef {[line: string, cells: string[] | null]} Row As Python split it; what the cells mean is Python's business.
 * @typedef {object} Column
 * @property {string} name
 * @property {string} heading
 * @property {[string, string][]} options Values with their labels; none for free text.
 * @property {boolean} optional Folded away while it is empty.
 * @property {string} mark Written before the cell.
 */

/** Single words are parted by spaces, and anything else by tabs. @param {string[]} cells @returns {string} */
function lineOf(cells) {
  const filled = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const plain = filled.length > 2 && /^\p{L}[\p{L}\d]*$/u.test(filled[0]) && filled.every((cell) => /^[^\s;]+$/.test(cell));
  return plain ? filled.join(" ") : cells.slice(0, filled.length && Math.max(filled.length, 2)).join("\t");
}

/** @param {HTMLTableRowElement} row @returns {(HTMLInputElement | HTMLSelectElement)[]} */
export const controlsOf = (row) => [...row.querySelectorAll("input, select")];

export class RowsTable {
  /** @type {Row[]} A line changes only when its own row is edited. */
  rows = [];

  /** @param {Column[]} columns */
  constructor(columns) {
    this.columns = columns;
    const unseen = (key) => element("span", { className: "kv-unseen" }, say(key));
    const headings = element(
      "tr",
      {},
      element("th", { scope: "col" }, unseen("rows.number")),
      ...columns.map((column) => this.#cell("th", column, column.heading)),
      element("th", { scope: "col" }, unseen("rows.removal")),
    );
    this.body = element("tbody");
    this.element = element("table", { className: "kv-rows-table" }, element("thead", {}, headings), this.body);
  }

  /** Show these rows, remaking only those between the first and the last that differ. @param {Row[]} lines */
  show(lines) {
    const old = this.rows;
    const same = (a, b) => String(a) === String(b);
    const shortest = Math.min(old.length, lines.length);
    let [start, tail] = [0, 0];
    while (start < shortest && same(old[start], lines[start])) start += 1;
    while (start + tail < shortest && same(old.at(-1 - tail), lines.at(-1 - tail))) tail += 1;
    const rows = [...this.body.rows];
    for (const row of rows.slice(start, old.length - tail)) row.remove();
    const made = document.createDocumentFragment();
    made.append(...lines.slice(start, lines.length - tail).map((line) => this.#row(line)));
    this.body.insertBefore(made, rows[old.length - tail] ?? null);
    this.rows = [...lines];
    const renumbered = [...this.body.rows].slice(start, old.length === lines.length ? lines.length - tail : undefined);
    renumbered.forEach((row, offset) => this.#number(row, start + offset + 1));
  }

  /** Take an edited row's text from its controls. @param {HTMLTableRowElement} row */
  read(row) {
    const cells = controlsOf(row).map((control) => control.value);
    const written = cells.map((cell, at) => cell.trim() && this.columns[at].mark + cell.replaceAll("\t", " ").trim());
    this.rows[row.sectionRowIndex] = row.dataset.whole ? [cells[0], null] : [lineOf(written), cells];
  }

  /** @param {number} row @param {number} column */
  focus(row, column) {
    const controls = controlsOf(this.body.rows[row]);
    const control = controls[Math.min(column, controls.length - 1)];
    control.focus();
    control.select?.();
  }

  /** @returns {boolean} Whether any optional column is filled in. */
  get usesOptional() {
    return [...this.body.querySelectorAll(".kv-optional > *")].some((control) => control.value);
  }

  /** @param {string} tag @param {Column} column @param {Node | string} content */
  #cell(tag, column, content) {
    const cell = element(tag, { className: column.optional ? "kv-optional" : "" }, content);
    if (tag === "th") cell.scope = "col";
    cell.dataset.column = column.name;
    return cell;
  }

  /** @param {Column} column @param {string} value */
  #control(column, value) {
    if (!column.options.length) return element("input", { ...TYPED, value });
    // An option that the list lacks is kept as given, for Python to read or refuse.
    const stray = value && !column.options.some(([known]) => known === value) ? [[value, value]] : [];
    const options = [["", ""], ...column.options, ...stray];
    return element("select", {}, ...options.map(([each, label]) => new Option(label, each, false, each === value)));
  }

  /** @param {Row} shown @returns {HTMLTableRowElement} */
  #row([line, cells]) {
    const { columns } = this;
    const row = element("tr", {}, element("th", { scope: "row" }));
    if (cells) row.append(...columns.map((column, at) => this.#cell("td", column, this.#control(column, cells[at] ?? ""))));
    else {
      const optional = columns.filter((column) => column.optional);
      const whole = element("td", { colSpan: columns.length - optional.length }, element("input", { ...TYPED, value: line }));
      row.dataset.whole = "true";
      row.append(whole, ...optional.map((column) => this.#cell("td", column, "")));
    }
    row.append(element("td", {}, element("button", { type: "button" }, "×")));
    return row;
  }

  /** @param {HTMLTableRowElement} row @param {number} number */
  #number(row, number) {
    row.cells[0].textContent = number;
    controlsOf(row).forEach((control, at) => {
      const key = row.dataset.whole ? "rows.whole" : "rows.cell";
      control.ariaLabel = say(key, { column: this.columns[at].heading, row: number });
    });
    const button = row.querySelector("button");
    button.title = button.ariaLabel = say("rows.remove", { row: number });
  }
}
