// Hides a calculator's solution and marks the student's own values. Its Python is fetched when first needed.
import { parameters, writeInputs } from "../site/address.js";
import { calculatorOf } from "../calculator/calculator.js";
import { InputError, call } from "../runtime/runtime.js";
import { problemKey, recall, remember } from "./store.js";
import { View } from "./view.js";
import { home, say } from "../site/site.js";

/** @param {HTMLElement} root @returns {string} */
const addressKey = (root) => `self.${root.dataset.prefix}check`;

// A page that is swapped in runs no scripts of its own, and is painted before it is mounted.
addEventListener("kv-page", () => {
  for (const root of document.querySelectorAll("[data-calculator]")) {
    root.classList.toggle("kv-checking", parameters().has(addressKey(root)));
  }
});

class SelfCheck {
  /** The inputs that the questions on show are for. @type {Record<string, string> | null} */
  #inputs = null;
  #key = "";
  /** @type {Record<string, string>} */
  #typed = {};
  /** Whether the values came from the previous inputs and have not been touched since. */
  #carried = false;
  /** What “Clear” took away. @type {Record<string, string> | null} */
  #cleared = null;
  #turn = 0;

  /** @param {HTMLButtonElement} toggle */
  constructor(toggle) {
    this.toggle = toggle;
    this.calculator = calculatorOf(toggle);
    this.view = new View(`kv-check-${this.calculator.name}`);
  }

  start() {
    const { calculator, view } = this;
    calculator.output.before(view.root);
    calculator.root.addEventListener("kv-state", () => this.#follow());
    this.toggle.addEventListener("click", () => {
      this.#open(view.root.hidden);
      writeInputs(addressKey(calculator.root), view.root.hidden ? {} : { "": "1" });
      calculator.tell(say(view.root.hidden ? "check.shown" : "check.hidden"));
    });
    view.form.addEventListener("input", ({ target }) => this.#edit(target));
    view.form.addEventListener("change", ({ target }) => this.#check({ about: target }));
    view.form.addEventListener("keydown", (event) => event.key === "Enter" && this.#next(event));
    view.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#check({ blanksToo: true });
    });
    view.help.addEventListener("click", () => this.#showWorking());
    view.clear.addEventListener("click", () => this.#clearOrRestore());
    addEventListener("storage", ({ key }) => key === this.#key && view.root.isConnected && this.#takeFromOtherTab());
    this.#open(parameters().has(addressKey(calculator.root)));
  }

  /** @param {boolean} open */
  #open(open) {
    this.calculator.root.classList.toggle("kv-checking", open);
    this.calculator.output.hidden = open;
    this.calculator.root.querySelector(".kv-announcement").textContent = "";
    this.view.root.hidden = !open;
    this.toggle.textContent = say(open ? "check.stop" : "check.start");
    this.#follow();
  }

  /** Keep the questions in step with the calculator's inputs. */
  async #follow() {
    const { calculator, view } = this;
    const { state } = calculator.root.dataset;
    const { inputs } = calculator.form;
    const turn = ++this.#turn;
    view.form.inert = state === "working";
    view.root.dataset.check = "working";
    if (view.root.hidden || state === "working") return;
    const sheet = state === "done" ? await this.#ask("sheet", inputs) : null;
    if (turn !== this.#turn) return;
    this.#inputs = sheet && inputs;
    if (sheet) this.#adopt(problemKey(calculator.name, inputs));
    view.lay(sheet, this.#typed);
    if (view.controls.size) await this.#check({});
    else view.status.textContent = say(sheet ? "check.nothing" : "check.unsolved");
    if (turn === this.#turn) view.root.dataset.check = sheet ? "ready" : "error";
  }

  /** Take up a problem's stored values. With none, the present ones stay: the student may only have mended an input. */
  #adopt(/** @type {string} */ key) {
    if (key === this.#key) return;
    if (this.#carried) remember(this.#key, {});
    const stored = recall(key);
    this.#key = key;
    this.#carried = !stored;
    this.#setCleared(null);
    if (stored) this.#typed = stored;
    else remember(key, this.#typed);
  }

  #takeFromOtherTab() {
    const stored = recall(this.#key);
    if (!stored) return;
    this.#typed = stored;
    this.#carried = false;
    this.view.fill(stored);
    this.#check({});
  }

  /** @param {HTMLInputElement | HTMLSelectElement} control */
  #edit(control) {
    this.view.mark(control.dataset.question, null);
    this.#setCleared(null);
    this.#keep({ ...this.#typed, [control.dataset.question]: control.value });
  }

  /** @param {Record<string, string>} typed */
  #keep(typed) {
    this.#typed = typed;
    this.#carried = false;
    if (!remember(this.#key, typed)) this.calculator.tell(say("check.not_stored"));
  }

  /** Enter moves on to the next question, and from the last one checks them all. @param {KeyboardEvent} event */
  #next(event) {
    const controls = [...this.view.controls.values()];
    const following = controls.includes(event.target) && controls[controls.indexOf(event.target) + 1];
    if (!following || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    following.focus();
  }

  /**
   * Mark what is typed and tell the score.
   * @param {{about?: HTMLElement, blanksToo?: boolean}} options `about` is the field whose verdict is to be announced.
   * @returns {Promise<number | null>} The step to help with.
   */
  async #check({ about, blanksToo }) {
    const [inputs, typed, { view }] = [this.#inputs, this.#typed, this];
    const reply = inputs && (await this.#ask("check", inputs, { typed }));
    if (!reply || inputs !== this.#inputs) return null;
    const marks = Object.entries(reply.marks);
    for (const [name, mark] of marks) {
      if (typed[name] === this.#typed[name]) view.mark(name, blanksToo || mark.verdict !== "blank" ? mark : null);
    }
    const right = marks.filter(([, { verdict }]) => verdict === "right").length;
    const score = say(right === marks.length ? "check.complete" : "check.score", { right, total: marks.length });
    const spoken = about?.value ? `${about.labels[0]?.textContent ?? ""}: ${reply.marks[about.dataset.question].text}. ` : "";
    view.tell(score, spoken);
    view.help.hidden = reply.step === null;
    view.help.textContent = say(reply.mistaken ? "check.wrong_step" : "check.next_step");
    return reply.step;
  }

  async #showWorking() {
    const inputs = this.#inputs;
    const step = await this.#check({});
    const html = step === null ? null : await this.#ask("working", inputs, { step, root: home.pathname });
    if (!html || inputs !== this.#inputs) return;
    this.view.showWorking(step, html);
  }

  #clearOrRestore() {
    const restored = this.#cleared;
    this.#setCleared(restored ? null : this.#typed);
    this.#keep(restored ?? {});
    this.view.fill(this.#typed);
    this.view.working.remove();
    this.#check({});
  }

  /** @param {Record<string, string> | null} typed */
  #setCleared(typed) {
    this.#cleared = typed;
    this.view.clear.textContent = say(typed ? "check.restore" : "check.clear");
  }

  /**
   * @param {string} name A function of `kvalitet/selfcheck/browser.py`.
   * @param {Record<string, string>} inputs
   * @param {Record<string, unknown>} [more]
   * @returns {Promise<any>} Null on a failure, which the calculator shows.
   */
  async #ask(name, inputs, more = {}) {
    const { calculator } = this;
    try {
      const reply = await call(`selfcheck.browser.${name}`, { calculator: calculator.name, inputs, ...more }, ["selfcheck", calculator.name]);
      if (calculator.root.dataset.state === "done") calculator.showFailure(null);
      return reply;
    } catch (error) {
      if (!(error instanceof InputError)) calculator.showFailure(error);
      return null;
    }
  }
}

/** @param {HTMLButtonElement} button */
export function mount(button) {
  new SelfCheck(button).start();
}
