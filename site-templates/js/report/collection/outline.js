// The list of a work's sections.
import { tailOf } from "../../site/address.js";
import { showValue } from "../../site/following.js";
import { home, say } from "../../site/site.js";
import { arrange, find, part, stamped } from "./elements.js";
import { problemOf } from "./format.js";
import { isLab, move, putBack, removalOf, sectionsOf, sharedTitle, takeOut } from "./sections.js";

/**
 * @typedef {import("./format.js").Collection} Collection
 * @typedef {import("./format.js").Entry} Entry
 * @typedef {{title: string, fields: Record<string, {label: string, options: Record<string, string>}>}} Declaration
 */

const LONGEST_VALUE = 80;

/** @param {Entry} entry @param {Declaration} [declaration] @returns {string} */
function summary({ inputs }, declaration) {
  const parts = Object.entries(inputs).map(([name, value]) => {
    const field = declaration?.fields[name];
    const text = field?.options && Object.hasOwn(field.options, value) ? field.options[value] : value.trim().replaceAll("\n", ", ");
    return `${field?.label ?? name}: ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
  });
  return parts.join("; ");
}

/** @param {Entry} entry @returns {string} */
function address({ calculator, inputs }) {
  const query = new URLSearchParams(inputs).toString();
  return new URL(`calc/${calculator}/${tailOf(query)}`, home).href;
}

/** @param {Element} inside @returns {string} The id of the entry that it stands in, or of the section's first. */
const idAt = (inside) => inside.closest("[data-id]")?.getAttribute("data-id");

export class Outline {
  /** Why entries did not solve, by id. @type {Map<string, string>} */
  problems = new Map();
  /** The sections that were removed, the latest last. @type {{work: string, removal: import("./sections.js").Removal}[]} */
  #removed = [];
  /** There is none for a calculator that this handbook has no page for. @type {Map<string, Declaration>} */
  #declarations;
  #page;

  /** @param {import("./index.js").WorksPage} page */
  constructor(page) {
    this.#page = page;
    this.#declarations = new Map(Object.entries(JSON.parse(page.root.dataset.declarations)));
    /** @type {HTMLElement} */
    this.list = find(page.root, "ol");
    this.list.addEventListener("input", ({ target }) => {
      const control = /** @type {HTMLInputElement} */ (target);
      page.attempt(() => this.#assign(idAt(control), { heading: control.value }));
    });
    /** @type {Record<string, (button: HTMLElement) => void>} */
    this.actions = {
      up: (button) => this.#move(button, -1),
      down: (button) => this.#move(button, 1),
      remove: (button) => this.#remove(idAt(button)),
      join: (button) => this.#join(idAt(button), true),
      split: (button) => this.#join(idAt(button), false),
      undo: () => this.#restore(),
    };
  }

  /** @param {Collection} work */
  show(work) {
    const { root, id, kinship } = this.#page;
    const sections = sectionsOf(work.entries);
    const specimens = isLab(work, kinship);
    /** @type {(item: HTMLElement, section: Entry[], index: number) => void} */
    const update = (item, section, index) => {
      item.dataset.id = section[0].id;
      find(item, "[role=group]").ariaLabel = find(item, "strong").textContent = `${index + 1}. ${section[0].heading.trim() || this.#titleOf(section)}`;
      find(item, "[data-action=up]").ariaDisabled = index === 0 ? "true" : null;
      find(item, "[data-action=down]").ariaDisabled = index === sections.length - 1 ? "true" : null;
      find(item, "[data-action=join]").hidden = index === 0 || specimens;
      this.#showEntries(find(item, ".kv-parts"), section);
    };
    arrange(this.list, sections, ([first]) => first.id, () => stamped(root, "section"), update);
    part(root, "empty").hidden = sections.length > 0;
    part(root, "undo").hidden = !this.#removed.some((each) => each.work === id);
  }

  /** Bring the reader to an entry. @param {string} id */
  focus(id) {
    find(this.list, `.kv-entry[data-id="${CSS.escape(id)}"] input`)?.focus();
  }

  /** @param {Entry[]} section @returns {string} What it is called while it has no heading. */
  #titleOf(section) {
    const own = (/** @type {Entry} */ { calculator }) => this.#declarations.get(calculator)?.title ?? calculator;
    return [...new Set(section.map((entry) => (section.length > 1 && sharedTitle(this.#page.kinship, entry)) || own(entry)))].join(". ");
  }

  /** @param {Element} parent @param {Entry[]} section */
  #showEntries(parent, section) {
    /** @type {(item: HTMLElement, entry: Entry, index: number) => void} */
    const update = (item, entry, index) => {
      const problem = this.problems.get(entry.id);
      showValue(find(item, "input"), entry.heading);
      find(item, "input").placeholder = this.#titleOf(index ? [entry] : section);
      find(item, ".kv-failure").textContent = problem ? say("collection.problem", { problem }) : "";
    };
    arrange(parent, section, (entry) => entry.id + problemOf(entry), (entry) => this.#item(entry), update);
  }

  /** @param {Entry} entry @returns {HTMLElement} */
  #item(entry) {
    const [item, declaration] = [stamped(this.#page.root, "entry"), this.#declarations.get(entry.calculator)];
    item.dataset.id = entry.id;
    find(item, "b").textContent = `${this.#titleOf([entry])}.`;
    find(item, ".kv-entry-inputs span").textContent = summary(entry, declaration);
    if (declaration) find(item, "a").href = address(entry);
    else find(item, "a").remove();
    return item;
  }

  /** @param {string} id @param {Partial<Entry>} values */
  #assign(id, values) {
    this.#page.edit(({ entries }) => Object.assign(entries.find((entry) => entry.id === id) ?? {}, values));
  }

  /** @param {HTMLElement} button @param {number} by */
  #move(button, by) {
    const id = idAt(button);
    this.#page.edit((work) => move(work, id, by));
    button.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} id @param {boolean} joins */
  #join(id, joins) {
    this.#assign(id, { joins });
    this.focus(id);
  }

  /** @param {string} id */
  #remove(id) {
    const page = this.#page;
    const removal = removalOf(page.work, id);
    if (!removal) return;
    this.#removed.push({ work: page.id, removal });
    page.edit((work) => takeOut(work, removal.section));
    part(page.root, "undo").focus();
  }

  #restore() {
    const place = this.#removed.findLastIndex(({ work }) => work === this.#page.id);
    const [{ removal }] = this.#removed.splice(place, 1);
    let id = "";
    this.#page.edit((work) => (id = putBack(work, removal)));
    this.focus(id);
  }
}
