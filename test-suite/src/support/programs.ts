import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** For the start of a test: skips it, with the reason, where a program is missing. Under CI=true it fails there. */
export function need(context: { skip(reason: string): void }, ...names: string[]): void {
  const missing = names.find((name) => !findProgram(name));
  if (!missing) return;
  if (process.env.CI === "true")
    throw new Error(`${missing} is not installed, and CI must not skip the tests that need it`);
  process.stderr.write(`skipped a test: ${missing} is not installed\n`);
  context.skip(`${missing} is not installed`);
}
