import { readFileSync, readdirSync } from "node:fs";

import { button, expect, formulas, panel, test } from "./page.js";

const verdict = (page) => page.locator(".question .verdict");

async function answer(page, text) {
  await page.getByLabel("Your answer").fill(text);
  await page.keyboard.press("Enter");
}

for (const file of readdirSync("static/lessons")) {
  test(`the lesson ${file} can be walked to its end`, async ({ page, open }) => {
    const pages = readFileSync(`static/lessons/${file}`, "utf8").split("\n## ").slice(1);
    await open(`lesson=${file.replace(".md", "")}`);
    for (const text of pages) {
      await expect(page.locator(".card h2")).toHaveText(text.split("\n")[0]);
      await expect(page.getByRole("alert")).toHaveCount(0);
      const right = [...text.matchAll(/^@(right|wrong)/gm)].findIndex((option) => option[1] === "right");
      if (right >= 0) {
        await page.locator(".question .gallery button").nth(right).click();
        await expect(verdict(page)).toContainText("Right");
      } else if (text.includes("@ask")) {
        await button(page, "Show the answer").click();
        await expect(verdict(page)).toContainText("The answer");
      }
      await page.keyboard.press("PageDown");
    }
    await expect(button(page, "Next page")).toHaveCount(0);
  });
}

test("every slide of the lessons fits a projector", async ({ page, open }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const file of readdirSync("static/lessons").filter((name) => !["glossary.md", "differences.md"].includes(name))) {
    await open(`lesson=${file.replace(".md", "")}&present=1`);
    for (const [, title] of readFileSync(`static/lessons/${file}`, "utf8").matchAll(/^## (.*)/gm)) {
      await expect(page.locator(".card h2")).toHaveText(title);
      // The steps of the other decoders are a long list, which scrolls to the present one.
      const bodies = page.locator('.panel:not([data-panel="classical"]) > .body');
      const cramped = await bodies.evaluateAll((all) => all.filter((body) => body.scrollHeight > body.clientHeight + 4 || body.clientHeight < 20).map((body) => body.ariaLabel));
      expect.soft(cramped, `${file}: ${title}`).toEqual([]);
      await page.keyboard.press("PageDown");
    }
  }
});

test("a lesson is presented as slides with live panels, and remembers where it was left", async ({ page, open }) => {
  const main = await open("lesson=sakata");
  await button(page, "Present").click();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".card h2")).toHaveText("The test");
  await button(page, "Next ›").click();
  await expect(main).toHaveAttribute("data-step", "discrepancy");
  await open("view=lessons");
  await expect(page.getByRole("button", { name: "two examples" })).toContainText("at page 2 of 8");
});

test("a panel that holds the answer waits for it, and the answer is there on coming back", async ({ page, open }) => {
  await open("lesson=one-point");
  await expect(panel(page, "semigroup")).not.toContainText("gaps");
  await answer(page, "4, 2, 1");
  await expect(panel(page, "semigroup")).toContainText("gaps");
  for (const name of ["Next page", "Previous"]) await button(page, name).click();
  await expect(verdict(page)).toContainText("You answered rightly");
  await open("lesson=hermitian&page=7");
  await open("view=lessons");
  await expect(page.getByRole("button", { name: "orders and gaps" })).toContainText("7 pages");
});

test("a lecturer's own lesson opens from a file, and then from its link", async ({ page, open }) => {
  await open("view=lessons");
  const pick = (text) => page.getByLabel("Open a lesson file").setInputFiles({ name: "mine.md", mimeType: "text/markdown", buffer: Buffer.from(text, "utf16le") });
  await pick("\ufeff# Mine\r\n## One\r\n@panel rows");
  await expect(page.getByRole("alert")).toContainText("line 3");
  await pick("\ufeff# Mine\r\n## One <b>\r\n@scenario klein\r\n@panels curve\r\nIt has {{n}} points.");
  await expect(page.locator(".card")).toContainText("It has 23 points.");
  await expect(page).toHaveURL(/lesson-text=/);
  await page.reload();
  await expect(page.locator(".card h2")).toHaveText("One <b>");
});

test("practice hides the value, names a slip, gives hints and keeps progress", async ({ page, open }) => {
  await open("view=practice");
  await page.getByLabel("Ask about").selectOption({ label: "The discrepancy μ" });
  await expect(panel(page, "rows").locator("td.discrepancy")).toHaveCount(0);
  await answer(page, "α");
  await expect(verdict(page)).toContainText("The sign is wrong");
  await answer(page, "1");
  await expect(verdict(page)).toContainText("Not yet");
  await button(page, "Hint").click();
  await expect(page.locator(".question .task")).toHaveCount(1);
  await answer(page, "2a");
  await expect(verdict(page)).toContainText("Right");
  expect(await formulas(page.locator(".preview"))).toEqual(["Read as 2α, which is α^5"]);
  await expect(panel(page, "rows").locator("td.discrepancy")).toHaveCount(3);
  await expect(page).toHaveURL(/step=discrepancy/);
  await page.reload();
  await expect(page.locator(".card")).toContainText("1 of 64 answered rightly");
});

test("practice works where storage is blocked", async ({ page, open }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } }));
  await open("view=practice");
  await answer(page, "-1");
  await expect(page.locator(".card")).toContainText("1 of 64 answered rightly");
});

test("progress saved by a later keyeq is left as it is", async ({ page, open }) => {
  const later = '{"version":2,"anything":true}';
  await page.addInitScript((text) => location.protocol === "http:" && localStorage.setItem("keyeq.progress", text), later);
  await open("view=practice");
  await answer(page, "-1");
  await expect(verdict(page)).toContainText("Right");
  expect(await page.evaluate(() => localStorage.getItem("keyeq.progress"))).toBe(later);
});

test("a worksheet's link gives the same sheet", async ({ page, open }) => {
  await open("example=reed-solomon-9&view=worksheet");
  const sheets = page.getByRole("group", { name: "The sheets" });
  const first = await sheets.textContent();
  await page.getByLabel("Seed").pressSequentially("77");
  await expect(page).toHaveURL(/seed=771/);
  const second = await sheets.textContent();
  await page.reload();
  await expect(sheets).toHaveText(second);
  await page.evaluate(() => (location.hash = location.hash.replace("771", "1")));
  await expect(sheets).toHaveText(first);
});

test("presenting shows the chosen panels only, in large type", async ({ page, open }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open("m=6");
  await button(page, "Present").click();
  await button(page, "Panels").click();
  await page.getByRole("checkbox", { name: "Narration" }).uncheck();
  await button(page, "Close").click();
  await expect(page.locator(".panel h2")).toHaveText(["Polynomials", "Footprint"]);
  expect(await page.locator(".state math").first().evaluate((math) => parseFloat(getComputedStyle(math).fontSize))).toBeGreaterThan(22);
});
