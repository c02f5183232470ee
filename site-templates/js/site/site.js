// What every script needs: the site's addresses, its wording, and mounting of `data-module` elements.

const script = document.getElementById("kv-site");

/**
 * @type {{lang: string, messages: Record<string, string>, assets: string, pyodide: string, packs: string, top: string,
 *   notation: {signs: Record<string, string>, lookAlikes: Record<string, string>},
 *   former: {inputs: Record<string, Record<string, string>>, onlyWith: Record<string, string>},
 *   modules: Record<string, string>}}
 */
export const site = JSON.parse(script.textContent);

/** The home page of this language. */
export const home = new URL(script.dataset.home, location.href);

/** The top of the site, where the files that the languages share are. */
export const top = new URL(site.top, home);

/**
 * A message from `site-templates/messages/`, without its `client.` prefix.
 * @param {string} key
 * @param {Record<string, string | number>} [params]
 * @returns {string}
 */
export function say(key, params = {}) {
  return site.messages[key].replace(/\{(\w+)\}/g, (_, name) => String(params[name]));
}

/**
 * A new element. Strings among its children become text, never markup.
 * @param {string} tag
 * @param {Record<string, unknown>} [properties]
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Give each `data-module="name"` element to the `mount` of the script of that name, in document order.
 * @param {ParentNode} root
 * @returns {Promise<void>}
 */
export async function mountAll(root) {
  const targets = [...root.querySelectorAll("[data-module]")];
  const modules = await Promise.all(targets.map((target) => import(`../${site.modules[target.dataset.module]}`)));
  targets.forEach((target, index) => modules[index].mount(target));
}
