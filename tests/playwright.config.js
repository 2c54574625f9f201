import { defineConfig } from "@playwright/test";
import { quickLaunchOptions } from "./support/chromium.js";

export default defineConfig({
  testDir: ".",
  outputDir: "../build/test-results",
  reporter: "list",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { actionTimeout: 30_000, launchOptions: quickLaunchOptions, viewport: { width: 1280, height: 720 } },
});
