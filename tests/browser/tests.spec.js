// The table of tests, on the page.
import { readFileSync } from "node:fs";

import { expect, formulas, link, panel, test } from "./page.js";

const runs = JSON.parse(readFileSync(new URL("../vectors/tables.json", import.meta.url), "utf8"));

const cells = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map(({ dataset }) => [dataset.u, dataset.v, dataset.value].map(Number)));

for (const [index, { scenario, tables }] of runs.entries()) {
  test(`scripts read the tables of run ${index + 1} of the vectors`, async ({ page, open }) => {
    const main = await open(`${link(scenario)}&panels=tests`);
    for (const { m, cells: expected, pivots } of tables) {
      await page.evaluate((fragment) => (location.hash = fragment), `${link(scenario)}&panels=tests&m=${m}&step=discrepancy`);
      await expect(main).toHaveAttribute("data-m", String(m));
      expect(await cells(page, "[data-value]")).toEqual(expected);
      expect((await cells(page, "[data-pivot]")).map(([u, v]) => [u, v])).toEqual(pivots);
    }
  });
}

test("pointing at a cell shows its sum", async ({ page, open }) => {
  await open("m=7&step=discrepancy");
  await page.locator('[data-u="4"][data-v="3"]').hover();
  expect(await formulas(page.locator(".definition"))).toEqual(["Row 4 against x: s_1,1+α^3s_1,0=1+α^5=α^3"]);
});

test("a switch adds the columns in which φ lives, and a step with r < 0 brings its own", async ({ page, open }) => {
  await open("m=7&step=discrepancy");
  await expect(page.locator('[data-is^="column:"]')).toHaveCount(0);
  await page.getByTitle("Follow row 0").click();
  await expect(page.locator('[data-is="column:1"]')).toBeVisible();
  await page.getByLabel("columns of").check();
  // After iteration 6, φ_1 = α⁵x³ + α²x² + α⁵x, and α⁵ is the integer 6.
  await expect(page.locator('[data-u="4"][data-v="-4"]')).toHaveAttribute("data-value", "6");
  await expect(page).toHaveURL(/columns=all/);
});

test("the evaluators and the matrices can be switched", async ({ page, open }) => {
  await open("m=6");
  const named = (name) => panel(page, "iteration").locator(`[data-is^="${name}:"]`);
  await expect(named("U")).toHaveCount(0);
  await page.getByLabel("matrices").check();
  await expect(named("U")).toHaveCount(3);
  await page.getByLabel("evaluators").uncheck();
  await expect(named("psi")).toHaveCount(0);
});

test("a large code shows a window with the followed row's test and its spare", async ({ page, open }) => {
  await open("example=reed-solomon-256&m=31&step=discrepancy");
  const shown = await cells(page, "[data-value]");
  expect(shown.length).toBeLessThan(300);
  expect(shown.map(([u, v]) => `${u},${v}`)).toEqual(expect.arrayContaining(["16,15", "15,15"]));
});

test("the spare moves, unless the reader asks for less motion", async ({ page, open }) => {
  const moving = () => page.locator('[data-panel="tests"] .arriving').evaluate((mark) => getComputedStyle(mark).animationName);
  await open("m=7&step=update");
  expect(await moving()).toBe("arrive");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await moving()).toBe("none");
});

test("the spare's row is named with its factor", async ({ page, open }) => {
  // In the chapter's table, g_0 = α⁶x + α⁷ after iteration 6.
  await open("m=8&step=update");
  await expect(page.locator('[data-is="row:3"]')).toHaveText("α2g0 = x + α");
});
