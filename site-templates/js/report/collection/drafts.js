// The works as their page edits them. An edit that the browser will not store waits here, so nothing typed is lost.
import { StoreFailure } from "./format.js";
import { settle } from "./sections.js";
import { change, read } from "./store.js";

/**
 * @typedef {import("./format.js").Collection} Collection
 * @typedef {(work: Collection) => unknown} Edit It may be applied many times, each time to a fresh copy of the work.
 */

/** By the work's id. @type {Map<string, Edit[]>} */
const waiting = new Map();

addEventListener("beforeunload", (event) => waiting.size && event.preventDefault());

export class Drafts {
  #kinship;

  /** @param {import("./sections.js").Kinship} kinship */
  constructor(kinship) {
    this.#kinship = kinship;
  }

  /** @returns {boolean} */
  get unsaved() {
    return waiting.size > 0;
  }

  /** @param {string} id @returns {Collection} What is stored, with the edits that wait. */
  read(id) {
    return this.#edited(id, read(id));
  }

  /** @param {string} id @param {Edit} edit */
  change(id, edit) {
    waiting.set(id, [...(waiting.get(id) ?? []), edit]);
    this.store();
  }

  /** Store the edits that wait, if the browser will have them now. Those of a deleted work go with it. */
  store() {
    for (const id of waiting.keys()) {
      try {
        change(id, (work) => this.#edited(id, work));
        waiting.delete(id);
      } catch (error) {
        if (!(error instanceof StoreFailure)) throw error;
        if (error.reason === "gone") waiting.delete(id);
      }
    }
  }

  /** @param {string} id @returns {string | null} The work's text, if edits were waiting. They wait no longer. */
  release(id) {
    const text = waiting.has(id) ? JSON.stringify(this.read(id)) : null;
    waiting.delete(id);
    return text;
  }

  /** @param {string} id @param {Collection} work @returns {Collection} */
  #edited(id, work) {
    settle(work, this.#kinship);
    for (const edit of waiting.get(id) ?? []) edit(work);
    return work;
  }
}
