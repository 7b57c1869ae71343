// WebKitGTK, driven through the few WebDriver commands that the tests need. Playwright drives only its own builds.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

import { expect } from "@playwright/test";

/** The key under which WebDriver names an element. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
/** How long a search waits for its element to appear, in milliseconds. */
const PATIENCE = 60_000;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function send<T>(method: string, url: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok) throw new Error(`WebKit refused ${url} with ${JSON.stringify(body)}: ${JSON.stringify(value)}`);
  return value;
}

/** The driver leads a group of processes, with the X server and the browser in it. */
function stop({ pid, exitCode }: ChildProcess): void {
  if (pid !== undefined && exitCode === null) process.kill(-pid);
}

export class WebKit {
  private constructor(
    private readonly driver: ChildProcess,
    private readonly session: string,
  ) {}

  /** A browser with an empty profile. */
  static async launch(): Promise<WebKit> {
    const port = await freePort();
    // With no GPU, compositing is emulated, which only costs time.
    const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1", GDK_BACKEND: "x11" };
    const command = ["--auto-servernum", "--server-args=-screen 0 1400x900x24", "WebKitWebDriver", `--port=${port}`];
    const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
    try {
      const address = `http://127.0.0.1:${port}`;
      await expect(() => send("GET", `${address}/status`)).toPass({ timeout: PATIENCE });
      const capabilities = { alwaysMatch: { timeouts: { implicit: PATIENCE } } };
      const { sessionId } = await send<{ sessionId: string }>("POST", `${address}/session`, { capabilities });
      return new WebKit(driver, `${address}/session/${sessionId}`);
    } catch (error) {
      stop(driver);
      throw error;
    }
  }

  close(): void {
    stop(this.driver);
  }

  async goto(url: string): Promise<void> {
    await this.post("url", { url });
  }

  async reload(): Promise<void> {
    await this.post("refresh", {});
  }

  /** Waits for an element, and gives the path of its commands. */
  async find(selector: string): Promise<string> {
    const found = await this.post<Record<string, string>>("element", { using: "css selector", value: selector });
    return `element/${found[ELEMENT]}`;
  }

  async click(selector: string): Promise<void> {
    await this.post(`${await this.find(selector)}/click`, {});
  }

  /** Typing a path into a file input chooses that file. */
  async type(selector: string, text: string): Promise<void> {
    await this.post(`${await this.find(selector)}/value`, { text });
  }

  /** Runs a function in the page. */
  evaluate<T>(script: () => T | Promise<T>): Promise<T> {
    return this.post("execute/sync", { script: `return (${script.toString()})()`, args: [] });
  }

  private post<T>(command: string, body: object): Promise<T> {
    return send("POST", `${this.session}/${command}`, body);
  }
}
