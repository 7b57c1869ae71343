import { expect, test } from "./support/app";
import { SCREENS, counted, exportedScore, overflow, track } from "./support/races";

const figure = (text: string | undefined): number => Number(text?.replaceAll(",", ""));

test("methods are ranked from the random mean to the optimum, and better points right", async ({ app, page }) => {
  await app.visit("#example=hub&view=compare");
  const { labels, edges } = await app.saved();
  const weight = edges.reduce((sum, edge) => sum + edge[2], 0);
  for (const objective of ["Rev", "Cost_H"]) {
    await app.press(objective);
    const note = /mean, ([\d,.]+), and U is the optimum, ([\d,]+)/.exec(await page.getByTestId("scale").innerText());
    const [mean, optimum] = [figure(note?.[1]), figure(note?.[2])];
    if (objective === "Rev") expect(mean).toBeCloseTo((weight * (2 * labels.length + 2)) / 3, 2);
    const rows = await Promise.all(
      (await page.locator("tr[data-method]").all()).map(async (row) => {
        const score = Number(await row.locator(".score").getAttribute("data-value"));
        expect(score).toBeCloseTo((figure(await row.locator(".value").innerText()) - mean) / (optimum - mean), 4);
        const { left, right } = await row.locator("i").evaluate((bar) => bar.getBoundingClientRect().toJSON() as DOMRect);
        return { score, tip: score < 0 ? left : right };
      }),
    );
    const [scores, tips] = [rows.map((row) => row.score), rows.map((row) => Math.round(row.tip))];
    for (const column of [scores, tips]) expect(column).toEqual([...column].sort((a, b) => b - a));
    expect(scores[0]).toBe(1);
    expect(scores.at(-1)).toBeLessThan(0);
  }
});

test("the ranking names its bound, and says why a method is missing", async ({ app, page }) => {
  await app.visit("#example=clique&view=compare");
  await expect(page.getByTestId("scale")).toContainText("U is the triple bound, 1,064");
  await expect(page.locator("tr[data-method]").last()).toContainText(/Exact.*serves up to/);
});

test("where all weights are equal, every tree is optimal", async ({ app, page }) => {
  await app.visit("#example=clique&n=6&k=6&view=compare");
  await expect(page.getByTestId("scale")).toContainText("Every tree is optimal here: each has Rev 70");
  const pairs = [...Array(30).keys()].flatMap((i) => [...Array(i).keys()].map((j) => `v${i} v${j} 0.1`));
  await app.open("even.txt", pairs.join("\n"));
  await expect(page.getByTestId("scale")).toContainText("Every tree is optimal here: each has Rev 899");
  await expect(page.locator(".ranking i")).toHaveCount(0);
});

test("the comparison admits a loss, and lists each guarantee", async ({ app, page }) => {
  await app.visit("#example=cities&view=compare");
  await expect(page.getByTestId("finding")).toContainText("loses to average linkage");
  await app.press("Guarantees");
  await expect(page.locator("tr[data-method=exact]")).toContainText("optimal");
  await expect(page.locator("tr[data-method=max-cut]")).toContainText("1.3977");
  await expect(page.locator(".spread")).toContainText(/over \d+ seeds.*expected Rev/);
});

test("linkage merges, except in a link from before it could", async ({ app, page }) => {
  const average = track(page, "average");
  await app.visit("#example=five&view=compare&left=peel&right=average&time=1");
  await expect(average.locator(".remark")).toContainText(/^Part /);
  await app.press("Explore", "Compare", "First step", "Next step");
  await expect(average.locator(".remark")).toContainText(/^Join /);
  await app.saved();
  await page.reload();
  await expect(average.locator(".remark")).toContainText(/^Join /);
  await app.press("Split");
  await expect(average.locator(".remark")).toContainText(/^Part /);
});

test("Export gives the pair on show", async ({ app, page }) => {
  await app.visit("#example=hub&view=compare&face=pair&play=up&time=3");
  await page.getByLabel("On the left").selectOption("max-cut");
  for (const [method, title] of [["max-cut", "Recursive max-cut"], ["average", "Average linkage"]] as const) {
    const shown = { rev: await counted(track(page, method)), costH: await counted(track(page, method), "Cost_H") };
    expect(await exportedScore(app, title)).toEqual(shown);
  }
});

test("every face fits a laptop and a projector, and a pair keeps its sentences", async ({ app, page }) => {
  for (const [width, height, mode] of SCREENS) {
    await page.setViewportSize({ width, height });
    await app.visit(`#example=cities&view=compare${mode}`);
    for (const button of ["Ranking", "Guarantees", "Side by side", "First step", "Next step"]) {
      await app.press(button);
      expect.soft(await overflow(page), `${width}: ${button}`).toBeLessThanOrEqual(1);
    }
    await expect(page.locator(".remark").filter({ visible: true })).toHaveCount(2);
  }
  await page.setViewportSize({ width: 390, height: 844 });
  for (const view of ["view=lab", "example=hub&view=compare"]) {
    await app.visit(`#${view}&time=1`);
    for (const side of [0, 1]) await expect(page.locator(".remark").nth(side)).toBeInViewport();
  }
});
