// Random actions.

import { type App, within } from "./app";
import { distanceMatrix, sparseGraph } from "./graphs";

export const SEEDS = (process.env.PEELCUT_SEEDS ?? "1").split(",").map(Number);

/** Things that a restless user does, none of which waits for the solver. */
export function whims(app: App, random: () => number): (() => Promise<unknown>)[] {
  const { page } = app;
  const pick = <T>(options: T[]): T => options[Math.floor(random() * options.length)] as T;
  const spot = (id: string) => within(page.getByTestId(id), random(), random());
  const press = (...names: string[]) =>
    page.evaluate((name) => {
      const buttons = [...document.querySelectorAll("button")];
      buttons.find((button) => (button.ariaLabel ?? button.textContent)?.startsWith(name))?.click();
    }, pick(names));
  const click = async (id: string) => {
    const { x, y } = await spot(id);
    await page.mouse.click(x, y);
  };
  const methods = ["random", "peel", "peel-schedule", "peel-static", "max-cut", "average", "complete", "best"];
  const files = [distanceMatrix(7), sparseGraph(14, 4), "A B -1", "lonely"];
  return [
    () => press("Play", "Next step", "Next step", "Previous step", "First step", "Last step"),
    () => press("Undo", "Undo", "Redo"),
    () => press("Edit", "Edit", "Draw", "Draw", "Move", "Erase", "Tidy", "Text", "Cut line", "Depth", "Size"),
    () => press("Take over", "Split it", "Finish it", "Finish all", "Stop choosing", "Improve", "Skip"),
    () => press("Accept", "Peel it off", "Make this split"),
    () => click("graph"),
    () => click("tree"),
    async () => {
      await app.graph.focus();
      for (let k = 0; k < 5; k++) await page.keyboard.press(pick(["n", "ArrowDown", "ArrowUp", "Enter", "Enter", "Delete", "3"]));
    },
    () => page.getByLabel("Algorithm", { exact: true }).selectOption(pick(methods)),
    async () => {
      const { x, y } = await within(page.getByRole("slider", { name: "Timeline" }), random(), 0.5);
      await page.mouse.click(x, y);
    },
    async () => {
      const file = { name: "whim.txt", mimeType: "text/plain", buffer: Buffer.from(pick(files)) };
      if (random() < 0.4) await page.getByLabel("Open file").setInputFiles(file);
    },
  ];
}
