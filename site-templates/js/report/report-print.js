// Opens the browser's print dialogue, which a phone or an installed app hides deep in its menu.

/** @param {HTMLButtonElement} button */
export function mount(button) {
  button.addEventListener("click", () => print());
}
