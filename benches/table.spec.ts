// `best` on the longest table, in the page: how long it takes, and the longest that the page is held up.

import { writeFileSync } from "node:fs";

import { test } from "../tests/browser/support/app";
import { seeded } from "../tests/browser/support/graphs";

const ROWS = 10_000;
const FEATURES = 20;
const GROUPS = 12;

function table(): string {
  const random = seeded(ROWS);
  const centres = Array.from({ length: GROUPS }, () => Array.from({ length: FEATURES }, random));
  const row = (index: number) => (centres[index % GROUPS] ?? []).map((value) => (value + random()).toFixed(5)).join(",");
  const header = Array.from({ length: FEATURES }, (_, feature) => `x${feature}`).join(",");
  return [header, ...Array.from({ length: ROWS }, (_, index) => row(index))].join("\n");
}

test("table 10,000", async ({ app, page }) => {
  await app.visit("#method=best");
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    const observer = new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration)));
    observer.observe({ type: "longtask" });
    return durations;
  });
  // From a path, since handing the page a buffer is itself a long task.
  const file = test.info().outputPath("table.csv");
  writeFileSync(file, table());

  const start = performance.now();
  await page.getByLabel("Open file").setInputFiles(file);
  await app.idle();
  const seconds = (performance.now() - start) / 1000;
  const longest = Math.max(0, ...(await tasks.jsonValue()));
  console.log(`table 10,000: open and best ${seconds.toFixed(1)} s; longest task ${longest || "under 50"} ms`);
});
