import { App, expect, test } from "./support/app";
import type { Saved } from "./support/documents";
import { seeded } from "./support/graphs";
import { addVertex, expectPieces, expectVertices, pieces, reopen, rows } from "./support/shelf";
import { SEEDS, whims } from "./support/whims";

const MINE = "P Q 3\nQ R 4";

async function openMine(app: App): Promise<void> {
  await app.visit();
  await app.open("mine.txt", MINE);
  await expectPieces(app, "PQR");
}

async function finishOwnTree(app: App): Promise<void> {
  await app.visit("#example=five");
  await app.press("Take over");
  await app.click(await app.vertex("B"));
  await app.press("Peel it off", "Finish all", "Accept");
}

/** How many steps each stored tree has. */
const lengths = async (app: App) => (await pieces(app)).map(({ document }) => document.tree?.decisions.length).sort();

test("stepping in one tab, or closing it, leaves another tab's edit alone", async ({ app, other, context }) => {
  await openMine(app);
  await other.visit();
  await addVertex(other);
  await addVertex(other);
  await other.page.close();
  await expectPieces(app, "PQRAB");
  await app.press("Next step");
  await app.page.close();

  const later = new App(await context.newPage());
  await later.visit();
  await expectVertices(later, "PQRAB");
  await expectPieces(later, "PQRAB");
});

test("two tabs that edit one piece end with both versions, and both lists show them", async ({ app, other }) => {
  await openMine(app);
  await other.visit();
  await addVertex(app);
  await expectPieces(app, "PQRA");
  const listed = await rows(app);
  await addVertex(other);
  await addVertex(other);
  await expectPieces(app, "PQRA", "PQRAB");
  await expect(listed).toHaveCount(2);
  await addVertex(other);
  await expectPieces(app, "PQRA", "PQRABC");
  await other.page.reload();
  await expectVertices(other, "PQRABC");
});

test("going back to an old entry shows the new graph, and saves no old one", async ({ app, page }) => {
  await openMine(app);
  await app.press("Lessons", "Explore");
  await addVertex(app);
  await app.leave();
  await page.evaluate(() => history.go(-3));
  await page.waitForURL(/doc=/);
  await expectVertices(app, "PQRA");
  await app.press("Next step");
  await app.visit();
  await expectPieces(app, "PQRA");
});

test("a second take-over leaves the first tree", async ({ app, page }) => {
  await finishOwnTree(app);
  const first = (await app.saved()).tree;
  await app.press("First step", "Take over");
  await app.click(await app.vertex("C"));
  await app.press("Peel it off");
  await expect(page.getByRole("status")).toContainText("Your earlier tree stays");
  await expect.poll(() => lengths(app)).toEqual([1, 4]);
  expect((await pieces(app)).map(({ document }) => document.tree)).toContainEqual(first);
});

test("Undo leaves a finished tree", async ({ app }) => {
  await finishOwnTree(app);
  await app.press("Undo", "Undo");
  await app.visit();
  expect(await lengths(app)).toEqual([4]);
});

test("the 21st piece deletes nothing", async ({ app }) => {
  await app.visit();
  const names = [...Array(25).keys()].map((index) => `v${index}`);
  for (const name of names) await app.open(`${name}.txt`, `${name} w 1`);
  await app.visit();
  await expectPieces(app, ...names.map((name) => `${name}w`));
  await expect(await rows(app)).toHaveCount(25);
});

test("looking at an example, or nudging one vertex, makes no piece", async ({ app }) => {
  await app.visit("#example=five");
  await app.choose("average");
  await app.press("Last step", "Edit");
  const [before, at] = [await app.saved(), await app.vertex("B")];
  await app.drag(at, { x: at.x + 30, y: at.y + 20 });
  expect((await app.saved()).positions).not.toEqual(before.positions);
  await app.visit();
  await expect(await rows(app)).toHaveCount(0);
});

test("a deletion can be undone, at once or on a later visit", async ({ app, page }) => {
  await openMine(app);
  const listed = await rows(app);
  await app.press("Delete mine.txt");
  await expect(listed).toHaveCount(0);
  await page.getByRole("status").getByRole("button", { name: "Undo" }).click();
  await expect(await rows(app)).toHaveCount(1);

  await app.press("Delete mine.txt");
  await app.visit();
  await expect(await rows(app)).toHaveCount(0);
  await page.getByText("Deleted (1)").click();
  await app.press("Restore");
  await reopen(app, "mine.txt");
  await expectVertices(app, "PQR");

  await rows(app);
  await app.press("Delete mine.txt");
  await page.getByText("Deleted (1)").click();
  await app.press("Delete for good");
  await expect(page.getByText("Deleted (1)")).toHaveCount(0);
});

test("a double click on Delete for good destroys one piece, and no row moves", async ({ app, page }) => {
  await app.visit();
  for (const name of ["one.txt", "two.txt"]) await app.open(name, "P Q 3");
  await expect(await rows(app)).toHaveCount(2);
  await app.press("Delete one.txt", "Delete two.txt");
  await page.getByText("Deleted (2)").click();
  const destroy = app.button("Delete for good");
  await destroy.last().scrollIntoViewIfNeeded();
  const place = await destroy.last().boundingBox();
  await destroy.first().dblclick({ delay: 150 });
  await app.idle();
  await expect(page.getByText("Gone for good")).toHaveCount(1);
  expect(await destroy.boundingBox()).toEqual(place);
});

test("a piece shows its date, size and thumbnail, and keeps the name that it is given", async ({ app, other, page }) => {
  await page.clock.setFixedTime(new Date(2031, 2, 14, 9, 26));
  await openMine(app);
  await other.visit();
  const row = await rows(app);
  await expect(row).toContainText("3 vertices, 2 edges");
  await expect(row).toContainText(/14 Mar 2031.*09:26/);
  await expect(row.locator(".thumbnail path").last()).toHaveAttribute("d", /^(M[^M]+){2}$/);

  const name = "<b>Week 3</b>";
  await app.press("Rename mine.txt");
  await page.keyboard.type("Not this");
  await app.keys("Escape");
  await app.press("Rename mine.txt");
  await page.keyboard.type(name);
  await app.keys("Enter");
  await expect(row).toContainText(name);
  await expect(page.getByRole("heading", { name })).toBeVisible();
  await addVertex(other);
  await expectPieces(app, "PQRA");
  await app.visit();
  await expect(page.getByRole("heading", { name })).toBeVisible();
});

test("reading a file again replaces only a reading that nothing was done to", async ({ app, page }) => {
  await openMine(app);
  const reread = async (rule: string) => {
    await app.press("Preview and options");
    await page.getByLabel("Repeated pairs").selectOption(rule);
    await app.idle();
    await app.press("Close");
  };
  await reread("sum");
  await addVertex(app);
  await expectPieces(app, "PQRA");
  await reread("max");
  await expectPieces(app, "PQR", "PQRA");
});

for (const way of ["reloading", "closing"]) {
  test(`${way} in the same instant as an edit keeps it`, async ({ app, other, page }) => {
    await other.leave();
    await app.visit("#example=five");
    await app.press("Edit");
    // From here on the database never answers this tab.
    await page.evaluate(() => (indexedDB.open = () => new EventTarget() as IDBOpenDBRequest));
    await app.graph.focus();
    await page.keyboard.press("n");
    if (way === "closing") {
      await page.close();
      await expect.poll(() => other.page.evaluate(() => localStorage.length)).toBe(1);
      await other.visit();
    } else {
      await page.reload();
    }
    const survivor = way === "closing" ? other : app;
    await expectVertices(survivor, "ABCDEF");
    await addVertex(survivor);
    await expectPieces(survivor, "ABCDEFG");
  });
}

test("a returning user sees their own work first, and never the example", async ({ app, page }) => {
  await openMine(app);
  await page.addInitScript(() => {
    const note = () => {
      const title = document.querySelector(".heading h2")?.textContent;
      if (title) document.documentElement.dataset.first ??= title;
    };
    new MutationObserver(note).observe(document, { subtree: true, childList: true });
  });
  await app.visit();
  await expect(page.locator("html")).toHaveAttribute("data-first", "mine.txt");
});

test("Back and Forward move between examples and the user's work, as each was left", async ({ app, page }) => {
  await app.visit("#example=hub&step=2");
  await app.press("Examples", /^Five vertices Small/);
  await addVertex(app);
  await app.open("mine.txt", MINE);
  for (const round of ["in one visit", "after a reload"]) {
    await test.step(round, async () => {
      await page.goBack();
      await expectVertices(app, "ABCDEF");
      await page.goBack();
      await app.expectStep(2);
      await page.goForward();
      await expectVertices(app, "ABCDEF");
      await page.goForward();
      await expectVertices(app, "PQR");
      await page.reload();
      await app.idle();
    });
  }
  await page.goBack();
  await app.idle();
  await addVertex(app);
  await expectPieces(app, "ABCDEFG", "PQR");
});

test("Back and Forward move between a lesson's pages", async ({ app, page }) => {
  await app.visit("#lesson=objectives");
  await app.press("Just show me", "Continue");
  await expect(page.getByText(/page 2 of/)).toBeVisible();
  await page.goBack();
  await expect(page.getByText(/page 1 of/)).toBeVisible();
  await page.goForward();
  await expect(page.getByText(/page 2 of/)).toBeVisible();
});

/** What a user would miss of a document: its graph, and its tree if that is their own. */
function essence({ labels, edges, tree, own_splits }: Saved): string {
  return JSON.stringify([labels, edges, own_splits ? tree?.order : null, own_splits ? tree?.decisions : null]);
}

for (const seed of SEEDS) {
  test(`random actions in two tabs, with reloads, Back and Forward, lose nothing (seed ${seed})`, async ({ app, other }) => {
    const random = seeded(seed);
    const pick = <T>(options: T[]): T => options[Math.floor(random() * options.length)] as T;
    await openMine(app);
    await other.visit();
    const move = (tab: App, by: number) =>
      tab.page.evaluate(async (by) => {
        const { navigation } = window as unknown as { navigation: { canGoBack: boolean; canGoForward: boolean } };
        if (!(by < 0 ? navigation.canGoBack : navigation.canGoForward)) return;
        await new Promise((done) => {
          addEventListener("popstate", done, { once: true });
          history.go(by);
        });
      }, by);
    const ways: ((tab: App) => Promise<unknown>)[] = [
      (tab) => tab.page.reload(),
      (tab) => move(tab, -1),
      (tab) => move(tab, -1).then(() => move(tab, -1)),
      (tab) => move(tab, 1),
      (tab) => tab.press("Examples", /^Five vertices Small/),
      async (tab) => pick(await (await rows(tab)).locator(".item").all()).click(),
    ];

    /** The latest version of each piece, by id. */
    let seen = new Map<number, string>();
    for (let round = 0; round < 16; round++) {
      const [tab, bystander] = random() < 0.5 ? [app, other] : [other, app];
      const actions = whims(tab, random);
      for (let k = 0; k < 6; k++) await pick(actions)();
      await tab.idle();
      // An edit that no other round makes, so that this version can be told from all others.
      if (!(await tab.page.locator("textarea").isVisible())) await tab.press("Text");
      const text = tab.page.locator("textarea");
      await text.fill(`${await text.inputValue()}\nround${round} mark 1`);
      await expect.poll(async () => (await tab.saved()).labels).toContain(`round${round}`);
      const made = await tab.saved();

      // Moving about, in either tab, may change no piece and lose no version.
      await pick(ways)(tab);
      await tab.idle();
      const versions = async () => new Map((await pieces(tab)).map(({ id, document }) => [id, essence(document)]));
      await expect.poll(async () => [...(await versions()).values()]).toContain(essence(made));
      const now = await versions();
      expect([...now.keys()]).toEqual(expect.arrayContaining([...seen.keys()]));
      await pick(ways)(bystander);
      await bystander.idle();
      await bystander.page.keyboard.press("PageDown");
      await bystander.saved();
      await expect.poll(() => bystander.page.evaluate(() => localStorage.length)).toBe(0);
      seen = await versions();
      expect(seen).toEqual(now);
    }
    await expect(await rows(app)).toHaveCount(seen.size);
  });
}
