// Problems from public questions, bug reports and manuals, entered as their authors would enter them.
import { button, expect, formulas, panel, test } from "./page.js";

const LISTS = ["Family", "Standard", "Positions count"];

/** Fills in the form from Start. A folded entry is unfolded first. */
async function bring(page, open, { have = "A received word", entries, text }) {
  await open("");
  await page.getByRole("button", { name: "Bring a problem" }).click();
  await button(page, have).click();
  for (const [label, value] of Object.entries(entries)) {
    const entry = page.getByLabel(new RegExp(`^${label}`));
    if (!(await entry.isVisible())) await page.locator("details", { has: entry }).locator("summary").click();
    if (typeof value === "boolean") await entry.setChecked(value);
    else if (LISTS.includes(label)) await entry.selectOption({ label: value });
    else await entry.fill(value);
  }
  if (text) await page.locator("#brought").fill(text);
  await page.locator(".bring .primary").click();
}

const evaluation = (order, points) => ({ Family: "Evaluation code", "Field order": order, "Dimension k": "3", Points: points });

// The positions are those at which the source's word differs from its answer.
const PROBLEMS = {
  "a homework question on an evaluation code": { entries: evaluation("7", "1 2 3 4 5"), text: "1 4 0 6 0", positions: "2" },
  "GUAVA, issue 12": { entries: evaluation("11", "[2, 8, 5, 10, 7]"), text: "[5, 4, 5, 5, 2]", positions: "4" },
  "BBC R&D White Paper 031": {
    entries: { "Field order": "16", "Dimension k": "11", Modulus: "19", Descending: true },
    text: "1, 2, 3, 4, 5, 11, 7, 8, 9, 10, 11, 3, 1, 12, 12",
    positions: "6,13",
  },
  "Wikipedia, BCH code": {
    entries: { Family: "BCH", "Field order": "16", "Dimension k": "5", Descending: true },
    text: "100111000110100",
    positions: "2,10",
  },
  "Wikipedia, BCH code, with erasures": {
    entries: { Family: "BCH", "Field order": "2", "Length n": "15", "Designed distance": "7", Descending: true },
    text: "100?11?00110100",
    positions: "2,10",
  },
  "Stack Overflow, question 43083323": {
    have: "Syndromes",
    entries: { "Field order": "11", "Length n": "10", "Errors to correct": "2" },
    text: "2, 2, 0, 1",
    positions: "6,10",
  },
  "a MATLAB lab exercise": {
    entries: { "Field order": "8", "Length n": "7", "Dimension k": "3", Standard: "MATLAB" },
    text: "[7 4 6 4 2 2 0]",
    positions: "1,2",
  },
  "SageMath's manual, AG codes": {
    entries: {
      Family: "Hermitian",
      "Field order": "4",
      "Highest order of a message": "3",
      Points: "[(0, 0), (0, 1), (a, a), (a, a + 1), (a + 1, a), (a + 1, a + 1), (1, a), (1, a + 1)]",
    },
    text: "(1, 1, 0, 1, a, a + 1, 1, 0)",
    positions: "2",
  },
};

for (const [source, problem] of Object.entries(PROBLEMS)) {
  test(source, async ({ page, open }) => {
    await bring(page, open, problem);
    await expect(page.locator("main")).toHaveAttribute("data-positions", problem.positions);
  });
}

test("reedsolo, issue 17: erasures from 0 that leave no check", async ({ page, open }) => {
  const erased = "[3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 16]";
  await bring(page, open, {
    entries: { Standard: "QR", "Dimension k": "11", "Positions count": "From 0", "Erased positions": erased },
    text: String.raw`bytearray(b'helXXXXXXXXXXy\xb2XX\x01q\xb9\xe3\xe2=')`,
  });
  await expect(page.locator(".advice")).toContainText("none is left to confirm");
  await page.keyboard.press("Home");
  await page.keyboard.press("End");
  await expect(panel(page, "result")).toContainText("hello world");
});

test("Cryptography Stack Exchange, question 16203: a sequence", async ({ page, open }) => {
  await bring(page, open, { have: "A sequence", entries: { "Field order": "2" }, text: "0010001111" });
  await expect.poll(async () => (await formulas(panel(page, "result").locator("math"))).join(" ")).toMatch(/1\+x\+x\^4|x\^4\+x\+1/);
});

test("a code alone opens at its parameters", async ({ page, open }) => {
  await bring(page, open, { have: "Only a code", entries: { Family: "BCH", "Field order": "27", "Length n": "13", "Designed distance": "5" } });
  await expect(page).toHaveURL(/stage=code/);
  await expect(page.getByRole("navigation", { name: "Stages" })).toContainText("[13, 4]");
});

test("a word in another convention gets a guess, one click away, which Undo takes back", async ({ page, open }) => {
  await bring(page, open, { entries: { "Field order": "256", "Dimension k": "3" }, text: "8e a4 ba 72 19 ff 58 66" });
  const main = page.locator("main");
  await expect(main).toHaveAttribute("data-status", "failed");
  const offer = page.locator(".offer").first();
  await expect(offer).toContainText(/This is a guess.*a random word would pass/);
  await button(offer, "Use this").click();
  await expect(main).toHaveAttribute("data-status", "decoded");
  await expect(page.locator(".advice")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect(main).toHaveAttribute("data-status", "failed");
});

test("an answer that a random word would get too is not passed off as sure", async ({ page, open }) => {
  // Read in the wrong direction, this word decodes to another codeword. The balls hold 23,851 of 65,536 words.
  await bring(page, open, { entries: { "Field order": "16", "Dimension k": "11" }, text: PROBLEMS["BBC R&D White Paper 031"].text });
  await expect(page.locator(".advice")).toContainText("A random word would decode too, about 36 times in 100");
});

test("a grs code is not taken for the evaluation code without a word", async ({ page, open }) => {
  const { entries, text } = PROBLEMS["a homework question on an evaluation code"];
  await bring(page, open, { entries: { ...entries, Family: "Generalised Reed–Solomon" }, text });
  await expect(page.locator(".advice")).toContainText("use the family evaluation");
});

test("a mistake is told at its box, and Back finds the form as it was", async ({ page, open }) => {
  await bring(page, open, { entries: { "Field order": "7" }, text: "1 4 0 9 0 1" });
  await expect(page.getByRole("alert")).toBeVisible();
  await page.getByLabel("Dimension k").fill("2");
  await button(page, "Decode it ›").click();
  await expect(page.locator("#brought")).toHaveAccessibleDescription(/9/);
  await page.locator("#brought").fill("0 0 0 5 0 0");
  await button(page, "Decode it ›").click();
  await expect(page.locator("main")).toHaveAttribute("data-positions", "4");
  await expect(page).toHaveURL(/stage=result/);
  await page.goBack();
  await expect(page.locator("#brought")).toHaveValue("0 0 0 5 0 0");
});

test("the textbooks' notation is kept in the address, and has Massey's values", async ({ page, open }) => {
  const shown = async () => {
    await expect(panel(page, "narration").locator("math").first()).toBeVisible();
    return page.locator(".workspace").textContent();
  };
  await open("example=textbook&m=1&notation=textbook");
  const fromLink = await shown();
  await open("example=textbook&m=1");
  expect(await shown()).not.toBe(fromLink);
  await button(page, "Settings").click();
  await page.getByLabel("Notation").selectOption({ index: 1 });
  await expect(page).toHaveURL(/notation=textbook/);
  await expect.poll(shown).toBe(fromLink);
});

test("a code is chosen by the errors it should correct, and its positions can count from 0", async ({ page, open }) => {
  const main = await open("example=reed-solomon-9&stage=code");
  await page.getByLabel("Errors to correct").fill("3");
  await expect(page.getByRole("navigation", { name: "Stages" })).toContainText("[8, 2]");
  await open("example=reed-solomon-9&stage=result");
  const fromOne = (await main.getAttribute("data-positions")).split(",");
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await page.getByLabel("Positions count").selectOption({ label: "From 0" });
  await page.getByRole("navigation", { name: "Stages" }).getByRole("button", { name: "Result" }).click();
  await expect(main).toHaveAttribute("data-positions", fromOne.map((number) => number - 1).join());
});

test("no view breaks on a problem without a word", async ({ page, open }) => {
  for (const example of ["sequence", "syndromes"]) {
    const main = await open(`example=${example}&stage=errors`);
    for (const view of ["Practice", "Worksheet", "Simulate"]) {
      await button(page, view).click();
      await expect(main).toHaveAttribute("data-view", view.toLowerCase());
      if (example === "sequence" && view !== "Practice") await expect(page.getByRole("alert")).toContainText("sequence");
    }
  }
});
