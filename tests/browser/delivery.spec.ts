import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { expect, test } from "./support/app";
import { onAStick } from "./support/disk";
import { distanceMatrix } from "./support/graphs";
import { SITE_FOLDER } from "./support/places";
import { FIRST_RELEASE, addVertex, expectVertices, rows } from "./support/shelf";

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
