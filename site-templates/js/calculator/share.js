// Copies a link to the solution.
import { address, writeInputs } from "../site/address.js";
import { calculatorOf } from "./calculator.js";
import { say } from "../site/site.js";

/** @param {HTMLButtonElement} button */
export function mount(button) {
  button.addEventListener("click", async () => {
    const calculator = calculatorOf(button);
    if (!writeInputs(calculator.root.dataset.prefix, calculator.form.inputs)) return calculator.tell(say("too_long_for_link"));
    try {
      await navigator.clipboard.writeText(address().href);
      calculator.tell(say("copied"));
    } catch {
      calculator.tell(say("copy_failed"));
    }
  });
}
