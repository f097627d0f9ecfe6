import { STAGES, button, expect, formulas, link, panel, test } from "./page.js";

const polynomials = (page) => formulas(page.locator("td:is(.function, .evaluator)"));

// From the chapter's two tables: for each m, the three μ, and some of the polynomials after it.
const PRINTED = {
  "Two errors in general position": {
    positions: "4,21",
    mu: "α^5 α^5 α^5|0 0 0|0 0 0|α^2 α^2 α^2|2 2 2|0 0 0|α^2 α^5 α^5|α^3 α^3 1|α^5 0 α^5|α α^2 α^2|0 0 α|1 0 1|0 0 0|0 0 α^6",
    after: {
      0: ["f_0=x", "φ_0=α^5y^2+α^5", "g_0=α^3", "ψ_0=0"],
      6: ["f_0=x^2+αx+α", "φ_0=α^5xy^2+2xy+α^5x", "g_0=α^6x+α^7", "ψ_0=α^3y^2+α^2y+α^3"],
      13: ["f_1=y+α^5x+α", "f_2=y^2+α^7x^2+α^7x+α^3", "φ_2=α^5x^3y+2xy^2+α^2x^2y+2x^3+α^7y^2+α^2xy+x^2+α^7x+1"],
    },
  },
  "Two errors on a vertical line": {
    positions: "7,9",
    mu: "α^5 α^5 α^5|0 0 0|0 0 0|α^7 α^7 α^7|α^7 α^7 α^7|0 0 0|0 α α|0 0 α|α^2 1 α^2|0 α^3 α^3|0 0 2",
    after: { 3: ["f_0=x+α^6"], 8: ["f_1=xy+α^6x", "φ_1=α^5x^4+α^7x^3+αx^2+y", "g_1=y+α^6"], 11: ["f_1=xy+α^6y+α^6x+2"] },
  },
};

for (const [title, printed] of Object.entries(PRINTED)) {
  test(`the screen shows the printed values of “${title}”`, async ({ page, open }) => {
    const main = await open("stage=code&panels=rows,polynomials&terms=all");
    await page.getByLabel("Example").selectOption({ label: title });
    await page.getByLabel("Step by").selectOption({ label: "Every iteration" });
    for (const stage of STAGES.slice(0, 3)) {
      await expect(main).toHaveAttribute("data-stage", stage);
      await button(page, "Next ›").click();
    }
    for (let m = 0; m <= 13; m++) {
      await expect(main).toHaveAttribute("data-m", `${m}`);
      const shown = (await formulas(panel(page, "rows").locator("td.discrepancy"))).map((sum) => sum.split("=").at(-1));
      expect(printed.mu.split("|")[m] ?? shown.join(" ")).toBe(shown.join(" "));
      expect(await polynomials(page)).toEqual(expect.arrayContaining(printed.after[m] ?? []));
      await page.keyboard.press("ArrowRight");
    }
    await expect(main).toHaveAttribute("data-stage", "locate");
    await page.keyboard.press("End");
    await expect(main).toHaveAttribute("data-positions", printed.positions);
  });
}

test("the keys, the timeline and Play move through the steps", async ({ page, open }) => {
  const main = await open("m=6");
  const moves = [["ArrowLeft", "update"], ["PageUp", "discrepancy"], ["Space", "update"], ["PageDown", "footprint"], ["ArrowRight", "pair"]];
  for (const [key, step] of moves) {
    await page.keyboard.press(key);
    await expect(main).toHaveAttribute("data-step", step);
  }
  await button(page, "9: corrects").click();
  await expect(main).toHaveAttribute("data-m", "9");
  await expect(page.locator("[aria-live]")).toContainText("The footprint stays");
  await page.keyboard.press("Home");
  await button(page, "Play").click();
  await expect(main).toHaveAttribute("data-stage", "syndromes");
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
});

test("changed terms are marked, a row can be followed, and the table of the run leads to its rows", async ({ page, open }) => {
  const main = await open("m=6");
  expect(await formulas(panel(page, "iteration").locator("td.function").first().locator(".new"))).toEqual(["x^2", "αx"]);
  await page.getByTitle("Follow row 2").click();
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => formulas(panel(page, "narration").locator("h2"))).toEqual(["Only φ_2 changes"]);
  await button(page, "Whole run").click();
  await page.getByTitle("Go to iteration 3").click();
  await expect(main).toHaveAttribute("data-m", "3");
});

test("focusing a μ lights its syndromes and says what it is", async ({ page, open }) => {
  await open("m=6");
  const stroke = (key) => panel(page, "syndromes").locator(`[data-is="${key}"] > rect`).evaluate((cell) => getComputedStyle(cell).strokeWidth);
  await panel(page, "iteration").locator('span[data-is="mu:0"]').focus();
  await expect(page.locator(".definition")).toContainText("The discrepancy");
  expect([await stroke("s:2,0"), await stroke("s:1,0"), await stroke("s:0,0")]).toEqual(["2.5px", "2.5px", "1px"]);
});

test("elements and evaluators can be written in other ways", async ({ page, open }) => {
  await open("m=0");
  await button(page, "Settings").click();
  await page.getByLabel("Field elements").selectOption({ label: "Polynomials in α" });
  await page.getByLabel("dual basis").check();
  await expect.poll(async () => (await polynomials(page)).slice(1, 3)).toEqual(["φ_0=2αz_0^∗", "g_0=2α+1"]);
});

test("a failure names its reason and leads to its step, and another codeword is called so", async ({ page, open }) => {
  const main = await open("example=failure&stage=result");
  await expect(main).toHaveAttribute("data-status", "failed");
  await button(page, "Go to the step where it gave up").click();
  await expect(panel(page, "narration")).toContainText("The vote is tied");
  await open("example=miscorrection&stage=result");
  await expect(panel(page, "result")).toContainText("not the one that was sent");
});

for (const decoder of ["Euclid", "Sugiyama", "Linear system"]) {
  test(`${decoder} can be stepped to Berlekamp–Massey's locator`, async ({ page, open }) => {
    await open("example=reed-solomon-16&m=5");
    const [locator] = await polynomials(page);
    await button(page, decoder).click();
    await page.locator(".timeline button").nth(-2).click();
    await page.keyboard.press("ArrowRight");
    await expect.poll(async () => (await formulas(panel(page, "classical").locator(".verdict p")))[0]).toBe(locator);
  });
}

test("a long decoding shows its progress and can be cancelled", async ({ page, open }) => {
  await open();
  const errors = Array.from({ length: 1024 }, (_, index) => ({ position: 3 * index + 1, value: 1 + (index % 255) }));
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.evaluate((fragment) => (location.hash = fragment), link({ field: { order: 256 }, code: { family: "hermitian", max_order: 1100 }, syndromes: "all", errors }));
  await page.getByRole("progressbar").waitFor({ timeout: 90_000 });
  await button(page, "Cancel").dispatchEvent("click");
  await expect(page.getByText("Decoding was cancelled")).toBeVisible();
  await expect(page.getByRole("navigation", { name: "Stages" })).toContainText("[27, 20]");
});
