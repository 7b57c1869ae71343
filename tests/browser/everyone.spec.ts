import { type App, expect, test } from "./support/app";
import { violations } from "./support/axe";
import { distanceMatrix, featureTable } from "./support/graphs";

/** Each view, with the buttons that open more of it. */
const VIEWS: [string, ...(string | RegExp)[]][] = [
  ["example=hub&step=1", "Text"],
  ["example=five", "Take over", "Split it"],
  ["example=clique&step=last&pane=matrix", "Examples"],
  ["example=cities", "Export"],
  ["example=five", "More settings"],
  ["example=cube"],
  ["example=bipartite&method=max-cut&step=1&view=cut"],
  ["example=cities&view=compare"],
  ["view=lab"],
  ["view=schedule"],
  ["example=blue-chain&view=proofs&claim=hidden-cut"],
  ["example=worst-peel&view=break"],
  ["view=lessons"],
  ["example=five&view=exercise"],
  ["lesson=objectives"],
  ["lesson=clique", "Just show me"],
  ["example=hub&step=3&present=1"],
  ["example=hub&step=3&embed=1"],
];

async function inEveryView(app: App, check: (where: string) => Promise<void>): Promise<void> {
  for (const [hash, ...buttons] of VIEWS) {
    await app.visit(`#${hash}`);
    await app.press(...buttons);
    await check(hash);
  }
  await app.visit("#example=hub&step=3");
  if (await app.button("Tree").isVisible()) await app.press("Tree");
  await app.press("Cut line");
  await check("the cut line");
  await app.visit();
  await app.keys("?");
  await expect(app.page.getByRole("dialog")).toContainText("Add a vertex");
  await check("the shortcuts");
  await app.keys("Escape");
  await app.open("table.csv", featureTable(150));
  await check("150 vertices");
  await app.press("Preview and options");
  await check("the reading options");
  await app.press("Close");
  await app.open("long.csv", distanceMatrix(9, (index) => `Sample_${index}_${"from_the_far_shore_".repeat(4)}`));
  await app.press("Next step", "Take over");
  await check("long names");
}

test("axe finds no violation in either theme", async ({ app, page }) => {
  await inEveryView(app, async (where) => {
    await page.emulateMedia({ colorScheme: "dark" });
    // The themes differ only in colour.
    expect.soft(await violations(page, { runOnly: ["color-contrast", "link-in-text-block"] }), `${where}, dark`).toEqual([]);
    await page.emulateMedia({ colorScheme: "light" });
    expect.soft(await violations(page), where).toEqual([]);
  });
});

test.describe("by touch", () => {
  const phone = { width: 360, height: 740 };
  const tablet = { width: 820, height: 1180 };
  test.use({ viewport: phone, hasTouch: true, isMobile: true });

  test("no view scrolls sideways on a small phone or a tablet", async ({ app, page }) => {
    await inEveryView(app, async (where) => {
      const expectToFit = async ({ width }: typeof phone) => {
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), `${where}, ${width}`).toBe(width);
      };
      await expectToFit(phone);
      await page.setViewportSize(tablet);
      await app.idle();
      await expectToFit(tablet);
      await page.setViewportSize(phone);
    });
  });
});

test("nothing runs under the step buttons, at a projector or in a short window", async ({ app, page }) => {
  for (const [height, mode] of [[768, "&present"], [600, ""]] as const) {
    await page.setViewportSize({ width: 1366, height });
    for (const view of ["view=lab", "example=hub&step=3", "example=cities&step=last"]) {
      await app.visit(`#${view}${mode}`);
      const overflows = await page.locator(".track, .side").evaluateAll((all) => all.map((e) => e.scrollHeight - e.clientHeight));
      expect.soft(Math.max(...overflows), view + mode).toBeLessThanOrEqual(1);
    }
  }
});

test("Tab reaches every control, with a visible focus", async ({ app, page }) => {
  await app.visit("#example=hub&step=1");
  const controls = await page.locator("button, select, input, [tabindex='0']").filter({ visible: true }).count();
  for (let index = 0; index < controls; index++) {
    await page.keyboard.press("Tab");
    const outline = await page.locator(":focus").evaluate((element) => {
      element.setAttribute("data-reached", "");
      return getComputedStyle(element.closest("label.button") ?? element).outlineStyle;
    });
    expect(outline).toBe("solid");
  }
  await expect(page.locator("[data-reached]")).toHaveCount(controls);
  await expect(app.sentence).toHaveAttribute("aria-live", "polite");
});
