import { type App, expect, test } from "./support/app";

/** A number to type, or the buttons to press. */
type Answer = number | string[];

/** For each page, a right answer and the wrong one that is tried before it. */
const LESSONS: Record<string, [Answer, Answer][]> = {
  objectives: [[12, 20], [8, 4], [["D", "Check"], ["A", "Check"]]],
  random: [[["2/3"], ["1/2"]], [18, 24], [["They tie"], ["Random splits"]]],
  clique: [[20, 40], [["Peel-off (Algorithm 1)"], ["Recursive max-cut"]], [["Recursive max-cut"], ["They tie"]]],
  peel: [[["H"], ["A"]], [["One max-cut"], ["Random splits"]], [5, 8]],
  cost: [[["From W to 2W"], ["More than 2W"]], [["Recursive max-cut"], ["Average linkage"]], [["About 8W"], ["About 2W"]]],
  schedule: [[["Its right part"], ["Its left part"]], [["More than twice as many"], ["About as many"]], [["No, with any number"], ["Yes, with thousands"]]],
  ratios: [[["About one third"], ["Nearly all"]], [["Average linkage"], ["Complete linkage"]], [["No"], ["Yes"]], [0, 8], [["Peel the rest off"], ["Average linkage alone"]]],
  outliers: [[["The stray alone"], ["The two groups"]], [["Fewer than 5"], ["More than 50"]]],
};

async function give(app: App, answer: Answer): Promise<void> {
  if (typeof answer !== "number") return app.press(...answer);
  await app.page.getByLabel("Your answer").fill(String(answer));
  await app.keys("Enter");
}

const SCREENS = [[1366, 768, ""], [1280, 720, "&present"]] as const;

async function expectNoScrolling(app: App, where: string): Promise<void> {
  const boxes = app.page.locator("html, .lesson article, .lesson > :last-child");
  const overflows = await boxes.evaluateAll((all) => all.map((box) => box.scrollHeight - box.clientHeight));
  expect.soft(Math.max(...overflows), where).toBeLessThanOrEqual(1);
}

for (const [width, height, mode] of SCREENS) {
  test(`every lesson gives a hint and another try on each page, within ${width}x${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.visit(`#lesson=objectives${mode}`);
    for (const [lesson, pages] of Object.entries(LESSONS)) {
      await expect(page).toHaveURL(new RegExp(`lesson=${lesson}&page=1`));
      for (const [index, [right, wrong]] of pages.entries()) {
        await give(app, wrong);
        await expect(page.locator(".verdict")).toHaveText(/^Try again\..{40}/);
        await expect(page.getByTestId("feedback").or(page.locator(".scale")).or(app.button("Next step"))).toHaveCount(0);
        await expectNoScrolling(app, `${lesson}, page ${index + 1}, with its hint`);
        await give(app, right);
        await expect(page.locator(".verdict")).toHaveText(/^Right: ./);
        await expectNoScrolling(app, `${lesson}, page ${index + 1}, with its answer`);
        await app.press(index + 1 < pages.length ? "Continue" : /^(Next lesson|Finish)$/);
      }
    }
    await expect(page.getByText(/^Each takes a few minutes/)).toBeVisible();
  });
}

test("the list has those lessons, and their formulas are MathML", async ({ app, page }) => {
  await app.visit("#view=lessons");
  await expect(page.locator(".course li")).toHaveCount(Object.keys(LESSONS).length);
  await app.press(/^Two ways to score a tree/);
  await expect(page.locator("math[display=block] munder")).toBeVisible();
  expect(await page.locator("math").first().evaluate((element) => element instanceof MathMLElement)).toBe(true);
});

test("a clicker's reveal gives the answer", async ({ app, page }) => {
  await app.visit("#lesson=clique&page=2&present");
  await app.keys("PageDown");
  await expect(page.locator(".verdict")).toHaveText("Answer: Peel-off (Algorithm 1)");
});

test("a clicker goes from the list into the lessons and back, at both ends", async ({ app, page }) => {
  await app.visit("#view=lessons&present");
  const turns = [["PageDown", "Lesson 1 of 8, page 1"], ["PageUp", "Each takes"], ["PageUp", "Lesson 8 of 8, page 2"], ["PageDown", "Answer: "], ["PageDown", "Each takes"]] as const;
  for (const [key, text] of turns) {
    await app.keys(key);
    await expect(page.locator("main")).toContainText(text);
  }
});

test("the unlucky coins fall under two thirds, and left of their mean", async ({ app, page }) => {
  await app.visit("#lesson=random&page=2");
  await app.press("Just show me");
  await expect(page.getByTestId("rev-certificate")).toHaveText("43.4% of the optimum");
  await expect(page.getByRole("img", { name: "This tree has 10, against random mean 18 and optimum 23" })).toBeVisible();
});

test("what max-cut has lost only grows", async ({ app, page }) => {
  await app.visit("#lesson=clique&page=2");
  const lost = page.locator("[data-method=max-cut]").getByText(/^\d+ lost/);
  await expect(lost).toHaveText(/^240 /);
  await app.press("Just show me");
  await expect(lost).toHaveText(/^280 /);
});

test("the vertex to peel is chosen in the graph, and only then listed and named", async ({ app, page }) => {
  await app.visit("#lesson=peel");
  await expect(page.getByTestId("tree").or(page.locator(".degrees"))).toHaveCount(0);
  await app.click(await app.vertex("F"));
  await expect(page.locator(".verdict")).toContainText("The edges at F add up to 15");
  await app.click(await app.vertex("H"));
  await expect(page.getByTestId("feedback")).toContainText("H has degree 20");
  await expect(page.getByTestId("tree")).toBeVisible();
});

test("the guarantee stands beside a share of the optimum", async ({ app, page }) => {
  await app.visit("#lesson=cost");
  await app.press("Just show me");
  await expect(page.getByTestId("feedback")).toContainText(/1\.3977, is a multiple of the optimum.*this tree’s multiple is 1(\.[0-3]\d*)?\.$/);
  await expect(page.locator(".scale")).toContainText("better →");
});

test("two finished runs share one scale, on which the cheaper is further right", async ({ app, page }) => {
  await app.visit("#lesson=cost&page=2");
  await app.press("Just show me");
  const dot = async (method: string) => {
    const scale = page.locator(`[data-method=${method}] .scale`);
    const [mark, frame] = [await scale.locator(".marks path").boundingBox(), await scale.boundingBox()];
    return (mark?.x ?? NaN) - (frame?.x ?? NaN);
  };
  expect(await dot("max-cut")).toBeGreaterThan(await dot("average"));
});

test("Export gives the lesson's run", async ({ app }) => {
  await app.visit("#lesson=objectives");
  // A page takes the focus as it arrives, which would close the menu.
  await expect(app.page.locator("[data-start]")).toBeFocused();
  expect((await app.export("Tree", "Newick")).toString().match(/[A-Z]/g)?.sort().join("")).toBe("ABCDE");
});

test("on a phone, the first lesson's tree and question are above the fold", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.visit("#lesson=objectives");
  await expect(page.getByTestId("tree")).toBeInViewport({ ratio: 1 });
  await expect(app.button("Check")).toBeInViewport({ ratio: 1 });
});
