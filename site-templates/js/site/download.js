// Saves a file that was made in the page.
import { element } from "./site.js";

const DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
const KEEP_MS = 60_000; // some browsers read the address only after the reader has confirmed the download
const LONGEST_NAME = 80;

/**
 * A name that every file system takes, made of the letters and digits of some texts.
 * @param {string[]} texts
 * @param {string} extension
 * @returns {string}
 */
export function fileName(texts, extension) {
  const words = texts.join(" ").match(/[\p{L}\p{N}]+(?:[.,]\d+)?/gu) ?? ["kvalitet"];
  return `${[...words.join("-")].slice(0, LONGEST_NAME).join("")}.${extension}`;
}

/** @param {string} name @param {BlobPart} content @param {string} type */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** @param {string[]} texts What to name the file after. @param {string} base64 */
export function downloadDocx(texts, base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  download(fileName(texts, "docx"), bytes, DOCX);
}
