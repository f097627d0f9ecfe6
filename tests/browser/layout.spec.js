import AxeBuilder from "@axe-core/playwright";

import { measureScreen } from "./measure.js";
import { STAGES, button, expect, link, test } from "./page.js";

const VIEWS = ["view=lessons", "lesson=sakata&page=5", "view=practice", "view=worksheet", "view=simulate", "example=reed-solomon-16&method=euclid&step=2"];

/** Errors drawn by a small generator of its own, so that they are the same in every run. */
function seeded(seed, order, n, code, weight, more = {}) {
  const draw = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  const positions = new Set();
  while (positions.size < weight) positions.add(1 + draw(n));
  return link({ field: { order }, code, errors: [...positions].map((position) => ({ position, value: 1 + draw(order - 1) })), ...more });
}

const reedSolomon = (n, k) => ({ family: "reed-solomon", n, k, first_root: 1 });
const hermitian = (max_order) => ({ family: "hermitian", max_order });
const EXAMPLES = "chapter-generic chapter-non-generic reed-solomon-9 reed-solomon-16 erasures grs hermitian-4 hermitian-16 voting late-footprint failure miscorrection";
const SCREENS = {
  ...Object.fromEntries(EXAMPLES.split(" ").map((example) => [example, `example=${example}`])),
  "RS(7, 3) with no error": seeded(1, 8, 7, reedSolomon(7, 3), 0),
  "RS(15, 1) with 7 errors": seeded(2, 16, 15, reedSolomon(15, 1), 7),
  "RS(15, 5) with 3 errors and 4 erasures": seeded(3, 16, 15, reedSolomon(15, 5), 3, { erasures: [1, 2, 9, 15] }),
  "RS(12, 6) past its radius": seeded(4, 13, 12, reedSolomon(12, 6), 5),
  "the Hermitian code over F9 with 6 errors": seeded(5, 9, 27, hermitian(18), 6),
  "the Hermitian code over F16 with 9 errors": seeded(6, 16, 64, hermitian(29), 9),
  "the Hermitian code over F16 past its radius": seeded(7, 16, 64, hermitian(18), 6),
};

for (const [name, fragment] of Object.entries(SCREENS)) {
  test(`every step of ${name} fits and fills a laptop, and no panel moves`, async ({ page, open }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(`${fragment}&stage=code`);
    const [troubles, arrangements] = [[], new Set()];
    for (let stage; stage !== "result"; await page.keyboard.press("ArrowRight")) {
      const { at, faults, smallest, share, places } = await page.evaluate(measureScreen);
      if (smallest < 10.99) faults.push(`type of ${smallest} px`);
      if (share < 0.7) faults.push(`content reaches through ${share.toFixed(2)}`);
      if (faults.length) troubles.push(`${at.stage} ${at.m ?? ""} ${at.step ?? ""}: ${faults.join(", ")}`);
      if ((stage = at.stage) === "iterations") arrangements.add(places);
    }
    expect(troubles).toEqual([]);
    expect(arrangements.size).toBe(1);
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
  const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`), page.url()).toEqual([]);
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
