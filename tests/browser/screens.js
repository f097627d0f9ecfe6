// The scenarios whose every step has to fit a screen, and the walk through those steps.
import { measureScreen } from "./measure.js";
import { link } from "./page.js";

/** Errors drawn by a small generator of its own, so that they are the same in every run. */
function seeded(seed, order, n, code, weight, more = {}) {
  const draw = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  const positions = new Set();
  while (positions.size < weight) positions.add(1 + draw(n));
  return link({ field: { order }, code, errors: [...positions].map((position) => ({ position, value: 1 + draw(order - 1) })), ...more });
}

const reedSolomon = (n, k) => ({ family: "reed-solomon", n, k, first_root: 1 });
const hermitian = (max_order) => ({ family: "hermitian", max_order });
const EXAMPLES = "chapter-generic chapter-non-generic reed-solomon-9 reed-solomon-16 erasures grs hermitian-4 hermitian-16 voting late-footprint failure miscorrection curve-erasures some-points improved ramified list";
export const SCREENS = {
  ...Object.fromEntries(EXAMPLES.split(" ").map((example) => [example, `example=${example}`])),
  ...Object.fromEntries(["textbook", "bch", "reed-solomon-16"].map((example) => [`${example} as in textbooks`, `example=${example}&notation=textbook`])),
  sequence: "example=sequence",
  "RS(7, 3) with no error": seeded(1, 8, 7, reedSolomon(7, 3), 0),
  "RS(15, 1) with 7 errors": seeded(2, 16, 15, reedSolomon(15, 1), 7),
  "RS(15, 5) with 3 errors and 4 erasures": seeded(3, 16, 15, reedSolomon(15, 5), 3, { erasures: [1, 2, 9, 15] }),
  "RS(12, 6) past its radius": seeded(4, 13, 12, reedSolomon(12, 6), 5),
  "the Hermitian code over F9 with 6 errors": seeded(5, 9, 27, hermitian(18), 6),
  "the Hermitian code over F16 with 9 errors": seeded(6, 16, 64, hermitian(29), 9),
  "the Hermitian code over F16 with 4 errors and 10 erasures": seeded(8, 16, 64, hermitian(29), 4, { erasures: [1, 2, 3, 4, 9, 17, 30, 41, 55, 64] }),
  "the Hermitian code over F16 past its radius": seeded(7, 16, 64, hermitian(18), 6),
};

/** The first step of some list decodings. */
export const LISTS = {
  "Welch–Berlekamp": "example=reed-solomon-9&list=2",
  "a list of two": "example=list&list=8",
  "a list with double zeros, beside erasures": `${seeded(9, 11, 10, reedSolomon(10, 2), 5, { erasures: [1] })}&list=5`,
};

/** What is wrong with the screen, as a list of words. */
export async function inspect(page, leastType) {
  const { faults, smallest, share, ...rest } = await page.evaluate(measureScreen);
  if (smallest < leastType - 0.01) faults.push(`type of ${smallest} px`);
  if (share < 0.7) faults.push(`content reaches through ${share.toFixed(2)}`);
  return { faults, ...rest };
}

/** Steps on to the result, or to the list. Gives what was wrong on the way, and the different arrangements that the iterations had. */
export async function walk(page, key, leastType) {
  const [troubles, arrangements] = [[], new Set()];
  for (let at = {}; at.stage !== "result" && at.step !== "list"; await page.keyboard.press(key)) {
    const { faults, places, ...screen } = await inspect(page, leastType);
    at = screen.at;
    if (faults.length) troubles.push(`${at.stage} ${at.m ?? ""} ${at.step ?? ""}: ${faults.join(", ")}`);
    if (at.stage === "iterations") arrangements.add(places);
  }
  return { troubles, arrangements: arrangements.size };
}
