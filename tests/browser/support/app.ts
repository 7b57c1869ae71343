// The page as a user meets it. A test fails on any console error, or request to another host.

import { readFile } from "node:fs/promises";

import { type Locator, type Page, test as base, expect } from "@playwright/test";

import { type Saved, type Score, linked, scoreFromScratch } from "./documents";
import { SITE } from "./places";

export interface Point {
  x: number;
  y: number;
}

/** Answers for the introduction's mark without storing it, since tests count what is stored. */
function haveBeenWelcomed(): void {
  Object.defineProperty(Storage.prototype, "peelcut.welcomed", { value: "1" });
}

/** The page's window, with the timers that `followQueuedWork` has seen set and not yet run. */
type Followed = Window & { queuedWork?: Set<number> };

/**
 * After 16 ms of work, Yew leaves its remaining renders and effects to a timer of no delay. Until that has run, the page
 * can look idle although a job is about to start, and a slow machine makes this common.
 */
function followQueuedWork(): void {
  const page: Followed = window;
  const queued = (page.queuedWork = new Set<number>());
  const set = page.setTimeout.bind(page);
  const clear = page.clearTimeout.bind(page);
  page.setTimeout = (handler, delay, ...rest: unknown[]) => {
    const timer = set(handler, delay, ...rest);
    if (delay === 0) {
      queued.add(timer);
      // Timers of one delay run in order, so this one runs just after the page's.
      set(() => queued.delete(timer));
    }
    return timer;
  };
  page.clearTimeout = (timer) => {
    queued.delete(timer ?? 0);
    clear(timer);
  };
}

/** Ends after a frame in which the page is not busy, and has no work queued. */
async function untilIdle(): Promise<void> {
  const page: Followed = window;
  do await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  while (page.queuedWork?.size || !document.querySelector("main[aria-busy=false]"));
}

export class App {
  readonly faults: string[] = [];
  readonly alert: Locator;
  readonly sentence: Locator;
  readonly graph: Locator;
  /** Settles once the browser is that of a newcomer or a returning user. */
  readonly ready: Promise<unknown>;

  constructor(
    readonly page: Page,
    user: "returning" | "new" = "returning",
  ) {
    const scripts = user === "new" ? [followQueuedWork] : [followQueuedWork, haveBeenWelcomed];
    this.ready = Promise.all(scripts.map((script) => page.addInitScript(script)));
    this.alert = page.getByRole("alert");
    this.sentence = page.getByTestId("sentence");
    this.graph = page.getByTestId("graph");
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.on("request", (request) => {
      if (request.url().startsWith("http") && !request.url().startsWith(SITE)) this.faults.push(request.url());
    });
  }

  /** Loads the page afresh. */
  async visit(hash = ""): Promise<void> {
    await this.ready;
    if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
    await this.page.goto(SITE + hash);
    await this.idle();
  }

  /** Leaves for another page of the same site. */
  async leave(): Promise<void> {
    await this.page.route("**/elsewhere", (route) => route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }));
    await this.page.goto(`${SITE}elsewhere`);
  }

  async idle(): Promise<void> {
    await this.page.evaluate(untilIdle);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(...names: (string | RegExp)[]): Promise<void> {
    for (const name of names) {
      await this.button(name).click();
      await this.idle();
    }
  }

  async keys(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.idle();
    }
  }

  async choose(method: string): Promise<void> {
    await this.page.getByLabel("Algorithm", { exact: true }).selectOption(method);
    await this.idle();
  }

  async open(name: string, content: string | Buffer): Promise<void> {
    await this.page.getByLabel("Open file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    await this.idle();
  }

  /** Opens a table, and asks for another method without waiting for the best tree. */
  async openWith(method: string, name: string, content: string): Promise<void> {
    await this.page.getByLabel("Open file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
    await expect(this.page.getByRole("heading", { name })).toBeVisible({ timeout: 120_000 });
    await this.choose(method);
  }

  /** The file that a button on the Export menu gives. */
  async export(group: string, format: string): Promise<Buffer> {
    await this.press("Export");
    return this.download(this.page.getByRole("group", { name: group, exact: true }).getByRole("button", { name: format }));
  }

  async download(button: Locator): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFile(await download.path());
  }

  async score(): Promise<Score> {
    const value = async (id: string) => Number(await this.page.getByTestId(id).getAttribute("data-value"));
    return { rev: await value("rev"), costH: await value("cost-h") };
  }

  /** The work on show, once the address has caught up with it. */
  async saved(): Promise<Saved> {
    await this.page.evaluate(() => dispatchEvent(new Event("pagehide")));
    return linked(await this.page.evaluate(() => location.href));
  }

  async expectTrueCounters(): Promise<void> {
    const [shown, truth] = [await this.score(), scoreFromScratch(await this.saved())];
    expect(shown.rev).toBeCloseTo(truth.rev, 6);
    expect(shown.costH).toBeCloseTo(truth.costH, 6);
  }

  async expectStep(step: number): Promise<void> {
    await expect(this.page.locator(".count")).toContainText(`Step ${step} of`);
  }

  /** The centre of a vertex whose name is on its dot. */
  async vertex(name: string): Promise<Point> {
    return within(this.graph.getByText(name, { exact: true }), 0.5, 0.5);
  }

  /** The centre of each dot in the graph. In a crowd, the dots of a kind share a path for their outlines and one inside it. */
  dots(): Promise<Point[]> {
    return this.graph.locator(".marks > :not([style^='stroke:var(--paper)'])").evaluateAll((paths: SVGPathElement[]) =>
      paths.flatMap((path) => {
        const shared = [...(path.getAttribute("d") ?? "").matchAll(/M(\S+) ([^h]+)h0/g)];
        const centres = shared.length > 0 ? shared.map(([, x, y]) => new DOMPoint(Number(x), Number(y))) : [new DOMPoint()];
        return centres.map((centre) => centre.matrixTransform(path.getScreenCTM() ?? undefined)).map(({ x, y }) => ({ x, y }));
      }),
    );
  }

  async click({ x, y }: Point): Promise<void> {
    await this.page.mouse.click(x, y);
    await this.idle();
  }

  async drag(from: Point, ...path: Point[]): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    for (const { x, y } of path) await this.page.mouse.move(x, y, { steps: 4 });
    await this.page.mouse.up();
    await this.idle();
  }
}

/** The point at some shares of an element's width and height. */
export async function within(element: Locator, across: number, down: number): Promise<Point> {
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element.toString()} is not on show`);
  return { x: box.x + across * box.width, y: box.y + down * box.height };
}

export const test = base.extend<{ app: App; other: App; newcomer: App }>({
  /** Someone who has never opened the page. A test uses this or `app`, as they share a tab. */
  newcomer: async ({ page }, use) => {
    const app = new App(page, "new");
    await app.ready;
    await use(app);
    expect(app.faults).toEqual([]);
  },
  /** A second tab of the same browser. */
  other: async ({ context }, use) => {
    const app = new App(await context.newPage());
    await app.ready;
    await use(app);
    expect(app.faults).toEqual([]);
  },
  app: async ({ page }, use) => {
    const app = new App(page);
    await app.ready;
    await use(app);
    expect(app.faults).toEqual([]);
  },
});

export { expect };
