// The download, the time from a key press to its step, and the longest pause on opening. See docs/performance.md.
//
//   node benches/page.js [--runs 3] [--only TEXT] [OTHER_DIST]
//
// With another build's folder, the two take turns, so that a change in the machine's load falls on both.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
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

const CASES = [
  ["Reed–Solomon over F16, n = 15", "example=reed-solomon-16&m=0"],
  ["Hermitian over F9, n = 27", "example=chapter-generic&m=0"],
  ["Hermitian over F16, n = 64", "example=hermitian-16&m=8"],
  ["Suzuki, n = 64", "example=suzuki&m=30"],
  ["Hermitian over F64, n = 512, 30 errors", `${hermitian(64, 30)}&m=90`],
  ["Hermitian over F256, n = 4096, 100 errors", `${hermitian(256, 100)}&m=350`],
];

/** Runs in the page: presses → after each pause of 100 ms, up to 60 times, and times each until its layout is done. */
async function timePresses() {
  const times = [];
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  while (times.length < 60 && main.dataset.m) {
    const start = performance.now();
    let end = start;
    // Yew draws in slices, so the last change counts.
    const observer = new MutationObserver(() => (main.getBoundingClientRect(), (end = performance.now())));
    observer.observe(main, { attributes: true, childList: true, characterData: true, subtree: true });
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true, cancelable: true }));
    do await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn, 100)));
    while (performance.now() - end < 80);
    observer.disconnect();
    times.push(end - start);
  }
  return times;
}

/** Runs in the page before it loads: notes the program's memory, and each task of 50 ms or more. */
function watch() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const program = await instantiate(source, imports);
    Reflect.set(window, "memory", program.instance.exports.memory);
    return program;
  };
  /** @type {number[]} */
  const pauses = [];
  Reflect.set(window, "pauses", pauses);
  new PerformanceObserver((tasks) => pauses.push(...tasks.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
}

/** Waits for the first step. Gives when it came, and the longest pause. @param {import("@playwright/test").Page} page */
async function opening(page) {
  const ready = await page.waitForFunction(() => document.querySelector("main[data-m]:not([aria-busy])") && performance.now());
  // The panels and the fonts may still be on their way.
  await page.waitForTimeout(1000);
  return [Number(await ready.jsonValue()), await page.evaluate(() => Math.max(0, ...Reflect.get(window, "pauses").splice(0)))];
}

/** @param {number[]} values @param {number} share */
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

/**
 * @param {import("@playwright/test").Browser} browser @param {string} address @param {string} fragment
 * @returns {Promise<Record<string, number>>}
 */
async function measure(browser, address, fragment) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 810 } });
  await page.addInitScript(watch);
  await page.goto(`${address}index.html#${fragment}`);
  const [ready, firstPause] = await opening(page);
  const times = await page.evaluate(timePresses);
  const memory = await page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength);
  const { usedSize, embedderHeapUsedSize } = await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage");
  await page.evaluate(() => (location.hash = "example=hermitian-4&stage=code"));
  await page.waitForTimeout(1000);
  await page.evaluate((fragment) => ((Reflect.get(window, "pauses").length = 0), (location.hash = fragment)), fragment);
  const [, laterPause] = await opening(page);
  await page.close();
  return {
    "press, median": quantile(times, 0.5),
    "press, 95%": quantile(times, 0.95),
    ready,
    "pause, new tab": firstPause,
    "pause, open page": laterPause,
    MB: (memory + usedSize + embedderHeapUsedSize) / 1e6,
  };
}

/** In kB, gzipped. @param {string} site */
function firstVisit(site) {
  const files = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((file) => /index\.html$|\.(js|wasm|woff2|svg)$/.test(file));
  const size = (/** @type {string[]} */ files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(join(site, file)), { level: 9 }).length / 1000, 0);
  return `${size(files).toFixed(0)} kB, of which wasm ${size(files.filter((file) => file.endsWith(".wasm"))).toFixed(0)} kB`;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, only: { type: "string", default: "" } },
});
const builds = await Promise.all([dist, ...positionals].map(async (site) => ({ site, server: await serve(site) })));
const browser = await chromium.launch(launchOptions);

for (const { site } of builds) console.log(`First visit to ${site}: ${firstVisit(site)}`);
console.log(`Times in ms, each the middle one of ${values.runs} runs. A pause under 50 ms counts as 0.`);
for (const [name, fragment] of CASES.filter(([name]) => name.includes(values.only))) {
  /** @type {Record<string, number>[][]} */
  const runs = builds.map(() => []);
  for (let run = 0; run < Number(values.runs); run++) {
    for (const [index, { server }] of builds.entries()) runs[index].push(await measure(browser, server.address, fragment));
  }
  const middle = (/** @type {Record<string, number>[]} */ all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, Math.round(10 * quantile(all.map((run) => run[key]), 0.5)) / 10]));
  console.log(name);
  console.table(Object.fromEntries(builds.map(({ site }, index) => [site, middle(runs[index])])));
}

await browser.close();
for (const { server } of builds) server.close();
