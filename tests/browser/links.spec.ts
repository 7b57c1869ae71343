import { readFileSync } from "node:fs";
import { join } from "node:path";

import { App, expect, test } from "./support/app";
import { distanceMatrix } from "./support/graphs";
import { FIXTURES } from "./support/places";

const FILE = readFileSync(join(FIXTURES, "version-1.peelcut.json"), "utf8");
const LINK = readFileSync(join(FIXTURES, "version-1.link.txt"), "utf8").trim();

test("a shared link restores the user's own splits in a clean profile", async ({ app, page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.visit("#example=hub&step=1");
  await app.press("Take over");
  await app.click(await app.vertex("K"));
  await app.press("Peel it off", "Finish all", "Accept", "Previous step", "Share");
  await expect(page.getByRole("status")).toContainText("Link copied");

  const stranger = new App(await browser.newPage());
  await stranger.visit(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  expect(await stranger.saved()).toEqual(await app.saved());
  expect(await stranger.score()).toEqual(await app.score());
  expect(stranger.faults).toEqual([]);
  await stranger.page.close();
});

test("the user's own tree outlives the run that replaces it", async ({ app, page }) => {
  await app.visit("#example=five");
  await app.press("Take over");
  await app.click(await app.vertex("B"));
  await app.press("Peel it off", "Stop choosing", "Let the algorithm finish", "Last step");
  const mine = await app.saved();
  await app.choose("average");
  await expect(page.getByRole("status")).toContainText("replaced your own tree");
  await app.visit();
  await app.press("Examples", /with your own tree/);
  expect(await app.saved()).toEqual(mine);
  await app.expectStep(4);
});

test("version 1 opens from a link and from a file, and a saved file opens again", async ({ app }) => {
  const atStep4 = { rev: 70 + 22.5 + 8, costH: 7 + 5 + 3 };
  await app.visit(`#doc=${LINK}`);
  expect(await app.score()).toEqual(atStep4);
  await app.visit("#example=five");
  await app.open("old.peelcut.json", FILE);
  expect(await app.score()).toEqual(atStep4);

  await app.press("Next step", "Export");
  const [file, before] = [await app.download(app.button(/^Save to a file/)), await app.saved()];
  await app.visit("#example=five");
  await app.open("new.peelcut.json", file);
  expect(await app.saved()).toEqual(before);
});

test("the user's drawing outlives a reload, and someone else's link", async ({ app, page }) => {
  await app.visit();
  await app.open("mine.txt", "P Q 3\nQ R 4");
  await app.press("Next step");
  const mine = await app.saved();
  await page.reload();
  await app.idle();
  expect(await app.saved()).toEqual(mine);

  await app.visit(`#doc=${LINK}`);
  await app.press("Next step");
  await app.visit();
  expect(await app.saved()).toEqual(mine);
  await app.visit("#example=five");
  await app.press("Examples", /^mine.txt/);
  expect(await app.saved()).toEqual(mine);
});

test("a typed link is followed without a reload, and Back returns to the last view", async ({ app, page }) => {
  await app.visit();
  await page.evaluate(() => (location.hash = "example=clique&n=40&k=8&method=max-cut&seed=1&step=3"));
  await app.expectStep(3);
  await app.idle();
  await app.press("Clique lab");
  await expect(page).toHaveURL(/view=lab/);
  await page.goBack();
  await expect(page.getByTestId("rev")).toHaveText("800");
});

// The tests of the address and of documents, in Rust, have the other faults.
test("a faulty link says what is wrong with it, and leaves a page that works", async ({ app }) => {
  await app.visit(`#doc=${LINK.slice(0, -20)}`);
  await expect(app.alert).toContainText("cut off");
  await app.press("Next step");
  await app.expectStep(1);
});

test("a graph too large for a link offers the file", async ({ app }) => {
  await app.visit();
  await app.open("many.csv", distanceMatrix(200));
  await app.press("Share");
  await expect(app.alert).toContainText("too large for a link");
  expect((await app.download(app.button("Save to a file"))).toString()).toContain('"Town 200"');
});

test("without a clipboard, the link is shown for copying", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await app.visit("#example=five&step=2");
  await app.press("Share");
  const field = page.getByRole("dialog").getByRole("textbox");
  await expect(field).toBeFocused();
  const selected = await field.evaluate((own: HTMLTextAreaElement) => own.value.slice(own.selectionStart, own.selectionEnd));
  await app.visit(new URL(selected).hash);
  await app.expectStep(2);
});
