// Clusters as places, merges, flat clusters and points in the plane.

import type { Locator } from "@playwright/test";

import { type App, expect, test, within } from "./support/app";
import { pack } from "./support/documents";
import { featureTable } from "./support/graphs";

/** The colour of each mark, by the name of its variable. */
const inks = (marks: Locator): Promise<string[]> =>
  marks.evaluateAll((all) => all.map((mark) => /fill: ?var\(--(\w+)/.exec(mark.getAttribute("style") ?? "")?.[1] ?? ""));
const dots = (app: App): Locator => app.graph.locator(".marks > *");
const across = (app: App, names: string): Promise<number[]> => Promise.all([...names].map(async (name) => (await app.vertex(name)).x));

async function flatSizes(app: App): Promise<number[]> {
  const rows = (await app.download(app.button("Download"))).toString().trim().split(/\r?\n/).slice(1);
  const numbers = rows.map((row) => row.split(",")[1]);
  return [...new Set(numbers)].map((number) => numbers.filter((other) => other === number).length);
}

test("a peeled vertex leaves, a cut’s sides draw apart, and stepping back undoes it", async ({ app }) => {
  await app.visit("#example=hub");
  const start = await across(app, "HABC");
  await app.press("Next step");
  const [hub = 0, ...rest] = await across(app, "HABCDEFGIJKLMNOP");
  expect(hub).toBeLessThan(Math.min(...rest));
  await app.press("Next step", "Next step");
  const sides = await Promise.all(["ACDEGIKNP", "BFJLMO"].map((side) => Promise.all([...side].map((name) => app.vertex(name)))));
  const areApart = (axis: "x" | "y") => {
    const places = sides.map((side) => side.map((point) => point[axis]));
    return Math.min(...places.map((side) => Math.max(...side))) < Math.max(...places.map((side) => Math.min(...side)));
  };
  expect(areApart("x") || areApart("y")).toBe(true);
  for (const text of ["× 9", "× 6", "cut 65 × 15"]) await expect(app.graph.getByText(text, { exact: true })).toBeVisible();
  await app.press("As drawn");
  await expect(app.graph.getByText("× 9", { exact: true })).toBeVisible();
  const drawn = await across(app, "HABC");
  await app.press("First step");
  expect(await across(app, "HABC")).toEqual(drawn.map((x) => expect.closeTo(x, 0)));
  await app.press("Clusters");
  expect(await across(app, "HABC")).toEqual(start.map((x) => expect.closeTo(x, 0)));
});

test("a step is counted at once, while its vertices are still on their way", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await app.visit("#example=hub");
  await page.clock.pauseAt(Date.now() + 60_000);
  const [start = 0] = await across(app, "H");
  await app.button("Next step").click();
  expect((await app.score()).rev).toBe(320);
  await page.clock.runFor(300);
  const [midway = 0] = await across(app, "H");
  await page.clock.runFor(1_000);
  const [end = 0] = await across(app, "H");
  expect(end).toBeLessThan(midway);
  expect(midway).toBeLessThan(start);
});

test("a finished tree has the same colours in both pictures, and stands on a scale", async ({ app, page }) => {
  await app.visit("#example=planted&step=last");
  const colours = await inks(dots(app));
  // The vertices are dealt out to four groups in turn.
  expect(colours).toEqual(colours.map((_, vertex) => colours[vertex % 4]));
  expect(new Set(colours).size).toBe(4);
  expect(await inks(page.getByTestId("tree").locator(".moving > path"))).toEqual(colours);
  await expect(page.getByRole("img", { name: /^This tree has .* against random mean .* and optimum/ })).toHaveCount(2);
});

test("choosing a linkage plays its merges, and any tree plays either way", async ({ app, page }) => {
  await app.visit("#example=cities");
  await app.choose("average");
  await expect(app.sentence).toContainText("start alone");
  await expect(page.getByTestId("tree")).toContainText("distance (between the two sides)");
  await app.press("Next step");
  await expect(app.sentence).toContainText(/Join (São Paulo and Buenos Aires|Buenos Aires and São Paulo): the nearest two clusters/);
  await expect(app.graph).toContainText("joined at 1,67");
  for (const method of ["average", "peel"]) {
    await app.choose(method);
    await app.press("Merge", "First step");
    for (let step = 0; step < 15; step += 3) {
      await page.getByLabel("Timeline").fill(String(step + 3));
      await app.expectTrueCounters();
    }
    const merged = await app.score();
    await app.press("Split");
    expect(await app.score()).toEqual(merged);
  }
});

test("links from before there were merges still split, at the same step", async ({ app }) => {
  await app.visit("#example=staircase&step=3");
  const [typed, saved] = [await app.score(), await app.saved()];
  expect(typed.rev).toBe(16 * 225 + 15 * 196 + 14 * 169);
  await app.visit(`#step=3&doc=${pack(JSON.stringify({ ...saved, version: 1, play: undefined, cut: undefined, space: undefined }))}`);
  expect(await app.score()).toEqual(typed);
  await expect(app.button("Split")).toHaveAttribute("aria-pressed", "true");
});

test("flat clusters are asked for at step 0, dragged, coloured and linked", async ({ app, page }) => {
  await app.visit("#example=blobs");
  await app.press("Cut line");
  expect(await flatSizes(app)).toEqual([32, 8, 8]);
  expect(new Set(await inks(dots(app))).size).toBe(3);
  const tree = page.getByTestId("tree");
  await app.drag(await within(tree.locator("[style*=dasharray]"), 0.5, 0.5), await within(tree, 0.1, 0.5));
  expect(await flatSizes(app)).toEqual([32, 16]);
  await page.getByLabel("Number of clusters").fill("5");
  expect((await app.saved()).cut).toEqual({ count: 5, by: "distance", consolidate: false });
  await app.visit(new URL(page.url()).hash);
  expect(await flatSizes(app)).toHaveLength(5);
  await app.visit("#example=moons&clusters=2");
  expect(await flatSizes(app)).toEqual([22, 22]);
  await app.choose("average");
  expect(await flatSizes(app)).not.toEqual([22, 22]);
});

test("points are added and dragged, and the tree follows before the drag ends", async ({ app, page }) => {
  await app.visit();
  await app.press("Examples", /^Your points/);
  for (const x of [0.2, 0.3, 0.8]) await app.click(await within(app.graph, x, 0.5));
  await expect(app.sentence).toContainText(/\{(1, 2|2, 1)\}/);
  await app.expectTrueCounters();
  const [from, to] = [await app.vertex("2"), await within(app.graph, 0.7, 0.4)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await expect(app.sentence).toContainText(/\{(3, 2|2, 3)\}/);
  await page.mouse.up();
  await app.expectTrueCounters();
  await app.press("Undo");
  await expect(app.sentence).toContainText(/\{(1, 2|2, 1)\}/);
});

test("a feature table opens as its projection, and says so", async ({ app, page }) => {
  await app.visit();
  await app.openWith("random", "table.csv", featureTable(150));
  await app.press("First step");
  await expect(app.button("Projection")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByText("2-D projection")).toBeVisible();
  expect(await app.dots()).toHaveLength(150);
  await app.open("plane.csv", "name,x,y\nA,0,0\nB,3,4\nC,9,1");
  await expect(app.button("Projection")).toHaveAttribute("aria-pressed", "true");
  await app.press("Matrix", "First step");
  await expect(page.locator(".legend")).toContainText("stronger grey = heavier");
});

test("the key names only what the run does", async ({ app, page }) => {
  await app.visit("#example=hub&step=1");
  await expect(page.locator(".legend")).toContainText("peeled");
  await expect(page.getByRole("list", { name: "Phases" })).toHaveText("peelstop peelingmax-cutrandom split");
  await app.choose("max-cut");
  await expect(page.locator(".legend")).not.toContainText("peeled");
});

test("on a phone, the method and a choice’s effect are above the fold", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.visit("#example=hub");
  await expect(page.getByLabel("Algorithm", { exact: true })).toBeInViewport({ ratio: 1 });
  await app.press("Take over");
  await app.click(await app.vertex("H"));
  expect((await within(page.getByTestId("effect"), 0, 1)).y).toBeLessThan((await within(page.locator(".transport"), 0, 0)).y);
});
