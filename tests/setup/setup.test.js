// The set-up on systems other than Debian, with stand-ins for the tools that it calls.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

/** What the script may expect of a Mac: no timeout, no apt-get, no sudo. */
const SYSTEM_TOOLS = ["bash", "dirname", "env", "mkdir", "sed", "touch"];

function folder(context) {
  const path = fs.mkdtempSync(join(tmpdir(), "keyeq-"));
  context.after(() => fs.rmSync(path, { recursive: true }));
  return path;
}

/** Runs setup.sh in a copy of the project, with only these tools. Each writes its call to the log, then runs its body. */
function setUp(context, tools, goal = "page") {
  const root = folder(context);
  for (const file of ["scripts/setup.sh", "Cargo.toml", "package-lock.json"]) fs.cpSync(file, join(root, file));
  const bin = join(root, "bin");
  fs.mkdirSync(bin);
  const pathOf = (name) => execFileSync("bash", ["-c", `type -P ${name}`], { encoding: "utf8" }).trim();
  for (const name of SYSTEM_TOOLS) fs.symlinkSync(pathOf(name), join(bin, name));
  for (const [name, body] of Object.entries(tools)) {
    fs.writeFileSync(join(bin, name), `#!/bin/sh\necho "${name} $*" >>"$HOME/log"\n${body}\n`, { mode: 0o755 });
  }
  fs.writeFileSync(join(root, "log"), "");
  const env = { PATH: bin, HOME: root, BASH_COMPAT: "3.2" };
  const { status, stderr } = spawnSync(join(root, "scripts/setup.sh"), [goal], { env, encoding: "utf8" });
  return { status, stderr, log: fs.readFileSync(join(root, "log"), "utf8") };
}

const MAC = {
  rustc: 'echo "$HOME/wasm"',
  rustup: 'mkdir -p "$HOME/wasm" && touch "$HOME/wasm/libstd-1.rlib"',
  cargo: "",
  npm: "",
};

test("a Mac with rustup gets all that the page needs", (context) => {
  const { status, stderr, log } = setUp(context, MAC);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /not found|Debian/);
  for (const call of [/rustup target add wasm32/, /trunk@0\.\d+/, /wasm-bindgen-cli@0\.\d+/, /npm ci/]) {
    assert.match(log, call);
  }
});

test("without apt-get, what is missing is named with its cure", (context) => {
  const { rustup, npm, ...others } = MAC;
  for (const [tools, cure] of [
    [{ npm }, /rustup\.rs/],
    [{ ...others, npm }, /rustup\.rs/],
    [{ ...MAC, rustup: "exit 1" }, /rustup target add/],
    [{ ...others, rustup }, /Node\.js/],
  ]) {
    const { status, stderr } = setUp(context, tools);
    assert.equal(status, 1);
    assert.match(stderr, cure);
    assert.doesNotMatch(stderr, /not found|Debian/);
  }
  assert.match(setUp(context, { ...MAC, chromium: "" }, "tests").stderr, /please install .*pdflatex/);
});

test("a checkout with core.autocrlf has no Windows line endings", { skip: !fs.existsSync(".git") }, (context) => {
  const root = folder(context);
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", "--all", `--prefix=${root}/`]);
  for (const file of ["scripts/setup.sh", "Makefile", "Cargo.toml", "static/lessons/fields.md"]) {
    assert.ok(!fs.readFileSync(join(root, file), "utf8").includes("\r"), file);
  }
  const font = "static/fonts/inter.woff2";
  assert.deepEqual(fs.readFileSync(join(root, font)), fs.readFileSync(font));
});
