// The three places where a case is run: natively, in Chromium, and by a peer in Python.

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

import type { Browser } from "@playwright/test";

import type { Source } from "./cases";

/** A task is repeated until this many milliseconds have passed. */
const REPEAT_FOR = 400;
const ORIGIN = "http://localhost";
/** An isolated page gets a finer clock. */
const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

export interface Result {
  value: number;
  /** Of each run, in milliseconds. */
  times: number[];
  digest?: number;
  /** The size that WebAssembly's memory grew to. */
  bytes?: number;
}

interface Instance {
  prepare(task: string): void;
  run(task: string, seed: number): { value: number; digest: number };
}

/** What wasm-bindgen makes of `benches/solver`. */
interface Module {
  default(): Promise<{ memory: WebAssembly.Memory }>;
  Instance: { read(bytes: Uint8Array, ignore?: string): Instance; generate(recipe: string): Instance };
}

/** A path that `scripts/bench` has prepared. */
export function prepared(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. Run scripts/bench.`);
  return value;
}

/** The source with its file's full path, or its stand-in if there is no such file. */
export function located(source: Source, data: string): Source {
  const file = source.file && path.join(data, source.file);
  return file && existsSync(file) ? { ...source, file } : { name: source.recipe, recipe: source.recipe };
}

function nativeOutput({ file, ignore, recipe }: Source, task: string): Buffer {
  const graph = file ? ["file", file, ...(ignore ? [ignore] : [])] : ["recipe", recipe];
  return execFileSync(prepared("BENCH_NATIVE"), [task, String(REPEAT_FOR), ...graph], { maxBuffer: Infinity });
}

export function runNative(source: Source, task: string): Result {
  return JSON.parse(nativeOutput(source, task).toString()) as Result;
}

export function runPeer(source: Source, peer: string): Result {
  const script = path.join(import.meta.dirname, "peers.py");
  const input = nativeOutput(source, peer.startsWith("fastcluster") ? "table" : "edges");
  return JSON.parse(execFileSync(prepared("BENCH_PYTHON"), [script, peer], { input }).toString()) as Result;
}

/** Each case gets a new context, so that its first run pays for compiling as a visitor's does. */
export async function runInBrowser(browser: Browser, source: Source, task: string): Promise<Result> {
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const name = path.basename(new URL(route.request().url()).pathname);
    if (!name) return route.fulfill({ contentType: "text/html", body: "", headers: ISOLATED });
    return route.fulfill({ path: name === "graph" ? source.file : path.join(prepared("BENCH_WASM"), name) });
  });
  await page.goto(ORIGIN);
  const result = await page.evaluate(
    async ({ script, source, task, repeatFor }) => {
      const module = (await import(script)) as Module;
      const { memory } = await module.default();
      const instance = source.file
        ? module.Instance.read(new Uint8Array(await (await fetch("graph")).arrayBuffer()), source.ignore)
        : module.Instance.generate(source.recipe);
      instance.prepare(task);
      const times = [];
      const end = performance.now() + repeatFor;
      for (;;) {
        const start = performance.now();
        const { value, digest } = instance.run(task, 1);
        times.push(performance.now() - start);
        if (performance.now() >= end) return { value, digest, times, bytes: memory.buffer.byteLength };
      }
    },
    { script: `${ORIGIN}/peelcut_bench.js`, source, task, repeatFor: REPEAT_FOR },
  );
  await page.close();
  return result;
}
