// Erasures on curves, improved codes and list decoding, on the page.
import { button, expect, formulas, panel, test } from "./page.js";

test("erasures clicked onto a curve are filled in beside the errors", async ({ page, open }) => {
  const main = await open("example=hermitian-evaluation&stage=errors");
  const point = (number) => panel(page, "curve").getByRole("button", { name: `Point ${number},` });
  await point(3).click();
  await page.getByLabel("A click marks").selectOption({ index: 1 });
  for (const number of [1, 27]) await point(number).click();
  await expect(panel(page, "error-form")).toContainText("Weight 2, within the radius 2");
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-positions", "12,20");
  await expect(panel(page, "result")).toContainText("is the one that was sent");
});

test("a tick improves a code, and shows the checks that are saved", async ({ page, open }) => {
  await open("example=hermitian-16&stage=code");
  await page.getByText("More choices").click();
  await page.getByLabel("Designed distance").fill("5");
  await expect(panel(page, "parameters")).toContainText("[64, 54]");
  await page.getByRole("checkbox", { name: "Improved" }).check();
  await expect(panel(page, "parameters")).toContainText("[64, 56]");
  await expect(panel(page, "saved-checks").getByRole("img")).toHaveAccessibleName(/saved checks 13 and 14/);
});

test("a failed decoding leads on to a list of two, and the radius can be changed", async ({ page, open }) => {
  const main = await open("example=list&stage=result");
  await expect(main).toHaveAttribute("data-status", "failed");
  await page.getByRole("button", { name: "Look further" }).click();
  await expect(main).toHaveAttribute("data-list", "8");
  await page.getByLabel("Step by").selectOption({ label: "Footprint changes" });
  for (const step of ["count", "rows", "curve", "root", "root", "root", "list"]) {
    await button(page, "Next ›").click();
    await expect(main).toHaveAttribute("data-step", step);
  }
  expect(await formulas(panel(page, "list").locator("tr.ruled"))).toEqual(["Codeword 1: h=α^2+α^11x+α^5x^2 misses 7 points.", "Codeword 2, as sent: h=α^7+αx+x^2 misses 8 points."]);
  await page.getByTitle("Decode to the radius 7").click();
  await expect(panel(page, "narration")).toContainText("not on it");
  await page.reload();
  await expect(panel(page, "narration")).toContainText("The list has one codeword");
});

test("End goes to the list, and Play starts it again", async ({ page, open }) => {
  const main = await open("example=list&list=8");
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-step", "list");
  await button(page, "Play").click();
  await expect(main).not.toHaveAttribute("data-step", "list");
  await expect(main).toHaveAttribute("data-list", "8");
});

test("a row of the interpolation can be followed", async ({ page, open }) => {
  await open("example=list&list=8&m=5");
  await page.getByTitle("Follow row 0").click();
  await expect(page).toHaveURL(/list=8&step=repair&m=5&row=0/);
  await expect(panel(page, "interpolation").locator('[data-with="Qxy:0"]')).toHaveCount(1);
});

test("a radius that would take too long is refused with the largest that would not", async ({ page, open }) => {
  await open("example=reed-solomon-256&list=17");
  await expect(panel(page, "narration")).toContainText("the largest that would not is 16");
  await page.getByTitle("Decode to the radius 16").click();
  await expect(panel(page, "narration")).toContainText("Welch–Berlekamp");
});
