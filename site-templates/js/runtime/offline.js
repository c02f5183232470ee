// Registers the service worker, has it keep what this page used, and saves the whole handbook on request.
import { events, keptAwake } from "./runtime.js";
import { say, top } from "../site/site.js";

const AFTER_START_MS = 1500; // a page that the worker already serves lets Python start first

/**
 * @param {Record<string, unknown>} request
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<{ok: boolean, whole: boolean, full?: boolean}>} `ok` without `whole`, when everything was asked for,
 *   means "ask again". `full` means that the browser has no room.
 */
async function ask(request, onProgress) {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  const reply = new Promise((resolve) => {
    port1.onmessage = ({ data }) => (data.share === undefined ? resolve(data) : onProgress?.(data.share));
    active.postMessage(request, [port2]);
  });
  return keptAwake(reply, active).finally(() => port1.close());
}

/** A new deployment's worker downloads what the old one held. @param {ServiceWorkerRegistration} registration */
function seeUpdatesThrough(registration) {
  const attend = () => {
    const { installing } = registration;
    if (installing) keptAwake(new Promise((done) => installing.addEventListener("statechange", done)), installing);
  };
  registration.addEventListener("updatefound", attend);
  attend();
}

/** @param {HTMLElement} root */
export function mount(root) {
  // Browsers offer service workers only over HTTPS and on localhost.
  if (!navigator.serviceWorker) return;
  const button = root.querySelector("button");
  const status = root.querySelector("[role=status]");
  const showWhole = (/** @type {boolean} */ whole) => {
    button.hidden = whole;
    if (whole) status.textContent = say("offline.saved");
  };

  // A first visit loads before the worker runs, so the worker is told what it missed.
  const keep = async (/** @type {string[]} */ more = []) => {
    const used = performance.getEntriesByType("resource").map((entry) => entry.name);
    const { ok, whole } = await ask({ keep: [location.href, ...used, ...more] });
    showWhole(whole);
    if (ok) document.documentElement.dataset.offline = more.length ? "runtime" : (document.documentElement.dataset.offline ?? "page");
  };
  events.addEventListener("loaded", ({ detail }) => keep(detail));
  const register = () => navigator.serviceWorker.register(new URL("sw.js", top)).then(seeUpdatesThrough).then(() => keep(), () => {});
  setTimeout(register, navigator.serviceWorker.controller ? AFTER_START_MS : 0);

  button.addEventListener("click", async () => {
    button.disabled = true;
    navigator.storage?.persist?.();
    const tell = (/** @type {number} */ share) => (status.textContent = say("offline.saving", { percent: Math.floor(share * 100) }));
    tell(0);
    let reply;
    do reply = await ask({ everything: true }, tell);
    while (reply.ok && !reply.whole);
    button.disabled = false;
    status.textContent = say(reply.full ? "offline.full" : "offline.failed");
    showWhole(reply.whole);
  });
}
