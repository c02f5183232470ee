// Downloads the solution as a Word report. The report's Python is fetched on the first click.
import { calculatorOf } from "../calculator/calculator.js";
import { downloadDocx } from "../site/download.js";
import { InputError, call } from "../runtime/runtime.js";
import { say } from "../site/site.js";

/** @param {import("../calculator/calculator.js").Calculator} calculator @returns {Promise<void>} */
async function downloadReport(calculator) {
  const { name, form } = calculator;
  const { inputs } = form;
  calculator.tell(say("report.making"));
  try {
    const file = await call("report.browser.solution", { calculator: name, inputs }, ["report", name]);
    downloadDocx([name, inputs.designation ?? ""], file);
    calculator.showFailure(null);
    calculator.tell(say("report.ready"));
  } catch (error) {
    const refused = error instanceof InputError;
    calculator.showFailure(refused ? null : error);
    calculator.tell(say(refused ? "report.unsolved" : "report.failed"));
    if (refused) form.controls.get(error.field)?.focus();
  }
}

/** @param {HTMLButtonElement} button */
export function mount(button) {
  button.addEventListener("click", async () => {
    // A button that is `disabled` would lose the keyboard's focus.
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    await downloadReport(calculatorOf(button)).finally(() => (button.ariaDisabled = null));
  });
}
