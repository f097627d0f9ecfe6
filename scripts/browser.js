// What the browser tests and the page's benchmark share: the installed Chromium, and a server for dist/.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join, normalize, resolve } from "node:path";

export const dist = join(import.meta.dirname, "..", "dist");

/** The first of these programs that is installed. @param {string[]} names */
export const installed = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => resolve(folder, name))).find(existsSync);

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? installed("chromium", "chromium-browser", "google-chrome", MAC_CHROME),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
};

/** @type {Record<string, string>} */
const mediaTypes = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

/**
 * Serves the site on a free port of localhost, from a folder that is not the root, as a course page would.
 * @param {string} site
 * @returns {Promise<{ address: string, close: () => void }>}
 */
export async function serve(site = dist) {
  const folder = "/some/course/";
  const server = createServer((request, response) => {
    const path = normalize(request.url ?? "");
    const file = join(site, path.slice(folder.length) || "index.html");
    const found = path.startsWith(folder) && existsSync(file);
    response.writeHead(found ? 200 : 404, { "content-type": mediaTypes[extname(file)] ?? "application/octet-stream" });
    response.end(found ? readFileSync(file) : "");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { address: `http://127.0.0.1:${port}${folder}`, close: () => server.close() };
}
