import jsQR from "jsqr";
import { PNG } from "pngjs";

import { measureScreen } from "./measure.js";
import { button, expect, panel, test } from "./page.js";
import { SCREENS, inspect, walk } from "./screens.js";

const PROJECTORS = [{ width: 1024, height: 768 }, { width: 1920, height: 1080 }];
/** The others are walked as a lecturer would, without their idle steps. */
const IN_FULL = ["chapter-generic", "reed-solomon-16", "voting", "textbook as in textbooks"];

test.use({ reducedMotion: "reduce" });

for (const viewport of PROJECTORS) {
  test.describe(`on a projector of ${viewport.width} pixels`, () => {
    test.use({ viewport });
    // The wide screen has the narrow one's height in lines, so some of the scenarios do for it.
    const isMeasured = ([name]) => viewport === PROJECTORS[0] || IN_FULL.includes(name) || /^RS\(15|F16 with 9/.test(name);
    for (const [name, fragment] of Object.entries(SCREENS).filter(isMeasured)) {
      test(`every step of ${name} fits and fills the screen`, async ({ page, open }) => {
        await open(`${fragment}&stage=code&present=1${IN_FULL.includes(name) ? "&stride=sub-step" : ""}`);
        expect(await walk(page, "PageDown", 16)).toEqual({ troubles: [], arrangements: 1 });
      });
    }

    for (const lecture of ["lecture-massey", "lecture-sakata"]) {
      test(`${lecture} can be given with Page Down alone`, async ({ page, open }) => {
        await open(`lesson=${lecture}&present=1`);
        const [troubles, note] = [[], page.locator(".card > .note")];
        const pages = Number((await note.innerText()).match(/of (\d+)/)[1]);
        const look = async (number) => troubles.push(...(await inspect(page, 16)).faults.map((fault) => `${number}: ${fault}`));
        for (let number = 1; number <= pages; number++) {
          await expect(note).toContainText(`Page ${number} of`);
          await look(number);
          if (await page.locator(".question").count()) {
            await page.keyboard.press("PageDown");
            await expect(page.locator(".question .verdict")).toContainText("The answer:");
            await look(`${number}, answered`);
          }
          await page.keyboard.press("PageDown");
        }
        expect(troubles).toEqual([]);
      });
    }

    test("chosen panels are not sliced", async ({ page, open }) => {
      await open("m=6&step=discrepancy&present=1&panels=narration,run,working");
      expect((await page.evaluate(measureScreen)).faults).toEqual([]);
    });
  });
}

test("the first example takes at most 30 clicks, and they visit both values", async ({ page, open }) => {
  const main = await open("stage=code&present=1");
  const values = [];
  for (let click = 0; click < 30; click++) {
    await page.keyboard.press("PageDown");
    if ((await main.getAttribute("data-stage")) === "evaluate") values.push(await panel(page, "narration").innerText());
  }
  await expect(main).toHaveAttribute("data-stage", "result");
  expect(new Set(values).size).toBe(2);
});

test("in a lesson one click shows the answer, and the next turns the page", async ({ page, open }) => {
  await open("lesson=tests&page=2&present=1");
  await page.getByLabel("Your answer").focus();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".verdict")).toContainText("The answer:");
  await expect(page).toHaveURL(/page=2/);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/page=3/);
});

test("B and the full stop blank the screen, and the click that ends it takes no step", async ({ page, open }) => {
  const main = await open("m=6&present=1");
  for (const [on, off] of [["b", "B"], [".", "PageDown"], ["b", "Escape"]]) {
    await page.keyboard.press(on);
    expect(await page.locator(".blank").boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
    await page.keyboard.press(off);
    await expect(page.locator(".presenting")).toBeVisible();
    await expect(page.locator(".blank")).toHaveCount(0);
    await expect(main).toHaveAttribute("data-m", "6");
  }
});

test("the QR code reads as the present link, without the presenting", async ({ page, open, site }) => {
  await open("example=voting&m=12&step=vote&present=1");
  await page.keyboard.press("q");
  const { data, width, height } = PNG.sync.read(await page.getByRole("img", { name: "QR code" }).screenshot());
  expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(`${site}index.html#example=voting&m=12&step=vote`);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the QR code of a long lesson of one’s own opens its step", async ({ page, open, site }) => {
  await open(`lesson-text=${encodeURIComponent(`# T\n## P\n@scenario voting\n@at m=3\n${"word ".repeat(600)}`)}&present=1`);
  await page.keyboard.press("q");
  await expect(page.locator("figcaption")).toHaveText(`${site}index.html#example=voting&m=3`);
});

test("Esc on a dialog leaves the presentation on, and Space then steps", async ({ page, open }) => {
  const main = await open("m=6&step=discrepancy");
  await button(page, "Present").click();
  await button(page, "Panels").click();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("Space");
  await expect(main).toHaveAttribute("data-step", "update");
  await expect(page.locator(".presenting")).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a parked mouse lights nothing", async ({ page, open }) => {
  await open("m=6&step=discrepancy&present=1");
  const pivot = page.locator("[data-pivot]").first();
  await pivot.hover();
  await expect(page.locator(".definition")).toBeVisible();
  for (const key of ["PageDown", "PageDown", "PageUp", "PageUp"]) {
    await page.keyboard.press(key);
    await page.waitForTimeout(200);
    await expect(page.locator(".definition")).toHaveCount(0);
  }
  await page.mouse.move(5, 5);
  await pivot.hover();
  await expect(page.locator(".definition")).toBeVisible();
});

test("the frame that Share offers fits a column of 720 pixels", async ({ page, open }) => {
  await page.setViewportSize({ width: 720, height: 640 });
  await open("stage=code&embed=1&stride=highlights");
  const { troubles } = await walk(page, "ArrowRight", 11);
  expect(troubles.filter((trouble) => /scrolls|cuts|overprints|type/.test(trouble))).toEqual([]);
});

test("Teach it leads to both lectures, and to a sheet for each", async ({ page, open }) => {
  for (const [title, topic] of [["BCH codes", "BCH"], ["Hermitian curve", "Hermitian"]]) {
    await open("");
    await page.getByRole("button", { name: "Teach it" }).click();
    const lecture = page.getByRole("region", { name: title });
    await lecture.getByRole("button", { name: "Its worksheet" }).click();
    await expect(page.locator("main")).toContainText(topic);
    await page.goBack();
    await lecture.getByRole("button", { name: "Read, with the notes" }).click();
    await expect(page.locator(".speaker")).toBeVisible();
    await button(page, "Present").click();
    await expect(page.locator(".speaker")).toBeHidden();
  }
});
