import { watchScrollers } from "./scrollers.js";
import { mountAll } from "./site.js";

watchScrollers(document.querySelector(".md-content__inner"));
await mountAll(document);
