// Material's menu button is a label, which a keyboard cannot reach.

/** @param {HTMLLabelElement} label */
export function mount(label) {
  const icon = Object.assign(label.querySelector("svg"), { role: "button", tabIndex: 0, ariaLabel: label.title });
  icon.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
    label.click();
  });
}
