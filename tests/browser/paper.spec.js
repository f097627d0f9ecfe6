import { button, downloaded, expect, keyeq, test } from "./page.js";

const example = (name) => `static/examples/${name}.json`;
const textBox = (page) => page.getByLabel("The lesson’s text");
const preview = (page) => page.getByRole("group", { name: "The page" });
const sheets = (page) => page.getByRole("group", { name: "The sheets" });

test("the editor shows the page at the caret, lists every mistake, and keeps its draft", async ({ page, open }) => {
  await open("view=lessons");
  await button(page, "Write a lesson").click();
  await expect(preview(page).locator("svg")).toBeVisible();
  const text = "# T\n@format markdown\n## One\n$\\foo$ and {{n}}\n## Two\n@panel curve\n<img src=x onerror=alert(1)> [a](javascript:b)";
  await textBox(page).fill(text);
  const mistakes = page.getByRole("list", { name: "Mistakes" }).getByRole("button");
  await expect(mistakes).toHaveText(["Line 4", "Line 6", "Line 7", "Line 7"]);
  await expect(preview(page)).toContainText("<img src=x onerror=alert(1)>");
  await expect(preview(page).locator("img, a")).toHaveCount(0);
  await expect(button(page, "Slides")).toBeDisabled();
  await mistakes.first().click();
  await expect(preview(page)).toContainText("and 27");
  await page.keyboard.type(" more");
  await page.reload();
  await expect(textBox(page)).toHaveValue(text.replace("{{n}}", "{{n}} more"));
});

test("a step from Explore goes into the draft, and the lesson opens at it", async ({ page, open }) => {
  const main = await open("view=write");
  await textBox(page).fill("# Mine\n## Here\nIt has {{n}} symbols.");
  await button(page, "Explore").click();
  await page.evaluate(() => (location.hash = "example=bch&m=2&step=update&notation=textbook"));
  await expect(main).toHaveAttribute("data-m", "2");
  await button(page, "Write").click();
  await button(page, "Insert the present step").click();
  await expect(textBox(page)).toHaveValue(/## Here\n@scenario bch\n@at m=2 step=update\n@notation textbook\n@panels register/);
  await expect(preview(page)).toContainText("It has 15 symbols.");
  expect(await downloaded(page, "Slides")).toContain("tikzpicture");
  await button(page, "Undo that").click();
  await expect(textBox(page)).toHaveValue("# Mine\n## Here\nIt has {{n}} symbols.");
  await button(page, "Insert the present step").click();
  await button(page, "Open as a lesson").click();
  await expect(main).toHaveAttribute("data-view", "lessons");
  await expect(main).toHaveAttribute("data-step", "update");
});

test("the page writes the lesson, the figure and the table that the command line does", async ({ page, open }) => {
  await open("lesson=partners");
  await button(page, "Export").click();
  expect(await downloaded(page, "Slides")).toBe(keyeq("lesson", "static/lessons/partners.md", "--as", "beamer"));
  await open("example=voting&m=12&step=vote");
  await button(page, "Export").click();
  expect(await downloaded(page, "tests.tex")).toBe(keyeq("export", example("voting"), "--as", "tikz", "--figure", "tests", "--m", "12", "--step", "vote"));
  await page.getByText("Part of the table").click();
  for (const name of ["j", "r", "ft", "p", "U", "phi", "psi"]) await page.getByRole("checkbox", { name, exact: true }).uncheck();
  await page.getByRole("textbox", { name: "Iterations" }).fill("9-12");
  const table = ["export", example("voting"), "--as", "table", "--fragment"];
  expect(await downloaded(page, "table.tex")).toBe(keyeq(...table, "--columns", "m,i,mu,f,g", "--iterations", "9-12"));
  await open("example=voting&m=3&panels=run");
  await button(page, "Whole run: copy a formula as TeX").click();
  await expect(page.getByLabel("The whole table")).toHaveValue(keyeq(...table));
});

test("a mixed sheet is ordered on the page, and the students' link has neither key nor seed", async ({ page, open }) => {
  await open("example=textbook&view=worksheet&weight=2&count=1&seed=4711");
  await page.getByLabel("Your heading").fill("Coding & <theory>");
  await page.getByLabel("Textbook notation on the line").check();
  await page.getByLabel("Task").selectOption("One iteration");
  await button(page, "Add another kind of exercise").click();
  const group = page.getByRole("group", { name: "Group 2" });
  await group.getByLabel("On the code of").selectOption("The smallest Hermitian code");
  await group.getByLabel("Task").selectOption("A whole word");
  await expect(sheets(page)).toContainText("Key to exercise 2");
  await page.getByLabel("Show, print and save").selectOption("The key");
  const flags = ["--notation", "textbook", "--weight", "2", "--count", "1", "--seed", "4711", "--size", "iteration,word", "--heading", "Coding & <theory>"];
  expect(await downloaded(page, "Save as LaTeX")).toBe(keyeq("worksheet", example("textbook"), example("hermitian-4"), ...flags, "--part", "key"));
  const link = await page.getByLabel("A link for students").inputValue();
  const main = await open(link.split("#")[1]);
  await expect(sheets(page)).toContainText(/Coding & <theory>.*Exercise 1.*Hermitian.*Exercise 2/s);
  await expect(main).not.toContainText(/Key|4711|Seed/);
});
