import { type App, expect, test } from "./support/app";
import { violations } from "./support/axe";
import { SITE } from "./support/places";

/** Rev and Cost_H of the tree on each page, worked out by hand from the weights 1, 3 and 10. */
const SCORES = [
  { rev: 0, costH: 0 },
  { rev: 90 * 6 + 2 * 6 * 3 + 2 * 1 * 2, costH: 90 + 2 * 6 * 2 + 2 * 1 * 3 },
  { rev: 90 * 6, costH: 90 },
  { rev: 580, costH: 120 },
];

const welcome = (app: App) => app.page.locator(".welcome");
const title = (app: App) => app.page.locator(".explore .heading h2");

async function onEveryPage(app: App, check: (index: number) => Promise<void>): Promise<void> {
  await app.visit();
  for (const index of SCORES.keys()) {
    await expect(app.sentence).toContainText(`${index + 1} of ${SCORES.length}`);
    await check(index);
    await app.press("Next step");
  }
  await expect(title(app)).toHaveText("A heavy hub");
}

test("a first visit shows true scores among at most ten controls, and leads on to Explore", async ({ newcomer, page }) => {
  await onEveryPage(newcomer, async (index) => {
    const controls = page.locator("button, select, input, textarea, a[href], summary, [tabindex='0']");
    expect(await controls.filter({ visible: true }).count()).toBeLessThanOrEqual(10);
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(page.getByLabel("Open file")).toBeAttached();
    await expect(page.getByLabel("Algorithm", { exact: true })).toBeVisible();
    await expect(newcomer.graph).toContainText("duck");
    expect(await newcomer.score()).toEqual(SCORES[index]);
    if (index >= 2) await expect(page.locator(".counter strong")).toHaveText(index === 2 ? ["540", "360"] : ["580", "488"]);
  });
  await newcomer.expectStep(0);
});

test("it needs no solver", async ({ newcomer, page }) => {
  const asked: string[] = [];
  // The first press warms the solver. This one never arrives.
  await page.route(/solver|reader/, (route) => void asked.push(route.request().url()));
  await onEveryPage(newcomer, async (index) => {
    if (index > 0) return;
    await page.waitForLoadState("networkidle");
    expect(asked).toEqual([]);
  });
});

test("a clicker and the arrow keys turn its pages", async ({ newcomer }) => {
  await newcomer.visit();
  await newcomer.keys("PageUp", "PageDown", "ArrowRight", "ArrowRight", "ArrowLeft", "PageUp");
  await expect(newcomer.sentence).toContainText("2 of 4");
  await newcomer.press("Previous step");
  await newcomer.keys("PageDown", "PageDown", "PageDown", "PageDown", "PageDown");
  await newcomer.expectStep(1);
});

const WAYS_ON: Record<string, [(app: App) => Promise<void>, string]> = {
  skipping: [(app) => app.press("Skip the introduction"), "A heavy hub"],
  "an example": [(app) => app.press("Examples", /^Five vertices/), "Five vertices"],
  "a file": [(app) => app.open("mine.txt", "P Q 3\nQ R 1"), "mine.txt"],
  "an algorithm": [(app) => app.choose("average"), "Animals and vehicles"],
  "a typed link": [(app) => app.page.goto(`${SITE}#example=five`).then(() => app.idle()), "Five vertices"],
};

for (const [way, [goOn, shown]] of Object.entries(WAYS_ON)) {
  test(`${way} goes straight to the full page, and the next visit does too`, async ({ newcomer, page }) => {
    await newcomer.visit();
    await newcomer.press("Next step");
    await goOn(newcomer);
    await expect(title(newcomer)).toHaveText(shown);
    await expect(page.getByRole("navigation")).toBeVisible();
    await newcomer.press("Last step");
    expect((await newcomer.score()).rev).toBeGreaterThan(0);
    await newcomer.expectTrueCounters();
    await newcomer.visit();
    await expect(title(newcomer)).toBeVisible();
  });
}

test("the chosen algorithm runs on the familiar things", async ({ newcomer, page }) => {
  await newcomer.visit();
  await newcomer.choose("exact");
  await expect(page.getByLabel("Algorithm", { exact: true })).toHaveValue("exact");
  await newcomer.press("Last step");
  expect(await newcomer.score()).toEqual(SCORES[1]);
});

test("it waits through a reload, and a link passes it by", async ({ newcomer, page }) => {
  await newcomer.visit("#example=hub");
  await page.reload();
  await expect(title(newcomer)).toHaveText("A heavy hub");
  await newcomer.visit();
  await expect(page).toHaveURL(/doc=/);
  await page.reload();
  await expect(welcome(newcomer)).toBeVisible();
  await newcomer.press("Skip the introduction");
  await page.reload();
  await expect(title(newcomer)).toHaveText("A heavy hub");
});

test("someone with saved work has no need of it, but the help sheet brings it back", async ({ newcomer, page }) => {
  await newcomer.visit("#example=five");
  await newcomer.open("mine.txt", "P Q 3\nQ R 1");
  await newcomer.visit();
  await newcomer.press("Next step", "Help and shortcuts", "Show the introduction");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(newcomer.sentence).toContainText("1 of 4");
  await newcomer.press("Skip the introduction");
  await expect(title(newcomer)).toHaveText("mine.txt");
  await newcomer.expectStep(1);
});

for (const [width, height, colorScheme] of [[1366, 768, "light"], [1280, 720, "dark"], [390, 844, "dark"]] as const) {
  test(`it fits ${width}x${height} in the ${colorScheme} theme, and axe finds no violation`, async ({ newcomer, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await onEveryPage(newcomer, async () => {
      expect(await page.locator("html").evaluate((root) => [root.scrollWidth, root.scrollHeight])).toEqual([width, height]);
      expect(await violations(page)).toEqual([]);
    });
  });
}
