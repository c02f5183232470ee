// Solves as the reader types. The root element announces each outcome with a `kv-state` event.
import { readInputs, writeInputs } from "../site/address.js";
import { Form } from "./form.js";
import { keepRuntimeAcrossPages } from "../site/navigation.js";
import { InputError, RuntimeFailure, call, events, prepare } from "../runtime/runtime.js";
import { home, say } from "../site/site.js";

const ANNOUNCE_AFTER_MS = 700;
const STALE_AFTER_MS = 150;
const PAUSE_MS = 400;
const LONG_SOLUTION = 20_000;

/** @type {WeakMap<Element, Calculator>} */
const mounted = new WeakMap();

export class Calculator {
  #revision = 0;
  #busy = false;
  #announcement = 0;
  #pause = 0;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.name = root.dataset.calculator;
    this.form = new Form(root.querySelector("form"));
    this.output = root.querySelector(".kv-output");
  }

  start() {
    const { form, root } = this;
    form.form.addEventListener("input", ({ target }) => {
      form.followKind(target);
      this.update();
    });
    form.form.addEventListener("submit", (event) => event.preventDefault());
    form.form.addEventListener("keydown", ({ key }) => key === "Enter" && root.dataset.state === "error" && this.update());
    events.addEventListener("progress", ({ detail }) => root.isConnected && this.#showProgress(detail));

    const asked = Object.entries(readInputs(root.dataset.prefix));
    const known = asked.filter(([name]) => form.controls.has(name));
    const typedEarly = [...form.controls.values()].some((control) =>
      control instanceof HTMLSelectElement
        ? [...control.options].some((option) => option.defaultSelected && !option.selected)
        : control.value !== control.defaultValue,
    );
    if (known.length) form.inputs = Object.fromEntries(known);
    if (typedEarly) form.followKind(null);
    form.showApplicable();
    form.foldOptional();
    if (known.length || typedEarly) {
      this.output.replaceChildren();
      const stray = known.length && asked.find(([name]) => !form.controls.has(name));
      (known.length ? this.#solve() : this.update()).then(() => stray && this.tell(say("unknown_input", { name: stray[0].slice(0, 40) })));
    } else {
      this.#setState("done");
      if (!navigator.connection?.saveData) this.#warmUp();
    }
  }

  /** Solve again for what the form now holds. @returns {Promise<void>} */
  update() {
    this.form.showApplicable();
    this.#revision += 1;
    const { inputs } = this.form;
    // An emptied form is an input too, and must not read as "no inputs" after a reload.
    const blank = { [this.form.controls.keys().next().value]: "" };
    const held = writeInputs(this.root.dataset.prefix, Object.keys(inputs).length ? inputs : blank);
    this.tell(held ? "" : say("too_long_for_link"));
    return this.#solve();
  }

  /** Show a passing remark under the form. @param {string} text */
  tell(text) {
    this.root.querySelector(".kv-remark").textContent = text;
  }

  /** Show why the runtime failed; any other error is thrown on. @param {Error | null} error */
  showFailure(error) {
    if (error && !(error instanceof RuntimeFailure || error instanceof InputError)) throw error;
    this.root.querySelector(".kv-failure").textContent = error?.message ?? "";
    this.#showProgress(null);
  }

  /** Start Python, and run the printed example once so that the first keystroke is quick. */
  async #warmUp() {
    try {
      await prepare([this.name]);
      if (!this.#revision) await this.#ask();
      this.#showProgress(null);
    } catch (error) {
      if (this.#revision) return;
      this.showFailure(error);
      this.#setState("error");
    }
  }

  /** @returns {Promise<{html: string, summary: string}>} */
  #ask() {
    return call("browser.solve", { calculator: this.name, inputs: this.form.inputs, root: home.pathname }, [this.name]);
  }

  /** While one solution is under way, later keystrokes wait and only the newest inputs are solved. */
  async #solve() {
    this.#setState("working");
    if (this.#busy) return;
    this.#busy = true;
    // A solution that is about to be replaced fades, unless its successor is quick.
    const fading = setTimeout(() => this.output.classList.add("kv-stale"), STALE_AFTER_MS);
    let solved, outcome;
    do {
      solved = this.#revision;
      outcome = await this.#ask().catch((error) => error);
    } while (solved !== this.#revision);
    this.#busy = false;
    clearTimeout(fading);
    this.output.classList.remove("kv-stale");
    this.#show(outcome);
  }

  /** @param {{html: string, summary: string} | Error} outcome */
  #show(outcome) {
    const failed = outcome instanceof Error;
    const besideField = this.form.complain(outcome.field, outcome.message);
    this.showFailure(failed && !besideField ? outcome : null);
    const unfolded = this.output.querySelector(".kv-more[open]");
    this.output.innerHTML = failed ? "" : outcome.html;
    // While the reader types, a long solution's off-screen steps wait for a pause to be laid out.
    this.output.classList.toggle("kv-typing", this.#revision > 0 && outcome.html?.length > LONG_SOLUTION);
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.output.classList.remove("kv-typing"), PAUSE_MS);
    if (unfolded) this.output.querySelector(".kv-more")?.setAttribute("open", "");
    clearTimeout(this.#announcement);
    this.#announcement = setTimeout(() => {
      // A hidden solution is not given away.
      this.root.querySelector(".kv-announcement").textContent = failed || this.output.hidden ? "" : outcome.summary;
    }, ANNOUNCE_AFTER_MS);
    this.#setState(failed ? "error" : "done");
  }

  /** @param {number | null} share How much of the runtime has loaded; null when it is no longer loading. */
  #showProgress(share) {
    const bar = this.root.querySelector("progress");
    if (share === null && bar.hidden) return;
    const text = share === null ? "" : say(share < 0.98 ? "loading" : "starting");
    if (bar.nextElementSibling.textContent !== text) bar.nextElementSibling.textContent = text;
    bar.hidden = share === null;
    bar.value = share ?? 0;
  }

  /** @param {"working" | "done" | "error"} state */
  #setState(state) {
    this.root.dataset.state = state;
    this.root.dispatchEvent(new Event("kv-state"));
  }
}

/**
 * The calculator that an element stands in.
 * @param {Element} inside
 * @returns {Calculator}
 */
export function calculatorOf(inside) {
  return mounted.get(inside.closest("[data-calculator]"));
}

/** @param {HTMLElement} root */
export function mount(root) {
  mounted.set(root, new Calculator(root));
  mounted.get(root).start();
  keepRuntimeAcrossPages();
}
