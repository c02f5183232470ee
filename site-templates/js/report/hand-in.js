// Takes a calculator's inputs to the page where one report is made ready to hand in.
import { calculatorOf } from "../calculator/calculator.js";
import { home, say } from "../site/site.js";
import { settled } from "./collection/add.js";
import { StoreFailure, setSingle } from "./collection/store.js";

/** @param {HTMLButtonElement} button */
export function mount(button) {
  button.addEventListener("click", async () => {
    const state = await settled(/** @type {HTMLElement} */ (button.closest("[data-calculator]")));
    const calculator = calculatorOf(button);
    if (state === "error") return calculator.tell(say("report.unsolved"));
    try {
      setSingle(calculator.name, calculator.form.inputs);
      location.assign(new URL("report/?single", home));
    } catch (error) {
      if (!(error instanceof StoreFailure)) throw error;
      calculator.tell(error.message);
    }
  });
}
