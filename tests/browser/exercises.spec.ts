import { execFileSync } from "node:child_process";

import { type App, expect, test } from "./support/app";
import { linked, pack, scoreFromScratch } from "./support/documents";
import { PROGRAM } from "./support/places";

const QUESTION = "Is <b>this</b> & that\n“optimal”?";

test.beforeEach(({ context }) => context.grantPermissions(["clipboard-read", "clipboard-write"]));

async function copied(app: App, button: string): Promise<string> {
  await app.press(button);
  await expect(app.page.getByRole("status")).toContainText("Link copied");
  return app.page.evaluate(() => navigator.clipboard.readText());
}

async function set(app: App, hash: string, goal: string): Promise<void> {
  await app.visit(`#${hash}&view=exercise`);
  await app.page.getByLabel("Question").fill(QUESTION);
  await app.page.getByLabel("Goal").selectOption(goal);
  await app.idle();
}

async function pick(app: App, names: string, button: string): Promise<void> {
  for (const name of names) await app.click(await app.vertex(name));
  await app.press(button);
}

test("an exercise is set, played without the solver, handed in and marked", async ({ app, page }) => {
  await set(app, "example=five", "optimum");
  await expect(page.getByText("The optimum is 104.")).toBeVisible();
  const exercise = await copied(app, "Copy the link");

  await app.visit(`${new URL(exercise).hash}&method=exact&view=compare`);
  expect(await page.locator(".question").textContent()).toBe(QUESTION);
  await expect(page.getByLabel("Algorithm").or(app.button("Compare")).or(page.getByText("104"))).toHaveCount(0);
  await page.getByLabel("Your name").fill("=first()");
  await pick(app, "A", "Peel it off");
  const unfinished = await copied(app, "Hand in");
  await pick(app, "B", "Peel it off");
  await pick(app, "C", "Peel it off");
  await expect(page.locator(".verdict")).toContainText("Not yet");
  await app.press("Undo");
  await expect(page.locator(".verdict")).toHaveCount(0);
  await pick(app, "C", "Peel it off");
  const poor = await copied(app, "Hand in");
  await page.reload();
  await app.idle();
  await expect(page.getByLabel("Your name")).toHaveValue("=first()");
  await app.press("Start again");
  await pick(app, "AD", "Make this split");
  await pick(app, "C", "Peel it off");
  await expect(page.locator(".verdict")).toHaveText("Goal met. Your tree has Rev 104.");
  const right = await copied(app, "Hand in");

  const edited = { ...linked(right), edges: linked(right).edges.slice(1) };
  const list = [poor, `second: ${right}`, right.slice(0, -40), unfinished, `#doc=${pack(JSON.stringify(edited))}`].join("\n");
  await app.press("Export", /^Mark answers/);
  await page.getByLabel("The answers").fill(list);
  await expect(page.locator(".mark-sheet td:nth-child(3)")).toHaveText(["not met", "met", "damaged", "unfinished", "other graph"]);
  const csv = (await app.download(app.button("Download CSV"))).toString();
  const { rev, costH } = scoreFromScratch({ ...linked(poor), step: 4 });
  expect(csv).toContain(`1,"'=first()",not-met,${rev},${costH},\n2,second,met,104,`);
  expect(execFileSync(PROGRAM, ["mark", exercise, "-"], { input: list }).toString()).toBe(csv.slice(1));
  expect(csv[0]).toBe("\ufeff");

  await page.reload();
  await expect(page.locator(".mark-sheet tbody tr")).toHaveCount(5);
  await page.getByLabel("The answers").fill(`${right} ${"-".repeat(6e6)}`);
  await expect(app.alert).toContainText("will not survive a reload");
});

test("a goal that no tree can meet, or a step that nobody can predict, is refused", async ({ app, page }) => {
  await set(app, "example=five&method=exact", "beat");
  await expect(page.locator(".verdict")).toContainText("no tree beats it");
  await page.getByLabel("Goal").selectOption("reach");
  await page.getByLabel("Score").fill("105");
  await expect(page.locator(".verdict")).toContainText("none has a better Rev than 104");
  await page.getByLabel("Score").fill("1,400");
  await page.reload();
  await expect(page.locator(".verdict")).toContainText("Is that 1400 or 1.4?");
  await expect(page.getByLabel("Question")).toHaveValue(QUESTION);
  await expect(app.button("Copy the link")).toHaveCount(0);
  await page.getByLabel("Goal").selectOption("predict");
  await expect(page.locator(".verdict")).toContainText("Step to just before a peel");
  await expect(app.button("Copy the link")).toHaveCount(0);
});

test("a peel and a merge are predicted, with another try", async ({ app, page }) => {
  for (const [hash, wrong, right] of [["example=hub", "A", "H"], ["example=five&method=average&play=up", "AB", "BE"]] as const) {
    await set(app, hash, "predict");
    await app.visit(new URL(await copied(app, "Copy the link")).hash);
    await pick(app, wrong, "Check");
    await expect(page.locator(".verdict")).toContainText("Not yet");
    await app.press("Start again");
    // Picks that were never checked are handed in too.
    for (const name of right) await app.click(await app.vertex(name));
    const report = execFileSync(PROGRAM, ["score", await copied(app, "Hand in"), "--json"]).toString();
    expect(JSON.parse(report)).toEqual({ name: "", result: "met" });
    await expect(page.locator(".verdict")).toContainText("Goal met");
  }
});

test("a link that names no graph shows its own view, and an exercise can be left", async ({ app, page }) => {
  await set(app, "example=five", "optimum");
  const exercise = new URL(await copied(app, "Copy the link")).hash;
  await app.visit(exercise);
  await pick(app, "A", "Peel it off");
  await page.evaluate(() => (location.hash = "view=schedule"));
  await expect(page.locator(".schedule")).toContainText("A heavy hub");
  await app.visit("#view=schedule");
  await expect(page.locator(".schedule")).toContainText("A heavy hub");

  // With no link at all, the student carries on.
  await app.visit();
  await expect(page.locator(".question")).toBeVisible();
  await app.press("Leave the exercise");
  await expect(page.getByRole("status")).toContainText("Your answer is under Your work");
  await expect(app.button("Compare")).toBeVisible();
});
