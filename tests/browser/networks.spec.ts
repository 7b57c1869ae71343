import { type App, expect, test } from "./support/app";
import { edgeList, scoreFromScratch } from "./support/documents";

/** Two triangles and the one weak tie between them. */
const FRIENDS = "A B 3\nB C 2\nA C 2\nD E 3\nE F 1\nD F 2\nC D 0.5\nF G 1";

const counter = async ({ page }: App, id: string) => Number(await page.getByTestId(id).getAttribute("data-value"));
const meaning = ({ page }: App, name: string) => page.getByRole("group", { name: "An edge means" }).getByRole("button", { name });

test("a network is asked about once, and the answer stays, is saved and can be changed", async ({ app, page }) => {
  await app.visit("#method=exact");
  await app.open("friends.txt", FRIENDS);
  await expect(page.getByRole("status")).toContainText("Does an edge mean");
  await page.getByRole("status").getByRole("button", { name: "Alike" }).click();
  await app.press("Next step");
  await expect(page.getByTestId("sentence")).toContainText("similarity 0.5 lies between them");
  await expect(app.graph).toHaveAccessibleName(/7 vertices and 8 edges/);
  expect(edgeList(await app.saved())).toContain("C D 0.5");
  await page.reload();
  await expect(meaning(app, "alike")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByText("Does an edge mean")).toHaveCount(0);
  await meaning(app, "different").click();
  await app.idle();
  await expect(page.getByTestId("dasgupta")).toHaveCount(0);
  await app.expectTrueCounters();
  await app.press("Undo");
  expect(await counter(app, "dasgupta")).toBe(3.5);
});

test("the cost and the reward are counted from the similarities, splitting or merging", async ({ app, page }) => {
  await app.visit("#example=bad-path&n=6&method=single");
  for (const direction of ["Split", "Merge"]) {
    await app.press("First step", direction);
    for (let step = 0; step < 5; step++) {
      await app.press("Next step");
      expect(await counter(app, "dasgupta")).toBe(scoreFromScratch(await app.saved()).rev);
    }
    expect((await counter(app, "dasgupta")) + (await counter(app, "moseley-wang"))).toBe(6 * 2990);
  }
  await expect(page.getByTestId("dasgupta-remark")).toHaveText(/^1\.\d+× the optimum$/);
  await app.press("Text");
  await page.getByLabel("Edge list").fill("A B 4\nB C 1");
  await expect(page.getByTestId("dasgupta")).toHaveText("11");
});

test("a network too large to list is clustered, and a method that needs every pair says so", async ({ app, page }) => {
  await app.visit();
  await app.open("ring.txt", Array.from({ length: 4000 }, (_, i) => `v${i} v${(i + 1) % 4000} 1`).join("\n"));
  await page.getByRole("status").getByRole("button", { name: "Alike" }).click();
  await app.idle();
  await app.press("Last step");
  await expect(page.getByTestId("dasgupta-remark")).toContainText("the optimum");
  expect(await counter(app, "dasgupta")).toBeLessThan(14 * 4000);
  await app.choose("peel");
  await expect(app.alert).toContainText("needs every pair");
});
