import { execFileSync } from "node:child_process";

import { expect, test } from "./support/app";
import { distanceMatrix, sparseGraph } from "./support/graphs";
import { PROGRAM } from "./support/places";

test("a proof finds the command line's optimum, which then serves the rest of the page", async ({ app, page }) => {
  const towns = distanceMatrix(30);
  const printed = execFileSync(PROGRAM, ["cluster", "-", "--certify", "--json"], { input: towns, encoding: "utf8" });
  const { rev, optimal } = JSON.parse(printed) as { rev: number; optimal: boolean };
  expect(optimal).toBe(true);

  await app.visit("#example=five");
  await app.open("towns.csv", towns);
  await app.choose("single");
  await app.press("Last step", "Prove it");
  await expect(app.sentence).toContainText(/No tree has a Rev above .* every four vertices.* This one has 9\d\.\d% of/);
  await app.press("Show an optimal tree");
  await expect(page.getByTestId("optimum")).toContainText("Optimal Rev");

  await app.press("Improve this tree’s Rev");
  expect((await app.score()).rev).toBeCloseTo(rev, 5);
  await expect(page.getByTestId("rev-certificate")).toHaveText("optimal");
  await expect(page.getByRole("button", { name: /^Improve/ })).toHaveCount(0);

  await app.press("Prove it");
  await expect(app.sentence).toContainText("This tree is optimal.");
  await app.press("See why");
  await expect(page.getByTestId("floor")).toContainText("Raise the fee.");
  await page.getByLabel("Fee μ").fill("10");
  await expect(page.getByTestId("floor")).toContainText("It is proven optimal.");
});

test("a proof that is stopped keeps its bound", async ({ app, page }) => {
  await app.visit("#example=five");
  await app.open("network.txt", sparseGraph(120, 8));
  await app.choose("average");
  await app.press("Last step");
  await page.getByRole("button", { name: "Prove it" }).click();
  await expect(page.getByTestId("closing")).toContainText(/Bound \d/);
  await app.press("Stop");
  await expect(app.sentence).toContainText(/No tree has a Rev above \d.* The proof was stopped early\./);
});
