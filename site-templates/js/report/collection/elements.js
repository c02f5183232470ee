// Helps the page of works to follow the store without making its controls anew under the reader's hands.

/** @type {WeakMap<Element, string>} */
const keys = new WeakMap();

/** @param {ParentNode} root @param {string} selector @returns {any} */
export const find = (root, selector) => root.querySelector(selector);

/** @param {Element} root @param {string} name @returns {any} The element that the page's template marks with this name. */
export const part = (root, name) => find(root, `[data-part=${name}]`);

/** @param {Element} root @param {string} name @returns {HTMLElement} A copy of what a `<template>` holds. */
export const stamped = (root, name) => part(root, name).content.firstElementChild.cloneNode(true);

/**
 * Give an element a child for each item, in their order. A child whose key is still wanted stays, and keeps the focus.
 * @template T
 * @param {Element} parent
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 * @param {(item: T) => HTMLElement} make
 * @param {(child: HTMLElement, item: T, index: number) => void} update
 */
export function arrange(parent, items, keyOf, make, update) {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const old = new Map([...parent.children].map((child) => [keys.get(child), /** @type {HTMLElement} */ (child)]));
  const children = items.map((item) => {
    const key = keyOf(item);
    const child = old.get(key) ?? make(item);
    keys.set(child, key);
    old.delete(key);
    return child;
  });
  for (const child of old.values()) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
    update(child, items[index], index);
  });
  if (document.activeElement !== focused && parent.contains(focused)) focused.focus({ preventScroll: true });
}
