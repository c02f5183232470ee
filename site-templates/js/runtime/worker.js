// Runs Pyodide. Each message names a Python function and the packs it needs; see `kvalitet/browser.py`.
// The performance marks end the phases of the start, for the benchmark's profile.

const PACKAGES = "/packs";
const download = self.fetch.bind(self);

/** @typedef {{pyodide: string, packs: string}} Folders */

/** A reason that the page has a message for. */
class Failure extends Error {
  /** @param {string} key @param {Record<string, string>} [params] */
  constructor(key, params = {}) {
    super(key);
    this.params = params;
  }
}

/** Addresses fetched since the last reply, for the page to keep offline. @type {string[]} */
const loaded = [import.meta.url];
/** @type {Map<string, Promise<void>>} */
const packs = new Map();
/** @type {Promise<any> | undefined} */
let starting;
/** Whether this Python's memory is saved, or has been offered for saving. */
let remembered = false;
/** @type {Promise<{info: object, needs: Record<string, string[]>, topics: Record<string, string>, bytes: number}>} */
let manifest;
let received = 0;
/** The share of the runtime that has arrived, in steps of 2 %. */
let progress = 0;

/** @param {string} url @returns {string} */
const fileName = (url) => url.split("/").pop();

/**
 * @param {string} url
 * @param {RegExp} [type] What the Content-Type must match.
 * @returns {Promise<Response>}
 */
async function get(url, type) {
  const response = await download(url).catch(() => {
    throw new Failure("network");
  });
  if (!response.ok) throw new Failure(response.status === 404 ? "missing" : "network", { file: fileName(url) });
  const sent = response.headers.get("Content-Type") ?? "";
  if (type && !type.test(sent)) throw new Failure("mime", { file: fileName(url), type: sent });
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
 * @param {RegExp} [type]
 * @returns {Promise<Response>}
 */
async function watched(url, type) {
  const [response, saved] = await Promise.all([get(url, type), self.caches?.match(url).catch(() => undefined)]);
  if (!saved) watch(response).catch(() => {}); // the reader of the original reports a broken download
  return response;
}

/** @param {Response} response @returns {Response} */
const inflated = (response) => new Response(response.body.pipeThrough(new DecompressionStream("gzip")));

/** @param {string} url @returns {Promise<any>} */
async function importModule(url) {
  try {
    const module = await import(url);
    loaded.push(url);
    return module;
  } catch (error) {
    await get(url, /javascript/);
    throw error;
  }
}

/**
 * Where Python's memory is kept between visits. The service worker deletes this cache with its old deployments.
 * @param {Folders} folders
 * @returns {Promise<Cache>}
 */
const memoryCache = async (folders) => caches.open(`kvalitet ${new URL("../../", folders.packs)} memory`);

/** @param {Folders} folders @returns {Promise<Uint8Array | undefined>} */
async function recallMemory(folders) {
  const saved = await (await memoryCache(folders)).match(`${folders.packs}memory`);
  if (!saved) return undefined;
  const memory = new Uint8Array(Number(saved.headers.get("Whole-Length")));
  const reader = saved.body.getReader();
  let filled = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    memory.set(chunk.value, filled);
    filled += chunk.value.length;
  }
  return filled === Number(saved.headers.get("Used-Length")) ? memory : undefined;
}

/** Save the memory of a Python that has answered once, so that later visits skip its start. @param {Folders} folders */
async function keepMemory(folders) {
  const cache = await memoryCache(folders);
  await Promise.all((await cache.keys()).map((older) => cache.delete(older)));
  const memory = (await starting).makeMemorySnapshot();
  const used = 4 * (new Uint32Array(memory.buffer).findLastIndex(Boolean) + 1); // the last third is all zeros
  const headers = { "Whole-Length": memory.length, "Used-Length": used };
  await cache.put(`${folders.packs}memory`, new Response(memory.subarray(0, used), { headers }));
}

/** Start from the saved memory; afresh if there is none or it is spoilt. @param {Folders} folders @returns {Promise<any>} */
async function resume(folders) {
  const memory = recallMemory(folders).catch(() => undefined);
  try {
    const pyodide = await start(folders, memory);
    remembered = Boolean(await memory);
    return pyodide;
  } catch (error) {
    if (error instanceof Failure || !(await memory)) throw error;
    return start(folders);
  }
}

/** @param {Folders} folders @param {Promise<Uint8Array | undefined>} [memory] @returns {Promise<any>} */
function start(folders, memory) {
  return new Promise((resolve, reject) => {
    const wasm = watched(`${folders.pyodide}pyodide.asm.wasm`, /^application\/wasm$/);
    const stdlib = watched(`${folders.packs}stdlib.pack`);
    const broken = (error) => reject(error instanceof Failure ? error : new Failure("network"));
    for (const file of [wasm, stdlib]) file.catch(broken);
    // Pyodide fetches these two itself, and only warns, never rejects, when WebAssembly does not start.
    self.fetch = (url) => (String(url).endsWith(".wasm") ? wasm : stdlib.then(inflated));
    const compiled = WebAssembly.compileStreaming(wasm); // while the scripts and the memory load
    const refuse = (error) => (error instanceof WebAssembly.CompileError ? reject(new Failure("wasm")) : broken(error));
    compiled.catch(refuse);
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await compiled;
      const instance = await WebAssembly.instantiate(module, imports).catch(refuse);
      performance.mark("WebAssembly");
      return { module, instance };
    };
    const scripts = ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => importModule(folders.pyodide + name));
    Promise.all([...scripts, manifest, memory, wasm, stdlib])
      .then(([{ loadPyodide }, { default: createPyodideModule }, { info }, snapshot]) =>
        loadPyodide({
          createPyodideModule,
          indexURL: folders.pyodide,
          packageBaseUrl: folders.pyodide,
          lockFileContents: { info, packages: {} },
          _loadSnapshot: snapshot,
          _makeSnapshot: !snapshot,
          env: { PYTHONPATH: PACKAGES },
        }),
      )
      .then(resolve, reject);
  });
}

/** Download a pack and write its files; `bundle/packs.py` has the format. @param {string} url @returns {Promise<void>} */
async function install(url) {
  const bytes = new Uint8Array(await inflated(await get(url)).arrayBuffer());
  const pyodide = await starting;
  let offset = bytes.indexOf(10) + 1;
  for (const [name, length] of Object.entries(JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset))))) {
    const path = `${PACKAGES}/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, bytes.subarray(offset, (offset += length)));
  }
  pyodide.pyimport("sys").path_importer_cache.clear(); // it remembers what each folder held
}

/** @type {((request: string) => string) | undefined} */
let callPython;

/** @param {string[]} needs @param {Folders} folders @returns {Promise<void>} */
async function load(needs, folders) {
  manifest ??= get(`${folders.packs}manifest.json`).then((response) => response.json());
  starting ??= resume(folders);
  starting.catch(() => {});
  const { topics, needs: uses } = await manifest;
  const wanted = new Set(["core", ...needs.map((name) => topics[name] ?? name).filter((name) => name in uses)]);
  for (const name of wanted) uses[name].forEach((other) => wanted.add(other));
  for (const name of wanted) if (!packs.has(name)) packs.set(name, install(`${folders.packs}${name}.pack`));
  const [pyodide] = await Promise.all([starting, ...packs.values()]);
  if (callPython) return;
  performance.mark("Python", { detail: { resumed: remembered } });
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
    postMessage({ running: true });
    postMessage({ reply: request.function ? callPython(JSON.stringify(request)) : "{}", loaded: loaded.splice(0) });
    if (request.function && !remembered) {
      remembered = true;
      keepMemory(folders).catch(() => {}); // with no room to keep it, the next start is only slower
    }
  } catch (error) {
    if (error instanceof Failure) postMessage({ failure: error.message, params: error.params });
    else postMessage({ failure: "fault", params: { detail: String(error.message).trim().split("\n").pop().slice(0, 200) } });
  }
};
