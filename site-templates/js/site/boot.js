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

  if (location.protocol === "file:") explain("fail.file");
  else import(new URL("main.js", document.currentScript.src).href).catch(() => explain("fail.scripts"));
}
