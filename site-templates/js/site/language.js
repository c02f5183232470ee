// The link to the other language follows the address, inputs and all, and the choice is remembered.
import { home, top } from "./site.js";

/** @param {HTMLAnchorElement} link */
export function mount(link) {
  const follow = () => {
    const route = location.pathname.slice(home.pathname.length);
    const inputs = location.search + (location.hash.startsWith("#?") ? location.hash : "");
    link.href = new URL(`${link.hreflang}/${route}${inputs}`, top).href;
  };
  follow();
  addEventListener("kv-address", follow);
  link.addEventListener("click", () => {
    try {
      localStorage.setItem("kvalitet.language", link.hreflang);
    } catch {
      // Storage is blocked; the root page then goes by the browser's languages.
    }
  });
}
