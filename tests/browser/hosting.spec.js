// The page as hosts, caches, course platforms and old browsers treat it.
import { readFileSync } from "node:fs";

import { dist } from "../../scripts/browser.js";
import { button, expect, test } from "./page.js";

const SIMULATION = "example=reed-solomon-9&view=simulate&weights=3-4&trials=200";

test("all that the page loads has a hash in its name, and a simulation loads nothing", async ({ page, open }) => {
  const loaded = [];
  page.context().on("request", (request) => request.url().startsWith("http") && loaded.push(request.url()));
  await open("example=reed-solomon-9&m=1");
  const [, ...files] = loaded.splice(0);
  expect(files.some((file) => file.endsWith(".wasm"))).toBe(true);
  for (const file of files) expect(file).toMatch(/-[0-9a-f]{12}\.\w+$/);
  await page.evaluate((fragment) => (location.hash = fragment), SIMULATION);
  await expect(page.getByText("400 of 400 words")).toBeVisible();
  expect(loaded.filter((file) => !/\.(woff2|svg)$/.test(file))).toEqual([]);
});

test("a second link to a simulation replaces the first run", async ({ page, open }) => {
  const results = async (seed) => {
    await expect(page.getByLabel("Seed")).toHaveValue(seed);
    await expect(page.getByText("400 of 400 words")).toBeVisible();
    return page.getByRole("group", { name: "Results" }).textContent();
  };
  await open(`${SIMULATION}&seed=7`);
  const seventh = await results("7");
  await open(`${SIMULATION}&seed=1`);
  expect(await results("1")).not.toBe(seventh);
  await page.evaluate((fragment) => (location.hash = fragment), `${SIMULATION}&seed=7`);
  expect(await results("7")).toBe(seventh);
});

test("a failure inside the worker is told", async ({ page, open }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function ([program]) {
      post.call(this, [program, "example=lost"]);
    };
  });
  await open(SIMULATION);
  await expect(page.getByRole("alert")).toContainText(/The simulation stopped .*lost/);
  await expect(button(page, "Stop")).toBeDisabled();
});

for (const source of ["srcdoc", "blob"]) {
  test(`the single file works in a frame from ${source} that allows only scripts`, async ({ page, open }) => {
    await open("view=lessons");
    await page.evaluate(
      ([source, text]) => {
        const frame = Object.assign(document.createElement("iframe"), { width: 1300, height: 750, sandbox: "allow-scripts" });
        if (source === "srcdoc") frame.srcdoc = text;
        else frame.src = URL.createObjectURL(new Blob([text], { type: "text/html" }));
        document.body.replaceChildren(frame);
      },
      [source, readFileSync(`${dist}/keyeq.html`, "utf8")],
    );
    const frame = page.frameLocator("iframe");
    await button(frame, "Practice").click();
    await frame.getByLabel("Your answer").fill("-1");
    await button(frame, "Check").click();
    await expect(frame.locator(".question .verdict")).toContainText("Right");
    await button(frame, "Simulate").click();
    await expect(frame.getByText(/^[1-9]\d* of \d+ words/)).toBeVisible();
    await button(frame, "Share").click();
    await expect(frame.getByRole("dialog")).toContainText("no address that others can open");
  });
}

test("the address changes at most 100 times in 10 seconds, and ends right", async ({ page, open }) => {
  await page.clock.install();
  await open("example=reed-solomon-9&m=1");
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.evaluate(() => {
    window.writes = 0;
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...values) => (window.writes++, write(...values));
    }
  });
  for (let press = 0; press < 125; press++) {
    await page.keyboard.press(press % 2 ? "Home" : "End");
    await page.clock.runFor(80);
  }
  expect(await page.evaluate(() => window.writes)).toBeLessThanOrEqual(100);
  await page.clock.runFor(200);
  await expect(page).toHaveURL(/stage=result/);
});

test("a refused change of the address is tried again", async ({ page, open }) => {
  await open("m=2");
  await expect(page).toHaveURL(/example=/);
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException("too often", "SecurityError");
    };
  });
  await page.keyboard.press("End");
  await expect(page).toHaveURL(/stage=result/);
});

test("no colour needs light-dark(), and both themes can be chosen", async ({ page, open }) => {
  expect(readFileSync(`${dist}/index.html`, "utf8")).not.toMatch(/light-dark\([^)]/);
  await page.emulateMedia({ colorScheme: "dark" });
  await open("m=6");
  await expect(page.locator("header")).toHaveCSS("background-color", "rgb(27, 31, 39)");
  await button(page, "Settings").click();
  await page.getByLabel("Theme").selectOption({ label: "Light" });
  await expect(page.locator("header")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("an old browser is told what it lacks, and still gets the page", async ({ page, open }) => {
  await page.addInitScript(() => delete window.MathMLElement);
  await expect(await open("m=6")).toHaveAttribute("data-m", "6");
  await expect(page.getByRole("alert")).toContainText(/lacks MathML.*Safari 16/);
});
