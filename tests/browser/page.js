// The fixtures of the browser tests. Every test also fails on a script error or a request to another host.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { test as base, expect } from "@playwright/test";

import { serve } from "../../scripts/browser.js";

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs.
    async ({}, use) => {
      const server = await serve();
      await use(server.address);
      server.close();
    },
    { scope: "worker" },
  ],
  open: async ({ page, site }, use) => {
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("request", (request) => /^https?:/.test(request.url()) && !request.url().startsWith(site) && troubles.push(request.url()));
    await use(async (fragment = "stage=code", file = `${site}index.html`) => {
      await page.goto("about:blank");
      await page.goto(`${file}#${fragment}`);
      await page.locator("main:not([aria-busy])").waitFor();
      await page.evaluate(() => document.fonts.ready);
      return page.locator("main");
    });
    expect(troubles).toEqual([]);
  },
});

export const STAGES = ["code", "errors", "syndromes", "iterations", "locate", "evaluate", "result"];

export const link = (scenario) => `scenario=${encodeURIComponent(JSON.stringify({ version: 1, ...scenario }))}`;

export const panel = (page, name) => page.locator(`[data-panel="${name}"]`);

export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Formulas as plain text, such as f_0=x^2+αx+α. */
export const formulas = (locator) =>
  locator.evaluateAll((elements) => {
    const marks = { msup: ["", "^"], msub: ["", "_"], msubsup: ["", "_", "^"] };
    const read = (node) => (node.nodeType === 3 ? node.data : [...node.childNodes].map((child, index) => (marks[node.localName]?.[index] ?? "") + read(child)).join(""));
    return elements.map(read);
  });

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

export const keyeq = (...words) => execFileSync("cargo", ["run", "--quiet", "--profile", "test", "--", ...words], { encoding: "utf8" });
