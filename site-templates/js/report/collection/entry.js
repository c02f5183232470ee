// One entry on the course work's page.
import { home, say } from "../../site/site.js";

/** @typedef {{title: string, fields: Record<string, {label: string, options: Record<string, string>}>}} Declaration */

const LONGEST_QUERY = 6000; // as in address.js
const LONGEST_VALUE = 80;

/** @param {import("./store.js").Entry} entry @param {Declaration} [declaration] @returns {string} */
function summary({ inputs }, declaration) {
  const parts = Object.entries(inputs).map(([name, value]) => {
    const field = declaration?.fields[name];
    const text = field?.options && Object.hasOwn(field.options, value) ? field.options[value] : value.trim().replaceAll("\n", ", ");
    return `${field?.label ?? name}: ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
  });
  return parts.join("; ");
}

/** @param {import("./store.js").Entry} entry @returns {string} */
function address({ calculator, inputs }) {
  const query = new URLSearchParams(inputs).toString();
  return new URL(`calc/${calculator}/${query.length > LONGEST_QUERY ? "#?" : "?"}${query}`, home).href;
}

/**
 * @param {HTMLTemplateElement} template
 * @param {import("./store.js").Entry} entry
 * @param {{number: number, count: number, declaration?: Declaration, problem?: string}} about
 *   There is no declaration for a calculator that this handbook has no page for.
 * @returns {HTMLLIElement}
 */
export function entryItem(template, entry, { number, count, declaration, problem }) {
  const item = template.content.firstElementChild.cloneNode(true);
  const find = (/** @type {string} */ selector) => item.querySelector(selector);
  const title = declaration?.title ?? entry.calculator;
  item.dataset.id = entry.id;
  find("[role=group]").ariaLabel = find("strong").textContent = `${number}. ${title}`;
  Object.assign(find("input"), { value: entry.heading, placeholder: title });
  find(".kv-entry-inputs").textContent = summary(entry, declaration);
  find(".kv-failure").textContent = problem ? say("collection.problem", { problem }) : "";
  if (declaration) find("a").href = address(entry);
  else find("a").remove();
  find("[data-action=up]").ariaDisabled = number === 1 ? "true" : null;
  find("[data-action=down]").ariaDisabled = number === count ? "true" : null;
  return item;
}
