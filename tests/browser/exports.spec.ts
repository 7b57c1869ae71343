import { expect, test } from "./support/app";
import { edgeList } from "./support/documents";

const AWKWARD = ["<img src=x onerror=alert(1)>", "=1+1", "O'Neil (50% & more)", "a_b #{c}"];
const FILE = `from,to,weight\n${AWKWARD.slice(1).map((name, k) => `"${AWKWARD[k]}","${name}",${k + 1}.5`).join("\n")}`;

test.beforeEach(async ({ app }) => {
  await app.visit("#method=max-cut");
  await app.open("names.csv", FILE);
  await app.press("Last step");
});

test("names stay whole text in pictures", async ({ app, page }) => {
  await expect(page.locator("main img")).toHaveCount(0);
  for (const subject of ["Picture of the tree", "Picture of the graph"]) {
    const texts = await page.evaluate(
      (svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((t) => t.textContent),
      (await app.export(subject, "SVG")).toString(),
    );
    expect(texts).toEqual(expect.arrayContaining(AWKWARD));
    const png = await app.export(subject, "PNG");
    expect(png.subarray(1, 4).toString()).toBe("PNG");
    expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
    expect((await app.export(subject, "TikZ")).toString()).toContain("50\\% \\& more");
  }
});

test("exported trees and graphs open again as they were", async ({ app }) => {
  const [score, edges] = [await app.score(), edgeList(await app.saved())];
  const trees = [await app.export("Tree", "Newick"), await app.export("Tree", "SciPy linkage")];
  const graphs = [await app.export("Graph", "Edge list"), await app.export("Graph", "GraphML")];
  expect((await app.export("Tree", "Steps")).toString()).not.toMatch(/(^|,)"?=/m);
  for (const tree of trees) {
    await app.choose("single");
    expect(await app.score()).not.toEqual(score);
    await app.open("tree", tree);
    expect(await app.score()).toEqual(score);
  }
  for (const graph of graphs) {
    await app.visit("#example=five");
    await app.open("graph", graph);
    expect(edgeList(await app.saved())).toEqual(edges);
  }
});

test("a finished picture singles out no step, and has no handle", async ({ app }) => {
  const hasTeal = async (subject: string) => (await app.export(subject, "SVG")).toString().includes("#00756A");
  expect([await hasTeal("Picture of the graph"), await hasTeal("Picture of the tree")]).toEqual([false, false]);
  await app.press("Cut line");
  expect((await app.export("Picture of the tree", "SVG")).toString()).not.toMatch(/<path [^>]*fill="#1F2733"/);
  await app.press("Previous step");
  expect([await hasTeal("Picture of the graph"), await hasTeal("Picture of the tree")]).toEqual([true, true]);
});

test("the linkage has the heights of the axis on show", async ({ app }) => {
  await app.open("line.txt", "a b 1\na c 4\nb c 3");
  await app.choose("average");
  const heights = async () => (await app.export("Tree", "SciPy linkage")).toString().trim().split("\n").map((row) => Number(row.split(",")[2]));
  expect(await heights()).toEqual([1, 3.5]);
  await app.press("Size");
  expect(await heights()).toEqual([2, 3]);
});
