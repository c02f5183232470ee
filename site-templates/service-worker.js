// Keeps the handbook offline. The build puts DEPLOYMENT above this: {version, files, code, absent}.
//
// Scripts and the runtime lie in folders named after their content, so a page loads the code it was built with or
// none. Those come from the cache first; pages come from the network first. Each deployment has a cache of its own,
// filled with what the previous one held before that one is deleted.

const SCOPE = self.registration.scope;
const FAMILY = `kvalitet ${SCOPE} `;
const CACHE = FAMILY + DEPLOYMENT.version;
const FILES = new Set(DEPLOYMENT.files);
const BY_CONTENT = /^(static|runtime)\/|\.[0-9a-f]{8}\.min\.|\.pf_\w+$/;
const SLOW_NETWORK_MS = 3000;
const PARALLEL = 6;
const TURN_MS = 120_000; // Chromium ends a worker that spends five minutes on one event
const TYPES = { js: /javascript/, css: /^text\/css/ };
const GZIPPED = /\.(pack|pf_\w+)$/;
const WHOLE = ".whole"; // an entry that marks a cache as holding every file

/** What a save or an update under way has added, to be taken out if there is no room for the rest. @type {Set<string>} */
const added = new Set();

/** @param {string} url @returns {string} The path from the site's top, without inputs. */
function routeOf(url) {
  const path = url.split(/[?#]/)[0].slice(SCOPE.length).replace(/(^|\/)index\.html$/, "$1");
  try {
    return decodeURIComponent(path);
  } catch {
    return path; // it has a stray %
  }
}

/** @param {string} route @returns {string} */
const urlOf = (route) => SCOPE + route.split("/").map(encodeURIComponent).join("/");

/** @returns {Promise<string[]>} */
const olderCaches = async () => (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);

/**
 * Whether a response may stand for its file. A server's wrong MIME type, or a proxy's own page, must not outlive the fault.
 * @param {string} route
 * @param {Response | undefined} response
 * @returns {boolean}
 */
function isSound(route, response) {
  if (!response?.ok || response.redirected) return false;
  if (!BY_CONTENT.test(route)) return true;
  const type = response.headers.get("Content-Type") ?? "";
  return TYPES[route.split(".").pop()]?.test(type) ?? !type.startsWith("text/html");
}

/**
 * Whether a sound response has the whole of a file that would be kept for good. It reads a copy of the body.
 * @param {string} route
 * @param {Response | undefined} response
 * @returns {Promise<boolean>}
 */
async function isIntact(route, response) {
  if (!isSound(route, response)) return false;
  if (!BY_CONTENT.test(route)) return true;
  try {
    const body = await response.clone().blob();
    if (route.endsWith(".json")) JSON.parse(await body.text());
    if (!GZIPPED.test(route)) return body.size > 0;
    // Under this label the browser has unpacked the file, unless the host had packed it a second time.
    if (response.headers.has("Content-Encoding") && (await body.slice(0, 1).text()) !== "\x1f") return body.size > 0;
    await body.stream().pipeThrough(new DecompressionStream("gzip")).pipeTo(new WritableStream());
    return true;
  } catch {
    return false;
  }
}

/**
 * A sound copy from the caches. If they fail, as Safari's do at times, there is none.
 * @param {string} route
 * @param {{cacheName: string}} [where]
 * @returns {Promise<Response | undefined>}
 */
async function held(route, where) {
  const response = await caches.match(urlOf(route), where).catch(() => undefined);
  return isSound(route, response) ? response : undefined;
}

/** @param {string} route @param {Request} request @returns {Promise<Response>} */
async function download(route, request) {
  if (!BY_CONTENT.test(route)) return fetch(request, { cache: "no-cache" });
  const response = await fetch(request);
  if (!response.ok || isSound(route, response)) return response;
  // The browser's own cache may be holding the fault, and the tab's memory must not keep it either.
  const again = await fetch(request, { cache: "reload" });
  const headers = new Headers(again.headers);
  headers.set("Cache-Control", "no-store");
  return new Response(again.body, { status: again.status, headers });
}

/** A file to keep, or a rejection. @param {string} route @returns {Promise<Response>} */
async function obtain(route) {
  const url = urlOf(route);
  const older = BY_CONTENT.test(route) ? await held(route) : undefined;
  if (await isIntact(route, older)) return older;
  for (const cache of [BY_CONTENT.test(route) ? "default" : "no-cache", "reload"]) {
    let response = await fetch(url, { cache });
    // Cloudflare and others send `name.html` on to `name`.
    if (response.redirected && `${response.url}.html` === url) response = new Response(response.body, response);
    if (await isIntact(route, response)) return response;
  }
  throw new Error(`${route} is missing or spoilt`);
}

/**
 * Put files in this deployment's cache; rejects if one cannot be had.
 * @param {string[]} routes
 * @param {(route: string, share: number) => void} [onKept]
 * @param {number} [deadline] No file is begun after this time.
 * @returns {Promise<boolean>} Whether all are there.
 */
async function keep(routes, onKept, deadline = Infinity) {
  const cache = await caches.open(CACHE);
  const wanted = [...new Set(routes)].filter((route) => FILES.has(route));
  const copies = await Promise.all(wanted.map((route) => held(route, { cacheName: CACHE }).then(Boolean)));
  const waiting = wanted.filter((_, index) => !copies[index]);
  let fault;
  const work = async () => {
    while (waiting.length && !fault && Date.now() < deadline) {
      const route = waiting.pop();
      await cache.put(urlOf(route), await obtain(route));
      onKept?.(route, 1 - waiting.length / wanted.length);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL }, () => work().catch((error) => (fault ??= error))));
  if (fault) throw fault;
  return !waiting.length;
}

/** @param {Error} error @returns {boolean} */
const isLackOfRoom = (error) => error?.name === "QuotaExceededError";

/**
 * As `keep`, but where the files do not all fit, none of them stays to fill the reader's storage.
 * After another failure they stay, and the next try goes on from there.
 * @param {string[]} routes
 * @param {(share: number) => void} [onProgress]
 * @param {number} [deadline]
 */
async function keepAll(routes, onProgress, deadline) {
  const cache = await caches.open(CACHE);
  const onKept = (route, share) => added.add(route).size % 20 || onProgress?.(share);
  try {
    if (!(await keep(routes, onKept, deadline))) return;
    if (routes === DEPLOYMENT.files) await cache.put(urlOf(WHOLE), new Response(""));
    added.clear();
  } catch (error) {
    if (isLackOfRoom(error)) await Promise.all([...added].map((route) => added.delete(route) && cache.delete(urlOf(route))));
    throw error;
  }
}

/** Fill the new cache with this deployment's twins of what the reader had. If that fails, the old one stays in use. */
async function succeed() {
  const requests = await Promise.all((await olderCaches()).map(async (name) => (await caches.open(name)).keys()));
  const had = requests.flat().map((request) => routeOf(request.url));
  if (had.includes(WHOLE)) return keepAll(DEPLOYMENT.files);
  // New pages may need any of the scripts, and new code may divide into packs differently.
  const kinds = new Set(had.filter((route) => BY_CONTENT.test(route)).map((route) => route.match(/^(.*?\/)?(static|runtime|assets|pagefind)\//)?.[0]));
  return keepAll([...had, ...DEPLOYMENT.files.filter((route) => [...kinds].some((kind) => kind && route.startsWith(kind)))]);
}

self.addEventListener("install", (event) => event.waitUntil(succeed().then(() => self.skipWaiting())));

self.addEventListener("activate", (event) => {
  event.waitUntil(olderCaches().then((names) => Promise.all([...names.map((name) => caches.delete(name)), self.clients.claim()])));
});

self.addEventListener("message", (event) => {
  const [port] = event.ports;
  if (!port) return; // the page only keeps this worker awake
  const { keep: urls = [], everything } = event.data;
  const job = everything
    ? keepAll(DEPLOYMENT.files, (share) => port.postMessage({ share }), Date.now() + TURN_MS)
    : keep(["", ...urls.filter((url) => url.startsWith(SCOPE)).map(routeOf)]);
  const report = async (ok, full) => port.postMessage({ ok, full, whole: Boolean(await held(WHOLE, { cacheName: CACHE })) });
  event.waitUntil(job.then(() => report(true), (error) => report(false, isLackOfRoom(error))));
});

/** @param {string} route @param {Response} response @returns {Promise<boolean>} Whether it is of this deployment. */
async function isOurs(route, response) {
  if (!FILES.has(route) || !(await isIntact(route, response))) return false;
  if (!route.endsWith("/")) return true;
  const page = await response.clone().text();
  return DEPLOYMENT.code.every((folder) => page.includes(folder));
}

/**
 * A page asks past the caches when it has met a spoilt file. The copy stays unless a whole file comes.
 * @param {string} route
 * @param {Request} request
 * @param {Response} cached
 * @returns {Promise<Response>}
 */
async function replace(route, request, cached) {
  const response = await fetch(request).catch(() => undefined);
  if (!(await isIntact(route, response))) return cached;
  const cache = await caches.open(CACHE);
  await cache.put(urlOf(route), response.clone()).catch(() => cache.delete(urlOf(route)));
  return response;
}

/** @param {FetchEvent} event @returns {Promise<Response>} */
async function answer(event) {
  const route = routeOf(event.request.url);
  const isPage = event.request.mode === "navigate";
  if (isPage && FILES.has(`${route}/`)) return Response.redirect(urlOf(`${route}/`) + new URL(event.request.url).search);
  const cached = await held(route, { cacheName: CACHE });
  if (cached && BY_CONTENT.test(route)) return event.request.cache === "reload" ? replace(route, event.request, cached) : cached;
  const fresh = download(route, event.request).then((response) => {
    const copy = response.clone();
    const store = async () => (await isOurs(route, copy)) && (await caches.open(CACHE)).put(urlOf(route), copy);
    if (!cached) event.waitUntil(store().catch(() => {}));
    return response;
  });
  if (cached) {
    const slow = new Promise((resolve) => setTimeout(resolve, SLOW_NETWORK_MS, cached));
    return Promise.race([fresh.then((response) => (response.status < 500 ? response : cached), () => cached), slow]);
  }
  if (!isPage) return fresh;
  return fresh.catch(() => new Response(DEPLOYMENT.absent.replaceAll("{top}", SCOPE), { status: 503, headers: { "Content-Type": "text/html" } }));
}

self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(SCOPE)) event.respondWith(answer(event));
});
