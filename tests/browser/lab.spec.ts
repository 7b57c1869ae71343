import type { Locator } from "@playwright/test";

import { type App, expect, test, within } from "./support/app";
import { SCREENS, counted, exportedScore, overflow, track } from "./support/races";

const SPOILERS = /wins|optim|larger graphs|guessed/;

async function peel(app: App, yours: Locator, vertex: number): Promise<void> {
  const name = yours.getByTestId("graph").locator("text.bold", { hasText: new RegExp(`^${vertex}$`) });
  await app.click(await within(name, 0.5, 0.5));
  await app.press("Peel it off");
}

test("the lab asks first, and a clicker alone reaches the result", async ({ app, page }) => {
  await app.visit();
  await app.press("Clique lab");
  await app.expectStep(0);
  await expect(page.getByRole("heading", { name: "Who will end with the higher Rev?" })).toBeVisible();
  await expect(page.getByLabel("Vertices n")).toBeHidden();
  const length = Number(await page.getByLabel("Timeline", { exact: true }).getAttribute("max"));
  expect(length).toBeLessThanOrEqual(16);
  for (let step = 0; step < length; step++) {
    await expect(page.locator("main")).not.toContainText(SPOILERS);
    if (step === 1) {
      await expect(track(page, "max-cut")).toContainText(/12 of 28 edges still inside, at ×\s20/);
      await expect(track(page, "peel")).toContainText(/21 of 28 edges still inside, at ×\s39/);
    }
    await app.keys("PageDown");
  }
  const rev = await counted(track(page, "peel"));
  await expect(page.getByTestId("finding")).toHaveText(`Peel-off wins, with Rev ${rev.toLocaleString("en")} against 840.`);
  await expect(track(page, "max-cut")).toContainText("78.9% of the optimum");
  await expect(page.locator("main")).not.toContainText("guessed");
});

test("a guess starts the race, and is judged at its end", async ({ app, page }) => {
  await app.visit("#view=lab");
  await app.press("Max-cut");
  await expect(app.button("Pause")).toBeFocused();
  await app.expectStep(2);
  await app.press("Last step");
  await expect(page.locator(".banner")).toContainText("You guessed max-cut: not this time.");
  await app.press("Again by Cost_H");
  await expect(page.locator("main")).not.toContainText(SPOILERS);
  await app.press("Max-cut", "Last step");
  await expect(page.locator(".banner")).toContainText(/Max-cut wins, with Cost_H 44 against.*You guessed right/);
});

test("the chart gives shares of the optimum", async ({ app, page }) => {
  await app.visit("#view=lab&n=32&k=8&time=last");
  await expect(page.locator(".growth")).toHaveAttribute("data-largest", "1024");
  const [n, k] = [1024, 256];
  const optimum = (n * k * (k - 1)) / 2 - (k * (k - 1) * (k - 2)) / 6;
  const share = Math.floor((1000 * n * (k * k - 1)) / 3 / optimum) / 10;
  await expect(page.locator(".chart")).toContainText(`max-cut ${share.toFixed(1)}%`);
  await app.press("Again by Cost_H", "Last step");
  await expect(page.locator(".growth")).toHaveAttribute("data-largest", "1024");
  await expect(page.locator(".chart")).toContainText("max-cut optimal");
});

test("a link sets the graph, the objective and the time", async ({ app, page }) => {
  await app.visit("#view=lab&n=64&k=16&noise=0&objective=cost-h&time=1");
  await app.expectStep(1);
  expect([await counted(track(page, "max-cut"), "Cost_H"), await counted(track(page, "peel"), "Cost_H")]).toEqual([64, 15]);
  await app.press("Change the graph", "Rev", "Last step");
  await page.getByLabel("Vertices n").fill("32");
  await expect.poll(() => counted(track(page, "max-cut"))).toBe((32 * (16 * 16 - 1)) / 3);
  await page.getByLabel("Noise on other pairs").fill("0.1");
  await expect(track(page, "max-cut")).toContainText(/at least .*% of the optimum/);
});

test("the user's splits are a third contender", async ({ app, page }) => {
  const yours = track(page, "yours");
  await app.visit("#view=lab");
  await app.press("Try your own splits");
  await yours.getByTestId("graph").focus();
  await app.keys("ArrowDown", "Enter");
  await expect(yours).toContainText("Parting vertex 1 would cut weight 7 and add 280 to Rev, which could reach at most 1,099.");
  expect(await counted(yours)).toBe(0);
  await app.press("Peel it off");
  expect([await counted(yours), await counted(track(page, "max-cut"))]).toEqual([280, 640]);
  await app.keys("Control+z");
  expect(await counted(yours)).toBe(0);

  for (let vertex = 1; vertex < 7; vertex++) await peel(app, yours, vertex);
  await expect(page.locator("main")).not.toContainText(SPOILERS);
  await peel(app, yours, 7);
  await expect(page.getByTestId("finding")).toHaveText("You beat both, with Rev 1,064: optimal.");
  expect((await exportedScore(app, "Yours")).rev).toBe(1064);
  await app.press("Undo");
  expect(await counted(yours)).toBe(1064 - 34);
  await app.press("Start again");
  expect(await counted(yours)).toBe(0);
});

test("a lasso makes one side, and coin tosses finish", async ({ app, page }) => {
  const yours = track(page, "yours");
  await app.visit("#view=lab");
  await app.press("Try your own splits");
  const corners = [[0.01, 0.01], [0.48, 0.01], [0.48, 0.99], [0.01, 0.99]] as const;
  const [first, ...rest] = await Promise.all(corners.map(([across, down]) => within(yours.getByTestId("graph"), across, down)));
  if (first) await app.drag(first, ...rest);
  const promised = Number(/and add (\d+) to Rev/.exec(await yours.innerText())?.[1]);
  expect(promised).toBeGreaterThan(280);
  await app.press("Make this split");
  expect(await counted(yours)).toBe(promised);
  await app.press("Finish at random");
  await expect(page.getByTestId("finding")).toContainText("You lose to peel-off");
  await app.press("Undo");
  expect(await counted(yours)).toBe(promised);
});

test("neither another view, a reload nor a slider loses the user's splits", async ({ app, page }) => {
  const yours = track(page, "yours");
  await app.visit("#view=lab");
  await app.press("Try your own splits");
  await peel(app, yours, 3);
  await app.press("Explore", "Clique lab", "Change the graph");
  await page.reload();
  await app.idle();
  expect(await counted(yours)).toBe(280);
  await expect(page.locator("main")).toContainText("Your splits stay with this graph");
  await page.getByLabel("Vertices n").fill("12");
  await expect.poll(() => counted(yours)).toBe(0);
  await app.press("Back to that graph");
  await expect.poll(() => counted(yours)).toBe(280);
});

test("Export gives the runs on show, at their step", async ({ app }) => {
  await app.visit("#view=lab&time=1");
  expect((await exportedScore(app, "Recursive max-cut")).rev).toBe(640);
  expect((await exportedScore(app, "Peel-off")).rev).toBe(280);
});

// A tab keeps the user's splits, so each screen has a test, and so a tab, of its own.
for (const [width, height, mode] of SCREENS) {
  test(`the lab fits ${width}x${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.visit(`#view=lab${mode}`);
    for (const button of ["Next step", "Last step", "Change the graph", "Try your own splits", "Finish at random"]) {
      await app.press(button);
      expect.soft(await overflow(page), button).toBeLessThanOrEqual(1);
    }
  });
}
