// A table opens on an answer.

import { type App, expect, test } from "./support/app";

/** Three kinds of twelve rows, far apart, and a stray that is further still. */
function kinds(): string {
  const row = (index: number): string => {
    const kind = index % 3;
    const jitter = (salt: number): number => ((index * salt) % 11) / 11;
    return `r${index},${8 * Number(kind === 1) + jitter(3)},${8 * Number(kind === 2) + jitter(5)},${jitter(7)},${["oak", "elm", "ash"][kind]}`;
  };
  return ["name,girth,height,age,species", ...Array.from({ length: 36 }, (_, index) => row(index)), "stray,0,0,16,oak"].join("\n");
}

const listed = (app: App) => app.page.getByRole("list", { name: "Clusters" }).getByRole("listitem");

test("a table opens on its clusters, which are chosen, saved, exported and replayed", async ({ app, page }) => {
  await app.visit();
  await app.open("trees.csv", kinds());
  await expect(page.getByLabel("Algorithm", { exact: true })).toHaveValue("best");
  await page.getByRole("textbox", { name: "Number of clusters" }).fill("3");
  await expect(listed(app)).toHaveText([/13 rows: low/, /12 rows: high girth/, /12 rows: high height/]);
  await expect(app.sentence).toContainText("known classes is 1.00");
  await expect(page.getByRole("row", { name: "elm" })).toHaveText("elm0120");
  expect(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);

  const table = (await app.download(app.button("Download with clusters"))).toString().trim().split("\n");
  expect([table[0], table.at(-1)]).toEqual(["name,girth,height,age,species,cluster", "stray,0,0,16,oak,1"]);
  await app.press("Heatmap", "Size");
  expect((await app.export("Picture of the tree", "SVG")).toString()).toContain(">girth</text>");
  expect(await app.saved()).toMatchObject({ axis: "size", cut: { count: 3, by: "auto" } });

  await app.press("Replay how it was built");
  await expect(app.button("Pause")).toBeVisible();
  await app.press("Back to the clusters");
  await expect(listed(app)).toHaveCount(3);
});

test("Compare holds each method against the classes, and opens its tree", async ({ app, page }) => {
  await app.visit();
  await app.open("trees.csv", kinds());
  await app.press("Compare");
  const shown = await page.locator("[data-method=single] .agreement").innerText();
  expect(Number(shown)).toBeLessThan(0.7);
  await app.press("Single linkage");
  await expect(app.sentence).toContainText(`known classes is ${shown}`);
  await expect(app.sentence).toContainText("outliers");
  await app.press("Cut by gain");
  await expect(app.sentence).toContainText("known classes is 1.00");
});
