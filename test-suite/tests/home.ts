import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { shell } from "../src/support/cli.js";
import { createFolder, removeFolder } from "../src/support/scratch.js";

/** A home folder for one test, with a shell in it. */
export function home(files = {}) {
  const folder = createFolder(files);
  onTestFinished(() => removeFolder(folder));
  return {
    folder,
    run: (command, options) => shell(folder, command, options),
    read: (name) => readFileSync(join(folder, name), "utf8"),
  };
}
