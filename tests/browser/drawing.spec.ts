import { type App, expect, test, within } from "./support/app";
import { edgeList } from "./support/documents";

async function blankPaper(app: App): Promise<void> {
  await app.visit();
  await app.press("Examples", /^New graph/);
}

async function type(app: App, text: string): Promise<void> {
  await app.page.keyboard.type(text);
  await app.keys("Enter");
}

test("a graph is drawn, edited and undone with the mouse", async ({ app, page }) => {
  await blankPaper(app);
  await expect(app.sentence).toContainText("The graph is empty");
  await app.click(await within(app.graph, 0.2, 0.3));
  await expect(app.sentence).toContainText("One vertex");
  await app.click(await within(app.graph, 0.8, 0.3));
  await app.click(await within(app.graph, 0.5, 0.8));
  await app.press("Last step");
  expect(await app.score()).toEqual({ rev: 0, costH: 0 });

  await app.click(await app.vertex("A"));
  await app.click(await app.vertex("B"));
  await type(app, "4");
  await app.drag(await app.vertex("B"), await app.vertex("C"));
  await type(app, "2.5");
  expect(edgeList(await app.saved())).toEqual(["A B 4", "B C 2.5"]);
  await app.expectTrueCounters();

  await app.press("Move");
  const before = (await app.saved()).positions;
  await app.drag(await app.vertex("A"), await within(app.graph, 0.1, 0.7));
  expect((await app.saved()).positions[0]).not.toEqual(before[0]);
  await app.press("Undo");
  expect((await app.saved()).positions).toEqual(before);

  await app.click(await app.vertex("C"));
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
  await type(app, "Z");
  await app.press("Erase");
  await app.click(await app.vertex("A"));
  expect(edgeList(await app.saved())).toEqual(["B Z 2.5"]);
  await app.press("Undo", "Undo", "Redo");
  expect(edgeList(await app.saved())).toEqual(["A B 4", "B Z 2.5"]);
});

test("a graph is drawn with the keyboard alone", async ({ app }) => {
  await blankPaper(app);
  await app.graph.focus();
  await app.keys("n", "n", "n", "Enter", "ArrowDown", "Enter");
  await type(app, "7");
  await app.keys("r");
  await type(app, "Start");
  await app.keys("ArrowDown", "Delete");
  expect(edgeList(await app.saved())).toEqual(["Start C 7"]);
  await app.keys("Control+z");
  expect((await app.saved()).labels).toEqual(["Start", "B", "C"]);
});

test("a bad weight is refused, and the edge keeps its own", async ({ app }) => {
  await app.visit("#example=five");
  await app.press("Edit");
  const [a, b] = [await app.vertex("A"), await app.vertex("B")];
  await app.click({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  await type(app, "-3");
  await expect(app.alert).toContainText("“A” and “B” is -3");
  expect(edgeList(await app.saved())).toContain("A B 6");
});

test("an edited edge’s ends stop glowing, and choosing puts the tools down", async ({ app }) => {
  await app.visit("#example=five");
  await app.press("Edit", "Draw");
  await app.drag(await app.vertex("A"), await app.vertex("E"));
  await type(app, "2");
  await expect(app.graph.locator("[style*=glow]")).toHaveCount(0);
  await app.press("Take over");
  await app.click(await app.vertex("A"));
  await app.press("Peel it off", "Stop choosing");
  await app.click(await within(app.graph, 0.02, 0.02));
  expect(await app.saved()).toMatchObject({ labels: ["A", "B", "C", "D", "E"], own_splits: true });
});

test("the text and the drawing stay in step", async ({ app, page }) => {
  await app.visit("#example=five");
  await app.press("Text");
  const text = page.getByLabel("Edge list");
  await text.fill("X Y 2\nY Z 3\nW");
  await app.idle();
  expect((await app.saved()).labels).toEqual(["X", "Y", "Z", "W"]);

  await text.fill("X Y 2\nY Z -3");
  await expect(app.alert).toContainText(/line 2.*negative/i);
  expect(edgeList(await app.saved())).toEqual(["X Y 2", "Y Z 3"]);

  await app.press("Edit", "Erase");
  await app.click(await app.vertex("X"));
  await expect(text).toHaveValue(/Y Z 3/);
  await expect(text).not.toHaveValue(/X/);
});

test.describe("by touch", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a graph is drawn and stepped through", async ({ app, page }) => {
    await blankPaper(app);
    const [left, right] = [await within(app.graph, 0.25, 0.4), await within(app.graph, 0.75, 0.4)];
    for (const { x, y } of [left, right, left, right]) {
      await page.touchscreen.tap(x, y);
      await app.idle();
    }
    await app.button("Last step").tap();
    await expect(page.getByTestId("rev")).toHaveText("2");
    expect(edgeList(await app.saved())).toEqual(["A B 1"]);
    await app.button("Tree").tap();
    for (const part of [page.getByTestId("tree").getByText("B", { exact: true }), app.sentence, page.getByTestId("rev")]) {
      await expect(part).toBeInViewport();
    }
  });
});
