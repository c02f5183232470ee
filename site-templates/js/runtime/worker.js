// Runs Pyodide. Each message names a Python function and the packs it needs; see `kvalitet/browser.py`.
// The performance marks end the phases of the start, for the benchmark's profile.
// The build appends memory.js in place of this import, so the two files must not declare one name.
import { recallMemory, recallWasm, remember } from "./memory.js";

const PACKAGES = "/packs";
const GZIP_FIRST_BYTE = 0x1f;
const download = self.fetch.bind(self);

/** @typedef {import("./memory.js").Folders} Folders */

/** A reason that the page has a message for. */
class Failure extends Error {
  /** @param {string} key @param {string} url The file at fault. */
  constructor(key, url) {
    super(key);
    this.params = { file: url.split("/").pop() };
  }
}

/** Addresses fetched since the last reply, for the page to keep offline. @type {string[]} */
const loaded = [import.meta.url];
/** @type {Map<string, Promise<void>>} */
const packs = new Map();
/** @type {Promise<any> | undefined} */
let starting;
let resumed = false;
/**
 * A fresh Python's WebAssembly, held for as long as its memory may still be saved.
 * @type {Response | undefined}
 */
let unsaved;
/** @type {Promise<{info: object, needs: Record<string, string[]>, topics: Record<string, string>, bytes: number}>} */
let manifest;
let received = 0;
/** The share of the runtime that has arrived, in steps of 2 %. */
let progress = 0;
/** `reload` in a worker that follows one which met a spoilt file. @type {RequestCache} */
const cacheMode = self.name === "afresh" ? "reload" : "default";

/** @param {string} url @param {string} [key] @returns {(error: unknown) => never} Throws an error as this file's failure. */
const blame = (url, key = "spoilt") => (error) => {
  throw error instanceof Failure ? error : new Failure(key, url);
};

/** @param {string} url @returns {Promise<Response>} */
async function get(url) {
  const response = await download(url, { cache: cacheMode }).catch(blame(url, "network"));
  if (!response.ok) throw new Failure(response.status === 404 ? "missing" : "network", url);
  loaded.push(url);
  return response;
}

/** Report a download's progress, reading a copy of it. @param {Response} response @returns {Promise<void>} */
async function watch(response) {
  const reader = response.clone().body.getReader();
  const { bytes } = await manifest;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    received += chunk.value.length;
    const share = Math.min(1, Math.floor((received / bytes) * 50) / 50);
    if (share > progress && !callPython) postMessage({ progress: (progress = share) });
  }
}

/**
 * As `get`, with progress. A file that is saved offline comes at once, and reading it twice would only slow the start.
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function watched(url) {
  const [response, saved] = await Promise.all([get(url), self.caches?.match(url).catch(() => undefined)]);
  if (!saved) watch(response).catch(() => {}); // the reader of the original reports a broken download
  return response;
}

/** A host that labels a pack `Content-Encoding: gzip` has the browser unpack it. @param {Response} response @returns {Promise<boolean>} */
async function isStillPacked(response) {
  if (!response.headers.has("Content-Encoding")) return true;
  const reader = response.clone().body.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value[0] === GZIP_FIRST_BYTE;
}

/** @param {Promise<Response>} coming @param {string} [type] @returns {Promise<Response>} */
async function inflated(coming, type = "application/octet-stream") {
  const response = await coming;
  const body = (await isStillPacked(response)) ? response.body.pipeThrough(new DecompressionStream("gzip")) : response.body;
  return new Response(body, { headers: { "Content-Type": type } });
}

/** Import a gzipped script. @param {string} url @returns {Promise<any>} */
async function importPacked(url) {
  const source = await (await inflated(watched(url), "text/javascript")).blob();
  const address = URL.createObjectURL(source);
  return import(address).finally(() => URL.revokeObjectURL(address));
}

/** Start from what is saved; afresh if there is none or it is spoilt. @param {Folders} folders @returns {Promise<any>} */
async function resume(folders) {
  const [memory, wasm] = [recallMemory, recallWasm].map((recall) => recall(folders).catch(() => undefined));
  try {
    return await start(folders, memory, wasm);
  } catch (error) {
    if (!(await memory) && !(await wasm)) throw error;
    return start(folders);
  }
}

/**
 * @param {Folders} folders
 * @param {Promise<import("./memory.js").Memory | undefined>} [memory]
 * @param {Promise<Response | undefined>} [savedWasm]
 * @returns {Promise<any>}
 */
function start(folders, memory, savedWasm) {
  return new Promise((resolve, reject) => {
    const wasmUrl = `${folders.pyodide}wasm.pack`;
    const wasm = Promise.resolve(savedWasm).then(async (saved) => {
      if (saved) loaded.push(wasmUrl);
      const response = saved ?? (await inflated(watched(wasmUrl), "application/wasm"));
      unsaved = self.caches && response.clone();
      return response;
    });
    const stdlibUrl = `${folders.packs}stdlib.pack`;
    const stdlib = inflated(watched(stdlibUrl)).then((response) => response.arrayBuffer()).catch(blame(stdlibUrl));
    // Pyodide fetches these two itself, and only warns, never rejects, when WebAssembly does not start.
    self.fetch = (url) => (String(url).endsWith(".wasm") ? wasm : stdlib.then((zip) => new Response(zip)));
    const compiled = WebAssembly.compileStreaming(wasm); // while the scripts and the memory load
    const refuse = (error) => reject(error instanceof Failure ? error : new Failure(error instanceof WebAssembly.CompileError ? "wasm" : "spoilt", wasmUrl));
    compiled.catch(refuse);
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await compiled;
      const instance = await WebAssembly.instantiate(module, imports).catch(refuse);
      performance.mark("WebAssembly");
      return { module, instance };
    };
    const scripts = ["loader.pack", "glue.pack"].map((name) => importPacked(folders.pyodide + name).catch(blame(folders.pyodide + name)));
    // Saved WebAssembly may be spoilt, and a Pyodide that has begun on it cannot be called off.
    const sound = Promise.resolve(savedWasm).then((saved) => saved && compiled);
    Promise.all([...scripts, manifest, memory, wasm.catch(blame(wasmUrl)), stdlib, sound])
      .then(([{ loadPyodide }, { default: createPyodideModule }, { info }, snapshot]) => {
        resumed = Boolean(snapshot);
        if (resumed) forgoSaving();
        return loadPyodide({
          // Pyodide first looks at the memory once it has its module, so that is made while the memory is read.
          createPyodideModule: (settings) => Promise.all([createPyodideModule(settings), snapshot?.filled]).then(([module]) => module),
          indexURL: folders.pyodide,
          packageBaseUrl: folders.pyodide,
          lockFileContents: { info, packages: {} },
          _loadSnapshot: snapshot?.bytes,
          _makeSnapshot: !snapshot,
          env: { PYTHONPATH: PACKAGES },
        });
      })
      .then(resolve, reject);
  });
}

function forgoSaving() {
  unsaved?.body.cancel().catch(() => {});
  unsaved = undefined;
}

/**
 * Save the memory of a Python that has answered once, so that later visits skip its start. The memory is the whole
 * heap, and only `kvalitet.browser` is known to leave nothing of the reader's there: after any other call it is not saved.
 * @param {string} called
 * @param {any} pyodide
 * @param {Folders} folders
 */
async function saveMemory(called, pyodide, folders) {
  if (!unsaved || !called.startsWith("browser.")) return forgoSaving();
  const wasm = unsaved;
  unsaved = undefined;
  await remember(folders, pyodide.makeMemorySnapshot(), wasm);
}

/** Download a pack and write its files; `bundle/packs.py` has the format. @param {string} url @returns {Promise<void>} */
async function install(url) {
  const bytes = new Uint8Array(await (await inflated(get(url))).arrayBuffer());
  const pyodide = await starting;
  let offset = bytes.indexOf(10) + 1;
  for (const [name, length] of Object.entries(JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset))))) {
    const path = `${PACKAGES}/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, bytes.subarray(offset, (offset += length)));
  }
  if (offset !== bytes.length) throw new Failure("spoilt", url);
  pyodide.pyimport("sys").path_importer_cache.clear(); // it remembers what each folder held
}

/** @type {((request: string) => string) | undefined} */
let callPython;

/** @param {string[]} needs @param {Folders} folders @returns {Promise<void>} */
async function load(needs, folders) {
  const manifestUrl = `${folders.packs}manifest.json`;
  manifest ??= get(manifestUrl).then((response) => response.json()).catch(blame(manifestUrl));
  starting ??= resume(folders);
  starting.catch(() => {});
  const { topics, needs: uses } = await manifest;
  const wanted = new Set(["core", ...needs.map((name) => topics[name] ?? name).filter((name) => name in uses)]);
  for (const name of wanted) uses[name].forEach((other) => wanted.add(other));
  for (const name of wanted) {
    const url = `${folders.packs}${name}.pack`;
    if (!packs.has(name)) packs.set(name, install(url).catch(blame(url)));
  }
  const [pyodide] = await Promise.all([starting, ...packs.values()]);
  if (callPython) return;
  performance.mark("Python", { detail: { resumed } });
  // Start-up and solving make many short-lived objects and few cycles, so Python need seldom look for garbage.
  pyodide.pyimport("gc").set_threshold(100_000);
  callPython = pyodide.pyimport("kvalitet.browser").call;
  performance.mark("imports");
}

self.onmessage = async ({ data: { request, needs, folders } }) => {
  // A page's head start asks for nothing back; a failure shows again at the first request.
  if (!request) return load(needs, folders).catch(() => {});
  if (!callPython) postMessage({ progress });
  try {
    await load(needs, folders);
    const pyodide = await starting;
    postMessage({ running: true });
    postMessage({ reply: request.function ? callPython(JSON.stringify(request)) : "{}", loaded: loaded.splice(0) });
    // With no room to keep the memory, the next start is only slower.
    if (request.function) saveMemory(request.function, pyodide, folders).catch(() => {});
  } catch (error) {
    if (error instanceof Failure) postMessage({ failure: error.message, params: error.params });
    else postMessage({ failure: "fault", params: { detail: String(error.message).trim().split("\n").pop().slice(0, 200) } });
  }
};
