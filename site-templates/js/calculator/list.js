// Puts a text file into a list of readings, whether it is dropped on the field or chosen. Python reads the text.
import { element, say } from "../site/site.js";

const LARGEST_FILE = 200_000;

/** @param {Uint8Array} bytes @returns {string} */
function decoded(bytes) {
  const wide = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1251").decode(bytes);
  }
}

/** @param {HTMLTextAreaElement} field @param {File | undefined} file @returns {Promise<void>} */
async function take(field, file) {
  if (!file) return;
  const text = file.size > LARGEST_FILE ? "" : decoded(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, "\n").trim();
  if (!text || text.includes("\0")) {
    field.closest(".kv-field").querySelector(".kv-error").textContent = say("list.not_text", { name: file.name });
    return;
  }
  field.focus();
  field.select();
  // Inserted as if typed, so that Undo brings back what the field held.
  if (document.execCommand("insertText", false, text)) return;
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {HTMLTextAreaElement} field */
export function mount(field) {
  field.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  field.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    take(field, event.dataTransfer.files[0]);
  });
  field.parentElement.querySelector(".kv-open-file")?.addEventListener("click", () => {
    const chooser = /** @type {HTMLInputElement} */ (element("input", { type: "file", accept: ".txt,.csv,.tsv,text/*" }));
    chooser.addEventListener("change", () => take(field, chooser.files[0]));
    chooser.click();
  });
}
