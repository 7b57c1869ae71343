// Makes the page's own files smaller, without changing what they do.

import { transformSync } from "esbuild";

export function shrunkScript(source: string): string {
  return transformSync(source, { minify: true, format: "esm" }).code;
}

export function withShrunkStyles(html: string): string {
  const shrunk = (css: string) => transformSync(css, { loader: "css", minifyWhitespace: true }).code;
  return html.replaceAll(/(?<=<style[^>]*>)[^]*?(?=<\/style>)/g, shrunk);
}
