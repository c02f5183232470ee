// What a student hands in: the file of their answers, and the report with all of a variant's tasks.
import { addressOf, collectVariant } from "../report/collection/collecting.js";
import { StoreFailure } from "../report/collection/format.js";
import { problemKey, recall } from "../self-check/store.js";
import { download, fileName } from "../site/download.js";
import { go } from "../site/navigation.js";
import { say, site } from "../site/site.js";

/** @typedef {import("./assignment.js").Assignment} Assignment */

const COLUMNS = ["assignment", "variant", "task", "result", "value"];
const NUMBER = /^[-+]?\d*[.,]?\d+$/;

/** @param {string} text @returns {string} A cell that no spreadsheet runs as a formula. */
function cell(text) {
  const safe = /^\s*[-+=@]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/**
 * @param {Assignment} assignment
 * @param {string} variant
 * @param {string} student May be blank.
 * @returns {string} What to tell the student.
 */
export function downloadAnswers({ id, parts, variants }, variant, student) {
  const signed = student ? [student] : [];
  const rows = parts.flatMap((part, index) => {
    const typed = Object.entries(recall(problemKey({ ...part, inputs: variants[variant][index][0] })) ?? {});
    const filled = typed.filter(([, text]) => text.trim());
    return filled.map(([name, text]) => [id, variant, String(part.task), part.prefix + name, text.trim(), ...signed]);
  });
  if (!rows.length) return say("course.nothing_typed");
  const lines = [[...COLUMNS, ...signed.map(() => "student")], ...rows].map((row) => row.map(cell).join(site.lang === "ru" ? ";" : ","));
  download(fileName([id, variant, student], "csv"), `\ufeff${lines.join("\r\n")}\r\n`, "text/csv");
  return say("course.downloaded", { count: rows.length });
}

/**
 * Make the variant's tasks a work of the student's, and open it.
 * @param {Assignment} assignment
 * @param {string} variant
 * @param {string} student May be blank.
 * @returns {string} What to tell the student, if it fails.
 */
export function collect({ id, work, parts, variants }, variant, student) {
  // A task's title and text stand once, with its first part.
  const tasks = parts.map(({ calculator, title, text, part }, index) => ({
    calculator,
    inputs: variants[variant][index][0],
    heading: part > 1 ? "" : title,
    statement: part > 1 ? "" : text,
    joins: part > 1,
  }));
  try {
    go(addressOf(collectVariant({ assignment: id, variant, student }, work, tasks)));
  } catch (error) {
    if (error instanceof StoreFailure) return error.message;
    throw error;
  }
  return "";
}
