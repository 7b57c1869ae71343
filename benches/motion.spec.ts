// What a user sees move: frames while stepping and dragging, and the solver's first run.

import { type App, expect, test, within } from "../tests/browser/support/app";
import { featureTable, sparseGraph } from "../tests/browser/support/graphs";

function summary(times: number[]): string {
  const at = (share: number) => [...times].sort((a, b) => a - b)[Math.floor(share * times.length)]?.toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`;
}

/** The time between frames during the motion of steps all along the run. */
function frameTimes(app: App): Promise<number[]> {
  return app.page.evaluate(async () => {
    const timeline = document.querySelector<HTMLInputElement>(".timeline input");
    const frame = () => new Promise<number>((shown) => requestAnimationFrame(shown));
    const gaps = [];
    for (const step of [1, 2, 3, 4, 20, 21, 100, 101, 190, 191]) {
      if (timeline) timeline.valueAsNumber = step;
      timeline?.dispatchEvent(new Event("input", { bubbles: true }));
      const start = await frame();
      for (let last = start; last - start < 600; ) {
        const now = await frame();
        gaps.push(now - last);
        last = now;
      }
      await new Promise((rested) => setTimeout(rested, 200));
    }
    return gaps;
  });
}

for (const [name, content] of [["sparse 200", sparseGraph(200, 6)], ["table 200", featureTable(200)]] as const) {
  test(`motion, ${name}`, async ({ app }) => {
    await app.visit();
    await app.openWith("max-cut", "graph", content);
    await app.press("First step", "Clusters");
    const gaps = await frameTimes(app);
    const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    console.log(`motion, ${name}: ${rate.toFixed(1)} frames a second; between frames ${summary(gaps)}`);
  });
}

test("dragging one of 100 points", async ({ app, page }) => {
  await app.visit("#example=noise&n=100&step=last");
  const [start] = await app.dots();
  if (!start) throw new Error("the example has no points");
  const centre = await within(app.graph, 0.5, 0.5);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const moves = await app.graph.evaluate(async (graph, { x, y }) => {
    const results = [];
    for (let turn = 0; turn < 120; turn++) {
      const begun = await new Promise<number>((begin) => requestAnimationFrame(() => begin(performance.now())));
      const at = { clientX: x + 120 * Math.cos(turn / 10), clientY: y + 120 * Math.sin(turn / 10) };
      graph.dispatchEvent(new PointerEvent("pointermove", { ...at, bubbles: true, buttons: 1, isPrimary: true }));
      await new Promise((painted) => setTimeout(painted));
      results.push({ time: performance.now() - begun, rev: document.querySelector("[data-testid=rev]")?.getAttribute("data-value") });
    }
    return results;
  }, centre);
  // Each frame must show a tree of its own.
  expect(new Set(moves.map(({ rev }) => rev)).size).toBe(moves.length);
  console.log(`dragging one of 100 points: from the move to the end of its frame ${summary(moves.map(({ time }) => time))}`);
});

/** The milliseconds from choosing a method until the page is no longer busy. */
function runTime(app: App, method: string): Promise<number> {
  return app.page.getByLabel("Algorithm", { exact: true }).evaluate((select: HTMLSelectElement, value) => {
    const [main, start] = [select.closest("main") as HTMLElement, performance.now()];
    const done = new Promise<number>((report) => {
      new MutationObserver(() => main.ariaBusy === "false" && report(performance.now() - start)).observe(main, { attributes: true });
    });
    select.value = value;
    select.dispatchEvent(new Event("change", { bubbles: true }));
    return done;
  }, method);
}

for (const [name, content, method] of [
  ["table 200", featureTable(200), "peel-schedule"],
  ["table 200", featureTable(200), "max-cut"],
  ["sparse 2,000", sparseGraph(2_000, 20), "max-cut"],
  ["sparse 100", sparseGraph(100, 10), "best"],
] as const) {
  test(`first run, ${method} on ${name}`, async ({ app, page }) => {
    await app.visit();
    await app.openWith("random", "graph", content);
    await app.press("First step");
    // About as long as it takes to read the page.
    await page.waitForTimeout(4_000);
    const times = [];
    for (let run = 0; run < 6; run++) {
      times.push(await runTime(app, method));
      await app.choose("random");
      await page.waitForTimeout(300);
    }
    const [first = 0, ...later] = times;
    const usual = later.sort((a, b) => a - b)[2] ?? 0;
    console.log(`first run, ${method} on ${name}: ${first.toFixed(0)} ms, later ${usual.toFixed(0)} ms, ${(first / usual).toFixed(1)} times`);
  });
}
