// The header's search and the home page's box: offers to calculate a designation, then pages from Pagefind.
import { offers, searchTerms } from "./designations.js";
import { go } from "../site/navigation.js";
import { element, home, say } from "../site/site.js";

const PAGE_SIZE = 8;

/** @type {Promise<any> | null} */
let engine = null;

/** @returns {Promise<any>} */
function pagefind() {
  engine ??= import(new URL("pagefind/pagefind.js", home).href).then(async (module) => {
    await module.options({ baseUrl: home.pathname, basePath: `${home.pathname}pagefind/`, excerptLength: 20 });
    await module.init();
    return module;
  });
  engine.catch(() => (engine = null));
  return engine;
}

/** @param {URL | string} url @param {string} title @param {HTMLElement} detail @returns {HTMLElement} */
function item(url, title, detail) {
  return element("li", {}, element("a", { href: url }, element("b", {}, title), detail));
}

/** @param {{data: () => Promise<any>}[]} results @returns {Promise<HTMLElement[]>} */
async function pageItems(results) {
  const pages = await Promise.all(results.map((result) => result.data()));
  // Pagefind escapes an excerpt and adds only <mark>.
  const detail = ({ meta, excerpt }) => element("span", meta.summary ? { textContent: meta.summary } : { innerHTML: excerpt });
  return pages.map((page) => item(page.url, page.meta.title, detail(page)));
}

/** @param {HTMLFormElement} form */
export function mount(form) {
  const input = form.querySelector("input");
  const panel = form.querySelector(".kv-found");
  const status = form.querySelector("[role=status]");
  let searching = Promise.resolve();

  /** @param {string} text */
  const remark = (text) => {
    status.textContent = text;
    panel.append(element("p", {}, text));
  };

  /** @param {string} query */
  async function search(query) {
    const calculations = offers(query).map(({ url, text, title }) => {
      const offer = item(url, say("find.calculate", { query: text }), element("span", {}, title));
      return Object.assign(offer, { className: "kv-offer" });
    });
    const list = element("ul", {}, ...calculations);
    panel.replaceChildren(list);
    panel.hidden = !query.trim();
    if (panel.hidden) return;
    try {
      const { results } = await (await pagefind()).search(searchTerms(query));
      const total = results.length;
      const more = element("button", { type: "button", className: "kv-button", hidden: true }, say("find.more"));
      const showNext = async () => {
        const items = await pageItems(results.splice(0, PAGE_SIZE));
        list.append(...items);
        if (document.activeElement === more) items[0].firstChild.focus();
        more.hidden = !results.length;
      };
      more.addEventListener("click", showNext);
      await showNext();
      if (!list.isConnected) return;
      panel.append(more);
      if (list.children.length) status.textContent = say("find.count", { count: total });
      else remark(say("find.nothing"));
    } catch {
      if (list.isConnected) remark(say("find.unavailable"));
    }
  }

  const refresh = () => (searching = search(input.value));
  input.addEventListener("input", refresh);
  input.addEventListener("focus", () => (panel.hidden = !input.value.trim()));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (!offers(input.value).length) await searching;
    const first = panel.querySelector("a");
    if (first) go(new URL(first.href));
  });
  form.addEventListener("keydown", (event) => {
    const stops = [input, ...panel.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    } else if (event.key === "Escape") {
      input.focus();
      panel.hidden = true;
    }
  });
  if (form.role === "search") {
    for (const type of ["click", "focusin"]) {
      document.addEventListener(type, ({ target }) => !form.contains(target) && (panel.hidden = true));
    }
    addEventListener("kv-page", () => (panel.hidden = true));
  }
  if (input.value) refresh();
}
