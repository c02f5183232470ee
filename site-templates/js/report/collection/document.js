// Has Python make a collection into a Word file, a section at a time.
import { InputError, call } from "../../runtime/runtime.js";

/**
 * @param {import("./store.js").Collection} collection
 * @param {(share: number) => void} onProgress
 * @returns {Promise<{file: string | null, problems: Map<string, string>}>}
 *   The file as Base64; or, if some entries do not solve, no file and the reasons by id.
 */
export async function makeDocument({ entries, title }, onProgress) {
  // Python may have been resumed from an earlier visit, so a count would not be unique.
  const work = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const problems = new Map();
  for (const [index, { id, calculator, inputs, heading }] of entries.entries()) {
    try {
      await call("report.browser.add_section", { work, calculator, inputs, heading }, ["report", calculator]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.set(id, error.message);
    }
    onProgress((index + 1) / entries.length);
  }
  if (!problems.size) return { file: await call("report.browser.finish", { work, title }, ["report"]), problems };
  await call("report.browser.discard", { work }, ["report"]);
  return { file: null, problems };
}
