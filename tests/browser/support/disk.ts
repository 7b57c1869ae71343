// Files on disk, for the test that is running.

import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { test } from "./app";
import { SITE_FOLDER } from "./places";

/** The address of the one-file page, alone in a folder. */
export function onAStick(): string {
  const file = test.info().outputPath("peelcut.html");
  copyFileSync(join(SITE_FOLDER, "peelcut.html"), file);
  return pathToFileURL(file).href;
}

/** The path of a new file. */
export function written(name: string, content: string): string {
  const file = test.info().outputPath(name);
  writeFileSync(file, content);
  return file;
}
