import { execFileSync } from "node:child_process";

import { type App, expect, test } from "./support/app";
import { PROGRAM } from "./support/places";

interface Claim {
  id: string;
  left: number;
  right: number;
}

function program(input: string, ...parts: string[]): unknown {
  return JSON.parse(execFileSync(PROGRAM, [...parts, "--json"], { input, encoding: "utf8" }));
}

async function claimOnShow({ page }: App): Promise<Claim> {
  return page.getByTestId("claim").evaluate(({ dataset }) => ({ id: dataset.id ?? "", left: Number(dataset.left), right: Number(dataset.right) }));
}

async function ratio({ page }: App): Promise<number> {
  return Number(await page.getByTestId("ratio").getAttribute("data-value"));
}

async function expectToFit({ page }: App, where: string): Promise<void> {
  const excess = await page.locator("html, main, .walk, .statement, .break").evaluateAll((all) => all.flatMap((e) => [e.scrollHeight - e.clientHeight, e.scrollWidth - e.clientWidth]));
  expect.soft(Math.max(...excess), where).toBeLessThanOrEqual(1);
}

test("a clicker walks both proofs, with the command line's claims, and goes on to the schedule", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.visit("#example=peel-then-cut&view=proofs&present");
  const shown = [];
  for (let claim = 0; claim < 15; claim++) {
    shown.push(await claimOnShow(app));
    await expectToFit(app, `claim ${claim}`);
    await app.keys(claim % 2 ? "PageDown" : "ArrowRight");
  }
  await expect(page.getByTestId("finding")).toHaveText(/^1 row/);
  await app.keys("PageUp");
  expect((await claimOnShow(app)).id).toBe("ratio");

  const { labels, edges } = await app.saved();
  const dot = `graph { ${labels.join("; ")}; ${edges.map(([i, j, weight]) => `${labels[i]} -- ${labels[j]} [weight=${weight}]`).join("; ")} }`;
  const printed = ["rev", "cost-h"].flatMap((objective) => (program(dot, "prove", "-", "--objective", objective) as { claims: Claim[] }).claims);
  expect(printed).toMatchObject(shown.filter(({ id }) => !["cases", "rev-ratio"].includes(id)));
});

test("the claims follow γ and an edit, and a failed hypothesis is named", async ({ app, page }) => {
  await app.visit("#example=blue-chain&claim=light-chain");
  expect((await claimOnShow(app)).left).toBe(36);
  await page.locator(".formulas [data-symbol='W_{chain}']").first().hover();
  await expect(page.getByTestId("gloss")).toContainText("touches the chain");
  await expect(page.locator(".subject [style*='--glow']").first()).toBeAttached();
  await page.getByLabel("gamma", { exact: true }).fill("1.4");
  await expect(page.getByTestId("claim")).toHaveAttribute("data-left", "0");
  await expect(page.getByRole("img", { name: "This graph’s case: peel then random" })).toBeVisible();
  await app.press("8");
  await expect(page.getByTestId("unclaimed")).toContainText("R is above R*");
  await expect(page.getByTestId("claim")).toHaveCount(0);

  await app.press("1", "Edit", "Erase");
  await app.click(await app.vertex("19"));
  await expect(page.getByTestId("claim")).toHaveAttribute("data-left", String(18 * 81));
  await app.visit("#example=bipartite&n=30&view=proofs&objective=cost-h");
  expect((await claimOnShow(app)).id).toBe("halving");
  await expect(page.getByTestId("reference")).toContainText("the best tree found stands in");
});

test("Break it follows an edit, and its search is the command line's", async ({ app, page }) => {
  await app.visit("#example=worst-average&n=6&view=break");
  expect(await ratio(app)).toBeCloseTo(11 / 13, 9);
  await expect(page.getByRole("img", { name: "No graph passes 0.66667" })).toBeVisible();
  await expectToFit(app, "Break it");
  await app.press("Erase");
  await app.click(await app.vertex("1"));
  await expect.poll(() => ratio(app)).toBeGreaterThan(0.85);

  await page.getByLabel("Method").selectOption("max-cut");
  await app.press("Search");
  await expect(app.button("Open in Explore")).toBeVisible();
  const found = program("", "worst", "--method", "max-cut", "--vertices", "6") as { edges: number[][]; ratio: number; value: number; optimum: number };
  await expect.poll(() => ratio(app)).toBe(found.ratio);
  expect((await app.saved()).edges).toEqual(found.edges);
  await app.press("Open in Explore");
  expect((await app.score()).rev).toBe(found.value);
  await expect(page.getByTestId("optimum")).toHaveText(`Optimal Rev ${found.optimum.toLocaleString("en")}`);
});

test("a stopped search keeps the worst graph so far, and a large graph is refused", async ({ app, page }) => {
  await app.visit("#example=clique&method=peel&view=break");
  await expect(page.getByText("at most 16 vertices. This one has 40.")).toBeVisible();
  await app.press("14");
  await app.button("Search").click();
  await expect.poll(() => ratio(app), { timeout: 30_000 }).toBeLessThan(0.95);
  await app.press("Stop");
  expect((await app.saved()).labels).toHaveLength(14);
  await expect.poll(() => ratio(app)).toBeLessThan(0.95);
  await app.press("Undo");
  expect((await app.saved()).labels).toHaveLength(40);
});
