// An assignment's page: the tasks of the variant whose number is typed, or one of them in self-check.
// The address holds both. Python is not fetched until a task is opened.
import { readInputs, writeInputs } from "../site/address.js";
import { say } from "../site/site.js";
import { keep, recalled, variantOf } from "./assignment.js";

/** @typedef {import("./assignment.js").Assignment} Assignment */

/** @param {HTMLElement} statement @param {import("./assignment.js").Problem | undefined} problem */
function fill(statement, problem) {
  statement.hidden = !problem;
  if (!problem) return;
  const [, origin, ...values] = problem;
  statement.querySelectorAll("dd").forEach((cell, index) => {
    cell.textContent = values[index];
    cell.parentElement.hidden = !values[index];
  });
  const note = statement.querySelector("p");
  note.hidden = !origin;
  note.textContent = origin && say(`course.origin.${origin}`);
}

class Page {
  #variant = "";
  /** @type {Promise<import("./task.js").TaskScreen> | null} */
  #screen = null;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    /** @type {Assignment} */
    this.assignment = JSON.parse(root.querySelector("script").textContent);
    this.field = root.querySelector("input");
    /** @type {HTMLInputElement} */
    this.student = root.querySelector("#kv-student");
    this.statements = /** @type {HTMLElement[]} */ ([...root.querySelectorAll(".kv-statement")]);
    /** A variant is remembered for its assignment, and offered to the others that are numbered in the same way. */
    this.memories = [`variant ${this.assignment.id}`, this.assignment.recordBook ? "record book" : "list"];
  }

  start() {
    const { root, field, student } = this;
    const known = this.memories.map(recalled).find((number) => Object.hasOwn(this.assignment.variants, number));
    field.value ||= readInputs("").variant?.slice(0, field.maxLength) ?? known ?? "";
    student.value ||= recalled("student");
    student.addEventListener("input", () => keep("student", student.value));
    field.addEventListener("input", () => {
      const variant = this.#showTasks();
      writeInputs("", variant ? { variant } : {});
    });
    field.form.addEventListener("submit", (event) => event.preventDefault());
    root.addEventListener("click", (event) => this.#click(event));
    const path = location.pathname;
    addEventListener("popstate", () => root.isConnected && location.pathname === path && this.#follow());
    this.#showTasks();
    this.#showOneTask();
  }

  /** @param {string} selector @returns {HTMLElement} */
  #find(selector) {
    return this.root.querySelector(selector);
  }

  /** @param {number} index @returns {string} The address of a part's self-check; of the list, where there is no such part. */
  #address(index) {
    const { task, part } = this.assignment.parts[index] ?? {};
    return `?variant=${this.#variant}${task ? `&task=${task}` : ""}${part > 1 ? `&part=${part}` : ""}`;
  }

  /** @returns {string} The number that is typed, whether or not there is such a variant. */
  #showTasks() {
    const { variants, recordBook } = this.assignment;
    const number = variantOf(this.assignment, this.field.value);
    const problems = Object.hasOwn(variants, number) ? variants[number] : undefined;
    const numbers = Object.keys(variants);
    this.#variant = problems ? number : "";
    if (problems) for (const memory of this.memories) keep(memory, number);
    this.statements.forEach((statement, index) => {
      fill(statement, problems?.[index]);
      statement.querySelector("a").href = this.#address(index);
    });
    this.field.ariaInvalid = number && !problems ? "true" : null;
    const message = problems ? "shown" : number ? "absent" : recordBook ? "pick_record_book" : "pick";
    this.#find("#kv-variant-status").textContent = say(`course.${message}`, { number, first: numbers[0], last: numbers.at(-1) });
    this.#find(".kv-variant-title").textContent = say("course.variant", { number });
    for (const selector of [".kv-variant-title", ".kv-hand-in"]) this.#find(selector).hidden = !problems;
    this.root.dataset.variant = this.#variant;
    return number;
  }

  /** Show the task that the address names in place of the list, if it names one. */
  async #showOneTask() {
    const { task, part = "1" } = readInputs("");
    const { parts } = this.assignment;
    const index = this.#variant ? parts.findIndex((each) => each.task === Number(task) && each.part === Number(part)) : -1;
    const screen = this.#find(".kv-one-task");
    screen.hidden = index < 0;
    this.#find(".kv-overview").hidden = index >= 0;
    if (index < 0) return;
    for (const [relation, target] of Object.entries({ up: -1, prev: index - 1, next: index + 1 })) {
      for (const link of screen.querySelectorAll(`a[rel=${relation}]`)) {
        link.setAttribute("href", this.#address(target));
        link.toggleAttribute("hidden", relation !== "up" && !parts[target]);
      }
    }
    this.#screen ??= import("./task.js").then(({ TaskScreen }) => new TaskScreen(screen, this.assignment));
    await (await this.#screen).show(this.#variant, index, this.statements[index]);
  }

  #follow() {
    this.field.value = readInputs("").variant ?? this.field.value;
    this.#showTasks();
    this.#showOneTask();
  }

  /** Links within the assignment load nothing again, so that Python keeps running. @param {MouseEvent} event */
  async #click(event) {
    const target = /** @type {Element} */ (event.target);
    const [link, button] = [target.closest("a"), target.closest("button")];
    if (link?.getAttribute("href").startsWith("?") && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
      event.preventDefault();
      history.pushState(null, "", link.href);
      dispatchEvent(new Event("kv-address"));
      scrollTo(0, 0);
      this.#follow();
    } else if (button?.name) {
      const { collect, downloadAnswers } = await import("./hand-in.js");
      const status = button.closest(".kv-hand-in, .kv-after").querySelector("[role=status]");
      status.textContent = (button.name === "collect" ? collect : downloadAnswers)(this.assignment, this.#variant, this.student.value.trim());
    }
  }
}

/** @param {HTMLElement} root */
export function mount(root) {
  new Page(root).start();
}
