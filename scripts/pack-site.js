// Trunk runs this after each build. It writes keyeq.html: the site with every file inside it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @param {string} name @param {BufferEncoding} encoding */
const read = (name, encoding) => readFileSync(join(site, name), encoding);

/** @param {string} name */
const script = (name) => read(name, "utf8").replaceAll("</script", "<\\/script");

const licences = ["Inter", "STIX-Two"].map((font) => read(`fonts/LICENSE-${font}.txt`, "utf8")).join("\n");

const page = read("index.html", "utf8")
  .replace(/url\("(fonts\/[\w-]+\.woff2)"\)/g, (_, font) => `url("data:font/woff2;base64,${read(font, "base64")}")`)
  .replace('href="icon.svg"', () => `href="data:image/svg+xml;base64,${read("icon.svg", "base64")}"`)
  .replace('<script id="glue" src="keyeq-app.js">', () => `<script id="glue">${script("keyeq-app.js")}`)
  .replace('<script src="boot.js">', () =>
    [
      `<script id="font-licences" type="text/plain">${licences}</script>`,
      `<script id="program" type="text/plain">${read("keyeq-app_bg.wasm", "base64")}</script>`,
      `<script>${script("boot.js")}`,
    ].join("\n"),
  );

writeFileSync(join(site, "keyeq.html"), page);
