// Gives every figure a button that saves it as SVG.
import { download, fileName } from "../site/download.js";
import { element, say } from "../site/site.js";

const SVG = "http://www.w3.org/2000/svg";

/** @param {ParentNode} within */
function addButtons(within) {
  for (const caption of within.querySelectorAll(".kv-figure > figcaption")) {
    if (caption.querySelector(".kv-save-figure")) continue;
    const ariaLabel = say("figure.save_named", { caption: caption.textContent });
    caption.append(element("button", { type: "button", className: "kv-save-figure", title: say("figure.save"), ariaLabel }, "SVG"));
  }
}

/**
 * A picture carries its colours for paper as attributes, so its copy is the same in the dark theme.
 * @param {SVGSVGElement} picture
 * @returns {string}
 */
function standalone(picture) {
  const copy = picture.cloneNode(true);
  copy.removeAttribute("data-pagefind-ignore");
  const [title, paper] = ["title", "rect"].map((tag) => document.createElementNS(SVG, tag));
  title.textContent = copy.getAttribute("aria-label");
  for (const name of ["x", "y", "width", "height"]) paper.setAttribute(name, picture.viewBox.baseVal[name]);
  paper.setAttribute("fill", "#ffffff");
  copy.prepend(title, paper);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
}

/** @param {HTMLElement} figure */
function save(figure) {
  const owner = figure.closest("[data-calculator]")?.dataset.calculator ?? location.pathname.split("/").at(-2);
  download(fileName([owner, figure.dataset.figure], "svg"), standalone(figure.querySelector("svg")), "image/svg+xml");
}

/** @param {HTMLElement} root */
export function mount(root) {
  addButtons(root);
  root.addEventListener("kv-state", ({ target }) => target.dataset.state === "done" && addButtons(target), true);
  root.addEventListener("click", ({ target }) => target.matches(".kv-save-figure") && save(target.closest(".kv-figure")));
}
