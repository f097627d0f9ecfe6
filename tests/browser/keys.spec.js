import { button, expect, test } from "./page.js";

for (const view of ["view=worksheet", "view=simulate&weights=1-6&trials=50", "view=lessons"]) {
  test(`Page Down, Space and End scroll ${view}`, async ({ page, open }) => {
    await page.setViewportSize({ width: 800, height: 400 });
    for (const key of ["PageDown", "Space", "End"]) {
      await open(view);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(500);
      await page.keyboard.press(key);
      await expect.poll(() => page.evaluate(() => scrollY), key).toBeGreaterThan(50);
    }
  });
}

test("Ctrl+Z undoes with Caps Lock and on other layouts", async ({ page, open }) => {
  await open("example=reed-solomon-9&stage=errors");
  const press = (key) => page.locator("body").dispatchEvent("keydown", { ctrlKey: true, ...key });
  for (const key of [{ key: "Z", code: "KeyZ" }, { key: "я", code: "KeyZ" }, { key: "z", code: "KeyY" }]) {
    await button(page, "Clear").click();
    // Redo, and the key that a German layout has in that place.
    await press({ key: "Z", code: "KeyZ", shiftKey: true });
    await press({ key: "y", code: "KeyZ" });
    await expect(page.locator(".gauge")).toContainText("Weight 0");
    await press(key);
    await expect(page.locator(".gauge")).toContainText("Weight 2");
  }
});
