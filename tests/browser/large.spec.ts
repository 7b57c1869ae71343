import { expect, test, within } from "./support/app";
import { chain, distanceMatrix, featureTable, sparseGraph } from "./support/graphs";

test("a long table has a projection and a matrix, and its tree zooms, folds and finds a name", async ({ app, page }) => {
  await app.visit();
  await app.openWith("average", "large.csv", featureTable(600));
  await expect(app.graph).toContainText("first principal axis");
  await app.press("Cut line", "Matrix");
  const shades = await page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    return new Set(canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data).size;
  });
  expect(shades).toBeGreaterThan(100);
  const tree = page.getByTestId("tree");
  await expect(tree.getByText(/^item/)).toHaveCount(0);

  await page.getByLabel("Find a name").fill("item 417");
  await expect(tree.getByText("item 417", { exact: true })).toBeVisible();
  await app.press("Zoom out", "Zoom out", "Zoom out", "Zoom out");
  await expect(app.button("Zoom out")).toBeDisabled();
  await app.click(await within(tree, 0.035, 0.45));
  await expect(tree.getByText(/and 599 more/)).toBeVisible();
});

test("a chain 10,000 deep is drawn, scored and exported", async ({ app, page }) => {
  const [n, graph] = [10_000, sparseGraph(10_000, 2)];
  await app.visit("#method=random");
  await app.open("sparse.txt", graph);
  await app.open("chain.nwk", chain(n));
  // An edge is cut when its later end leaves the chain.
  const later = graph.split("\n").map((line) => Number(line.split(" v")[1]));
  const total = (term: (vertex: number) => number) => later.reduce((sum, vertex) => sum + term(vertex), 0);
  expect(await app.score()).toEqual({ rev: total((vertex) => vertex + 1), costH: total((vertex) => n - vertex) });
  await page.getByRole("slider", { name: "Timeline" }).fill("5000");
  await expect(app.sentence).toContainText("v5000");
  expect((await app.export("Tree", "Newick")).toString().match(/\(/g)).toHaveLength(n - 1);
  // Neighbouring rows share a name, and between them the names account for every vertex.
  const shared = (await app.export("Picture of the tree", "SVG")).toString().matchAll(/>v\d+ and (\d+) more</g);
  expect([...shared].reduce((sum, [, more]) => sum + 1 + Number(more), 0)).toBe(n);
});

test("a long job shows progress, and can be cancelled", async ({ app, page }) => {
  await app.visit();
  await app.open("towns.csv", distanceMatrix(21));
  // A worker that takes the job and never ends it, so that no race decides the test.
  await page.evaluate(() => {
    const hear = Object.getOwnPropertyDescriptor(Worker.prototype, "postMessage") ?? {};
    Worker.prototype.postMessage = () => undefined;
    addEventListener("click", () => Object.defineProperty(Worker.prototype, "postMessage", hear), { capture: true });
  });
  await page.getByLabel("Algorithm", { exact: true }).selectOption("exact");
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.press("Cancel");
  await expect(app.sentence).toContainText("Nothing has been run");
  await app.press("Run again", "Last step");
  await expect(page.getByTestId("rev-certificate")).toHaveText("optimal");
});

test("a search is stopped with its best tree so far", async ({ app, page }) => {
  await app.visit();
  await app.open("sparse.txt", sparseGraph(1_500, 10));
  await page.evaluate(() => {
    const stop = () =>
      [...document.querySelectorAll("button")].find((button) => button.textContent?.startsWith("Stop with"))?.click();
    new MutationObserver(stop).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await app.choose("best");
  await page.reload();
  await app.idle();
  await app.press("Last step");
  await expect(page.getByLabel("Algorithm").locator(":checked")).toHaveText("Search, stopped early");
  await expect(page.locator("main")).not.toContainText("Never worse");
  await app.expectTrueCounters();
  const stopped = await app.score();
  await app.press("Improve this tree’s Rev");
  expect((await app.score()).rev).toBeGreaterThanOrEqual(stopped.rev);
  expect(stopped.rev).toBeGreaterThan(0);
});
