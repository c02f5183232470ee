// An assignment's page: shows the tasks of the variant whose number is typed, and keeps the number in the address.
import { readInputs, writeInputs } from "../site/address.js";
import { home, say } from "../site/site.js";

/**
 * @param {HTMLElement} statement
 * @param {string[] | undefined} problem The calculator's address, then a value for each row.
 */
function fill(statement, problem) {
  statement.hidden = !problem;
  if (!problem) return;
  const [route, ...values] = problem;
  statement.querySelectorAll("dd").forEach((cell, index) => {
    cell.textContent = values[index];
    cell.parentElement.hidden = !values[index];
  });
  const url = new URL(route, home);
  url.searchParams.set("self.check", "1");
  statement.querySelector("a").href = url.href;
}

/** @param {HTMLElement} root */
export function mount(root) {
  /** @type {Map<string, string[][]>} */
  const variants = new Map(Object.entries(JSON.parse(root.querySelector("script").textContent)));
  const range = { first: [...variants.keys()][0], last: [...variants.keys()].at(-1) };
  const [field, status, title] = ["input", "[role=status]", ".kv-variant-title"].map((selector) => root.querySelector(selector));

  const show = () => {
    const number = field.value.trim().replace(/^0+(?=\d)/, "");
    const problems = variants.get(number);
    root.querySelectorAll(".kv-statement").forEach((statement, index) => fill(statement, problems?.[index]));
    field.ariaInvalid = number && !problems ? "true" : null;
    status.textContent = say(problems ? "course.shown" : number ? "course.absent" : "course.pick", { number, ...range });
    title.textContent = say("course.variant", { number });
    title.hidden = !problems;
    root.dataset.variant = problems ? number : "";
    return number;
  };

  field.value ||= readInputs("").variant?.slice(0, field.maxLength) ?? "";
  show();
  field.addEventListener("input", () => {
    const variant = show();
    writeInputs("", variant ? { variant } : {});
  });
  field.form.addEventListener("submit", (event) => event.preventDefault());
}
