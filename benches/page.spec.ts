// What a user waits for in the built page: opening a file, running a method, and a step.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import type { Browser } from "@playwright/test";

import { type App, expect, test } from "../tests/browser/support/app";
import { featureTable, sparseGraph } from "../tests/browser/support/graphs";
import { DATA } from "../tests/browser/support/places";

const STEPS = 40;

/** A public file, or a generated graph of its size where the data is absent. */
function gset(name: string, n: number, degree: number): [string, string | Buffer] {
  const file = join(DATA, "maxcut", name);
  return existsSync(file) ? [name, readFileSync(file)] : [`random ${n}`, sparseGraph(n, degree)];
}

const GRAPHS = [
  ["sparse 200", sparseGraph(200, 6)],
  ["table 200", featureTable(200)],
  gset("G22", 2_000, 20),
  ["table 2,000", featureTable(2_000)],
  gset("G70", 10_000, 2),
] as const;

async function timed(action: () => Promise<void>): Promise<string> {
  const start = performance.now();
  await action();
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

/** The milliseconds from an input to the end of the frame that shows it, at places all along the run. */
function stepTimes(app: App): Promise<number[]> {
  return app.page.evaluate(async (steps) => {
    const timeline = document.querySelector<HTMLInputElement>(".timeline input");
    const times = [];
    for (let index = 0; timeline && index < 2 * steps; index++) {
      // Acting at the start of a frame leaves out the wait for it. A task set there runs after its paint.
      const start = await new Promise<number>((begin) => requestAnimationFrame(() => begin(performance.now())));
      if (index % 2 === 0) timeline.valueAsNumber = Math.floor((Number(timeline.max) * index) / (2 * steps));
      else timeline.stepUp();
      timeline.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((painted) => setTimeout(painted));
      if (index % 2 === 1) times.push(performance.now() - start);
      await new Promise((rested) => setTimeout(rested, 60));
    }
    return times.sort((a, b) => a - b);
  }, STEPS);
}

/** Follows the resident memory of the browser's renderers, workers included, and gives its peak in MB. */
async function watchMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  let peak = 0;
  const timer = setInterval(() => {
    const sizes = execFileSync("ps", ["-o", "rss=", "-p", ids.join(",")]).toString().trim().split(/\s+/);
    peak = Math.max(peak, ...sizes.map(Number));
  }, 200);
  return () => {
    clearInterval(timer);
    return Math.round(peak / 1000);
  };
}

for (const [name, content] of GRAPHS) {
  test(name, async ({ app, page, browser }) => {
    await app.visit("#method=peel");
    const peakMemory = await watchMemory(browser);
    const tasks = await page.evaluateHandle(() => {
      const durations: number[] = [];
      const observer = new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration)));
      observer.observe({ type: "longtask" });
      return durations;
    });
    // From a path, since handing the page a buffer is itself a long task.
    const file = test.info().outputPath("graph");
    writeFileSync(file, content);
    const opening = await timed(async () => {
      await page.getByLabel("Open file").setInputFiles(file);
      // A table opens on the best tree, which is timed below.
      await expect(page.getByRole("heading", { name: "graph" })).toBeVisible({ timeout: 120_000 });
      if (name.startsWith("table")) await app.choose("peel");
      await app.idle();
    });
    const steps = await stepTimes(app);
    const schedule = await timed(() => app.choose("peel-schedule"));
    const best = await timed(() => app.choose("best"));
    steps.push(...(await stepTimes(app)));
    steps.sort((a, b) => a - b);
    const bounds = await timed(async () => {
      await app.press("Last step");
      if (name.startsWith("table")) await app.press("Scores");
      await expect(page.getByTestId("cost-h-certificate")).toBeVisible({ timeout: 300_000 });
    });
    const longest = Math.max(0, ...(await tasks.jsonValue()));
    const step = (share: number) => steps[Math.floor(share * steps.length)]?.toFixed(1);
    console.log(
      `${name}: open and peel ${opening}, peel-schedule ${schedule}, best ${best}, both bounds ${bounds}; ` +
        `a step ${step(0.5)} ms (95th percentile ${step(0.95)}); longest task ${longest || "under 50"} ms; ` +
        `peak memory ${peakMemory()} MB`,
    );
  });
}
