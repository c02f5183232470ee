// What a reader settles before a report is handed in: unconfirmed values, open sources and observations.
import { element, home, say } from "../../site/site.js";

/** @typedef {import("./store.js").Collection} Collection @typedef {import("./document.js").Review} Review */

/** @param {import("./document.js").Unconfirmed} value @param {string[]} checked @returns {HTMLElement} */
function tick({ id, text, source, table }, checked) {
  const box = element("input", { type: "checkbox", name: "checked", value: id, checked: checked.includes(id) });
  const where = table ? element("a", { href: new URL(`tables/${table}/`, home).href, target: "_blank" }, source) : source;
  return element("label", { className: "kv-tick kv-whole" }, box, element("span", {}, `${text} — `, where));
}

/** @param {string} label @param {Record<string, unknown>} properties @returns {HTMLElement} */
function textBox(label, properties) {
  return element("label", { className: "kv-whole" }, label, element("textarea", { rows: 2, maxLength: 2000, ...properties }));
}

/** @param {HTMLElement} root @param {string} name @param {HTMLElement[]} controls */
function fill(root, name, controls) {
  const group = /** @type {HTMLElement} */ (root.querySelector(`[data-group=${name}]`));
  group.hidden = !controls.length;
  group.querySelector("fieldset")?.replaceChildren(...controls);
}

/** @param {HTMLElement} root @param {Review} review @param {Collection} collection */
export function showReview(root, { unconfirmed, sources, prompts }, { entries, options = {} }) {
  const given = options.sources ?? {};
  const open = sources.filter(({ key, complete }) => !complete || given[key]);
  const asked = entries.flatMap(({ id, observed = {} }, index) =>
    (prompts[index] ?? []).map(({ name, label, columns }) => {
      const caption = columns.length ? say("collection.rows", { label, columns: columns.join("; ") }) : label;
      const box = textBox(entries.length > 1 ? `${index + 1}. ${caption}` : caption, {
        name: `observed ${name}`,
        value: observed[name] ?? "",
        rows: columns.length ? 3 : 1,
      });
      box.dataset.entry = id;
      return box;
    }),
  );
  fill(root, "unconfirmed", unconfirmed.map((value) => tick(value, options.checked ?? [])));
  fill(root, "sources", open.map(({ key, text }) => textBox(say("collection.source", { number: sources.findIndex((each) => each.key === key) + 1 }), { name: `sources ${key}`, value: given[key] || text })));
  fill(root, "observed", asked);
}

/** Store what one of the hand-in report's controls holds. @param {HTMLInputElement} control @param {Collection} collection */
export function saveChoice(control, collection) {
  const options = (collection.options ??= {});
  const [group, ...words] = control.name.split(" ");
  const key = words.join(" ");
  const owner = /** @type {HTMLElement | null} */ (control.closest("[data-entry]"));
  const entry = collection.entries.find(({ id }) => id === owner?.dataset.entry);
  if (entry) entry.observed = { ...entry.observed, [key]: control.value };
  else if (group === "sources") options.sources = { ...options.sources, [key]: control.value };
  else if (group === "checked") options.checked = [...(options.checked ?? []).filter((id) => id !== control.value), ...(control.checked ? [control.value] : [])];
  else if (group !== "observed") Object.assign(options, { [group]: control.type === "checkbox" ? control.checked : control.value });
}
