import AxeBuilder from "@axe-core/playwright";

import { STAGES, button, expect, test } from "./page.js";
import { LISTS, SCREENS, walk } from "./screens.js";

const VIEWS = ["view=start", "view=teach", "view=write", "view=bring", "example=textbook&notation=textbook&m=2&step=update", "example=sequence&stage=result", "view=lessons", "lesson=sakata&page=5", "view=practice", "view=worksheet", "view=simulate", "example=reed-solomon-16&method=euclid&step=2", "example=list&list=8&m=5", "example=list&list=9&step=count", "example=list&list=8&step=list", "example=improved", "example=curve-erasures&m=12&step=vote"];

for (const [name, fragment] of [...Object.entries(SCREENS).map(([name, scenario]) => [name, `${scenario}&stage=code`]), ...Object.entries(LISTS)]) {
  test(`every step of ${name} fits and fills a laptop, and no panel moves`, async ({ page, open }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(fragment);
    expect(await walk(page, "ArrowRight", 11)).toEqual({ troubles: [], arrangements: 1 });
  });
}

test("nothing scrolls sideways on a phone", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const examples = ["chapter-generic", "reed-solomon-256", "suzuki"];
  for (const fragment of [...examples.flatMap((example) => STAGES.map((stage) => `example=${example}&stage=${stage}`)), "example=suzuki&m=50", ...VIEWS]) {
    await open(fragment);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), fragment).toBe(390);
  }
});

async function expectAccessible(page) {
  // Axe counts this rule as experimental, so no tag brings it in.
  const rules = { "label-content-name-mismatch": { enabled: true } };
  const { violations } = await new AxeBuilder({ page }).options({ rules }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]).analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => ({ id, ...node })));
  // A cell of a figure shows values, which are no label. Its name says what each of them is.
  const faults = found.filter(({ id, html }) => !(id in rules && html.startsWith("<g ")));
  expect(faults.map(({ id, html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`), page.url()).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  for (const fragment of [...STAGES.map((stage) => `stage=${stage}`), "m=6", "example=voting&m=12&step=vote", "example=erasures&stage=errors", "example=hermitian-16&stage=errors", "example=failure&stage=result", "m=6&present=1", ...VIEWS]) {
    test(`axe finds nothing at ${fragment}, ${colorScheme}`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await open(fragment);
      // Axe takes long over MathML, and further exercises add nothing new.
      if (fragment === "view=worksheet") for (const label of ["Exercises", "Errors in each"]) await page.getByLabel(label).fill("1");
      await expectAccessible(page);
    });
  }

  test(`axe finds nothing in the tabs and dialogs, ${colorScheme}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const [fragment, names] of [["stage=code", ["Basis", "Check matrix", "Distance"]], ["m=6", ["Working", "Rows", "Field", "Key equation", "What holds now", "Whole run", "Share", "Export", "Settings"]]]) {
      await open(fragment);
      for (const name of names) {
        await button(page, name).click();
        await expectAccessible(page);
        await page.keyboard.press("Escape");
      }
    }
  });
}
