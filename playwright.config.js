import { defineConfig } from "@playwright/test";

import { launchOptions } from "./scripts/browser.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  // A test that passes only at its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { viewport: { width: 1440, height: 810 }, actionTimeout: 15_000, launchOptions },
});
