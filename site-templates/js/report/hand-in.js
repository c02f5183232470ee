// Takes a calculator's inputs to the page where one report is made ready to hand in.
import { calculatorOf } from "../calculator/calculator.js";
import { say } from "../site/site.js";
import { settled } from "./collection/add.js";
import { addressOf, collectSingle } from "./collection/collecting.js";
import { StoreFailure } from "./collection/format.js";

/** @param {HTMLButtonElement} button */
export function mount(button) {
  button.addEventListener("click", async () => {
    const state = await settled(/** @type {HTMLElement} */ (button.closest("[data-calculator]")));
    const calculator = calculatorOf(button);
    if (state === "error") return calculator.tell(say("report.unsolved"));
    try {
      const { name, form } = calculator;
      location.assign(addressOf(collectSingle({ calculator: name, inputs: form.inputs }, form.form.getAttribute("aria-label"))));
    } catch (error) {
      if (!(error instanceof StoreFailure)) throw error;
      calculator.tell(error.message);
    }
  });
}
