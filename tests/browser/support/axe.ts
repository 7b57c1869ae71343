// Faults of accessibility, as axe finds them.

import type { Page } from "@playwright/test";
import axe from "axe-core";

/** Each element that breaks a rule, with the rule's name. */
export async function violations(page: Page, options: axe.RunOptions = {}): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async (options) => {
    // Otherwise it also describes every element that passes, which takes much of its time.
    const found = await (window as unknown as { axe: typeof axe }).axe.run({ ...options, resultTypes: ["violations"] });
    return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, options);
}
