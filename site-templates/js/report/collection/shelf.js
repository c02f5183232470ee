// The list of a student's works, by which they are opened, begun, deleted, and taken to and from files.
import { download, fileName } from "../../site/download.js";
import { say } from "../../site/site.js";
import { keepList, recallList } from "../../site/tab-memory.js";
import { arrange, find, part, stamped } from "./elements.js";
import { blankWork, defaultName, fromFile } from "./format.js";
import { sectionsOf, settle } from "./sections.js";
import { create, list, put, remove, setAside, storedText } from "./store.js";

/** @typedef {import("./store.js").Listed} Listed */

const DELETED = "deleted works";

/** @returns {{id: string, name: string, text: string}[]} The works that this tab has deleted, the latest last. */
const deleted = () => recallList(DELETED);

export class Shelf {
  #page;

  /** @param {import("./index.js").WorksPage} page */
  constructor(page) {
    this.#page = page;
    /** @type {HTMLElement} */
    this.list = find(page.root, ".kv-works");
    /** @type {HTMLInputElement} */
    const chooser = part(page.root, "file");
    this.list.addEventListener("change", ({ target }) => page.attempt(() => page.open(/** @type {HTMLInputElement} */ (target).value)));
    chooser.addEventListener("change", async () => {
      if (chooser.files.length) await page.attempt(() => this.#import(chooser.files[0]));
      // The same file may be chosen again.
      chooser.value = "";
    });
    /** @type {Record<string, () => void>} */
    this.actions = {
      create: () => this.#create(),
      import: () => chooser.click(),
      export: () => download(fileName([this.name], "json"), JSON.stringify(page.work, null, 2), "application/json"),
      delete: () => this.#delete(),
      undelete: () => this.#undelete(),
      copy: () => download("kvalitet-collection.json", storedText(page.id), "application/json"),
      restart: () => this.#restart(),
    };
  }

  /** @returns {string} That of the work on show. */
  get name() {
    return this.#listed().find(({ id }) => id === this.#page.id).name;
  }

  show() {
    const { root, id: shown, kinship } = this.#page;
    const works = this.#listed();
    /** @type {(item: HTMLElement, listed: Listed) => void} */
    const update = (item, { id, name, work }) => {
      if (work) settle(work, kinship);
      Object.assign(find(item, "input"), { value: id, checked: id === shown });
      find(item, "b").textContent = name;
      find(item, "small").textContent = work && !work.single ? say("collection.size", { count: sectionsOf(work.entries).length }) : "";
    };
    arrange(this.list, works, ({ id }) => id, () => stamped(root, "choice"), update);
    const last = deleted().at(-1);
    Object.assign(part(root, "undelete"), { hidden: !last, textContent: say("collection.undelete", { name: last?.name }) });
    find(root, "[data-action=delete]").ariaDisabled = storedText(shown) === null ? "true" : null;
    find(root, "[data-action=export]").ariaDisabled = works.find(({ id }) => id === shown).work ? null : "true";
    part(root, "shelf").hidden = false;
  }

  /** @returns {Listed[]} The stored works, and the blank one that a student starts with while it is on show. */
  #listed() {
    const [works, { id }] = [list(), this.#page];
    return works.some((each) => each.id === id) ? works : [{ id, work: blankWork(), name: defaultName(blankWork()) }, ...works];
  }

  #create() {
    this.#page.open(create());
    part(this.#page.root, "name").focus();
  }

  /** @param {File} file @returns {Promise<void>} */
  async #import(file) {
    const work = fromFile(await file.text());
    this.#page.open(put(JSON.stringify(work)), say("collection.imported", { file: file.name }));
  }

  #delete() {
    const page = this.#page;
    const { id, drafts } = page;
    keepList(DELETED, [...deleted(), { id, name: this.name, text: drafts.release(id) ?? storedText(id) }]);
    remove(id);
    page.openAnother();
    part(page.root, "undelete").focus();
  }

  #undelete() {
    const { id, text } = deleted().at(-1);
    const restored = put(text, id);
    keepList(DELETED, deleted().slice(0, -1));
    this.#page.open(restored);
    find(this.list, ":checked").focus();
  }

  #restart() {
    setAside(this.#page.id);
    this.#page.openAnother();
    find(this.list, ":checked").focus();
  }
}
