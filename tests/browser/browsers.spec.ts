// Firefox and WebKit, each served and from disk. A browser is slow to start, so both ways share one.

import puppeteer from "puppeteer-core";

import { type App, expect, test } from "./support/app";
import { onAStick, written } from "./support/disk";
import { linked, scoreFromScratch } from "./support/documents";
import { distanceMatrix } from "./support/graphs";
import { SITE } from "./support/places";
import { WebKit } from "./support/webkit";

/** Each way opens a file of its own, so that neither can pass on the work that the other has stored. */
async function bothWays(check: (address: string, file: string, name: string) => Promise<void>): Promise<void> {
  for (const [name, address] of [["served.csv", SITE], ["from-disk.csv", onAStick()]] as const) {
    await test.step(name, () => check(address, written(name, distanceMatrix(12)), name));
  }
}

/** What the page shows. It runs in the browser. */
function onShow(): { address: string; title?: string | null; rev: number } {
  return {
    address: location.href,
    title: document.querySelector("main[aria-busy=false] .heading h2")?.textContent,
    rev: Number(document.querySelector("[data-testid=rev]")?.getAttribute("data-value")),
  };
}

/** Another browser's link is at step 3, and its counter is true and the same as Chromium's. */
async function expectThirdStep(app: App, { address, rev }: ReturnType<typeof onShow>): Promise<void> {
  expect(linked(address).step).toBe(3);
  expect(rev).toBeCloseTo(scoreFromScratch(linked(address)).rev, 6);
  await app.visit(new URL(address).hash);
  expect((await app.score()).rev).toBe(rev);
}

test("Firefox opens a file, steps, shares and keeps work", async ({ app }) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 120_000 });
  try {
    const page = await firefox.newPage();
    const idle = (also: string) => page.waitForSelector(`main[aria-busy=false] ${also}`);
    page.on("pageerror", (error) => app.faults.push(String(error)));
    await page.setViewport({ width: 1366, height: 768 });

    await bothWays(async (address, file, name) => {
      await page.goto(address);
      await idle("select");
      await (await page.$("input[type=file]"))?.uploadFile(file);
      await idle(".heading .link");
      for (let step = 1; step <= 3; step++) {
        await page.keyboard.press("ArrowRight");
        await idle(`.count::-p-text(Step ${step} of)`);
      }
      await page.click("button::-p-text(Share)");
      await page.waitForSelector("::-p-text(Link copied)");
      await expectThirdStep(app, await page.evaluate(onShow));

      await page.goto("about:blank");
      await page.goto(address);
      await expect.poll(() => page.evaluate(onShow)).toMatchObject({ title: name });
    });
  } finally {
    await firefox.close();
  }
});

test("WebKit opens a file, steps, keeps work and reloads", async ({ app }) => {
  test.skip(process.platform !== "linux", "WebKitGTK runs only on Linux");
  const webkit = await WebKit.launch();
  try {
    const shown = () => webkit.evaluate(onShow);

    await bothWays(async (address, file, name) => {
      await webkit.goto(address);
      await webkit.find("main[aria-busy=false] select");
      await webkit.type("input[type=file]", file);
      await expect.poll(shown).toMatchObject({ title: name });
      for (let step = 1; step <= 3; step++) {
        await webkit.click(".transport .primary");
        await webkit.find(`.timeline input[aria-valuetext^="Step ${step} of"]`);
      }
      await expect.poll(async () => (await shown()).address).toMatch(/step=3\b/);
      const stepped = await shown();
      await expectThirdStep(app, stepped);

      await webkit.reload();
      await expect.poll(shown).toMatchObject({ title: name, rev: stepped.rev });
      // This address holds no document, so the work can only come from the browser's storage.
      await webkit.goto("about:blank");
      await webkit.goto(address);
      await expect.poll(shown).toMatchObject({ title: name, rev: stepped.rev });
    });
  } finally {
    webkit.close();
  }
});
