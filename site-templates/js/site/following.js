// Keeps a page in step with what other tabs store.

/**
 * Call back whenever something may have been stored from elsewhere, for as long as an element is on the page.
 * @param {Element} root
 * @param {string} prefix Of the keys that matter.
 * @param {() => void} follow
 */
export function followStorage(root, prefix, follow) {
  addEventListener("storage", ({ key }) => root.isConnected && (key === null || key.startsWith(prefix)) && follow());
  // A page that Back brings out of the browser's cache has heard nothing meanwhile.
  addEventListener("pageshow", ({ persisted }) => root.isConnected && persisted && follow());
}

/**
 * Put a stored value into a control. If the reader is in it, the caret stays with the text around it.
 * @param {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} control
 * @param {string} value
 */
export function showValue(control, value) {
  const old = control.value;
  if (old === value) return;
  const caret = control === document.activeElement && "selectionEnd" in control ? control.selectionEnd : null;
  control.value = value;
  if (caret === null || !("selectionEnd" in control)) return;
  const place = value.endsWith(old.slice(caret)) ? value.length - old.length + caret : caret;
  control.setSelectionRange(place, place);
}
