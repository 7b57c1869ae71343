import { availableParallelism } from "node:os";

import { defineConfig } from "@playwright/test";

import { PORT, SITE } from "./tests/browser/support/places";

export default defineConfig({
  projects: [
    // Without motion, a pointer never aims at something that is still on its way.
    { name: "tests", testDir: "tests/browser", use: { contextOptions: { reducedMotion: "reduce" } } },
    { name: "benchmarks", workers: 1, testDir: "benches", timeout: 600_000 },
  ],
  fullyParallel: true,
  // A test waits for frames and timers for about a third of its time, so one more than the cores keeps them busy.
  workers: Math.min(availableParallelism() + 1, 4),
  forbidOnly: true,
  reporter: "list",
  // Generous, since no test measures time and a shared machine can be slow.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: SITE,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
  webServer: { command: "tsx tests/browser/support/server.ts", port: PORT },
});
