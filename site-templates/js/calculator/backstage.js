// Keeps what a form holds beside its inputs. A link carries the inputs alone, so the tab remembers the rest by them.
import { keepList, recallList } from "../site/tab-memory.js";

/** @typedef {{inputs: string, backstage: import("./form.js").Backstage}} Memo */

const MOST_MEMOS = 10;

export class BackstageMemory {
  /** The inputs under which this form was last kept. */
  #kept = "";
  #name;
  #form;

  /** @param {string} calculator @param {import("./form.js").Form} form */
  constructor(calculator, form) {
    this.#name = `form ${calculator}`;
    this.#form = form;
  }

  /** Give the form what it held when it last showed these inputs. */
  restore() {
    const inputs = JSON.stringify(this.#form.inputs);
    const memo = this.#memos().find((each) => each.inputs === inputs);
    if (memo) this.#form.backstage = memo.backstage;
  }

  /** Note what the form holds, in place of what it held a keystroke ago. */
  keep() {
    const [memos, { backstage }] = [this.#memos(), this.#form];
    if (!backstage && !memos.length) return;
    const inputs = JSON.stringify(this.#form.inputs);
    const others = memos.filter((each) => each.inputs !== inputs && each.inputs !== this.#kept);
    keepList(this.#name, (backstage ? [...others, { inputs, backstage }] : others).slice(-MOST_MEMOS));
    this.#kept = inputs;
  }

  /** Let the last note stand, since Back can return to its inputs. */
  leave() {
    this.#kept = "";
  }

  /** @returns {Memo[]} */
  #memos() {
    return recallList(this.#name);
  }
}
