// Starts the program: from the copy inside the page if this is the single file, and otherwise from beside it.

/** @returns {string | Uint8Array} */
function program() {
  const inlined = document.getElementById("program")?.textContent;
  return inlined ? Uint8Array.from(atob(inlined), (byte) => byte.charCodeAt(0)) : "keyeq-app_bg.wasm";
}

/** @param {unknown} cause */
function explain(cause) {
  const fault = document.getElementById("fault");
  if (fault && !fault.textContent) {
    const cure = location.protocol === "file:" ? "From a disk, open keyeq.html instead." : "Reload the page, or try a newer browser.";
    fault.textContent = `keyeq could not start. ${cure} (${String(cause)})`;
    fault.setAttribute("role", "alert");
  }
}

Promise.resolve()
  .then(() => wasm_bindgen({ module_or_path: program() }))
  .catch(explain);
