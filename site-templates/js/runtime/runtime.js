// The page's side of the Python worker. One worker serves every calculator of the page, one call at a time.
import { say, site, top } from "../site/site.js";

const WORKER = new URL("worker.js", import.meta.url);
const HANG_MS = 10_000;
// A slow phone needs more time for a trace of 100,000 points.
const CHARACTERS_A_MS = 50;
const NUDGE_MS = 15_000;
/** Failures of a start that a spoilt copy of a file may cause. */
const SUSPECT = ["spoilt", "scripts", "wasm", "fault"];

/** The runtime could not do what was asked; `message` is in the reader's language. */
export class RuntimeFailure extends Error {}

/** Python refused an input. */
export class InputError extends Error {
  /** @param {{field: string, message: string, cause: string, suggestions: object[]}} error */
  constructor({ field, message, cause, suggestions }) {
    super(message, { cause });
    this.field = field;
    this.suggestions = suggestions;
  }
}

/** Tells of `progress` (detail: the share loaded) and, after a call, of the files now `loaded` (detail: addresses). */
export const events = new EventTarget();

/** The theme may have started one already; see `head-start.html`. @type {Worker | null} */
let worker = null;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/**
 * Call a function of `kvalitet` in the worker, such as `browser.solve`. It also gets the page's `lang`.
 * @param {string} name The module and the function, or nothing to load the packs only.
 * @param {Record<string, unknown>} args
 * @param {string[]} needs Calculators and sub-packages whose code the function uses.
 * @returns {Promise<any>}
 */
export function call(name, args, needs) {
  const reply = queue.then(() => send({ function: name, arguments: { ...args, lang: site.lang } }, needs));
  queue = reply.catch(() => {});
  return keptAwake(reply);
}

/**
 * Firefox ends a service worker a minute after its last event, and with it the downloads that pass through it.
 * @template T
 * @param {Promise<T>} work
 * @param {ServiceWorker} [serviceWorker] The page's own, unless another is named.
 * @returns {Promise<T>}
 */
export function keptAwake(work, serviceWorker) {
  const timer = setInterval(() => (serviceWorker ?? navigator.serviceWorker?.controller)?.postMessage({}), NUDGE_MS);
  return work.finally(() => clearInterval(timer));
}

/**
 * Start Python and load some calculators ahead of need.
 * @param {string[]} needs
 * @returns {Promise<void>}
 */
export function prepare(needs) {
  return call("", {}, needs);
}

/**
 * @param {{function: string, arguments: Record<string, unknown>}} request
 * @param {string[]} needs
 * @param {string} [name] For a worker that has yet to start; one that is called `afresh` takes nothing from a cache.
 * @returns {Promise<any>}
 */
function send(request, needs, name = "") {
  return new Promise((resolve, reject) => {
    let watchdog = 0;
    /** @type {(key: string, params?: Record<string, string>) => void} */
    const fail = (key, params) => {
      clearTimeout(watchdog);
      worker?.terminate();
      worker = null;
      if (!name && !watchdog && SUSPECT.includes(key)) {
        const mended = fetch(WORKER, { cache: "reload" }).then((response) => response.blob());
        return resolve(mended.catch(() => {}).then(() => send(request, needs, "afresh")));
      }
      reject(new RuntimeFailure(say(`fail.${key}`, params)));
      if (key === "hang") prepare(needs).catch(() => {});
    };
    if (typeof WebAssembly !== "object" || typeof DecompressionStream !== "function") return reject(new RuntimeFailure(say("fail.wasm")));
    worker ??= window.kvalitetWorker ?? new Worker(WORKER, { type: "module", name });
    delete window.kvalitetWorker;
    worker.onerror = () => fail("scripts");
    worker.onmessage = ({ data }) => {
      if (data.failure) return fail(data.failure, data.params);
      if (data.progress !== undefined) return events.dispatchEvent(new CustomEvent("progress", { detail: data.progress }));
      if (data.running) return (watchdog = setTimeout(() => fail("hang"), HANG_MS + JSON.stringify(request).length / CHARACTERS_A_MS));
      clearTimeout(watchdog);
      if (data.loaded.length) events.dispatchEvent(new CustomEvent("loaded", { detail: data.loaded }));
      const { value, error } = JSON.parse(data.reply);
      return error ? reject(new InputError(error)) : resolve(value);
    };
    const folders = { pyodide: new URL(site.pyodide, top).href, packs: new URL(site.packs, top).href };
    worker.postMessage({ request, needs, folders });
  });
}
