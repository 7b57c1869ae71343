import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { type App, expect, test } from "./support/app";
import { edgeList } from "./support/documents";
import { distanceMatrix, featureTable } from "./support/graphs";
import { DATA, PROGRAM } from "./support/places";

async function expectTheProgramsScores(app: App, input: string | Buffer): Promise<void> {
  await app.visit();
  await app.open("distances.csv", input);
  await expect(app.page.locator(".heading")).toContainText("21 × 21 distance matrix");
  await app.press("Last step");
  for (const method of ["peel", "random", "peel-schedule", "max-cut", "average", "best"]) {
    await app.choose(method);
    const output = execFileSync(PROGRAM, ["cluster", "-", "--method", method, "--seed", "1", "--json"], { input });
    const { rev, cost_h } = JSON.parse(output.toString()) as { rev: number; cost_h: number };
    expect(await app.score(), method).toEqual({ rev, costH: cost_h });
  }
}

test("a distance matrix gives the command line's scores", async ({ app }) => {
  await expectTheProgramsScores(app, distanceMatrix(21));
});

test("R's eurodist gives the command line's scores", async ({ app }) => {
  const file = join(DATA, "real/eurodist.csv");
  test.skip(!existsSync(file), "the public data is absent");
  await expectTheProgramsScores(app, readFileSync(file));
});

test("a bad file names its line and cause, and the graph stays", async ({ app }) => {
  await app.visit("#example=five&step=2");
  const before = await app.saved();
  for (const [content, message] of [
    ["A B 1\nB C -2", /line 2.*negative/i],
    ["A B 1\nB C NaN", /line 2.*NaN/i],
    ["A B 1\nB C 2\nC D inf", /line 3.*infinite/i],
    [",A,B,C\nA,0,1,2\nB,1,0\nC,2,3,0", /line 3/i],
    ["", /empty/i],
  ] as const) {
    await app.open("bad.txt", content);
    await expect(app.alert).toContainText(message);
    expect(await app.saved()).toEqual(before);
  }
});

test("pairs that disagree are combined in one click", async ({ app }) => {
  await app.visit();
  await app.open("twice.csv", "from,to,weight\nA,B,1\nB,C,5\nB,A,2");
  await expect(app.alert).toContainText(/line 2.*line 4|line 4.*line 2/i);
  await app.press("Use the sum");
  expect(edgeList(await app.saved())).toEqual(["A B 3", "B C 5"]);
});

test("similarities are noticed, converted and scored by Dasgupta's cost", async ({ app, page }) => {
  await app.visit("#method=exact");
  await app.open("alike.csv", ",A,B,C\nA,1,0.75,0.25\nB,0.75,1,0.5\nC,0.25,0.5,1");
  await app.press("Read as similarities", "Last step");
  // A and B part last: 2 × 0.75 + 3 × (0.25 + 0.5).
  await expect(page.getByTestId("dasgupta")).toHaveText("3.75");
});

test("a table's columns and metric can be chosen", async ({ app, page }) => {
  await app.visit();
  await app.open("pets.csv", "name,legs,mass,size\nCat,4,4,1\nHen,2,3,1\nDog,4,9,3\nEel,0,1,2");
  await app.press("Preview and options");
  await page.getByLabel("Metric").selectOption("manhattan");
  await app.idle();
  await page.getByLabel("Role of size").selectOption("Left out");
  await app.idle();
  await app.press("Close");
  expect(edgeList(await app.saved())).toContain("Cat Dog 5");
});

test("a doubt shows the first rows and asks, and a click moves the header", async ({ app, page }) => {
  await app.visit();
  await app.open("friends.csv", "who,whom\nA,B\nB,C");
  await expect(page.getByRole("status").filter({ hasText: "If it is a header" }).getByRole("table")).toContainText("whom");
  await app.press("It is the header");
  await expect(page.locator(".heading")).toContainText("Header in row 1; ends from “who” and “whom”");
  expect(edgeList(await app.saved())).toEqual(["A B 1", "B C 1"]);
  await app.press("Preview and options", "Row 1 is the header", "Done");
  expect(edgeList(await app.saved())).toContain("who whom 1");
});

test("a choice in the preview can be taken back, and the preview outlasts Undo and a bad file", async ({ app, page }) => {
  const [sheet, row] = [page.getByRole("dialog"), (number: number) => `Row ${String(number)} is the header`];
  await app.visit();
  await app.open("survey.csv", "My survey\nname,x,y\nAnn,0,0\nBob,3,4\nCy,6,8");
  await app.press("Preview and options", row(1));
  await expect(sheet).toContainText("cannot be read that way");
  await expect(sheet.getByLabel(row(1))).toHaveAttribute("aria-pressed", "true");
  await sheet.getByRole("button", { name: "Undo" }).click();
  await expect(sheet.getByLabel(row(2))).toHaveAttribute("aria-pressed", "true");
  await sheet.getByLabel("Role of y").selectOption("Left out");
  await app.idle();
  await app.press("Done", "Undo");
  await app.open("bad.csv", "name,x\nA,1\nB,2\nC,3\nD,4\nE,5\nF,6\nG,8o");
  await app.press("Reading options");
  await expect(sheet.locator(".fault")).toContainText("8o");
  await app.press("Done", "Dismiss", "Preview and options");
  await expect(sheet.getByLabel("Role of y")).toHaveValue("Feature");
});

test("a refused table is put right in its preview", async ({ app, page }) => {
  await app.visit();
  await app.open("trips.csv", "from,to,cost,km\nA,B,-1,5\nB,C,2,7");
  await app.press("Reading options");
  await page.getByLabel("Role of km").selectOption("Weight");
  await app.idle();
  await expect(page.getByLabel("Role of cost")).toHaveValue("Left out");
  await app.press("Close");
  expect(edgeList(await app.saved())).toEqual(["A B 5", "B C 7"]);
});

test("cells are pasted, and files dropped, anywhere", async ({ app, page }) => {
  await app.visit();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\tOslo\tSão Paulo\r\nOslo\t0\t9\r\nSão Paulo\t9\t0\r\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await app.idle();
  expect(edgeList(await app.saved())).toEqual(["Oslo São Paulo 9"]);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["graph { a -- b [weight=2] }"], "two.dot"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await app.idle();
  expect(edgeList(await app.saved())).toEqual(["a b 2"]);
});

test("compressed and UTF-16 files read as the clean one does", async ({ app }) => {
  const table = featureTable(8);
  await app.visit();
  await app.open("clean.csv", table);
  const clean = edgeList(await app.saved());
  expect(clean).toHaveLength(28);
  for (const bytes of [gzipSync(table), Buffer.from(`\ufeff${table}`, "utf16le")]) {
    await app.visit("#example=five");
    await app.open("table", bytes);
    expect(edgeList(await app.saved())).toEqual(clean);
  }
});

test("a tree file is scored, or its strange leaves named", async ({ app }) => {
  await app.visit("#example=five");
  await app.open("homework.nwk", "((A,D),((B,E),C));");
  expect(await app.score()).toEqual({ rev: 19 * 5 + 3 * 3, costH: 19 + 3 * 2 });
  await app.open("other.nwk", "((A,D),((B,Q),C));");
  await expect(app.alert).toContainText(/“Q”.*“E”|“E”.*“Q”/);
});
