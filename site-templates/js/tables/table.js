// A table page: the size box, filters, sorting and the cell that a solution links to.
import { element, say, site } from "../site/site.js";
import { filtering, firstLine, number, numberIn } from "./filters.js";
import { showLinkedCell } from "./linked-cell.js";

/** @param {HTMLElement} sheet @param {number} size @returns {HTMLElement[]} The rows or cells whose range holds it. */
function holding(sheet, size) {
  const ranged = [...sheet.querySelectorAll("[data-range]")].map((node) => [node, ...node.dataset.range.split(" ").map(Number)]);
  const lowest = Math.min(...ranged.map(([, over]) => over));
  const holds = ([, over, upTo]) => (size > over || (size === lowest && size === over && size > 0)) && size <= upTo;
  return ranged.filter(holds).map(([node]) => node);
}

/** A limits cell leads to its calculation; in the highlighted row, for the size that was typed. */
function retarget(/** @type {HTMLElement} */ row, /** @type {number | null} */ size) {
  for (const link of row.querySelectorAll('a[href*="calc/limits/"]')) {
    link.dataset.printed ??= link.href;
    link.href = size === null ? link.dataset.printed : link.dataset.printed.replace(/=[\d.]+\+/, `=${size}+`);
  }
}

/** @param {HTMLElement} root @param {string} typed @returns {string} What to tell the reader. */
function highlight(root, typed) {
  for (const node of root.querySelectorAll(".kv-current")) {
    node.classList.remove("kv-current");
    node.ariaCurrent = null;
    retarget(node, null);
  }
  const size = number(typed);
  if (!typed.trim()) return "";
  if (Number.isNaN(size)) return say("table.not_number");
  let any = false;
  for (const sheet of root.querySelectorAll(".kv-sheet")) {
    const found = holding(sheet, size);
    for (const node of found) {
      node.classList.add("kv-current");
      node.ariaCurrent = "true";
      retarget(node, size);
    }
    if (!found.length) continue;
    any = true;
    sheet.scrollTop = found[0].offsetTop - sheet.querySelector("thead").offsetHeight - found[0].offsetHeight;
    if (found[0].tagName === "TD") sheet.scrollLeft = found[0].offsetLeft - sheet.clientWidth / 2;
  }
  return say(any ? "table.found" : "table.outside");
}

/** @param {HTMLTableCellElement} heading */
function sortBy(heading) {
  const table = heading.closest("table");
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of table.querySelectorAll("[aria-sort]")) other.ariaSort = null;
  heading.ariaSort = direction > 0 ? "ascending" : "descending";
  const { compare } = new Intl.Collator(site.lang, { numeric: true });
  const rows = [...table.tBodies[0].rows].map((row) => {
    const cell = row.cells[heading.dataset.index];
    return { row, value: numberIn(cell), text: firstLine(cell) };
  });
  rows.sort((a, b) => direction * (Number.isNaN(a.value - b.value) ? compare(a.text, b.text) : a.value - b.value));
  table.tBodies[0].append(...rows.map(({ row }) => row));
}

/** @param {HTMLElement} root */
export function mount(root) {
  const status = root.querySelector("[role=status]");
  const address = new URLSearchParams(location.search);
  const filter = filtering(root, status);
  for (const box of root.querySelectorAll("input, select")) {
    const apply = box.dataset.compare ? filter : () => (status.textContent = highlight(root, box.value));
    box.addEventListener("input", apply);
    box.value ||= address.get(box.name) ?? "";
    if (box.value) apply();
  }
  for (const heading of root.querySelectorAll("[data-sortable] th[data-column]:not([data-column=''])")) {
    const onclick = () => {
      sortBy(heading);
      filter();
    };
    heading.append(element("button", { type: "button", className: "kv-sort", onclick }, ...heading.childNodes));
  }
  showLinkedCell(root, address.get("cell") ?? "");
}
