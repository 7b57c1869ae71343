// A table in workers, links and storage, and measuring it again without its file.

import { execFileSync } from "node:child_process";

import { type App, expect, test } from "./support/app";
import { featureTable } from "./support/graphs";
import { PROGRAM } from "./support/places";

const PETS = "name,legs,mass,size\nCat,4,400,1\nHen,2,300,1\nDog,4,900,3\nEel,0,100,2\nAnt,6,1,0\nPig,4,800,4";

async function expectTheProgramsScores(app: App, input: string, flags: string): Promise<void> {
  await app.keys("End");
  const output = execFileSync(PROGRAM, ["cluster", "-", "--json", ...flags.split(" ")], { input });
  const { rev, cost_h } = JSON.parse(output.toString()) as { rev: number; cost_h: number };
  expect(await app.score(), flags).toEqual({ rev, costH: cost_h });
}

test("a table is standardised in one press, and a pasted link to it can be measured again", async ({ app, page }) => {
  await app.visit();
  await app.open("pets.csv", PETS);
  await app.choose("average");
  await app.press("Standardise");
  await expectTheProgramsScores(app, PETS, "-m average --standardize");
  await app.saved();
  const link = await page.evaluate(() => location.href);

  await app.visit("#example=five");
  await page.evaluate((link) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", link);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, link);
  await app.press("Preview and options");
  // The second change is made before the first has come back.
  await page.getByLabel("Metric").selectOption("manhattan");
  await page.getByLabel("Role of size").selectOption("Left out");
  await app.idle();
  await app.press("Done");
  await expectTheProgramsScores(app, PETS, "-m average --standardize --metric manhattan --ignore size");
});

test("a table too long to list gives the program's trees, outlives a reload, and is in no link", async ({ app, other, page }) => {
  const input = featureTable(3_200);
  await app.visit();
  await app.openWith("ward", "long.csv", input);
  await expectTheProgramsScores(app, input, "-m ward");
  await app.choose("average");
  await expectTheProgramsScores(app, input, "-m average");

  await expect(page).toHaveURL(/too-large=1/);
  await other.visit(new URL(page.url()).hash);
  await expect(other.alert).toContainText("too large for a link");

  await page.reload();
  await app.idle();
  await expect(app.alert).toHaveCount(0);
  await expectTheProgramsScores(app, input, "-m average");
});
