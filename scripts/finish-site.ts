// Finishes Trunk's output: shrinks it, names the workers by their content, writes the licences and the
// one-file page, and reports the download against its budget.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

import { notices } from "./licences";
import { shrunkScript, sortedWasm, withShrunkStyles } from "./shrink";

const FIRST_VIEW_BUDGET = 900_000;
const TOTAL_BUDGET = 4_000_000;
/** The workers, and the font of formulas. A browser test checks that the first view does without them. */
const FETCHED_LATER = /^(solver|reader)|math/;
const MEDIA_TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

const [site = "site", ...flags] = process.argv.slice(2);
const read = (name: string): Buffer => readFileSync(join(site, name));

/** Replaces a file's name wherever the page quotes it. */
function refer(html: string, name: string, replacement: string): string {
  const quoted = new RegExp(`(?<=["'(])(\\./)?${name.replaceAll(".", "\\.")}(?=["')])`, "g");
  if (!quoted.test(html)) throw new Error(`index.html does not refer to ${name}`);
  return html.replace(quoted, () => replacement);
}

/** Trunk leaves these unhashed, so a new page could otherwise meet a cached old one. */
function nameLaterFilesByContent(html: string): string {
  for (const name of ["solver.js", "solver_bg.wasm", "reader.js", "reader_bg.wasm"]) {
    const hash = createHash("sha256").update(read(name)).digest("hex").slice(0, 16);
    const hashed = name.replace(/(?=[._])/, `-${hash}`);
    renameSync(join(site, name), join(site, hashed));
    html = refer(html, name, hashed);
  }
  return html;
}

function inOneFile(html: string, assets: string[]): string {
  html = html.replace(/<link rel="?(module)?preload[^>]*>/g, "");
  for (const name of assets) {
    html = refer(html, name, `data:${MEDIA_TYPES[extname(name)]};base64,${read(name).toString("base64")}`);
  }
  return html;
}

function report(what: string, names: string[], budget: number): void {
  const size = names.reduce((sum, name) => sum + gzipSync(read(name)).length, 0);
  console.log(`${what}: ${Math.ceil(size / 1000)} KB gzipped, of ${budget / 1000} KB allowed`);
  if (size > budget && flags.includes("--budget")) process.exitCode = 1;
}

for (const name of readdirSync(site)) {
  if (/^(peelcut-page|reader).*\.wasm$/.test(name)) writeFileSync(join(site, name), sortedWasm(read(name)));
  if (/^peelcut-page.*\.js$/.test(name)) writeFileSync(join(site, name), shrunkScript(read(name).toString()));
}
const page = nameLaterFilesByContent(withShrunkStyles(read("index.html").toString()));
const assets = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) => extname(name) in MEDIA_TYPES);
writeFileSync(join(site, "index.html"), page);
const licences = notices();
writeFileSync(join(site, "licences.txt"), licences);
writeFileSync(join(site, "peelcut.html"), `${inOneFile(page, assets)}\n<!--\n${licences.replaceAll("--", "- ")}-->\n`);
report("First view", ["index.html", ...assets.filter((name) => !FETCHED_LATER.test(name))], FIRST_VIEW_BUDGET);
report("All wasm, script and CSS", ["index.html", ...assets.filter((name) => !name.startsWith("fonts"))], TOTAL_BUDGET);
