// A classic script, so it still runs where modules cannot: on file:// and behind a wrong MIME type.
{
  document.documentElement.classList.add("kv-js");

  /** @param {string} key */
  const explain = (key) => {
    const { messages } = JSON.parse(document.getElementById("kv-site").textContent);
    for (const calculator of document.querySelectorAll("[data-calculator]")) {
      calculator.querySelector(".kv-failure").textContent = messages[key];
      // The printed solution is for the printed inputs only.
      const withdraw = () => {
        calculator.dataset.state = "error";
        calculator.querySelector(".kv-output").replaceChildren();
      };
      calculator.dataset.state = "error";
      calculator.addEventListener("input", withdraw);
      if (location.search) withdraw();
    }
  };

  const scripts = new URL("../", document.currentScript.src).href;

  /** A cache may hold a spoilt script for good, so each is fetched again for the reload that the message asks for. */
  const mend = () => {
    const used = performance.getEntriesByType("resource").filter(({ name }) => name.startsWith(scripts));
    return Promise.allSettled(used.map(({ name }) => fetch(name, { cache: "reload" }).then((response) => response.blob())));
  };

  if (location.protocol === "file:") explain("fail.file");
  else import(`${scripts}site/main.js`).catch(() => mend().then(() => explain("fail.scripts")));
}
