// Firefox and WebKit as the system has them. Playwright drives only its own builds of the two, so this speaks WebDriver:
// to WebKit's driver over HTTP, and to Firefox over its Marionette socket. Both listen on localhost, and need a display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { expect } from "@playwright/test";

import { installed } from "../../scripts/browser.js";

/** A projector's. */
const SIZE = [1024, 768];
const KEYS = { ArrowRight: "\ue014", PageDown: "\ue00f", End: "\ue010" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program, and waits until it listens. Gives a socket to it, and the way to end it. */
async function listening(port, program, words) {
  const child = spawn(program, words, { stdio: "ignore" });
  const ended = once(child, "exit");
  const end = () => (child.kill(), ended);
  let socket;
  const reach = () => once((socket = connect(port, "127.0.0.1")), "connect");
  await expect(reach).toPass({ timeout: 90_000 }).catch((error) => end().then(() => Promise.reject(error)));
  return { socket, end };
}

async function firefox() {
  const [port, profile] = [await freePort(), mkdtempSync(join(tmpdir(), "keyeq-"))];
  writeFileSync(join(profile, "user.js"), `user_pref("marionette.port", ${port});`);
  const { socket, end } = await listening(port, installed("firefox-esr", "firefox"), ["--marionette", "--no-remote", "--profile", profile]);
  const chunks = socket[Symbol.asyncIterator]();
  let received = Buffer.alloc(0);
  // Each message is its length in bytes, a colon, and JSON.
  async function read() {
    for (;;) {
      const start = received.indexOf(":") + 1;
      const stop = start + parseInt(received.toString("utf8", 0, start));
      if (stop <= received.length) {
        const message = received.toString("utf8", start, stop);
        received = received.subarray(stop);
        return JSON.parse(message);
      }
      received = Buffer.concat([received, (await chunks.next()).value]);
    }
  }
  async function send(command, body = {}) {
    const message = JSON.stringify([0, 1, `WebDriver:${command}`, body]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await read();
    if (error) throw new Error(`${error.error}: ${error.message}`);
    return result?.value;
  }
  await read();
  await send("NewSession");
  return { send, close: () => (socket.destroy(), end().then(() => rmSync(profile, { recursive: true, maxRetries: 5 }))) };
}

const PATHS = { Navigate: "url", ExecuteScript: "execute/sync", PerformActions: "actions", SetWindowRect: "window/rect" };

async function webKit() {
  const port = await freePort();
  const { socket, end } = await listening(port, "WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"]);
  socket.destroy();
  async function ask(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const session = `session/${(await ask("POST", "session", { capabilities: {} })).sessionId}`;
  return { send: (command, body) => ask("POST", `${session}/${PATHS[command]}`, body), close: () => ask("DELETE", session).finally(end) };
}

async function driven({ send, close }) {
  const evaluate = (script, value = null) => send("ExecuteScript", { script: `return (${script})(arguments[0])`, args: [value] });
  const strokes = (key) => ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] }));
  // The window's frame is not part of the page.
  await expect(async () => {
    const [width, height] = await evaluate(([width, height]) => [width + outerWidth - innerWidth, height + outerHeight - innerHeight], SIZE);
    await send("SetWindowRect", { width, height });
    expect(await evaluate(() => [innerWidth, innerHeight])).toEqual(SIZE);
  }).toPass({ timeout: 30_000 });
  return {
    goto: (url) => send("Navigate", { url }),
    evaluate,
    press: (key) => send("PerformActions", { actions: [{ type: "key", id: "keys", actions: strokes(key) }] }),
    close,
  };
}

export const BROWSERS = { Firefox: () => firefox().then(driven), WebKit: () => webKit().then(driven) };
