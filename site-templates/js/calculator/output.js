// Where a calculator's solution stands. The answer and the working are replaced apart, and nothing below them jumps.

/** While the reader types, these grow if they must but do not shrink. */
const HELD = [".kv-conclusions", ".kv-glance", ".kv-answer"];
const READING_LINE = "-15% 0px -84% 0px";

/** @param {string} html @returns {HTMLElement} */
export function parsed(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return /** @type {HTMLElement} */ (template.content.firstElementChild);
}

/** Scroll to a part of the page, and take the keyboard's focus along. @param {HTMLElement} target */
export function jumpTo(target) {
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

/**
 * Make a part a copy of its successor. Taking it out would have the browser restyle the long working beside it.
 * @param {Element} part
 * @param {Element} successor
 */
function refill(part, successor) {
  for (const name of ["inert", "style"]) part.removeAttribute(name);
  if (part.className !== successor.className) part.className = successor.className;
  part.replaceChildren(...successor.childNodes);
}

export class Output {
  /** @type {Map<string, number>} */
  #heights = new Map();
  #reading = new IntersectionObserver((entries) => this.#markStep(entries), { rootMargin: READING_LINE });

  /** @param {HTMLElement} root The calculator. */
  constructor(root) {
    this.root = root;
    this.solution = /** @type {HTMLElement} */ (root.querySelector(".kv-solution"));
    this.contents = root.querySelector(".kv-contents");
    root.addEventListener("click", (event) => this.#jump(event));
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (width && width !== contentRect.width) requestAnimationFrame(() => this.release());
      width = contentRect.width;
    }).observe(root);
    this.#watchSteps();
  }

  /** Remove the printed example, which is not the reader's question. What the look-up found may stay. */
  clear() {
    this.solution.replaceChildren(...this.solution.querySelectorAll(".kv-looked-up"));
    this.contents.replaceChildren();
  }

  /** Note how tall the answer is before a keystroke changes it. */
  hold() {
    for (const selector of HELD) {
      const part = this.solution.querySelector(selector);
      // The list of all results is the reader's to open and close.
      if (part && !part.querySelector(".kv-more[open]")) this.#heights.set(selector, part.getBoundingClientRect().height);
      else this.#heights.delete(selector);
    }
  }

  /** Let the answer take its own height again. */
  release() {
    this.#heights.clear();
    for (const part of this.solution.querySelectorAll(HELD.join())) part.removeAttribute("style");
  }

  /**
   * What is shown no longer answers the inputs. It keeps its place as a faint trace, and is no result.
   * @param {string} [which] A selector of the parts.
   */
  withdraw(which = ":scope > *") {
    for (const part of /** @type {NodeListOf<HTMLElement>} */ (this.solution.querySelectorAll(which))) {
      part.inert = true;
      for (const result of part.querySelectorAll("[data-result]")) {
        result.removeAttribute("data-result");
        result.removeAttribute("data-value");
      }
    }
  }

  /** @param {HTMLElement} answer */
  showAnswer(answer) {
    const old = this.solution.querySelector(".kv-answer");
    if (old?.querySelector(".kv-more[open]")) answer.querySelector(".kv-more")?.setAttribute("open", "");
    if (old) refill(old, answer);
    else this.solution.prepend(answer);
    for (const [selector, height] of this.#heights) this.solution.querySelector(selector)?.setAttribute("style", `min-height: ${height}px`);
    this.root.dispatchEvent(new Event("kv-shown"));
  }

  /** @param {HTMLElement} working */
  showWorking(working) {
    const old = this.solution.querySelector(".kv-working");
    if (old) old.replaceWith(working);
    else this.solution.append(working);
    this.contents.replaceChildren(working.querySelector(".kv-steps")?.cloneNode(true) ?? "");
    this.#watchSteps();
  }

  #watchSteps() {
    this.#reading.disconnect();
    for (const step of this.solution.querySelectorAll(".kv-step")) this.#reading.observe(step);
  }

  /** Mark the step being read in the list beside it. @param {IntersectionObserverEntry[]} entries */
  #markStep(entries) {
    for (const { target, isIntersecting } of entries) {
      const link = this.contents.querySelector(`[href="#${target.id}"]`);
      if (link) link.ariaCurrent = isIntersecting ? "step" : null;
    }
  }

  /** A link within the solution scrolls, and leaves the address, which holds the inputs, alone. @param {MouseEvent} event */
  #jump(event) {
    const link = /** @type {Element} */ (event.target).closest('a[href^="#kv-"]');
    const target = /** @type {HTMLElement} */ (link && this.solution.querySelector(link.getAttribute("href")));
    if (!target) return;
    event.preventDefault();
    jumpTo(target);
  }
}
