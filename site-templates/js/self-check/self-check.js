// Puts self-check in place of a calculator's solution.
import { calculatorOf } from "../calculator/calculator.js";
import { parameters, writeInputs } from "../site/address.js";
import { say } from "../site/site.js";
import { Check } from "./check.js";

/** @param {Element} root @returns {string} */
const addressKey = (root) => `self.${root.getAttribute("data-prefix")}check`;

// A page that is swapped in runs no scripts of its own, and is painted before it is mounted.
addEventListener("kv-page", () => {
  for (const root of document.querySelectorAll("[data-calculator]")) {
    root.classList.toggle("kv-checking", parameters().has(addressKey(root)));
  }
});

/** @param {HTMLButtonElement} toggle */
export function mount(toggle) {
  const calculator = calculatorOf(toggle);
  const { root, name } = calculator;
  const choices = [...root.querySelectorAll("[data-default]")];
  const defaults = Object.fromEntries(choices.map((choice) => [choice.getAttribute("name"), choice.getAttribute("data-default")]));
  const check = new Check(`kv-check-${name}`, {
    tell: (text) => calculator.tell(text),
    showFailure: (error) => (error || root.dataset.state === "done") && calculator.showFailure(error),
    explains: true,
    carries: true,
  });
  const { view } = check;
  /** A link to self-check is for the questions, so the first is brought on screen, unless the reader has moved on. */
  let linked = parameters().has(addressKey(root));

  /** Keep the questions in step with the calculator's inputs. */
  const follow = async () => {
    const { state } = root.dataset;
    check.wait(state === "working");
    if (view.root.hidden || state === "working") return;
    const shown = await check.show(state === "done" ? { calculator: name, inputs: calculator.form.inputs, defaults, ask: null } : null);
    if (shown && linked && !scrollY && !root.contains(document.activeElement)) view.reveal();
    linked &&= !shown;
  };

  /** @param {boolean} open */
  const turn = (open) => {
    root.classList.toggle("kv-checking", open);
    calculator.output.toggleAttribute("hidden", open);
    root.querySelector(".kv-announcement").textContent = "";
    view.root.hidden = !open;
    toggle.textContent = say(open ? "check.stop" : "check.start");
    follow();
  };

  calculator.output.before(view.root);
  root.addEventListener("kv-state", follow);
  toggle.addEventListener("click", () => {
    turn(Boolean(view.root.hidden));
    writeInputs(addressKey(root), view.root.hidden ? {} : { "": "1" });
    calculator.tell(say(view.root.hidden ? "check.shown" : "check.hidden"));
  });
  turn(linked);
}
