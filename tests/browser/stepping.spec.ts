import { expect, test } from "./support/app";

const METHODS = [
  "random peel peel-schedule peel-static max-cut",
  "average single complete ward",
  "max-2-sat local-search sparsest-cut bisection k-means",
  "exact best",
].flatMap((group) => group.split(" "));

test("the page opens on an example, paused, and fits a laptop", async ({ app, page }) => {
  await app.visit();
  await app.expectStep(0);
  expect(await app.score()).toEqual({ rev: 0, costH: 0 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(768);
  const options = page.getByLabel("Algorithm", { exact: true }).locator("option");
  expect(await options.evaluateAll((all) => all.map((option) => option.getAttribute("value")))).toEqual(METHODS);
});

test("the counters equal a score from scratch at every step, both ways", async ({ app }) => {
  await app.visit("#example=hub");
  const forwards = [];
  for (let step = 1; step <= 16; step++) {
    forwards.push(await app.score());
    await app.press("Next step");
    await app.expectStep(step);
    await app.expectTrueCounters();
  }
  await expect(app.button("Next step")).toBeDisabled();
  for (const score of forwards.reverse()) {
    await app.press("Previous step");
    expect(await app.score()).toEqual(score);
  }
});

test("every method finishes a tree, and says how good it is", async ({ app, page }) => {
  await app.visit("#example=cities&step=last");
  for (const method of METHODS) {
    await app.choose(method);
    await app.expectTrueCounters();
    await expect(page.getByTestId("rev-certificate")).toHaveText(/^optimal$|% of the optimum$/);
  }
  await expect(page.getByTestId("rev-certificate")).toHaveText("optimal");
});

test("each step gives its numbers and its line of pseudocode", async ({ app, page }) => {
  await app.visit("#example=clique&n=40&k=8&method=peel&step=1");
  await expect(app.sentence).toContainText(/Peel off vertex 1: its degree, 7, .* = 2.019/);
  await expect(page.getByRole("img", { name: "Degrees against the peeling threshold 2.019" })).toBeVisible();
  await expect(page.locator("[aria-current=step]")).toContainText("peel");
  await page.getByLabel("Timeline").fill("6");
  await expect(app.sentence).toContainText("R = 0.8929, is above R* = 0.2276");
  await app.press("Skip 34 random splits");
  await app.expectStep(40);
});

test("max-cut on the clique ends at 840, short of the optimum", async ({ app, page }) => {
  await app.visit("#example=clique&n=40&k=8&method=max-cut&seed=1&step=1");
  await expect(app.sentence).toContainText("cutting weight 16 of the 28 inside");
  await expect(page.getByRole("group", { name: "Rev" })).toContainText("can reach at most 880");
  await app.press("Last step");
  expect((await app.score()).rev).toBe(840);
  await expect(page.getByTestId("rev-certificate")).toHaveText("at least 78.9% of the optimum");
  await app.press("Improve this tree’s Rev");
  expect((await app.score()).rev).toBe(1064);
  await expect(page.getByRole("row", { name: /^This tree/ })).toContainText("1,064");
});

test("keys step, and Space plays to the end", async ({ app, page }) => {
  await app.visit("#example=five");
  for (const [key, step] of [["ArrowRight", 1], ["PageDown", 2], ["ArrowLeft", 1], ["End", 4], ["Home", 0]] as const) {
    await app.keys(key);
    await app.expectStep(step);
  }
  await page.getByLabel("Speed").selectOption("10");
  await page.getByRole("heading", { name: "Peelcut" }).click();
  await app.keys("Space");
  await app.expectStep(4);
  await expect(app.button("Play")).toBeVisible();
});

test("gamma and R* change the run at once", async ({ app, page }) => {
  await app.visit("#example=hub&step=2");
  await expect(app.sentence).toContainText("one max-cut comes next");
  await page.getByLabel("R*", { exact: true }).fill("0.01");
  await expect(app.sentence).toContainText("skip the max-cut");
  await page.getByLabel("gamma").fill("0.5");
  await expect(app.sentence).toContainText("Peel off");
  await page.getByLabel("gamma").fill("-1");
  await expect(app.alert).toContainText("A number from 0.001");
});

test("the schedule names its winning row", async ({ app, page }) => {
  await app.visit("#example=bipartite&method=peel-schedule");
  await expect(page.locator(".pseudocode")).toContainText(/Row \d+ won/);
});

test("pointing at a vertex or an edge lights it in both pictures", async ({ app, page }) => {
  await app.visit("#example=five&step=last&pane=drawing");
  const [a, b] = [await app.vertex("A"), await app.vertex("B")];
  const glow = page.getByTestId("tree").locator("[style*=glow]");
  await expect(glow).toHaveCount(0);
  await page.mouse.move((a.x + b.x) / 2, (a.y + b.y) / 2);
  await expect(page.locator(".footnote")).toContainText("A – B, weight 6: adds 6 × 5 = 30 to Rev");
  await expect(glow).not.toHaveCount(0);
  await page.getByTestId("tree").getByText("C", { exact: true }).hover({ force: true });
  await expect(page.locator(".footnote")).toContainText("C: degree 9");
  await expect(app.graph.locator("[style*=glow]")).not.toHaveCount(0);
});

test("a method that cannot serve the size says so and offers one that can", async ({ app, page }) => {
  await app.visit("#example=clique&method=exact");
  await expect(app.alert).toContainText("serves up to 21 vertices");
  await app.press("Use the best tree found", "Last step");
  expect((await app.score()).rev).toBe(1064);
  await expect(page.getByTestId("rev-certificate")).toHaveText("optimal");
});
