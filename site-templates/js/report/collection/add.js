// Adds a calculator's inputs to the course work.
import { calculatorOf } from "../../calculator/calculator.js";
import { StoreFailure, add } from "./store.js";
import { element, home, say } from "../../site/site.js";

/** @param {HTMLElement} root @returns {Promise<string>} The calculator's state once it has stopped working. */
export async function settled(root) {
  while (root.dataset.state === "working") {
    await new Promise((resolve) => root.addEventListener("kv-state", resolve, { once: true }));
  }
  return root.dataset.state;
}

/** @param {import("../../calculator/calculator.js").Calculator} calculator @returns {string} What to tell the reader. */
function collect({ name, form }) {
  try {
    const { number, isNew } = add(name, form.inputs);
    return say(isNew ? "collection.added" : "collection.present", { number });
  } catch (error) {
    if (error instanceof StoreFailure) return error.message;
    throw error;
  }
}

/** @param {HTMLButtonElement} button */
export function mount(button) {
  // The calculator's own status line is overwritten while Python loads.
  const status = element("p", { className: "kv-collected", role: "status" });
  const link = element("a", { href: new URL("report/", home).href }, say("collection.open"));
  const root = button.closest("[data-calculator]");
  button.parentElement.after(status);
  root.addEventListener("kv-state", () => status.firstChild && status.replaceChildren());
  button.addEventListener("click", async () => {
    if ((await settled(root)) === "error") status.replaceChildren(say("report.unsolved"));
    else status.replaceChildren(collect(calculatorOf(button)), " ", link);
  });
}
