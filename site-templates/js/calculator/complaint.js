// The message beside a field that was refused, with the likely spellings as links that apply them.
import { element } from "../site/site.js";
import { unfold } from "./form.js";

const PAUSE_MS = 1500;
const AFTER_CLICK_MS = 400;

/** @typedef {import("./form.js").Inputs} Inputs */
/** @typedef {{field?: string, message: string, cause?: unknown, suggestions?: {text: string, inputs: Inputs}[]}} Refusal */

/**
 * A message floats over what follows it, so that the form stays still while the reader types. Room is made for it
 * when the reader leaves the form, or pauses while it hides a field.
 */
export class Complaint {
  #timer = 0;
  /** @type {HTMLElement | null} */
  #note = null;

  /**
   * @param {import("./form.js").Form} form
   * @param {string} prefix Of the calculator's keys in the address.
   * @param {() => void} changed Called once a spelling is in the form.
   */
  constructor(form, prefix, changed) {
    this.form = form;
    this.prefix = prefix;
    this.changed = changed;
    form.form.addEventListener("focusout", () => this.#settleAfter(AFTER_CLICK_MS));
  }

  /**
   * Put a message beside one field and clear any other.
   * @param {Refusal | null} refusal
   * @returns {boolean} Whether the form has that field.
   */
  show(refusal) {
    const control = this.form.controls.get(refusal?.field);
    const note = /** @type {HTMLElement} */ (control?.closest(".kv-field").querySelector(".kv-error") ?? null);
    if (!note && !this.#note) return false;
    if (note !== this.#note) this.#note?.replaceChildren();
    this.#note = note;
    for (const each of this.form.controls.values()) each.ariaInvalid = each === control ? "true" : null;
    if (note) {
      // An alert that is written again is read out again.
      if (note.textContent !== refusal.message || refusal.suggestions?.length) note.replaceChildren(...this.#linked(refusal));
      unfold(control);
    }
    this.#settleAfter(this.form.form.contains(document.activeElement) ? PAUSE_MS : 0);
    return Boolean(note);
  }

  /** The spellings follow the cause, in their order. @param {Refusal} refusal @returns {(Node | string)[]} */
  #linked({ message, cause, suggestions = [] }) {
    const pieces = [];
    let end = message.length;
    for (const { text, inputs } of suggestions.toReversed()) {
      const start = message.lastIndexOf(text, end - text.length - 1);
      if (start < String(cause).length) continue;
      pieces.unshift(this.#link(text, inputs), message.slice(start + text.length, end));
      end = start;
    }
    return [message.slice(0, end), ...pieces];
  }

  /** @param {string} text @param {Inputs} inputs @returns {HTMLElement} */
  #link(text, inputs) {
    const applied = () => ({ ...this.form.inputs, ...inputs });
    const query = new URLSearchParams(Object.entries(applied()).map(([name, value]) => [this.prefix + name, value]));
    const link = element("a", { href: `?${query}`, className: "kv-suggestion" }, text);
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.form.fill(inputs);
      /** @type {HTMLElement} */ (link.closest(".kv-field").querySelector("[name]")).focus({ preventScroll: true });
      this.changed();
    });
    return link;
  }

  /** @param {number} delay */
  #settleAfter(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle(), delay);
  }

  #settle() {
    const typing = this.form.form.contains(document.activeElement);
    for (const hints of /** @type {NodeListOf<HTMLElement>} */ (this.form.form.querySelectorAll(".kv-hints[style]"))) {
      if (!typing) hints.removeAttribute("style");
    }
    if (!this.#note) return;
    const { top, bottom, height } = this.#note.getBoundingClientRect();
    const hides = [...this.form.controls.values()].some((control) => {
      const box = control.getBoundingClientRect();
      return box.top >= top && box.top < bottom + box.height;
    });
    if (!hides && typing) return;
    // Fields that share a row get the same room, and so stay in line.
    const own = this.#note.parentElement.getBoundingClientRect().top;
    const row = [...this.#note.closest(".kv-fields").querySelectorAll(".kv-hints")].filter((each) => each.getBoundingClientRect().top === own);
    for (const hints of row) hints.setAttribute("style", `min-height: ${height + 12}px`);
  }
}
