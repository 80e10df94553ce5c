import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./cli.js";

export interface Example {
  readonly code: string;
  readonly output: string;
}

export const PACKAGES: readonly string[] = readdirSync(join(ROOT, "packages"));

export function readPage(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

function blocksOf(page: string): { language: string; text: string }[] {
  return Array.from(page.matchAll(/^```(\w*)\n(.*?)^```$/gms), ([, language = "", text = ""]) => ({ language, text }));
}

/** Each `js` block, with the `text` block after it as what it prints. */
export function programsIn(page: string): Example[] {
  return blocksOf(page).flatMap(({ language, text }, index, blocks) => {
    const next = blocks[index + 1];
    return language === "js" ? [{ code: text, output: next?.language === "text" ? next.text : "" }] : [];
  });
}

/** Each `$ ` line of the `console` blocks, with the lines below it as what it prints. */
export function commandsIn(page: string): Example[] {
  return blocksOf(page)
    .filter(({ language }) => language === "console")
    .flatMap(({ text }) => text.split(/^\$ /m).slice(1))
    .map((step) => ({ code: step.slice(0, step.indexOf("\n")), output: step.slice(step.indexOf("\n") + 1) }));
}
