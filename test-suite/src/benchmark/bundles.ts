import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../support/cli.js";
import { size, type Table } from "./table.js";

const IMPORTS: readonly (readonly [name: string, from: string])[] = [
  ["parse", "@confshift/pom"],
  ["parse", "@confshift/gitconfig"],
  ["parse", "@confshift/ini"],
  ["parse", "@confshift/json"],
  ["parse", "@confshift/toml"],
  ["parse", "@confshift/yaml"],
  ["convert", "@confshift/convert"],
  ["parse", "ini"],
];

/** Bundles a module for a browser from the built packages. It throws where the module needs Node. */
export function bundleForBrowser(contents: string, format: "esm" | "iife" = "esm"): string {
  const stdin = { contents, resolveDir: join(ROOT, "test-suite") };
  const options = { stdin, format, bundle: true, minify: true, platform: "browser", logLevel: "silent" } as const;
  return buildSync({ ...options, write: false }).outputFiles[0]?.text ?? "";
}

export function bundleSizeOf(name: string, from: string): number {
  return Buffer.byteLength(bundleForBrowser(`export { ${name} } from "${from}";`));
}

/** What one import adds to a web page. */
export function bundlesTable(): Table {
  const rows = IMPORTS.map(([name, from]) => [`\`${name}\` from ${from}`, size(bundleSizeOf(name, from))]);
  return { headings: ["import", "size"], rows };
}
