// The user's stored work: as the list shows it, and as the database holds it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";

import type { Locator } from "@playwright/test";

import { type App, expect } from "./app";
import type { Saved } from "./documents";
import { FIXTURES } from "./places";

/** The whole of `localStorage`, as the first release left it. */
export const FIRST_RELEASE = JSON.parse(readFileSync(join(FIXTURES, "version-1.storage.json"), "utf8")) as Record<string, string>;

export interface Piece {
  id: number;
  title: string;
  document: Saved;
}

interface Card {
  id: number;
  title: string;
  name: string;
  deleted: boolean;
  damaged: string;
}

/** The rows of "Your work", with the menu left open. */
export async function rows(app: App): Promise<Locator> {
  if ((await app.button("Examples").getAttribute("aria-expanded")) === "false") await app.press("Examples");
  await expect(app.page.locator(".your-work")).toHaveAttribute("aria-busy", "false");
  return app.page.locator("[data-piece]");
}

/** Opens the piece whose row has some text. */
export async function reopen(app: App, text: string | RegExp): Promise<void> {
  await (await rows(app)).filter({ hasText: text }).locator(".item").click();
  await app.idle();
}

/** Every value in one of the database's tables, with its key. */
export function table<T>({ page }: App, name: string): Promise<[number, T][]> {
  return page.evaluate(async (name) => {
    const answer = <R>(request: IDBRequest<R>) => new Promise<R>((done) => (request.onsuccess = () => done(request.result)));
    if ((await indexedDB.databases()).length === 0) return [];
    const database = await answer(indexedDB.open("peelcut"));
    const store = database.transaction(name).objectStore(name);
    const [keys, values] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
    database.close();
    return keys.map((key, index): [number, T] => [key as number, values[index] as T]);
  }, name);
}

/** The sound pieces outside the bin, read without any of the page's own code. */
export async function pieces(app: App): Promise<Piece[]> {
  const cards = (await table<string>(app, "cards")).map(([, text]) => JSON.parse(text) as Card);
  const documents = new Map(await table<string>(app, "documents"));
  return cards
    .filter((card) => !card.deleted && !card.damaged)
    .map(({ id, title, name }) => ({
      id,
      title: name || title,
      document: JSON.parse(inflateSync(Buffer.from(documents.get(id) ?? "", "base64url")).toString()) as Saved,
    }));
}

/** Waits until the pieces' vertices are these, each piece as its names run together. */
export async function expectPieces(app: App, ...expected: string[]): Promise<void> {
  await expect.poll(async () => (await pieces(app)).map(({ document }) => document.labels.join("")).sort()).toEqual(expected.sort());
}

export async function addVertex(app: App): Promise<void> {
  if ((await app.button("Edit").getAttribute("aria-pressed")) === "false") await app.press("Edit");
  await app.graph.focus();
  await app.keys("n");
}

export async function expectVertices(app: App, names: string): Promise<void> {
  await app.idle();
  expect((await app.saved()).labels.join("")).toBe(names);
}
