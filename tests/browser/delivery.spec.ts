import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import puppeteer from "puppeteer-core";

import { expect, test } from "./support/app";
import { linked, scoreFromScratch } from "./support/documents";
import { distanceMatrix } from "./support/graphs";
import { SITE, SITE_FOLDER } from "./support/places";
import { FIRST_RELEASE, addVertex, expectVertices, rows } from "./support/shelf";

/** The one-file page, alone in a folder. */
function onAStick(): string {
  const file = test.info().outputPath("peelcut.html");
  copyFileSync(join(SITE_FOLDER, "peelcut.html"), file);
  return pathToFileURL(file).href;
}

test("the one-file page works from disk with no network", async ({ app, page, context }) => {
  await context.setOffline(true);
  await page.goto(onAStick());
  await app.idle();
  await app.open("towns.csv", distanceMatrix(12));
  await app.choose("exact");
  await app.press("Last step");
  await app.expectTrueCounters();
  await expect(page.getByTestId("rev-certificate")).toHaveText("optimal");
  await app.press("Lessons");
  await expect(page.locator(".course")).toBeVisible();
});

test("the one-file page keeps work, and takes in the first release's", async ({ app, page }) => {
  const file = onAStick();
  await page.goto(file);
  await app.idle();
  await page.evaluate((entries) => Object.assign(localStorage, entries), FIRST_RELEASE);
  await app.open("mine.txt", "P Q 3");
  await addVertex(app);
  await page.goto("about:blank");
  await page.goto(file);
  await expectVertices(app, "PQA");
  await expect(await rows(app)).toHaveCount(1 + Object.keys(FIRST_RELEASE).length);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("the first view downloads at most 900 KB gzipped", async ({ app, page }) => {
  const bodies: Promise<Buffer>[] = [];
  page.on("response", (response) => bodies.push(response.body()));
  await app.visit();
  await page.waitForLoadState("networkidle");
  await expect(page.locator(".count")).toHaveText("Step 0 of 16");
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(900_000);
});

test("each file that comes later is named by its content, so a cached one is never stale", async ({ app, page }) => {
  await app.visit();
  for (const part of ["solver-script", "solver-wasm", "reader-script", "reader-wasm"]) {
    const name = (await page.locator(`meta[name=${part}]`).getAttribute("content")) ?? "";
    expect(name).toContain(createHash("sha256").update(readFileSync(join(SITE_FOLDER, name))).digest("hex").slice(0, 16));
  }
});

for (const where of ["a site", "disk"]) {
  test(`Firefox loads, steps, shares and keeps work from ${where}`, async ({ app }) => {
    const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 120_000 });
    try {
      const [page, file] = [await firefox.newPage(), test.info().outputPath("towns.csv")];
      const idle = (also: string) => page.waitForSelector(`main[aria-busy=false] ${also}`);
      page.on("pageerror", (error) => app.faults.push(String(error)));
      await page.setViewport({ width: 1366, height: 768 });
      await page.goto(where === "disk" ? onAStick() : SITE);
      await idle("select");
      writeFileSync(file, distanceMatrix(12));
      await (await page.$("input[type=file]"))?.uploadFile(file);
      await idle(".heading .link");
      for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
      await page.click("button::-p-text(Share)");
      await page.waitForSelector("::-p-text(Link copied)");

      const address = await page.evaluate(() => location.href);
      const rev = await page.$eval("[data-testid=rev]", (counter) => Number(counter.getAttribute("data-value")));
      expect(linked(address).step).toBe(3);
      expect(rev).toBeCloseTo(scoreFromScratch(linked(address)).rev, 6);
      await page.goto("about:blank");
      await page.goto(address.split("#")[0] ?? "");
      await idle(".explore");
      expect(await page.$eval(".heading h2", (heading) => heading.textContent)).toBe("towns.csv");
      await app.visit(new URL(address).hash);
      expect((await app.score()).rev).toBe(rev);
    } finally {
      await firefox.close();
    }
  });
}
