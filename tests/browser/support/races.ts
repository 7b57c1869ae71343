// Runs that stand side by side, in the lab and in the comparison.

import type { Locator, Page } from "@playwright/test";

import type { App } from "./app";
import { type Saved, type Score, scoreFromScratch } from "./documents";

export const SCREENS = [[1366, 768, ""], [1280, 720, "&present"]] as const;

export const track = (page: Page, method: string): Locator => page.locator(`.track[data-method=${method}]`);

export async function counted(run: Locator, objective = "Rev"): Promise<number> {
  return Number(await run.getByRole("group", { name: objective }).locator("strong").getAttribute("data-value"));
}

/** The score of the file that the Export menu saves for a run, worked out afresh. */
export async function exportedScore(app: App, run: string): Promise<Score> {
  await app.press("Export");
  await app.page.getByRole("group", { name: "Run to export" }).getByRole("button", { name: run }).click();
  const file = await app.download(app.button(/^Save to a file/));
  return scoreFromScratch(JSON.parse(file.toString()) as Saved);
}

/** How far the page, or any part of a run or a table, reaches past its room. */
export async function overflow(page: Page): Promise<number> {
  const parts = page.locator("html, main, .track, .scroller");
  return Math.max(...(await parts.evaluateAll((all) => all.flatMap((e) => [e.scrollHeight - e.clientHeight, e.scrollWidth - e.clientWidth]))));
}
