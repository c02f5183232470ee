// The header's search and the home page's box: offers to calculate a designation, then the pages that the query names,
// then those in whose text Pagefind finds it.
import { offers, searchTerms } from "./designations.js";
import { knowledge } from "./knowledge.js";
import { namedPages, wordsOf } from "./names.js";
import { findInText } from "./text.js";
import { go } from "../site/navigation.js";
import { element, home, say } from "../site/site.js";

const PAGE_SIZE = 8;

/** @param {URL | string} url @param {string} title @param {HTMLElement} detail @returns {HTMLElement} */
function item(url, title, detail) {
  return element("li", {}, element("a", { href: url }, element("b", {}, title), detail));
}

/** Where no page has all the words, fewer are tried: without the numbers, then without the last. @param {string} query @param {string} idle @returns {string[]} */
function attemptsAt(query, idle) {
  const words = wordsOf(query, idle);
  const worded = words.filter((word) => !/\d/.test(word));
  const fewer = worded.map((_, cut) => worded.slice(0, worded.length - cut));
  return [...new Set([searchTerms(query), words.join(" "), ...fewer.map((each) => each.join(" "))])].filter(Boolean);
}

/** @param {import("./text.js").Page[]} pages @param {string[]} shown Addresses. @returns {HTMLElement[]} */
function pageItems(pages, shown) {
  // Pagefind escapes an excerpt and adds only <mark>.
  const detail = ({ meta, excerpt }) => element("span", meta.summary ? { textContent: meta.summary } : { innerHTML: excerpt });
  return pages.filter(({ url }) => !shown.includes(url)).map((page) => item(page.url, page.meta.title, detail(page)));
}

/** @param {HTMLFormElement} form */
export function mount(form) {
  const input = form.querySelector("input");
  const panel = form.querySelector(".kv-found");
  const status = form.querySelector("[role=status]");
  let searching = Promise.resolve();
  let naming = Promise.resolve();
  let failed = false;

  /** @param {string} text */
  const remark = (text) => {
    status.textContent = text;
    panel.append(element("p", {}, text));
  };

  /** Show what is known without Pagefind. @param {string} query @returns {Promise<string[] | null>} Null if the query changed. */
  async function name(query) {
    const known = await knowledge();
    if (query !== input.value) return null;
    const named = query.trim() ? namedPages(query, known) : [];
    const calculations = offers(query, known, named.map(({ route }) => route)).map(({ url, text, title }) => {
      const offer = item(url, say("find.calculate", { query: text }), element("span", {}, title));
      return Object.assign(offer, { className: "kv-offer" });
    });
    const pages = named.map(({ route, title, summary }) => item(home.pathname + route, title, element("span", {}, summary)));
    panel.replaceChildren(element("ul", {}, ...calculations, ...pages));
    panel.hidden = !query.trim();
    return named.map(({ route }) => home.pathname + route);
  }

  /** @param {string} query */
  async function search(query) {
    const shown = await (naming = name(query));
    if (!shown || panel.hidden) return;
    const list = panel.firstChild;
    const attempts = attemptsAt(query, (await knowledge()).idle);
    const more = element("button", { type: "button", className: "kv-button", hidden: true }, say("find.more"));
    let from = 0;
    const showNext = async () => {
      const asked = from;
      const found = await findInText({ attempts, from, count: PAGE_SIZE }).catch(() => null);
      if (!list.isConnected || asked !== from) return;
      panel.querySelector("p")?.remove();
      failed = !found;
      if (failed) return remark(say("find.unavailable"));
      const items = pageItems(found.pages, shown);
      list.append(...items);
      if (document.activeElement === more) items[0]?.firstChild.focus();
      more.hidden = (from += PAGE_SIZE) >= found.total;
      if (list.children.length) status.textContent = say("find.count", { count: Math.max(found.total, shown.length) });
      else remark(say("find.nothing"));
    };
    more.addEventListener("click", showNext);
    await showNext();
    if (list.isConnected) list.after(more);
  }

  const refresh = () => (searching = search(input.value));
  input.addEventListener("input", refresh);
  input.addEventListener("focus", knowledge);
  input.addEventListener("focus", () => (panel.hidden = !input.value.trim()));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await naming;
    if (!panel.querySelector("a")) await (failed ? refresh() : searching);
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
