// The download, the time from a key press to its step, and the opening of a large code. See docs/performance.md.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import { dist, launchOptions, serve } from "../scripts/browser.js";

/** A Hermitian code at a real receiver, with errors spread over it. @param {number} order @param {number} weight */
function hermitian(order, weight) {
  const q = Math.sqrt(order);
  const position = (/** @type {number} */ index) => 1 + ((index * index * 2 + index * 37) % q ** 3);
  const errors = Array.from({ length: weight }, (_, index) => ({ position: position(index), value: 1 + (index % (order - 1)) }));
  const code = { family: "hermitian", max_order: 2 * weight + q * (q - 1) - 1 };
  return `scenario=${encodeURIComponent(JSON.stringify({ version: 1, field: { order }, code, errors }))}`;
}

/** Runs in the page: presses → ten times a second, up to 100 times, and times each until its layout is done. */
async function timePresses() {
  const times = [];
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  while (times.length < 100 && main.dataset.m) {
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn, 100)));
    const stepped = new Promise((changed) => new MutationObserver(changed).observe(main, { attributes: true }));
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true, cancelable: true }));
    await stepped;
    main.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

/** Runs in the page before it loads: notes the program's memory, and the longest time without an answer. */
function watch() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const program = await instantiate(source, imports);
    Reflect.set(window, "memory", program.instance.exports.memory);
    return program;
  };
  new PerformanceObserver((tasks) => {
    Reflect.set(window, "longest", Math.max(Reflect.get(window, "longest") ?? 0, ...tasks.getEntries().map((task) => task.duration)));
  }).observe({ type: "longtask" });
}

const gzipped = (/** @type {string} */ file) => gzipSync(readFileSync(join(dist, file)), { level: 9 }).length / 1000;
const fonts = readdirSync(join(dist, "fonts")).filter((file) => file.endsWith(".woff2"));
const files = ["index.html", "icon.svg", "boot.js", "keyeq-app.js", "keyeq-app_bg.wasm", ...fonts.map((font) => `fonts/${font}`)];
console.log(`First visit: ${files.reduce((sum, file) => sum + gzipped(file), 0).toFixed(0)} kB, of which wasm ${gzipped("keyeq-app_bg.wasm").toFixed(0)} kB`);

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];

const cases = [
  ["Hermitian over F9, n = 27", "example=chapter-generic&m=0"],
  ["Reed–Solomon over F16, n = 15", "example=reed-solomon-16&m=0"],
  ["Hermitian over F16, n = 64", "example=hermitian-16&m=8"],
  ["Suzuki, n = 64", "example=suzuki&m=30"],
  ["Hermitian over F64, n = 512, 30 errors", `${hermitian(64, 30)}&m=90`],
  ["Hermitian over F256, n = 4096, 100 errors", `${hermitian(256, 100)}&m=350`],
];
for (const [name, fragment] of cases) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 810 } });
  await page.addInitScript(watch);
  await page.goto(`${server.address}index.html#${fragment}`);
  const ready = await (await page.waitForFunction(() => document.querySelector("main[data-m]:not([aria-busy])") && performance.now())).jsonValue();
  const times = await page.evaluate(timePresses);
  const [longest, memory] = await page.evaluate(() => [Reflect.get(window, "longest") ?? 0, Reflect.get(window, "memory").buffer.byteLength]);
  const { usedSize, embedderHeapUsedSize } = await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage");
  const [median, high] = [0.5, 0.95].map((share) => times[Math.floor(share * times.length)].toFixed(1));
  const megabytes = ((memory + usedSize + embedderHeapUsedSize) / 1e6).toFixed(0);
  console.log(`${name}: a press ${median} ms (95%: ${high}), ready in ${Number(ready).toFixed(0)} ms, longest task ${longest} ms, ${megabytes} MB`);
  await page.close();
}

await browser.close();
server.close();
