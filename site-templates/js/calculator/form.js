// A calculator's form: its values, which fields apply, and the message beside a field.
import { element } from "../site/site.js";

/** @typedef {Record<string, string>} Inputs */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @param {Control} control @returns {boolean} Whether it holds anything but its default. */
const isSet = (control) => control.value !== (control.dataset.default ?? "");

export class Form {
  #untouched = true;
  /** The choices that other fields depend on. @type {Set<string>} */
  #kinds;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    /** @type {Map<string, Control>} */
    this.controls = new Map([...form.querySelectorAll("[name]")].map((control) => [control.name, control]));
    const conditions = [...form.querySelectorAll("[data-when]")].map((field) => JSON.parse(field.dataset.when));
    this.#kinds = new Set(conditions.flatMap(Object.keys));
  }

  /** On a phone, fold the groups that may stay as they are, so that the answer is not pushed far down. */
  foldOptional() {
    if (!matchMedia("(max-width: 30em)").matches) return;
    for (const group of this.form.querySelectorAll("fieldset[data-optional]")) {
      const legend = group.querySelector("legend");
      const toggle = element("button", { type: "button", className: "kv-fold" }, ...legend.childNodes);
      toggle.ariaExpanded = String([...group.querySelectorAll("[name]")].some(isSet));
      toggle.addEventListener("click", () => (toggle.ariaExpanded = String(toggle.ariaExpanded !== "true")));
      legend.append(toggle);
    }
  }

  /**
   * While the form still holds an example, choosing another kind brings that kind's example, not empty fields.
   * @param {Control | null} changed Null for an edit made before the scripts ran.
   */
  followKind(changed) {
    this.#untouched &&= changed instanceof HTMLSelectElement && this.#kinds.has(changed.name);
    const examples = this.#untouched ? JSON.parse(this.form.dataset.examples) : [];
    const example = examples.find((each) => (each[changed.name] ?? changed.dataset.default) === changed.value);
    if (!example) return;
    this.inputs = example;
    this.#untouched = true;
  }

  /** Show only the fields of the chosen options. Hidden ones keep what was typed. */
  showApplicable() {
    for (const field of this.form.querySelectorAll("[data-when]")) {
      field.hidden = !Object.entries(JSON.parse(field.dataset.when)).every(([name, options]) => {
        const control = this.controls.get(name);
        return !control.closest(".kv-field").hidden && options.includes(control.value);
      });
    }
    for (const group of this.form.querySelectorAll("fieldset")) {
      group.hidden = !group.querySelector(".kv-field:not([hidden])");
    }
  }

  /** @returns {Inputs} The fields that apply and are filled in. */
  get inputs() {
    const filled = [...this.controls].filter(([, control]) => control.value && !control.closest(".kv-field").hidden);
    return Object.fromEntries(filled.map(([name, control]) => [name, control.value]));
  }

  /** Fill every field; those not named go blank, or to their default option. @param {Inputs} inputs */
  set inputs(inputs) {
    this.#untouched = false;
    for (const [name, control] of this.controls) {
      const value = inputs[name] ?? "";
      if (control instanceof HTMLSelectElement) {
        const wanted = value || control.dataset.default;
        // An option that the list lacks is kept as given, for Python to read or refuse.
        if (![...control.options].some((option) => option.value === wanted)) control.add(new Option(wanted, wanted));
        control.value = wanted;
      } else control.value = value;
      control.dispatchEvent(new Event("kv-filled"));
    }
    this.showApplicable();
  }

  /**
   * Put a message beside one field and clear the others.
   * @param {string} [name]
   * @param {string} [message]
   * @returns {boolean} Whether the form has that field.
   */
  complain(name, message = "") {
    for (const [each, control] of this.controls) {
      const note = control.closest(".kv-field").querySelector(".kv-error");
      const text = each === name ? message : "";
      if (note.textContent !== text) note.textContent = text;
      control.ariaInvalid = each === name ? "true" : null;
      if (each === name) control.closest("fieldset")?.querySelector(".kv-fold")?.setAttribute("aria-expanded", "true");
    }
    return this.controls.has(name);
  }
}
