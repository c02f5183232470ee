// The boxes that keep some of a table's rows. A long table shows its first matches, and the rest on request.
import { element, say, site } from "../site/site.js";

const FIRST_SHOWN = 100;

/** @param {string} text @returns {number} NaN unless the text is a plain number. */
export function number(text) {
  const plain = text.replace(/\s/g, "").replace(",", ".");
  return /^\d*\.?\d+$|^\d+\.$/.test(plain) ? Number(plain) : NaN;
}

/** @param {HTMLElement} cell @returns {string} Its first line, without the mark of its trust level. */
export function firstLine(cell) {
  const nodes = [...(cell.querySelector("a") ?? cell).childNodes];
  const end = nodes.findIndex(({ nodeName }) => nodeName === "BR" || nodeName === "ABBR");
  return nodes.slice(0, end < 0 ? undefined : end).map((node) => node.textContent).join("");
}

/** @param {HTMLElement} cell @returns {number} A cell has `data-value` only where its text is not the plain number. */
export const numberIn = (cell) => (cell.dataset.value ? Number(cell.dataset.value) : number(firstLine(cell)));

/** @param {string} text @returns {string} In capitals with Latin look-alikes, without spaces and dashes. */
function spelling(text) {
  return [...text.toUpperCase().replace(/[\s-]/g, "")].map((char) => site.notation.lookAlikes[char] ?? char).join("");
}

/** @param {HTMLInputElement} box @returns {((cell: HTMLTableCellElement) => boolean) | null} Null if it holds no number. */
function test({ value, dataset: { compare } }) {
  if (compare === "choice") return (cell) => cell.dataset.choice === value;
  if (compare === "contains") {
    const wanted = spelling(value);
    // Tables list a number without its suffixes, so 6205-2RS is looked for as 6205.
    const bare = spelling(value.trim().match(/^\p{L}*[\s-]?\d{3,}/u)?.[0] ?? "");
    return (cell) => [...(cell.querySelector("a") ?? cell).childNodes].some((line) => {
      const own = spelling(line.textContent);
      return own.includes(wanted) || (bare !== "" && own === bare);
    });
  }
  const wanted = number(value.replace(/\s*(мм|mm)\s*$/i, ""));
  if (Number.isNaN(wanted)) return null;
  if (compare === "least") return (cell) => numberIn(cell) >= wanted;
  const margin = compare === "near" ? Math.min(0.5, 0.1 + wanted / 25) : 0;
  return (cell) => Math.abs(numberIn(cell) - wanted) <= margin;
}

/** @param {HTMLTableElement} table @param {HTMLInputElement} box @returns {number[]} The columns that the box looks in. */
function columns(table, box) {
  const names = [box.name, ...(box.dataset.also?.split(" ") ?? [])];
  return names.map((name) => Number(table.querySelector(`[data-column="${name}"]`).getAttribute("data-index")));
}

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} status
 * @returns {() => void} Applies the boxes as they stand.
 */
export function filtering(root, status) {
  const long = root.querySelector(".kv-long");
  let most = long ? FIRST_SHOWN : Infinity;
  const more = element("button", { type: "button", className: "kv-button kv-more" });

  function apply() {
    const all = /** @type {NodeListOf<HTMLInputElement>} */ (root.querySelectorAll("[data-compare]"));
    const boxes = [...all].filter((box) => box.value.trim());
    const tests = boxes.map(test);
    if (tests.includes(null)) {
      status.textContent = say("table.not_number");
      return;
    }
    let count = 0;
    for (const table of root.querySelectorAll("table")) {
      const places = boxes.map((box) => columns(table, box));
      for (const row of table.tBodies[0].rows) {
        const kept = tests.every((passes, i) => places[i].some((place) => passes(row.cells[place])));
        const hidden = !kept || ++count > most;
        if (row.hidden !== hidden) row.hidden = hidden;
      }
    }
    status.textContent = boxes.length || long ? say("table.rows", { count }) : "";
    more.textContent = say("table.show_all", { count });
    more.hidden = count <= most;
  }

  if (long) {
    more.onclick = () => {
      most = Infinity;
      apply();
      most = FIRST_SHOWN;
    };
    long.parentElement.after(more);
    apply();
    long.classList.remove("kv-long");
  }
  return apply;
}
