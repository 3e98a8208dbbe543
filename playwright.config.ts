import { defineConfig } from "@playwright/test";
import { findBrowser } from "./tests/support/browser";
import { DESKTOP } from "./tests/support/viewports";

export default defineConfig({
  testDir: "tests/e2e",
  globalSetup: "./tests/support/start-e2e.ts",
  // The tests of a file share its portal and run in order. Files run side by side.
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  // Generous, since they only bound a failure, and a busy machine must not cause one.
  timeout: 240_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: await findBrowser(),
    viewport: DESKTOP,
    locale: "ja-JP",
    timezoneId: "Asia/Tokyo",
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 20_000,
    navigationTimeout: 60_000,
    screenshot: "only-on-failure",
  },
});
