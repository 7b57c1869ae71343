import { expect, test, within } from "./support/app";
import { seeded } from "./support/graphs";
import { SEEDS, whims } from "./support/whims";

test("a worker's death is reported, the graph stays, and trying again works", async ({ app, page }) => {
  await app.visit("#example=five&step=last");
  const { edges } = await app.saved();
  // While the broken workers are busy, a new and sound one takes the job.
  for (const method of ["average", "single", "max-cut"]) {
    for (const worker of page.workers()) {
      await worker.evaluate(() => {
        self.onmessage = () => {
          throw new Error("broken on purpose");
        };
      });
    }
    await app.choose(method);
    if (await app.alert.isVisible()) break;
  }
  await expect(app.alert).toContainText("The solver stopped unexpectedly");
  expect((await app.saved()).edges).toEqual(edges);
  // Each idle worker was broken, and each try uses one up.
  await expect(async () => {
    if (await app.button("Try again").isVisible()) await app.press("Try again");
    expect((await app.score()).rev).toBeGreaterThan(0);
  }).toPass();
  await app.expectTrueCounters();
  expect(app.faults.splice(0).filter((fault) => !fault.includes("broken on purpose"))).toEqual([]);
});

test("a solver that cannot be fetched is reported, and fetched on the next try", async ({ app, page }) => {
  await page.route("**/solver*.wasm", (route) => route.abort());
  await app.visit("#example=five");
  await expect(app.alert).toContainText("could not be loaded");
  await page.unrouteAll();
  app.faults.length = 0;
  await app.press("Try again", "Last step");
  expect((await app.score()).rev).toBe(104);
});

test("wasm that cannot start is reported, and the user's work is there afterwards", async ({ app, page }) => {
  await app.visit();
  await app.open("mine.txt", "P Q 3");
  await page.route("**/*.wasm", (route) => route.fulfill({ body: "not wasm" }));
  await page.reload();
  await expect(app.alert).toContainText("Peelcut could not start");
  await page.unrouteAll();
  app.faults.length = 0;
  await app.button("Reload").click();
  await expect(page.getByRole("heading", { name: "mine.txt" })).toBeVisible();
});

for (const seed of SEEDS) {
  test(`300 random actions leave true counters (seed ${seed})`, async ({ app, page }) => {
    const random = seeded(seed);
    await app.visit();
    await page.getByLabel("Speed").selectOption("10");
    const actions = whims(app, random);
    for (let round = 0; round < 10; round++) {
      for (let k = 0; k < 30; k++) await actions[Math.floor(random() * actions.length)]?.();
      await app.idle();
      // Scrubbing also stops the playing.
      await app.click(await within(page.getByRole("slider", { name: "Timeline" }), 0.7, 0.5));
      await page.getByRole("heading", { name: "Peelcut" }).click();
      await app.keys("PageDown");
      await app.expectTrueCounters();
    }
  });
}
