// Runs Pagefind for `js/search/text.js`. The build puts this beside the index, at an address that no deployment changes.
import { options, search } from "./pagefind.js";

// Pagefind only logs a piece of the index that it cannot read, and then answers as if the piece were empty.
let failed = false;
console.error = (message) => {
  failed = true;
  reportError(new Error(message));
};

if (self.name === "afresh") {
  const download = self.fetch.bind(self);
  self.fetch = (url) => download(url, { cache: "reload" });
}

const [baseUrl, basePath] = ["../", "./"].map((route) => new URL(route, import.meta.url).pathname);
const ready = options({ baseUrl, basePath, excerptLength: 20 });

/**
 * Some of the pages that have the first of the `attempts` that any page has.
 * @param {{attempts: string[], from: number, count: number}} request
 * @returns {Promise<{total: number, pages: object[]}>}
 */
async function find({ attempts, from, count }) {
  await ready;
  for (const attempt of attempts) {
    const { results } = await search(attempt);
    if (!results.length) continue;
    const pages = await Promise.all(results.slice(from, from + count).map((result) => result.data()));
    return { total: results.length, pages: pages.map(({ url, meta, excerpt }) => ({ url, meta, excerpt })) };
  }
  return { total: 0, pages: [] };
}

self.onmessage = ({ data, ports: [port] }) => find(data).then((found) => failed || port.postMessage(found), reportError);
