import { button, expect, test } from "./page.js";

const tile = (page, index) => page.locator(`[data-tile="${index}"]`);
const damaged = (page) => page.locator('[data-tile][aria-pressed="true"]').evaluateAll((tiles) => tiles.map((tile) => Number(tile.dataset.tile)));
const decoded = (page) => page.locator("[data-decoded]");

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function stroke(page, ...tiles) {
  await page.mouse.move(...(await centre(tile(page, tiles[0]))));
  await page.mouse.down();
  for (const index of tiles.slice(1)) await page.mouse.move(...(await centre(tile(page, index))));
  await page.mouse.up();
}

test("the headline shows before the program has loaded, and stays in its place", async ({ page, site }) => {
  let arrive;
  const held = new Promise((resolve) => (arrive = resolve));
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto(site);
  await page.evaluate(() => document.fonts.ready);
  const top = page.locator(".start > :is(h2, h2 + p)");
  const look = async () => [await top.allInnerTexts(), await top.first().boundingBox()];
  await expect(top.first()).toBeVisible();
  const before = await look();
  arrive();
  await expect(page.locator("main")).toHaveAttribute("data-view", "start");
  expect(await look()).toEqual(before);
  expect(page.url()).toBe(site);
});

test("a typed message is damaged by a stroke, a click and keys, and comes back", async ({ page, open }) => {
  await open("");
  await expect(decoded(page)).toHaveText("MEET ME AT THE GATE.");
  await button(page, "Clear").click();
  await page.getByLabel("Type your own").fill("Grüße <b> 1");
  await stroke(page, 0, 4, 0);
  await tile(page, 50).click();
  await tile(page, 0).focus();
  for (const key of ["ArrowDown", "ArrowRight", "Space", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => damaged(page)).toEqual([0, 1, 2, 3, 4, 17, 18, 50]);
  await expect(page.locator(".start-texts dd").first()).not.toContainText("Grüße");
  await expect(decoded(page)).toHaveText("Grüße <b> 1");
  await expect(page.locator(".start svg rect.fill-footprint")).toHaveCount(8);
  await stroke(page, 3, 1);
  await expect.poll(() => damaged(page)).toEqual([0, 4, 17, 18, 50]);
});

test("a text that is too long is refused, and stays in its box", async ({ page, open }) => {
  await open("");
  await page.getByLabel("Type your own").fill("Twenty-one characters");
  await button(page, "Scratch at random").click();
  await expect(page.getByRole("alert")).toContainText("room for 20");
  await expect(page.getByLabel("Type your own")).toHaveValue("Twenty-one characters");
});

test("past the radius the decoder gives up, and says so", async ({ page, open }) => {
  await open("");
  await stroke(page, 0, 15, 31, 16);
  await expect(page.locator(".start-account")).toContainText("Too much damage");
  await expect(decoded(page)).toHaveText("");
  await page.getByRole("button", { name: "Watch where" }).click();
  await page.keyboard.press("End");
  await expect(page.locator("main")).toHaveAttribute("data-status", "failed");
});

test("one button steps through that very word, and Back finds it as it was", async ({ page, open }) => {
  const main = await open("");
  await button(page, "Clear").click();
  await page.getByLabel("Type your own").fill("Hello");
  await stroke(page, 2, 4);
  await page.getByRole("button", { name: "Watch how" }).click();
  await expect(page).toHaveTitle(/Hello/);
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-positions", /^\d+,\d+,\d+$/);
  await expect(page).toHaveURL(/stage=result/);
  await page.goBack();
  await expect(decoded(page)).toHaveText("Hello");
  expect(await damaged(page)).toEqual([2, 3, 4]);
});

test("the stepping keys and the doors lead on", async ({ page, open }) => {
  for (const key of ["ArrowRight", "Space", "PageDown"]) {
    await open("");
    await page.keyboard.press(key);
    await expect(page).toHaveURL(/#example=chapter-generic&stage=code$/);
  }
  const doors = { "Learn it": /lesson=goal&page=1/, "Step through it": /chapter-generic&stage=code/, "Teach it": /view=teach/ };
  for (const [name, address] of Object.entries(doors)) {
    await button(page, "Start").click();
    await page.getByRole("button", { name }).click();
    await expect(page).toHaveURL(address);
  }
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "offline file" }).click()]);
  expect(await download.failure()).toBeNull();
  for (const name of ["Present a decoding", "Present a lesson"]) {
    await open("view=teach");
    await page.getByRole("button", { name }).click();
    await expect(page.locator(".presenting .panel").first()).toBeVisible();
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test("a tap and a finger's stroke damage tiles", async ({ page, open }) => {
    await open("");
    await button(page, "Clear").tap();
    await tile(page, 12).tap();
    await tile(page, 0).scrollIntoViewIfNeeded();
    const session = await page.context().newCDPSession(page);
    const [from, to] = [await centre(tile(page, 0)), await centre(tile(page, 3))];
    for (const [type, ...places] of [["touchStart", from], ["touchMove", to], ["touchEnd"]]) {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: places.map(([x, y]) => ({ x, y })) });
    }
    await expect.poll(() => damaged(page)).toEqual([0, 1, 2, 3, 12]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
