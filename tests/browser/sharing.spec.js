import { pathToFileURL } from "node:url";

import { dist } from "../../scripts/browser.js";
import { button, downloaded, expect, keyeq, link, panel, test } from "./page.js";

const EXAMPLE = "static/examples/chapter-generic.json";

test("a shared link reopens the scenario, the step and the view", async ({ page, open }) => {
  const main = await open("stage=errors&elements=integers");
  await panel(page, "words").getByRole("button", { name: "Position 9," }).click();
  await button(page, "7: grows").or(button(page, "7: corrects")).click();
  await page.keyboard.press("ArrowLeft");
  const before = await panel(page, "iteration").innerHTML();
  await button(page, "Share").click();
  const [address, frame] = await page.locator("dialog textarea").evaluateAll((boxes) => boxes.map((box) => box.value));
  await open(address.split("#")[1]);
  await expect(main).toHaveAttribute("data-step", "update");
  expect(await panel(page, "iteration").innerHTML()).toBe(before);
  await page.setContent(frame);
  await expect(page.frameLocator("iframe").getByRole("link", { name: "Open in full" })).toBeVisible();
  await expect(page.frameLocator("iframe").locator("main")).toHaveAttribute("data-m", "7");
});

test("a reload keeps the tabs, the size of a step and the topic of practice", async ({ page, open }) => {
  const main = await open("m=2");
  for (const name of ["Key equation", "Whole run"]) await button(page, name).click();
  await page.getByLabel("Step by").selectOption({ label: "Every iteration" });
  await expect(page).toHaveURL(/stride=iteration/);
  await page.reload();
  for (const name of ["key-equation", "run"]) await expect(panel(page, name)).toBeVisible();
  await button(page, "Next ›").click();
  await expect(main).toHaveAttribute("data-m", "3");
  await expect(main).toHaveAttribute("data-step", "footprint");
  await button(page, "Practice").click();
  await page.getByLabel("Ask about").selectOption({ label: "The new f" });
  await expect(page).toHaveURL(/topic=f/);
  await page.reload();
  await expect(page.getByLabel("Ask about").locator("option:checked")).toHaveText("The new f");
});

test("a reload keeps a panel enlarged, in a lesson too", async ({ page, open }) => {
  for (const fragment of ["m=2", "lesson=sakata&page=2"]) {
    await open(fragment);
    await page.getByRole("button", { name: /: enlarge$/ }).last().click();
    const name = await page.locator(".enlarged").getAttribute("data-panel");
    await expect(page).toHaveURL(new RegExp(`enlarged=${name}`));
    await page.reload();
    await expect(page.locator(".enlarged")).toHaveAttribute("data-panel", name);
    await page.keyboard.press("Escape");
    await expect(page).not.toHaveURL(/enlarged/);
  }
});

test("stepping does not flood the history, and Back restores the step", async ({ page, open }) => {
  const main = await open("m=2");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  for (let press = 0; press < 10; press++) await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/m=4$/);
  expect(await entries()).toBe(before);
  await page.getByLabel("Example").selectOption({ label: "The Klein quartic" });
  await expect(page).toHaveURL(/klein/);
  await page.goBack();
  await expect(main).toHaveAttribute("data-m", "4");
  await expect(page).toHaveTitle("Two errors in general position · keyeq");
});

test("a cut-off link shows a message and a way on", async ({ page, open }) => {
  const main = await open(link({ field: { order: 9 }, code: { family: "hermitian", max_order: 9 } }).slice(0, 60));
  await expect(page.getByRole("alert")).toContainText("cut off");
  await button(page, "Go on with what is shown").click();
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-status", "decoded");
});

test("a title stays text", async ({ page, open }) => {
  const title = '<img src=x onerror="fail()"> $5 **';
  await open(`${link({ title, field: { order: 4 }, code: { family: "hermitian", max_order: 3 } })}&present=1`);
  await expect(page.locator("header .title")).toHaveText(title);
});

test("the page's exports are the command line's, byte for byte", async ({ page, open }) => {
  await open("m=6");
  await button(page, "Export").click();
  const commands = {
    "LaTeX table": ["export", EXAMPLE, "--as", "table"],
    "Beamer slides": ["export", EXAMPLE, "--as", "beamer"],
    "Trace as JSON": ["trace", EXAMPLE, "--json"],
    Footprint: ["export", EXAMPLE, "--as", "svg", "--m", "6"],
    Curve: ["export", EXAMPLE, "--as", "svg", "--m", "6", "--figure", "curve"],
  };
  for (const [name, command] of Object.entries(commands)) expect(await downloaded(page, name)).toBe(keyeq(...command));
  await open("view=worksheet");
  expect(await downloaded(page, "Save as LaTeX")).toBe(keyeq("worksheet", EXAMPLE, "--weight", "2", "--count", "3"));
});

test("a saved scenario opens again, and a formula is copied as LaTeX", async ({ page, open, context }) => {
  await open("example=klein");
  await button(page, "Export").click();
  const saved = await downloaded(page, "Scenario as JSON");
  await open("m=6&tabs=polynomials");
  await context.grantPermissions(["clipboard-read"]);
  await button(page, "Polynomials: copy a formula as TeX").click();
  await button(page, "Copy").nth(1).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("f_{0} = x^{2} + \\alpha x + \\alpha");
  await button(page, "Close").click();
  await button(page, "Export").click();
  await page.getByLabel("Open a scenario file").setInputFiles({ name: "saved.json", mimeType: "application/json", buffer: Buffer.from(saved) });
  await expect(page).toHaveURL(/example=klein/);
});

test("the single file decodes and simulates from a disk, offline, with the command line's counts", async ({ page, open, context }) => {
  await context.setOffline(true);
  const requests = [];
  page.on("request", (request) => request.url().startsWith("file:") && requests.push(request.url()));
  const main = await open("example=klein&stage=result", pathToFileURL(`${dist}/keyeq.html`).href);
  await expect(main).toHaveAttribute("data-positions", "2,5,13,16");
  await button(page, "Simulate").click();
  await expect(page.getByText("6000 of 6000 words")).toBeVisible({ timeout: 60_000 });
  expect(await downloaded(page, "Save CSV")).toBe(keyeq("simulate", "static/examples/klein.json", "--csv"));
  expect(await downloaded(page, "Save SVG")).toBe(keyeq("simulate", "static/examples/klein.json", "--svg"));
  expect(requests).toHaveLength(1);
});

test("a simulation fills in, can be stopped, and a bar opens one of its words", async ({ page, open }) => {
  const main = await open("view=simulate&weights=2-4&trials=10000000");
  const bar = page.getByRole("button", { name: "4 errors, another codeword" });
  await bar.waitFor();
  await button(page, "Stop").click();
  await expect(button(page, "Stop")).toBeDisabled();
  await bar.click();
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-status", "decoded");
  await expect(panel(page, "result")).toContainText("not the one that was sent");
});
