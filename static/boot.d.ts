/** Defined by keyeq-app.js, which wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: string | Uint8Array }): Promise<unknown>;
