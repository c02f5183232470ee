// The course work's page: its entries, its title page and its download.
import { makeDocument } from "./document.js";
import { entryItem } from "./entry.js";
import { KEY, StoreFailure, change, read, setAside } from "./store.js";
import { download, downloadDocx } from "../../site/download.js";
import { RuntimeFailure, events } from "../../runtime/runtime.js";
import { say } from "../../site/site.js";

/** @typedef {import("./store.js").Entry} Entry */

class CollectionPage {
  /** Why entries did not solve, by id. @type {Map<string, string>} */
  #problems = new Map();
  /** @type {{entry: Entry, index: number}[]} */
  #removed = [];
  #unreadable = "";

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.list = root.querySelector("ol");
    this.form = root.querySelector("form");
    this.declarations = new Map(Object.entries(JSON.parse(root.dataset.declarations)));
  }

  start() {
    const { root } = this;
    root.addEventListener("click", ({ target }) => {
      const button = target.closest("[data-action]");
      if (button && !button.ariaDisabled) this.#attempt(() => this.#act(button.dataset.action, button.closest("li")?.dataset.id));
    });
    root.addEventListener("input", ({ target }) => this.#attempt(() => this.#save(target)));
    this.form.addEventListener("submit", (event) => event.preventDefault());
    const refresh = () => root.isConnected && this.#attempt(() => this.#show());
    addEventListener("storage", ({ key }) => (key === KEY || key === null) && refresh());
    addEventListener("pageshow", ({ persisted }) => persisted && refresh());
    events.addEventListener("progress", ({ detail }) => (this.#part("progress").value = detail));
    refresh();
  }

  /** @param {string} name @returns {HTMLElement} */
  #part(name) {
    return this.root.querySelector(`[data-part=${name}]`);
  }

  /** Do something, and say why if it cannot be done. @param {() => unknown} action @returns {Promise<void>} */
  async #attempt(action) {
    this.#part("failure").textContent = "";
    try {
      await action();
    } catch (error) {
      if (!(error instanceof StoreFailure || error instanceof RuntimeFailure)) throw error;
      this.#part("status").textContent = "";
      this.#part("failure").textContent = error.message;
      this.#part("failure").scrollIntoView({ block: "nearest" });
      if (error.stored === undefined) return;
      this.#unreadable = error.stored;
      this.#part("work").hidden = true;
      this.#part("rescue").hidden = false;
    }
  }

  #show() {
    const { entries, title } = read();
    const items = entries.map((entry, index) =>
      entryItem(this.root.querySelector("template"), entry, {
        number: index + 1,
        count: entries.length,
        declaration: this.declarations.get(entry.calculator),
        problem: this.#problems.get(entry.id),
      }),
    );
    this.list.replaceChildren(...items);
    for (const control of this.form.elements) control.value = title[control.name] ?? "";
    this.#part("work").hidden = false;
    this.#part("rescue").hidden = true;
    this.#part("empty").hidden = entries.length > 0;
    this.#part("undo").hidden = !this.#removed.length;
  }

  /** @param {HTMLInputElement} control */
  #save(control) {
    change(({ entries, title }) => {
      if (control.form) title[control.name] = control.value;
      const entry = entries.find(({ id }) => id === control.closest("li")?.dataset.id);
      if (entry) entry.heading = control.value;
    });
  }

  /** @param {string} action @param {string} [id] @returns {unknown} */
  #act(action, id) {
    const actions = {
      up: () => this.#move(id, -1, action),
      down: () => this.#move(id, 1, action),
      remove: () => this.#remove(id),
      undo: () => this.#restore(),
      download: () => this.#download(),
      copy: () => download("kvalitet-collection.json", this.#unreadable, "application/json"),
      restart: () => this.#restart(),
    };
    return actions[action]();
  }

  /** @param {string} id @param {string} selector */
  #focus(id, selector) {
    [...this.list.children].find((item) => item.dataset.id === id)?.querySelector(selector).focus();
  }

  /** @param {string} id @param {number} by @param {string} action */
  #move(id, by, action) {
    change(({ entries }) => {
      const index = entries.findIndex((entry) => entry.id === id);
      if (index >= 0 && entries[index + by]) entries.splice(index + by, 0, ...entries.splice(index, 1));
    });
    this.#show();
    this.#focus(id, `[data-action=${action}]`);
  }

  /** @param {string} id */
  #remove(id) {
    const removed = change(({ entries }) => {
      const index = entries.findIndex((entry) => entry.id === id);
      return index < 0 ? [] : [{ entry: entries.splice(index, 1)[0], index }];
    });
    this.#removed.push(...removed);
    this.#show();
    this.#part("undo").focus();
  }

  #restore() {
    const { entry, index } = this.#removed.at(-1);
    change(({ entries }) => entries.some(({ id }) => id === entry.id) || entries.splice(index, 0, entry));
    this.#removed.pop();
    this.#show();
    this.#focus(entry.id, "input");
  }

  #restart() {
    setAside();
    this.#show();
    this.form.elements[0].focus();
  }

  /** @returns {Promise<void>} */
  async #download() {
    const { entries, title } = read();
    const [button, status, progress] = ["download", "status", "progress"].map((name) => this.#part(name));
    status.textContent = say(entries.length ? "report.making" : "collection.empty");
    if (!entries.length) return;
    const setBusy = (/** @type {boolean} */ busy) => {
      button.ariaDisabled = busy ? "true" : null;
      progress.hidden = !busy;
    };
    setBusy(true);
    const made = makeDocument({ entries, title }, (share) => (progress.value = share));
    const { file, problems } = await made.finally(() => setBusy(false));
    const hadProblems = this.#problems.size > 0;
    this.#problems = problems;
    if (hadProblems || !file) this.#show();
    status.textContent = say(file ? "report.ready" : "collection.unsolved");
    if (file) downloadDocx([title.kind || say("collection.file"), title.student ?? ""], file);
    else this.#focus([...this.#problems.keys()][0], "input");
  }
}

/** @param {HTMLElement} root */
export function mount(root) {
  new CollectionPage(root).start();
}
