// What a visit leaves in the browser's cache so that the next one starts sooner: Python's memory, and the WebAssembly
// unpacked. The service worker deletes this cache with its old deployments.

/** @typedef {{pyodide: string, packs: string}} Folders */

/** @param {Folders} folders @returns {Promise<Cache>} */
const opened = async (folders) => caches.open(`kvalitet ${new URL("../../", folders.packs)} memory`);

/** @param {Folders} folders @returns {Promise<Uint8Array | undefined>} Nothing if it is absent or cut short. */
export async function recallMemory(folders) {
  const saved = await (await opened(folders)).match(`${folders.packs}memory`);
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

/** @param {Folders} folders @returns {Promise<Response | undefined>} */
export async function recallWasm(folders) {
  return (await opened(folders)).match(`${folders.packs}wasm`);
}

/**
 * Put these in place of whatever was saved.
 * @param {Folders} folders
 * @param {Uint8Array<ArrayBuffer>} memory
 * @param {Response} wasm
 */
export async function remember(folders, memory, wasm) {
  const unpacked = new Response(await wasm.blob(), wasm); // read first, since it may come from this same cache
  const cache = await opened(folders);
  await Promise.all((await cache.keys()).map((older) => cache.delete(older)));
  const used = 4 * (new Uint32Array(memory.buffer).findLastIndex(Boolean) + 1); // the last third is all zeros
  const headers = { "Whole-Length": `${memory.length}`, "Used-Length": `${used}` };
  await cache.put(`${folders.packs}memory`, new Response(memory.subarray(0, used), { headers }));
  await cache.put(`${folders.packs}wasm`, unpacked);
}
