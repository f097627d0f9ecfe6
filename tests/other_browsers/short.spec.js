// A short walk through the page in Firefox and in WebKit. `make test-browsers` runs it.
import { readFileSync } from "node:fs";

import { expect, test } from "@playwright/test";

import { serve } from "../../scripts/browser.js";
import { BROWSERS } from "./drivers.js";

for (const [name, start] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    let server, browser;
    test.beforeAll(async () => {
      server = await serve();
      browser = await start();
    });
    test.afterAll(async () => {
      server.close();
      await browser?.close();
    });

    const text = (selector) => browser.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
    const place = () => browser.evaluate(() => ({ ...document.querySelector("main")?.dataset }));
    async function open(fragment) {
      await browser.goto("about:blank");
      await browser.goto(`${server.address}index.html#${fragment}`);
      await expect.poll(() => browser.evaluate(() => !!document.querySelector("main") && document.fonts.status)).toBe("loaded");
      expect(await text("#fault")).toBe("");
    }

    test("steps through an iteration to the result", async () => {
      await open("m=6&step=pair");
      for (const step of ["shift", "discrepancy", "update", "footprint"]) {
        await browser.press("ArrowRight");
        await expect.poll(place).toMatchObject({ m: "6", step });
      }
      const fills = await browser.evaluate(() => [...document.querySelectorAll("svg .fill-footprint")].map((cell) => getComputedStyle(cell).fill));
      expect(fills).toContain("rgb(11, 110, 75)");
      await browser.press("End");
      await expect.poll(place).toMatchObject({ status: "decoded", positions: "4,21" });
    });

    test("presents a lesson, with every page inside the screen", async () => {
      await open("lesson=sakata&present=1");
      for (const [, title] of readFileSync("static/lessons/sakata.md", "utf8").matchAll(/^## (.*)/gm)) {
        await expect.poll(() => text(".card h2")).toBe(title.trim());
        const outside = await browser.evaluate(() =>
          [...document.querySelectorAll(".panel")]
            .filter((panel) => {
              const { left, right, bottom } = panel.getBoundingClientRect();
              return left < 0 || right > innerWidth || bottom > innerHeight || right - left < 100;
            })
            .map((panel) => panel.dataset.panel ?? "card"),
        );
        expect.soft(outside, title).toEqual([]);
        // The first click shows the answer.
        if (await text(".question")) await browser.press("PageDown");
        await browser.press("PageDown");
      }
    });

    test("sets an accent just above its letter", async () => {
      await open("m=6&panels=rows");
      const rise = await browser.evaluate(() => {
        const accented = document.querySelector("mover");
        const top = (element) => element.getBoundingClientRect().top;
        return (top(accented.firstChild) - top(accented.lastChild)) / parseFloat(getComputedStyle(accented).fontSize);
      });
      expect(rise).toBeLessThan(0.4);
    });

    test("simulates in a worker", async () => {
      await open("example=reed-solomon-9&view=simulate&weights=2-3&trials=200");
      await expect.poll(() => text(".progress")).toBe("400 of 400 words");
      // Two errors are within the radius, and three never come back right.
      expect(await text(".results tbody")).toMatch(/^2200100\.0%.*32000\.0%/);
    });
  });
}
