// Edits a rows field as a table. The textarea stays the form's value, and each of the two follows the other.
import { Layout, linesOf } from "./lines.js";
import { RowsTable, controlsOf } from "./table.js";
import { element, say } from "../../site/site.js";

class RowsEditor {
  /** @type {string[] | null} The lines before the last removal, clearing or paste, until anything else is edited. */
  #undoable = null;
  #writing = false;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.text = root.querySelector("textarea");
    this.most = Number(root.dataset.mostRows);
    this.layout = new Layout(JSON.parse(root.dataset.columns));
    this.table = new RowsTable(this.layout);
    const button = (key, action) =>
      element("button", { type: "button", className: "kv-button", onclick: action }, say(`rows.${key}`));
    this.buttons = {
      add: button("add", () => this.#add()),
      clear: button("clear", () => this.#clear()),
      more: button("more", () => this.#unfold(!root.classList.contains("kv-unfolded"))),
      undo: button("undo", () => this.#undo()),
    };
    this.status = element("p", { role: "status" });
    this.scroller = element("div", { className: "kv-rows-scroll" }, this.table.element);
  }

  start() {
    const { buttons, table, text } = this;
    const hint = element("p", { id: `${text.id}-hint` }, say("rows.hint"));
    const tools = element("div", { className: "kv-rows-tools" }, ...Object.values(buttons));
    const editor = element("div", { className: "kv-rows-editor", role: "group" }, this.scroller, tools, this.status, hint);
    editor.setAttribute("aria-labelledby", `${text.id}-label`);
    editor.setAttribute("aria-describedby", `${text.id}-error ${hint.id}`);
    buttons.more.hidden = !this.layout.columns.some((column) => column.optional);
    this.#unfold(false);
    this.#follow();
    this.root.prepend(editor);

    for (const type of ["input", "kv-filled"]) text.addEventListener(type, () => this.#writing || this.#follow());
    table.body.addEventListener("input", (event) => this.#edited(event));
    table.body.addEventListener("keydown", (event) => this.#pressed(event));
    table.body.addEventListener("paste", (event) => this.#pasted(event));
    table.body.addEventListener("click", ({ target }) => target.matches("button") && this.#remove(target.closest("tr")));
  }

  /** Show what the textarea holds. */
  #follow() {
    this.#remember(null, "");
    this.#show(linesOf(this.text.value.trimEnd()));
  }

  /** @param {string[]} lines */
  #show(lines) {
    const tooLong = lines.length > 2 * this.most || lines.filter((line) => line.trim()).length > this.most;
    this.scroller.hidden = this.buttons.add.hidden = tooLong;
    this.table.show(tooLong ? [] : lines);
    if (tooLong) this.status.textContent = say("rows.too_long", { most: this.most });
    if (this.table.usesOptional) this.#unfold(true);
  }

  /** @param {string[]} lines */
  #write(lines) {
    this.text.value = lines.slice(0, lines.findLastIndex((line) => line.trim()) + 1).join("\n");
    this.#writing = true;
    this.text.dispatchEvent(new Event("input", { bubbles: true }));
    this.#writing = false;
  }

  /** Make a change that can be undone. @param {string[]} lines @param {string} message */
  #replace(lines, message) {
    this.#remember(this.scroller.hidden ? linesOf(this.text.value) : [...this.table.lines], message);
    this.#show(lines.length ? lines : [""]);
    this.#write(lines);
  }

  /** @param {string[] | null} lines @param {string} message */
  #remember(lines, message) {
    this.#undoable = lines;
    this.buttons.undo.hidden = !lines;
    this.status.textContent = message;
  }

  /** @param {boolean} unfolded */
  #unfold(unfolded) {
    this.root.classList.toggle("kv-unfolded", unfolded);
    this.buttons.more.ariaExpanded = String(unfolded);
  }

  /** @param {Event} event */
  #edited(event) {
    event.stopPropagation();
    this.#remember(null, "");
    this.table.read(event.target.closest("tr"));
    this.#write(this.table.lines);
  }

  #add() {
    const { lines } = this.table;
    if (lines.at(-1).trim()) {
      if (lines.length >= this.most) this.status.textContent = say("rows.full", { most: this.most });
      else this.table.show([...lines, ""]);
    }
    this.table.focus(this.table.lines.length - 1, 0);
  }

  /** @param {HTMLTableRowElement} row */
  #remove(row) {
    const at = row.sectionRowIndex;
    this.#replace(this.table.lines.filter((_, index) => index !== at), say("rows.removed", { row: at + 1 }));
    const { rows } = this.table.body;
    rows[Math.min(at, rows.length - 1)].querySelector("button").focus();
  }

  #clear() {
    this.#replace([], say("rows.cleared"));
    this.table.focus(0, 0);
  }

  #undo() {
    const lines = this.#undoable;
    this.#remember(null, say("rows.undone"));
    this.#show(lines);
    this.#write(lines);
    this.buttons.clear.focus();
  }

  /** @param {HTMLElement} control @returns {[number, number]} Its row and column. */
  #placeOf(control) {
    const row = control.closest("tr");
    return [row.sectionRowIndex, Math.max(0, controlsOf(row).indexOf(control))];
  }

  /** Enter and the arrows move between rows; a list keeps its own keys. @param {KeyboardEvent} event */
  #pressed(event) {
    if (event.isComposing) return;
    if (event.key === "Escape") return this.buttons.add.focus();
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !event.target.matches("input")) return;
    event.preventDefault();
    const [row, column] = this.#placeOf(event.target);
    if (this.table.body.rows[row + step]) this.table.focus(row + step, column);
    else if (event.key === "Enter" && step > 0) this.#add();
  }

  /** @param {ClipboardEvent} event */
  #pasted(event) {
    const pasted = linesOf(event.clipboardData.getData("text/plain")).filter((line) => line.trim());
    if (pasted.length < 2 && !pasted.some((line) => line.includes("\t") || this.layout.isRow(line))) return;
    event.preventDefault();
    const hasHeading = pasted.length > 1 && this.layout.isHeading(pasted[0]);
    if (hasHeading) pasted.shift();
    const [row, column] = this.#placeOf(event.target);
    const lines = this.layout.pasteInto(this.table.lines, pasted, row, column);
    const told = say("rows.pasted", { count: pasted.length, total: lines.filter((line) => line.trim()).length });
    this.#replace(lines, hasHeading ? `${told} ${say("rows.heading_skipped")}` : told);
    if (this.scroller.hidden) this.text.focus();
    else this.table.focus(row, column);
  }
}

/** @param {HTMLElement} root */
export function mount(root) {
  new RowsEditor(root).start();
}
