// Answers a plain size and class in the address, without waiting for the page's other scripts.
import { firstAnswer } from "./look-up.js";

const root = /** @type {HTMLElement} */ (document.querySelector("[data-calculator]"));
const designation = new URLSearchParams(location.search).get("designation") ?? "";
const answer = await firstAnswer(root.dataset.calculator, designation);
if (answer && root.dataset.state === "idle") {
  root.querySelector(".kv-solution").replaceChildren(answer);
  root.querySelector(".kv-contents").replaceChildren();
  root.querySelector("input").value = designation;
  root.dataset.state = "working";
}
