import { readFileSync, readdirSync } from "node:fs";

import { measureScreen } from "./measure.js";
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

for (const file of readdirSync("static/lessons").filter((name) => !/^(glossary|differences|chapter|lecture-)/.test(name))) {
  test(`every slide of ${file} fits a projector`, async ({ page, open }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await open(`lesson=${file.replace(".md", "")}&present=1`);
    for (const [, title] of readFileSync(`static/lessons/${file}`, "utf8").matchAll(/^## (.*)/gm)) {
      await expect(page.locator(".card h2")).toHaveText(title);
      await page.evaluate(measureScreen); // It waits for the drawing to settle.
      // The steps of the other decoders are a long list, which scrolls to the present one, and a form scrolls too.
      const bodies = page.locator('.panel:not([data-panel="classical"], [data-panel="error-form"]) > .body');
      const cramped = await bodies.evaluateAll((all) => all.filter((body) => body.scrollHeight > body.clientHeight + 4 || body.clientHeight < 20).map((body) => body.ariaLabel));
      expect.soft(cramped, title).toEqual([]);
      if (await page.locator(".question").count()) await page.keyboard.press("PageDown");
      await page.keyboard.press("PageDown");
    }
  });
}

test("a lesson is presented as slides with live panels, and remembers where it was left", async ({ page, open }) => {
  const main = await open("lesson=sakata");
  await button(page, "Present").click();
  await page.keyboard.press("ArrowRight");
  await expect(verdict(page)).toContainText("The answer:");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".card h2")).toHaveText("The test");
  await page.mouse.move(9, 9); // After a key, the mouse points at nothing until it moves.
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
  await expect(page.getByRole("button", { name: "orders and gaps" })).toContainText("8 pages");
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
  await expect(page.locator(".question .prompt")).toContainText("What is the discrepancy");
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
  await expect(page.locator(".card")).toContainText("1 of 14 answered rightly");
});

const cell = (page, row, column) => panel(page, "tests").getByRole("button", { name: `Row ${row}, column ${column}:` });

test("a cell is picked by a click or by the keyboard, and a wrong one is named", async ({ page, open }) => {
  await open("lesson=partners&page=5");
  await cell(page, 0, 0).click();
  await expect(verdict(page)).toContainText("furthest right");
  await cell(page, 3, 3).focus();
  await page.keyboard.press("Enter");
  await expect(verdict(page)).toContainText("Right");
  await expect(cell(page, 3, 3)).toHaveCount(0);
  await open("lesson=tests&page=9");
  await answer(page, "2, 1");
  await expect(verdict(page)).toContainText("Slide further");
  await answer(page, "3, 0");
  await expect(verdict(page)).toContainText("Right");
});

test("the spare is dragged to the column of the failure", async ({ page, open }) => {
  await open("lesson=tests&page=10");
  await cell(page, 1, 2).dragTo(cell(page, 1, 0));
  await expect(verdict(page)).toContainText("too far");
  await cell(page, 1, 2).dragTo(cell(page, 2, 1));
  await expect(verdict(page)).toContainText("Right");
});

test("the short route is named, and can be followed", async ({ page, open }) => {
  const main = await open("view=lessons");
  await expect(main).toContainText("Take the lessons 1, 2, 3, 9, 10, 11 and 12");
  await open("lesson=tests&page=11");
  await button(page, "Next on the short route").click();
  await expect(page).toHaveURL(/lesson=hermitian/);
});

test("practice starts at any iteration, and asks for all of it", async ({ page, open }) => {
  await open("view=practice");
  await page.getByRole("combobox", { name: "Start at" }).selectOption({ label: "Iteration 6" });
  await expect(page.locator(".prompt")).toContainText("Iteration 6: what is");
  await page.getByLabel("How much").selectOption({ label: "Every step of every row" });
  await cell(page, 3, 3).click();
  await expect(verdict(page)).toContainText("Right");
  await button(page, "Next question").click();
  await expect(page).toHaveURL(/row=1/);
  await page.reload();
  await answer(page, "y^2 (y + a^3)");
  await expect(verdict(page)).toContainText("Right");
});

test("any function can be tried, and a bad one stays in its box", async ({ page, open }) => {
  await open("view=practice");
  await page.getByText("Try your own function").click();
  const [box, findings] = [page.getByLabel("Your function"), page.locator(".own-function")];
  await box.fill("x + a");
  await expect(findings).toContainText("not a locator");
  await box.fill("y + a^5 x + a");
  await expect(findings).toContainText("So it is a locator");
  await box.fill("y + (");
  await expect(findings.getByRole("alert")).toBeVisible();
  await expect(box).toHaveValue("y + (");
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
  await page.getByRole("checkbox", { name: "Polynomials" }).check();
  for (const name of ["Narration", "Table of tests"]) await page.getByRole("checkbox", { name }).uncheck();
  await button(page, "Close").click();
  await expect(page.locator(".panel h2")).toHaveText(["Polynomials"]);
  await page.evaluate(measureScreen); // It waits for the drawing to settle.
  expect(await page.locator(".state math").first().evaluate((math) => parseFloat(getComputedStyle(math).fontSize))).toBeGreaterThan(22);
});

test("a link on the map of the chapter opens its step, and Back returns to the map", async ({ page, open }) => {
  await open("lesson=chapter&page=2");
  await page.getByRole("link", { name: "the Gröbner basis" }).click();
  await expect(panel(page, "groebner")).toContainText("reduced Gröbner basis");
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Section 3: Hermitian codes" })).toBeVisible();
});
