// A calculator's form: its values, its examples, and which fields apply or are folded.

/** @typedef {Record<string, string>} Inputs */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @param {Control} control @returns {boolean} Whether it holds anything but its default. */
const isSet = (control) => control.value !== (control.dataset.default ?? "");

/** Open the group that a field stands in. @param {Element} control */
export const unfold = (control) => control.closest("fieldset")?.querySelector(".kv-fold")?.setAttribute("aria-expanded", "true");

export class Form {
  /** @type {Inputs[]} */
  #examples;
  #untouched = true;
  /** The choices that other fields depend on. @type {Set<string>} */
  #kinds;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.#examples = JSON.parse(form.dataset.examples);
    /** @type {Map<string, Control>} */
    this.controls = new Map([...form.querySelectorAll("[name]")].map((control) => [control.name, control]));
    const conditions = [...form.querySelectorAll("[data-when]")].map((field) => JSON.parse(field.dataset.when));
    const isKind = (name) => !this.controls.get(name).hasAttribute("data-same-problem");
    this.#kinds = new Set(conditions.flatMap(Object.keys).filter(isKind));
  }

  /** Let the reader fold groups and take examples. @param {() => void} changed Called once an example is in the form. */
  listen(changed) {
    this.form.addEventListener("click", ({ target }) => {
      const [fold, chip] = [".kv-fold", "[data-example]"].map((selector) => target.closest(selector));
      if (fold) fold.ariaExpanded = String(fold.ariaExpanded !== "true");
      if (!chip) return;
      this.inputs = this.#examples[chip.dataset.example];
      this.#untouched = true;
      changed();
    });
  }

  /** @returns {boolean} Whether a field was edited before the scripts ran. */
  get edited() {
    return [...this.controls.values()].some((control) =>
      control instanceof HTMLSelectElement
        ? [...control.options].some((option) => option.defaultSelected && !option.selected)
        : control.value !== control.defaultValue,
    );
  }

  /** Open the groups that hold anything but defaults. */
  unfoldFilled() {
    for (const control of this.controls.values()) if (isSet(control)) unfold(control);
  }

  /** Mark the chip of the example that the form holds. */
  markExample() {
    for (const chip of this.form.querySelectorAll("[data-example]")) {
      const example = this.#examples[chip.dataset.example];
      const same = ([name, { value, dataset }]) => value === (example[name] ?? dataset.default ?? "");
      chip.ariaPressed = String([...this.controls].every(same));
    }
  }

  /**
   * While the form still holds an example, choosing another kind brings that kind's example, not empty fields.
   * @param {Control | null} changed Null for an edit made before the scripts ran.
   */
  followKind(changed) {
    this.#untouched &&= changed instanceof HTMLSelectElement && this.#kinds.has(changed.name);
    const examples = this.#untouched ? this.#examples : [];
    const example = examples.find((each) => (each[changed.name] ?? changed.dataset.default) === changed.value);
    if (!example) return;
    this.inputs = example;
    this.#untouched = true;
  }

  /** Show only the fields of the chosen options. Hidden ones keep what was typed. */
  showApplicable() {
    for (const field of this.form.querySelectorAll("[data-when]")) {
      const applies = Object.entries(JSON.parse(field.dataset.when)).every(([name, options]) => {
        const control = this.controls.get(name);
        return !control.closest(".kv-field").hidden && options.includes(control.value);
      });
      field.toggleAttribute("hidden", !applies);
    }
    for (const group of this.form.querySelectorAll("fieldset")) {
      group.toggleAttribute("hidden", !group.querySelector(".kv-field:not([hidden])"));
    }
  }

  /** @returns {Inputs} The fields that apply and are filled in. */
  get inputs() {
    const filled = [...this.controls].filter(([, control]) => control.value && !control.closest(".kv-field").hidden);
    return Object.fromEntries(filled.map(([name, control]) => [name, control.value]));
  }

  /** Fill every field; those not named go blank, or to their default option. @param {Inputs} inputs */
  set inputs(inputs) {
    for (const fold of this.form.querySelectorAll(".kv-fold")) fold.ariaExpanded = "false";
    this.fill(Object.fromEntries([...this.controls.keys()].map((name) => [name, inputs[name] ?? ""])));
  }

  /** Fill the fields that are named, and leave the others. @param {Inputs} inputs */
  fill(inputs) {
    this.#untouched = false;
    for (const [name, control] of this.controls) {
      const value = inputs[name];
      if (value === undefined) continue;
      if (control instanceof HTMLSelectElement) {
        const wanted = value || control.dataset.default;
        // An option that the list lacks is kept as given, for Python to read or refuse.
        if (![...control.options].some((option) => option.value === wanted)) control.add(new Option(wanted, wanted));
        control.value = wanted;
      } else control.value = value;
      control.dispatchEvent(new Event("kv-filled"));
    }
    this.showApplicable();
    this.unfoldFilled();
  }
}
