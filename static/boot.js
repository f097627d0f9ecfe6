// Starts the program, or says why it cannot. Old browsers have to be able to read this file, to get their message.

/** @param {string} message */
function tell(message) {
  const fault = document.getElementById("fault");
  if (fault) {
    fault.textContent = message;
    fault.setAttribute("role", "alert");
  }
}

/** What this browser lacks of what the page is built on. @returns {string[]} */
function lacks() {
  const supports = (/** @type {string} */ condition) => "CSS" in window && CSS.supports(condition);
  /** @type {[string, boolean][]} */
  const needs = [
    ["WebAssembly", "WebAssembly" in window],
    ["MathML", "MathMLElement" in window],
    ["the selector :has()", supports("selector(:has(a))")],
    ["container queries", supports("container-type: size")],
  ];
  return needs.filter((need) => !need[1]).map((need) => need[0]);
}

/** The program's address or, in the single file, its bytes: a strict frame would not fetch a data: address. */
function program() {
  const address = /** @type {HTMLElement} */ (document.getElementById("glue")).dataset.program || "";
  if (!address.startsWith("data:")) return address;
  const text = atob(address.slice(address.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

// The headline is that of Start, and a link to anything else does without it.
const loading = document.querySelector(".loading");
if (loading && !/^#?$|[#&]view=start(&|$)/i.test(location.hash)) loading.classList.remove("at-start");

const missing = lacks();
const NEWER = "Use Chrome or Edge 109, Firefox 121, Safari 16, or a later one.";
if (missing.length > 0) tell(`This browser lacks ${missing.join(", ")}, so keyeq may look wrong or not start. ${NEWER}`);

/** @param {unknown} cause */
function explain(cause) {
  const fault = document.getElementById("fault");
  const cure = location.protocol === "file:" ? "From a disk, open keyeq.html instead." : `Reload the page. ${NEWER}`;
  if (fault && !fault.textContent) tell(`keyeq could not start. ${cure} (${String(cause)})`);
}

addEventListener("DOMContentLoaded", () => {
  Promise.resolve()
    .then(() => wasm_bindgen({ module_or_path: program() }))
    .catch(explain);
});
