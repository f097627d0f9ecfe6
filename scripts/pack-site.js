// Trunk runs this after each build. It puts the scripts inside index.html and a hash in every other name that the page
// loads, so that no cache can mix two builds. Then it writes keyeq.html: the site with every file inside it.
import { createHash } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @type {Record<string, string>} */
const MEDIA_TYPES = { ".woff2": "font/woff2", ".svg": "image/svg+xml", ".wasm": "application/wasm" };
const LOADED_FILE = /(?<=")(fonts\/[\w-]+\.woff2|icon\.svg|keyeq-app_bg\.wasm)(?=")/g;

/** @param {string} name */
const read = (name) => readFileSync(join(site, name));

/** A script's text, for the inside of its element. Its file is removed. @param {string} name */
function taken(name) {
  const text = read(name).toString().replaceAll("</script", "<\\/script");
  rmSync(join(site, name));
  return text;
}

/** Renames a file after its content. @param {string} name */
function hashed(name) {
  const hash = createHash("sha256").update(read(name)).digest("hex").slice(0, 12);
  const renamed = name.replace(/\.\w+$/, `-${hash}$&`);
  renameSync(join(site, name), join(site, renamed));
  return renamed;
}

/** @param {string} name */
const asData = (name) => `data:${MEDIA_TYPES[extname(name)]};base64,${read(name).toString("base64")}`;

// As a module the glue does not ask for its own address, which a page from srcdoc or a blob cannot give.
const page = read("index.html")
  .toString()
  .replace(' src="keyeq-app.js">', () => ` type="module">${taken("keyeq-app.js")}\nself.wasm_bindgen = wasm_bindgen;`)
  .replace(' src="boot.js">', () => `>${taken("boot.js")}`);

const licences = ["Inter", "STIX-Two"].map((font) => read(`fonts/LICENSE-${font}.txt`)).join("\n");
const notice = `<script id="font-licences" type="text/plain">${licences}</script>\n</body>`;
writeFileSync(join(site, "keyeq.html"), page.replace(LOADED_FILE, asData).replace("</body>", () => notice));
writeFileSync(join(site, "index.html"), page.replace(LOADED_FILE, hashed));
