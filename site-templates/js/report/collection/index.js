// The course work's page: its entries, its title page and its download.
import { makeDocument } from "./document.js";
import { entryItem } from "./entry.js";
import { saveChoice, showReview } from "./review.js";
import { KEY, SINGLE, StoreFailure, change, read, setAside } from "./store.js";
import { download, downloadDocx } from "../../site/download.js";
import { InputError, RuntimeFailure, events } from "../../runtime/runtime.js";
import { say } from "../../site/site.js";

/** @typedef {import("./store.js").Entry} Entry */

class CollectionPage {
  /** Why entries did not solve, by id. @type {Map<string, string>} */
  #problems = new Map();
  /** @type {{entry: Entry, index: number}[]} */
  #removed = [];
  #unreadable = "";
  #key = new URLSearchParams(location.search).has("single") ? SINGLE : KEY;
  /** What the review on the page was made for. */
  #reviewed = "";

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.list = root.querySelector("ol");
    [this.form, this.choices] = root.querySelectorAll("form");
    this.declarations = new Map(Object.entries(JSON.parse(root.dataset.declarations)));
  }

  start() {
    const { root } = this;
    root.addEventListener("click", ({ target }) => {
      const button = target.closest("[data-action]");
      if (button && !button.ariaDisabled) this.#attempt(() => this.#act(button.dataset.action, button.closest("li")?.dataset.id));
    });
    root.addEventListener("input", ({ target }) => this.#attempt(() => this.#save(target)));
    root.classList.toggle("kv-single", this.#key === SINGLE);
    if (this.#key === SINGLE) document.querySelector("h1").textContent = say("collection.single");
    root.addEventListener("submit", (event) => event.preventDefault());
    const refresh = () => root.isConnected && this.#attempt(() => this.#show());
    addEventListener("storage", ({ key }) => (key === this.#key || key === null) && refresh());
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
      if (!(error instanceof StoreFailure || error instanceof RuntimeFailure || error instanceof InputError)) throw error;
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
    const { entries, title, options = {} } = read(this.#key);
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
    for (const name of ["kind", "margins", "aim", "equipment"]) if (options[name]) this.choices.elements[name].value = options[name];
    this.choices.elements.optional.checked = Boolean(options.optional);
    this.#attempt(() => this.#review());
  }

  /** @template T @param {(collection: import("./store.js").Collection) => T} edit @returns {T} */
  #change(edit) {
    return change(edit, this.#key);
  }

  /** List what is to be settled, unless the list on the page still holds. @returns {Promise<void>} */
  async #review() {
    const collection = read(this.#key);
    const { entries, options = {} } = collection;
    const subject = JSON.stringify([entries.map(({ id, inputs }) => [id, inputs]), options.kind || "", Boolean(options.optional)]);
    if (subject === this.#reviewed) return;
    this.#reviewed = subject;
    this.#part("review").ariaBusy = "true";
    let review = null;
    try {
      const unticked = { ...collection, options: { ...options, checked: [] } };
      if (entries.length) review = (await makeDocument(unticked, "hand-in", "review", () => {})).made;
    } catch (error) {
      this.#reviewed = "";
      throw error;
    } finally {
      if (!this.#reviewed || this.#reviewed === subject) this.#part("review").ariaBusy = null;
    }
    if (this.#reviewed === subject) showReview(this.choices, review ?? { unconfirmed: [], sources: [], prompts: [] }, read(this.#key));
  }

  /** @param {HTMLInputElement} control @returns {unknown} */
  #save(control) {
    if (control.form === this.choices) {
      this.#change((collection) => saveChoice(control, collection));
      return this.#review();
    }
    this.#change(({ entries, title }) => {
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
      "hand-in": () => this.#download("hand-in"),
      download: () => this.#download("full"),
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
    this.#change(({ entries }) => {
      const index = entries.findIndex((entry) => entry.id === id);
      if (index >= 0 && entries[index + by]) entries.splice(index + by, 0, ...entries.splice(index, 1));
    });
    this.#show();
    this.#focus(id, `[data-action=${action}]`);
  }

  /** @param {string} id */
  #remove(id) {
    const removed = this.#change(({ entries }) => {
      const index = entries.findIndex((entry) => entry.id === id);
      return index < 0 ? [] : [{ entry: entries.splice(index, 1)[0], index }];
    });
    this.#removed.push(...removed);
    this.#show();
    this.#part("undo").focus();
  }

  #restore() {
    const { entry, index } = this.#removed.at(-1);
    this.#change(({ entries }) => entries.some(({ id }) => id === entry.id) || entries.splice(index, 0, entry));
    this.#removed.pop();
    this.#show();
    this.#focus(entry.id, "input");
  }

  #restart() {
    setAside(this.#key);
    this.#show();
    this.form.elements[0].focus();
  }

  /** @param {string} style @returns {Promise<void>} */
  async #download(style) {
    const collection = read(this.#key);
    const { entries, title } = collection;
    const [status, progress] = ["status", "progress"].map((name) => this.#part(name));
    status.textContent = say(entries.length ? "report.making" : "collection.empty");
    if (!entries.length) return;
    const setBusy = (/** @type {boolean} */ busy) => {
      for (const button of this.#part("downloads").children) button.ariaDisabled = busy ? "true" : null;
      progress.hidden = !busy;
    };
    setBusy(true);
    const made = makeDocument(collection, style, "finish", (share) => (progress.value = share));
    const { made: file, problems } = await made.finally(() => setBusy(false));
    const hadProblems = this.#problems.size > 0;
    this.#problems = problems;
    if (hadProblems || !file) this.#show();
    status.textContent = say(file ? "report.ready" : "collection.unsolved");
    if (file) downloadDocx([title.kind || say(this.#key === SINGLE ? "collection.single" : "collection.file"), title.student ?? ""], file);
    else this.#focus([...this.#problems.keys()][0], "input");
  }
}

/** @param {HTMLElement} root */
export function mount(root) {
  new CollectionPage(root).start();
}
