import { button, downloaded, expect, keyeq, panel, test } from "./page.js";

const FLAGS = ["--error-rates", "0.05,0.15", "--erasure-rates", "0.05", "--trials", "150"];
const LINK = "view=simulate&code=hermitian-4&code=reed-solomon-9&error-rates=0.05,0.15&erasure-rates=0.05&trials=150";

for (const cores of [1, 3]) {
  test(`on ${cores} of the browser's cores, a comparison has the command line's counts`, async ({ page, open }) => {
    await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    let workers = 0;
    page.on("worker", () => workers++);
    await open(LINK);
    await expect(page.getByText("600 of 600 messages")).toBeVisible();
    const files = ["hermitian-4", "reed-solomon-9"].map((name) => `static/examples/${name}.json`);
    expect(await downloaded(page, "Save CSV")).toBe(keyeq("simulate", ...files, ...FLAGS, "--csv"));
    await expect.poll(() => workers).toBe(cores);
  });
}

test("codes are added and removed, a bad rate is kept and explained, and a mark opens a lost word", async ({ page, open }) => {
  const main = await open(LINK);
  await page.getByLabel("Add a code").selectOption({ label: "The code that is open under Explore" });
  await button(page, "Remove A").click();
  await expect(page.locator(".contenders li")).toHaveText([/Reed–Solomon \[8, 4\]/, /Hermitian \[27, 20\]/]);
  const rates = page.getByLabel("Rates of errors");
  await rates.fill("5, 10");
  await expect(page.getByRole("alert")).toContainText("as in 5%");
  await expect(button(page, "Run")).toBeDisabled();
  await rates.fill("10%");
  await rates.press("Enter");
  await expect(page.getByText("300 of 300 messages")).toBeVisible();
  await page.getByRole("button", { name: "B at 10%" }).click();
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-status", "failed");
  await page.goBack();
  await expect(rates).toHaveValue("10%");
});

test("the lesson's errors can be moved, and its chart leads to the simulation", async ({ page, open }) => {
  await open("lesson=why-curves&page=3");
  await expect(panel(page, "rivals")).toContainText("Only A");
  await button(page, "Position 24").first().click();
  await expect(panel(page, "rivals")).toContainText("Both");
  await open("lesson=why-curves&page=5");
  await button(page, "Measure it with real decoders").click();
  await expect(page.getByRole("group", { name: "Results" })).toContainText("The match is even");
});
