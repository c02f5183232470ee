// A table page: the size box, filters and sorting.
import { element, say, site } from "../site/site.js";

/** @param {string} text @returns {number} NaN unless the text is a plain number. */
function number(text) {
  const plain = text.replace(/\s/g, "").replace(",", ".");
  return /^\d*\.?\d+$|^\d+\.$/.test(plain) ? Number(plain) : NaN;
}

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

/** @param {HTMLElement} root @returns {string} */
function filter(root) {
  const boxes = [...root.querySelectorAll("[data-compare]")].filter((box) => box.value.trim());
  if (boxes.some((box) => box.dataset.compare !== "contains" && Number.isNaN(number(box.value)))) return say("table.not_number");
  let count = 0;
  for (const table of root.querySelectorAll("table")) {
    const tests = boxes.map((box) => [box, table.querySelector(`[data-column="${box.name}"]`).dataset.index]);
    for (const row of table.tBodies[0].rows) {
      row.hidden = !tests.every(([{ value, dataset }, index]) => {
        const cell = row.cells[index];
        if (dataset.compare === "contains") return cell.textContent.toLowerCase().includes(value.trim().toLowerCase());
        const own = Number(cell.dataset.value);
        return dataset.compare === "least" ? own >= number(value) : own === number(value);
      });
      count += !row.hidden;
    }
  }
  return boxes.length ? say("table.rows", { count }) : "";
}

/** @param {HTMLTableCellElement} heading */
function sortBy(heading) {
  const table = heading.closest("table");
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of table.querySelectorAll("[aria-sort]")) other.ariaSort = null;
  heading.ariaSort = direction > 0 ? "ascending" : "descending";
  const { compare } = new Intl.Collator(site.lang, { numeric: true });
  const order = (...rows) => {
    const [a, b] = rows.map((row) => row.cells[heading.dataset.index]);
    return direction * (a.dataset.value && b.dataset.value ? a.dataset.value - b.dataset.value : compare(a.textContent, b.textContent));
  };
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort(order));
}

/** @param {HTMLElement} root */
export function mount(root) {
  const status = root.querySelector("[role=status]");
  for (const box of root.querySelectorAll("input")) {
    const apply = () => (status.textContent = box.dataset.compare ? filter(root) : highlight(root, box.value));
    box.addEventListener("input", apply);
    box.value ||= new URLSearchParams(location.search).get(box.name) ?? "";
    if (box.value) apply();
  }
  for (const heading of root.querySelectorAll("[data-sortable] th[data-column]:not([data-column=''])")) {
    heading.append(element("button", { type: "button", className: "kv-sort", onclick: () => sortBy(heading) }, ...heading.childNodes));
  }
}
