// A simulation on one core and on two, on the command line and on the page. The arguments are a build of keyeq and,
// if not dist/, the folder of the page. docs/performance.md has the figures.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { chromium } from "@playwright/test";

import { launchOptions, serve } from "../scripts/browser.js";

const [keyeq = "target/release/keyeq", folder] = process.argv.slice(2);
const ROUNDS = 2;
// For each code and rate.
const MESSAGES = 50_000;
const CODES = ["why-curves", "reed-solomon-16"];
const RATES = "0.02,0.04,0.06,0.08,0.1";

/**
 * Takes the best time of each, and makes sure that all count the same.
 * @param {string} name
 * @param {(cores: number) => Promise<{ seconds: number, csv: string }>} run
 */
async function compare(name, run) {
  const least = [Infinity, Infinity];
  const counts = new Set();
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const { seconds, csv } = await run(1 + (round % 2));
    least[round % 2] = Math.min(least[round % 2], seconds);
    counts.add(csv);
  }
  if (counts.size > 1) throw new Error(`${name}: the counts differ`);
  const [one, two] = least;
  console.log(`${name}: ${one.toFixed(2)} s on one core, ${two.toFixed(2)} s on two, ${(one / two).toFixed(2)} times as fast`);
}

const secondsSince = (/** @type {number} */ start) => (performance.now() - start) / 1000;

await compare("The command line", async (cores) => {
  const files = CODES.map((name) => `static/examples/${name}.json`);
  const flags = ["--error-rates", RATES, "--trials", `${MESSAGES}`, "--threads", `${cores}`, "--csv"];
  const start = performance.now();
  const csv = execFileSync(keyeq, ["simulate", ...files, ...flags], { encoding: "utf8" });
  return { seconds: secondsSince(start), csv };
});

const server = await serve(folder);
const browser = await chromium.launch(launchOptions);
await compare("The page", async (cores) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 810 } });
  await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  await page.goto(`${server.address}#view=simulate&code=${CODES.join("&code=")}&error-rates=${RATES}&trials=10`);
  await page.getByText("100 of 100 messages").waitFor();
  await page.getByLabel("Messages for each").fill(`${MESSAGES}`);
  const start = performance.now();
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const isDone = (/** @type {number} */ all) => document.querySelector("progress")?.value === all;
  await page.waitForFunction(isDone, MESSAGES * CODES.length * RATES.split(",").length, { polling: 20, timeout: 300_000 });
  const seconds = secondsSince(start);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save CSV").click()]);
  const csv = readFileSync(await download.path(), "utf8");
  await page.close();
  return { seconds, csv };
});
await browser.close();
server.close();
