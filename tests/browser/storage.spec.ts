import { expect, test } from "./support/app";
import { type Saved, edgeList, linked } from "./support/documents";
import { chain, distanceMatrix, sparseGraph } from "./support/graphs";
import { SITE } from "./support/places";
import { FIRST_RELEASE, addVertex, expectPieces, expectVertices, pieces, reopen, rows, table } from "./support/shelf";

interface Entry {
  title: string;
  step: number;
  document: string;
}

const ENTRIES = Object.entries(FIRST_RELEASE).map(([key, text]) => ({ key, text, ...(JSON.parse(text) as Entry) }));
const contents = ({ document, step }: Entry): Saved => linked(`${SITE}#step=${step}&doc=${document}`);

test("the first release's work is taken in whole", async ({ app, page }) => {
  await app.visit();
  await page.evaluate((entries) => Object.assign(localStorage, entries), FIRST_RELEASE);
  await app.visit();
  await expect(await rows(app)).toHaveCount(ENTRIES.length);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  for (const entry of ENTRIES) {
    await reopen(app, entry.title);
    expect(await app.saved()).toMatchObject({ ...contents(entry), version: expect.any(Number) });
  }
});

test("what an old tab writes later is taken in too, and replaces nothing", async ({ app, other }) => {
  await app.visit();
  const listed = await rows(app);
  await other.leave();
  for (const [index, { text }] of ENTRIES.entries()) {
    for (const time of ["once", "again"]) {
      await other.page.evaluate((text) => localStorage.setItem("peelcut.work.1", text), text);
      await expect.poll(() => other.page.evaluate(() => localStorage.length), time).toBe(0);
      await expect(listed).toHaveCount(index + 1);
    }
  }
});

test("a damaged entry is kept and reported, and the others are taken in", async ({ app, page }) => {
  const [first] = ENTRIES;
  const damaged = {
    "peelcut.work.1": first?.text.slice(0, -30) ?? "",
    "peelcut.work.2": JSON.stringify({ ...JSON.parse(first?.text ?? ""), title: "Torn", document: first?.document.slice(0, -9) }),
  };
  await app.visit();
  await page.evaluate((entries) => Object.assign(localStorage, entries), { ...FIRST_RELEASE, ...damaged });
  await app.visit();
  await expect(app.alert).toContainText(/damaged.*Torn/);
  await expect(app.alert).toContainText("peelcut.work.1");
  expect(await pieces(app)).toHaveLength(ENTRIES.length);
  await app.visit();
  await expect(app.alert).toHaveCount(0);
  await expect((await rows(app)).filter({ hasText: "Damaged" })).toHaveCount(2);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(damaged);
});

test("a graph of 244,650 edges is kept exactly, and its edges go with its last piece", async ({ app, page }) => {
  const file = async () => {
    await app.press("Export");
    return (await app.download(app.button(/^Save to a file/))).toString();
  };
  await app.visit("#method=average");
  await app.open("large.csv", distanceMatrix(700));
  await app.press("Last step");
  const before = await file();
  await expect(await rows(app)).toContainText("700 vertices, 244,650 edges");
  await app.visit();
  expect((await file()) === before).toBe(true);

  await rows(app);
  await app.press("Delete large.csv");
  expect(await table(app, "edges")).toHaveLength(1);
  await page.getByText("Deleted (1)").click();
  await app.press("Delete for good");
  expect(await table(app, "edges")).toHaveLength(0);
});

test("a tree on a graph too large for a link outlives a reload that comes at once", async ({ app, page }) => {
  await app.visit("#method=random");
  await app.open("sparse.txt", sparseGraph(5_000, 30));
  await expect(await rows(app)).toHaveCount(1);
  await page.evaluate(() => (indexedDB.open = () => new EventTarget() as IDBOpenDBRequest));
  await app.open("chain.nwk", chain(5_000));
  const score = await app.score();
  await page.reload();
  await app.idle();
  expect(await app.score()).toEqual(score);
  await expect(await rows(app)).toContainText("with your own tree");
});

test("leaving before a large file is stored asks first", async ({ app, page }) => {
  await app.visit("#method=average");
  await app.press("Next step");
  await page.evaluate(() => (indexedDB.open = () => new EventTarget() as IDBOpenDBRequest));
  await app.open("large.csv", distanceMatrix(400));
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
});

test("full storage is reported with the file on offer, and nothing is lost when there is room again", async ({ app, page, context }) => {
  const [browser, origin] = [await context.newCDPSession(page), new URL(SITE).origin];
  await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await app.visit("#example=five");
  await page.evaluate((entries) => Object.assign(localStorage, entries), FIRST_RELEASE);
  await app.visit("#example=five");
  await app.open("mine.txt", "P Q 3");
  await expect(app.alert).toContainText("storage is full");
  expect(edgeList(JSON.parse((await app.download(app.button("Save to a file"))).toString()) as Saved)).toEqual(["P Q 3"]);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(FIRST_RELEASE);

  await browser.send("Storage.overrideQuotaForOrigin", { origin });
  await app.choose("average");
  await expect(app.alert).toHaveCount(0);
  await expectPieces(app, "PQ");
});

test("a database that another tab blocks delays nothing, and the work comes once it is free", async ({ app, other }) => {
  await app.visit();
  await app.open("mine.txt", "P Q 3");
  await expectPieces(app, "PQ");
  await other.leave();
  // An upgrade waits for an open connection, and every later request waits for the upgrade.
  const connection = await other.page.evaluateHandle(async () => {
    const held = indexedDB.open("peelcut");
    await new Promise((done) => (held.onsuccess = done));
    const upgrade = indexedDB.open("peelcut", 2);
    upgrade.onupgradeneeded = () => upgrade.transaction?.abort();
    upgrade.onerror = (event) => event.preventDefault();
    await new Promise((done) => (upgrade.onblocked = done));
    return held.result;
  });
  await app.visit();
  await expect(app.alert).toContainText("another Peelcut tab is blocking");
  await connection.evaluate((database) => database.close());
  await expect(app.alert).toHaveCount(0);
  await expectVertices(app, "PQ");
});

test("the browser is asked to keep the work, and a refusal brings the offer of a file", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." });
    if (isSecureContext) navigator.storage.persist = () => Promise.resolve(!(document.body.dataset["asked"] = "yes"));
  });
  await app.visit("#example=five");
  await addVertex(app);
  await expect(page.locator("body")).toHaveAttribute("data-asked", "yes");
  await expect(page.getByRole("status")).toContainText("may clear it after a week");
  await rows(app);
  expect((await app.download(app.button("Save the open work to a file"))).toString()).toContain('"format":"peelcut"');
});

test("forbidden storage is reported with the file on offer, and Back and reloading still work", async ({ app, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    indexedDB.open = refuse;
  });
  await app.visit();
  await app.open("mine.txt", "P Q 3");
  await expect(app.alert).toContainText("storage turned off");
  await expect(app.button("Save to a file")).toBeVisible();
  await app.press("Dismiss", "Examples", /^Five vertices Small/);
  await page.goBack();
  await expectVertices(app, "PQ");
  await page.reload();
  await expectVertices(app, "PQ");
});

test("the first release's work opens even where there is no database", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await app.visit();
  await page.evaluate((entries) => Object.assign(localStorage, entries), FIRST_RELEASE);
  for (const entry of ENTRIES) {
    await reopen(app, entry.title);
    expect((await app.saved()).edges).toEqual(contents(entry).edges);
  }
});
