// A formula, a figure or a chapter's table that is too wide for the screen scrolls, and so must be reachable by keyboard.

/** @param {HTMLElement} root */
export function watchScrollers(root) {
  const mark = () => {
    for (const node of root.querySelectorAll(".kv-formula, .kv-picture, .md-typeset__scrollwrap")) {
      if (node.scrollWidth > node.clientWidth) node.tabIndex = 0;
      else node.removeAttribute("tabindex");
    }
  };
  new ResizeObserver(mark).observe(root);
  document.fonts.addEventListener("loadingdone", mark);
}
