import { button, expect, formulas, panel, test } from "./page.js";

const stage = (page, name) => page.getByRole("navigation", { name: "Stages" }).getByRole("button", { name }).click();
const point = (page, number) => panel(page, "curve").getByRole("button", { name: `Point ${number},` });

test("errors clicked onto the Hermitian curve over F16 come back at the result", async ({ page, open }) => {
  const main = await open();
  await page.getByLabel("Field order").fill("16");
  await page.getByLabel("Highest check order").fill("16");
  await expect(panel(page, "parameters").locator(".fact > :last-child")).toHaveText(["64", "53", "8", "3", "6", "4"]);
  await stage(page, "Errors");
  await button(page, "Clear").click();
  for (const number of [5, 30, 62]) await point(page, number).click();
  await page.locator("#value-30").fill("α¹¹");
  await stage(page, "Syndromes");
  await page.getByRole("button", { name: "A real receiver" }).click();
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-positions", "5,30,62");
  expect(await formulas(panel(page, "result").locator("p").last())).toEqual(["e_5=1,e_30=α^11,e_62=1"]);
});

test("an error at a ramified point of a typed elliptic curve comes back", async ({ page, open }) => {
  const main = await open("example=voting");
  await page.getByLabel("Family").selectOption({ label: "Plane curve" });
  await page.getByLabel("Field order").fill("17");
  await page.getByLabel("Equation").fill("y² = x³ − x");
  await stage(page, "Errors");
  await button(page, "Clear").click();
  await panel(page, "curve").getByRole("button", { name: "= (1, 0)" }).click();
  await page.getByLabel("Value at").fill("-3");
  await stage(page, "Evaluate");
  for (const formula of [2, 3]) await expect(panel(page, "values").locator("tbody td").nth(formula)).toHaveText("14");
  await page.keyboard.press("End");
  await expect(main).toHaveAttribute("data-positions", "1");
});

test("bad input gets a message at its box, and loses nothing", async ({ page, open }) => {
  await open("example=elliptic");
  const equation = page.getByLabel("Equation");
  await equation.fill("y^2 = x^3");
  await expect(page.getByRole("alert")).toContainText("singular point at (0, 0)");
  await equation.fill("y^2 = x^4 + 1");
  await expect(equation).toHaveAccessibleDescription(/not coprime/);
  await expect(panel(page, "parameters")).toContainText("[19, 12]");
  await stage(page, "Result");
  await stage(page, "Code");
  await expect(equation).toHaveValue("y^2 = x^4 + 1");
});

test("typing through a small field on the way to a large one keeps the errors", async ({ page, open }) => {
  const main = await open();
  for (const order of ["4", "49"]) await page.getByLabel("Field order").fill(order);
  await stage(page, "Result");
  await expect(main).toHaveAttribute("data-positions", "4,21");
});

test("a message, erasures, a pasted word and Undo", async ({ page, open }) => {
  const main = await open("example=reed-solomon-9&stage=errors");
  const position = (number) => panel(page, "words").getByRole("button", { name: `Position ${number},` });
  await page.getByLabel("Message of").fill("1 a 0 -1");
  await expect(position(4)).toHaveAccessibleName(/sent 2,/);
  await page.getByLabel("A click marks").selectOption({ label: "An erasure" });
  await position(3).focus();
  await page.keyboard.press("Enter");
  await expect(page.locator(".gauge")).toHaveText("Weight 1, within the radius 1");
  await button(page, "Undo").click();
  await expect(page.locator(".gauge")).toHaveText("Weight 2, within the radius 2");
  await page.getByLabel("Received word of").fill("[ Z(9)^3, Z(9)^2, Z(9)^6, Z(9)^6, 0*Z(3), Z(9)^3, Z(9)^5, Z(9)^5 ]");
  await stage(page, "Result");
  await expect(main).toHaveAttribute("data-positions", "5,7");
});

test("random errors can be drawn on a vertical line", async ({ page, open }) => {
  await open("stage=errors");
  await page.getByLabel("How many").fill("3");
  await button(page, "On a vertical line").click();
  await page.keyboard.press("End");
  await expect.poll(() => formulas(panel(page, "footprint").locator(".hint"))).toEqual(["Δ={0,4,8}"]);
});
