import { expect, test, within } from "./support/app";

test("the user takes over, sees the effect first, and is set against the optimum", async ({ app, page }) => {
  await app.visit("#example=five");
  await app.press("Take over");
  await app.click(await app.vertex("B"));
  await expect(page.getByTestId("effect")).toContainText(/Rev\+60.*Cost_H\+12/);
  expect(await app.score()).toEqual({ rev: 0, costH: 0 });
  await app.press("Peel it off");
  expect(await app.score()).toEqual({ rev: 60, costH: 12 });
  await app.press("Undo");
  expect(await app.score()).toEqual({ rev: 0, costH: 0 });

  const corners = [[0.01, 0.05], [0.37, 0.05], [0.37, 0.95], [0.01, 0.95]] as const;
  const [first, ...rest] = await Promise.all(corners.map(([across, down]) => within(app.graph, across, down)));
  if (first) await app.drag(first, ...rest);
  await expect(app.sentence).toContainText("Parting {A, B} from the rest of the cluster would cut weight 7");
  await app.press("Make this split");
  await page.getByLabel("Or ask").selectOption("average");
  await app.press("Split it");
  await expect(page.getByLabel("Or ask")).toHaveValue("average");
  await app.press("Accept", "Finish all", "Accept");
  await app.expectTrueCounters();
  await expect(page.getByRole("row", { name: /^Yours/ })).toContainText(String((await app.score()).rev));
  await expect(page.getByRole("row", { name: /^Recursive max-cut/ })).toContainText("104");
  await expect(page.getByRole("row", { name: /^Optimum/ })).toContainText(/104\s*25/);
});

test("a cut opens to its vectors, and turning the hyperplane changes the cut", async ({ app, page }) => {
  await app.visit("#example=cities&method=max-cut&step=1");
  await app.press("Look inside this cut");
  const [sliced, vectors] = [page.getByTestId("sliced"), page.locator(".vectors")];
  const best = await sliced.innerText();
  await expect(page.locator(".stages")).toContainText(new RegExp(`The best of \\d+ cut ${best}\\.`));
  await app.drag(await within(vectors, 0.5, 0.1), await within(vectors, 0.9, 0.5));
  await expect(sliced).not.toHaveText(best);
  await app.press("Random hyperplane", "Best");
  await expect(sliced).toHaveText(best);
  await app.press("Back to the run");
  await app.expectStep(1);
});

test("a clicker turns the hyperplane, and goes back to the run at either end", async ({ app, page }) => {
  await app.visit("#example=cities&method=max-cut&step=1&view=cut&present");
  const best = await page.getByTestId("sliced").innerText();
  await app.keys("PageDown", "PageDown", "PageDown");
  await expect(page.getByLabel("Turn")).toHaveValue("90");
  await expect(page.getByTestId("sliced")).not.toHaveText(best);
  await app.keys("PageDown");
  await app.expectStep(1);
  await app.press("Look inside this cut");
  await app.keys("PageUp");
  await app.expectStep(1);
  await app.visit("#example=five&method=average&view=cut");
  await app.keys("PageDown");
  await app.expectStep(0);
});

for (const [example, count] of [["cities", 16], ["bipartite", 18], ["planted&n=40", 40]] as const) {
  test(`inside a cut of ${example}, every vector has a clear name and the sides stand apart`, async ({ app, page }) => {
    await app.visit(`#example=${example}&method=max-cut&step=1&view=cut`);
    const boxes = (all: Element[]) => all.map((element) => element.getBoundingClientRect().toJSON() as DOMRect);
    const names = await page.locator(".vectors text").filter({ hasNotText: "normal" }).evaluateAll(boxes);
    expect(names).toHaveLength(count);
    // A text's box is taller than its letters.
    const meet = (a: DOMRect, b: DOMRect) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 13;
    expect(names.filter((a) => names.some((b) => a !== b && meet(a, b)))).toEqual([]);

    const side = (ink: string) => app.graph.locator(`.marks [style*="fill:var(--${ink})"]`).evaluateAll(boxes);
    const [blue, amber] = [await side("blue"), await side("amber")];
    expect(blue.length + amber.length).toBe(count);
    const isBefore = (axis: "x" | "y") => Math.max(...blue.map((box) => box[axis])) < Math.min(...amber.map((box) => box[axis]));
    expect(isBefore("x") || isBefore("y")).toBe(true);
  });
}

test("a clicker walks the schedule's landmarks, and then goes on to the run", async ({ app, page }) => {
  await app.visit("#view=schedule&alpha=0.6929&present");
  await app.keys("PageDown", "PageDown", "PageDown", "PageUp");
  await expect(page.getByTestId("finding")).toHaveText(/^83 rows/);
  await app.keys("PageDown", "PageDown", "PageDown", "PageDown");
  await app.expectStep(1);
});

test("the schedule's rows cover each ratio until they stall", async ({ app, page }) => {
  await app.visit("#view=schedule");
  const findings = { "0.6929": /^1 row/, "0.7": /^2 rows/, "0.716": /^83 rows/, "0.71604": /^211 rows/, "0.71605": /stall/ };
  for (const [ratio, finding] of Object.entries(findings)) {
    await app.press(ratio);
    await expect(page.getByTestId("finding")).toHaveText(finding);
  }
  await app.click(await within(page.locator(".map"), 0.95, 0.2));
  await expect(page.getByTestId("outcome")).toContainText("peels 0 vertices, makes one max-cut");
  await app.click(await within(page.locator(".map"), 0.15, 0.8));
  await expect(page.getByTestId("outcome")).toContainText("skips the max-cut");
});

test("presenting enlarges the type and obeys a clicker", async ({ app }) => {
  await app.visit();
  const size = () => app.sentence.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const usual = await size();
  await app.press("Present");
  expect(await size()).toBeGreaterThan(1.2 * usual);
  await app.keys("PageDown", "PageDown", "PageUp");
  await app.expectStep(1);
  await app.keys("Escape");
  expect(await size()).toBe(usual);
});

test("the embed code shows the same step without the surroundings", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.visit("#example=five&step=1");
  await app.press("Export", /^Copy embed code/);
  await expect(page.getByRole("status")).toContainText("Embed code copied");
  const notes = await context.newPage();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toContain('allow="clipboard-write"');
  await notes.goto(new URL("fonts/LICENSE.txt", page.url()).href);
  await notes.evaluate((code) => (document.body.innerHTML = code), code);
  const frame = notes.frameLocator("iframe");
  await expect(frame.getByTestId("rev")).toHaveText("95");
  await expect(frame.getByRole("navigation")).toBeHidden();
  await frame.getByRole("button", { name: "Last step" }).click();
  await expect(frame.getByTestId("rev")).toHaveText("104");
});
