// rustfmt lets long strings, comments and macros pass. This names each line of src/ that is too long, and then fails.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const MOST_COLUMNS = 120;

for (const name of readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".rs"))) {
  const path = join("src", name);
  for (const [index, line] of readFileSync(path, "utf8").split(/\r?\n/).entries()) {
    if ([...line].length <= MOST_COLUMNS) continue;
    console.error(`${path}:${index + 1}: over ${MOST_COLUMNS} columns; wrap the line`);
    process.exitCode = 1;
  }
}
