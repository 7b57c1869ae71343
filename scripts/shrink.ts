// Makes the page's own files smaller, without changing what they do.

import binaryen from "binaryen";
import { transformSync } from "esbuild";

/** With related functions side by side, gzip finds more repeats. Their names go when it is written. */
export function sortedWasm(wasm: Uint8Array): Uint8Array {
  const module = binaryen.readBinary(wasm);
  module.runPasses(["reorder-functions-by-name", "strip-producers"]);
  return module.emitBinary();
}

export function shrunkScript(source: string): string {
  return transformSync(source, { minify: true, format: "esm" }).code;
}

export function withShrunkStyles(html: string): string {
  const shrunk = (css: string) => transformSync(css, { loader: "css", minifyWhitespace: true }).code;
  return html.replaceAll(/(?<=<style[^>]*>)[^]*?(?=<\/style>)/g, shrunk);
}
