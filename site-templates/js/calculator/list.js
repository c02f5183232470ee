// Puts a text file into a list of readings, whether it is dropped on the field or chosen. Python reads the text.
import { call, RuntimeFailure } from "../runtime/runtime.js";
import { element, say } from "../site/site.js";

const LARGEST_FILE = 20_000_000;
// Browsers insert text a line at a time, which for a long trace takes minutes.
const MOST_LINES_TYPED = 500;

/** @param {File} file @returns {Promise<string>} */
function base64(file) {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(String(reader.result ?? "").split(";base64,")[1] ?? "");
    reader.readAsDataURL(file);
  });
}

/** @param {HTMLTextAreaElement} field @param {string} text */
function replace(field, text) {
  field.focus();
  field.select();
  // Inserted as if typed, so that Undo brings back what the field held.
  if (text.split("\n", MOST_LINES_TYPED).length < MOST_LINES_TYPED && document.execCommand("insertText", false, text)) return;
  field.dispatchEvent(new Event("kv-overwrite", { bubbles: true }));
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {HTMLTextAreaElement} field @param {File | undefined} file @returns {Promise<void>} */
async function take(field, file) {
  if (!file) return;
  let complaint = say("list.not_text", { name: file.name });
  try {
    const text = file.size > LARGEST_FILE ? "" : await call("decoder.dropped", { base64: await base64(file) }, ["decoder"]);
    if (text.trim()) return replace(field, text.trimEnd());
  } catch (error) {
    if (!(error instanceof RuntimeFailure)) throw error;
    complaint = error.message;
  }
  field.closest(".kv-field").querySelector(".kv-error").textContent = complaint;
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
    const chooser = /** @type {HTMLInputElement} */ (element("input", { type: "file", accept: ".txt,.csv,.tsv,.dat,.asc,.prn,text/*" }));
    chooser.addEventListener("change", () => take(field, chooser.files[0]));
    chooser.click();
  });
}
