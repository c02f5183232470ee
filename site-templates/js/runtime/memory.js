// What a visit leaves in the browser's cache so that the next one starts sooner: Python's memory, and the WebAssembly
// unpacked. The service worker deletes this cache with its old deployments.

/** @typedef {{pyodide: string, packs: string}} Folders */
/** @typedef {{bytes: Uint8Array, filled: Promise<unknown>}} Memory The bytes are still being read until `filled`. */

/** @param {Folders} folders @returns {Promise<Cache>} */
const opened = async (folders) => caches.open(`kvalitet ${new URL("../../", folders.packs)} memory`);

/** @param {Blob} source @param {Uint8Array} target @returns {Promise<void>} */
async function pour(source, target) {
  const reader = source.stream().getReader();
  let filled = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    target.set(chunk.value, filled);
    filled += chunk.value.length;
  }
  if (filled !== source.size) throw new Error("The saved memory was cut short.");
}

/** @param {Folders} folders @returns {Promise<Memory | undefined>} Nothing if it is absent or cut short. */
export async function recallMemory(folders) {
  const saved = await (await opened(folders)).match(`${folders.packs}memory`);
  if (!saved?.headers.has("Layout")) return undefined;
  const [gapStart, gapEnd, length] = saved.headers.get("Layout").split(" ").map(Number);
  const kept = await saved.blob();
  if (kept.size !== length - (gapEnd - gapStart)) return undefined;
  const bytes = new Uint8Array(length);
  const filled = Promise.all([pour(kept.slice(0, gapStart), bytes), pour(kept.slice(gapStart), bytes.subarray(gapEnd))]);
  filled.catch(() => {}); // it is awaited later
  return { bytes, filled };
}

/** @param {Folders} folders @returns {Promise<Response | undefined>} */
export async function recallWasm(folders) {
  return (await opened(folders)).match(`${folders.packs}wasm`);
}

/**
 * Half of the memory is zeros, which are not saved: the stack, in one run, and all that follows the heap.
 * @param {Uint8Array} memory
 * @returns {number[]} Where the longest run starts and ends, and where the heap ends.
 */
function layoutOf(memory) {
  const words = new Uint32Array(memory.buffer);
  let [start, end, used] = [0, 0, 0];
  for (let index = 0; index < words.length; index++) {
    if (!words[index]) continue;
    if (index - used > end - start) [start, end] = [used, index];
    used = index + 1;
  }
  return [start, end, used].map((index) => 4 * index);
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
  const [gapStart, gapEnd, length] = layoutOf(memory);
  const kept = new Blob([memory.subarray(0, gapStart), memory.subarray(gapEnd, length)]);
  await cache.put(`${folders.packs}wasm`, unpacked);
  // Last, because a Python that resumes from it saves nothing: a reader who leaves before this gets both next time.
  await cache.put(`${folders.packs}memory`, new Response(kept, { headers: { Layout: `${gapStart} ${gapEnd} ${length}` } }));
}
